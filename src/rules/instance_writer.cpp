// An instance is a disjunction of assertions: C₁(a₁) ∨ … ∨ Cₙ(aₙ), where R(a, b) is (∃R.{b})(a). One of its
// individuals, a, carries it. For each other one, b, there is a made-up property with link(a, b), and C(b)
// becomes (∀link.(¬{b} ⊔ C))(a). That says the same whatever else the link joins, and needs no positive
// nominal.
#include "rules/instance_writer.hpp"

#include "rules/tuning.hpp"
#include "syntax/term_tools.hpp"

namespace starframe::rules {

InstanceWriter::InstanceWriter(const Ontology& ontology, Constants& constants)
    : constants_(constants),
      ontology_{.terms = std::make_shared<Terms>(*ontology.terms),
                .sources = ontology.sources,
                .prefixes = ontology.prefixes},
      terms_(*ontology_.terms),
      added_(terms_.size()) {
  std::vector<Term> rules;
  for (const Axiom& axiom : ontology.axioms) {
    const Kind kind = terms_.kind(axiom.term);
    if (kind == Kind::DLSafeRule) {
      rules.push_back(axiom.term);
    } else if (kind == Kind::Declaration || hasMeaning(terms_, axiom.term)) {
      added_[axiom.term] = true;
      ontology_.axioms.push_back({axiom.term, axiom.location, {}});
    }
  }
  for (const Term part : subterms(terms_, rules)) {
    const Kind kind = terms_.kind(part);
    if (isEntity(kind)) addAxiom(terms_.make(Kind::Declaration, {part}));
    if (kind == Kind::AnonymousIndividual) addAxiom(terms_.make(Kind::ClassAssertion, {thing(terms_), part}));
  }
}

bool InstanceWriter::addAxiom(Term axiom) {
  if (added_.grown(axiom)) return false;
  added_[axiom] = true;
  ontology_.axioms.push_back({axiom, {}, {}});
  return true;
}

Term InstanceWriter::termOf(const Match& match, Term operand) {
  if (terms_.kind(operand) != Kind::Variable) return operand;
  const Constant constant = match.valueOf(operand);
  if (!constants_.isValue(constant)) return Constants::individual(constant);
  return termOfValue(terms_, constants_.value(constant));
}

InstanceWriter::Disjunct InstanceWriter::disjunctOf(const Match& match, Term atom, const Ranges& ranges) {
  const Kind kind = terms_.kind(atom);
  const Term predicate = terms_.argument(atom, 0);
  const auto operands = swrl::operandsOf(terms_, atom);
  const Term subject = termOf(match, operands.front());
  if (const auto open = ranges.find(operands.back()); open != ranges.end())
    return {subject, terms_.make(Kind::DataSomeValuesFrom, {predicate, open->second})};
  const Term object = termOf(match, operands.back());
  if (kind == Kind::ClassAtom) return {subject, predicate};
  if (kind == Kind::ObjectPropertyAtom)
    return {subject, terms_.make(Kind::ObjectHasValue, {predicate, object})};
  if (kind == Kind::DataPropertyAtom) return {subject, terms_.make(Kind::DataHasValue, {predicate, object})};
  const Term same = terms_.make(Kind::ObjectOneOf, {object});
  return {subject, kind == Kind::SameIndividualAtom ? same : terms_.make(Kind::ObjectComplementOf, {same})};
}

Term InstanceWriter::assertionOf(const Match& match, Term atom) {
  const Kind kind = terms_.kind(atom);
  const Term predicate = terms_.argument(atom, 0);
  const auto operands = swrl::operandsOf(terms_, atom);
  const Term subject = termOf(match, operands.front());
  const Term object = termOf(match, operands.back());
  if (kind == Kind::ClassAtom) return terms_.make(Kind::ClassAssertion, {predicate, subject});
  if (kind == Kind::ObjectPropertyAtom)
    return terms_.make(Kind::ObjectPropertyAssertion, {predicate, subject, object});
  if (kind == Kind::DataPropertyAtom)
    return terms_.make(Kind::DataPropertyAssertion, {predicate, subject, object});
  if (kind == Kind::SameIndividualAtom) return terms_.make(Kind::SameIndividual, {subject, object});
  const Term same = terms_.make(Kind::ObjectOneOf, {object});
  return terms_.make(Kind::ClassAssertion, {terms_.make(Kind::ObjectComplementOf, {same}), subject});
}

Term InstanceWriter::link(Term from, Term to) {
  Term& property = links_[{from, to}];
  if (property.valid()) return property;
  const std::size_t number = linkCounts_[from] % tuning::instance_writer::kLinkProperties;
  ++linkCounts_[from];
  if (number == linkProperties_.size()) linkProperties_.push_back(freshLeaf(terms_, Kind::ObjectProperty));
  property = linkProperties_[number];
  addAxiom(terms_.make(Kind::ObjectPropertyAssertion, {property, from, to}));
  return property;
}

bool InstanceWriter::add(const Match& match, std::span<const Term> premises, const Term* conclusion,
                         const Ranges& ranges) {
  if (premises.empty()) {
    return addAxiom(conclusion != nullptr ? assertionOf(match, *conclusion)
                                          : terms_.make(Kind::SubClassOf, {thing(terms_), nothing(terms_)}));
  }
  const auto complement = [&](Term c) { return terms_.make(Kind::ObjectComplementOf, {c}); };
  std::vector<Disjunct> disjuncts;
  for (const Term premise : premises) {
    const auto [individual, c] = disjunctOf(match, premise, ranges);
    disjuncts.emplace_back(individual, complement(c));
  }
  if (conclusion != nullptr) disjuncts.push_back(disjunctOf(match, *conclusion, ranges));
  sortUnique(disjuncts);
  std::vector<Term> key;
  for (const auto& [individual, c] : disjuncts) key.insert(key.end(), {individual, c});
  const bool isNew = clauses_.insert(std::move(key)).second;
  if (!isNew) return false;

  const Term carrier =
      std::ranges::min(disjuncts, {}, [&](const Disjunct& one) { return linkCounts_[one.first]; }).first;
  std::vector<Term> choices;
  for (const auto& [individual, c] : disjuncts) {
    if (individual == carrier) {
      choices.push_back(c);
      continue;
    }
    const Term there =
        terms_.make(Kind::ObjectUnionOf, {complement(terms_.make(Kind::ObjectOneOf, {individual})), c});
    choices.push_back(terms_.make(Kind::ObjectAllValuesFrom, {link(carrier, individual), there}));
  }
  return addAxiom(
      terms_.make(Kind::ClassAssertion, {junction(terms_, Kind::ObjectUnionOf, choices), carrier}));
}

void InstanceWriter::tidy(Frame& model) const {
  if (linkProperties_.empty()) return;
  const auto isMadeUp = [&](Term property) { return containsSorted(linkProperties_, property); };
  const auto strip = [&](auto& links) {
    for (auto& each : links) {
      std::erase_if(each.forward, isMadeUp);
      std::erase_if(each.backward, isMadeUp);
    }
  };
  strip(model.links);
  strip(model.crossLinks);
  for (Cycle& cycle : model.cycles) strip(cycle.links);
  std::erase_if(model.links, [](const Link& each) { return each.forward.empty() && each.backward.empty(); });
}

}  // namespace starframe::rules
