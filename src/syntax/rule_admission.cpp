#include "syntax/rule_admission.hpp"

#include "support/errors.hpp"

namespace starframe {

void admitRule(Term /*rule*/, ConceptTranslator& /*translator*/, KnowledgeBase& /*kb*/) {
  throw InputError("this axiom is outside OWL 2 DL");
}

}  // namespace starframe
