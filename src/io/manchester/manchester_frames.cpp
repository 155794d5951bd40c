#include "io/manchester/manchester_frames.hpp"

#include "io/manchester/manchester_rules.hpp"
#include "io/operands.hpp"

namespace starframe::io {

void ManchesterFrames::frame() {
  const FrameWord* head = frameWord(in_.peekWord());
  if (head == nullptr) in_.expected("a frame such as 'Class:', or a section of the one before");
  const Location location = in_.location();
  const std::string_view after = in_.rest().substr(head->word.size());
  const bool marked = head->kind == Kind::DLSafeRule && after.starts_with(kRuleAnnotationMark) &&
                      after.substr(kRuleAnnotationMark.size()).starts_with("Annotations:");
  in_.skip(head->word.size() + (marked ? kRuleAnnotationMark.size() : 0));
  if (isEntity(head->kind)) {
    entityFrame(head->kind, location);
  } else if (head->kind == Kind::DLSafeRule) {
    const std::string_view usual = expressions_.typed ? "n" : "";
    in_.escapeLineBreaks(marked ? "nr" : usual);
    std::vector<Term> ruleAnnotations = annotations();
    in_.escapeLineBreaks(usual);
    document_.add(readManchesterRule(document_, expressions_), location, std::move(ruleAnnotations));
  } else {
    listFrame(head->kind, location);
  }
}

void ManchesterFrames::unframedAnnotation(std::size_t comment) {
  constexpr std::string_view kAfterIri = "> Annotations: ";
  const std::size_t start = comment + kUnframedMark.size();
  std::string_view line = std::string_view(document_.text).substr(start);
  line = line.substr(
      0, static_cast<std::size_t>(std::ranges::find_if(line, [](char c) { return c == '\r' || c == '\n'; }) -
                                  line.begin()));
  if (!line.starts_with('<') || !line.substr(std::min(line.find('>'), line.size())).starts_with(kAfterIri))
    return;
  in_.limit(start + line.size());
  in_.seek(start);
  in_.escapeLineBreaks("nr");
  const Location place = in_.location();
  const Term subject = terms_.leaf(Kind::Iri, in_.iri());
  in_.takeWord("Annotations:");
  std::vector<Term> axiomAnnotations = annotations();
  document_.add(annotationAssertion(subject, place), place, std::move(axiomAnnotations));
  if (!in_.atEnd()) in_.expected("the end of the line");
}

std::vector<Term> ManchesterFrames::annotations() {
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

Term ManchesterFrames::checked(Kind kind, const std::vector<Term>& arguments, Location location) {
  const std::optional<std::string> fault = argumentFault(terms_, kind, arguments);
  if (!fault) return terms_.make(kind, arguments);
  if (const std::optional<Term> meaning = shortForm(document_, kind, arguments, location)) return *meaning;
  document_.fail(location, *fault);
}

void ManchesterFrames::listFrame(Kind kind, Location location) {
  std::vector<Term> axiomAnnotations = annotations();
  if (sortOfArgument(kind, 0) == Sort::Property && expressions_.kindOfProperty() == Kind::DataProperty) {
    kind = kind == Kind::EquivalentObjectProperties ? Kind::EquivalentDataProperties
                                                    : Kind::DisjointDataProperties;
  }
  document_.add(checked(kind, expressions_.list(sortOfArgument(kind, 0)), location), location,
                std::move(axiomAnnotations));
}

// The OWL API writes general axioms as frames whose subject is an expression.
Term ManchesterFrames::subjectOf(Kind frame) {
  if (frame == Kind::Class) return expressions_.read(Sort::ClassExpression);
  if (frame == Kind::ObjectProperty) return expressions_.read(Sort::Property);
  return frame == Kind::NamedIndividual ? expressions_.read(Sort::Individual) : expressions_.entity({frame});
}

void ManchesterFrames::entityFrame(Kind kind, Location location) {
  std::vector<Term> declarationAnnotations = annotations();
  const Term subject = subjectOf(kind);
  if (terms_.kind(subject) == kind) {
    document_.add(terms_.make(Kind::Declaration, {subject}), location, std::move(declarationAnnotations));
  }
  while (true) {
    const std::string_view word = in_.peekWord();
    const auto* section = std::ranges::find_if(
        kSectionWords, [&](const SectionWord& each) { return each.frame == kind && each.word == word; });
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

Term ManchesterFrames::annotationAssertion(Term subject, Location location) {
  const Term about = isEntity(terms_.kind(subject)) ? terms_.leaf(Kind::Iri, terms_.text(subject)) : subject;
  return checked(
      Kind::AnnotationAssertion,
      {expressions_.read(Sort::AnnotationProperty), about, expressions_.read(Sort::AnnotationValue)},
      location);
}

Term ManchesterFrames::item(const SectionWord& section, Term subject, Location location) {
  std::vector<Term> arguments{subject};
  switch (section.axiom) {
    case Kind::FunctionalObjectProperty:
    case Kind::FunctionalDataProperty:
      return characteristic(section.frame, subject, location);
    case Kind::ObjectPropertyAssertion:
      return fact(subject, in_.takeWord("not"));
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
      orderKey(terms_, arguments);
      break;
    default:
      arguments.insert(section.subjectLast ? arguments.begin() : arguments.end(),
                       expressions_.read(sortOfArgument(section.axiom, section.subjectLast ? 0 : 1)));
  }
  return checked(section.axiom, arguments, location);
}

Term ManchesterFrames::characteristic(Kind frame, Term property, Location location) {
  const std::string_view word = in_.peekWord();
  if (frame == Kind::DataProperty && word == "InverseFunctional") {
    in_.skip(word.size());
    return inverseFunctionalAsKey(document_, property, location);
  }
  const std::optional<Kind> kind = kindOfKeyword(std::string(word).append(keyword(frame)));
  if (!kind || !isAxiom(*kind))
    in_.expected(frame == Kind::DataProperty ? "'Functional'" : "a characteristic such as 'Transitive'");
  in_.skip(word.size());
  return terms_.make(*kind, {property});
}

Term ManchesterFrames::fact(Term subject, bool negative) {
  const Term property = expressions_.read(Sort::KeyProperty);
  const Kind kind = terms_.kind(property) == Kind::DataProperty
                        ? (negative ? Kind::NegativeDataPropertyAssertion : Kind::DataPropertyAssertion)
                        : (negative ? Kind::NegativeObjectPropertyAssertion : Kind::ObjectPropertyAssertion);
  return terms_.make(kind, {property, subject, expressions_.read(sortOfArgument(kind, 2))});
}

}  // namespace starframe::io
