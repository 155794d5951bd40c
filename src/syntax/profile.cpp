#include "syntax/profile.hpp"

#include <algorithm>
#include <array>

#include "syntax/term_tools.hpp"
#include "syntax/vocabulary.hpp"

namespace starframe {
namespace {

// A datatype outside these namespaces is the ontology's own.
bool isElDatatype(std::string_view name) {
  const auto isAmong = [&](std::string_view space, std::initializer_list<std::string_view> locals) {
    return !name.starts_with(space) || std::ranges::find(locals, name.substr(space.size())) != locals.end();
  };
  return isAmong(iri::kRdf, {"PlainLiteral", "XMLLiteral", "langString"}) &&
         isAmong(iri::kRdfs, {"Literal"}) && isAmong(iri::kOwl, {"real", "rational"}) &&
         isAmong(iri::kXsd,
                 {"decimal", "integer", "nonNegativeInteger", "string", "normalizedString", "token", "Name",
                  "NCName", "NMTOKEN", "hexBinary", "base64Binary", "anyURI", "dateTime", "dateTimeStamp"});
}

// Looks at the term itself, and not at its arguments. `chain` is the one that the axiom may have.
std::string nonElConstruct(const Terms& terms, Term term, Term chain) {
  const Kind kind = terms.kind(term);
  // clang-format off
  constexpr std::array kAllowed{
      Kind::Class, Kind::ObjectProperty, Kind::DataProperty, Kind::NamedIndividual, Kind::Literal,
      Kind::LanguageTag, Kind::DataIntersectionOf, Kind::ObjectIntersectionOf, Kind::ObjectSomeValuesFrom,
      Kind::ObjectHasValue, Kind::ObjectHasSelf, Kind::DataSomeValuesFrom, Kind::DataHasValue,
      Kind::SubClassOf, Kind::EquivalentClasses, Kind::DisjointClasses, Kind::SubObjectPropertyOf,
      Kind::EquivalentObjectProperties, Kind::ObjectPropertyDomain, Kind::ObjectPropertyRange,
      Kind::ReflexiveObjectProperty, Kind::TransitiveObjectProperty, Kind::SubDataPropertyOf,
      Kind::EquivalentDataProperties, Kind::DataPropertyDomain, Kind::DataPropertyRange,
      Kind::FunctionalDataProperty, Kind::DatatypeDefinition, Kind::HasKey, Kind::SameIndividual,
      Kind::DifferentIndividuals, Kind::ClassAssertion, Kind::ObjectPropertyAssertion,
      Kind::NegativeObjectPropertyAssertion, Kind::DataPropertyAssertion, Kind::NegativeDataPropertyAssertion};
  // clang-format on
  if (std::ranges::find(kAllowed, kind) != kAllowed.end()) return {};
  switch (kind) {
    case Kind::Datatype:
      return isElDatatype(terms.text(term)) ? "" : "the datatype <" + std::string(terms.text(term)) + '>';
    case Kind::ObjectOneOf:
    case Kind::DataOneOf: {
      const std::span<const Term> members = terms.arguments(term);
      const bool single = std::ranges::adjacent_find(members, std::not_equal_to()) == members.end();
      return single ? "" : std::string(keyword(kind)) + " with several members";
    }
    case Kind::ObjectPropertyChain:
      return term == chain ? "" : "a path in place of a property";
    case Kind::AnonymousIndividual:
      return "an anonymous individual";
    case Kind::AnnotationAssertion:
      return "a starframe annotation";
    case Kind::Unsupported:
      return "an axiom that could not be read";
    default:
      return std::string(keyword(kind));
  }
}

}  // namespace

std::string whyNotInEl(const Terms& terms, Term axiom) {
  if (!hasMeaning(terms, axiom)) return {};
  const bool mayHaveChain = terms.kind(axiom) == Kind::SubObjectPropertyOf &&
                            terms.kind(terms.argument(axiom, 1)) == Kind::ObjectProperty;
  for (const Term part : subterms(terms, {&axiom, 1})) {
    std::string construct = nonElConstruct(terms, part, mayHaveChain ? terms.argument(axiom, 0) : Term());
    if (!construct.empty()) return construct;
  }
  return {};
}

}  // namespace starframe
