// Call a property needed if it occurs in an axiom, other than a rule, that may be false once all properties
// that are not needed are empty (⊥-locality, with every class in the signature). Take a model of the ontology
// without its rules, and empty those properties. An axiom that has only needed ones is as true as before, and
// any other is true by locality. So if each rule has an atom in its body that is now empty, the result is a
// model of the whole, with the same elements in the same classes. A rule with a variable for an individual
// holds anyway where no individual has a name.
#include "rules/idle.hpp"

#include "datatypes/swrl/rule_shape.hpp"
#include "syntax/closed_units.hpp"
#include "syntax/locality.hpp"
#include "syntax/term_tools.hpp"

namespace starframe {
namespace {

class NeededProperties {
 public:
  NeededProperties(const Ontology& ontology, const Budget& budget)
      : terms_(*ontology.terms), needed_(terms_.size()), test_(terms_, needed_, Locality::Bottom) {
    for (const Term term : needed_.ids()) needed_[term] = terms_.kind(term) == Kind::Class ? 1 : 0;
    std::vector<Term> local;
    std::optional<ClosedUnits> units;
    for (const Axiom& axiom : ontology.axioms) {
      const Kind kind = terms_.kind(axiom.term);
      if (isLogicalAxiom(kind) && kind != Kind::DLSafeRule) local.push_back(axiom.term);
      // These two define a property by others, so none of them may change.
      if (isClosureAnnotation(terms_, axiom.term)) {
        const auto [closure, base] = closureAndBase(terms_, axiom.term);
        need(closure);
        need(base);
      } else if (isClosedAnnotation(terms_, axiom.term)) {
        if (!units) units.emplace(ontology);
        const Term property = closedProperty(terms_, axiom.term);
        need(property);
        for (const std::size_t part : units->leadingInto(property)) need(ontology.axioms[part].term);
      }
    }
    // The passes change direction, so that a hierarchy takes few, whichever end it is written from.
    for (std::size_t before = SIZE_MAX; local.size() < before; std::ranges::reverse(local)) {
      before = local.size();
      std::vector<Term> still;
      for (const Term axiom : local) {
        budget.check();
        if (test_.isLocal(axiom)) {
          still.push_back(axiom);
        } else {
          need(axiom);
        }
      }
      local = std::move(still);
    }
  }

  bool holdsWithoutTheOthers(Term rule) const { return test_.isLocal(rule); }

 private:
  void need(Term term) {
    if (std::exchange(needed_.grown(term), 1) != 0) return;
    for (const Term argument : terms_.arguments(term)) need(argument);
  }

  Terms& terms_;
  IdVector<Term, char> needed_;  // also marks the compound terms that have been walked
  LocalityTest test_;
};

bool allRulesAreIdle(const Ontology& ontology, std::vector<Term> rules, const Budget& budget) {
  const Terms& terms = *ontology.terms;
  const auto isNamed = [&](Term term) { return terms.kind(term) == Kind::NamedIndividual; };
  if (std::ranges::none_of(subterms(ontology), isNamed)) {
    std::erase_if(rules,
                  [&](Term rule) { return !swrl::RuleShape(terms, rule).individualVariables.empty(); });
  }
  if (rules.empty()) return true;
  const NeededProperties needed(ontology, budget);
  return std::ranges::all_of(rules, [&](Term rule) { return needed.holdsWithoutTheOthers(rule); });
}

}  // namespace

std::optional<WithoutRules> withoutIdleRules(const Ontology& ontology, const KnowledgeBase& kb,
                                             const Budget& budget) {
  if (kb.rules.empty()) return std::nullopt;
  const std::vector<Term> parts = subterms(*ontology.terms, kb.rules);
  // Every name of the rules stays, by a declaration, and an anonymous individual can have none.
  const auto isAnonymous = [&](Term part) { return ontology.terms->kind(part) == Kind::AnonymousIndividual; };
  if (std::ranges::any_of(parts, isAnonymous) || !allRulesAreIdle(ontology, kb.rules, budget))
    return std::nullopt;

  WithoutRules bare{withAxioms(ontology, ontology.axioms), kb};
  bare.ontology.terms = std::make_shared<Terms>(*ontology.terms);
  bare.kb.terms = bare.ontology.terms;
  bare.kb.rules.clear();
  Terms& terms = *bare.ontology.terms;
  std::erase_if(bare.ontology.axioms,
                [&](const Axiom& axiom) { return terms.kind(axiom.term) == Kind::DLSafeRule; });
  for (const Term part : parts) {
    if (isEntity(terms.kind(part)) && terms.kind(part) != Kind::Datatype)
      bare.ontology.axioms.push_back({terms.make(Kind::Declaration, {part}), {}, {}});
  }
  return bare;
}

}  // namespace starframe
