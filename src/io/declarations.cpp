#include "io/declarations.hpp"

#include <algorithm>

#include "io/builtin_entities.hpp"
#include "syntax/term_tools.hpp"
#include "syntax/vocabulary.hpp"

namespace starframe::io {

std::vector<Term> entitiesUsed(const Ontology& ontology) {
  const Terms& terms = *ontology.terms;
  std::vector<Term> pending = ontology.annotations;
  for (const Axiom& axiom : ontology.axioms) {
    pending.push_back(axiom.term);
    pending.insert(pending.end(), axiom.annotations.begin(), axiom.annotations.end());
    if (isLogicalAxiom(terms.kind(axiom.term)) || !hasMeaning(terms, axiom.term)) continue;
    for (const Term name : terms.arguments(axiom.term)) {
      const Term property = terms.findLeaf(Kind::ObjectProperty, terms.text(name));
      if (terms.kind(name) == Kind::Iri && property.valid()) pending.push_back(property);
    }
  }
  std::vector<Term> entities;
  IdVector<Term, char> seen(terms.size());
  while (!pending.empty()) {
    const Term term = pending.back();
    pending.pop_back();
    if (seen[term] != 0) continue;
    seen[term] = 1;
    if (isEntity(terms.kind(term))) entities.push_back(term);
    pending.insert(pending.end(), terms.arguments(term).begin(), terms.arguments(term).end());
  }
  return entities;
}

std::vector<Term> undeclaredEntities(const Ontology& ontology, const Ontology& declaring) {
  const Terms& terms = *ontology.terms;
  IdVector<Term, char> declared(terms.size());
  for (const Axiom& axiom : declaring.axioms) {
    if (terms.kind(axiom.term) == Kind::Declaration) declared[terms.argument(axiom.term, 0)] = 1;
  }
  std::vector<Term> entities = entitiesUsed(ontology);
  std::erase_if(entities, [&](Term entity) {
    const std::string_view name = terms.text(entity);
    const bool starframeWord =
        name == iri::kTransitiveClosureOf || name == iri::kClosed || name == iri::kWellFounded;
    return declared[entity] != 0 || isBuiltIn(terms, entity) ||
           (builtinKind(name) == terms.kind(entity) && !starframeWord);
  });
  std::ranges::sort(entities, {},
                    [&](Term entity) { return std::pair(terms.kind(entity), terms.text(entity)); });
  return entities;
}

}  // namespace starframe::io
