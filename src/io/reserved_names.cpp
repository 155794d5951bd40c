#include "io/reserved_names.hpp"

#include <array>
#include <vector>

#include "io/rdf/graph.hpp"
#include "support/spelling.hpp"
#include "syntax/print.hpp"
#include "syntax/vocabulary.hpp"

namespace starframe::io {
namespace {

struct ReservedName {
  std::string iri;
  bool logical;
};

// Declarations, the header and annotations are the words that state nothing logical.
bool statesLogic(rdf::Node word) {
  using enum rdf::Node;
  constexpr std::array kDeclaring{Rdf_List,
                                  Rdf_Property,
                                  Rdfs_Class,
                                  Rdfs_Datatype,
                                  Owl_Ontology,
                                  Owl_versionIRI,
                                  Owl_Class,
                                  Owl_Restriction,
                                  Owl_DataRange,
                                  Owl_Thing,
                                  Owl_ObjectProperty,
                                  Owl_DatatypeProperty,
                                  Owl_AnnotationProperty,
                                  Owl_OntologyProperty,
                                  Owl_NamedIndividual,
                                  Owl_DeprecatedClass,
                                  Owl_DeprecatedProperty};
  return std::ranges::find(kDeclaring, word) == kDeclaring.end() &&
         (word < Rdf_Statement || word > Rdf_Alt) && (word < Owl_Axiom || word > Owl_annotatedTarget);
}

const std::vector<ReservedName>& reservedNames() {
  static const std::vector<ReservedName> names = [] {
    std::vector<ReservedName> list;
    for (const auto& [space, local] : rdf::words())
      list.push_back({std::string(space).append(local), statesLogic(static_cast<rdf::Node>(list.size()))});
    const auto define = [&](std::string_view space, bool logical, std::initializer_list<const char*> locals) {
      for (const char* local : locals) list.push_back({std::string(space) + local, logical});
    };
    define(iri::kOwl, true,
           {"onProperties", "topObjectProperty", "bottomObjectProperty", "topDataProperty",
            "bottomDataProperty"});
    define(iri::kOwl, false,
           {"real", "rational", "deprecated", "versionInfo", "priorVersion", "backwardCompatibleWith",
            "incompatibleWith"});
    define(iri::kRdf, false,
           {"value", "PlainLiteral", "XMLLiteral", "langString", "langRange", "HTML", "JSON"});
    define(iri::kRdfs, false,
           {"label", "comment", "seeAlso", "isDefinedBy", "Literal", "Resource", "Container",
            "ContainerMembershipProperty"});
    define(iri::kXsd, false,
           {"string",
            "boolean",
            "decimal",
            "integer",
            "int",
            "long",
            "short",
            "byte",
            "float",
            "double",
            "date",
            "time",
            "dateTime",
            "dateTimeStamp",
            "duration",
            "gYear",
            "anyURI",
            "nonNegativeInteger",
            "positiveInteger",
            "nonPositiveInteger",
            "negativeInteger",
            "unsignedInt",
            "unsignedLong",
            "hexBinary",
            "base64Binary",
            "normalizedString",
            "token",
            "language",
            "minInclusive",
            "maxInclusive",
            "minExclusive",
            "maxExclusive",
            "length",
            "minLength",
            "maxLength",
            "pattern"});
    return list;
  }();
  return names;
}

// By local name alone, since a right name in a wrong namespace is as common as a slip of the finger.
const ReservedName* nearestName(std::string_view name) {
  const std::string local = lowerCase(lastSegment(name));
  const ReservedName* nearest = nullptr;
  std::size_t fewest = local.size() < 7 ? 2 : 3;
  for (const ReservedName& known : reservedNames()) {
    const std::string other = lowerCase(lastSegment(known.iri));
    if (local.size() >= other.size() + fewest || other.size() >= local.size() + fewest) continue;
    const std::size_t errors = typingErrors(local, other);
    if (errors >= fewest) continue;
    fewest = errors;
    nearest = &known;
  }
  return nearest;
}

}  // namespace

bool inReservedNamespace(std::string_view name) {
  return name.starts_with(iri::kOwl) || name.starts_with(iri::kRdf) || name.starts_with(iri::kRdfs) ||
         name.starts_with(rdf::kSwrl);
}

bool isMadeUp(std::string_view name) {
  return inReservedNamespace(name) && !rdf::isContainerMembership(name) &&
         std::ranges::find(reservedNames(), name, &ReservedName::iri) == reservedNames().end();
}

bool looksLogical(std::string_view name) {
  if (const ReservedName* nearest = nearestName(name)) return nearest->logical;
  const std::string local = lowerCase(lastSegment(name));
  if (local.ends_with("includes"))
    return false;  // schema.org's domainIncludes and rangeIncludes bind nothing
  constexpr std::array kStems{"subclass",  "superclass", "subprop",  "superprop",  "equiv",
                              "disjoint",  "inverse",    "same",     "differ",     "distinct",
                              "domain",    "range",      "union",    "intersect",  "complement",
                              "import",    "instance",   "chain",    "cardinal",   "valuesfrom",
                              "transitiv", "symmetr",    "reflexiv", "functional", "assertion"};
  return local == "isa" || local == "a" ||
         std::ranges::any_of(kStems, [&](const char* stem) { return local.find(stem) != std::string::npos; });
}

std::string didYouMean(std::string_view name, std::span<const Prefix> prefixes) {
  const ReservedName* nearest = nearestName(name);
  if (nearest == nullptr || nearest->iri == name) return {};
  return "; did you mean " + printIri(nearest->iri, prefixes) + '?';
}

std::string_view lastSegment(std::string_view name) { return name.substr(name.find_last_of("#/:") + 1); }

}  // namespace starframe::io
