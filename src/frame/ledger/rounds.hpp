// Solves ever finer systems for one schema, until one has no solution or a solution has real labels.
#pragma once

#include "frame/ledger/account.hpp"
#include "frame/ledger/refinement.hpp"
#include "frame/ledger/scout.hpp"
#include "model/verdict.hpp"

namespace starframe::ledger {

class Rounds {
 public:
  Rounds(const KnowledgeBase& kb, const Schema& schema, std::vector<Family> families, IntegerSolver& solver,
         const EngineContext& context, const Account& account);

  // Nothing if the schema has no model whose witness paths fit the families' forests. With `roomy`, the
  // numbers are large where that keeps edges from being doubled.
  std::optional<Certificate> solve(bool roomy);

 private:
  struct Outcome {
    bool isFinal = false;  // else cells have been split
    std::optional<Certificate> certificate;
  };

  void learnDivisions();
  bool setAside(bool unsighted);
  void eliminate(bool tentative);
  Outcome solveSystem(bool roomy, bool tentative);

  const KnowledgeBase& kb_;
  IntegerSolver& solver_;
  const EngineContext& context_;
  const Account& account_;
  LabelSolver labels_;
  DiagramBuilder diagrams_;
  Books books_;
  Refiner refiner_;
  Scout scout_;
  std::size_t rounds_ = 0;
  bool sightedFail_ = false;     // they have no solution alone, and splitting them cannot change that
  bool wasTentative_ = false;    // the grammars lack cells that are not empty
  std::vector<FamilyId> stale_;  // their grammars are not of their present cells
  std::vector<Lit> divided_;     // the literals that cells have been split by, in the order of time
  Cube sortedDivided_;
};

}  // namespace starframe::ledger
