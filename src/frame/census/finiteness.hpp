// Refutation by finiteness: what lies on a functional path to its goal is finite, and can be counted.
#pragma once

#include "model/verdict.hpp"
#include "syntax/knowledge_base.hpp"

namespace starframe {

// Takes ever finer censuses over an ever larger core. Inconsistent or Unknown.
EngineResult refuteByFiniteness(const KnowledgeBase& kb, const EngineContext& context);

}  // namespace starframe
