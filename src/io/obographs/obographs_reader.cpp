// From OBO Graphs JSON to axioms. All graphs of the file are merged. A message names its place as a path,
// such as graphs[0].edges[7].

#include <nlohmann/json.hpp>
#include <set>

#include "io/builtin_entities.hpp"
#include "io/iri.hpp"
#include "io/obo/obo_annotations.hpp"
#include "io/readers.hpp"
#include "syntax/term_tools.hpp"
#include "syntax/vocabulary.hpp"

namespace starframe::io {
namespace {

// A value with its place. An absent key and null are the same.
struct GraphPart {
  const nlohmann::json& json;
  const GraphPart* parent = nullptr;
  std::string_view key;
  std::size_t index = SIZE_MAX;

  GraphPart operator[](std::string_view name) const {
    static const nlohmann::json kAbsent;
    const auto found = json.find(name);
    return {found == json.end() ? kAbsent : *found, this, name};
  }
  bool given() const { return !json.is_null(); }
  std::string path() const {
    const std::string above = parent == nullptr ? "" : parent->path();
    return index != SIZE_MAX ? above + '[' + std::to_string(index) + ']'
                             : above + (above.empty() ? "" : ".") + std::string(key);
  }
};

class GraphReader {
 public:
  explicit GraphReader(Document& document)
      : document_(document), terms_(document.terms), place_{document.locate(0).source} {}

  void read() {
    const nlohmann::json json = parse();
    const GraphPart root{json};
    if (!json.contains("graphs"))
      document_.fail(place_, "this is JSON, but not OBO Graphs; convert JSON-LD to RDF/XML or Turtle");
    checkKeys(root, " graphs meta @context ");
    for (const auto& [name, space] : root["@context"].json.items()) {
      if (space.is_string() && json["@context"].is_object() && !name.starts_with('@'))
        document_.addPrefix(name, printableIri(space.get<std::string>()));
    }
    if (!document_.expand("obo:")) document_.addPrefix("obo", obo::kObo);
    if (!document_.expand("oboInOwl:")) document_.addPrefix("oboInOwl", obo::kOboInOwl);
    each(root["graphs"], [&](const GraphPart& graph) { readNodes(graph); });
    each(root["graphs"], [&](const GraphPart& graph) { readAxioms(graph); });
    // Older files do not say of which kind a property is.
    for (const std::string& name : untyped_) {
      const bool object = terms_.findLeaf(Kind::ObjectProperty, name).valid();
      add(Kind::Declaration, {terms_.leaf(object ? Kind::ObjectProperty : Kind::AnnotationProperty, name)});
    }
  }

 private:
  nlohmann::json parse() {
    try {
      return nlohmann::json::parse(document_.text);
    } catch (const nlohmann::json::parse_error& error) {
      document_.fail(error.byte - 1, error.byte > document_.text.size()
                                         ? "the file is cut off"
                                         : "this is JSON, but it is not valid here");
    } catch (const nlohmann::json::out_of_range&) {
      document_.fail(place_, "this is JSON, with a number that is too large");
    }
  }

  [[noreturn]] void expected(const GraphPart& part, const std::string& what) const {
    document_.fail(place_, "expected " + what + " at " + part.path());
  }

  // `known` has a space before and after each.
  void checkKeys(const GraphPart& part, std::string_view known) {
    if (!part.json.is_object()) expected(part, "an object");
    for (const auto& [key, value] : part.json.items()) {
      if (known.find(' ' + key + ' ') == std::string_view::npos && !value.empty() &&
          warned_.insert(key).second)
        document_.warn(place_, "OBO Graphs has no key " + excerpt(key) + " in " +
                                   (part.parent == nullptr ? "the document" : part.path()) +
                                   ", so it is not read");
    }
  }

  template <class Read>
  void each(const GraphPart& list, Read readOne) {
    if (list.given() && !list.json.is_array()) expected(list, "a list");
    for (std::size_t i = 0; i < list.json.size(); ++i) {
      document_.budget.check();
      readOne(GraphPart{list.json[i], &list, {}, i});
    }
  }

  const std::string& text(const GraphPart& part) const {
    if (!part.json.is_string()) expected(part, "a string");
    const auto& value = part.json.get_ref<const std::string&>();
    if (value.find('\0') != std::string::npos) expected(part, "a string without a null character");
    return value;
  }

  // An IRI, or an identifier as OBO has them.
  std::string iriOf(const GraphPart& part) {
    const std::string& id = text(part);
    const std::size_t colon = id.find(':');
    if (id.empty()) expected(part, "an identifier");
    if (colon == std::string::npos) return printableIri(ownSpace_ + id);
    if (const auto expanded = id.compare(colon, 3, "://") == 0 ? std::nullopt : document_.expand(id))
      return printableIri(std::string(*expanded));
    const bool absolute = id.compare(colon, 2, ":/") == 0 || id.starts_with("urn:") ||
                          id.starts_with("mailto:") || id.starts_with("tag:");
    return absolute ? printableIri(id) : obo::iriOfPrefixed(id);
  }
  Term named(Kind kind, const GraphPart& part) { return terms_.leaf(kind, iriOf(part)); }
  std::vector<Term> allNamed(Kind kind, const GraphPart& list) {
    std::vector<Term> all;
    each(list, [&](const GraphPart& id) { all.push_back(named(kind, id)); });
    return all;
  }

  void add(Kind kind, const std::vector<Term>& arguments, std::vector<Term> annotations = {}) {
    document_.add(terms_.make(kind, arguments), place_, std::move(annotations));
  }
  Term tagged(std::string_view tag, Term value, std::vector<Term> nested = {}) {
    return document_.annotation(terms_.leaf(Kind::AnnotationProperty, obo::propertyOfTag(tag)), value,
                                std::move(nested));
  }
  Term literal(const GraphPart& part) { return document_.literal(text(part), {}); }

  // The format has only strings. What looks like an IRI or a truth value is taken for one.
  Term valueOf(const GraphPart& part) {
    const std::string& value = text(part);
    if (value == "true" || value == "false") return document_.literal(value, iri::kBoolean);
    const bool link =
        value.starts_with("http://") || value.starts_with("https://") || value.starts_with("urn:");
    return link && isPrintableIri(value) ? terms_.leaf(Kind::Iri, value) : literal(part);
  }

  // The annotations of a property value.
  std::vector<Term> notesOn(const GraphPart& entry, std::size_t depth) {
    checkKeys(entry, " pred val valType xrefs meta synonymType lbl ");
    std::vector<Term> notes = annotationsOf(entry["meta"], depth + 1);
    each(entry["xrefs"], [&](const GraphPart& xref) { notes.push_back(tagged("xref", literal(xref))); });
    if (entry["lbl"].given()) notes.push_back(tagged("name", literal(entry["lbl"])));
    if (entry["synonymType"].given() && !text(entry["synonymType"]).empty())
      notes.push_back(tagged("hasSynonymType", named(Kind::Iri, entry["synonymType"])));
    return notes;
  }

  std::vector<Term> annotationsOf(const GraphPart& meta, std::size_t depth = 0) {
    std::vector<Term> all;
    if (!meta.given()) return all;
    document_.checkDepth(depth, place_);
    checkKeys(meta, " definition comments subsets synonyms xrefs basicPropertyValues version deprecated ");
    const auto valued = [&](std::string_view tag, const GraphPart& entry) {
      std::vector<Term> notes = notesOn(entry, depth);
      all.push_back(tagged(tag, literal(entry["val"]), std::move(notes)));
    };
    if (meta["definition"].given()) valued("def", meta["definition"]);
    each(meta["xrefs"], [&](const GraphPart& xref) { valued("xref", xref); });
    each(meta["synonyms"], [&](const GraphPart& synonym) {
      const std::string scope = synonym["pred"].given() ? text(synonym["pred"]) : "synonym";
      valued(scope.substr(scope.find_last_of("#:") + 1), synonym);
    });
    each(meta["comments"],
         [&](const GraphPart& comment) { all.push_back(tagged("comment", literal(comment))); });
    each(meta["subsets"],
         [&](const GraphPart& subset) { all.push_back(tagged("subset", named(Kind::Iri, subset))); });
    each(meta["basicPropertyValues"], [&](const GraphPart& entry) {
      std::vector<Term> notes = notesOn(entry, depth);
      const Term property = named(Kind::AnnotationProperty, entry["pred"]);
      const Term value = terms_.text(property) == iri::kTransitiveClosureOf ? named(Kind::Iri, entry["val"])
                                                                            : valueOf(entry["val"]);
      all.push_back(document_.annotation(property, value, std::move(notes)));
    });
    if (meta["deprecated"].given() && !meta["deprecated"].json.is_boolean())
      expected(meta["deprecated"], "true or false");
    if (meta["deprecated"].json == true)
      all.push_back(tagged("is_obsolete", document_.literal("true", iri::kBoolean)));
    return all;
  }

  void enter(const GraphPart& graph) {
    const std::string id = graph["id"].given() ? text(graph["id"]) : "";
    ownSpace_ = (hasScheme(id) ? id.substr(0, id.size() - (id.ends_with(".owl") ? 4 : 0))
                               : std::string(obo::kObo) + "TEMP") +
                '#';
    if (graph.index == 0) document_.iri = printableIri(id);
  }

  void readNodes(const GraphPart& graph) {
    checkKeys(graph,
              " id lbl meta nodes edges equivalentNodesSets logicalDefinitionAxioms domainRangeAxioms "
              "propertyChainAxioms ");
    enter(graph);
    if (const GraphPart meta = graph["meta"]; graph.index == 0) {
      document_.annotations = annotationsOf(meta);
      if (graph["lbl"].given()) document_.annotations.push_back(tagged("name", literal(graph["lbl"])));
      if (meta["version"].given() && !document_.iri.empty())
        document_.versionIri = printableIri(text(meta["version"]));
    }
    // What has a type is an individual, whether its node says so or not.
    each(graph["edges"], [&](const GraphPart& edge) {
      if (edge["pred"].json == "type") declared_.insert(named(Kind::NamedIndividual, edge["sub"]));
    });
    each(graph["nodes"], [&](const GraphPart& node) {
      checkKeys(node, " id lbl type propertyType meta ");
      const std::string name = iriOf(node["id"]);
      declare(node, name);
      std::vector<Term> annotations = annotationsOf(node["meta"]);
      if (node["lbl"].given() && !text(node["lbl"]).empty())
        annotations.push_back(tagged("name", literal(node["lbl"])));
      for (const Term annotation : annotations) {
        const std::span<const Term> parts = terms_.arguments(annotation);
        add(Kind::AnnotationAssertion, {parts[0], terms_.leaf(Kind::Iri, name), parts[1]},
            {parts.begin() + 2, parts.end()});
      }
    });
  }

  void declare(const GraphPart& node, const std::string& name) {
    static const TextMap<Kind> kinds{{"CLASS", Kind::Class},
                                     {"INDIVIDUAL", Kind::NamedIndividual},
                                     {"OBJECT", Kind::ObjectProperty},
                                     {"DATA", Kind::DataProperty},
                                     {"ANNOTATION", Kind::AnnotationProperty}};
    if (!node["type"].given()) return;
    const bool property = text(node["type"]) == "PROPERTY";
    const GraphPart word = node[property ? "propertyType" : "type"];
    if (!word.given()) {
      untyped_.insert(name);
      return;
    }
    const auto kind = kinds.find(text(word));
    if (kind == kinds.end())
      expected(word, property ? "OBJECT, DATA or ANNOTATION" : "CLASS, PROPERTY or INDIVIDUAL");
    declared_.insert(terms_.leaf(kind->second, name));
    add(Kind::Declaration, {terms_.leaf(kind->second, name)});
  }

  bool isDeclared(Kind kind, const GraphPart& id) {
    const std::string name = iriOf(id);
    return declared_.contains(terms_.findLeaf(kind, name)) || builtinKind(name) == kind;
  }

  void readEdge(const GraphPart& edge) {
    checkKeys(edge, " sub pred obj meta ");
    const GraphPart sub = edge["sub"];
    const GraphPart object = edge["obj"];
    const std::string full = iriOf(edge["pred"]);
    const auto is = [&](std::string_view word, std::string_view space, std::string_view local) {
      return text(edge["pred"]) == word || full == std::string(space).append(local);
    };
    const auto only = [&](Kind kind, const GraphPart& id, Kind rival) {
      return isDeclared(kind, id) && !isDeclared(rival, id);
    };
    const auto state = [&](Kind axiom, const std::vector<Term>& parts) {
      add(axiom, parts, annotationsOf(edge["meta"]));
    };
    const auto both = [&](Kind axiom, Kind kind) { state(axiom, {named(kind, sub), named(kind, object)}); };
    const bool below = is("is_a", iri::kRdfs, "subClassOf");
    if (below && !only(Kind::ObjectProperty, sub, Kind::Class) && !untyped_.contains(iriOf(sub)))
      return both(Kind::SubClassOf, Kind::Class);
    if (below || is("subPropertyOf", iri::kRdfs, "subPropertyOf")) {
      if (only(Kind::AnnotationProperty, sub, Kind::ObjectProperty))
        return both(Kind::SubAnnotationPropertyOf, Kind::AnnotationProperty);
      return only(Kind::DataProperty, sub, Kind::ObjectProperty)
                 ? both(Kind::SubDataPropertyOf, Kind::DataProperty)
                 : both(Kind::SubObjectPropertyOf, Kind::ObjectProperty);
    }
    if (is("inverseOf", iri::kOwl, "inverseOf"))
      return both(Kind::InverseObjectProperties, Kind::ObjectProperty);
    if (is("type", iri::kRdf, "type"))
      return state(Kind::ClassAssertion, {named(Kind::Class, object), named(Kind::NamedIndividual, sub)});
    if (only(Kind::AnnotationProperty, edge["pred"], Kind::ObjectProperty))
      return state(Kind::AnnotationAssertion, {terms_.leaf(Kind::AnnotationProperty, full),
                                               named(Kind::Iri, sub), named(Kind::Iri, object)});
    const bool reserved =
        full.starts_with(iri::kOwl) || full.starts_with(iri::kRdf) || full.starts_with(iri::kRdfs);
    if ((reserved && builtinKind(full) != Kind::ObjectProperty) ||
        only(Kind::DataProperty, edge["pred"], Kind::ObjectProperty))
      return document_.add(
          document_.unsupported('<' + iriOf(sub) + "> <" + full + "> <" + iriOf(object) + '>'), place_);
    const Term role = terms_.leaf(Kind::ObjectProperty, full);
    if (only(Kind::NamedIndividual, sub, Kind::Class))
      return state(Kind::ObjectPropertyAssertion,
                   {role, named(Kind::NamedIndividual, sub), named(Kind::NamedIndividual, object)});
    state(Kind::SubClassOf,
          {named(Kind::Class, sub),
           only(Kind::NamedIndividual, object, Kind::Class)
               ? terms_.make(Kind::ObjectHasValue, {role, named(Kind::NamedIndividual, object)})
               : terms_.make(Kind::ObjectSomeValuesFrom, {role, named(Kind::Class, object)})});
  }

  Term restriction(Kind kind, const GraphPart& role, const GraphPart& filler) {
    return terms_.make(kind, {named(Kind::ObjectProperty, role), named(Kind::Class, filler)});
  }

  void readDefinition(const GraphPart& entry) {
    checkKeys(entry, " definedClassId genusIds restrictions meta ");
    std::vector<Term> operands = allNamed(Kind::Class, entry["genusIds"]);
    // Some writers put null for an operand that the format lacks. Without it the class would be too wide.
    each(entry["restrictions"], [&](const GraphPart& part) {
      checkKeys(part, " propertyId fillerId ");
      operands.push_back(restriction(Kind::ObjectSomeValuesFrom, part["propertyId"], part["fillerId"]));
    });
    if (operands.empty()) expected(entry, "a genus or a restriction");
    const Term defined = named(Kind::Class, entry["definedClassId"]);
    // Others just leave it out, and one operand shows that they have.
    if (operands.size() == 1)
      document_.warn(place_, entry.path() + " has lost an operand, and is read as an inclusion");
    add(operands.size() == 1 ? Kind::SubClassOf : Kind::EquivalentClasses,
        {defined, junction(terms_, Kind::ObjectIntersectionOf, operands)}, annotationsOf(entry["meta"]));
  }

  void readDomainAndRange(const GraphPart& entry) {
    checkKeys(entry, " predicateId domainClassIds rangeClassIds allValuesFromEdges meta ");
    const Term role = named(Kind::ObjectProperty, entry["predicateId"]);
    for (const Term domain : allNamed(Kind::Class, entry["domainClassIds"]))
      add(Kind::ObjectPropertyDomain, {role, domain}, annotationsOf(entry["meta"]));
    for (const Term range : allNamed(Kind::Class, entry["rangeClassIds"]))
      add(Kind::ObjectPropertyRange, {role, range}, annotationsOf(entry["meta"]));
    each(entry["allValuesFromEdges"], [&](const GraphPart& edge) {
      checkKeys(edge, " sub pred obj meta ");
      add(Kind::SubClassOf,
          {named(Kind::Class, edge["sub"]),
           restriction(Kind::ObjectAllValuesFrom, edge["pred"], edge["obj"])},
          annotationsOf(edge["meta"]));
    });
  }

  void readAxioms(const GraphPart& graph) {
    enter(graph);
    each(graph["edges"], [&](const GraphPart& edge) { readEdge(edge); });
    each(graph["logicalDefinitionAxioms"], [&](const GraphPart& entry) { readDefinition(entry); });
    each(graph["domainRangeAxioms"], [&](const GraphPart& entry) { readDomainAndRange(entry); });
    each(graph["equivalentNodesSets"], [&](const GraphPart& entry) {
      checkKeys(entry, " representativeNodeId nodeIds meta ");
      const std::vector<Term> members = allNamed(Kind::Class, entry["nodeIds"]);
      if (members.size() > 1) add(Kind::EquivalentClasses, members, annotationsOf(entry["meta"]));
    });
    each(graph["propertyChainAxioms"], [&](const GraphPart& entry) {
      checkKeys(entry, " predicateId chainPredicateIds meta ");
      const std::vector<Term> steps = allNamed(Kind::ObjectProperty, entry["chainPredicateIds"]);
      if (steps.empty()) expected(entry["chainPredicateIds"], "a property");
      add(Kind::SubObjectPropertyOf,
          {junction(terms_, Kind::ObjectPropertyChain, steps),
           named(Kind::ObjectProperty, entry["predicateId"])},
          annotationsOf(entry["meta"]));
    });
  }

  Document& document_;
  Terms& terms_;
  Location place_;
  std::string ownSpace_;  // of identifiers without a prefix
  std::set<Term> declared_;
  std::set<std::string> untyped_;
  std::set<std::string> warned_;
};

}  // namespace

void readOboGraphs(Document& document) { GraphReader(document).read(); }

}  // namespace starframe::io
