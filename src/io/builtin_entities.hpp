// The datatypes and properties that every ontology has without declaring them.
#pragma once

#include <optional>
#include <string_view>

#include "syntax/kind.hpp"

namespace starframe::io {

inline constexpr std::string_view kBuiltIns = "http://www.w3.org/2003/11/swrlb#";
// The namespace of a rule's variable that is written without one.
inline constexpr std::string_view kVariables = "urn:swrl:var#";

// Every name in the XML Schema namespace counts as a datatype, whether OWL 2 supports it or not.
std::optional<Kind> builtinKind(std::string_view name);

// Whether SWRL has a built-in of this local name.
bool isBuiltInName(std::string_view local);

}  // namespace starframe::io
