// First-order knowledge bases that lie on either side of one with eventualities. Both have its names.
#pragma once

#include "syntax/knowledge_base.hpp"

namespace starframe {

// Every eventuality is met within a few steps. Each of its models is a model of `kb`, and it has no
// eventuality.
KnowledgeBase strengthened(const KnowledgeBase& kb);

// The relaxation: each eventuality follows its automaton, but may be put off for ever. Each model of `kb`
// extends to one of it. Plain closures stay as they are, since the tableau relaxes those itself.
KnowledgeBase unfolded(const KnowledgeBase& kb);

}  // namespace starframe
