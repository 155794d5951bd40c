#include "questions/named_expressions.hpp"

#include "questions/classify/survey.hpp"
#include "syntax/term_tools.hpp"

namespace starframe {

NamedExpressions::NamedExpressions(Ontology ontology)
    : ontology_(std::move(ontology)), terms_(*ontology_.terms), prepared_(ontology_) {}

Term NamedExpressions::add(Term expression, Link link) {
  if (const auto known = names_.find(expression); known != names_.end()) return known->second;
  const bool named = terms_.kind(expression) == Kind::Class && !isBuiltIn(terms_, expression);
  const Term name = named ? expression : freshLeaf(terms_, Kind::Class);
  names_[expression] = name;
  ontology_.axioms.push_back({terms_.make(Kind::Declaration, {name}), {}, {}});
  if (named) return name;
  const Kind kind = link == Link::Equivalent ? Kind::EquivalentClasses : Kind::SubClassOf;
  const Term axiom =
      link == Link::Above ? terms_.make(kind, {expression, name}) : terms_.make(kind, {name, expression});
  ontology_.axioms.push_back({axiom, {}, {}});
  return name;
}

const Memberships& NamedExpressions::classify(const Job& job) {
  const NameIndex& index = prepared_.names(job.budget);
  expressions_.resize(prepared_.kb(job.budget).classes.size() + 1);
  for (const auto& [expression, name] : names_) {
    handles_[expression] = index.classOf(name);
    expressions_[index.classOf(name)] = expression;
  }
  return starframe::classify(prepared_, job);
}

}  // namespace starframe
