#include "explain/audit.hpp"

#include <set>

#include "explain/loop_paths.hpp"
#include "explain/time_share.hpp"
#include "questions/classify/root_causes.hpp"
#include "questions/classify/survey.hpp"
#include "questions/classify/taxonomy.hpp"
#include "syntax/term_tools.hpp"

namespace starframe {
namespace {

using ReadingChanges = std::vector<ClosureReading::Change>;

// The annotations of a reading add no class, so both classifications number them alike.
ReadingChanges changesBetween(const Memberships& before, const Memberships& after, const KnowledgeBase& kb,
                              Term top) {
  ReadingChanges changes;
  for (const UnsatisfiableClass& entry : rootCauses(kb, after.entries)) {
    if (before.entries[entry.name.index()].state != Membership::State::Unsatisfiable)
      changes.push_back({{kb.classes[entry.name]}, {}});
  }
  Taxonomy taxonomy(after.entries);
  ClassSet universal = after.entries.back().known;
  removeClasses(universal, before.entries.back().known);
  for (const ConceptName name : universal) changes.push_back({{top, kb.classes[name]}, {}});
  for (const ConceptName name : kb.classes.ids()) {
    if (taxonomy.isBottom(name) || taxonomy.isTop(name)) continue;
    ClassSet supers = classUnion(taxonomy.parents(name), taxonomy.equivalents(name));
    removeClasses(supers, before.entries[name.index()].known);
    for (const ConceptName super : supers) changes.push_back({{kb.classes[name], kb.classes[super]}, {}});
  }
  return changes;
}

class Auditor {
 public:
  Auditor(PreparedOntology& prepared, std::size_t explained, Readings which, ClosureAudit& audit)
      : prepared_(prepared),
        ontology_(prepared.ontology()),
        terms_(*ontology_.terms),
        explained_(explained),
        which_(which),
        audit_(audit) {}

  void run(const Job& job) {
    audit_.readings = possibleReadings(ontology_, prepared_.kb(job.budget), which_, job.budget);
    for (ClosureReading& reading : audit_.readings) {
      if (!reading.obstacles.empty()) continue;
      reading.reason = kNoTime;
      tasks_.add({[&](const Job& slice) { decide(reading, slice); },
                  [&] { return checked_.contains(reading.family) ? Urgency::Low : Urgency::High; }});
    }
    if (!audit_.readings.empty()) requireWhole(classify(prepared_, job));
    FoundLoops found = findLoops(prepared_, {.paths = transitivePaths(ontology_)}, job);
    audit_.loops = std::move(found.loops);
    if (!found.stop.empty()) throw Interrupted(found.stop);
    for (EdgeLoop& loop : audit_.loops) {
      if (!loop.edgesSuffice)
        tasks_.add(
            {[&](const Job& slice) { explainLoop(ontology_, loop, slice); }, [] { return Urgency::Normal; }});
    }
    tasks_.run("auditing", job);
  }

  std::vector<Term> unchecked() const {
    std::set<Role> listed = checked_;
    std::vector<Term> properties;
    for (const ClosureReading& reading : audit_.readings) {
      if (!listed.contains(reading.family)) properties.push_back(reading.property);
      listed.insert(reading.family);
    }
    return properties;
  }

 private:
  using Urgency = TimeShare::Urgency;
  static constexpr const char* kNoTime = "its share of the time ran out";

  static void requireWhole(const Memberships& classes) {
    if (classes.verdict == Verdict::Unknown) throw Interrupted(classes.reason);
  }

  void decide(ClosureReading& reading, const Job& job) {
    if (reading.reason != kNoTime) return;
    const Ontology read = readAs(ontology_, reading);
    PreparedOntology prepared(read);
    // If nothing demands a path, any model stays one when the property shrinks to the paths that it has. A
    // rule may demand one, by its head or by the negation of its body.
    const auto mayDemandPath = [&] {
      return prepared.features(job.budget).eventualities || !prepared.kb(job.budget).rules.empty();
    };
    try {
      if (mayDemandPath()) classify(prepared, job);
    } catch (const OutsideLogic& error) {
      reading.obstacles = refusalsOf(read, error);
      return reading.reason.clear();
    }
    const Memberships& after = prepared.classes();
    if (mayDemandPath() && after.verdict == Verdict::Unknown) {
      job.budget.check();
      reading.reason = after.reason.text;
      return;
    }
    ReadingChanges changes;
    if (after.verdict == Verdict::Inconsistent) changes.emplace_back();
    if (after.verdict == Verdict::Consistent)
      changes = changesBetween(prepared_.classes(), after, prepared.kb(job.budget), thing(terms_));
    reading.implausible =
        which_ == Readings::Plausible && !changes.empty() && restsOnSpecialRanges(reading, job);
    if (!reading.implausible) reading.changes = std::move(changes);
    reading.reason.clear();
    checked_.insert(reading.family);
    for (std::size_t i = 0; i < std::min(explained_, reading.changes.size()); ++i)
      tasks_.add({[this, &reading, i](const Job& slice) { explain(reading, i, slice); },
                  [i] { return i == 0 ? Urgency::Normal : Urgency::Low; }});
  }

  void explain(ClosureReading& reading, std::size_t position, const Job& job) {
    auto& [classes, proof] = reading.changes[position];
    const Claim claim =
        classes.empty()
            ? claimOfInconsistency()
            : claimOfSubsumption(terms_, classes[0], classes.size() == 1 ? nothing(terms_) : classes[1]);
    Proofs found = justify(readAs(ontology_, reading), {&claim, 1}, 1, job);
    if (!found.proofs.empty() && found.proofs.front().minimal) proof = std::move(found.proofs.front());
  }

  // Whether the reading changes nothing but by the domains and ranges of the properties below.
  bool restsOnSpecialRanges(const ClosureReading& reading, const Job& job) {
    const std::optional<Ontology> general = readWithoutSpecialRanges(ontology_, reading);
    if (!general) return false;
    PreparedOntology prepared(*general);
    const Memberships& after = classify(prepared, job);
    job.budget.check();
    return after.verdict == Verdict::Consistent &&
           changesBetween(prepared_.classes(), after, prepared.kb(job.budget), thing(terms_)).empty();
  }

  PreparedOntology& prepared_;
  const Ontology& ontology_;
  Terms& terms_;
  std::size_t explained_;
  Readings which_;
  ClosureAudit& audit_;
  TimeShare tasks_;
  std::set<Role> checked_;  // the families with a decided reading
};

}  // namespace

ClosureAudit auditClosures(PreparedOntology& prepared, std::size_t explained, Readings which,
                           const Job& job) {
  Decision decision = prepared.decide(job);
  ClosureAudit audit{decision.verdict, std::move(decision.reason)};
  if (audit.verdict != Verdict::Consistent) return audit;
  Auditor auditor(prepared, explained, which, audit);
  try {
    auditor.run(job);
    const auto open = std::ranges::count_if(
        audit.readings, [](const ClosureReading& reading) { return !reading.reason.empty(); });
    if (open > 0)
      audit.reason = {job.budget.secondsLeft() ? StopCause::Timeout : StopCause::Incomplete,
                      std::to_string(open) + (open == 1 ? " reading is" : " readings are") + " not decided"};
  } catch (const Interrupted& stop) {
    audit.verdict = Verdict::Unknown;
    audit.reason = stop.reason();
  }
  audit.unchecked = auditor.unchecked();
  std::erase_if(audit.readings, [](const ClosureReading& reading) { return reading.implausible; });
  return audit;
}

}  // namespace starframe
