// The value space of rdf:JSON.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace starframe::data {

// One text for each JSON value: keys are sorted, numbers are doubles, and there is no white space. Nothing if
// the text is malformed, or nested more than a thousand deep.
std::optional<std::string> canonicalJson(std::string_view text);

}  // namespace starframe::data
