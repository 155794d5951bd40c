// The hierarchy is the one that the axioms state, with no reasoning. A class lies directly below each name
// among the conjuncts of its superclasses and definitions, and entities on a cycle count as one.
#include <iterator>
#include <map>
#include <set>

#include "questions/release/extract.hpp"
#include "questions/release/inferences.hpp"
#include "support/components.hpp"
#include "syntax/term_tools.hpp"
#include "syntax/vocabulary.hpp"

namespace starframe {
namespace {

class StatedHierarchy {
 public:
  StatedHierarchy(const Ontology& ontology, const Budget& budget)
      : ontology_(ontology), terms_(*ontology.terms), budget_(budget) {
    for (const Axiom& axiom : ontology.axioms) read(axiom.term);
    Arcs arcs;
    for (const auto& [sub, supers] : above_) {
      for (const Term super : supers) arcs.emplace_back(sub.index(), super.index());
    }
    component_ = strongComponents(terms_.size(), arcs);
    for (const auto& [sub, supers] : above_) cycles_[component_[sub.index()]].push_back(sub);
  }

  void takeAncestors(std::span<const Term> lower, std::span<const Term> upper) {
    entities_.insert(upper.begin(), upper.end());
    walk(lower, {upper.begin(), upper.end()}, [&](Term entity) {
      std::set<Term> parents = parentsOf(entity);
      for (const Term parent : parents) link(entity, parent);
      return parents;
    });
  }

  void takeDescendants(std::span<const Term> branches) {
    walk(branches, {}, [&](Term entity) {
      for (const Term child : below_[entity]) link(child, entity);
      return below_[entity];
    });
  }

  // With the annotations of the entities, and of the properties of those annotations in turn.
  std::vector<Axiom> finish() && {
    std::multimap<std::string_view, const Axiom*> annotations;
    for (const Axiom& axiom : ontology_.axioms) {
      // A closure or a closed property would say more without the axioms around it.
      if (terms_.kind(axiom.term) == Kind::AnnotationAssertion && !hasMeaning(terms_, axiom.term))
        annotations.emplace(terms_.text(terms_.argument(axiom.term, 1)), &axiom);
    }
    const std::vector<Term> named(entities_.begin(), entities_.end());
    walk(named, {}, [&](Term entity) {
      std::set<Term> properties;
      if (isBuiltIn(terms_, entity)) return properties;
      if (terms_.kind(entity) != Kind::AnnotationProperty)
        axioms_.push_back({terms_.make(Kind::Declaration, {entity}), {}, {}});
      for (auto [at, end] = annotations.equal_range(terms_.text(entity)); at != end; ++at) {
        axioms_.push_back(*at->second);
        properties.insert(terms_.argument(at->second->term, 0));
      }
      return properties;
    });
    return std::move(axioms_);
  }

 private:
  bool isName(Term term) const { return isEntity(terms_.kind(term)); }

  void read(Term axiom) {
    using enum Kind;
    const Kind kind = terms_.kind(axiom);
    const auto sides = terms_.arguments(axiom);
    if (kind == SubClassOf || kind == SubObjectPropertyOf || kind == SubDataPropertyOf) {
      include(sides[0], sides[1]);
      if (isName(sides[0]) && isName(sides[1])) below_[sides[1]].insert(sides[0]);
    } else if (kind == EquivalentClasses || kind == EquivalentObjectProperties ||
               kind == EquivalentDataProperties) {
      for (const Term sub : sides) {
        for (const Term super : sides) include(sub, super);
      }
    }
  }

  void include(Term sub, Term super) {
    budget_.check();
    if (!isName(sub)) return;
    for (const Term conjunct : conjunctsOfClass(terms_, super)) {
      if (isName(conjunct) && conjunct != sub) above_[sub].insert(conjunct);
    }
  }

  std::vector<Term> cycleOf(Term entity) const {
    return above_.contains(entity) ? cycles_.at(component_[entity.index()]) : std::vector{entity};
  }

  std::set<Term> parentsOf(Term entity) {
    std::set<Term> parents;
    const Kind kind = terms_.kind(entity);
    if (kind == Kind::NamedIndividual || isBuiltIn(terms_, entity)) return parents;
    for (const Term member : above_.contains(entity) ? cycleOf(entity) : std::vector<Term>()) {
      for (const Term super : above_.at(member)) {
        if (component_[super.index()] != component_[entity.index()])
          std::ranges::copy(cycleOf(super), std::inserter(parents, parents.end()));
      }
    }
    if (parents.empty()) {
      parents.insert(terms_.leaf(kind, kind == Kind::Class            ? iri::kThing
                                       : kind == Kind::ObjectProperty ? iri::kTopObjectProperty
                                                                      : iri::kTopDataProperty));
    }
    return parents;
  }

  void link(Term sub, Term super) {
    const Kind kind = terms_.kind(sub) == Kind::Class            ? Kind::SubClassOf
                      : terms_.kind(sub) == Kind::ObjectProperty ? Kind::SubObjectPropertyOf
                                                                 : Kind::SubDataPropertyOf;
    axioms_.push_back({terms_.make(kind, {sub, super}), {}, {}});
  }

  // Takes what the steps reach from `start`, and makes one from each that is not yet `done`.
  void walk(std::span<const Term> start, std::set<Term> done,
            const std::function<std::set<Term>(Term)>& step) {
    for (std::vector<Term> pending(start.begin(), start.end()); !pending.empty();) {
      budget_.check();
      const Term entity = pending.back();
      pending.pop_back();
      entities_.insert(entity);
      if (done.contains(entity)) continue;
      done.insert(entity);
      std::ranges::copy(step(entity), std::back_inserter(pending));
    }
  }

  const Ontology& ontology_;
  Terms& terms_;
  const Budget& budget_;
  std::map<Term, std::set<Term>> above_;
  std::map<Term, std::set<Term>> below_;  // only by an inclusion of one name in another
  std::vector<std::size_t> component_;    // by term
  std::map<std::size_t, std::vector<Term>> cycles_;
  std::set<Term> entities_;
  std::vector<Axiom> axioms_;
};

}  // namespace

std::vector<Axiom> extractHierarchy(const Ontology& ontology, std::span<const Term> lower,
                                    std::span<const Term> upper, std::span<const Term> branches,
                                    const Budget& budget) {
  StatedHierarchy hierarchy(ontology, budget);
  hierarchy.takeAncestors(lower, upper);
  hierarchy.takeDescendants(branches);
  return std::move(hierarchy).finish();
}

}  // namespace starframe
