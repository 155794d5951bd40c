// Runs the tableau on axioms in functional syntax.
#pragma once

#include <gtest/gtest.h>

#include "io/load.hpp"
#include "model/checker.hpp"
#include "syntax/normalise.hpp"
#include "tableau/tableau.hpp"

namespace starframe::testing {

struct Problem {
  explicit Problem(const std::string& axioms)
      : ontology(parseOntology("Prefix(:=<urn:t:>) Ontology(" + axioms + ")")),
        kb(normalise(ontology, budget)) {}

  EngineResult decide(bool wantModel) { return decideByTableau(kb, {budget, statistics, 1, wantModel}); }
  // Empty if the checker accepts the frame.
  std::string objection(const Frame& frame) const {
    const auto rejection = checkFrame(ontology, frame, budget);
    return rejection ? rejection->message : "";
  }
  std::uint64_t count(const std::string& name) const { return statistics.counters()[name]; }

  Budget budget;
  Statistics statistics;
  Ontology ontology;
  KnowledgeBase kb;
};

// Decides with and without a model, which the checker must accept.
inline bool isConsistent(const std::string& axioms) {
  Problem problem(axioms);
  const EngineResult result = problem.decide(true);
  EXPECT_EQ(problem.decide(false).verdict, result.verdict) << axioms;
  if (result.verdict != Verdict::Consistent) return false;
  EXPECT_EQ(problem.objection(result.model.value()), "") << axioms;
  return true;
}

}  // namespace starframe::testing
