// Ontologies of 2003 to 2009 were saved with the vocabulary of drafts. Most of its words are other names for
// those of OWL 2, so triples are rewritten before they are mapped. The rest is read where its successor is:
// chains in axioms.cpp, and qualified cardinalities and facets in expressions.cpp.

#include <array>
#include <unordered_set>

#include "io/rdf/graph.hpp"
#include "syntax/vocabulary.hpp"

namespace starframe::io::rdf {
namespace {

constexpr std::array<std::string_view, 3> kDraftSpaces{iri::kOwl, "http://www.w3.org/2006/12/owl11#",
                                                       "http://www.w3.org/2006/12/owl2#"};

const TextMap<Node>& renamedWords() {
  using enum Node;
  static const TextMap<Node> renamed{{"sameClassAs", Owl_equivalentClass},
                                     {"samePropertyAs", Owl_equivalentProperty},
                                     {"sameIndividualAs", Owl_sameAs},
                                     {"differentIndividualFrom", Owl_differentFrom},
                                     {"disjointObjectProperties", Owl_propertyDisjointWith},
                                     {"disjointDataProperties", Owl_propertyDisjointWith},
                                     {"equivalentObjectProperty", Owl_equivalentProperty},
                                     {"equivalentDataProperty", Owl_equivalentProperty},
                                     {"subObjectPropertyOf", Rdfs_subPropertyOf},
                                     {"subDataPropertyOf", Rdfs_subPropertyOf},
                                     {"objectPropertyDomain", Rdfs_domain},
                                     {"dataPropertyDomain", Rdfs_domain},
                                     {"objectPropertyRange", Rdfs_range},
                                     {"dataPropertyRange", Rdfs_range},
                                     {"inverseObjectPropertyExpression", Owl_inverseOf},
                                     {"dataComplementOf", Owl_datatypeComplementOf},
                                     {"AntisymmetricProperty", Owl_AsymmetricProperty},
                                     {"FunctionalObjectProperty", Owl_FunctionalProperty},
                                     {"FunctionalDataProperty", Owl_FunctionalProperty},
                                     {"DataProperty", Owl_DatatypeProperty},
                                     {"Individual", Owl_NamedIndividual},
                                     {"Datatype", Rdfs_Datatype},
                                     {"ObjectRestriction", Owl_Restriction},
                                     {"DataRestriction", Owl_Restriction},
                                     {"SelfRestriction", Owl_Restriction},
                                     {"NegativeObjectPropertyAssertion", Owl_NegativePropertyAssertion},
                                     {"NegativeDataPropertyAssertion", Owl_NegativePropertyAssertion},
                                     {"declaredAs", Rdf_type},
                                     {"subject", Rdf_subject},
                                     {"predicate", Rdf_predicate},
                                     {"object", Rdf_object}};
  return renamed;
}

bool isFacetName(std::string_view local) {
  constexpr std::array<std::string_view, 8> kFacets{"minInclusive", "maxInclusive", "minExclusive",
                                                    "maxExclusive", "length",       "minLength",
                                                    "maxLength",    "pattern"};
  return std::ranges::find(kFacets, local) != kFacets.end();
}

std::unordered_map<Node, Node> successorsOfDraftWords(Graph& graph) {
  std::unordered_map<Node, Node> successors;
  const std::size_t count = graph.nodeCount();
  for (std::size_t index = indexOf(Node::FirstOther); index < count; ++index) {
    const auto node = static_cast<Node>(index);
    const std::string_view name = graph.text(node);
    if (!graph.isIri(node) || !name.starts_with("http://www.w3.org/200")) continue;
    for (const std::string_view space : kDraftSpaces) {
      if (!name.starts_with(space)) continue;
      const std::string_view local = name.substr(space.size());
      const auto renamed = renamedWords().find(local);
      const Node successor =
          renamed != renamedWords().end()
              ? renamed->second
              : graph.iri(std::string(isFacetName(local) ? iri::kXsd : iri::kOwl).append(local));
      if (successor != node) successors.emplace(node, successor);
    }
  }
  return successors;
}

// The drafts used RDF's reification for annotated axioms and negative assertions.
Node successorOfReifier(const Graph& graph, const Triple& triple, Node type) {
  const bool axiom = type == Node::Owl_Axiom;
  if (triple.predicate == Node::Rdf_subject)
    return axiom ? Node::Owl_annotatedSource : Node::Owl_sourceIndividual;
  if (triple.predicate == Node::Rdf_predicate)
    return axiom ? Node::Owl_annotatedProperty : Node::Owl_assertionProperty;
  if (triple.predicate != Node::Rdf_object) return triple.predicate;
  if (axiom) return Node::Owl_annotatedTarget;
  return graph.isLiteral(triple.object) ? Node::Owl_targetValue : Node::Owl_targetIndividual;
}

}  // namespace

void rewriteDraftForms(Document& document, Graph& graph) {
  const std::unordered_map<Node, Node> successors = successorsOfDraftWords(graph);
  if (successors.empty()) return;
  const auto rename = [&](Node& node) {
    if (const auto found = successors.find(node); found != successors.end()) node = found->second;
  };
  std::vector<Triple> selfRestrictions;
  std::unordered_map<Node, Node> reifiers;
  std::unordered_set<Node> restrictions;
  for (Triple& triple : graph.triples()) {
    rename(triple.predicate);
    if (triple.predicate == Node::Owl_onProperty) restrictions.insert(triple.subject);
    if (triple.predicate != Node::Rdf_type && triple.predicate != Node::Rdf_predicate &&
        triple.predicate != Node::Owl_annotatedProperty) {
      continue;
    }
    if (successors.contains(triple.object) && graph.text(triple.object).ends_with("#SelfRestriction"))
      selfRestrictions.push_back(triple);
    rename(triple.object);
    if (triple.object == Node::Owl_Axiom || triple.object == Node::Owl_NegativePropertyAssertion)
      reifiers.emplace(triple.subject, triple.object);
  }
  for (Triple& triple : graph.triples()) {
    if (const auto reifier = reifiers.find(triple.subject); reifier != reifiers.end())
      triple.predicate = successorOfReifier(graph, triple, reifier->second);
    if (triple.predicate == Node::Owl_onDataRange && !restrictions.contains(triple.subject))
      triple.predicate = Node::Owl_onDatatype;
  }
  for (const Triple& type : selfRestrictions)
    graph.add(type.subject, Node::Owl_hasSelf, graph.literal(document.literal("true", iri::kBoolean)),
              type.location);
}

}  // namespace starframe::io::rdf
