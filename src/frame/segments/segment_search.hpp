// Looks for models that are no forest: a larger core, a repeating segment, cross links.
#pragma once

#include "clauses/theory.hpp"
#include "frame/trace/trace.hpp"
#include "model/verdict.hpp"
#include "syntax/knowledge_base.hpp"
#include "syntax/ontology.hpp"

namespace starframe {

// Tries ever larger shapes with ever more effort. Returns a frame that the checker has accepted, or Unknown
// once the shapes are too large to encode. Never Inconsistent: a bound proves nothing.
EngineResult searchSegments(const Ontology& ontology, const KnowledgeBase& kb, const EngineContext& context,
                            const Trace& trace = {});

}  // namespace starframe
