// Circles among the entailed edges of a property: a part that must contain its whole.
#pragma once

#include <functional>
#include <vector>

#include "questions/query/claims.hpp"
#include "solve/prepared.hpp"

namespace starframe {

struct EdgeLoop {
  Term property;              // an object property expression
  std::vector<Term> members;  // individuals, or classes
  std::vector<Term> passed;   // those, and the names on the way between them; sorted
  std::vector<Axiom> edges;   // the axioms R(a, b) and A ⊑ ∃R.B among the members
  bool edgesSuffice = false;  // they alone lead round all members
  bool idiom = false;         // each member is a class that is stated to have an edge to its own kind
  bool allowed = false;
  Claim claim;  // that the members reach each other
};

struct LoopSearch {
  std::vector<Term> paths;  // the most specific first
  // Whether classes are searched for loops that follow only by cases, as those of disjunctions do.
  bool byCases = true;
  // Otherwise all but the quickest search for classes gets little effort once there is a loop that is not
  // allowed.
  bool exhaustive = true;
  std::function<bool(const EdgeLoop&)> allows;
};

struct FoundLoops {
  std::vector<EdgeLoop> loops;  // likely errors first, then what is stated outright, and then idioms
  StopReason stop;              // why there may be more
};

// For each path P: the individuals with P⁺(a, a), as far as that follows without reasoning by cases, and the
// classes with A ⊑ ∃P⁺.A by way of the ontology's existential restrictions. Each loop is reported once, for
// the first such path. Precondition: the ontology is consistent.
FoundLoops findLoops(PreparedOntology& prepared, const LoopSearch& search, const Job& job);

// Puts a justification of the claim before the edges. False if none is found.
bool explainLoop(const Ontology& ontology, EdgeLoop& loop, const Job& job);

// One thing that an axiom says of two names. An invalid property stands for "is a".
struct LoopArrow {
  Term from;
  Term property;
  Term to;
  auto operator<=>(const LoopArrow&) const = default;
};
// What the loop's axioms say of its classes and individuals, for a picture.
std::vector<LoopArrow> arrowsOf(const Terms& terms, const EdgeLoop& loop);

}  // namespace starframe
