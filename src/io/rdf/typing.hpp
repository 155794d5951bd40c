// Says of each node whether it is a data range, and what kind of property it is. RDF uses the same triples
// for classes and datatypes, and for all three kinds of property.
#pragma once

#include <map>

#include "io/rdf/graph.hpp"

namespace starframe::io::rdf {

// What `x rdf:type type` declares x to be.
std::optional<Kind> declaredKind(Node type);
// The axiom on an object property that `x rdf:type type` states.
std::optional<Kind> characteristic(Node type);

// The document's own declarations count first, then those of the other documents. An undeclared property
// gets the kind that its use shows, with a warning.
class Typing {
 public:
  Typing(Document& document, Graph& graph);

  bool isDataRange(Node node);
  // `kind` is one of the three kinds of property. A property that is punned is of several.
  bool is(Node property, Kind kind) { return (propertyKinds(property) & bit(kind)) != 0; }
  // The first of object, data and annotation property that all are.
  std::optional<Kind> commonKind(std::span<const Node> properties);

 private:
  using Kinds = std::uint8_t;
  static constexpr Kinds bit(Kind kind) { return static_cast<Kinds>(1U << static_cast<unsigned>(kind)); }
  struct Info {
    Kinds kinds = 0;
    bool lookedUp = false;  // in the other documents, as a property
    std::optional<bool> dataRange;
  };
  // What the triples say about an undeclared property.
  struct Usage {
    Location location;
    std::optional<Kind> shown;  // by an axiom or a restriction
    bool inAxiom = false;
    bool hasLiteral = false;
    bool describesSchema = false;
    std::vector<Node> peers;  // of the same kind
  };

  Kinds propertyKinds(Node node);
  bool isSchemaNode(Node node);
  Usage* usageOf(Node property, Location location);
  void observe(const Triple& triple);
  void observeAxiom(Node property, std::optional<Kind> shown, Location location);
  void observePeers(const std::vector<Node>& properties, Location location);
  void inferKinds();

  Document& document_;
  Graph& graph_;
  std::vector<Info> nodes_;
  std::map<Node, Usage> undeclared_;
};

}  // namespace starframe::io::rdf
