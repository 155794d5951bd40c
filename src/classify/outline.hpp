// Classification of a deep hierarchy without a list of all superclasses for each class, which is quadratic.
#pragma once

#include "classify/class_graph.hpp"
#include "decide/prepared.hpp"

namespace starframe {

// Whether the stated hierarchy is so deep that classifyByOutline() is quicker than classify().
bool hasDeepHierarchy(const KnowledgeBase& kb);

// Over the classes of prepared.kb(). Nothing unless the ontology is consistent and all is settled.
std::optional<ClassGraph> classifyByOutline(PreparedOntology& prepared, const Job& job);

}  // namespace starframe
