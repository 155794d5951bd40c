// What src/datatypes knows of data values, as steps. Those that the checker cannot confirm are holes.
#pragma once

#include "datatypes/ranges.hpp"
#include "proof/problem.hpp"

namespace starframe::proof {

// Each returns an invalid step if the answer depends on an undefined datatype.
class DataSteps {
 public:
  explicit DataSteps(Problem& problem) : problem_(problem), ranges_(problem.terms, {}) {}

  // Whether the literal `value` is in a datatype, a facet or a {w}: a unit clause, of either sign.
  Step evaluate(Ref value, Ref set);
  // The first literal that this was asked about with the same value.
  Ref canonical(Ref value);
  // "A value in all these datatypes and facets is one of v₁ … vₙ". Invalid unless n ≤ `most`.
  Step enumerate(Ref term, const Refs& sets, std::size_t most);

 private:
  Term rangeOf(Ref set);
  Term unknownToChecker(Ref ref) const;
  Step conclude(Ref term, Clause clause);

  Problem& problem_;
  data::Ranges ranges_;
  std::unordered_map<const Value*, Ref> canonical_;
};

}  // namespace starframe::proof
