// An RDF graph, indexed by subject, that knows which of its triples have been used.
#pragma once

#include "io/document.hpp"

namespace starframe::io::rdf {

inline constexpr std::string_view kSwrl = "http://www.w3.org/2003/11/swrl#";

// The vocabulary that the mapping to OWL looks at: namespace and local name.
// clang-format off
#define STARFRAME_RDF_WORDS(X)                                                                               \
  X(Rdf, type) X(Rdf, first) X(Rdf, rest) X(Rdf, nil) X(Rdf, List) X(Rdf, Property) X(Rdf, Statement)        \
  X(Rdf, subject) X(Rdf, predicate) X(Rdf, object) X(Rdf, Bag) X(Rdf, Seq) X(Rdf, Alt)                       \
  X(Rdfs, Class) X(Rdfs, Datatype) X(Rdfs, subClassOf) X(Rdfs, subPropertyOf) X(Rdfs, domain) X(Rdfs, range) \
  X(Rdfs, member)                                                                                            \
  X(Owl, Ontology) X(Owl, imports) X(Owl, versionIRI) X(Owl, Class) X(Owl, Restriction) X(Owl, DataRange)    \
  X(Owl, Thing) X(Owl, Nothing) X(Owl, ObjectProperty) X(Owl, DatatypeProperty) X(Owl, AnnotationProperty)   \
  X(Owl, OntologyProperty) X(Owl, NamedIndividual) X(Owl, DeprecatedClass) X(Owl, DeprecatedProperty)        \
  X(Owl, FunctionalProperty) X(Owl, InverseFunctionalProperty) X(Owl, ReflexiveProperty)                     \
  X(Owl, IrreflexiveProperty) X(Owl, SymmetricProperty) X(Owl, AsymmetricProperty)                           \
  X(Owl, TransitiveProperty) X(Owl, AllDisjointClasses) X(Owl, AllDisjointProperties) X(Owl, AllDifferent)   \
  X(Owl, NegativePropertyAssertion) X(Owl, Axiom) X(Owl, Annotation) X(Owl, annotatedSource)                 \
  X(Owl, annotatedProperty) X(Owl, annotatedTarget) X(Owl, members) X(Owl, distinctMembers)                  \
  X(Owl, sourceIndividual) X(Owl, assertionProperty) X(Owl, targetIndividual) X(Owl, targetValue)            \
  X(Owl, intersectionOf) X(Owl, unionOf) X(Owl, complementOf) X(Owl, oneOf) X(Owl, datatypeComplementOf)     \
  X(Owl, onDatatype) X(Owl, withRestrictions) X(Owl, onProperty) X(Owl, someValuesFrom)                      \
  X(Owl, allValuesFrom) X(Owl, hasValue) X(Owl, hasSelf) X(Owl, minCardinality) X(Owl, maxCardinality)       \
  X(Owl, cardinality) X(Owl, minQualifiedCardinality) X(Owl, maxQualifiedCardinality)                        \
  X(Owl, qualifiedCardinality) X(Owl, onClass) X(Owl, onDataRange) X(Owl, equivalentClass)                   \
  X(Owl, disjointWith) X(Owl, disjointUnionOf) X(Owl, propertyChainAxiom) X(Owl, equivalentProperty)         \
  X(Owl, propertyDisjointWith) X(Owl, inverseOf) X(Owl, hasKey) X(Owl, sameAs) X(Owl, differentFrom)         \
  X(Owl, propertyChain)                                                                                      \
  X(Swrl, Imp) X(Swrl, Variable) X(Swrl, AtomList) X(Swrl, body) X(Swrl, head) X(Swrl, classPredicate)       \
  X(Swrl, dataRange) X(Swrl, propertyPredicate) X(Swrl, builtin) X(Swrl, argument1) X(Swrl, argument2)       \
  X(Swrl, arguments) X(Swrl, Builtin) X(Swrl, ClassAtom) X(Swrl, DataRangeAtom)                              \
  X(Swrl, IndividualPropertyAtom) X(Swrl, DatavaluedPropertyAtom) X(Swrl, BuiltinAtom)                       \
  X(Swrl, SameIndividualAtom) X(Swrl, DifferentIndividualsAtom)
// clang-format on

// An IRI, a blank node or a literal. Beyond the named values lie the other nodes of a graph.
enum class Node : std::uint32_t {
#define STARFRAME_RDF_ENUMERATOR(space, name) space##_##name,
  STARFRAME_RDF_WORDS(STARFRAME_RDF_ENUMERATOR)
#undef STARFRAME_RDF_ENUMERATOR
      FirstOther
};
constexpr std::size_t indexOf(Node node) { return static_cast<std::size_t>(node); }

// Namespace and local name, in the order of Node.
std::span<const std::pair<std::string_view, std::string_view>> words();
// rdf:_1, rdf:_2, …
bool isContainerMembership(std::string_view name);

struct Triple {
  Node subject;
  Node predicate;
  Node object;
  Location location;
  bool used = false;
};

// Thrown where triples do not form what their place asks for.
struct Unmappable {
  std::string reason;
  bool withoutLogic = false;  // what they were to form has no logical content, and may be left out
};

class Graph {
 public:
  explicit Graph(Document& document);

  Node iri(std::string_view text) { return intern(Shape::Iri, text); }
  Node blank(std::string_view label) { return intern(Shape::Blank, label); }
  Node freshBlank() { return addNode({Shape::Blank}); }
  Node literal(Term term);
  void add(Node subject, Node predicate, Node object, Location location);
  // Call once, after the last add. Drops repeated triples.
  void index();

  std::size_t nodeCount() const { return nodes_.size(); }
  bool isIri(Node node) const { return nodes_[indexOf(node)].shape == Shape::Iri; }
  bool isBlank(Node node) const { return nodes_[indexOf(node)].shape == Shape::Blank; }
  bool isLiteral(Node node) const { return nodes_[indexOf(node)].shape == Shape::Literal; }
  // In the namespace of RDF, RDFS, OWL or SWRL, but not rdf:value, which is a property like any other.
  bool isReserved(Node node) const;
  // A word of lists, containers or RDF's own reification.
  bool isPlainRdf(Node node) const;
  std::string_view text(Node node) const { return nodes_[indexOf(node)].text; }
  // An IRI as a leaf of this kind, a blank node as an anonymous individual, or a literal.
  Term term(Node node, Kind kind);
  std::string print(Node node) const;

  // In the order of the document.
  std::span<Triple> triples() { return triples_; }
  std::span<Triple* const> about(Node subject) const;
  std::span<Triple* const> about(Node subject, Node predicate) const;
  Triple* find(Node subject, Node predicate, Node object) const;
  std::optional<Node> peek(Node subject, Node predicate) const;
  // The members, as far as the list is well formed.
  std::vector<Node> peekList(Node head) const;

  // These mark what they read as used. `need` and `takeList` throw Unmappable.
  std::optional<Node> take(Node subject, Node predicate);
  Node need(Node subject, Node predicate);
  void takeTypes(Node subject, std::initializer_list<Node> types);
  std::vector<Node> takeList(Node head);

 private:
  enum class Shape : std::uint8_t { Iri, Blank, Literal };
  struct Entry {
    Shape shape;
    Term term;  // the last one made
    std::string_view text;
  };
  using Handle = Id<Entry>;

  Node addNode(Entry entry);
  Node intern(Shape shape, std::string_view text);
  std::string labelOf(Node blankNode) const;
  // The cells from `head` on, up to the first that has no rest or comes again.
  std::vector<Node> cellsOf(Node head) const;

  Document& document_;
  std::vector<Entry> nodes_;
  InternTable<Handle> table_;
  Arena<char> texts_;
  IdVector<Term, Handle> literals_;
  std::vector<Triple> triples_;
  std::vector<Triple*> bySubject_;  // and then by predicate and object
  std::vector<std::size_t> starts_;
};

// Rewrites the vocabulary of the drafts of OWL 1 and OWL 2 (once OWL 1.1). Call before Graph::index.
void rewriteDraftForms(Document& document, Graph& graph);

// Takes the first step of reading, and leaves the others in the document.
void mapToOwl(Document& document, std::shared_ptr<Graph> graph);

}  // namespace starframe::io::rdf
