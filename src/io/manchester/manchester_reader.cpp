// The frames of Manchester syntax. The first step only skims them for declarations, since a property may be
// used before its frame says what kind it is.

#include <array>

#include "io/manchester/manchester_expressions.hpp"
#include "io/manchester/manchester_rules.hpp"
#include "io/readers.hpp"

namespace starframe::io {
namespace {

struct FrameWord {
  std::string_view word;
  Kind kind;  // of the entity that it describes, or of the axiom that it is
};

constexpr std::array<FrameWord, 13> kFrameWords{{
    {"Class:", Kind::Class},
    {"ObjectProperty:", Kind::ObjectProperty},
    {"DataProperty:", Kind::DataProperty},
    {"AnnotationProperty:", Kind::AnnotationProperty},
    {"Datatype:", Kind::Datatype},
    {"Individual:", Kind::NamedIndividual},
    {"EquivalentClasses:", Kind::EquivalentClasses},
    {"DisjointClasses:", Kind::DisjointClasses},
    {"EquivalentProperties:", Kind::EquivalentObjectProperties},
    {"DisjointProperties:", Kind::DisjointObjectProperties},
    {"SameIndividual:", Kind::SameIndividual},
    {"DifferentIndividuals:", Kind::DifferentIndividuals},
    {"Rule:", Kind::DLSafeRule},
}};

// Each item of a section gives an axiom on the frame's subject.
struct SectionWord {
  std::string_view word;
  Kind frame;
  Kind axiom;
  bool subjectLast = false;
};

constexpr std::array<SectionWord, 28> kSectionWords{{
    {"SubClassOf:", Kind::Class, Kind::SubClassOf},
    {"SuperClassOf:", Kind::Class, Kind::SubClassOf, true},
    {"EquivalentTo:", Kind::Class, Kind::EquivalentClasses},
    {"DisjointWith:", Kind::Class, Kind::DisjointClasses},
    {"DisjointUnionOf:", Kind::Class, Kind::DisjointUnion},
    {"HasKey:", Kind::Class, Kind::HasKey},
    {"Domain:", Kind::ObjectProperty, Kind::ObjectPropertyDomain},
    {"Range:", Kind::ObjectProperty, Kind::ObjectPropertyRange},
    {"Characteristics:", Kind::ObjectProperty, Kind::FunctionalObjectProperty},
    {"SubPropertyOf:", Kind::ObjectProperty, Kind::SubObjectPropertyOf},
    {"SubPropertyChain:", Kind::ObjectProperty, Kind::ObjectPropertyChain},
    {"EquivalentTo:", Kind::ObjectProperty, Kind::EquivalentObjectProperties},
    {"DisjointWith:", Kind::ObjectProperty, Kind::DisjointObjectProperties},
    {"InverseOf:", Kind::ObjectProperty, Kind::InverseObjectProperties},
    {"Domain:", Kind::DataProperty, Kind::DataPropertyDomain},
    {"Range:", Kind::DataProperty, Kind::DataPropertyRange},
    {"Characteristics:", Kind::DataProperty, Kind::FunctionalDataProperty},
    {"SubPropertyOf:", Kind::DataProperty, Kind::SubDataPropertyOf},
    {"EquivalentTo:", Kind::DataProperty, Kind::EquivalentDataProperties},
    {"DisjointWith:", Kind::DataProperty, Kind::DisjointDataProperties},
    {"Domain:", Kind::AnnotationProperty, Kind::AnnotationPropertyDomain},
    {"Range:", Kind::AnnotationProperty, Kind::AnnotationPropertyRange},
    {"SubPropertyOf:", Kind::AnnotationProperty, Kind::SubAnnotationPropertyOf},
    {"EquivalentTo:", Kind::Datatype, Kind::DatatypeDefinition},
    {"Types:", Kind::NamedIndividual, Kind::ClassAssertion, true},
    {"Facts:", Kind::NamedIndividual, Kind::ObjectPropertyAssertion},
    {"SameAs:", Kind::NamedIndividual, Kind::SameIndividual},
    {"DifferentFrom:", Kind::NamedIndividual, Kind::DifferentIndividuals},
}};

const FrameWord* frameWord(std::string_view word) {
  const auto* found = std::ranges::find(kFrameWords, word, &FrameWord::word);
  return found == kFrameWords.end() ? nullptr : found;
}

class ManchesterReader {
 public:
  explicit ManchesterReader(Document& document)
      : document_(document), terms_(document.terms), expressions_(document), in_(expressions_.in) {}

  // Returns the offset of what follows the prefixes and the ontology's names.
  std::size_t skim() {
    while (in_.takeWord("Prefix:")) {
      const std::string_view name = in_.prefixName();
      if (in_.peek() != '<') in_.expected("a full IRI");
      document_.addPrefix(name, in_.iri());
    }
    if (in_.atEnd()) document_.fail(in_.offset(), "the file has only prefixes; it is empty or cut off");
    if (in_.takeWord("Ontology:")) {
      if (expressions_.atName()) document_.iri = expressions_.name();
      if (expressions_.atName()) document_.versionIri = expressions_.name();
    }
    const std::size_t body = in_.offset();
    while (!in_.atEnd()) {
      document_.budget.check();
      const std::size_t start = in_.offset();
      const std::string_view word = in_.peekWord();
      const FrameWord* frame = frameWord(word);
      skipToken();
      if (word == "Import:") {
        document_.imports.push_back({std::string(expressions_.name()), document_.locate(start)});
      } else if (frame != nullptr && isEntity(frame->kind) && expressions_.atName() &&
                 !in_.rest().starts_with("_:")) {
        const std::string_view entity = expressions_.name();
        if (in_.atEnd() || isManchesterKeyword(in_.peekWord())) terms_.leaf(frame->kind, entity);
      }
    }
    return body;
  }

  void read(std::size_t body) {
    in_.seek(body);
    while (in_.peekWord() == "Import:" || in_.peekWord() == "Annotations:") {
      if (in_.takeWord("Import:")) {
        expressions_.name();
      } else {
        std::ranges::copy(annotations(), std::back_inserter(document_.annotations));
      }
    }
    while (!in_.atEnd()) {
      const FrameWord* frame = frameWord(in_.peekWord());
      if (frame == nullptr) in_.expected("a frame such as 'Class:', or a section of the one before");
      const Location location = in_.location();
      in_.skip(frame->word.size());
      if (isEntity(frame->kind)) {
        entityFrame(frame->kind, location);
      } else if (frame->kind == Kind::DLSafeRule) {
        std::vector<Term> ruleAnnotations = annotations();
        document_.add(readManchesterRule(document_, expressions_), location, std::move(ruleAnnotations));
      } else {
        listFrame(frame->kind, location);
      }
    }
  }

 private:
  void skipToken() {
    if (in_.peek() == '"') {
      in_.skipString();
    } else if (in_.atFullIri()) {
      in_.iri();
    } else {
      in_.skip(std::max<std::size_t>(1, in_.peekWord().size()));
    }
  }

  std::vector<Term> annotations() {
    std::vector<Term> list;
    if (!in_.takeWord("Annotations:")) return list;
    document_.checkDepth(++depth_, in_.offset());
    do {
      std::vector<Term> nested = annotations();
      const Term property = expressions_.read(Sort::AnnotationProperty);
      list.push_back(
          document_.annotation(property, expressions_.read(Sort::AnnotationValue), std::move(nested)));
    } while (in_.take(','));
    --depth_;
    return list;
  }

  Term checked(Kind kind, const std::vector<Term>& arguments, Location location) {
    if (const auto fault = argumentFault(terms_, kind, arguments)) document_.fail(location, *fault);
    return terms_.make(kind, arguments);
  }

  void listFrame(Kind kind, Location location) {
    std::vector<Term> axiomAnnotations = annotations();
    if (sortOfArgument(kind, 0) == Sort::Property && expressions_.atDataProperty()) {
      kind = kind == Kind::EquivalentObjectProperties ? Kind::EquivalentDataProperties
                                                      : Kind::DisjointDataProperties;
    }
    document_.add(checked(kind, expressions_.list(sortOfArgument(kind, 0)), location), location,
                  std::move(axiomAnnotations));
  }

  // The OWL API writes general axioms as frames whose subject is an expression.
  void entityFrame(Kind frame, Location location) {
    std::vector<Term> declarationAnnotations = annotations();
    const Term subject = frame == Kind::Class             ? expressions_.read(Sort::ClassExpression)
                         : frame == Kind::ObjectProperty  ? expressions_.read(Sort::Property)
                         : frame == Kind::NamedIndividual ? expressions_.read(Sort::Individual)
                                                          : terms_.leaf(frame, expressions_.name());
    if (terms_.kind(subject) == frame) {
      document_.add(terms_.make(Kind::Declaration, {subject}), location, std::move(declarationAnnotations));
    }
    while (true) {
      const std::string_view word = in_.peekWord();
      const auto* section = std::ranges::find_if(
          kSectionWords, [&](const SectionWord& each) { return each.frame == frame && each.word == word; });
      if (section == kSectionWords.end() && word != "Annotations:") return;
      in_.skip(word.size());
      do {
        const Location place = in_.location();
        std::vector<Term> axiomAnnotations = annotations();
        const Term axiom = section == kSectionWords.end() ? annotationAssertion(subject, place)
                                                          : item(*section, subject, place);
        document_.add(axiom, place, std::move(axiomAnnotations));
      } while (in_.take(','));
    }
  }

  Term annotationAssertion(Term subject, Location location) {
    const Term about =
        isEntity(terms_.kind(subject)) ? terms_.leaf(Kind::Iri, terms_.text(subject)) : subject;
    return checked(
        Kind::AnnotationAssertion,
        {expressions_.read(Sort::AnnotationProperty), about, expressions_.read(Sort::AnnotationValue)},
        location);
  }

  Term item(const SectionWord& section, Term subject, Location location) {
    std::vector<Term> arguments{subject};
    switch (section.axiom) {
      case Kind::FunctionalObjectProperty:
      case Kind::FunctionalDataProperty:
        return characteristic(section.frame, subject);
      case Kind::ObjectPropertyAssertion:
        return fact(subject);
      case Kind::ObjectPropertyChain:
        arguments.clear();
        do {
          arguments.push_back(expressions_.read(Sort::Property));
        } while (in_.takeWord("o"));
        return terms_.make(Kind::SubObjectPropertyOf, {checked(section.axiom, arguments, location), subject});
      case Kind::DisjointUnion:
        std::ranges::copy(expressions_.list(Sort::ClassExpression), std::back_inserter(arguments));
        break;
      case Kind::HasKey:
        do {
          arguments.push_back(expressions_.read(Sort::KeyProperty));
        } while (in_.take(',') || expressions_.atName() || in_.peekWord() == "inverse");
        std::ranges::stable_partition(arguments,
                                      [&](Term term) { return terms_.kind(term) != Kind::DataProperty; });
        break;
      default:
        arguments.insert(section.subjectLast ? arguments.begin() : arguments.end(),
                         expressions_.read(sortOfArgument(section.axiom, section.subjectLast ? 0 : 1)));
    }
    return checked(section.axiom, arguments, location);
  }

  Term characteristic(Kind frame, Term property) {
    const std::string_view word = in_.peekWord();
    const std::optional<Kind> kind = kindOfKeyword(std::string(word).append(keyword(frame)));
    if (!kind || !isAxiom(*kind))
      in_.expected(frame == Kind::DataProperty ? "'Functional'" : "a characteristic such as 'Transitive'");
    in_.skip(word.size());
    return terms_.make(*kind, {property});
  }

  Term fact(Term subject) {
    const bool negative = in_.takeWord("not");
    const Term property = expressions_.read(Sort::KeyProperty);
    const Kind kind =
        terms_.kind(property) == Kind::DataProperty
            ? (negative ? Kind::NegativeDataPropertyAssertion : Kind::DataPropertyAssertion)
            : (negative ? Kind::NegativeObjectPropertyAssertion : Kind::ObjectPropertyAssertion);
    return terms_.make(kind, {property, subject, expressions_.read(sortOfArgument(kind, 2))});
  }

  Document& document_;
  Terms& terms_;
  ManchesterExpressions expressions_;
  Scanner& in_;
  std::size_t depth_ = 0;
};

}  // namespace

bool isManchesterFrame(std::string_view word) { return frameWord(word) != nullptr; }

bool isManchesterKeyword(std::string_view word) {
  return word.ends_with(':') &&
         (isManchesterFrame(word) || word == "Annotations:" || word == "Import:" ||
          std::ranges::find(kSectionWords, word, &SectionWord::word) != kSectionWords.end());
}

void readManchester(Document& document) {
  const std::size_t body = ManchesterReader(document).skim();
  document.finish = [&document, body] { ManchesterReader(document).read(body); };
}

}  // namespace starframe::io
