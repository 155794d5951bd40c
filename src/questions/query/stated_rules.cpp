#include "questions/query/stated_rules.hpp"

#include <algorithm>

namespace starframe {
namespace {

// `renamed` pairs the variables that have been met, one to one.
bool isRenaming(const Terms& terms, Term a, Term b, std::vector<std::pair<Term, Term>>& renamed) {
  const Kind kind = terms.kind(a);
  if (kind != terms.kind(b)) return false;
  if (kind == Kind::Variable) {
    for (const auto& [old, renewed] : renamed) {
      if (old == a || renewed == b) return old == a && renewed == b;
    }
    renamed.emplace_back(a, b);
    return true;
  }
  if (kind < Kind::Variable) return a == b;
  return std::ranges::equal(terms.arguments(a), terms.arguments(b),
                            [&](Term x, Term y) { return isRenaming(terms, x, y, renamed); });
}

}  // namespace

const Axiom* findRule(const Ontology& ontology, Term rule) {
  for (const Axiom& axiom : ontology.axioms) {
    std::vector<std::pair<Term, Term>> renamed;
    const bool found = isRenaming(*ontology.terms, rule, axiom.term, renamed);
    if (found) return &axiom;
  }
  return nullptr;
}

}  // namespace starframe
