// A class depends on the classes that its own axioms require a member of, itself or a neighbour (Kalyanpur,
// Parsia, Sirin and Hendler's structural tracing). A root cause depends on no unsatisfiable class, but for
// those that depend on it in turn.
#include "questions/classify/root_causes.hpp"

#include "support/components.hpp"

namespace starframe {
namespace {

struct DependencyTracer {
  const Concepts& concepts;
  const std::vector<Membership>& entries;
  Arcs needs;

  bool isUnsatisfiableName(Concept c) const {
    return concepts.kind(c) == ConceptKind::Name &&
           entries[concepts.nameOf(c).index()].state == Membership::State::Unsatisfiable;
  }
  void include(Concept sub, Concept super) {
    if (isUnsatisfiableName(sub)) trace(concepts.nameOf(sub), super);
  }

  // Whether the concept is empty for want of members of some unsatisfiable classes; if so, `name` needs them.
  bool trace(ConceptName name, Concept c) {
    const ConceptKind kind = concepts.kind(c);
    const std::size_t before = needs.size();
    if (isUnsatisfiableName(c)) needs.emplace_back(name.index(), concepts.nameOf(c).index());
    if (kind == ConceptKind::All || kind == ConceptKind::AtMost) return false;
    for (const Concept operand : concepts.operands(c)) {
      const bool empty = trace(name, operand);
      if (empty || kind != ConceptKind::Or) continue;
      needs.resize(before);
      break;
    }
    return needs.size() > before;
  }
};

}  // namespace

std::vector<UnsatisfiableClass> rootCauses(const KnowledgeBase& kb, const std::vector<Membership>& entries) {
  DependencyTracer tracer{kb.concepts, entries, {}};
  for (const auto& [sub, super] : kb.inclusions) tracer.include(sub, super);
  for (const auto& [a, b] : kb.equivalences) {
    tracer.include(a, b);
    tracer.include(b, a);
  }
  const std::vector<std::size_t> component = strongComponents(kb.classes.size(), tracer.needs);
  std::vector<ClassSet> members(kb.classes.size());
  for (const ConceptName name : kb.classes.ids()) members[component[name.index()]].push_back(name);

  std::vector<ClassSet> causes(kb.classes.size());
  std::ranges::sort(tracer.needs, {}, [&](const auto& arc) { return component[arc.first]; });
  for (const auto& [name, needed] : tracer.needs) {
    const std::size_t from = component[name];
    const std::size_t to = component[needed];
    if (from != to) causes[from] = classUnion(causes[from], causes[to].empty() ? members[to] : causes[to]);
  }

  std::vector<UnsatisfiableClass> classes;
  for (const ConceptName name : kb.classes.ids()) {
    if (entries[name.index()].state == Membership::State::Unsatisfiable)
      classes.push_back({name, causes[component[name.index()]]});
  }
  std::ranges::sort(classes, {}, [&](const UnsatisfiableClass& entry) {
    return std::pair(!entry.causes.empty(), kb.terms->text(kb.classes[entry.name]));
  });
  return classes;
}

}  // namespace starframe
