// A class depends on the classes that its own axioms require a member of, itself or a neighbour (Kalyanpur,
// Parsia, Sirin and Hendler's structural tracing). A root cause depends on no unsatisfiable class, but for
// those that depend on it in turn.
#include "reasoner/classify/root_causes.hpp"

#include "support/reachable.hpp"

namespace starframe {
namespace {

using Culprit = Id<struct CulpritTag>;

struct DependencyTracer {
  const Concepts& concepts;
  const IdVector<ConceptName, Culprit>& culprits;

  // Whether the concept is empty for want of members of some unsatisfiable classes, which go to `found`.
  bool trace(Concept c, std::vector<Culprit>& found) const {
    const ConceptKind kind = concepts.kind(c);
    const std::size_t before = found.size();
    if (kind == ConceptKind::Name && culprits[concepts.nameOf(c)].valid())
      found.push_back(culprits[concepts.nameOf(c)]);
    if (kind == ConceptKind::All || kind == ConceptKind::AtMost) return false;
    for (const Concept operand : concepts.operands(c)) {
      if (trace(operand, found) || kind != ConceptKind::Or) continue;
      found.resize(before);
      break;
    }
    return found.size() > before;
  }
};

}  // namespace

std::vector<UnsatisfiableClass> rootCauses(const KnowledgeBase& kb, const std::vector<Membership>& entries) {
  IdVector<ConceptName, Culprit> culprits(kb.classes.size());
  IdVector<Culprit, ConceptName> names;
  for (const ConceptName name : kb.classes.ids()) {
    if (entries[name.index()].state == Membership::State::Unsatisfiable) culprits[name] = names.add(name);
  }
  IdVector<Culprit, std::vector<Culprit>> needs(names.size());
  const auto depend = [&](Concept sub, Concept super) {
    if (kb.concepts.kind(sub) != ConceptKind::Name) return;
    if (const Culprit culprit = culprits[kb.concepts.nameOf(sub)]; culprit.valid())
      DependencyTracer{kb.concepts, culprits}.trace(super, needs[culprit]);
  };
  for (const auto& [sub, super] : kb.inclusions) depend(sub, super);
  for (const auto& [a, b] : kb.equivalences) {
    depend(a, b);
    depend(b, a);
  }
  needs = reachable(needs);

  IdVector<Culprit, bool> isRoot;
  for (const Culprit culprit : names.ids())
    isRoot.add(std::ranges::all_of(needs[culprit],
                                   [&](Culprit other) { return containsSorted(needs[other], culprit); }));
  std::vector<UnsatisfiableClass> classes;
  for (const Culprit culprit : names.ids()) {
    classes.push_back({names[culprit], {}});
    for (const Culprit other : needs[culprit]) {
      if (!isRoot[culprit] && isRoot[other]) classes.back().causes.push_back(names[other]);
    }
  }
  std::ranges::sort(classes, {}, [&](const UnsatisfiableClass& entry) {
    return std::pair(!entry.causes.empty(), kb.terms->text(kb.classes[entry.name]));
  });
  return classes;
}

}  // namespace starframe
