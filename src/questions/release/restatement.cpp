// An axiom that holds in every model can still change an ontology that states it. A closed property is the
// least one for the axioms that lead into it, so a further such axiom gives it another definition. And the
// restrictions on roles are about what is stated, so a new inclusion can make a counted property composite,
// or the chains irregular.
//
// If no closed property gains an inclusion or an equivalent, all definitions stay as they are. The inferences
// are then plain constraints that every model meets, and so the models stay the same.
#include <algorithm>
#include <map>
#include <unordered_set>

#include "questions/release/inferences.hpp"
#include "syntax/print.hpp"
#include "syntax/role_table.hpp"
#include "syntax/term_tools.hpp"

namespace starframe {
namespace {

class Restatement {
 public:
  Restatement(const Ontology& ontology, const Budget& budget)
      : terms_(*ontology.terms),
        budget_(budget),
        grown_(withAxioms(ontology, ontology.axioms)),
        roles_(ontology),
        properties_(signature(ontology, Kind::ObjectProperty)) {}

  std::vector<Term> withhold(std::vector<Term> axioms) {
    const auto redefining =
        std::ranges::stable_partition(axioms, [&](Term axiom) { return !redefines(axiom); });
    withheld_.assign(redefining.begin(), redefining.end());
    tryToState({axioms.begin(), redefining.begin()});
    return std::move(withheld_);
  }

 private:
  // Invalid for a property that the ontology does not have.
  Role roleOf(Term expression) const {
    if (terms_.kind(expression) != Kind::ObjectInverseOf) return roles_.role(expression);
    return inverseOf(roleOf(terms_.argument(expression, 0)));
  }
  static Role inverseOf(Role role) { return role.valid() ? inverse(role) : role; }
  bool isClosed(Role role) const { return role.valid() && roles_.box().isClosed(role); }
  bool enlargesClosed(Role sub, Role super) const {
    return isClosed(super) && !(sub.valid() && roles_.box().isSubRole(sub, super));
  }

  bool redefines(Term axiom) const {
    const auto sides = terms_.arguments(axiom);
    const Role first = roleOf(sides[0]);
    const auto equates = [&](Role a, Role b) { return enlargesClosed(a, b) || enlargesClosed(b, a); };
    switch (terms_.kind(axiom)) {
      case Kind::SubObjectPropertyOf:
        return enlargesClosed(first, roleOf(sides[1]));
      case Kind::EquivalentObjectProperties:
        return std::ranges::any_of(sides, [&](Term side) { return equates(first, roleOf(side)); });
      case Kind::InverseObjectProperties:
        return equates(inverseOf(first), roleOf(sides[1]));
      case Kind::SymmetricObjectProperty:
        return enlargesClosed(inverseOf(first), first);
      case Kind::TransitiveObjectProperty:
        return isClosed(first) && !roles_.box().isTransitive(first);
      case Kind::ReflexiveObjectProperty:
        return isClosed(first);
      default:
        return false;
    }
  }

  bool isUndisturbed() const {
    const RoleTable now(grown_);
    return now.violations().empty() && std::ranges::all_of(properties_, [&](Term property) {
             const Role role = now.role(property);
             return (role.valid() && now.box().isClosed(role)) == isClosed(roleOf(property));
           });
  }

  // All at once, or else each half in turn.
  void tryToState(std::span<const Term> axioms) {
    budget_.check();
    if (axioms.empty()) return;
    for (const Term axiom : axioms) grown_.axioms.push_back({axiom, {}, {}});
    if (isUndisturbed()) return;
    grown_.axioms.resize(grown_.axioms.size() - axioms.size());
    if (axioms.size() == 1) return withheld_.push_back(axioms[0]);
    tryToState(axioms.first(axioms.size() / 2));
    tryToState(axioms.subspan(axioms.size() / 2));
  }

  Terms& terms_;
  const Budget& budget_;
  Ontology grown_;
  const RoleTable roles_;
  std::vector<Term> properties_;
  std::vector<Term> withheld_;
};

}  // namespace

std::vector<Term> unstatableAxioms(const Ontology& ontology, const std::vector<Term>& inferred,
                                   const Budget& budget) {
  const Terms& terms = *ontology.terms;
  const auto isOnProperties = [&](Term axiom) {
    return terms.kind(axiom) >= Kind::SubObjectPropertyOf &&
           terms.kind(axiom) <= Kind::TransitiveObjectProperty;
  };
  std::unordered_set<Term> stated;
  for (const Axiom& axiom : ontology.axioms) {
    if (isOnProperties(axiom.term)) stated.insert(axiom.term);
  }
  // Of two that exclude each other, the same one stays in whatever order the file has its axioms.
  std::map<std::string, Term> byText;
  for (const Term axiom : inferred) {
    if (isOnProperties(axiom) && !stated.contains(axiom)) byText.emplace(printTerm(terms, axiom), axiom);
  }
  if (byText.empty()) return {};
  std::vector<Term> axioms;
  axioms.reserve(byText.size());
  for (const auto& [text, axiom] : byText) axioms.push_back(axiom);
  return Restatement(ontology, budget).withhold(std::move(axioms));
}

}  // namespace starframe
