#include "questions/query/certain.hpp"

#include <boost/pending/disjoint_sets.hpp>
#include <tuple>
#include <unordered_map>

#include "questions/query/fact_table.hpp"
#include "solve/derived_facts.hpp"
#include "syntax/term_tools.hpp"

namespace starframe {
namespace {

// Keeps of each closure and closed property what a first-order reasoner knows of it.
Ontology opened(Ontology ontology) {
  Terms& terms = *ontology.terms;
  std::vector<Term> further;
  for (Axiom& axiom : ontology.axioms) {
    if (isClosedAnnotation(terms, axiom.term)) {
      axiom.term = terms.make(Kind::Declaration, {closedProperty(terms, axiom.term)});
    } else if (isClosureAnnotation(terms, axiom.term)) {
      const auto [closure, base] = closureAndBase(terms, axiom.term);
      axiom.term = terms.make(Kind::SubObjectPropertyOf, {base, closure});
      further.push_back(terms.make(Kind::TransitiveObjectProperty, {closure}));
    }
  }
  for (const Term axiom : further) ontology.axioms.push_back({axiom, {}, {}});
  return ontology;
}

void addAssertedFacts(const Ontology& ontology, GroundFacts& ground) {
  const Terms& terms = *ontology.terms;
  std::unordered_map<Term, GroundNode> nodes(ground.individuals.begin(), ground.individuals.end());
  const auto nodeOf = [&](Term individual) {
    GroundNode& node = nodes[individual];
    if (node.valid()) return node;
    node = GroundNode(ground.nodes++);
    ground.individuals.emplace_back(individual, node);
    return node;
  };
  for (const Axiom& axiom : ontology.axioms) {
    const Kind kind = terms.kind(axiom.term);
    const auto parts = terms.arguments(axiom.term);
    if (kind == Kind::SameIndividual) {
      for (const Term other : parts.subspan(1))
        ground.equalities.emplace_back(nodeOf(parts[0]), nodeOf(other));
    } else if (kind == Kind::DataPropertyAssertion) {
      ground.values.push_back({parts[0], nodeOf(parts[1]), parts[2]});
    } else if (kind == Kind::ObjectPropertyAssertion) {
      GroundFacts::Edge edge{parts[0], nodeOf(parts[1]), nodeOf(parts[2])};
      while (terms.kind(edge.property) == Kind::ObjectInverseOf)
        edge = {terms.argument(edge.property, 0), edge.to, edge.from};
      if (terms.kind(edge.property) == Kind::ObjectProperty) ground.edges.push_back(edge);
    }
  }
  for (const Term individual : signature(ontology, Kind::NamedIndividual)) nodeOf(individual);
}

Frame frameOfFacts(const Terms& terms, const GroundFacts& ground) {
  boost::disjoint_sets_with_storage<> same(ground.nodes);
  for (const auto& [a, b] : ground.equalities) same.union_set(std::size_t{a.index()}, std::size_t{b.index()});
  Frame frame;
  std::vector<ElementId> elements(ground.nodes);
  const auto elementOf = [&](GroundNode node) {
    ElementId& element = elements[same.find_set(std::size_t{node.index()})];
    if (!element.valid()) element = frame.elements.add({.segment = Frame::kCore});
    return element;
  };
  for (const auto& [individual, node] : ground.individuals) {
    const ElementId element = elementOf(node);
    frame.elements[element].individuals.push_back(individual);
  }
  std::vector<std::tuple<ElementId, ElementId, Term>> edges;
  edges.reserve(ground.edges.size());
  for (const auto& [property, from, to] : ground.edges)
    edges.emplace_back(elementOf(from), elementOf(to), property);
  sortUnique(edges);
  for (const auto& [from, to, property] : edges) frame.links.push_back({from, to, {property}, {}});

  std::vector<std::tuple<ElementId, Term, Term>> values;
  values.reserve(ground.values.size());
  for (const auto& [property, node, literal] : ground.values)
    values.emplace_back(elementOf(node), property, literal);
  sortUnique(values);
  for (const auto& [element, property, literal] : values)
    frame.elements[element].data.push_back({{property}, literalTextOf(terms, literal)});
  if (frame.elements.empty()) frame.elements.add({.segment = Frame::kCore});
  return frame;
}

}  // namespace

Frame assertedFrame(const Ontology& ontology) {
  GroundFacts ground;
  addAssertedFacts(ontology, ground);
  return frameOfFacts(*ontology.terms, ground);
}

Ontology mentioning(const Ontology& ontology, std::span<const Term> paths) {
  Ontology extended = withAxioms(ontology, ontology.axioms);
  Terms& terms = *ontology.terms;
  for (const Term path : paths)
    extended.axioms.push_back({terms.make(Kind::ObjectPropertyDomain, {path, thing(terms)}), {}, {}});
  return extended;
}

CertainPart::CertainPart(PreparedOntology& prepared, std::span<const Term> paths, Ticks effort,
                         const Job& job)
    : opened_(opened(mentioning(prepared.ontology(), paths))), roles_(opened_) {
  GroundFacts ground = derivedFacts(prepared, effort, job);
  stop_ = ground.stop;
  addAssertedFacts(prepared.ontology(), ground);
  frame_ = frameOfFacts(*opened_.terms, ground);
}

}  // namespace starframe
