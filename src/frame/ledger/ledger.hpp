// The ledger: decides by counting star-types. docs/calculus.md has the method and its proofs.
#pragma once

#include "frame/trace/trace.hpp"
#include "model/verdict.hpp"
#include "syntax/knowledge_base.hpp"
#include "syntax/ontology.hpp"

namespace starframe {

// `kb` is the normal form of `ontology`. With Consistent comes a frame or a certificate that the checker has
// accepted, and that is finite if the context asks for that.
EngineResult decideByLedger(const Ontology& ontology, const KnowledgeBase& kb, const EngineContext& context,
                            const Trace& trace = {});

// The equations that have no solution, for people; none if the ledger does not refute.
std::vector<std::string> clashOfLedger(const Ontology& ontology, const KnowledgeBase& kb,
                                       const EngineContext& context);

// Why the ledger may end without a verdict, in the ontology's names; empty if it cannot.
std::string whyOutsideLedger(const Ontology& ontology, const KnowledgeBase& kb, const Budget& budget);

}  // namespace starframe
