#include "explain/order.hpp"

#include <unordered_map>
#include <unordered_set>

#include "questions/query/module.hpp"

namespace starframe {
namespace {

// The names that an axiom is about: those that a modeller would look under to find it.
std::vector<Term> subjectsOf(Terms& terms, Term axiom) {
  const auto parts = terms.arguments(axiom);
  const Kind kind = terms.kind(axiom);
  if (kind == Kind::AnnotationAssertion) return {namesIn(terms, axiom)[0]};
  if (kind >= Kind::ClassAssertion && kind <= Kind::NegativeDataPropertyAssertion) return {parts[1]};
  const bool unordered = kind == Kind::EquivalentClasses || kind == Kind::DisjointClasses ||
                         kind == Kind::EquivalentObjectProperties || kind == Kind::DisjointObjectProperties ||
                         kind == Kind::InverseObjectProperties || kind == Kind::EquivalentDataProperties ||
                         kind == Kind::DisjointDataProperties || kind == Kind::SameIndividual ||
                         kind == Kind::DifferentIndividuals;
  std::vector<Term> names;
  for (const Term part : parts) {
    if (unordered && terms.arguments(part).empty()) names.push_back(part);
  }
  return names.empty() ? namesIn(terms, parts[0]) : names;
}

class AxiomOrderer {
 public:
  AxiomOrderer(Terms& terms, const std::vector<Axiom>& axioms)
      : terms_(terms), axioms_(axioms), placed_(axioms.size()) {
    for (std::size_t position = 0; position < axioms.size(); ++position) {
      for (const Term name : subjectsOf(terms, axioms[position].term)) about_[name].push_back(position);
    }
  }

  // A name's axioms stay together under the first axiom that brings it in.
  void follow(Term name, unsigned depth) {
    if (followed_.contains(name)) return;
    followed_.insert(name);
    for (const std::size_t position : about_[name]) place(position, depth);
  }

  void place(std::size_t position, unsigned depth) {
    if (placed_[position]) return;
    placed_[position] = true;
    ordered.push_back(axioms_[position]);
    depths.push_back(depth);
    for (const Term name : namesIn(terms_, axioms_[position].term)) follow(name, depth + 1);
  }

  std::vector<Axiom> ordered;
  std::vector<unsigned> depths;

 private:
  Terms& terms_;
  const std::vector<Axiom>& axioms_;
  std::vector<bool> placed_;
  std::unordered_map<Term, std::vector<std::size_t>> about_;
  std::unordered_set<Term> followed_;
};

}  // namespace

std::vector<unsigned> orderFromConclusion(Terms& terms, std::vector<Axiom>& axioms,
                                          std::span<const Claim> claims) {
  AxiomOrderer orderer(terms, axioms);
  const auto followSubjects = [&](Term axiom) {
    for (const Term name : subjectsOf(terms, axiom)) orderer.follow(name, 0);
  };
  for (const Claim& claim : claims) {
    for (const Axiom& axiom : claim.axioms) followSubjects(axiom.term);
    for (const Counterexample& counterexample : claim.counterexamples) {
      for (const Term axiom : counterexample) {
        for (const Term name : namesIn(terms, axiom)) orderer.follow(name, 0);
      }
    }
  }
  // An inconsistency has no names of its own, and mostly starts at an individual.
  for (const Axiom& axiom : axioms) {
    if (terms.kind(axiom.term) >= Kind::SameIndividual) followSubjects(axiom.term);
  }
  for (std::size_t position = 0; position < axioms.size(); ++position) {
    followSubjects(axioms[position].term);
    orderer.place(position, 0);
  }
  axioms = std::move(orderer.ordered);
  return std::move(orderer.depths);
}

}  // namespace starframe
