// Refutation of an ontology that counts a property above a strict order.
//
// Counting over a transitive property is outside the logic. But a transitive and irreflexive P has an
// irreflexive P⁺, and P is simple again once that stands in place of its transitivity. The result follows
// from the ontology, so if it has no model then the ontology has none. If it has one, nothing is known.
#pragma once

#include "solve/solver.hpp"

namespace starframe {

// Inconsistent, or nothing.
std::optional<Decision> refuteByStrictOrders(const Ontology& ontology, const Job& job);

}  // namespace starframe
