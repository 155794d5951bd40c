// Tells the unsatisfiable classes that need repair from those that only depend on them.
#pragma once

#include "solve/membership.hpp"
#include "syntax/knowledge_base.hpp"

namespace starframe {

struct UnsatisfiableClass {
  ConceptName name;
  ClassSet causes;  // the root causes that it requires a member of; none if it is one
};

// Root causes first, each group ordered by IRI. `entries` is a classification.
std::vector<UnsatisfiableClass> rootCauses(const KnowledgeBase& kb, const std::vector<Membership>& entries);

}  // namespace starframe
