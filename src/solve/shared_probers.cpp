#include "solve/shared_probers.hpp"

#include "solve/with_rules.hpp"
#include "support/errors.hpp"

namespace starframe {

Decision SharedProbers::ground() {
  RuleProbers made = makeRuleProbers(prepared_.ontology(), prepared_.kb(job_.budget), job_);
  prepared_.remember(made.consistency);
  factory_ = std::move(made.factory);
  return std::move(made.consistency);
}

Decision SharedProbers::consistency() {
  return prepared_.verdict() == Verdict::Unknown && hasRules() ? ground() : prepared_.decide(job_);
}

const ProberFactory& SharedProbers::factory() {
  if (factory_) return factory_;
  if (hasRules()) {
    const Decision decision = ground();
    if (decision.verdict != Verdict::Consistent) throw Interrupted(decision.reason);
  } else {
    factory_ =
        makeProbers(prepared_.ontology(), prepared_.kb(job_.budget), prepared_.features(job_.budget), job_);
  }
  return factory_;
}

}  // namespace starframe
