// What would change if a transitive property were the closure of its subproperty.
#pragma once

#include "decide/admission.hpp"
#include "explain/justify.hpp"

namespace starframe {

struct ClosureReading {
  struct Change {
    std::vector<Term> classes;  // none: inconsistent. One: it is unsatisfiable. Two: a new subsumption.
    std::optional<Proof> proof;
  };

  Term property;
  Term base;
  std::vector<Refusal> obstacles;
  std::vector<Change> changes;  // root causes first; of new subsumptions, those that the others follow from
  std::string reason;           // why there may be more
};

// The verdict is that of the ontology as it stands; only a consistent one has readings.
struct ClosureAudit {
  Verdict verdict = Verdict::Unknown;
  std::string reason;
  std::vector<ClosureReading> readings;
};

// `kb` is the normal form of `ontology`. The axiom that makes a reading has no source. Explains up to
// `explained` changes of each.
ClosureAudit auditClosures(const Ontology& ontology, const KnowledgeBase& kb, std::size_t explained,
                           const Job& job);

}  // namespace starframe
