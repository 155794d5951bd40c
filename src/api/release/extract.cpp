// A locality module as an ontology of its own.
#include <array>
#include <unordered_set>

#include "api/access.hpp"
#include "io/names.hpp"
#include "questions/query/module.hpp"
#include "syntax/term_tools.hpp"

namespace starframe::api {
namespace {

// The module's axioms in all their annotated copies, with the declarations and annotations of its entities.
std::vector<Axiom> withEntities(const starframe::Ontology& ontology, const std::vector<Axiom>& module,
                                const std::vector<Term>& seeds) {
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

}  // namespace

Ontology extractModule(const Ontology& ontology, const std::vector<std::string>& terms,
                       const ExtractOptions& options, const Budget& budget) {
  Ontology extracted;
  guarded([&] {
    starframe::Ontology whole = Access::of(ontology).ontology;
    whole.terms = std::make_shared<Terms>(*whole.terms);
    const Names names(whole);
    constexpr std::array kKinds{Kind::Class, Kind::ObjectProperty, Kind::DataProperty, Kind::NamedIndividual};
    std::vector<Term> seeds;
    for (const std::string& term : terms) {
      // One IRI may be a class and an individual at once.
      const std::vector<Term> found = names.find(kKinds, term);
      if (found.empty() || whole.terms->text(found.front()) != whole.terms->text(found.back()))
        names.resolve(kKinds, term);
      seeds.insert(seeds.end(), found.begin(), found.end());
    }
    using Method = ExtractOptions::Method;
    const std::vector<Axiom> module =
        options.method == Method::Star
            ? starModule(whole, seeds, Access::of(budget))
            : localityModule(whole, seeds, Access::of(budget),
                             options.method == Method::Top ? Locality::Top : Locality::Bottom);
    starframe::Ontology result = withAxioms(whole, withEntities(whole, module, seeds));
    result.iri = whole.iri;
    if (options.copyOntologyAnnotations) result.annotations = whole.annotations;
    extracted = Access::ontology(std::move(result), ontology);
  });
  return extracted;
}

}  // namespace starframe::api
