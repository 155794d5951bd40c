// Checks the ontology, adds the inferences, and removes what they make redundant.
#include "questions/release/release.hpp"

#include <array>
#include <iterator>
#include <set>
#include <unordered_map>
#include <unordered_set>

#include "questions/classify/taxonomy.hpp"
#include "questions/query/module.hpp"
#include "questions/query/property_order.hpp"
#include "questions/release/inferences.hpp"
#include "support/errors.hpp"
#include "syntax/term_tools.hpp"
#include "syntax/vocabulary.hpp"

namespace starframe {
namespace {

// The same term for axioms that differ only in the order of a set.
Term unordered(Terms& terms, Term term) {
  const Kind kind = terms.kind(term);
  if (terms.arguments(term).empty() || kind == Kind::Literal) return term;
  std::vector<Term> parts;
  for (const Term part : terms.arguments(term)) parts.push_back(unordered(terms, part));
  if (kind == Kind::EquivalentClasses || kind == Kind::DisjointClasses ||
      kind == Kind::EquivalentObjectProperties || kind == Kind::InverseObjectProperties ||
      kind == Kind::EquivalentDataProperties || kind == Kind::ObjectIntersectionOf ||
      kind == Kind::ObjectUnionOf)
    std::ranges::sort(parts);
  return terms.make(kind, parts);
}

// The groups of equivalent classes that have a pair which is not allowed.
std::vector<std::vector<Term>> forbiddenEquivalences(PreparedOntology& prepared,
                                                     ReleaseOptions::Equivalences allowed, const Job& job) {
  if (allowed == ReleaseOptions::Equivalences::All) return {};
  Terms& terms = *prepared.ontology().terms;
  std::set<std::pair<Term, Term>> asserted;
  for (const Axiom& axiom : prepared.ontology().axioms) {
    if (terms.kind(axiom.term) != Kind::EquivalentClasses || allowed == ReleaseOptions::Equivalences::None)
      continue;
    for (const Term a : terms.arguments(axiom.term)) {
      for (const Term b : terms.arguments(axiom.term)) asserted.emplace(a, b);
    }
  }
  const KnowledgeBase& kb = prepared.kb(job.budget);
  const Taxonomy taxonomy(prepared.classes().entries);
  std::vector<std::vector<Term>> groups;
  for (const ConceptName name : kb.classes.ids()) {
    const ClassSet same = taxonomy.equivalents(name);
    if (same.front() != name) continue;
    std::vector<Term> group;
    group.reserve(same.size() + 1);
    for (const ConceptName member : same) group.push_back(kb.classes[member]);
    std::erase(group, Term());
    if (taxonomy.isTop(name)) group.push_back(thing(terms));
    const auto hasBreach = [&](Term a) {
      return std::ranges::any_of(group, [&](Term b) { return a != b && !asserted.contains({a, b}); });
    };
    if (std::ranges::any_of(group, hasBreach)) groups.push_back(std::move(group));
  }
  return groups;
}

// The classes that an import has and the ontology itself does not declare, sorted.
std::vector<Term> externalClasses(const Ontology& ontology) {
  const Terms& terms = *ontology.terms;
  Ontology imported = withAxioms(ontology, {});
  std::unordered_set<Term> declared;
  for (const Axiom& axiom : ontology.axioms) {
    if (isImported(ontology, axiom)) {
      imported.axioms.push_back(axiom);
    } else if (terms.kind(axiom.term) == Kind::Declaration) {
      declared.insert(terms.argument(axiom.term, 0));
    }
  }
  std::vector<Term> classes = signature(imported, Kind::Class);
  std::erase_if(classes, [&](Term name) { return declared.contains(name); });
  std::ranges::sort(classes);
  return classes;
}

class ReleaseEditor {
 public:
  ReleaseEditor(PreparedOntology& prepared, const ReleaseOptions& options, const Job& job)
      : result(prepared.ontology()),
        prepared_(prepared),
        source_(prepared.ontology()),
        terms_(*source_.terms),
        options_(options),
        job_(job),
        externalClasses_(options.excludeExternalEntities ? externalClasses(source_) : std::vector<Term>()) {
    for (const Axiom& axiom : source_.axioms) {
      if (isLogicalAxiom(terms_.kind(axiom.term)) && axiom.annotations.empty())
        stated_.insert(unordered(terms_, axiom.term));
    }
  }

  void run() {
    std::vector<Term> inferred;
    for (const Generator generator : options_.generators)
      std::ranges::copy(generateAxioms(prepared_, generator, options_.includeIndirect, job_),
                        std::back_inserter(inferred));
    // ROBOT gives each class that the ontology mentions its superclasses, and so this to owl:Nothing.
    // It says nothing, so only the OBO pipeline, which is compared with ROBOT line by line, gets it.
    if (options_.relax && std::ranges::count(options_.generators, Generator::SubClass) > 0 &&
        std::ranges::count(subterms(source_), nothing(terms_)) > 0)
      inferred.push_back(terms_.make(Kind::SubClassOf, {nothing(terms_), nothing(terms_)}));
    if (!options_.materialize.empty())
      std::ranges::copy(materializedAxioms(source_, options_, job_), std::back_inserter(inferred));
    std::erase_if(inferred, [&](Term axiom) { return isExcluded(axiom); });

    if (options_.content != ReleaseOptions::Content::Everything) {
      std::erase_if(result.axioms, [&](const Axiom& axiom) {
        const bool annotation =
            terms_.kind(axiom.term) == Kind::AnnotationAssertion && !hasMeaning(terms_, axiom.term);
        return options_.content == ReleaseOptions::Content::Inferences || !annotation ||
               isImported(source_, axiom);
      });
      result.imports.clear();
    }
    std::vector<Term> unstatable = unstatableAxioms(result, inferred, job_.budget);
    for (const Term axiom : unstatable) withheld.push_back({axiom, {}, {}});
    std::ranges::sort(unstatable);
    std::erase_if(inferred, [&](Term axiom) { return containsSorted(unstatable, axiom); });
    add(inferred, options_.annotateInferredAxioms);
    if (options_.removeRedundantSubclassAxioms && !options_.includeIndirect)
      remove(indirectSubclassAxioms(prepared_, result.axioms, job_), true);
    if (options_.relax) add(relaxedAxioms(result, options_), false);
    if (options_.reduce) {
      remove(options_.namedClassesOnly ? indirectSubclassAxioms(prepared_, result.axioms, job_)
                                       : reducibleAxioms(result, options_, job_),
             options_.preserveAnnotatedAxioms);
    }
  }

  // The axioms of the one that the other does not have, whatever their annotations.
  std::vector<Axiom> onlyIn(const Ontology& one, const Ontology& other) const {
    std::unordered_set<Term> shared;
    for (const Axiom& axiom : other.axioms) shared.insert(axiom.term);
    std::vector<Axiom> rest;
    for (const Axiom& axiom : one.axioms) {
      if (isLogicalAxiom(terms_.kind(axiom.term)) && !shared.contains(axiom.term)) rest.push_back(axiom);
    }
    return rest;
  }

  Ontology result;
  std::vector<Axiom> withheld;

 private:
  bool isExcluded(Term axiom) {
    job_.budget.check();
    const std::vector<Term> names = namesIn(terms_, axiom);
    const auto isOwnClass = [&](Term name) {
      return terms_.kind(name) == Kind::Class && !isBuiltIn(terms_, name) &&
             !containsSorted(externalClasses_, name);
    };
    const bool onClasses =
        terms_.kind(axiom) >= Kind::SubClassOf && terms_.kind(axiom) <= Kind::DisjointUnion;
    const bool hasThing = std::ranges::count(names, thing(terms_)) > 0;
    if (options_.excludeExternalEntities && onClasses && std::ranges::none_of(names, isOwnClass)) return true;
    if (options_.excludeDuplicateAxioms && stated_.contains(unordered(terms_, axiom))) return true;
    if ((options_.excludeOwlThing || options_.excludeDuplicateAxioms) && hasThing) return true;
    return options_.excludeTautologies != ReleaseOptions::Tautologies::Keep && isTautology(axiom);
  }

  // The generators make no other tautologies than these.
  bool isTautology(Term axiom) {
    const Kind kind = terms_.kind(axiom);
    const auto parts = terms_.arguments(axiom);
    if (kind == Kind::SubClassOf && parts[0] == nothing(terms_)) return true;
    if (kind == Kind::SubClassOf || kind == Kind::ClassAssertion)
      return parts[kind == Kind::SubClassOf ? 1 : 0] == thing(terms_);
    if (options_.excludeTautologies == ReleaseOptions::Tautologies::Structural) return false;
    return (kind == Kind::DisjointClasses || kind == Kind::SubObjectPropertyOf ||
            kind == Kind::SubDataPropertyOf) &&
           isBuiltIn(terms_, parts[1]);
  }

  // An inference that the ontology states without annotations takes the place of that axiom.
  void add(const std::vector<Term>& inferred, bool marked) {
    std::unordered_map<Term, std::size_t> plain;
    for (std::size_t position = 0; position < result.axioms.size(); ++position) {
      const Axiom& axiom = result.axioms[position];
      if (isLogicalAxiom(terms_.kind(axiom.term)) && axiom.annotations.empty() && !isImported(source_, axiom))
        plain.emplace(unordered(terms_, axiom.term), position);
    }
    const Term string = terms_.leaf(Kind::Datatype, iri::kString);
    const Term mark = terms_.make(
        Kind::Annotation,
        {terms_.leaf(Kind::AnnotationProperty, "http://www.geneontology.org/formats/oboInOwl#is_inferred"),
         terms_.make(Kind::Literal, "true", {&string, 1})});
    for (const Term axiom : inferred) {
      const auto [entry, added] = plain.try_emplace(unordered(terms_, axiom), result.axioms.size());
      if (added) result.axioms.push_back({axiom, {}, {}});
      if (marked) result.axioms[entry->second].annotations = {mark};
    }
  }

  // Two axioms may each be redundant only because of the other, so those that no longer follow are put back.
  void remove(std::vector<Term> redundant, bool keepAnnotated) {
    sortUnique(redundant);
    const auto stays = [&](const Axiom& axiom) {
      return !containsSorted(redundant, axiom.term) || isImported(source_, axiom) ||
             (keepAnnotated && !axiom.annotations.empty());
    };
    const auto gone = std::ranges::stable_partition(result.axioms, stays);
    const std::vector<Axiom> removed(gone.begin(), gone.end());
    result.axioms.erase(gone.begin(), gone.end());
    if (removed.empty()) return;
    keepEntitiesOf(removed);
    std::vector<Term> doubtful;
    doubtful.reserve(removed.size());
    for (const Axiom& axiom : removed) doubtful.push_back(axiom.term);
    const std::vector<Term> lost = unentailedInclusions(result, std::move(doubtful), options_, job_);
    for (const Axiom& axiom : removed) {
      if (containsSorted(lost, axiom.term)) result.axioms.push_back(axiom);
    }
  }

  // A name that only these axioms had would leave the hierarchy, and the reach of keys and rules.
  void keepEntitiesOf(const std::vector<Axiom>& removed) {
    std::vector<Term> left = subterms(result);
    std::ranges::sort(left);
    for (const Term name : subterms(withAxioms(result, removed))) {
      if (isEntity(terms_.kind(name)) && terms_.kind(name) != Kind::Datatype && !isBuiltIn(terms_, name) &&
          !containsSorted(left, name))
        result.axioms.push_back({terms_.make(Kind::Declaration, {name}), {}, {}});
    }
  }

  PreparedOntology& prepared_;
  const Ontology& source_;
  Terms& terms_;
  const ReleaseOptions& options_;
  const Job& job_;
  std::unordered_set<Term> stated_;
  std::vector<Term> externalClasses_;
};

}  // namespace

FoundRelease makeRelease(PreparedOntology& prepared, const ReleaseOptions& options, const Job& job) {
  EmptyProperties empty = emptyProperties(prepared, std::array{Kind::ObjectProperty}, job);
  if (empty.properties.empty() && !empty.reason.empty()) throw Interrupted(empty.reason);
  FoundRelease found{std::move(empty.properties),
                     forbiddenEquivalences(prepared, options.equivalentClassesAllowed, job)};
  if (!found.emptyProperties.empty() || !found.equivalences.empty()) return found;

  ReleaseEditor editor(prepared, options, job);
  editor.run();
  found.added = editor.onlyIn(editor.result, prepared.ontology());
  found.removed = editor.onlyIn(prepared.ontology(), editor.result);
  found.withheld = std::move(editor.withheld);
  found.ontology = std::move(editor.result);
  return found;
}

}  // namespace starframe
