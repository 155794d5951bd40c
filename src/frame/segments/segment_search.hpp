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

// Literals for each element of a finite model. First come those of the individuals, in their order; one that
// shares an earlier element has kFalse.
using Sketch = std::vector<std::vector<Lit>>;

// The most elements for which the formula is worth its memory.
std::size_t largestSketch(const Theory& theory);

// A frame that the checker has accepted, if a short search finds one. The literals leave the elements little
// symmetry, and only the edges to be chosen.
std::optional<Frame> realise(const Ontology& ontology, const KnowledgeBase& kb, const Theory& theory,
                             const Sketch& sketch, const EngineContext& context);

}  // namespace starframe
