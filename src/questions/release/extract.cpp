#include "questions/release/extract.hpp"

#include <iterator>
#include <unordered_set>

#include "questions/query/module.hpp"
#include "syntax/term_tools.hpp"

namespace starframe {
namespace {

// The module's axioms in all their annotated copies, with the declarations and annotations of its entities.
std::vector<Axiom> withEntities(const Ontology& ontology, const std::vector<Axiom>& module,
                                std::span<const Term> seeds) {
  Terms& terms = *ontology.terms;
  std::unordered_set<Term> wanted;
  std::unordered_set<std::string_view> iris;
  const auto addEntities = [&](Term term) {
    for (const Term name : namesIn(terms, term)) {
      if (!isEntity(terms.kind(name))) continue;
      wanted.insert(terms.make(Kind::Declaration, {name}));
      iris.insert(terms.text(name));
    }
  };
  for (const Term seed : seeds) addEntities(seed);
  for (const Axiom& axiom : module) {
    wanted.insert(axiom.term);
    addEntities(axiom.term);
  }
  std::vector<Axiom> axioms;
  for (const Axiom& axiom : ontology.axioms) {
    const bool annotation =
        terms.kind(axiom.term) == Kind::AnnotationAssertion && !hasMeaning(terms, axiom.term);
    if (annotation ? iris.contains(terms.text(terms.argument(axiom.term, 1))) : wanted.contains(axiom.term))
      axioms.push_back(axiom);
  }
  for (const Term seed : seeds) axioms.push_back({terms.make(Kind::Declaration, {seed}), {}, {}});
  return axioms;
}

bool isAssertionKind(Kind kind) {
  return kind >= Kind::SameIndividual && kind <= Kind::NegativeDataPropertyAssertion;
}

// The individuals that are asserted to be in a class of the module, or else those that define one.
std::unordered_set<Term> individualsFor(const Ontology& ontology, const std::vector<Axiom>& module,
                                        ModuleIndividuals which) {
  Terms& terms = *ontology.terms;
  const std::vector<Term> classes = signature(withAxioms(ontology, module), Kind::Class);
  const std::unordered_set<Term> inModule(classes.begin(), classes.end());
  const auto isInModule = [&](Term name) { return inModule.contains(name); };
  std::unordered_set<Term> individuals;
  for (const Axiom& axiom : ontology.axioms) {
    const Kind kind = terms.kind(axiom.term);
    const auto parts = terms.arguments(axiom.term);
    if (which == ModuleIndividuals::Minimal) {
      if (kind == Kind::ClassAssertion && isInModule(parts[0])) individuals.insert(parts[1]);
    } else if ((kind == Kind::EquivalentClasses && std::ranges::any_of(parts, isInModule)) ||
               (kind == Kind::SubClassOf && isInModule(parts[1]))) {
      for (const Term name : namesIn(terms, axiom.term)) {
        if (terms.kind(name) == Kind::NamedIndividual) individuals.insert(name);
      }
    }
  }
  return individuals;
}

// The assertions and annotations that have one of the individuals as their subject.
std::vector<Axiom> statementsOn(const Ontology& ontology, const std::unordered_set<Term>& individuals) {
  const Terms& terms = *ontology.terms;
  const auto isWanted = [&](Term individual) { return individuals.contains(individual); };
  const auto isOnThem = [&](const Axiom& axiom) {
    const Kind kind = terms.kind(axiom.term);
    const auto parts = terms.arguments(axiom.term);
    if (kind == Kind::AnnotationAssertion)
      return isWanted(terms.findLeaf(Kind::NamedIndividual, terms.text(parts[1])));
    if (kind == Kind::SameIndividual || kind == Kind::DifferentIndividuals)
      return std::ranges::any_of(parts, isWanted);
    return isAssertionKind(kind) && isWanted(parts[1]);
  };
  std::vector<Axiom> axioms;
  std::ranges::copy_if(ontology.axioms, std::back_inserter(axioms), isOnThem);
  return axioms;
}

}  // namespace

std::vector<Axiom> extractLocal(const Ontology& ontology, std::span<const Term> seeds, ModuleKind kind,
                                ModuleIndividuals individuals, const Budget& budget) {
  const Terms& terms = *ontology.terms;
  Ontology source = withAxioms(ontology, ontology.axioms);
  if (individuals != ModuleIndividuals::Include)
    std::erase_if(source.axioms, [&](const Axiom& axiom) { return isAssertionKind(terms.kind(axiom.term)); });
  const std::vector<Axiom> module =
      kind == ModuleKind::Star
          ? starModule(source, seeds, budget)
          : localityModule(source, seeds, budget, kind == ModuleKind::Top ? Locality::Top : Locality::Bottom);
  std::vector<Axiom> axioms = withEntities(source, module, seeds);
  if (individuals == ModuleIndividuals::Minimal || individuals == ModuleIndividuals::Definitions)
    std::ranges::move(statementsOn(ontology, individualsFor(ontology, axioms, individuals)),
                      std::back_inserter(axioms));
  return axioms;
}

}  // namespace starframe
