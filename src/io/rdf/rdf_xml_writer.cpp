// RDF/XML: a node element for each description. The root comes last, when its namespaces are known.

#include <map>

#include "io/markup.hpp"
#include "io/rdf/description.hpp"
#include "io/reserved_names.hpp"
#include "support/xml.hpp"
#include "syntax/vocabulary.hpp"

namespace starframe::io {
namespace {

// Parsers differ on which characters beyond ASCII a name may have, so ours is asked.
bool isXmlLocalName(std::string_view name) {
  struct Ignoring : XmlHandler {
    void start(const XmlElement& /*element*/) override {}
  } handler;
  return !parseXml('<' + std::string(name) + "/>", handler);
}

// Where the longest end of the IRI starts that is an XML name.
std::size_t startOfXmlName(std::string_view name) {
  std::size_t start = name.size();
  const auto inName = [](char c) {
    return isLetter(c) || isDigit(c) || c == '_' || c == '-' || c == '.' || !isAscii(c);
  };
  while (start > 0 && inName(name[start - 1])) --start;
  while (start < name.size() && !(startsCharacter(name[start]) && isXmlLocalName(name.substr(start))))
    ++start;
  return start;
}

class RdfXmlWriter {
  using Description = rdf::Description;

 public:
  explicit RdfXmlWriter(const Outline& outline) : outline_(outline), terms_(outline.terms) {
    for (const Prefix& prefix : outline.ontology.prefixes) {
      if (prefix.iri != kXmlNamespace && prefix.iri != "http://www.w3.org/2000/xmlns/")
        namespaces_.emplace(prefix.name, prefix.iri);
    }
  }

  std::string write() && {
    rdf::describeOntology(outline_, [&](const Description& node) {
      out_ += '\n';
      nodeElement(node, 1);
    });
    std::string root = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<rdf:RDF";
    for (const auto& [prefix, space] : namespaces_)
      appendXmlAttribute(root += "\n   ", prefix.empty() ? "xmlns" : "xmlns:" + prefix, space);
    out_.insert(0, root + '>') += "\n</rdf:RDF>\n";
    return std::move(out_);
  }

 private:
  // A new prefix is named after the last word of its namespace.
  std::string prefixFor(std::string_view space) {
    for (const auto& [prefix, known] : namespaces_) {
      if (known == space) return prefix;
    }
    std::string stem = lowerCase(lastSegment(space.substr(0, space.size() - 1)));
    std::erase_if(stem, [](char c) { return !isLetter(c); });
    if (stem.empty() || stem.starts_with("xml")) stem = "ns";
    std::string prefix = stem;
    for (std::size_t number = 2; namespaces_.contains(prefix); ++number)
      prefix = stem + std::to_string(number);
    namespaces_.emplace(prefix, space);
    return prefix;
  }

  const std::string& elementName(std::string_view name) {
    if (const auto known = elementNames_.find(name); known != elementNames_.end()) return known->second;
    const std::size_t start = startOfXmlName(name);
    const std::string_view local = name.substr(start);
    const bool syntaxWord =
        name.substr(0, start) == iri::kRdf && (local == "li" || local == "RDF" || local == "Description");
    if (local.empty() || syntaxWord)
      throw Unwritable{"the IRI <" + std::string(name) + "> of a property does not end in an XML name"};
    const std::string prefix = prefixFor(name.substr(0, start));
    return elementNames_.emplace(name, (prefix.empty() ? "" : prefix + ':') + std::string(local))
        .first->second;
  }

  void nodeElement(const Description& node, std::size_t depth) {
    std::span<const Description::Property> properties = node.properties;
    const bool typed = !properties.empty() &&
                       properties[0].predicate == Description::iriOf(rdf::Node::Rdf_type) &&
                       inReservedNamespace(properties[0].object.iri) && !isMadeUp(properties[0].object.iri);
    const std::string_view name =
        typed ? std::string_view(elementName(properties[0].object.iri)) : "rdf:Description";
    if (typed) properties = properties.subspan(1);
    newLine(out_, depth);
    (out_ += '<') += name;
    identify(node, "rdf:about");
    out_ += properties.empty() ? "/>" : ">";
    if (properties.empty()) return;
    for (const auto& [predicate, object] : properties) propertyElement(predicate, object, depth + 1);
    closeOnNewLine(name, depth);
  }

  void identify(const Description& node, std::string_view attribute) {
    if (node.shape == Description::Shape::Iri) appendXmlAttribute(out_, attribute, node.iri);
    if (!node.label.empty()) appendXmlAttribute(out_, "rdf:nodeID", node.label);
  }

  void closeOnNewLine(std::string_view name, std::size_t depth) {
    newLine(out_, depth);
    ((out_ += "</") += name) += '>';
  }

  void propertyElement(std::string_view predicate, const Description& object, std::size_t depth) {
    const std::string& name = elementName(predicate);
    newLine(out_, depth);
    (out_ += '<') += name;
    if (object.shape == Description::Shape::Literal) return literal(name, object.literal);
    if (object.shape == Description::Shape::List) {
      list(object.members, depth + 1);
    } else if (object.properties.empty()) {
      identify(object, "rdf:resource");
      out_ += "/>";
      return;
    } else {
      out_ += '>';
      nodeElement(object, depth + 1);
    }
    closeOnNewLine(name, depth);
  }

  // A Collection cannot hold a literal, so a list that has one is spelt out cell by cell.
  void list(std::span<const Description> members, std::size_t depth) {
    if (std::ranges::find(members, Description::Shape::Literal, &Description::shape) == members.end()) {
      out_ += " rdf:parseType=\"Collection\">";
      for (const Description& member : members) nodeElement(member, depth);
      return;
    }
    for (const Description& member : members) {
      out_ += '>';
      newLine(out_, depth);
      out_ += "<rdf:Description>";
      propertyElement(Description::iriOf(rdf::Node::Rdf_first), member, depth + 1);
      newLine(out_, depth + 1);
      out_ += "<rdf:rest";
    }
    appendXmlAttribute(out_, "rdf:resource", Description::iriOf(rdf::Node::Rdf_nil));
    out_ += "/>";
    closeOnNewLine("rdf:Description", depth);
    for (std::size_t i = 1; i < members.size(); ++i) out_ += "</rdf:rest></rdf:Description>";
  }

  void literal(std::string_view name, Term term) {
    const std::span<const Term> arguments = terms_.arguments(term);
    if (arguments.size() == 2) {
      appendXmlAttribute(out_, "xml:lang", terms_.text(arguments[1]));
    } else if (terms_.text(arguments[0]) != iri::kString) {
      appendXmlAttribute(out_, "rdf:datatype", absoluteIri(terms_.text(arguments[0])));
    }
    appendXmlText(out_ += '>', terms_.text(term));
    ((out_ += "</") += name) += '>';
  }

  const Outline& outline_;
  const Terms& terms_;
  std::map<std::string, std::string> namespaces_;  // by prefix
  TextMap<std::string> elementNames_;
  std::string out_;
};

}  // namespace

std::string rdfXmlText(const Outline& outline) { return RdfXmlWriter(outline).write(); }

}  // namespace starframe::io
