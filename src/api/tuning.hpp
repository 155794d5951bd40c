// The constants of this folder that trade time against memory, or shorten a message. No answer rests on one.
#pragma once

#include <cstddef>

namespace starframe::tuning {

// api/typed_input
namespace typed_input {
// More warnings of one kind would hide the others.
inline constexpr std::size_t kMostWarnings = 10;
}  // namespace typed_input

}  // namespace starframe::tuning
