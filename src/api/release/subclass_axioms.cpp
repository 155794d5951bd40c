// Subclass axioms whose sides may be expressions. Each expression gets a fresh class, so that one
// classification orders them all.
#include <map>
#include <set>

#include "api/release/inferences.hpp"
#include "questions/classify/survey.hpp"
#include "questions/classify/taxonomy.hpp"
#include "solve/admission.hpp"
#include "syntax/term_tools.hpp"

namespace starframe::api {
namespace {

class NamedExpressions {
 public:
  explicit NamedExpressions(starframe::Ontology ontology)
      : ontology_(std::move(ontology)), terms_(*ontology_.terms), prepared_(ontology_) {}

  void add(Term expression) {
    if (names_.contains(expression)) return;
    const bool named = terms_.kind(expression) == Kind::Class && !isBuiltIn(terms_, expression);
    const Term name = named ? expression : freshLeaf(terms_, Kind::Class);
    names_[expression] = name;
    ontology_.axioms.push_back({terms_.make(Kind::Declaration, {name}), {}, {}});
    if (!named)
      ontology_.axioms.push_back({terms_.make(Kind::EquivalentClasses, {name, expression}), {}, {}});
  }

  // After this, no more can be added.
  const std::vector<Membership>& classify(const Job& job) {
    const std::vector<Membership>& entries = wholeEntries(starframe::classify(prepared_, job));
    expressions_.resize(entries.size());
    for (const auto& [expression, name] : names_) {
      handles_[expression] = prepared_.names(job.budget).classOf(name);
      expressions_[handles_[expression]] = expression;
    }
    return entries;
  }
  ConceptName handleOf(Term expression) const { return handles_.at(expression); }
  // Invalid for a class that was not added.
  Term expressionOf(ConceptName name) const { return expressions_[name]; }

 private:
  starframe::Ontology ontology_;
  Terms& terms_;
  PreparedOntology prepared_;
  std::map<Term, Term> names_;
  std::map<Term, ConceptName> handles_;
  IdVector<ConceptName, Term> expressions_;
};

bool isStrictlyBelow(const std::vector<Membership>& entries, ConceptName sub, ConceptName super) {
  const auto isBelow = [&](ConceptName a, ConceptName b) {
    return entries[a.index()].state == Membership::State::Unsatisfiable ||
           containsSorted(entries[a.index()].known, b);
  };
  return isBelow(sub, super) && !isBelow(super, sub);
}

bool bearsOnReduction(Kind kind, const ReasonOptions& options) {
  return kind == Kind::SubClassOf ||
         (kind >= Kind::FunctionalObjectProperty && kind <= Kind::TransitiveObjectProperty) ||
         (kind == Kind::SubObjectPropertyOf && options.includeSubproperties);
}

}  // namespace

std::vector<Term> ownClasses(const starframe::Ontology& ontology) {
  starframe::Ontology own = withAxioms(ontology, ontology.axioms);
  std::erase_if(own.axioms, [&](const Axiom& axiom) { return isImported(ontology, axiom); });
  return signature(own, Kind::Class);
}

std::vector<Term> materializedAxioms(const starframe::Ontology& ontology, const std::vector<Term>& properties,
                                     const Job& job) {
  Terms& terms = *ontology.terms;
  NamedExpressions named(withAxioms(ontology, ontology.axioms));
  for (const Term filler : signature(ontology, Kind::Class)) {
    job.budget.check();
    named.add(filler);
    for (const Term property : properties)
      named.add(terms.make(Kind::ObjectSomeValuesFrom, {property, filler}));
  }
  Taxonomy taxonomy(named.classify(job));
  std::vector<Term> axioms;
  for (const Term sub : ownClasses(ontology)) {
    for (const ConceptName parent : taxonomy.parents(named.handleOf(sub))) {
      for (const ConceptName same : taxonomy.equivalents(parent)) {
        const Term super = named.expressionOf(same);
        // As in ROBOT, A ⊑ ∃P.A is left out: a reflexive P would give it to every class.
        if (super.valid() && (terms.arguments(super).empty() || terms.argument(super, 1) != sub))
          axioms.push_back(terms.make(Kind::SubClassOf, {sub, super}));
      }
    }
  }
  return axioms;
}

std::vector<Term> indirectSubclassAxioms(PreparedOntology& prepared, const std::vector<Axiom>& axioms,
                                         const Job& job) {
  Terms& terms = *prepared.ontology().terms;
  Taxonomy taxonomy(wholeEntries(classify(prepared, job)));
  const NameIndex& names = prepared.names(job.budget);
  std::vector<Term> indirect;
  for (const Axiom& axiom : axioms) {
    const auto sides = terms.arguments(axiom.term);
    if (terms.kind(axiom.term) != Kind::SubClassOf || !names.classOf(sides[0]).valid() ||
        terms.kind(sides[1]) != Kind::Class)
      continue;
    job.budget.check();
    const ConceptName sub = names.classOf(sides[0]);
    const ConceptName super = names.classOf(sides[1]);
    const ClassSet parents = taxonomy.parents(sub);
    const auto hasSuper = [&](ConceptName parent) {
      return containsSorted(taxonomy.equivalents(parent), super);
    };
    const bool direct = !super.valid() || taxonomy.isTop(super) ? parents.empty() && !taxonomy.isTop(sub)
                                                                : std::ranges::any_of(parents, hasSuper);
    if (!direct) indirect.push_back(axiom.term);
  }
  return indirect;
}

// C ⊑ D is reducible if some C ⊑ Z has Z strictly below D. Where C is an expression, Z may be any subclass
// side that is strictly above it.
std::vector<Term> reducibleAxioms(const starframe::Ontology& ontology, const ReasonOptions& options,
                                  const Job& job) {
  Terms& terms = *ontology.terms;
  starframe::Ontology part = withAxioms(ontology, {});
  std::map<Term, std::set<Term>> stated;
  for (const Axiom& axiom : ontology.axioms) {
    if (bearsOnReduction(terms.kind(axiom.term), options) ||
        terms.kind(axiom.term) == Kind::DatatypeDefinition)
      part.axioms.push_back(axiom);
    if (terms.kind(axiom.term) == Kind::SubClassOf && !isImported(ontology, axiom))
      stated[terms.argument(axiom.term, 0)].insert(terms.argument(axiom.term, 1));
  }
  // An inclusion below a closure may be admitted only beside an equivalence that is not in this part.
  if (options.includeSubproperties) dropUnsupported(part, job.budget);
  NamedExpressions named(std::move(part));
  for (const auto& [sub, supers] : stated) {
    named.add(sub);
    for (const Term super : supers) named.add(super);
  }
  const std::vector<Membership>& entries = named.classify(job);

  std::vector<Term> reducible;
  for (const auto& [sub, supers] : stated) {
    job.budget.check();
    std::vector<ConceptName> between;
    between.reserve(supers.size());
    for (const Term super : supers) between.push_back(named.handleOf(super));
    for (const ConceptName above : entries[named.handleOf(sub).index()].known) {
      if (terms.kind(sub) != Kind::Class && stated.contains(named.expressionOf(above)) &&
          isStrictlyBelow(entries, named.handleOf(sub), above))
        between.push_back(above);
    }
    for (const Term super : supers) {
      const auto leadsThere = [&](ConceptName step) {
        return isStrictlyBelow(entries, step, named.handleOf(super));
      };
      if (std::ranges::any_of(between, leadsThere))
        reducible.push_back(terms.make(Kind::SubClassOf, {sub, super}));
    }
  }
  return reducible;
}

}  // namespace starframe::api
