#include "io/operands.hpp"

#include <unordered_set>

#include "syntax/print.hpp"
#include "syntax/term_tools.hpp"
#include "syntax/vocabulary.hpp"

namespace starframe::io {
namespace {

// Gives one term for all that OWL 2 calls structurally equivalent.
class StructuralForms {
 public:
  explicit StructuralForms(Terms& terms) : terms_(terms) {}

  Term of(Term term) {
    if (terms_.kind(term) <= Kind::Literal) return term;
    if (const auto known = forms_.find(term); known != forms_.end()) return known->second;
    const Kind kind = terms_.kind(term);
    std::vector<Term> arguments;
    for (const Term argument : terms_.arguments(term)) arguments.push_back(of(argument));
    if (const std::optional<std::size_t> start = startOfSet(kind)) {
      const auto set = std::span(arguments).subspan(*start);
      std::ranges::sort(set);
      arguments.resize(arguments.size() - std::ranges::unique(set).size());
    } else if (kind == Kind::DatatypeRestriction) {
      sortFacets(arguments);
    } else if (arguments.size() == 3 && terms_.kind(arguments[0]) == Kind::Number &&
               isEverything(arguments[2])) {
      arguments.pop_back();
    }
    return forms_[term] = terms_.make(kind, terms_.text(term), arguments);
  }

 private:
  bool isEverything(Term filler) const {
    return terms_.is(filler, Kind::Class, iri::kThing) || terms_.is(filler, Kind::Datatype, iri::kLiteral);
  }

  static void sortFacets(std::vector<Term>& arguments) {
    std::vector<std::pair<Term, Term>> facets;
    for (std::size_t i = 1; i + 1 < arguments.size(); i += 2)
      facets.emplace_back(arguments[i], arguments[i + 1]);
    sortUnique(facets);
    arguments.resize(1);
    for (const auto& [facet, value] : facets) arguments.insert(arguments.end(), {facet, value});
  }

  Terms& terms_;
  std::unordered_map<Term, Term> forms_;
};

}  // namespace

void orderKey(const Terms& terms, std::vector<Term>& arguments) {
  std::ranges::stable_partition(arguments, [&](Term term) { return terms.kind(term) != Kind::DataProperty; });
}

std::optional<Term> emptyJunction(Terms& terms, Kind kind) {
  if (kind == Kind::ObjectIntersectionOf) return thing(terms);
  if (kind == Kind::ObjectUnionOf || kind == Kind::ObjectOneOf) return nothing(terms);
  if (kind != Kind::DataIntersectionOf && kind != Kind::DataUnionOf && kind != Kind::DataOneOf)
    return std::nullopt;
  const Term everything = terms.leaf(Kind::Datatype, iri::kLiteral);
  return kind == Kind::DataIntersectionOf ? everything : terms.make(Kind::DataComplementOf, {everything});
}

std::optional<std::size_t> startOfSet(Kind kind) {
  using enum Kind;
  switch (kind) {
    case ObjectPropertyUnionOf:
    case DataIntersectionOf:
    case DataUnionOf:
    case DataOneOf:
    case ObjectIntersectionOf:
    case ObjectUnionOf:
    case ObjectOneOf:
    case Body:
    case Head:
    case EquivalentClasses:
    case DisjointClasses:
    case EquivalentObjectProperties:
    case DisjointObjectProperties:
    case InverseObjectProperties:
    case EquivalentDataProperties:
    case DisjointDataProperties:
    case SameIndividual:
    case DifferentIndividuals:
      return 0;
    case DisjointUnion:
    case HasKey:
      return 1;
    case Annotation:
      return 2;
    default:
      return std::nullopt;
  }
}

Term withDistinctOperands(Terms& terms, Term axiom) {
  const Kind kind = terms.kind(axiom);
  const bool pairwise = kind == Kind::DisjointClasses || kind == Kind::DisjointUnion ||
                        kind == Kind::DisjointObjectProperties || kind == Kind::DisjointDataProperties ||
                        kind == Kind::DifferentIndividuals;
  const std::size_t start = kind == Kind::DisjointUnion ? 1 : 0;
  const std::span<const Term> arguments = terms.arguments(axiom);
  if (!pairwise || arguments.size() <= start + 2) return axiom;
  StructuralForms forms(terms);
  std::unordered_set<Term> seen;
  std::vector<Term> kept;
  for (const Term argument : arguments) {
    const bool isNew = kept.size() < start || seen.insert(forms.of(argument)).second;
    if (isNew) kept.push_back(argument);
  }
  return seen.size() < 2 ? axiom : terms.make(kind, kept);
}

std::optional<Term> shortForm(Document& document, Kind kind, std::span<const Term> operands,
                              Location location) {
  Terms& terms = document.terms;
  if (kind == Kind::DisjointUnion && operands.size() == 2)
    return terms.make(Kind::EquivalentClasses, operands);
  if (startOfSet(kind) != 0U && kind != Kind::ObjectPropertyChain) return std::nullopt;
  if (!isAxiom(kind) && operands.size() == 1) return operands[0];
  if (!isAxiom(kind) && operands.empty()) {
    const std::optional<Term> empty = emptyJunction(terms, kind);
    if (empty) {
      document.warn(location, std::string(keyword(kind)) + " has no operands, and is read as " +
                                  printTerm(terms, *empty, document.prefixes()));
    }
    return empty;
  }
  if (operands.size() != 1 || kind == Kind::InverseObjectProperties) return std::nullopt;
  document.warn(location, std::string(keyword(kind)) + " has only one operand, so it states nothing");
  return Term();
}

Term inverseFunctionalAsKey(Document& document, Term property, Location location) {
  document.warn(location, "the inverse-functional data property " +
                              printTerm(document.terms, property, document.prefixes()) +
                              " is read as a key, which applies to named individuals only");
  return document.terms.make(Kind::HasKey, {thing(document.terms), property});
}

}  // namespace starframe::io
