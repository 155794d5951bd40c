// Classification and realization: all classes of each class, or of each individual.
#pragma once

#include "decide/job.hpp"
#include "decide/membership.hpp"
#include "syntax/knowledge_base.hpp"
#include "syntax/ontology.hpp"

namespace starframe {

// Consistent: every entry is settled. Unknown: some are not, or there are none yet. A satisfiable class is
// among its own known classes.
struct Memberships {
  Verdict verdict = Verdict::Unknown;
  std::string reason;
  std::vector<Membership> entries;
};

// `kb` is the normal form of `ontology`. When the budget stops, these return what is settled so far.

// An entry for each class of `kb`, and then one for ⊤. With `onlySatisfiability`, none has an undecided
// class, and the known ones are a lower bound.
Memberships classify(const Ontology& ontology, const KnowledgeBase& kb, const Job& job,
                     bool onlySatisfiability = false);

// An entry for each individual of `kb`; those that are not named have no classes. `classes` is the finished
// classification, or has no entries. If `only` is valid, no other class is looked for.
Memberships realize(const Ontology& ontology, const KnowledgeBase& kb, const Memberships& classes,
                    const Job& job, ConceptName only = {});

}  // namespace starframe
