// A prober's test as further axioms, and its answer as a model shows it.
#pragma once

#include <span>

#include "model/verdict.hpp"
#include "solve/name_index.hpp"
#include "solve/prober.hpp"

namespace starframe {

// That `element` is in the class `member`, unless that is invalid, and in none of `excluded`. The terms of
// `kb` keep their handles among `terms`.
std::vector<Term> testAssertions(Terms& terms, const KnowledgeBase& kb, Term element, ConceptName member,
                                 const ClassSet& excluded);

// For each individual, the classes that the model puts it in. Without a model there is only the verdict.
std::vector<Probe> probesOf(const EngineResult& result, std::span<const Term> individuals,
                            const NameIndex& names);

}  // namespace starframe
