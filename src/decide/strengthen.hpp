// The opposite of the relaxation: every eventuality is met at its first step.
#pragma once

#include "syntax/knowledge_base.hpp"

namespace starframe {

// Has the names of `kb` and no eventuality, and each of its models is a model of `kb`.
KnowledgeBase strengthened(const KnowledgeBase& kb);

}  // namespace starframe
