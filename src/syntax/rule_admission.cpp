#include "syntax/rule_admission.hpp"

namespace starframe {

void admitRule(Term rule, ConceptTranslator& translator, KnowledgeBase& kb) {
  const Terms& terms = *kb.terms;
  for (const Term part : terms.arguments(rule)) {
    for (const Term atom : terms.arguments(part)) {
      if (terms.kind(atom) == Kind::ClassAtom) translator.translate(terms.argument(atom, 0));
      for (const Term argument : terms.arguments(atom)) {
        const Kind kind = terms.kind(argument);
        if (kind == Kind::NamedIndividual || kind == Kind::AnonymousIndividual)
          translator.individual(argument);
        if (kind == Kind::DataProperty) translator.dataRole(argument);
      }
    }
  }
  kb.rules.push_back(rule);
}

}  // namespace starframe
