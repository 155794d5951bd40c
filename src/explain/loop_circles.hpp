// Three searches for the classes and individuals that a path leads back to.
#pragma once

#include "saturate/saturator.hpp"
#include "solve/prepared.hpp"
#include "syntax/role_table.hpp"

namespace starframe {

struct Circle {
  Term path;
  // A class, or individuals that are equal, in each. Of classes, the most specific come first.
  std::vector<std::vector<Term>> groups;
  std::vector<Term> passed;  // the members, and the names that their paths pass through; sorted
};

// In all three the ontology is consistent, and the circles are in the order of the paths. They throw
// Interrupted if they cannot tell.

// The individuals with P⁺(a, a), as far as that follows without reasoning by cases.
std::vector<Circle> circlesOfIndividuals(PreparedOntology& prepared, std::span<const Term> paths,
                                         const Job& job);

// The classes with A ⊑ ∃P⁺.A by way of the successors that saturation finds.
class SaturatedCircles {
 public:
  // The paths must outlive it.
  SaturatedCircles(const Ontology& ontology, std::span<const Term> paths, const Budget& budget);

  // Those that need no range and no universal restriction. It is quick.
  std::vector<Circle> shallow(const Budget& budget);
  std::vector<Circle> all(const Budget& budget);
  // all() has left no case open.
  bool isWhole() const { return whole_; }

 private:
  std::vector<Circle> circles(const Budget& budget) const;

  std::span<const Term> paths_;
  Ontology ontology_;
  RoleTable roles_;
  KnowledgeBase kb_;
  HornRules rules_;
  Budget budget_;  // follows that of the running call
  Saturator contexts_;
  bool whole_ = false;
};

// The same by way of the ontology's existential restrictions, and all subsumptions between them.
std::vector<Circle> circlesByClassification(const Ontology& ontology, std::span<const Term> paths,
                                            const Job& job);

}  // namespace starframe
