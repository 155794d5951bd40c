// The facts that forward chaining derives from the assertions. They hold in every model.
#pragma once

#include "rules/instance_writer.hpp"

namespace starframe::rules {

class CertainFacts : public Situation {
 public:
  // What the rules derive goes to `writer`. All must outlive it.
  CertainFacts(const Ontology& ontology, const RoleTable& roles, const Program& program, Constants& constants,
               InstanceWriter& writer, const Budget& budget);

  // As Chainer::run.
  bool run(std::size_t allowance) { return chainer_.run(allowance); }
  // The atoms of the body that are not known to hold, for a match in a model.
  std::vector<Term> openAtoms(const Match& match) const;

  Constant representative(Term individual) const override;
  bool differ(Constant a, Constant b) const override;
  void fire(const Match& match) override;

 private:
  void readEqualities(const Ontology& ontology);
  void readAssertion(Term axiom, const RoleTable& roles);
  void seed(const Predicate& predicate, Tuple tuple);

  const Terms& terms_;
  const Program& program_;
  Constants& constants_;
  InstanceWriter& writer_;
  std::unordered_map<Term, Term> representatives_;  // of those that SameIndividual joins
  // The DifferentIndividuals axioms that each is in, sorted.
  std::unordered_map<Constant, std::vector<Term>> differences_;
  Chainer chainer_;
};

}  // namespace starframe::rules
