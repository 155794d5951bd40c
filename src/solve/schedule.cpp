// One engine leads, and settles most input within its head start. Then the other joins in.
// - The tableau leads without eventualities, and for tests on classes, since it keeps what it learns.
// - Otherwise the frame engine leads, which alone is complete. But most large ontologies have a model in
// which
//   every eventuality is met at once, so there the strengthened tableau goes first.
// - Of the tests on classes that saturation leaves, well-foundedness seldom decides any, so the strengthened
//   tableau leads there too.
#include "solve/schedule.hpp"

#include "solve/tuning.hpp"

namespace starframe {
namespace {

bool isAllowed(const Method& method, const Situation& situation) {
  const Job& job = situation.job;
  if (job.method == Job::kBounds) return method.isTableau();
  if (!job.method.empty()) return method.name == job.method;
  if (job.relaxation)
    return method.isTableau() && (method.side == Side::Exact || method.side == Side::Relaxed);
  if (job.engine == EngineChoice::Auto) return method.engine != EngineChoice::Unrestricted;
  return method.engine == job.engine && (!method.isTableau() || method.side == Side::Exact);
}

Racer racerOf(const Method& method, const Situation& situation, std::size_t size, Ticks patience) {
  const Ticks reading = size * tuning::schedule::kTicksForAnAxiom;
  const Ticks headStart = tuning::schedule::kHeadStart + reading;
  const bool large = size >= tuning::schedule::kSmallOntology;
  const bool tableauLeads = !situation.features.eventualities || situation.wanted >= Wanted::ClassesOfSubject;
  Racer racer{.share = method.share};
  if (method.isTableau()) {
    const bool goals = situation.features.goals;
    const Side first = !situation.features.eventualities ? Side::Exact
                       : tableauLeads && goals           ? Side::Weaker
                                                         : Side::Stronger;
    const bool ahead = method.side == first && method.after.empty() && (tableauLeads || large);
    racer.delay = ahead ? 0 : tableauLeads && !goals ? reading : headStart;
    if (tableauLeads) racer.share = tuning::schedule::kLeadingShare;
    // A few long axioms can give huge labels to a few nodes, and the frame engine loses nothing by trying.
    if (large && (tableauLeads || ahead)) racer.pace = Pace::Steady;
    return racer;
  }
  // Saturation costs little more than reading, and where it refutes, the tableau may never finish.
  if (method.side == Side::Weaker) return racer;
  const bool alone = situation.job.isForced();
  racer.delay = alone ? 0 : tableauLeads ? patience * headStart : large ? reading : 0;
  if (method.late) racer.delay += 2 * headStart;
  const unsigned spare = std::max(method.spare, tableauLeads && !alone ? 2U : 1U);
  if (method.spare > 0) racer.threads = std::max(spare, situation.job.threads) + 1 - spare;
  return racer;
}

[[noreturn]] void refuse(const Job& job) {
  if (!job.method.empty() && job.method != nameOf(EngineChoice::Tableau))
    throw InputError("the method " + std::string(job.method) + " does not apply to this question");
  throw InputError(
      "the tableau cannot decide an eventuality (an existential restriction on a transitive closure)\n"
      "Use --engine auto or frame, or --relaxation to let eventualities be put off for ever.");
}

}  // namespace

Schedule scheduleOf(const Situation& situation, std::size_t size, Ticks patience) {
  Schedule schedule;
  for (const Method& method : methods()) {
    if (!isAllowed(method, situation)) continue;
    std::optional<std::size_t> after;
    if (!method.after.empty() && isAllowed(*methodNamed(method.after), situation)) {
      const auto before = std::ranges::find(schedule.methods, method.after, &Method::name);
      if (before == schedule.methods.end()) continue;
      after = static_cast<std::size_t>(before - schedule.methods.begin());
    } else if (!method.suits(situation)) {
      continue;
    }
    schedule.methods.push_back(&method);
    schedule.racers.push_back(racerOf(method, situation, size, patience));
    schedule.racers.back().after = after;
  }
  if (schedule.methods.empty()) refuse(situation.job);
  return schedule;
}

}  // namespace starframe
