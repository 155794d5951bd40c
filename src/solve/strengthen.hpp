// First-order knowledge bases that lie on either side of one with eventualities. Both have its names.
#pragma once

#include "syntax/knowledge_base.hpp"

namespace starframe {

// Every eventuality is met within a few steps. Each of its models is a model of `kb`, and it has no
// eventuality.
KnowledgeBase strengthened(const KnowledgeBase& kb);

// The same for questions about names. A class whose definition has an eventuality gets a twin, and only
// members of the twin have to meet it soon: an element that is found to be in the class has met it already.
// A model becomes one of `kb` when each such class is cut down to its definition, and keeps the twin's
// members.
struct Strengthening {
  KnowledgeBase kb;
  IdVector<ConceptName, ConceptName> demands;  // for each class of the source, its twin or itself
};
// A path may be `slack` steps longer than the shortest.
Strengthening strengthenedDemands(const KnowledgeBase& kb, unsigned slack = 0);

// The two above leave well-foundedness as it is. This replaces it: no path along such a role has more than
// `length` links. Each model of the result is a model of `kb`.
void boundWellFoundedPaths(KnowledgeBase& kb, unsigned length);

// Each defined role is an ordinary one above the paths that imply it, so an eventuality is met by one edge.
// Each model of `kb` is one of it. It finds what follows from a goal being reached, which unfolded() misses.
// The last `steps` steps before the goal are spelt out.
KnowledgeBase abridged(const KnowledgeBase& kb, unsigned steps = 0);

// The relaxation: each eventuality follows its automaton, but may be put off for ever. Each model of `kb`
// extends to one of it. Plain closures stay as they are, since the tableau relaxes those itself.
KnowledgeBase unfolded(const KnowledgeBase& kb);

}  // namespace starframe
