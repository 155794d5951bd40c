// The public Ontology.
#include "api/access.hpp"
#include "api/presenter.hpp"
#include "api/summary.hpp"
#include "io/functional/functional_writer.hpp"
#include "io/load.hpp"
#include "io/manchester/typed.hpp"
#include "io/write.hpp"
#include "support/call_budget.hpp"
#include "support/errors.hpp"
#include "support/text.hpp"
#include "syntax/term_tools.hpp"

namespace starframe::api {
namespace {

starframe::LoadOptions optionsToRead(const LoadOptions& options, const Budget& budget) {
  return {options.catalogs, options.ignoreImports, options.warn, &Access::of(budget), options.strict};
}

// The options that an ontology keeps. Under `strict`, whoever warns through them raises the error.
LoadOptions kept(LoadOptions options) {
  if (options.strict) options.warn = [](const std::string& message) { refuseWarnings({&message, 1}); };
  return options;
}

void addOnProperty(starframe::Ontology& ontology, Term (*axiomOn)(Terms&, Term), std::string_view property,
                   const std::string& origin) {
  const Term axiom = axiomOn(*ontology.terms, Names(ontology).resolve(Kind::ObjectProperty, property));
  ontology.axioms.push_back({axiom, {ontology.sources.add(origin)}, {}});
}

}  // namespace

std::optional<Syntax> syntaxNamed(std::string_view name) {
  using enum Syntax;
  static const TextMap<Syntax> syntaxes{{"functional", Functional},
                                        {"ofn", Functional},
                                        {"rdfxml", RdfXml},
                                        {"rdf", RdfXml},
                                        {"owl", RdfXml},
                                        {"turtle", Turtle},
                                        {"ttl", Turtle},
                                        {"owlxml", OwlXml},
                                        {"owx", OwlXml},
                                        {"manchester", Manchester},
                                        {"omn", Manchester},
                                        {"obo", Obo},
                                        {"obographs", OboGraphs},
                                        {"json", OboGraphs}};
  const auto found = syntaxes.find(lowerCase(name));
  return found == syntaxes.end() ? std::nullopt : std::optional(found->second);
}

std::optional<Syntax> syntaxOfPath(std::string_view path) {
  constexpr std::string_view kPacked = ".gz";
  if (lowerCase(path).ends_with(kPacked)) path.remove_suffix(kPacked.size());
  const std::size_t dot = path.rfind('.');
  return dot == std::string_view::npos ? std::nullopt : syntaxNamed(path.substr(dot + 1));
}

bool isTyped(const Document& document) {
  return document.bare && document.content && !isFunctionalSyntax(*document.content);
}

starframe::LoadOptions Ontology::Implementation::readerOptions(const Budget& budget) const {
  return optionsToRead(options, budget);
}

starframe::Ontology Ontology::Implementation::read(const Document& document, const Budget& budget) const {
  if (!document.content) return loadConclusion(ontology, document.name, readerOptions(budget));
  if (!document.bare)
    return parseConclusion(ontology, *document.content, readerOptions(budget), document.name);
  if (!isTyped(document))
    return parseAxioms(ontology, *document.content, readerOptions(budget), document.name);
  return TypedReader{ontology, Names(ontology), readerOptions(budget)}.axioms(*document.content,
                                                                              document.name);
}

Ontology Access::ontology(starframe::Ontology axioms, const Ontology& origin) {
  axioms.terms = std::make_shared<Terms>(*axioms.terms);
  Ontology made;
  *made.implementation_ = {std::move(axioms), origin.implementation_->options};
  return made;
}

Ontology::Ontology() : implementation_(std::make_unique<Implementation>()) {}
Ontology::Ontology(const Ontology& other)
    : implementation_(std::make_unique<Implementation>(*other.implementation_)) {
  implementation_->ontology.terms = std::make_shared<Terms>(*implementation_->ontology.terms);
}
Ontology::Ontology(Ontology&&) noexcept = default;
Ontology& Ontology::operator=(Ontology other) noexcept {
  implementation_.swap(other.implementation_);
  return *this;
}
Ontology::~Ontology() = default;

Ontology Ontology::load(const std::vector<std::string>& paths, const LoadOptions& options,
                        const Budget& budget) {
  Ontology loaded;
  guarded([&] {
    *loaded.implementation_ = {loadOntology(paths, optionsToRead(options, budget)), kept(options)};
  });
  return loaded;
}

Ontology Ontology::parse(std::string_view text, const LoadOptions& options, const Budget& budget) {
  Ontology parsed;
  guarded([&] {
    *parsed.implementation_ = {parseOntology(text, optionsToRead(options, budget)), kept(options)};
  });
  return parsed;
}

void Ontology::setPrefix(const std::string& name, const std::string& iri) {
  std::vector<Prefix>& prefixes = implementation_->ontology.prefixes;
  std::erase_if(prefixes, [&](const Prefix& prefix) { return prefix.name == name; });
  prefixes.push_back({name, iri});
}

void Ontology::add(const Document& document, const Budget& budget) {
  guarded([&] {
    starframe::Ontology& ontology = implementation_->ontology;
    starframe::Ontology more = implementation_->read(document, budget);
    ontology.sources = std::move(more.sources);
    ontology.prefixes = std::move(more.prefixes);
    ontology.importedSources = std::move(more.importedSources);
    std::ranges::move(more.imports, std::back_inserter(ontology.imports));
    std::ranges::move(more.axioms, std::back_inserter(ontology.axioms));
    std::ranges::move(more.dormantRules, std::back_inserter(ontology.dormantRules));
  });
}

void Ontology::addClosure(std::string_view closure, std::string_view base, const std::string& origin) {
  guarded([&] {
    starframe::Ontology& ontology = implementation_->ontology;
    const Names names(ontology);
    const Term defined = names.resolve(Kind::ObjectProperty, closure);
    const Term axiom = closureAnnotation(*ontology.terms, defined, names.resolve(Kind::ObjectProperty, base));
    ontology.axioms.push_back({axiom, {ontology.sources.add(origin)}, {}});
  });
}

void Ontology::addClosed(std::string_view property, const std::string& origin) {
  guarded([&] { addOnProperty(implementation_->ontology, closedAnnotation, property, origin); });
}

void Ontology::addAcyclic(std::string_view property, const std::string& origin) {
  guarded([&] { addOnProperty(implementation_->ontology, acyclicity, property, origin); });
}

void Ontology::addWellFounded(std::string_view path, const std::string& origin) {
  guarded([&] {
    starframe::Ontology& ontology = implementation_->ontology;
    const Budget unlimited;
    const Term typed =
        TypedReader{ontology, Names(ontology), implementation_->readerOptions(unlimited)}.path(path);
    ontology.axioms.push_back({wellFoundedness(*ontology.terms, typed), {ontology.sources.add(origin)}, {}});
  });
}

std::vector<Unsupported> Ontology::dropUnsupported(const Budget& budget) {
  std::vector<Unsupported> dropped;
  const CallBudget call(&Access::of(budget));
  guarded([&] {
    starframe::Ontology& ontology = implementation_->ontology;
    const std::vector<Refusal> refusals = starframe::dropUnsupported(ontology, Access::of(budget));
    dropped = Presenter(ontology).unsupported(refusals, false);
  });
  return dropped;
}

std::vector<Unsupported> Ontology::restrictToEl(const Budget& budget) {
  std::vector<Unsupported> dropped;
  const CallBudget call(&Access::of(budget));
  guarded([&] {
    starframe::Ontology& ontology = implementation_->ontology;
    const std::vector<Refusal> refusals = starframe::restrictToEl(ontology, Access::of(budget));
    dropped = Presenter(ontology).unsupported(refusals, false);
  });
  return dropped;
}

std::vector<std::string> Ontology::sources() const {
  return {implementation_->ontology.sources.begin(), implementation_->ontology.sources.end()};
}

Summary Ontology::summary(const Budget& budget) const { return summarise(*this, false, budget); }
Summary Ontology::finiteSummary(const Budget& budget) const { return summarise(*this, true, budget); }

void Ontology::write(std::ostream& out) const {
  guarded([&] { writeFunctional(implementation_->ontology, out); });
}

void Ontology::write(std::ostream& out, const WriteOptions& options, const Budget& budget) const {
  // Both enumerations have the syntaxes in the same order.
  const auto syntax = static_cast<starframe::Syntax>(options.syntax);
  guarded([&] {
    writeOntology(implementation_->ontology, out,
                  {syntax, options.keepImports, implementation_->options.warn}, Access::of(budget));
  });
}

}  // namespace starframe::api
