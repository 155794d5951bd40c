// The RDF/XML grammar on XML events. Node elements and property elements alternate.

#include <utility>

#include "io/rdf/graph.hpp"
#include "io/readers.hpp"
#include "io/xml_document.hpp"
#include "support/canonical_xml.hpp"
#include "syntax/vocabulary.hpp"

namespace starframe::io {
namespace {

class RdfXmlReader : public XmlHandler {
  using Node = rdf::Node;

 public:
  RdfXmlReader(Document& document, rdf::Graph& graph)
      : document_(document), graph_(graph), scope_(document.base) {}

  void declarePrefix(std::string_view prefix, std::string_view space) override {
    if (open_.empty()) document_.addPrefix(prefix, scope_.resolve(space));
  }

  void start(const XmlElement& element) override {
    if (markup_) return markup_->start(element);
    scope_.enter(element);
    location_ = document_.locate(element.offset);
    if (open_.empty() && element.name.is(iri::kRdf, "RDF"))
      return open_.push_back({Content::Nodes, location_});
    if (!open_.empty() && open_.back().content == Content::Properties) return propertyElement(element);
    nodeElement(element);
  }

  void end() override {
    if (markup_ && markup_->depth() > 0) return markup_->end();
    const Open& element = open_.back();
    if (markup_) {
      complete(element, literal(markup_->text(), std::string(iri::kRdf) + "XMLLiteral"));
      markup_.reset();
    } else if (element.content == Content::Value) {
      complete(element, literal(text_, datatype_));
    } else if (element.content == Content::Collection) {
      complete(element, Node::Rdf_nil);
    }
    open_.pop_back();
    scope_.leave();
  }

  void characters(std::string_view text) override {
    if (markup_) return markup_->characters(text);
    if (open_.back().content == Content::Value) {
      text_ += text;
    } else if (!std::ranges::all_of(text, isSpace)) {
      document_.fail(open_.back().location, "this element cannot hold the text " + excerpt(trim(text)));
    }
  }
  void comment(std::string_view text) override {
    if (markup_) markup_->comment(text);
  }
  void instruction(std::string_view target, std::string_view data) override {
    if (markup_) markup_->instruction(target, data);
  }

 private:
  // What an open element may still hold. Value is text or one node.
  enum class Content : std::uint8_t { Nodes, Properties, Value, Collection, Nothing };
  struct Open {
    Content content;
    Location location;
    Node subject{};
    Node predicate{};
    std::optional<Node> statement;  // the rdf:ID of a property element
    std::size_t members = 0;
  };

  // The attributes that belong to the syntax, and whether there are any that are properties.
  struct Attributes {
    std::optional<Node> id, about, resource, blank;
    std::optional<std::string_view> datatype, parseType;
    std::vector<const XmlAttribute*> properties;
  };

  Node named(const XmlName& name) {
    buffer_.assign(name.space).append(name.local);
    // Namespaces are taken as written, unless they are relative or could not be printed.
    if (name.space != checkedSpace_) {
      if (name.space.empty()) document_.fail(location_, excerpt(name.local) + " is in no XML namespace");
      if (scope_.resolve(name.space) != name.space) return graph_.iri(scope_.resolve(buffer_));
      checkedSpace_ = name.space;
    }
    return graph_.iri(buffer_);
  }

  Node literal(std::string_view text, std::string_view datatype) {
    const std::string_view language =
        datatype.empty() || datatype.ends_with("#langString") ? scope_.language() : std::string_view();
    return graph_.literal(document_.literal(text, datatype, language));
  }

  Attributes attributesOf(const XmlElement& element) {
    Attributes found;
    for (const XmlAttribute& attribute : element.attributes) {
      const auto& [space, local, prefix] = attribute.name;
      if (space == kXmlNamespace || (space.empty() && local.starts_with("xml"))) continue;
      // The first RDF/XML had these without a prefix.
      const std::string_view word = space == iri::kRdf || space.empty() ? local : "";
      if (word == "about" || word == "resource") {
        (word == "about" ? found.about : found.resource) = graph_.iri(scope_.resolve(attribute.value));
      } else if (word == "ID") {
        found.id = graph_.iri(scope_.resolve('#' + std::string(attribute.value)));
        if (attribute.value.find_first_of("#/:") != std::string_view::npos &&
            !std::exchange(warnedOfId_, true)) {
          document_.warn(location_, "rdf:ID takes a plain name, so " + excerpt(attribute.value) +
                                        " stands for <" + std::string(graph_.text(*found.id)) +
                                        ">; rdf:about takes an IRI");
        }
      } else if (word == "nodeID") {
        found.blank = graph_.blank(trim(attribute.value));
      } else if (word == "datatype" || word == "parseType") {
        (word == "datatype" ? found.datatype : found.parseType) = attribute.value;
      } else {
        found.properties.push_back(&attribute);
      }
    }
    return found;
  }

  void addProperties(Node subject, const Attributes& attributes) {
    for (const XmlAttribute* attribute : attributes.properties) {
      const Node predicate = named(attribute->name);
      graph_.add(subject, predicate,
                 predicate == Node::Rdf_type ? graph_.iri(scope_.resolve(attribute->value))
                                             : literal(attribute->value, {}),
                 location_);
    }
  }

  // States the triple of a property element.
  void complete(const Open& property, Node object) {
    graph_.add(property.subject, property.predicate, object, property.location);
    if (!property.statement) return;
    for (const auto& [part, value] : {std::pair{Node::Rdf_type, Node::Rdf_Statement},
                                      {Node::Rdf_subject, property.subject},
                                      {Node::Rdf_predicate, property.predicate},
                                      {Node::Rdf_object, object}}) {
      graph_.add(*property.statement, part, value, property.location);
    }
  }

  void nodeElement(const XmlElement& element) {
    const Attributes attributes = attributesOf(element);
    if (attributes.resource || attributes.datatype || attributes.parseType) {
      document_.fail(location_, excerpt(element.name.qualified()) +
                                    " stands where a node is expected, and cannot have rdf:resource, "
                                    "rdf:datatype or rdf:parseType");
    }
    if (attributes.about ? attributes.id || attributes.blank : attributes.id && attributes.blank) {
      document_.fail(location_, "a node can have only one of rdf:about, rdf:ID and rdf:nodeID");
    }
    const std::optional<Node> name = attributes.about ? attributes.about
                                     : attributes.id  ? attributes.id
                                                      : attributes.blank;
    const Node node = name ? *name : graph_.freshBlank();
    if (!open_.empty()) attach(node, open_.back());
    if (!element.name.is(iri::kRdf, "Description"))
      graph_.add(node, Node::Rdf_type, named(element.name), location_);
    addProperties(node, attributes);
    open_.push_back({Content::Properties, location_, node});
  }

  void attach(Node node, Open& parent) {
    if (parent.content == Content::Collection) {
      const Node cell = graph_.freshBlank();
      complete(parent, cell);
      graph_.add(cell, Node::Rdf_first, node, location_);
      parent = {Content::Collection, location_, cell, Node::Rdf_rest};
    } else if (parent.content == Content::Value && datatype_.empty() && trim(text_).empty()) {
      complete(parent, node);
      parent.content = Content::Nothing;
    } else if (parent.content != Content::Nodes) {
      document_.fail(location_,
                     "the property element around this one already has a value; a list needs "
                     "rdf:parseType=\"Collection\"");
    }
  }

  void propertyElement(const XmlElement& element) {
    const Attributes attributes = attributesOf(element);
    const bool empty = attributes.resource || attributes.blank || !attributes.properties.empty();
    if (attributes.about)
      document_.fail(location_, "a property element cannot have rdf:about; it takes rdf:resource");
    if ((attributes.resource && attributes.blank) ||
        (empty && (attributes.parseType || attributes.datatype))) {
      document_.fail(location_, "this property element gives its value in more than one way");
    }
    const Node predicate = element.name.is(iri::kRdf, "li")
                               ? named({iri::kRdf, '_' + std::to_string(++open_.back().members), {}})
                               : named(element.name);
    Open property{Content::Value, location_, open_.back().subject, predicate, attributes.id};
    text_.clear();
    datatype_.clear();
    if (empty) {
      const Node object = attributes.resource ? *attributes.resource
                          : attributes.blank  ? *attributes.blank
                                              : graph_.freshBlank();
      complete(property, object);
      addProperties(object, attributes);
      property.content = Content::Nothing;
    } else if (attributes.parseType == "Resource") {
      const Node object = graph_.freshBlank();
      complete(property, object);
      property = {Content::Properties, location_, object};
    } else if (attributes.parseType == "Collection") {
      property.content = Content::Collection;
    } else if (attributes.parseType) {
      markup_.emplace();
    } else if (attributes.datatype) {
      datatype_ = scope_.resolve(*attributes.datatype);
    }
    open_.push_back(property);
  }

  Document& document_;
  rdf::Graph& graph_;
  XmlScope scope_;
  std::vector<Open> open_;
  Location location_;  // of the last start tag
  std::string text_;
  std::string datatype_;
  std::optional<CanonicalXml> markup_;  // inside rdf:parseType="Literal"
  bool warnedOfId_ = false;
  std::string buffer_;
  std::string checkedSpace_{iri::kRdf};
};

}  // namespace

void readRdfXml(Document& document) {
  const auto graph = std::make_shared<rdf::Graph>(document);
  RdfXmlReader reader(document, *graph);
  parseXml(document, reader);
  mapToOwl(document, graph);
}

}  // namespace starframe::io
