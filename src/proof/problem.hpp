// An ontology in the language of proofs, with all that has been derived from it.
#pragma once

#include "proof/derivation.hpp"

namespace starframe::proof {

// The ontology is admitted. It and the budget must outlive this.
struct Problem {
  Problem(const Ontology& premise, const Budget& allowed)
      : terms(*premise.terms),
        budget(allowed),
        translator(premise, language, allowed),
        statements(translator.statements(premise.axioms, Language::kVariable)),
        roles(statements, terms, language, allowed) {}

  Terms& terms;
  const Budget& budget;
  Language language;
  Translator translator;
  Statements statements;
  RoleSystem roles;
  Derivation derivation{language, roles};
};

}  // namespace starframe::proof
