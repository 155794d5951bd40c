// Accounts for every triple of a graph: it is part of the header, of an axiom or of an annotation, or it is
// left over.

#include <map>
#include <unordered_set>

#include "io/conventions.hpp"
#include "io/iri.hpp"
#include "io/rdf/leftovers.hpp"
#include "syntax/vocabulary.hpp"

namespace starframe::io::rdf {
namespace {

// The first ontology that no other one mentions.
std::optional<Node> readHeader(Document& document, Graph& graph) {
  std::vector<Node> ontologies;
  for (Triple& triple : graph.triples()) {
    if (triple.predicate == Node::Owl_imports && !graph.isBlank(triple.object)) {
      document.imports.push_back(
          {printableIri(std::string(trim(graph.text(triple.object)))), triple.location});
      triple.used = true;
    } else if (triple.predicate == Node::Rdf_type && triple.object == Node::Owl_Ontology) {
      ontologies.push_back(triple.subject);
    }
  }
  if (ontologies.empty()) return std::nullopt;
  std::unordered_set<Node> mentioned;
  for (const Node ontology : ontologies) {
    for (Triple* triple : graph.about(ontology)) {
      if (triple->object != ontology) mentioned.insert(triple->object);
      triple->used |= triple->predicate == Node::Owl_versionIRI;
    }
  }
  const auto own = std::ranges::find_if(ontologies, [&](Node node) { return !mentioned.contains(node); });
  const Node header = own == ontologies.end() ? ontologies.front() : *own;
  document.iri = graph.isIri(header) ? graph.text(header) : "";
  const std::optional<Node> version = graph.peek(header, Node::Owl_versionIRI);
  if (version && graph.isIri(*version)) document.versionIri = graph.text(*version);
  for (const Node ontology : ontologies) {
    if (ontology == header || !graph.isIri(ontology)) continue;
    document.otherOntologies.emplace_back(graph.text(ontology));
    for (const Triple* triple : graph.about(ontology, Node::Owl_versionIRI))
      document.otherOntologies.emplace_back(graph.text(triple->object));
  }
  return header;
}

class Mapping {
 public:
  Mapping(Document& document, Graph& graph, Evidence& evidence)
      : document_(document),
        graph_(graph),
        typing_(document, graph, evidence),
        axioms_(document, graph, typing_),
        leftovers_(document, graph, typing_, axioms_) {}

  void run(std::optional<Node> header) {
    document_.axioms.reserve(graph_.triples().size());
    forEachTriple([&](Triple& triple) {
      if (triple.predicate == Node::Rdf_type && triple.object == Node::Owl_Annotation)
        noteAnnotationNode(triple);
    });
    if (header) document_.annotations = annotationsOf(*header);
    forEachTriple([&](Triple& triple) {
      if (triple.predicate == Node::Rdf_type) readAxiomNode(triple);
    });
    forEachTriple([&](Triple& triple) {
      const std::optional<Term> axiom = axioms_.ofTriple(triple.subject, triple.predicate, triple.object);
      if (!axiom) return;
      triple.used = true;
      if (axiom->valid() && !annotated_.contains(*axiom)) document_.add(*axiom, triple.location);
    });
    leftovers_.finish();
    const auto place = [](const Axiom& axiom) {
      return std::pair(axiom.location.line, axiom.location.column);
    };
    if (!std::ranges::is_sorted(document_.axioms, {}, place))
      std::ranges::stable_sort(document_.axioms, {}, place);
  }

 private:
  template <class Visit>
  void forEachTriple(Visit visit) {
    for (Triple& triple : graph_.triples()) {
      if (triple.used) continue;
      document_.budget.check();
      try {
        visit(triple);
      } catch (const Unmappable& failure) {
        leftovers_.reject(triple, failure);
      }
    }
  }

  // A node that does not say what it annotates states nothing.
  Triple reified(Node node) {
    try {
      return {graph_.need(node, Node::Owl_annotatedSource), graph_.need(node, Node::Owl_annotatedProperty),
              graph_.need(node, Node::Owl_annotatedTarget)};
    } catch (const Unmappable& failure) {
      throw Unmappable{failure.reason, true};
    }
  }

  // If the axiom is also stated plainly, that triple decides whether it is refused.
  Term annotatedAxiom(const Triple& about) {
    if (graph_.isLiteral(about.subject) || !graph_.isIri(about.predicate))
      throw Unmappable{"what it annotates is no triple", true};
    try {
      return axioms_.ofTriple(about.subject, about.predicate, about.object).value_or(Term());
    } catch (const Unmappable& failure) {
      const auto statesIt = [&](const Triple* triple) {
        return triple->object == about.object ||
               (graph_.isBlank(triple->object) && graph_.isBlank(about.object));
      };
      throw Unmappable{failure.reason,
                       failure.withoutLogic ||
                           std::ranges::any_of(graph_.about(about.subject, about.predicate), statesIt)};
    }
  }

  void noteAnnotationNode(Triple& type) {
    const Triple about = reified(type.subject);
    type.used = true;
    if (const Triple* annotated = graph_.find(about.subject, about.predicate, about.object)) {
      annotationNodes_.emplace(annotated, type.subject);
    }
  }

  // A closure is stated by an assertion, so it is left for that.
  std::vector<Term> annotationsOf(Node node, std::size_t depth = 0) {
    std::vector<Term> annotations;
    for (Triple* triple : graph_.about(node)) {
      const std::string_view name = graph_.text(triple->predicate);
      if (triple->used || triple->predicate < Node::FirstOther ||
          (!typing_.is(triple->predicate, Kind::AnnotationProperty) && name != kRuleEnabled) ||
          name == iri::kTransitiveClosureOf || name == iri::kClosed || name == iri::kWellFounded) {
        continue;
      }
      triple->used = true;
      document_.checkDepth(depth, triple->location);
      std::vector<Term> nested;
      for (auto [at, end] = annotationNodes_.equal_range(triple); at != end; ++at) {
        std::ranges::copy(annotationsOf(at->second, depth + 1), std::back_inserter(nested));
      }
      annotations.push_back(document_.annotation(graph_.term(triple->predicate, Kind::AnnotationProperty),
                                                 graph_.term(triple->object, Kind::Iri), std::move(nested)));
    }
    return annotations;
  }

  // An annotated axiom is matched with its plain triple by its term, since writers copy the blank nodes.
  void readAxiomNode(Triple& type) {
    Term axiom;
    if (type.object == Node::Owl_Axiom) {
      axiom = annotatedAxiom(reified(type.subject));
      annotated_.insert(axiom);
    } else if (Axioms::isAxiomType(type.object)) {
      axiom = axioms_.ofNode(type.subject, type.object);
    } else {
      return;
    }
    type.used = true;
    std::vector<Term> annotations = annotationsOf(type.subject);
    if (!axiom.valid()) return;
    if (document_.terms.kind(axiom) == Kind::Unsupported) annotations.clear();
    document_.add(axiom, type.location, std::move(annotations));
  }

  Document& document_;
  Graph& graph_;
  Typing typing_;
  Axioms axioms_;
  Leftovers leftovers_;
  std::multimap<const Triple*, Node> annotationNodes_;
  std::unordered_set<Term> annotated_;
};

}  // namespace

void mapToOwl(Document& document, std::shared_ptr<Graph> graph) {
  std::string().swap(document.text);
  rewriteDraftForms(document, *graph);
  graph->index();
  const std::optional<Node> header = readHeader(document, *graph);
  for (const Triple& triple : graph->triples()) {
    if (triple.predicate != Node::Rdf_type || !graph->isIri(triple.subject)) continue;
    if (const std::optional<Kind> kind = declaredKind(triple.object)) graph->term(triple.subject, *kind);
  }
  document.survey = [&document, header, graph = std::move(graph)](Evidence& evidence) {
    document.finish = [header, graph, mapping = std::make_shared<Mapping>(document, *graph, evidence)] {
      mapping->run(header);
    };
  };
}

}  // namespace starframe::io::rdf
