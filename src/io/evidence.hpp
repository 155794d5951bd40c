// What all the documents together show about the properties that none of them declares.
#pragma once

#include <array>
#include <deque>
#include <optional>
#include <set>

#include "io/load.hpp"
#include "support/text.hpp"

namespace starframe::io {

// A set of kinds of entity.
using Kinds = std::uint8_t;
constexpr Kinds kindBit(Kind kind) { return static_cast<Kinds>(1U << static_cast<unsigned>(kind)); }
inline constexpr std::array kPropertyKinds{Kind::ObjectProperty, Kind::DataProperty,
                                           Kind::AnnotationProperty};

// Evidence only accumulates, so the kinds that are chosen do not depend on the order of files or statements.
class Evidence {
 public:
  // What shows a kind, strongest first: a construct that takes only that kind, an axiom that relates the
  // property to a declared one, and its range.
  enum class Sign : std::uint8_t { Construct, Peer, Range };

  struct Usage {
    std::string iri;
    Location location;             // of the first use that deserves a warning, if any does
    std::array<Kinds, 3> shown{};  // by each sign
    bool inAxiom = false;
    bool logical = false;  // in an axiom that no annotation property can be in
    bool hasLiteral = false;
    bool describesSchema = false;
    bool plainRdf = false;      // such as rdf:first, which needs a kind only if it is in an axiom
    std::vector<Usage*> peers;  // of the same kind
    std::optional<Kind> kind;

    void show(Sign sign, Kind shownKind);
  };

  // Stays valid.
  Usage& usageOf(std::string_view property, Location location);
  // Makes the term of each property, so that it counts as declared, and warns once for each kind.
  void decide(Ontology& ontology, const LoadOptions& options);

  std::set<std::string, std::less<>> variables;  // of rules, as RDF declares them

 private:
  template <class Fits>
  void assign(Kind kind, Fits fits, std::vector<Usage*>& chosen);
  void spread(std::vector<Usage*> chosen);
  void warn(Kind kind, const Ontology& ontology, const LoadOptions& options) const;

  std::deque<Usage> usages_;
  TextMap<Usage*> index_;
};

}  // namespace starframe::io
