// Holds a frame against the instances of an ontology's rules. Shares no matching with src/rules.
#pragma once

#include "model/checker.hpp"
#include "model/evaluator.hpp"

namespace starframe {

// Nothing, if each instance has a body atom that is refuted or a head that is confirmed. A data variable
// takes every value that the frame has.
std::optional<Rejection> checkRules(const Ontology& ontology, const RoleTable& roles, Evaluator& evaluator,
                                    ElementData& data, const Budget& budget);

}  // namespace starframe
