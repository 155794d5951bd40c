// The names in the namespaces of RDF, RDFS, OWL and SWRL, and what a made-up name there was meant to be.
#pragma once

#include <span>
#include <string>

#include "syntax/ontology.hpp"

namespace starframe::io {

bool inReservedNamespace(std::string_view name);
// In a reserved namespace, which does not have it.
bool isMadeUp(std::string_view name);
// Whether the name is, or resembles, a word that states something logical, as rdfs:subclassOf does and
// rdfs:lable does not.
bool looksLogical(std::string_view name);
// "; did you mean …?" with the reserved name or the datatype that is spelt most like it, if any is.
std::string didYouMean(std::string_view name, std::span<const Prefix> prefixes);

// What follows the last '#', '/' or ':'.
std::string_view lastSegment(std::string_view name);

}  // namespace starframe::io
