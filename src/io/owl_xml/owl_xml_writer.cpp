// OWL/XML: an element for each term.

#include "io/markup.hpp"
#include "io/outline.hpp"
#include "syntax/print.hpp"
#include "syntax/vocabulary.hpp"

namespace starframe::io {
namespace {

class OwlXmlWriter {
 public:
  explicit OwlXmlWriter(const Outline& outline) : outline_(outline), terms_(outline.terms) {}

  std::string write() && {
    header();
    for (const Section& section : outline_.sections) {
      for (const Axiom& axiom : section.axioms)
        writeAxiom(outline_, axiom, [&](const Axiom& each) { element(each.term, each.annotations, 1); });
    }
    out_ += "\n</Ontology>\n";
    return std::move(out_);
  }

 private:
  void header() {
    const Ontology& ontology = outline_.ontology;
    out_ = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<Ontology";
    appendXmlAttribute(out_, "xmlns", iri::kOwl);
    if (!ontology.iri.empty()) {
      appendXmlAttribute(out_, "ontologyIRI", absoluteIri(ontology.iri));
      if (!ontology.versionIri.empty())
        appendXmlAttribute(out_, "versionIRI", absoluteIri(ontology.versionIri));
    }
    out_ += '>';
    for (const Prefix& prefix : outline_.prefixesByName()) {
      open("Prefix", 1);
      appendXmlAttribute(out_, "name", prefix.name);
      appendXmlAttribute(out_, "IRI", prefix.iri);
      out_ += "/>";
    }
    for (const std::string& import : ontology.imports) {
      open("Import", 1);
      closeWithText("Import", import);
    }
    for (const Term annotation : ontology.annotations) element(annotation, {}, 1);
  }

  void open(std::string_view name, std::size_t depth) {
    newLine(out_, depth);
    (out_ += '<') += name;
  }
  void close(std::string_view name) { ((out_ += "</") += name) += '>'; }
  void closeWithText(std::string_view name, std::string_view text) {
    out_ += '>';
    appendXmlText(out_, text);
    close(name);
  }

  // Empty if no prefix fits.
  std::string abbreviated(Term name) const {
    const std::string text = printIri(absoluteIri(terms_.text(name)), outline_.ontology.prefixes);
    return text.starts_with('<') ? "" : text;
  }

  void leaf(Term term, std::size_t depth) {
    const Kind kind = terms_.kind(term);
    if (kind == Kind::Literal) return literal(term, depth);
    const std::string name = kind == Kind::AnonymousIndividual ? "" : abbreviated(term);
    const std::string_view text = name.empty() ? terms_.text(term) : name;
    if (kind == Kind::Iri) {
      open(name.empty() ? "IRI" : "AbbreviatedIRI", depth);
      return closeWithText(name.empty() ? "IRI" : "AbbreviatedIRI", text);
    }
    open(keyword(kind), depth);
    appendXmlAttribute(out_,
                       kind == Kind::AnonymousIndividual ? "nodeID"
                       : name.empty()                    ? "IRI"
                                                         : "abbreviatedIRI",
                       text);
    out_ += "/>";
  }

  void literal(Term term, std::size_t depth) {
    const std::span<const Term> arguments = terms_.arguments(term);
    const std::string_view datatype = terms_.text(arguments[0]);
    std::string_view text = terms_.text(term);
    open("Literal", depth);
    if (arguments.size() == 2) {
      appendXmlAttribute(out_, "xml:lang", terms_.text(arguments[1]));
    } else if (const std::size_t at = text.rfind('@');
               datatype == iri::kPlainLiteral && at != std::string_view::npos) {
      appendXmlAttribute(out_, "xml:lang", text.substr(at + 1));  // a malformed tag
      text = text.substr(0, at);
    } else if (datatype != iri::kString) {
      appendXmlAttribute(out_, "datatypeIRI", absoluteIri(datatype));
    }
    closeWithText("Literal", text);
  }

  void element(Term term, std::span<const Term> annotations, std::size_t depth) {
    outline_.budget.check();
    const Kind kind = terms_.kind(term);
    if (kind <= Kind::Literal) return leaf(term, depth);
    std::span<const Term> arguments = terms_.arguments(term);
    open(keyword(kind), depth);
    if (kind == Kind::Annotation) {
      annotations = arguments.subspan(2);
      arguments = arguments.first(2);
    } else if (!arguments.empty() &&
               (terms_.kind(arguments[0]) == Kind::Number || terms_.kind(arguments[0]) == Kind::Iri)) {
      const std::string_view first = terms_.text(arguments[0]);
      const bool number = terms_.kind(arguments[0]) == Kind::Number;
      appendXmlAttribute(out_, number ? "cardinality" : "IRI", number ? first : absoluteIri(first));
      arguments = arguments.subspan(1);
    }
    out_ += arguments.empty() ? "/>" : ">";
    if (arguments.empty()) return;
    for (const Term annotation : annotations) element(annotation, {}, depth + 1);
    if (kind == Kind::DatatypeRestriction) {
      restriction(arguments, depth + 1);
    } else {
      for (const Term argument : arguments) element(argument, {}, depth + 1);
    }
    newLine(out_, depth);
    close(keyword(kind));
  }

  void restriction(std::span<const Term> arguments, std::size_t depth) {
    leaf(arguments[0], depth);
    for (std::size_t i = 1; i + 1 < arguments.size(); i += 2) {
      open("FacetRestriction", depth);
      appendXmlAttribute(out_, "facet", absoluteIri(terms_.text(arguments[i])));
      out_ += '>';
      literal(arguments[i + 1], depth + 1);
      newLine(out_, depth);
      close("FacetRestriction");
    }
  }

  const Outline& outline_;
  const Terms& terms_;
  std::string out_;
};

}  // namespace

std::string owlXmlText(const Outline& outline) { return OwlXmlWriter(outline).write(); }

}  // namespace starframe::io
