// Says of each node whether it is a data range, and what kind of property it is. RDF uses the same triples
// for classes and datatypes, and for all three kinds of property.
#pragma once

#include "io/evidence.hpp"
#include "io/rdf/graph.hpp"

namespace starframe::io::rdf {

// What `x rdf:type type` declares x to be.
std::optional<Kind> declaredKind(Node type);
// The axiom on an object property that `x rdf:type type` states.
std::optional<Kind> characteristic(Node type);

// The document's own declarations count first, then those of the other documents. An undeclared property
// gets the kind that the evidence of all documents shows.
class Typing {
 public:
  // Adds to the evidence. Ask about properties only after that has been decided.
  Typing(Document& document, Graph& graph, Evidence& evidence);

  bool isDataRange(Node node);
  // `kind` is one of the three kinds of property. A property that is punned is of several.
  bool is(Node property, Kind kind) { return (propertyKinds(property) & kindBit(kind)) != 0; }
  bool isOnlyAnnotation(Node property) {
    return propertyKinds(property) == kindBit(Kind::AnnotationProperty);
  }
  // The first of object, data and annotation property that all are.
  std::optional<Kind> commonKind(std::span<const Node> properties);
  // A property such as rdfs:otherLabel, which counts as an annotation property.
  bool isMadeUpAnnotation(Node property) const { return nodes_[indexOf(property)].madeUp; }
  bool isVariable(Node node) const;
  // The list of a chain that is written, as in drafts of OWL 2, on the left of rdfs:subPropertyOf.
  std::optional<Node> draftChain(Node node) const;

 private:
  using Usage = Evidence::Usage;
  using Sign = Evidence::Sign;
  struct Info {
    Kinds kinds = 0;
    bool lookedUp = false;  // in the other documents, as a property
    bool madeUp = false;
    Kinds usedAs = 0;  // a class or a datatype, in a place that takes only that
    std::optional<bool> dataRange;
    std::optional<bool> schema;
    Usage* usage = nullptr;
  };

  Kinds propertyKinds(Node node);
  bool isSchemaNode(Node node);
  Usage* usageOf(Node property, Location location);
  void observe(const Triple& triple);
  void observeRestriction(Node node, Node property, Location location);
  void observeAxiom(Node property, Location location, bool logical);
  void observeKind(Node property, Sign sign, Kind kind, Location location);
  void observePeers(const std::vector<Node>& properties, Location location, bool logical);
  void noteUse(const Triple& triple);
  void observeFiller(Node property, Sign sign, Node filler, Location location);

  Document& document_;
  Graph& graph_;
  Evidence& evidence_;
  std::vector<Info> nodes_;
};

}  // namespace starframe::io::rdf
