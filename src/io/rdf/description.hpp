// RDF as both of its syntaxes write it: trees of nodes, in which a blank node that is used once is nested.
#pragma once

#include <functional>

#include "io/outline.hpp"
#include "io/rdf/graph.hpp"

namespace starframe::io::rdf {

struct Description {
  enum class Shape : std::uint8_t { Iri, Literal, Blank, List };
  struct Property;

  Shape shape = Shape::Blank;
  std::string_view iri;
  Term literal;
  std::string label;  // of a blank node that is named elsewhere too; it then has no properties where nested
  std::vector<Property> properties;
  std::vector<Description> members;  // of a list

  static Description of(std::string_view name);
  static Description of(Node word);
  static Description list(std::vector<Description> items);
  static std::string_view iriOf(Node word);

  void add(std::string_view predicate, Description object);
  void add(Node predicate, Description object);
  // A list as its first cell, whose rest is still a list.
  Description firstCell() &&;
};

struct Description::Property {
  std::string_view predicate;
  Description object;
};

// The description of a name, a literal, an expression or an atom. Throws Unwritable.
Description describeTerm(const Outline& outline, Term term);

// Hands over the header and then the axioms, after "OWL 2 Mapping to RDF Graphs". `write` may throw
// Unwritable.
void describeOntology(const Outline& outline, const std::function<void(const Description&)>& write);

}  // namespace starframe::io::rdf
