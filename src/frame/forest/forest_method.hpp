// Builds forests under a growing core, until the checker accepts one or there is none.
#pragma once

#include "model/verdict.hpp"
#include "syntax/knowledge_base.hpp"
#include "syntax/ontology.hpp"

namespace starframe {

// `kb` is the normal form of `ontology`. It decides all input that lacks nominals, inverses or counting.
EngineResult decideByForests(const Ontology& ontology, const KnowledgeBase& kb, const EngineContext& context);

}  // namespace starframe
