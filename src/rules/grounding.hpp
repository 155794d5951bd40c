// Decides an ontology with rules by deciding ontologies without. docs/rules.md describes the method.
#pragma once

#include <functional>
#include <memory>
#include <span>

#include "model/verdict.hpp"
#include "syntax/ontology.hpp"

namespace starframe {

namespace rules {
struct Workspace;
}

// Keeps the instances that it has found from one test to the next. For one thread.
class Grounding {
 public:
  // Decides an ontology that has no rule, and gives a model if one is wanted.
  using Decider = std::function<EngineResult(const Ontology& ontology, bool wantModel)>;

  // The ontology has been admitted. All must outlive the grounding.
  Grounding(const Ontology& ontology, const Budget& budget, Statistics& statistics);
  ~Grounding();

  // The ontology with some instances in place of its rules. It has terms of its own, to which tests may add,
  // and among which those of the ontology keep their handles.
  const Ontology& ontology() const;

  // The verdict on the ontology with further axioms, and a model that breaks no instance. These have no named
  // individual that the ontology lacks.
  EngineResult decide(const Decider& decider, std::span<const Term> further, bool wantModel);

 private:
  EngineResult decideOnce(const Decider& decider, std::span<const Term> further, bool wantModel);
  EngineResult decideGuessing(const Decider& decider, std::span<const Term> further,
                              std::vector<Term>& guesses, std::size_t& failures);

  std::unique_ptr<rules::Workspace> workspace_;
  Statistics& statistics_;
  bool canFire_;
  std::vector<Term> guesses_;  // those of the last model, which spare the next test new instances
};

// The assertions that forward chaining derives, among the terms of the ontology, which has been admitted.
std::vector<Term> derivedAssertions(const Ontology& ontology, const Budget& budget);

}  // namespace starframe
