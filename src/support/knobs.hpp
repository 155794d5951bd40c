// Tuning constants that can be set at run time, so that an experiment needs no rebuild and the random tester
// can show that no verdict rests on one.
#pragma once

#include <cstdint>
#include <deque>
#include <functional>
#include <string_view>
#include <vector>

namespace starframe {

struct Knob {
  // The code must be right for every value from kLeast to kMost.
  static constexpr std::uint64_t kLeast = 2;
  static constexpr std::uint64_t kMost = 1'000'000'000;

  std::string_view name;
  std::uint64_t usual;
  std::function<void(std::uint64_t)> set;  // while no question runs
};

std::vector<Knob>& knobs();

// Defines one: inline const int& kFew = knob<int>("file.kFew", 8);
template <class Number>
const Number& knob(std::string_view name, Number usual) {
  static std::deque<Number> values;
  Number& value = values.emplace_back(usual);
  knobs().push_back({name, static_cast<std::uint64_t>(usual),
                     [&value](std::uint64_t next) { value = static_cast<Number>(next); }});
  return value;
}

// Takes "name=value,name=value". Throws InputError, with the names that there are, and then sets none.
void setKnobs(std::string_view settings);

}  // namespace starframe
