#include "solve/shared_solvers.hpp"

#include "solve/with_rules.hpp"
#include "support/errors.hpp"

namespace starframe {

const KnowledgeBase& SharedSolvers::kb() {
  const KnowledgeBase& whole = prepared_.kb(job_.budget);
  if (!examined_ && !job_.isForced()) bare_ = withoutIdleRules(prepared_.ontology(), whole, job_.budget);
  examined_ = true;
  return bare_ ? bare_->kb : whole;
}

Decision SharedSolvers::ground() {
  RuleSolvers made = makeRuleSolvers(prepared_.ontology(), prepared_.kb(job_.budget), job_);
  prepared_.remember(made.consistency);
  factory_ = std::move(made.factory);
  return std::move(made.consistency);
}

Decision SharedSolvers::consistency() {
  return prepared_.verdict() == Verdict::Unknown && hasRules() ? ground() : prepared_.decide(job_);
}

const Solvers& SharedSolvers::factory() {
  if (factory_) return factory_;
  if (hasRules()) {
    const Decision decision = ground();
    if (decision.verdict != Verdict::Consistent) throw Interrupted(decision.reason);
  } else {
    factory_ =
        solversOf(bare_ ? bare_->ontology : prepared_.ontology(), kb(), prepared_.features(job_.budget));
  }
  return factory_;
}

}  // namespace starframe
