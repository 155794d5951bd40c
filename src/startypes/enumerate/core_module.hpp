// The axioms that bear on the star-types of one core.
#pragma once

#include "support/budget.hpp"
#include "syntax/knowledge_base.hpp"

namespace starframe {

// Keeps, of the concepts that hold everywhere and of the roles, those of the locality module for the names in
// `core`. A nominal counts as a name, since a star-type cannot tell that it has a member.
void keepCoreModule(const KnowledgeBase& kb, const Concepts& concepts, Concept core,
                    std::vector<Concept>& axioms, std::vector<Role>& roles, const Budget& budget);

}  // namespace starframe
