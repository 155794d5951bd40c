#include "support/knobs.hpp"

#include <algorithm>
#include <charconv>

#include "support/errors.hpp"

namespace starframe {

std::vector<Knob>& knobs() {
  static std::vector<Knob> all;
  return all;
}

void setKnobs(std::string_view settings) {
  std::vector<std::pair<const Knob*, std::uint64_t>> changes;
  while (!settings.empty()) {
    const std::string_view setting = settings.substr(0, settings.find(','));
    settings.remove_prefix(std::min(settings.size(), setting.size() + 1));
    const std::string_view name = setting.substr(0, setting.find('='));
    const auto found = std::ranges::find(knobs(), name, &Knob::name);
    if (found == knobs().end()) {
      std::string message = "no tuning constant is called " + std::string(name) + "\nThere are:";
      for (const Knob& known : knobs())
        message.append("\n  ").append(known.name).append("=").append(std::to_string(known.usual));
      throw InputError(message);
    }
    const std::string_view digits = setting.substr(std::min(setting.size(), name.size() + 1));
    std::uint64_t value = 0;
    const char* end = std::from_chars(digits.data(), digits.data() + digits.size(), value).ptr;
    if (end != digits.data() + digits.size() || value < Knob::kLeast || value > Knob::kMost) {
      throw InputError("the tuning constant " + std::string(name) + " takes a whole number from " +
                       std::to_string(Knob::kLeast) + " to " + std::to_string(Knob::kMost));
    }
    changes.emplace_back(&*found, value);
  }
  for (const auto& [changed, value] : changes) changed->set(value);
}

}  // namespace starframe
