#include "checker/premise.hpp"

#include <algorithm>

#include "syntax/vocabulary.hpp"

namespace starframe::checker {

Premise::Premise(const Ontology& ontology, Translation& translation, Expressions& expressions)
    : e_(expressions), variable_(expressions.make(Form::Variable)) {
  const Terms& terms = *ontology.terms;
  for (const Expr empty : {e_.name(Form::Property, iri::kBottomObjectProperty),
                           e_.name(Form::DataProperty, iri::kBottomDataProperty)})
    facts_.insert(Literal{variable_, ~e_.some(empty, e_.make(Form::And))}.key());
  bool inclusionsKnown = true;
  std::unordered_set<Term> seen;
  for (const Axiom& axiom : ontology.axioms) {
    const Kind kind = terms.kind(axiom.term);
    if (kind == Kind::Declaration || isLogicalAxiom(kind)) addNames(terms, axiom.term, seen);
    if (isClosedAnnotation(terms, axiom.term)) {
      const std::string_view property = terms.text(terms.argument(axiom.term, 1));
      const std::string_view value = terms.text(terms.argument(axiom.term, 2));
      if (value == "true" || value == "1") closed_.insert(e_.name(Form::Property, property));
    } else if (hasMeaning(terms, axiom.term)) {
      try {
        add(translation.content(axiom.term, variable_), translation);
      } catch (const Rejection&) {
        const bool onProperties = kind >= Kind::SubObjectPropertyOf && kind <= Kind::TransitiveObjectProperty;
        if (onProperties || kind == Kind::Unsupported) inclusionsKnown = false;
      }
    }
  }
  // This is the one place where an axiom that is left out would make more proofs pass.
  if (!inclusionsKnown) closed_.clear();
}

void Premise::addNames(const Terms& terms, Term term, std::unordered_set<Term>& seen) {
  if (!seen.insert(term).second) return;
  if (terms.kind(term) == Kind::NamedIndividual) names_.emplace(terms.text(term));
  for (const Term argument : terms.arguments(term)) addNames(terms, argument, seen);
}

void Premise::add(const Content& content, Translation& translation) {
  for (const Literal fact : content.facts) facts_.insert(fact.key());
  std::vector<Inclusion> inclusions = content.inclusions;
  for (const auto& [sub, super] : content.inclusions) {
    if (e_.is(sub, Form::Plus)) inclusions.emplace_back(e_[sub].operands[0], super);
  }
  for (const auto& [sub, super] : inclusions) {
    facts_.insert(translation.fact({sub, super}, variable_).key());
    for (const Inclusion& each : {Inclusion(sub, super), Inclusion(e_.inverse(sub), e_.inverse(super))}) {
      inclusions_.insert(each);
      above_.emplace(each.first, each.second);
      below_.emplace(each.second, each.first);
    }
  }
  // A list is kept whole, since its pairs may be too many. A member that is listed twice pairs with itself.
  ++listCount_;
  for (const Expr set : content.disjoint) {
    if (!lists_[set].insert(listCount_).second) facts_.insert(Literal{variable_, ~set}.key());
  }
  for (const Expr term : content.different) {
    if (!lists_[term].insert(listCount_).second) facts_.insert(Literal{term, ~e_.one(term)}.key());
  }
  if (content.wellFounded) wellFounded_.insert(*content.wellFounded);
  if (content.key) keys_.insert(*content.key);
}

bool Premise::shareList(Expr first, Expr second) const {
  if (first == second || !lists_.contains(first) || !lists_.contains(second)) return false;
  const std::set<std::size_t>* few = &lists_.at(first);
  const std::set<std::size_t>* many = &lists_.at(second);
  if (few->size() > many->size()) std::swap(few, many);
  return std::ranges::any_of(*few, [&](std::size_t list) { return many->contains(list); });
}

bool Premise::states(Literal fact) const {
  if (facts_.contains(fact.key())) return true;
  const std::vector<Expr>& parts = e_[fact.set].operands;
  if (e_.is(~fact.set, Form::One)) return shareList(fact.term, parts[0]);
  return e_.is(~fact.set, Form::And) && fact.term == variable_ && parts.size() == 2 &&
         shareList(parts[0], parts[1]);
}

std::set<Expr> Premise::reach(const Arcs& arcs, Expr start, bool byRolesOnly) const {
  std::set<Expr> found{start};
  for (std::vector<Expr> pending{start}; !pending.empty();) {
    auto [arc, last] = arcs.equal_range(pending.back());
    pending.pop_back();
    for (; arc != last; ++arc) {
      if (byRolesOnly && !e_.isRole(arc->second)) continue;
      if (found.insert(arc->second).second) pending.push_back(arc->second);
    }
  }
  return found;
}

// Write P for each role that is equivalent to the property. The least P with A ∘ P ⊑ P, B ⊑ P and P ∘ C ⊑ P
// is A* ∘ B ∘ C*, and with P ∘ P ⊑ P as well it is the transitive closure of that.
std::optional<Expr> Premise::leastRelation(Expr property) const {
  std::set<Expr> equivalents;
  std::ranges::set_intersection(reach(above_, property, true), reach(below_, property, true),
                                std::inserter(equivalents, equivalents.end()));
  const auto isClosed = [&](Expr role) {
    return closed_.contains(role) || closed_.contains(e_.inverse(role));
  };
  const auto isTop = [&](Expr role) {
    return e_[e_.is(role, Form::Inverse) ? e_.inverse(role) : role].texts[0] == iri::kTopObjectProperty;
  };
  if (std::ranges::none_of(equivalents, isClosed) || std::ranges::any_of(equivalents, isTop)) return {};
  std::vector<Expr> before;
  std::vector<Expr> base;
  std::vector<Expr> after;
  bool transitive = false;
  for (const Expr role : equivalents) {
    for (auto [arc, last] = below_.equal_range(role); arc != last; ++arc) {
      const std::vector<Expr> links = e_.links(arc->second);
      const bool starts = equivalents.contains(links.front());
      const bool ends = equivalents.contains(links.back());
      if (e_.is(arc->second, Form::Plus) && equivalents.contains(e_[arc->second].operands[0])) {
        transitive = true;
      } else if (starts && ends && links.size() <= 2) {
        transitive |= links.size() == 2;
      } else if (starts) {
        after.push_back(e_.join(Form::Chain, {links.begin() + 1, links.end()}));
      } else if (ends) {
        before.push_back(e_.join(Form::Chain, {links.begin(), links.end() - 1}));
      } else {
        base.push_back(arc->second);
      }
    }
  }
  std::vector<Expr> links;
  if (!before.empty()) links.push_back(e_.make(Form::Star, {e_.join(Form::Union, before)}));
  links.push_back(e_.join(Form::Union, base));
  if (!after.empty()) links.push_back(e_.make(Form::Star, {e_.join(Form::Union, after)}));
  const Expr once = e_.join(Form::Chain, links);
  return transitive ? e_.make(Form::Plus, {once}) : once;
}

bool Premise::defines(Expr property, Expr path) const {
  if (!e_.isPath(path) || !e_.ofObjects(path)) return false;
  if (reach(above_, property, false).contains(path) && reach(below_, property, false).contains(path))
    return true;
  return leastRelation(property) == path;
}

}  // namespace starframe::checker
