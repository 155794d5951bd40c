// Concepts and clauses of a proof, turned back into OWL and printed.
#pragma once

#include <functional>

#include "proof/problem.hpp"

namespace starframe::proof {

// An element without a name is worded as an anonymous individual.
class Wording {
 public:
  Wording(Problem& problem, const std::function<std::string(Term)>& print)
      : terms_(problem.terms), language_(problem.language), print_(print) {}

  std::string set(Ref set) { return print_(expression(set, false)); }
  // A subclass axiom if it is about the variable, or else assertions with "or" between them.
  std::string clause(const Clause& clause);
  // Sentences that say what a pick is, the first time. Empty for other terms.
  std::string introduce(Ref term);

 private:
  Term element(Ref term);
  Term path(Ref ref);
  Term expression(Ref set, bool ofValues);
  Term restriction(Ref set);
  Term junctionOf(const Refs& sets, bool isUnion, bool ofValues);

  Terms& terms_;
  Language& language_;
  const std::function<std::string(Term)>& print_;
  std::unordered_map<Ref, Term> unnamed_;
};

}  // namespace starframe::proof
