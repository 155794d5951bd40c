#include "datatypes/json_text.hpp"

#include <nlohmann/json.hpp>

namespace starframe::data {

std::optional<std::string> canonicalJson(std::string_view text) {
  using Json = nlohmann::json;
  static constexpr int kDeepest = 1000;  // writing recurses
  bool tooDeep = false;
  const auto unify = [&](int depth, Json::parse_event_t event, Json& parsed) {
    tooDeep = tooDeep || depth > kDeepest;
    if (event == Json::parse_event_t::value && parsed.is_number()) parsed = parsed.get<double>();
    return true;
  };
  const Json value = Json::parse(text, unify, false);
  if (value.is_discarded() || tooDeep) return std::nullopt;
  return value.dump();
}

}  // namespace starframe::data
