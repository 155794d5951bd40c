#include "explain/readings.hpp"

#include <set>

#include "support/text.hpp"
#include "syntax/role_table.hpp"
#include "syntax/term_tools.hpp"
#include "syntax/vocabulary.hpp"

namespace starframe {
namespace {

class ReadingLister {
 public:
  ReadingLister(const Ontology& ontology, const KnowledgeBase& kb, Readings which, const Budget& budget)
      : ontology_(ontology),
        roles_(kb.roles),
        budget_(budget),
        derived_(roles_.size()),
        closable_(roles_.size(), which == Readings::All) {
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
      if (chain.size() > 1) closable_[family] = true;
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
      if (!below || !isDerived(role) || !closable_[familyOf(role)] || families.contains(familyOf(role)))
        continue;
      families.insert(familyOf(role));
      reading.closed.push_back(roles_.property(role));
    }
    if (reading.closed.size() > 1) add(std::move(reading));
  }

  const Ontology& ontology_;
  const RoleBox& roles_;
  const Budget& budget_;
  std::vector<Role> named_;
  IdVector<Role, bool> derived_;   // by family
  IdVector<Role, bool> closable_;  // together with a property above it; likewise
  std::vector<std::pair<Role, Role>> pairs_;
  std::vector<ClosureReading> readings_;
};

// Whether the property looks made to be repeated: it leads from a class to that same class, or its name or
// label calls it direct or immediate.
bool looksLikeAStep(const Ontology& ontology, Term property) {
  const Terms& terms = *ontology.terms;
  const std::string_view name = terms.text(property);
  std::string words(name.substr(name.find_last_of("#/:") + 1));
  std::vector<Term> domains;
  std::vector<Term> ranges;
  for (const Axiom& axiom : ontology.axioms) {
    const Kind kind = terms.kind(axiom.term);
    const auto parts = terms.arguments(axiom.term);
    if (kind == Kind::ObjectPropertyDomain && parts[0] == property) domains.push_back(parts[1]);
    if (kind == Kind::ObjectPropertyRange && parts[0] == property) ranges.push_back(parts[1]);
    if (kind == Kind::AnnotationAssertion && terms.text(parts[0]) == iri::kLabel &&
        terms.text(parts[1]) == name)
      (words += ' ') += terms.text(parts[2]);
  }
  words = lowerCase(words);
  return words.find("direct") != std::string::npos || words.find("immediate") != std::string::npos ||
         std::ranges::find_first_of(domains, ranges) != domains.end();
}

}  // namespace

std::vector<ClosureReading> possibleReadings(const Ontology& ontology, const KnowledgeBase& kb,
                                             Readings which, const Budget& budget) {
  return ReadingLister(ontology, kb, which, budget).run();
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

std::optional<Ontology> readWithoutSpecialRanges(const Ontology& ontology, const ClosureReading& reading) {
  if (reading.closed.empty() && looksLikeAStep(ontology, reading.base)) return std::nullopt;
  Terms& terms = *ontology.terms;
  const RoleTable roles(ontology);
  const Role general = roles.role(reading.property);
  const auto isSpecial = [&](Role role) {
    return roles.box().isSubRole(role, general) && !roles.box().isSubRole(general, role);
  };
  Ontology read = readAs(ontology, reading);
  bool dropped = false;
  for (Axiom& axiom : read.axioms) {
    const Kind kind = terms.kind(axiom.term);
    if (kind != Kind::ObjectPropertyDomain && kind != Kind::ObjectPropertyRange) continue;
    const Role role = roles.role(terms.argument(axiom.term, 0));
    if (!isSpecial(role) && !isSpecial(inverse(role))) continue;
    axiom.term = terms.make(Kind::SubClassOf, {terms.argument(axiom.term, 1), thing(terms)});
    dropped = true;
  }
  return dropped ? std::optional(std::move(read)) : std::nullopt;
}

}  // namespace starframe
