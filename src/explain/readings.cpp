#include "explain/readings.hpp"

#include <set>

#include "syntax/role_table.hpp"
#include "syntax/term_tools.hpp"

namespace starframe {
namespace {

class ReadingLister {
 public:
  ReadingLister(const Ontology& ontology, const KnowledgeBase& kb, const Budget& budget)
      : ontology_(ontology), roles_(kb.roles), budget_(budget), derived_(roles_.size()) {
    for (const Role role : roles_.roles()) {
      if (!isInverse(role) && roles_.property(role).valid() && !isBuiltIn(*kb.terms, roles_.property(role)))
        named_.push_back(role);
    }
    std::ranges::sort(named_, {}, [&](Role role) { return kb.terms->text(roles_.property(role)); });
    // Inclusions that all have the role itself on their left would leave it empty, once it is closed.
    for (const auto& [chain, super] : roles_.inclusions()) {
      const Role family = familyOf(super);
      if (std::ranges::none_of(chain, [&](Role link) { return familyOf(link) == family; }))
        derived_[family] = true;
    }
  }

  std::vector<ClosureReading> run() {
    for (const Role property : named_) {
      if (!roles_.isTransitive(property) || roles_.isDefined(property)) continue;
      addClosures(property);
    }
    std::set<Role> families;
    for (const Role property : named_) {
      if (!roles_.isTransitive(property) || !isDerived(property) || families.contains(familyOf(property)))
        continue;
      families.insert(familyOf(property));
      addClosings(property);
    }
    std::ranges::stable_sort(readings_, {}, [&](const ClosureReading& reading) {
      return ontology_.terms->text(reading.property);
    });
    return std::move(readings_);
  }

 private:
  bool isSame(Role a, Role b) const { return roles_.isSubRole(a, b) && roles_.isSubRole(b, a); }
  bool isBelow(Role a, Role b) const { return roles_.isSubRole(a, b) && !roles_.isSubRole(b, a); }
  Role firstEquivalent(Role role) const {
    return *std::ranges::find_if(roles_.superRoles(role),
                                 [&](Role super) { return roles_.isSubRole(super, role); });
  }
  Role familyOf(Role role) const { return std::min(firstEquivalent(role), firstEquivalent(inverse(role))); }
  bool isDerived(Role role) const { return !roles_.isDefined(role) && derived_[familyOf(role)]; }

  void add(ClosureReading reading) {
    budget_.check();
    const Ontology read = readAs(ontology_, reading);
    if (const RoleTable table(read); !table.violations().empty())
      reading.obstacles = refusalsOf(read, OutsideLogic(read, table.violations()));
    readings_.push_back(std::move(reading));
  }

  // A pair whose inverses are listed already would only repeat that reading.
  void addClosures(Role property) {
    for (const Role base : named_) {
      budget_.check();
      const auto between = [&](Role role) { return isBelow(base, role) && isBelow(role, property); };
      const auto repeats = [&](std::pair<Role, Role> pair) {
        return (isSame(pair.first, property) && isSame(pair.second, base)) ||
               (isSame(pair.first, inverse(property)) && isSame(pair.second, inverse(base)));
      };
      if (!isBelow(base, property) || std::ranges::any_of(named_, between) ||
          std::ranges::any_of(pairs_, repeats))
        continue;
      pairs_.emplace_back(property, base);
      add({roles_.property(property), roles_.property(base), {}, familyOf(property)});
    }
  }

  // A closure is admitted only if all else below the property follows from it, and then closing says the
  // same.
  void addClosings(Role property) {
    const Role family = familyOf(property);
    ClosureReading reading{
        roles_.property(property), roles_.property(property), {roles_.property(property)}, family};
    const auto saysTheSame = [&](const ClosureReading& other) {
      return other.family == family && other.obstacles.empty();
    };
    if (std::ranges::none_of(readings_, saysTheSame)) add(reading);
    std::set<Role> families;
    for (const Role role : named_) {
      const bool below = isBelow(role, property) || isBelow(inverse(role), property);
      if (!below || !isDerived(role) || families.contains(familyOf(role))) continue;
      families.insert(familyOf(role));
      reading.closed.push_back(roles_.property(role));
    }
    if (reading.closed.size() > 1) add(std::move(reading));
  }

  const Ontology& ontology_;
  const RoleBox& roles_;
  const Budget& budget_;
  std::vector<Role> named_;
  IdVector<Role, bool> derived_;  // by family
  std::vector<std::pair<Role, Role>> pairs_;
  std::vector<ClosureReading> readings_;
};

}  // namespace

std::vector<ClosureReading> possibleReadings(const Ontology& ontology, const KnowledgeBase& kb,
                                             const Budget& budget) {
  return ReadingLister(ontology, kb, budget).run();
}

Ontology readAs(const Ontology& ontology, const ClosureReading& reading) {
  Terms& terms = *ontology.terms;
  Ontology read = withAxioms(ontology, {});
  for (const Axiom& axiom : ontology.axioms) {
    if (hasMeaning(terms, axiom.term) || terms.kind(axiom.term) == Kind::Declaration)
      read.axioms.push_back({axiom.term, axiom.location, {}});
  }
  if (reading.closed.empty())
    read.axioms.push_back({closureAnnotation(terms, reading.property, reading.base), {}, {}});
  for (const Term property : reading.closed)
    read.axioms.push_back({closedAnnotation(terms, property), {}, {}});
  return read;
}

}  // namespace starframe
