// The labelled tableau calculus for SHOI with unrestricted blocking and ordered rewriting.
#pragma once

#include "model/verdict.hpp"
#include "syntax/knowledge_base.hpp"

namespace starframe {

// Which pairs of terms the blocking rule conjectures to be equal.
enum class BlockingForm {
  Full,       // all
  Subset,     // a term and an ancestor whose label includes its own
  NoAbox,     // all but pairs of individuals
  Exists,     // two terms that each have an existential restriction
  DeltaStar,  // a new witness and each earlier term, as the witness is made
};

// Consistent comes with a finite model. Only Full and DeltaStar are proved to terminate; the others may
// run until the budget stops them. Throws InputError on a construct outside SHOI.
EngineResult decideByUnrestrictedBlocking(const KnowledgeBase& kb, BlockingForm form,
                                          const EngineContext& context);

}  // namespace starframe
