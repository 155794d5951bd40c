#include "solve/derived_facts.hpp"

#include "solve/strengthen.hpp"

namespace starframe {

GroundFacts derivedFacts(PreparedOntology& prepared, Ticks effort, const Job& job) {
  if (job.isForced() && job.engine != EngineChoice::Tableau)
    return {.stop = "only the tableau derives facts"};
  const KnowledgeBase& kb = prepared.kb(job.budget);
  const bool defined = prepared.features(job.budget).closure;
  GroundFacts ground;
  try {
    const Budget budget({.ticks = effort}, &job.budget);
    ground = defined ? groundFactsOf(unfolded(kb), budget, job.statistics)
                     : groundFactsOf(kb, budget, job.statistics);
  } catch (const Interrupted& stop) {
    ground.stop = stop.reason();
  }
  job.budget.check();
  return ground;
}

}  // namespace starframe
