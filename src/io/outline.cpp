#include "io/outline.hpp"

#include <array>
#include <compare>

#include "io/declarations.hpp"
#include "io/iri.hpp"
#include "io/named_paths.hpp"
#include "support/errors.hpp"
#include "support/text.hpp"
#include "syntax/print.hpp"
#include "syntax/term_tools.hpp"
#include "syntax/vocabulary.hpp"

namespace starframe::io {
namespace {

// The order of sections, as Protégé has it.
constexpr std::array kSubjectKinds{Kind::AnnotationProperty,  Kind::Datatype, Kind::ObjectProperty,
                                   Kind::DataProperty,        Kind::Class,    Kind::NamedIndividual,
                                   Kind::AnonymousIndividual, Kind::Iri};

std::strong_ordering compareTerms(const Terms& terms, Term a, Term b);

std::strong_ordering compareLists(const Terms& terms, std::span<const Term> a, std::span<const Term> b) {
  const auto [inA, inB] = std::ranges::mismatch(a, b);
  return inA == a.end() || inB == b.end() ? a.size() <=> b.size() : compareTerms(terms, *inA, *inB);
}

std::strong_ordering compareTerms(const Terms& terms, Term a, Term b) {
  if (a == b) return std::strong_ordering::equal;
  if (terms.kind(a) != terms.kind(b)) return terms.kind(a) <=> terms.kind(b);
  if (terms.text(a) != terms.text(b)) return terms.text(a) <=> terms.text(b);
  return compareLists(terms, terms.arguments(a), terms.arguments(b));
}

void sortAnnotations(Terms& terms, std::vector<Term>& annotations) {
  for (Term& annotation : annotations) {
    const std::span<const Term> arguments = terms.arguments(annotation);
    if (arguments.size() == 2) continue;
    std::vector<Term> nested(arguments.begin() + 2, arguments.end());
    sortAnnotations(terms, nested);
    nested.insert(nested.begin(), {arguments[0], arguments[1]});
    annotation = terms.make(Kind::Annotation, nested);
  }
  std::ranges::sort(annotations, [&](Term a, Term b) { return std::is_lt(compareTerms(terms, a, b)); });
  annotations.erase(std::ranges::unique(annotations).begin(), annotations.end());
}

Ontology withOwnTerms(Ontology ontology) {
  ontology.terms = std::make_shared<Terms>(*ontology.terms);
  return ontology;
}

bool isPortablePrefix(const Prefix& prefix) {
  const auto plain = [](char c) { return isLetter(c) || isDigit(c) || c == '_' || c == '-'; };
  return (prefix.name.empty() || isLetter(prefix.name.front())) && std::ranges::all_of(prefix.name, plain) &&
         !lowerCase(prefix.name).starts_with("xml") && hasScheme(prefix.iri) && isPrintableIri(prefix.iri);
}

}  // namespace

Outline::Outline(const Ontology& whole, const WriteOptions& options, const Budget& writingBudget)
    : ontology(withOwnTerms(whole)),
      terms(*ontology.terms),
      budget(writingBudget),
      warn(options.warn),
      syntax_(options.syntax) {
  choosePrefixes();
  if (options.keepImports) {
    std::erase_if(ontology.axioms, [&](const Axiom& axiom) { return isImported(whole, axiom); });
    sortUnique(ontology.imports);
  } else {
    ontology.imports.clear();
  }
  for (const Axiom& axiom : ontology.axioms) {
    if (terms.kind(axiom.term) == Kind::Unsupported)
      refuse(axiom, "it is outside OWL 2; to go on without it, use --ignore-unsupported");
  }
  if (syntax_ != Syntax::Functional && syntax_ != Syntax::OwlXml) namePaths(*this);
  for (const Term entity : undeclaredEntities(ontology, whole))
    ontology.axioms.push_back({terms.make(Kind::Declaration, {entity}), {}, {}});
  used_ = IdVector<Term, char>(terms.size());
  for (const Term entity : entitiesUsed(ontology)) used_[entity] = 1;
  for (const Term entity : options.keepImports ? entitiesUsed(whole) : std::vector<Term>()) used_[entity] = 1;
  for (const Term term : IdRange<Term>(used_.size())) {
    if (used_[term] != 0 && terms.kind(term) == Kind::DataProperty &&
        has(Kind::ObjectProperty, terms.text(term)))
      hasPunnedDataProperty_ = true;
  }
  arrange();
}

void Outline::choosePrefixes() {
  std::vector<Prefix>& prefixes = ontology.prefixes;
  for (const Prefix& standard : {Prefix{"owl", std::string(iri::kOwl)},
                                 {"rdf", std::string(iri::kRdf)},
                                 {"rdfs", std::string(iri::kRdfs)},
                                 {"xsd", std::string(iri::kXsd)}}) {
    std::erase_if(prefixes, [&](const Prefix& prefix) {
      return prefix.name == standard.name || prefix.iri == standard.iri;
    });
    prefixes.push_back(standard);
  }
  std::erase_if(prefixes, [](const Prefix& prefix) { return !isPortablePrefix(prefix); });
  std::ranges::sort(prefixes, [](const Prefix& a, const Prefix& b) {
    return a.iri.size() != b.iri.size() ? a.iri.size() > b.iri.size() : a.name < b.name;
  });
}

std::vector<Prefix> Outline::prefixesByName() const {
  std::vector<Prefix> prefixes = ontology.prefixes;
  std::ranges::sort(prefixes, {}, &Prefix::name);
  return prefixes;
}

bool Outline::has(Kind kind, std::string_view name) const {
  const Term entity = terms.findLeaf(kind, name);
  return entity.valid() && entity.index() < used_.size() && used_[entity] != 0;
}

// The entity that a reader would look under. An axiom on more than two peers is a general one.
Term Outline::subjectOf(Term axiom) const {
  const std::span<const Term> arguments = terms.arguments(axiom);
  const auto named = [&](Term term) { return terms.kind(term) <= Kind::AnonymousIndividual ? term : Term(); };
  using enum Kind;
  switch (terms.kind(axiom)) {
    case AnnotationAssertion:
      for (const Kind kind : kSubjectKinds) {
        if (terms.kind(arguments[1]) == Iri && has(kind, terms.text(arguments[1])))
          return terms.findLeaf(kind, terms.text(arguments[1]));
      }
      return arguments[1];
    case EquivalentClasses:
    case DisjointClasses:
    case EquivalentObjectProperties:
    case DisjointObjectProperties:
    case InverseObjectProperties:
    case EquivalentDataProperties:
    case DisjointDataProperties:
    case SameIndividual:
    case DifferentIndividuals:
      if (arguments.size() != 2) return {};
      return named(arguments[0]).valid() ? arguments[0] : named(arguments[1]);
    case SubObjectPropertyOf:
      return named(arguments[0]).valid() ? arguments[0] : named(arguments[1]);
    case ClassAssertion:
    case ObjectPropertyAssertion:
    case NegativeObjectPropertyAssertion:
    case DataPropertyAssertion:
    case NegativeDataPropertyAssertion:
      return arguments[1];
    default:
      return named(arguments[0]);
  }
}

void Outline::arrange() {
  struct Placed {
    std::size_t rank;
    Term subject;
    Axiom axiom;
  };
  sortAnnotations(terms, ontology.annotations);
  std::vector<Placed> placed;
  placed.reserve(ontology.axioms.size());
  for (Axiom& axiom : ontology.axioms) {
    budget.check();
    sortAnnotations(terms, axiom.annotations);
    const Term subject = subjectOf(axiom.term);
    const auto* rank =
        subject.valid() ? std::ranges::find(kSubjectKinds, terms.kind(subject)) : kSubjectKinds.end();
    placed.push_back({static_cast<std::size_t>(rank - kSubjectKinds.begin()), subject, std::move(axiom)});
  }
  std::ranges::sort(placed, [&](const Placed& a, const Placed& b) {
    budget.check();
    if (a.rank != b.rank) return a.rank < b.rank;
    if (a.subject != b.subject) return terms.text(a.subject) < terms.text(b.subject);
    if (a.axiom.term != b.axiom.term) return std::is_lt(compareTerms(terms, a.axiom.term, b.axiom.term));
    return std::is_lt(compareLists(terms, a.axiom.annotations, b.axiom.annotations));
  });
  std::vector<Axiom>& axioms = ontology.axioms;
  axioms.clear();  // it keeps its capacity, so the spans below stay valid
  for (auto& [rank, subject, axiom] : placed) {
    if (!axioms.empty() && axioms.back().term == axiom.term && axioms.back().annotations == axiom.annotations)
      continue;
    axioms.push_back(std::move(axiom));
    if (sections.empty() || !subject.valid() || sections.back().subject != subject)
      sections.push_back({subject, {&axioms.back(), std::size_t{0}}});
    std::span<const Axiom>& section = sections.back().axioms;
    section = {section.data(), section.size() + 1};
  }
}

std::string_view Outline::syntaxName() const {
  constexpr std::array kNames{"functional syntax", "RDF/XML", "Turtle",    "OWL/XML",
                              "Manchester syntax", "OBO",     "OBO Graphs"};
  return kNames[static_cast<std::size_t>(syntax_)];
}

void Outline::refuse(const Axiom& axiom, const std::string& reason) const {
  const std::string place = printLocation(ontology, axiom.location);
  throw InputError((place.empty() ? "" : place + ": ") + "this cannot be written in " +
                   std::string(syntaxName()) + ": " + reason + "\n  " + quote(ontology, axiom));
}

void checkPropertiesAreDistinct(const Outline& outline, Term axiom) {
  if (!outline.hasPunnedDataProperty()) return;
  const Terms& terms = outline.terms;
  for (const Term term : subterms(terms, {&axiom, 1})) {
    const std::span<const Term> arguments = terms.arguments(term);
    const Kind last = arguments.empty() ? Kind::Literal : terms.kind(arguments.back());
    const bool shown = last == Kind::Literal || last == Kind::Datatype ||
                       terms.kind(term) == Kind::Declaration ||
                       (last >= Kind::DataIntersectionOf && last <= Kind::DatatypeRestriction);
    for (const Term argument : arguments) {
      if (!shown && terms.kind(argument) == Kind::DataProperty &&
          outline.has(Kind::ObjectProperty, terms.text(argument)))
        throw Unwritable{printTerm(terms, argument, outline.ontology.prefixes) +
                         " is both a data and an object property"};
    }
  }
}

bool isForeign(const Terms& terms, Term axiom) {
  if (terms.kind(axiom) != Kind::AnnotationAssertion) return false;
  const std::span<const Term> parts = terms.arguments(terms.argument(axiom, 2));
  return parts.size() == 2 && terms.text(parts[1]) != "en" && !terms.text(parts[1]).starts_with("en-");
}

// FNV-1a.
std::string fingerprint(std::string_view text) {
  std::uint64_t hash = 0xCBF29CE484222325U;
  for (const char c : text) hash = (hash ^ static_cast<unsigned char>(c)) * 0x100000001B3U;
  std::string digits;
  for (unsigned shift = 0; shift < 64; shift += 8)
    appendHex(digits, static_cast<unsigned char>(hash >> shift));
  return digits;
}

}  // namespace starframe::io
