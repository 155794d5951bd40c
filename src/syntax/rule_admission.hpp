// What the normal form does with a SWRL rule.
#pragma once

#include "syntax/concept_translator.hpp"

namespace starframe {

// Lists the rule, and gives numbers to its names. Throws InputError if a class expression in it lies outside
// the logic. Its variables and built-ins are not looked into: see datatypes/validate.hpp.
void admitRule(Term rule, ConceptTranslator& translator, KnowledgeBase& kb);

}  // namespace starframe
