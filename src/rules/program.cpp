#include "rules/program.hpp"

#include "syntax/vocabulary.hpp"

namespace starframe::rules {

Slot Clause::find(Term term) const {
  const auto found = std::ranges::find(slots, term, &SlotInfo::term);
  return found == slots.end() ? Slot() : Slot(static_cast<std::size_t>(found - slots.begin()));
}

Slot Clause::slotOf(Term term) { return term.valid() && find(term).valid() ? find(term) : slots.add({term}); }

Program::Program(const Ontology& ontology, const RoleTable& roles, const Budget& budget)
    : terms_(*ontology.terms), roles_(roles) {
  for (const Axiom& axiom : ontology.axioms) {
    budget.check();
    if (terms_.kind(axiom.term) == Kind::DLSafeRule) addRule(axiom.term);
  }
  addAxiomClauses(ontology, roles, *this, budget);
}

PredicateId Program::find(const Predicate& predicate) const {
  const auto found = ids_.find(predicate);
  return found == ids_.end() ? PredicateId() : found->second;
}

PredicateId Program::add(const Predicate& predicate) {
  const auto [entry, isNew] = ids_.try_emplace(predicate, predicates.size());
  if (isNew) predicates.add(predicate);
  return entry->second;
}

Atom Program::pair(Predicate::Type type, Role role, Slot from, Slot to) {
  if (isInverse(role)) return {add({type, {}, inverse(role)}), {to, from}};
  return {add({type, {}, role}), {from, to}};
}

Atom Program::atomOf(Term atom, bool inBody, Clause& clause) {
  using Type = Predicate::Type;
  const Term predicate = terms_.argument(atom, 0);
  const auto operands = swrl::operandsOf(terms_, atom);
  const Slot first = clause.slotOf(operands.front());
  const Slot second = clause.slotOf(operands.back());
  switch (const Kind kind = terms_.kind(atom)) {
    case Kind::ClassAtom:
      return member(terms_.is(predicate, Kind::Class, iri::kThing) ? Term() : predicate, first);
    case Kind::ObjectPropertyAtom: {
      const Role role = roles_.role(predicate);
      return pair(inBody && !roles_.box().isSimple(role) ? Type::Path : Type::Edge, role, first, second);
    }
    case Kind::DataPropertyAtom:
      return data(predicate, first, second);
    default:
      return {add({kind == Kind::SameIndividualAtom ? Type::Same : Type::Different}), {first, second}};
  }
}

Test Program::testOf(Term atom, Clause& clause) const {
  Test test;
  if (terms_.kind(atom) == Kind::DataRangeAtom) test.range = terms_.argument(atom, 0);
  if (terms_.kind(atom) == Kind::BuiltInAtom)
    test.builtIn = swrl::builtInNamed(terms_.text(terms_.argument(atom, 0)));
  for (const Term operand : swrl::operandsOf(terms_, atom)) test.slots.push_back(clause.slotOf(operand));
  return test;
}

void Program::addRule(Term rule) {
  Clause clause;
  const swrl::RuleShape& shape = clause.rule.emplace(terms_, rule);
  for (const Term atom : shape.atoms) {
    if (terms_.kind(atom) == Kind::DifferentIndividualsAtom) {
      clause.tests.push_back(testOf(atom, clause));
    } else {
      clause.body.push_back(atomOf(atom, true, clause));
      clause.body.back().source = atom;
    }
  }
  const swrl::BuiltIn* equal = swrl::builtInNamed(std::string(swrl::kNamespace) + "equal");
  const auto isMatched = [&](Term operand) {
    return std::ranges::count(shape.matchedVariables, operand) > 0;
  };
  for (const swrl::Call& call : shape.calls) {
    Test& test = clause.tests.emplace_back(testOf(call.atom, clause));
    for (const Term result : call.results) test.results.push_back(clause.slotOf(result));
    if (call.builtIn != equal || !std::ranges::all_of(swrl::operandsOf(terms_, call.atom), isMatched))
      continue;
    // Equal values are alike, which lets the join use an index.
    const Slot likeness = clause.slotOf({});
    for (const Slot slot : test.slots)
      clause.body.push_back({add({Predicate::Type::Alike}), {slot, likeness}});
  }
  for (const Term atom : shape.head) {
    if (terms_.kind(atom) == Kind::BuiltInAtom || terms_.kind(atom) == Kind::DataRangeAtom) {
      clause.headTests.push_back(testOf(atom, clause));
    } else {
      clause.head.push_back(atomOf(atom, false, clause));
      clause.head.back().source = atom;
    }
  }
  for (const Term variable : shape.individualVariables) {
    const Slot slot = clause.slotOf(variable);
    clause.slots[slot].named = true;
    const auto binds = [&](const Atom& atom) { return atom.slots[0] == slot || atom.slots[1] == slot; };
    if (std::ranges::none_of(clause.body, binds)) clause.body.push_back(member({}, slot));
  }
  clauses.push_back(std::move(clause));
}

}  // namespace starframe::rules
