// The edges that chains in unions call for. Which role of a union holds is settled for each pair of elements,
// not only for neighbours.
#pragma once

#include <functional>

#include "model/frame.hpp"
#include "support/budget.hpp"
#include "syntax/knowledge_base.hpp"

namespace starframe {

// `frame` satisfies the inclusions of eliminateRoleUnions, and `isIn` tells for each of its elements which of
// the obstacleConcepts it is in. A small finite model is written out in full, with a link for each such edge.
// Any other gets total links.
Frame withUnionLinks(Frame frame, const KnowledgeBase& kb,
                     const std::function<bool(ElementId, Concept)>& isIn, const Budget& budget);

}  // namespace starframe
