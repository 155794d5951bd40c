// extractModule: the names of the terms in, and an ontology out.
#include "questions/release/extract.hpp"

#include <array>

#include "api/access.hpp"
#include "io/iri.hpp"
#include "io/names.hpp"
#include "syntax/term_tools.hpp"

namespace starframe::api {
namespace {

// A list of terms is often shared by several sources, so one that this source lacks is only a warning.
class SeedFinder {
 public:
  explicit SeedFinder(const starframe::Ontology& ontology) : terms_(*ontology.terms), names_(ontology) {}

  std::vector<Term> find(const std::vector<std::string>& wanted) {
    std::vector<Term> seeds;
    for (const std::string& name : wanted) {
      // One IRI may be a class and an individual at once.
      const std::vector<Term> found = names_.find(kKinds, name);
      if (found.empty()) {
        missing_.push_back(name);
      } else if (terms_.text(found.front()) != terms_.text(found.back())) {
        names_.resolve(kKinds, name);
      }
      seeds.insert(seeds.end(), found.begin(), found.end());
    }
    return seeds;
  }

  void refuseIfAnyIsMissing() const {
    if (!missing_.empty()) names_.resolve(kKinds, missing_.front());
  }

  std::string listMissing() const {
    constexpr std::size_t kMostListed = 20;
    std::string text;
    for (const std::string& name : std::span(missing_).first(std::min(kMostListed, missing_.size())))
      (text += text.empty() ? "the module goes without these terms, which the source lacks: " : ", ") += name;
    if (missing_.size() > kMostListed)
      text += ", and " + std::to_string(missing_.size() - kMostListed) + " more";
    return text;
  }

 private:
  static constexpr std::array kKinds{Kind::Class, Kind::ObjectProperty, Kind::DataProperty,
                                     Kind::NamedIndividual};

  const Terms& terms_;
  Names names_;
  std::vector<std::string> missing_;
};

}  // namespace

Ontology extractModule(const Ontology& ontology, const std::vector<std::string>& terms,
                       const ExtractOptions& options, const Budget& budget) {
  const bool mireot = options.method == ExtractOptions::Method::Mireot;
  if (!mireot && !(options.upperTerms.empty() && options.branchTerms.empty()))
    throw InputError("upper terms and branches need the method MIREOT");
  if (terms.empty() && !options.upperTerms.empty()) throw InputError("upper terms need lower terms");
  if (!options.outputIri.empty() &&
      !(io::hasScheme(options.outputIri) && io::isPrintableIri(options.outputIri)))
    throw InputError("'" + options.outputIri + "' is not an absolute IRI");
  Ontology extracted;
  guarded([&] {
    const Access::OntologyInside& source = Access::of(ontology);
    starframe::Ontology whole = source.ontology;
    whole.terms = std::make_shared<Terms>(*whole.terms);
    if (!options.includeImports)
      std::erase_if(whole.axioms, [&](const Axiom& axiom) { return isImported(source.ontology, axiom); });

    SeedFinder finder(whole);
    const std::vector<Term> seeds = finder.find(terms);
    const std::vector<Term> branches = finder.find(options.branchTerms);
    if (seeds.empty() && branches.empty() && !options.force) finder.refuseIfAnyIsMissing();
    const std::vector<Term> upper = finder.find(options.upperTerms);
    if (const std::string missing = finder.listMissing(); !missing.empty() && source.options.warn)
      source.options.warn(missing);

    // The enumerations have their members in the same order on both sides.
    starframe::Ontology result =
        withAxioms(whole, mireot ? extractHierarchy(whole, seeds, upper, branches, Access::of(budget))
                                 : extractLocal(whole, seeds, static_cast<ModuleKind>(options.method),
                                                static_cast<ModuleIndividuals>(options.individuals),
                                                Access::of(budget)));
    result.iri = options.outputIri.empty() ? whole.iri : options.outputIri;
    if (options.copyOntologyAnnotations) result.annotations = whole.annotations;
    extracted = Access::ontology(std::move(result), ontology);
  });
  return extracted;
}

}  // namespace starframe::api
