// What the normal form does with a SWRL rule.
#pragma once

#include "syntax/concept_translator.hpp"

namespace starframe {

// Throws InputError if the rule lies outside the logic.
void admitRule(Term rule, ConceptTranslator& translator, KnowledgeBase& kb);

}  // namespace starframe
