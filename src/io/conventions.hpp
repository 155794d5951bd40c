// What editors and libraries write beside the standards, in any syntax, and what they mean by it.
#pragma once

#include <optional>

#include "io/load.hpp"

namespace starframe::io {

// The annotation with which Protégé switches a rule off.
inline constexpr std::string_view kRuleEnabled =
    "http://swrl.stanford.edu/ontologies/3.3/swrla.owl#isRuleEnabled";
bool switchesOff(std::string_view property, std::string_view value);
// An operator of SQWRL, such as sqwrl:select.
bool isQueryOperator(std::string_view name);
// The atom that owl:sameAs or owl:differentFrom stands for. Nothing for any other name.
std::optional<Kind> equalityAtomOf(std::string_view name);

// Moves stored queries and rules that are switched off to Ontology::dormantRules. Reads owl:sameAs and
// owl:differentFrom in the place of a property as equality, and a datatype such as <xsd:string> as the one
// meant.
void applyConventions(Ontology& ontology, const LoadOptions& options);

}  // namespace starframe::io
