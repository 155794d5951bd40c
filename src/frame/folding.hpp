// Turns a frame with blocked cycles into one that is its own, finite, model.
#pragma once

#include <optional>

#include "model/frame.hpp"
#include "support/budget.hpp"
#include "syntax/knowledge_base.hpp"

namespace starframe {

// Whether the knowledge base may have models, yet no finite one. Assertions of class names and their
// complements do not change that.
bool mayNeedInfinity(const KnowledgeBase& kb);

// Unravels the frame, but lets a ray end in a copy that is there already wherever no limit counts the edge at
// that end. Nothing if that does not come to an end. It is a guess, for the checker to confirm.
std::optional<Frame> folded(const Frame& frame, const KnowledgeBase& kb, const Budget& budget);

}  // namespace starframe
