// Subclass axioms whose sides may be expressions: those to materialize, and those to do without.
#include <iterator>
#include <map>
#include <set>
#include <unordered_map>
#include <unordered_set>

#include "questions/classify/survey.hpp"
#include "questions/classify/taxonomy.hpp"
#include "questions/named_expressions.hpp"
#include "questions/release/inferences.hpp"
#include "solve/admission.hpp"
#include "syntax/term_tools.hpp"

namespace starframe {
namespace {

bool bearsOnReduction(Kind kind, const ReleaseOptions& options) {
  return kind == Kind::SubClassOf ||
         (kind >= Kind::FunctionalObjectProperty && kind <= Kind::TransitiveObjectProperty) ||
         (kind == Kind::SubObjectPropertyOf && options.includeSubproperties);
}

// What a reduction reasons with. It is weaker than the whole.
Ontology subclassPart(const Ontology& ontology, const ReleaseOptions& options, const Budget& budget) {
  Ontology part = withAxioms(ontology, {});
  for (const Axiom& axiom : ontology.axioms) {
    const Kind kind = ontology.terms->kind(axiom.term);
    if (bearsOnReduction(kind, options) || kind == Kind::DatatypeDefinition) part.axioms.push_back(axiom);
  }
  // An inclusion below a closure may be admitted only beside an equivalence that is not in this part.
  if (options.includeSubproperties) dropUnsupported(part, budget);
  return part;
}

// Takes out each C ⊑ D where steps lead from C to D, each to a conjunct of a stated superclass or equivalent.
void eraseToldInclusions(const Ontology& ontology, std::vector<Term>& axioms, const Budget& budget) {
  Terms& terms = *ontology.terms;
  std::unordered_map<Term, std::vector<Term>> above;
  for (const Axiom& axiom : ontology.axioms) {
    const auto sides = terms.arguments(axiom.term);
    if (terms.kind(axiom.term) == Kind::SubClassOf) above[sides[0]].push_back(sides[1]);
    if (terms.kind(axiom.term) != Kind::EquivalentClasses) continue;
    for (std::size_t i = 0; i < sides.size(); ++i) above[sides[i]].push_back(sides[(i + 1) % sides.size()]);
  }
  std::erase_if(axioms, [&](Term axiom) {
    std::unordered_set<Term> reached;
    for (std::vector<Term> pending{terms.argument(axiom, 0), thing(terms)}; !pending.empty();) {
      budget.check();
      const Term next = pending.back();
      pending.pop_back();
      if (next == terms.argument(axiom, 1)) return true;
      if (reached.contains(next)) continue;
      reached.insert(next);
      std::ranges::copy(above[next], std::back_inserter(pending));
      if (terms.kind(next) == Kind::ObjectIntersectionOf)
        std::ranges::copy(terms.arguments(next), std::back_inserter(pending));
    }
    return false;
  });
}

// The classes of the axioms that are not imported, ordered by IRI.
std::vector<Term> ownClasses(const Ontology& ontology) {
  Ontology own = withAxioms(ontology, ontology.axioms);
  std::erase_if(own.axioms, [&](const Axiom& axiom) { return isImported(ontology, axiom); });
  return signature(own, Kind::Class);
}

}  // namespace

std::vector<Term> materializedAxioms(const Ontology& ontology, const ReleaseOptions& options,
                                     const Job& job) {
  Terms& terms = *ontology.terms;
  NamedExpressions named(withAxioms(ontology, ontology.axioms));
  for (const Term filler : signature(ontology, Kind::Class)) {
    job.budget.check();
    named.add(filler);
    for (const Term property : options.materialize)
      named.add(terms.make(Kind::ObjectSomeValuesFrom, {property, filler}));
  }
  Taxonomy taxonomy(wholeEntries(named.classify(job)));
  std::vector<Term> axioms;
  for (const Term sub : ownClasses(ontology)) {
    job.budget.check();
    const ConceptName name = named.handleOf(sub);
    for (const ConceptName above : taxonomy.strictlyAbove(name, options.includeIndirect)) {
      const Term super = named.expressionOf(above);
      // As in ROBOT, A ⊑ ∃P.A is left out: a reflexive P would give it to every class.
      if (super.valid() && (terms.arguments(super).empty() || terms.argument(super, 1) != sub))
        axioms.push_back(terms.make(Kind::SubClassOf, {sub, super}));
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
    const ClassSet parents = taxonomy.strictlyAbove(sub, false);
    const bool direct = !super.valid() || taxonomy.isTop(super) ? parents.empty() && !taxonomy.isTop(sub)
                                                                : containsSorted(parents, super);
    if (!direct) indirect.push_back(axiom.term);
  }
  return indirect;
}

// C ⊑ D is reducible if some C ⊑ Z has Z strictly below D. Where C is an expression, Z may be any subclass
// side that is strictly above it.
std::vector<Term> reducibleAxioms(const Ontology& ontology, const ReleaseOptions& options, const Job& job) {
  Terms& terms = *ontology.terms;
  std::map<Term, std::set<Term>> stated;
  for (const Axiom& axiom : ontology.axioms) {
    if (terms.kind(axiom.term) == Kind::SubClassOf && !isImported(ontology, axiom))
      stated[terms.argument(axiom.term, 0)].insert(terms.argument(axiom.term, 1));
  }
  NamedExpressions named(subclassPart(ontology, options, job.budget));
  for (const auto& [sub, supers] : stated) {
    named.add(sub);
    for (const Term super : supers) named.add(super);
  }
  const std::vector<Membership>& entries = wholeEntries(named.classify(job));
  const Taxonomy taxonomy(entries);

  std::vector<Term> reducible;
  for (const auto& [sub, supers] : stated) {
    job.budget.check();
    std::vector<ConceptName> between;
    between.reserve(supers.size());
    for (const Term super : supers) between.push_back(named.handleOf(super));
    for (const ConceptName above : entries[named.handleOf(sub).index()].known) {
      if (terms.kind(sub) != Kind::Class && stated.contains(named.expressionOf(above)) &&
          taxonomy.isStrictlyBelow(named.handleOf(sub), above))
        between.push_back(above);
    }
    for (const Term super : supers) {
      const auto leadsThere = [&](ConceptName step) {
        return taxonomy.isStrictlyBelow(step, named.handleOf(super));
      };
      if (std::ranges::any_of(between, leadsThere))
        reducible.push_back(terms.make(Kind::SubClassOf, {sub, super}));
    }
  }
  return reducible;
}

// Nearly all follow, and a test of each against the whole would take longer than the release. So what is told
// goes first, and then what one classification of the subclass axioms shows.
std::vector<Term> unentailedInclusions(const Ontology& ontology, std::vector<Term> axioms,
                                       const ReleaseOptions& options, const Job& job) {
  const Terms& terms = *ontology.terms;
  sortUnique(axioms);
  eraseToldInclusions(ontology, axioms, job.budget);
  if (axioms.empty()) return axioms;

  NamedExpressions named(subclassPart(ontology, options, job.budget));
  for (const Term axiom : axioms) {
    for (const Term side : terms.arguments(axiom)) named.add(side);
  }
  // What an unfinished classification knows is true all the same.
  const std::vector<Membership>& entries = named.classify(job).entries;
  const Taxonomy taxonomy(entries);
  std::erase_if(axioms, [&](Term axiom) {
    return !entries.empty() && taxonomy.isBelow(named.handleOf(terms.argument(axiom, 0)),
                                                named.handleOf(terms.argument(axiom, 1)));
  });
  if (axioms.empty()) return axioms;

  PreparedOntology whole(ontology);
  whole.admit(job.budget);
  std::vector<Term> unentailed;
  for (std::size_t i = 0; i < axioms.size(); ++i) {
    if (job.progress) job.progress("reducing", i, axioms.size());
    if (!follows(whole, axioms[i], job)) unentailed.push_back(axioms[i]);
  }
  return unentailed;
}

}  // namespace starframe
