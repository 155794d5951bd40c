#include "explain/audit.hpp"

#include "classify/root_causes.hpp"
#include "classify/survey.hpp"
#include "classify/taxonomy.hpp"
#include "decide/decide.hpp"
#include "syntax/features.hpp"
#include "syntax/term_tools.hpp"

namespace starframe {
namespace {

// Each transitive property with each named property directly below it. A pair whose inverses are listed
// already would only repeat that reading.
std::vector<ClosureReading> possibleReadings(const KnowledgeBase& kb) {
  const RoleBox& roles = kb.roles;
  std::vector<Role> named;
  for (const Role role : roles.roles()) {
    if (!isInverse(role) && roles.property(role).valid() && !isBuiltIn(*kb.terms, roles.property(role)))
      named.push_back(role);
  }
  std::ranges::sort(named, {}, [&](Role role) { return kb.terms->text(roles.property(role)); });
  const auto same = [&](Role a, Role b) { return roles.isSubRole(a, b) && roles.isSubRole(b, a); };
  const auto below = [&](Role a, Role b) { return roles.isSubRole(a, b) && !roles.isSubRole(b, a); };

  std::vector<std::pair<Role, Role>> pairs;
  std::vector<ClosureReading> readings;
  for (const Role property : named) {
    if (!roles.isTransitive(property)) continue;
    for (const Role base : named) {
      const auto between = [&](Role role) { return below(base, role) && below(role, property); };
      const auto repeats = [&](std::pair<Role, Role> pair) {
        return (same(pair.first, property) && same(pair.second, base)) ||
               (same(pair.first, inverse(property)) && same(pair.second, inverse(base)));
      };
      if (!below(base, property) || std::ranges::any_of(named, between) ||
          std::ranges::any_of(pairs, repeats))
        continue;
      pairs.emplace_back(property, base);
      readings.push_back({roles.property(property), roles.property(base), {}, {}, {}});
    }
  }
  return readings;
}

class Auditor {
 public:
  Auditor(const Ontology& ontology, const KnowledgeBase& kb, std::size_t explained, const Job& job)
      : ontology_(ontology), terms_(*ontology.terms), kb_(kb), explained_(explained), job_(job) {}

  void audit(ClosureReading& reading) {
    Ontology closed = withAxioms(ontology_, ontology_.axioms);
    closed.axioms.push_back({closureAnnotation(terms_, reading.property, reading.base), {}, {}});
    try {
      const KnowledgeBase kb = admit(closed, job_.budget);
      // If nothing demands a path, any model stays one when the property shrinks to the closure.
      if (featuresOf(kb).eventualities) compare(closed, kb, reading);
      for (std::size_t i = 0; i < std::min(explained_, reading.changes.size()); ++i)
        explain(closed, reading, i);
    } catch (const OutsideLogic& error) {
      reading.obstacles = refusalsOf(closed, error);
    } catch (const Interrupted& stop) {
      reading.reason = stop.what();
    }
  }

 private:
  // The annotation adds no class, so both knowledge bases number them alike.
  void compare(const Ontology& closed, const KnowledgeBase& kb, ClosureReading& reading) {
    const Memberships after = classify(closed, kb, job_);
    if (after.verdict == Verdict::Inconsistent) return reading.changes.push_back({});
    if (after.verdict == Verdict::Consistent && !before_) before_ = classify(ontology_, kb_, job_);
    if (after.verdict == Verdict::Unknown || before_->verdict == Verdict::Unknown) {
      reading.reason = after.verdict == Verdict::Unknown ? after.reason : before_->reason;
      return;
    }
    for (const UnsatisfiableClass& entry : rootCauses(kb, after.entries)) {
      if (before_->entries[entry.name.index()].state != Membership::State::Unsatisfiable)
        reading.changes.push_back({{kb.classes[entry.name]}, {}});
    }
    Taxonomy taxonomy(after.entries);
    ClassSet universal = after.entries.back().known;
    removeClasses(universal, before_->entries.back().known);
    for (const ConceptName name : universal)
      reading.changes.push_back({{thing(terms_), kb.classes[name]}, {}});
    for (const ConceptName name : kb.classes.ids()) {
      if (taxonomy.isBottom(name) || taxonomy.isTop(name)) continue;
      ClassSet supers = classUnion(taxonomy.parents(name), taxonomy.equivalents(name));
      removeClasses(supers, before_->entries[name.index()].known);
      for (const ConceptName super : supers)
        reading.changes.push_back({{kb.classes[name], kb.classes[super]}, {}});
    }
  }

  void explain(const Ontology& closed, ClosureReading& reading, std::size_t position) {
    const std::vector<Term>& classes = reading.changes[position].classes;
    const Claim claim =
        classes.empty()
            ? claimOfInconsistency()
            : claimOfSubsumption(terms_, classes[0], classes.size() == 1 ? nothing(terms_) : classes[1]);
    Proofs found = justify(closed, {&claim, 1}, 1, job_);
    if (!found.proofs.empty()) reading.changes[position].proof = std::move(found.proofs.front());
  }

  const Ontology& ontology_;
  Terms& terms_;
  const KnowledgeBase& kb_;
  std::size_t explained_;
  const Job& job_;
  std::optional<Memberships> before_;
};

}  // namespace

ClosureAudit auditClosures(const Ontology& ontology, const KnowledgeBase& kb, std::size_t explained,
                           const Job& job) {
  Decision decision = decide(ontology, kb, job);
  if (decision.verdict != Verdict::Consistent) return {decision.verdict, std::move(decision.reason), {}};
  ClosureAudit audit{Verdict::Consistent, {}, possibleReadings(kb)};
  Auditor auditor(ontology, kb, explained, job);
  for (ClosureReading& reading : audit.readings) {
    auditor.audit(reading);
    if (!reading.reason.empty()) audit.reason = reading.reason;
  }
  return audit;
}

}  // namespace starframe
