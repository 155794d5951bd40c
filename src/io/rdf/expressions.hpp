// From nodes to the class expressions, data ranges and properties that they describe.
#pragma once

#include "io/rdf/typing.hpp"
#include "io/signature.hpp"

namespace starframe::io::rdf {

// Marks the triples that it reads as used, and throws Unmappable.
class Expressions {
 public:
  Expressions(Document& document, Graph& graph, Typing& typing)
      : document_(document), terms_(document.terms), graph_(graph), typing_(typing) {}

  Term read(Node node, Sort sort);
  std::vector<Term> readList(Node head, Sort sort);
  Sort sortOfRange(Node node) { return typing_.isDataRange(node) ? Sort::DataRange : Sort::ClassExpression; }

  static bool isConstructor(Node predicate) {
    return predicate >= Node::Owl_intersectionOf && predicate <= Node::Owl_onProperty &&
           predicate != Node::Owl_withRestrictions;
  }
  // A word that belongs to the description of a class or a data range.
  static bool isPart(Node predicate) {
    return predicate >= Node::Owl_intersectionOf && predicate <= Node::Owl_onDataRange;
  }
  // What `node constructor operand` describes, whether the node is blank or, as in OWL 1, a name.
  Term construct(Node node, Node constructor, Node operand, Sort sort);

 private:
  struct Built {
    Term term;  // invalid while it is being built, and after that has failed
    std::size_t size = 0;
    Unmappable fault{"an expression contains itself"};
  };

  Term named(Node node, Sort sort);
  Term shared(Node node, Sort sort);
  Term build(Node node, Sort sort);
  Term junction(Node constructor, Node list, Sort sort);
  Term datatypeRestriction(Node node, Node base);
  void addFacet(Triple& triple, std::vector<Term>& arguments);
  void checkWhole(Node node, Node constructor);
  Node constraintOf(Node node, Node property);
  bool isSpareMinimum(const Triple& triple) const;
  Term restriction(Node node, Node property);
  Term cardinality(Node node, Node property, Node constraint, Node number);
  bool isDataProperty(Node property, std::optional<Node> filler);
  [[noreturn]] void mismatch(Node node, Sort sort) const;

  Document& document_;
  Terms& terms_;
  Graph& graph_;
  Typing& typing_;
  std::unordered_map<Node, Built> built_;
  std::size_t depth_ = 0;
  std::size_t written_ = 0;  // the blank nodes passed, each as often as it would be written out
};

}  // namespace starframe::io::rdf
