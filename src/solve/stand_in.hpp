// An ontology without rules that answers tests in place of one with them, in the handles of that one.
#pragma once

#include <mutex>

#include "solve/solver.hpp"

namespace starframe {

class StandIn {
 public:
  // Copies the terms. `job` must outlive it. It may be shared by threads.
  StandIn(const Ontology& ontology, const KnowledgeBase& whole, const Job& job);

  std::size_t size() const { return ontology_.axioms.size(); }
  bool isConsistent() const;
  // The stand-in must outlive it. It takes only tests on classes.
  std::unique_ptr<Solver> solver() const;

 private:
  class Translator;

  const Job& job_;
  Ontology ontology_;
  KnowledgeBase kb_;
  Features features_;
  IdVector<ConceptName, ConceptName> classes_;  // by the handles of the whole
  IdVector<Individual, Individual> individuals_;
  IdVector<ConceptName, ConceptName> wholeClasses_;
  mutable std::mutex mutex_;
  mutable Solvers solvers_;  // made on first use
};

}  // namespace starframe
