// From triples to axioms, after "OWL 2 Mapping to RDF Graphs", with the forms of OWL 1.
#pragma once

#include "io/rdf/expressions.hpp"

namespace starframe::io::rdf {

// Marks the triples of the arguments as used, and throws Unmappable.
class Axioms {
 public:
  Axioms(Document& document, Graph& graph, Typing& typing)
      : document_(document),
        terms_(document.terms),
        graph_(graph),
        typing_(typing),
        expressions_(document, graph, typing) {}

  // Nothing if the triple can only be a part of something else, and an invalid term if it states nothing.
  std::optional<Term> ofTriple(Node subject, Node predicate, Node object);

  // The same for a triple of a list, a container or a reification that is no part of an axiom. It is an
  // assertion if the ontology treats its word as a class or a property of its own.
  std::optional<Term> ofPlainRdf(const Triple& triple);

  // Whether a node of this type is an axiom: one on a list of members, a negative assertion or a rule.
  static bool isAxiomType(Node type) {
    return (type >= Node::Owl_AllDisjointClasses && type <= Node::Owl_NegativePropertyAssertion) ||
           type == Node::Swrl_Imp;
  }
  // An invalid term if it has too few members to state anything.
  Term ofNode(Node node, Node type);

 private:
  Term make(Kind kind, std::span<const Node> arguments);
  Term make(Kind kind, std::initializer_list<Node> arguments) { return make(kind, std::span(arguments)); }
  Term onProperties(std::span<const Node> properties, Kind object, Kind data,
                    std::optional<Kind> annotation = {});
  Term ofSubProperty(Node below, Node above);
  Term definition(Node name, Term expression, Sort sort);
  std::optional<Term> ofType(Node subject, Node type);
  std::optional<Term> ofAssertion(Node subject, Node predicate, Node object);
  Term ofDomainOrRange(Node property, bool range, Node target);
  Term ofList(Node subject, Node predicate, Node list);

  Document& document_;
  Terms& terms_;
  Graph& graph_;
  Typing& typing_;
  Expressions expressions_;
};

}  // namespace starframe::io::rdf
