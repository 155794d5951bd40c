// What a name looks like after a slip of the hand or of the clipboard.
#pragma once

#include <span>
#include <string>

#include "syntax/ontology.hpp"

namespace starframe::io {

// The rest of a sentence that starts with the name. Empty if the name shows no slip.
std::string slipIn(std::string_view name, std::span<const Prefix> prefixes);
// The same for names that differ only in case, in http and https, in '#' and '/', or in punctuation at the
// end.
std::string skeletonOf(std::string_view name);

}  // namespace starframe::io
