// What saturation alone says of each class.
#pragma once

#include "decide/membership.hpp"
#include "model/verdict.hpp"
#include "syntax/knowledge_base.hpp"

namespace starframe {

// An entry for each class, and then one for ⊤. The upper bounds assume that `kb` is consistent, unless it has
// no individuals.
std::vector<Membership> hornBounds(const KnowledgeBase& kb, const Budget& budget, Statistics& statistics);

}  // namespace starframe
