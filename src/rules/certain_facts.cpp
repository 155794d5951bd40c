#include "rules/certain_facts.hpp"

#include <boost/pending/disjoint_sets.hpp>

#include "syntax/term_tools.hpp"

namespace starframe::rules {

CertainFacts::CertainFacts(const Ontology& ontology, const RoleTable& roles, const Program& program,
                           Constants& constants, InstanceWriter& writer, const Budget& budget)
    : terms_(*ontology.terms),
      program_(program),
      constants_(constants),
      writer_(writer),
      chainer_(program, constants, *this, true, budget) {
  readEqualities(ontology);
  if (chainer_.isUsed(program.find({Predicate::Type::Member})) ||
      chainer_.isUsed(program.find({Predicate::Type::Same}))) {
    for (const Term term : subterms(ontology)) {
      if (terms_.kind(term) != Kind::NamedIndividual && terms_.kind(term) != Kind::AnonymousIndividual)
        continue;
      const Constant individual = CertainFacts::representative(term);
      seed({Predicate::Type::Member}, {individual, individual});
      seed({Predicate::Type::Same}, {individual, individual});
    }
  }
  for (const Axiom& axiom : ontology.axioms) {
    budget.check();
    readAssertion(axiom.term, roles);
  }
  for (auto& [individual, axioms] : differences_) sortUnique(axioms);
}

void CertainFacts::readEqualities(const Ontology& ontology) {
  std::vector<std::pair<Term, Term>> pairs;
  for (const Axiom& axiom : ontology.axioms) {
    if (terms_.kind(axiom.term) != Kind::SameIndividual) continue;
    for (const Term other : terms_.arguments(axiom.term))
      pairs.emplace_back(terms_.argument(axiom.term, 0), other);
  }
  if (pairs.empty()) return;
  boost::disjoint_sets_with_storage<> same(terms_.size());
  for (const auto& [a, b] : pairs) same.union_set(std::size_t{a.index()}, std::size_t{b.index()});
  std::unordered_map<std::size_t, Term> chosen;
  for (const auto& [first, name] : pairs) {
    Term& choice = chosen[same.find_set(std::size_t{name.index()})];
    if (!choice.valid() || terms_.kind(choice) != Kind::NamedIndividual) choice = name;
  }
  for (const auto& [first, name] : pairs)
    representatives_[name] = chosen[same.find_set(std::size_t{name.index()})];
}

void CertainFacts::seed(const Predicate& predicate, Tuple tuple) {
  if (const PredicateId id = program_.find(predicate); id.valid()) chainer_.add(id, tuple);
}

void CertainFacts::readAssertion(Term axiom, const RoleTable& roles) {
  const auto arguments = terms_.arguments(axiom);
  const auto at = [&](std::size_t position) { return CertainFacts::representative(arguments[position]); };
  switch (terms_.kind(axiom)) {
    case Kind::ClassAssertion:
      return seed({Predicate::Type::Member, arguments[0]}, {at(1), at(1)});
    case Kind::ObjectPropertyAssertion:
      if (const Role role = roles.role(arguments[0]); isInverse(role))
        return seed({Predicate::Type::Edge, {}, inverse(role)}, {at(2), at(1)});
      return seed({Predicate::Type::Edge, {}, roles.role(arguments[0])}, {at(1), at(2)});
    case Kind::DataPropertyAssertion:
      if (const PredicateId id = program_.find({Predicate::Type::Data, arguments[0]}); id.valid())
        chainer_.add(id, {at(1), constants_.ofLiteral(arguments[2])});
      return;
    case Kind::DifferentIndividuals:
      for (std::size_t i = 0; i < arguments.size(); ++i) differences_[at(i)].push_back(axiom);
      return;
    default:
      return;
  }
}

Constant CertainFacts::representative(Term individual) const {
  const auto found = representatives_.find(individual);
  return Constants::ofIndividual(found == representatives_.end() ? individual : found->second);
}

bool CertainFacts::differ(Constant a, Constant b) const {
  const auto first = differences_.find(a);
  const auto second = differences_.find(b);
  if (a == b || first == differences_.end() || second == differences_.end()) return false;
  return std::ranges::any_of(first->second,
                             [&](Term axiom) { return containsSorted(second->second, axiom); });
}

std::vector<Term> CertainFacts::openAtoms(const Match& match) const {
  // The model may identify more names than are certainly equal, so the rule's own individuals are read anew.
  const auto at = [&](Term operand) {
    if (terms_.kind(operand) == Kind::Literal) return constants_.ofLiteral(operand);
    if (terms_.kind(operand) != Kind::Variable) return representative(operand);
    const Constant bound = match.valueOf(operand);
    return constants_.isValue(bound) ? bound : representative(Constants::individual(bound));
  };
  std::vector<Term> open;
  for (const Atom& atom : match.clause.body) {
    if (!atom.source.valid()) continue;
    const Tuple tuple{at(match.clause.slots[atom.slots[0]].term), at(match.clause.slots[atom.slots[1]].term)};
    if (!chainer_.has(atom.predicate, tuple)) open.push_back(atom.source);
  }
  for (const Term atom : match.clause.rule->atoms) {
    if (terms_.kind(atom) == Kind::DifferentIndividualsAtom &&
        !differ(at(terms_.argument(atom, 0)), at(terms_.argument(atom, 1))))
      open.push_back(atom);
  }
  return open;
}

void CertainFacts::fire(const Match& match) {
  if (match.doubtful) return;
  if (match.contradicts) writer_.add(match, {}, nullptr);
  for (const Atom& atom : match.clause.head) {
    const Tuple tuple = match.tupleOf(atom);
    const bool isNew = chainer_.add(atom.predicate, tuple);
    if (isNew) writer_.add(match, {}, &atom.source);
  }
}

}  // namespace starframe::rules
