// Classification of a deep hierarchy without a list of all superclasses for each class, which is quadratic.
#pragma once

#include "questions/classify/class_graph.hpp"
#include "solve/prepared.hpp"

namespace starframe {

struct Outlined {
  ClassGraph graph;  // over the classes of prepared.kb()
  // On request, the most specific nodes of each named individual.
  std::vector<std::pair<Term, std::vector<ClassNode>>> types;
};

// Nothing unless the ontology is consistent and all is settled.
std::optional<Outlined> classifyByOutline(PreparedOntology& prepared, const Job& job, bool withTypes);
// The same, but also nothing where classify() is done already, or the stated hierarchy leaves it quicker.
std::optional<Outlined> outlineIfDeep(PreparedOntology& prepared, const Job& job, bool withTypes);

}  // namespace starframe
