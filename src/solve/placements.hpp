// A test on classes as further axioms, and its answer as a model shows it.
#pragma once

#include "solve/name_index.hpp"
#include "solve/solver.hpp"

namespace starframe {

struct AssertedRequest {
  std::vector<Term> axioms;
  std::vector<Term> individuals;  // whose classes are wanted
};

// The terms of `kb` keep their handles among `terms`. Precondition: classes are wanted.
AssertedRequest asAssertions(const Request& request, const KnowledgeBase& kb, Terms& terms);

// For each individual, the classes that the model puts it in, if there is a model and it has the individual.
std::vector<Placement> placementsIn(const std::optional<Frame>& model, std::span<const Term> individuals,
                                    const NameIndex& names);

}  // namespace starframe
