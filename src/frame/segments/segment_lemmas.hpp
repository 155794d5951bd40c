// What the formula of a shape leaves out, as clauses against a solution that breaks it.
#pragma once

#include "datatypes/data_solver.hpp"
#include "frame/segments/segment_formula.hpp"

namespace starframe {

// Data restrictions, endless witness paths, loops of irreflexive roles, and keys without data properties.
// The checker has the last word on loops through cross links and on the other keys.
std::vector<Clause> segmentLemmas(const KnowledgeBase& kb, const Theory& theory,
                                  const SegmentFormula& formula, SatSolver& sat, DataSolver& data,
                                  const Budget& budget);

}  // namespace starframe
