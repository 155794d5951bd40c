// The datatypes and properties that every ontology has without declaring them.
#pragma once

#include <optional>
#include <string_view>

#include "syntax/kind.hpp"

namespace starframe::io {

// Every name in the XML Schema namespace counts as a datatype, whether OWL 2 supports it or not.
std::optional<Kind> builtinKind(std::string_view name);

}  // namespace starframe::io
