// Manchester syntax: a frame for each section, and a line for each axiom. Where the W3C's grammar has no
// place for an axiom, it is written as the OWL API reads or writes it.

#include "io/manchester/manchester_text.hpp"
#include "io/manchester/manchester_words.hpp"
#include "syntax/term_tools.hpp"
#include "syntax/vocabulary.hpp"

namespace starframe::io {
namespace {

class ManchesterWriter {
 public:
  explicit ManchesterWriter(const Outline& outline)
      : outline_(outline), terms_(outline.terms), text_(outline) {}

  std::string write() && {
    header();
    declareBuiltInProperties();
    frameAnonymousValues();
    for (const Section& section : outline_.sections) {
      framed_ = {};
      for (const Axiom& axiom : section.axioms) {
        writeAxiom(outline_, axiom, [&](const Axiom& each) {
          checkPropertiesAreDistinct(outline_, each.term);
          line(each, section.subject);
        });
      }
    }
    out_ += '\n';
    return std::move(out_);
  }

 private:
  void header() {
    const Ontology& ontology = outline_.ontology;
    for (const Prefix& prefix : outline_.prefixesByName())
      out_ += "Prefix: " + prefix.name + ": <" + prefix.iri + ">\n";
    out_ += "\nOntology:";
    if (!ontology.iri.empty()) {
      out_ += " <" + ontology.iri + '>';
      if (!ontology.versionIri.empty()) out_ += " <" + ontology.versionIri + '>';
    }
    for (const std::string& import : ontology.imports) out_ += "\nImport: <" + import + '>';
    for (const Term annotation : ontology.annotations) text_.append(out_ += "\nAnnotations: ", annotation);
  }

  // The OWL API knows these only from their frames.
  void declareBuiltInProperties() {
    for (const auto& [kind, name] : {std::pair{Kind::ObjectProperty, iri::kTopObjectProperty},
                                     {Kind::ObjectProperty, iri::kBottomObjectProperty},
                                     {Kind::DataProperty, iri::kTopDataProperty},
                                     {Kind::DataProperty, iri::kBottomDataProperty}}) {
      if (outline_.has(kind, name)) openFrame(terms_.findLeaf(kind, name));
    }
  }

  // The OWL API takes an anonymous individual as the value of an annotation only if it has a frame.
  void frameAnonymousValues() {
    std::vector<Term> annotations = outline_.ontology.annotations;
    for (const Axiom& axiom : outline_.ontology.axioms) {
      annotations.insert(annotations.end(), axiom.annotations.begin(), axiom.annotations.end());
      if (terms_.kind(axiom.term) == Kind::AnnotationAssertion)
        annotations.push_back(terms_.argument(axiom.term, 2));
    }
    std::vector<Term> values = subterms(terms_, annotations);
    std::erase_if(values, [&](Term value) { return terms_.kind(value) != Kind::AnonymousIndividual; });
    sortByText(terms_, values);
    for (const Term value : values) openFrame(value);
  }

  Kind frameOf(Term subject) const {
    const Kind kind = terms_.kind(subject);
    if (isEntity(kind)) return kind;
    if (kind == Kind::AnonymousIndividual) return Kind::NamedIndividual;
    return isPath(kind) ? Kind::ObjectProperty : Kind::Class;
  }

  void openFrame(Kind kind, std::span<const Term> annotations) {
    ((out_ += "\n\n") += std::ranges::find(kFrameWords, kind, &FrameWord::kind)->word) += ' ';
    text_.appendAnnotations(out_, annotations);
  }

  void openFrame(Term subject, std::span<const Term> annotations = {}) {
    openFrame(frameOf(subject), annotations);
    text_.append(out_, subject);
    framed_ = subject;
  }

  void openItem(Term subject, std::string_view section, const Axiom& axiom) {
    if (framed_ != subject) openFrame(subject);
    ((out_ += "\n    ") += section) += ' ';
    text_.appendAnnotations(out_, axiom.annotations);
  }

  static std::string_view sectionFor(Kind axiom, bool subjectLast = false) {
    return std::ranges::find_if(kSectionWords,
                                [&](const SectionWord& each) {
                                  return each.axiom == axiom && each.subjectLast == subjectLast;
                                })
        ->word;
  }

  void line(const Axiom& axiom, Term subject) {
    const Kind kind = terms_.kind(axiom.term);
    const std::span<const Term> arguments = terms_.arguments(axiom.term);
    using enum Kind;
    switch (kind) {
      case Declaration:
        return openFrame(subject, axiom.annotations);
      case AnnotationAssertion:
        if (terms_.kind(subject) == Iri) return unframedAnnotation(axiom);
        openItem(subject, "Annotations:", axiom);
        text_.append(out_, arguments[0]);
        return text_.appendValue(out_ += ' ', arguments[2]);
      case AnnotationPropertyDomain:
      case AnnotationPropertyRange:
        openItem(subject, sectionFor(kind), axiom);
        return text_.appendValue(out_, arguments[1]);
      case SubClassOf:
      case SubObjectPropertyOf:
      case ClassAssertion:
        return inclusion(axiom);
      case EquivalentClasses:
      case DisjointClasses:
      case EquivalentObjectProperties:
      case DisjointObjectProperties:
      case EquivalentDataProperties:
      case DisjointDataProperties:
      case SameIndividual:
      case DifferentIndividuals:
      case InverseObjectProperties:
        return peers(axiom, subject);
      case ObjectPropertyAssertion:
      case DataPropertyAssertion:
      case NegativeObjectPropertyAssertion:
      case NegativeDataPropertyAssertion:
        openItem(subject, "Facts:", axiom);
        if (kind == NegativeObjectPropertyAssertion || kind == NegativeDataPropertyAssertion) out_ += "not ";
        text_.append(out_, arguments[0]);
        return text_.append(out_ += ' ', arguments[2]);
      case DLSafeRule:
        return rule(axiom);
      default:
        if (kind == HasKey && arguments.size() == 1) throw Unwritable{"a key needs a property"};
        if (kind == DisjointUnion) framed_ = {};  // the OWL API 4 refuses it after a SubClassOf
        openItem(arguments[0], arguments.size() == 1 ? "Characteristics:" : sectionFor(kind), axiom);
        if (arguments.size() == 1)
          out_ += keyword(kind).substr(0, keyword(kind).rfind(keyword(frameOf(arguments[0]))));
        return text_.appendAll(out_, arguments.subspan(1), ", ");
    }
  }

  // It stands under the side that is a name.
  void inclusion(const Axiom& axiom) {
    const Kind kind = terms_.kind(axiom.term);
    const Term left = terms_.argument(axiom.term, 0);
    const Term right = terms_.argument(axiom.term, 1);
    const bool chain = terms_.kind(left) == Kind::ObjectPropertyChain;
    const bool underRight = chain || kind == Kind::ClassAssertion ||
                            (!isEntity(terms_.kind(left)) && isEntity(terms_.kind(right)));
    openItem(underRight ? right : left,
             chain ? sectionFor(Kind::ObjectPropertyChain) : sectionFor(kind, underRight), axiom);
    text_.append(out_, underRight ? left : right);
  }

  void peers(const Axiom& axiom, Term subject) {
    const Kind kind = terms_.kind(axiom.term);
    const std::span<const Term> arguments = terms_.arguments(axiom.term);
    if (subject.valid() || kind == Kind::InverseObjectProperties) {
      const bool second = subject.valid() && subject != arguments[0];
      openItem(arguments[second ? 1 : 0], sectionFor(kind), axiom);
      return text_.append(out_, arguments[second ? 0 : 1]);
    }
    openFrame(kind == Kind::EquivalentDataProperties ? Kind::EquivalentObjectProperties
              : kind == Kind::DisjointDataProperties ? Kind::DisjointObjectProperties
                                                     : kind,
              axiom.annotations);
    text_.appendAll(out_, arguments, ",\n    ");
  }

  void appendOnOneLine(std::string_view text) {
    for (const char c : text) out_ += c == '\n' ? "\\n" : c == '\r' ? "\\r" : std::string(1, c);
  }

  // A frame would declare the IRI.
  void unframedAnnotation(const Axiom& axiom) {
    const std::span<const Term> arguments = terms_.arguments(axiom.term);
    std::string text(kUnframedMark);
    text_.appendValue(text, arguments[1]);
    text_.appendAnnotations(text += " Annotations: ", axiom.annotations);
    text_.append(text, arguments[0]);
    text_.appendValue(text += ' ', arguments[2]);
    out_ += "\n\n";
    appendOnOneLine(text);
  }

  // The OWL API refuses a file in which a rule has annotations, so they stand in a comment.
  void rule(const Axiom& axiom) {
    std::string annotations;
    text_.appendAnnotations(annotations, axiom.annotations);
    out_ += "\n\nRule:";
    if (!annotations.empty()) {
      annotations.pop_back();
      out_ += kRuleAnnotationMark;
      appendOnOneLine(annotations);
    }
    text_.append(out_ += "\n    ", terms_.argument(axiom.term, 0));
    text_.append(out_ += " -> ", terms_.argument(axiom.term, 1));
  }

  const Outline& outline_;
  const Terms& terms_;
  ManchesterText text_;
  Term framed_;  // the subject of the open frame
  std::string out_;
};

}  // namespace

std::string manchesterText(const Outline& outline) { return ManchesterWriter(outline).write(); }

}  // namespace starframe::io
