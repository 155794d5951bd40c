// The constants of this folder that trade time against memory, or shorten a message. No answer rests on one.
#pragma once

#include <cstddef>

namespace starframe::tuning {

// rules/broken_instances
namespace broken_instances {
// How far built-ins may recurse beyond a model. Its case may soon be refuted, so that is not far.
inline constexpr std::size_t kRecursionAhead = 256;
}  // namespace broken_instances

// rules/grounding
namespace grounding {
// Recursion through built-ins may never end. After this much of it, and as much again for each axiom, the
// facts so far are tried for a contradiction.
inline constexpr std::size_t kFirstRecursion = 1'000;
}  // namespace grounding

// rules/instance_writer
namespace instance_writer {
// With a property for each link of an individual, a disjunct reaches its target alone. But the engines'
// tables grow with the number of properties.
inline constexpr std::size_t kLinkProperties = 32;
}  // namespace instance_writer

}  // namespace starframe::tuning
