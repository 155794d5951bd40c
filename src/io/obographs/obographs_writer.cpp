// OBO Graphs JSON, as ROBOT writes it: one graph, with a node for each name. It has no place for the other
// axioms, which are reported.

#include <nlohmann/json.hpp>

#include "io/losses.hpp"
#include "io/obo/obo_annotations.hpp"
#include "syntax/term_tools.hpp"

namespace starframe::io {
namespace {

class GraphWriter {
 public:
  using Json = nlohmann::ordered_json;

  explicit GraphWriter(const Outline& outline) : outline_(outline), terms_(outline.terms), losses_(outline) {}

  std::string write() && {
    const Ontology& ontology = outline_.ontology;
    for (const Section& section : outline_.sections) {
      // Of several labels or definitions, an English or untagged one is the node's own.
      std::vector<Axiom> axioms(section.axioms.begin(), section.axioms.end());
      std::ranges::stable_partition(axioms,
                                    [&](const Axiom& axiom) { return !isForeign(terms_, axiom.term); });
      for (const Axiom& axiom : axioms) {
        outline_.budget.check();
        if (!add(axiom))
          losses_.note("cannot hold these axioms of the kind " +
                           std::string(keyword(terms_.kind(axiom.term))) + ", so they are left out",
                       axiom.term);
      }
    }
    for (const std::string& import : ontology.imports)
      losses_.note("has no imports, so these are left out", terms_.leaf(Kind::Iri, import));
    Json graph = Json::object();
    if (!ontology.iri.empty()) graph["id"] = ontology.iri;
    Json meta = metaOf(ontology.annotations, {});
    if (!ontology.versionIri.empty()) meta["version"] = ontology.versionIri;
    if (!meta.is_null()) graph["meta"] = std::move(meta);
    graph["nodes"] = Json::array();
    for (auto& [id, node] : nodes_) {
      Json& shown = graph["nodes"].emplace_back(Json{{"id", id}});
      for (const char* key : {"lbl", "type", "propertyType", "meta"}) {
        if (node.contains(key)) shown[key] = std::move(node[key]);
      }
    }
    for (auto& [id, entry] : properties_) lists_["domainRangeAxioms"].push_back(std::move(entry));
    graph["edges"] = Json::array();
    for (const char* key : {"edges", "equivalentNodesSets", "logicalDefinitionAxioms", "domainRangeAxioms",
                            "propertyChainAxioms"}) {
      if (lists_.contains(key)) graph[key] = std::move(lists_[key]);
    }
    losses_.report();
    Json document;
    document["graphs"].push_back(std::move(graph));
    return document.dump(2, ' ', false, Json::error_handler_t::replace) + '\n';
  }

 private:
  std::string textOf(Term term) const { return std::string(terms_.text(term)); }
  bool is(Term term, Kind kind) const { return terms_.kind(term) == kind; }
  bool allAre(std::span<const Term> parts, Kind kind) const {
    return std::ranges::all_of(parts, [&](Term part) { return is(part, kind); });
  }
  bool isSimple(Term restriction, Kind kind) const {
    return is(restriction, kind) && is(terms_.argument(restriction, 0), Kind::ObjectProperty) &&
           is(terms_.argument(restriction, 1), Kind::Class);
  }
  bool hasTag(Term property, std::string_view tag) const {
    return terms_.text(property) == obo::propertyOfTag(tag);
  }
  Json idsOf(std::span<const Term> parts) const {
    Json ids = Json::array();
    for (const Term part : parts) ids.push_back(textOf(part));
    return ids;
  }
  void noteAnnotations(std::span<const Term> annotations, Term axiom) {
    if (!annotations.empty())
      losses_.note("cannot hold some annotations of axioms, so these are left out", axiom);
  }
  std::string valueOf(Term value, Term axiom) {
    const bool truth =
        is(value, Kind::Literal) && terms_.text(terms_.argument(value, 0)).ends_with("#boolean");
    return (is(value, Kind::AnonymousIndividual) ? "_:" : "") +
           std::string(losses_.textOf(value, axiom, truth));
  }

  // Of an axiom or, without one, of the ontology.
  Json metaOf(std::span<const Term> annotations, Term axiom) {
    Json meta;
    for (const Term annotation : annotations) {
      const std::span<const Term> parts = terms_.arguments(annotation);
      const Term about = axiom.valid() ? axiom : annotation;
      noteAnnotations(parts.subspan(2), about);
      const std::string value = valueOf(parts[1], about);
      if (hasTag(parts[0], "xref")) {
        meta["xrefs"].push_back(Json{{"val", value}});
      } else if (hasTag(parts[0], "subset")) {
        meta["subsets"].push_back(value);
      } else {
        meta["basicPropertyValues"].push_back(Json{{"pred", textOf(parts[0])}, {"val", value}});
      }
    }
    return meta;
  }

  Json withMeta(Json entry, const Axiom& axiom) {
    if (!axiom.annotations.empty()) entry["meta"] = metaOf(axiom.annotations, axiom.term);
    return entry;
  }
  Json edge(const Axiom& axiom, Term sub, const std::string& predicate, Term object) {
    return withMeta({{"sub", textOf(sub)}, {"pred", predicate}, {"obj", textOf(object)}}, axiom);
  }
  bool addEdge(const Axiom& axiom, Term sub, const std::string& predicate, Term object) {
    lists_["edges"].push_back(edge(axiom, sub, predicate, object));
    return true;
  }
  Json& entryOf(Term property) {
    return properties_.try_emplace(textOf(property), Json{{"predicateId", textOf(property)}}).first->second;
  }

  // A node has one type. Edges are read by that of their subject, so a class comes first.
  bool declare(Term entity) {
    const Kind kind = terms_.kind(entity);
    if (kind == Kind::Datatype) return true;
    for (const Kind earlier :
         {Kind::Class, Kind::ObjectProperty, Kind::DataProperty, Kind::AnnotationProperty}) {
      if (earlier < kind && outline_.has(earlier, terms_.text(entity))) return false;
    }
    Json& node = nodes_[textOf(entity)];
    node["type"] = kind == Kind::Class ? "CLASS" : kind == Kind::NamedIndividual ? "INDIVIDUAL" : "PROPERTY";
    if (node["type"] == "PROPERTY")
      node["propertyType"] = kind == Kind::ObjectProperty ? "OBJECT"
                             : kind == Kind::DataProperty ? "DATA"
                                                          : "ANNOTATION";
    return true;
  }

  // The xrefs of a definition or a synonym, and the type of the latter.
  Json described(Json entry, const Axiom& axiom) {
    for (const Term annotation : axiom.annotations) {
      const std::span<const Term> parts = terms_.arguments(annotation);
      if (hasTag(parts[0], "xref")) {
        entry["xrefs"].push_back(valueOf(parts[1], axiom.term));
      } else if (hasTag(parts[0], "hasSynonymType") && entry.contains("pred") &&
                 !entry.contains("synonymType")) {
        entry["synonymType"] = valueOf(parts[1], axiom.term);
      } else {
        noteAnnotations({&annotation, 1}, axiom.term);
      }
      noteAnnotations(parts.subspan(2), axiom.term);
    }
    return entry;
  }

  void annotate(const Axiom& axiom, Term property, Json& node) {
    const bool literal = is(terms_.argument(axiom.term, 2), Kind::Literal);
    const std::string value = valueOf(terms_.argument(axiom.term, 2), axiom.term);
    const std::string name = textOf(property);
    const bool synonym =
        std::ranges::any_of(obo::kSynonymTags, [&](std::string_view tag) { return hasTag(property, tag); });
    if (literal && synonym)
      return node["meta"]["synonyms"].push_back(
          described({{"pred", name.substr(obo::kOboInOwl.size())}, {"val", value}}, axiom));
    if (literal && hasTag(property, "def") &&
        !(node.contains("meta") && node["meta"].contains("definition"))) {
      node["meta"]["definition"] = described(Json{{"val", value}}, axiom);
      return;
    }
    noteAnnotations(axiom.annotations, axiom.term);
    if (literal && hasTag(property, "name") && !node.contains("lbl")) {
      node["lbl"] = value;
    } else if (literal && hasTag(property, "xref")) {
      node["meta"]["xrefs"].push_back(Json{{"val", value}});
    } else if (hasTag(property, "is_obsolete") && value == "true") {
      node["meta"]["deprecated"] = true;
    } else if (hasTag(property, literal ? "comment" : "subset")) {
      node["meta"][literal ? "comments" : "subsets"].push_back(value);
    } else if (!hasTag(property, "id")) {
      node["meta"]["basicPropertyValues"].push_back(Json{{"pred", name}, {"val", value}});
    }
  }

  bool addSubclass(const Axiom& axiom, Term sub, Term super) {
    if (!is(sub, Kind::Class)) return false;
    if (is(super, Kind::Class)) return addEdge(axiom, sub, "is_a", super);
    const std::span<const Term> parts = terms_.arguments(super);
    if (isSimple(super, Kind::ObjectSomeValuesFrom)) return addEdge(axiom, sub, textOf(parts[0]), parts[1]);
    if (!isSimple(super, Kind::ObjectAllValuesFrom)) return false;
    entryOf(parts[0])["allValuesFromEdges"].push_back(edge(axiom, sub, textOf(parts[0]), parts[1]));
    return true;
  }

  bool addEquivalence(const Axiom& axiom, std::span<const Term> parts) {
    if (allAre(parts, Kind::Class)) {
      std::vector<Term> members(parts.begin(), parts.end());
      sortByText(terms_, members);
      lists_["equivalentNodesSets"].push_back(
          withMeta({{"representativeNodeId", textOf(members[0])}, {"nodeIds", idsOf(members)}}, axiom));
      return true;
    }
    const std::size_t named = is(parts[0], Kind::Class) ? 0 : 1;
    if (parts.size() != 2 || !is(parts[named], Kind::Class) ||
        !is(parts[1 - named], Kind::ObjectIntersectionOf))
      return false;
    Json entry{{"definedClassId", textOf(parts[named])}};
    for (const Term operand : terms_.arguments(parts[1 - named])) {
      if (is(operand, Kind::Class)) {
        entry["genusIds"].push_back(textOf(operand));
      } else if (isSimple(operand, Kind::ObjectSomeValuesFrom)) {
        entry["restrictions"].push_back({{"propertyId", textOf(terms_.argument(operand, 0))},
                                         {"fillerId", textOf(terms_.argument(operand, 1))}});
      } else {
        return false;
      }
    }
    noteAnnotations(axiom.annotations, axiom.term);
    lists_["logicalDefinitionAxioms"].push_back(std::move(entry));
    return true;
  }

  bool isOnlyIndividual(Term term) { return is(term, Kind::NamedIndividual) && declare(term); }

  bool add(const Axiom& axiom) {
    const Kind kind = terms_.kind(axiom.term);
    const std::span<const Term> parts = terms_.arguments(axiom.term);
    using enum Kind;
    switch (kind) {
      case Declaration:
        noteAnnotations(axiom.annotations, axiom.term);
        // An annotation property needs no node, and gets none that the input did not ask for.
        return (is(parts[0], AnnotationProperty) && !axiom.location.source.valid()) || declare(parts[0]);
      case AnnotationAssertion:
        if (is(parts[1], Iri)) annotate(axiom, parts[0], nodes_[textOf(parts[1])]);
        return is(parts[1], Iri);
      case SubClassOf:
        return addSubclass(axiom, parts[0], parts[1]);
      case EquivalentClasses:
        return addEquivalence(axiom, parts);
      case ClassAssertion:
        return is(parts[0], Class) && is(parts[1], NamedIndividual) &&
               addEdge(axiom, parts[1], "type", parts[0]);
      case ObjectPropertyAssertion:
        return is(parts[0], ObjectProperty) && isOnlyIndividual(parts[1]) && is(parts[2], NamedIndividual) &&
               addEdge(axiom, parts[1], textOf(parts[0]), parts[2]);
      case InverseObjectProperties:
        return allAre(parts, ObjectProperty) && addEdge(axiom, parts[0], "inverseOf", parts[1]);
      case SubObjectPropertyOf:
        if (allAre(parts, ObjectProperty)) return addEdge(axiom, parts[0], "subPropertyOf", parts[1]);
        if (!is(parts[0], ObjectPropertyChain) || !allAre(terms_.arguments(parts[0]), ObjectProperty) ||
            !is(parts[1], ObjectProperty))
          return false;
        lists_["propertyChainAxioms"].push_back(
            {{"predicateId", textOf(parts[1])}, {"chainPredicateIds", idsOf(terms_.arguments(parts[0]))}});
        break;
      case ObjectPropertyDomain:
      case ObjectPropertyRange:
        if (!is(parts[0], ObjectProperty) || !is(parts[1], Class)) return false;
        entryOf(parts[0])[kind == ObjectPropertyDomain ? "domainClassIds" : "rangeClassIds"].push_back(
            textOf(parts[1]));
        break;
      default:
        return false;
    }
    noteAnnotations(axiom.annotations, axiom.term);
    return true;
  }

  const Outline& outline_;
  Terms& terms_;
  Losses losses_;
  std::map<std::string, Json> nodes_;
  std::map<std::string, Json> properties_;  // their entries among the domainRangeAxioms
  std::map<std::string, Json> lists_;
};

}  // namespace

std::string oboGraphsText(const Outline& outline) { return GraphWriter(outline).write(); }

}  // namespace starframe::io
