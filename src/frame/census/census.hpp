// Refutes by counting elements over ℕ ∪ {∞}: in a finite set, an injection is onto.
#pragma once

#include "clauses/theory.hpp"
#include "model/verdict.hpp"

namespace starframe {

// Splits the domain into at most `classes` classes and returns clauses against those that the counts leave
// empty. The elements with `finite` must be finitely many in the intended reading.
std::vector<Clause> takeCensus(const KnowledgeBase& kb, const Theory& theory, Lit finite, std::size_t classes,
                               const EngineContext& context);

}  // namespace starframe
