// Counting: refutes over ever larger finite sets, and finds the sizes that finite models can have.
#pragma once

#include "frame/trace/trace.hpp"
#include "model/verdict.hpp"
#include "syntax/knowledge_base.hpp"
#include "syntax/ontology.hpp"

namespace starframe {

// `kb` is the normal form of `ontology`. A frame that it returns is finite, and the checker has accepted it.
EngineResult decideByCounting(const Ontology& ontology, const KnowledgeBase& kb, const EngineContext& context,
                              const Trace& trace = {});

}  // namespace starframe
