// Models that a person can read: finite, small, and with few facts that nothing asks for.
#pragma once

#include "solve/job.hpp"
#include "syntax/ontology.hpp"

namespace starframe {

// The plainest model that is found with this effort, which may be `model` itself. Individuals that are
// different in `model` stay so.
Frame plainerModel(const Ontology& ontology, Frame model, Ticks effort, const Job& job);

}  // namespace starframe
