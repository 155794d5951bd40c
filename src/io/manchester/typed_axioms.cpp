// Most lines are a frame without its head: a subject and one section. The keyword leaves a few readings,
// which differ in the kind of the subject. They are tried in turn, and if none fits, the error is that of the
// one that got farthest.
#include "io/manchester/typed_axioms.hpp"

#include "io/manchester/manchester_frames.hpp"
#include "io/names.hpp"
#include "support/errors.hpp"
#include "syntax/term_tools.hpp"

namespace starframe::io {
namespace {

// "KEYWORD operand", or with commas between the operands where the axiom takes several.
constexpr std::array<FrameWord, 17> kOpeningWords{{
    {"Equivalent:", Kind::EquivalentClasses},
    {"Equivalent:", Kind::EquivalentObjectProperties},
    {"Equivalent:", Kind::EquivalentDataProperties},
    {"Disjoint:", Kind::DisjointClasses},
    {"Disjoint:", Kind::DisjointObjectProperties},
    {"Disjoint:", Kind::DisjointDataProperties},
    {"SameIndividual:", Kind::SameIndividual},
    {"DifferentIndividuals:", Kind::DifferentIndividuals},
    {"Functional:", Kind::FunctionalObjectProperty},
    {"Functional:", Kind::FunctionalDataProperty},
    {"InverseFunctional:", Kind::InverseFunctionalObjectProperty},
    {"Reflexive:", Kind::ReflexiveObjectProperty},
    {"Irreflexive:", Kind::IrreflexiveObjectProperty},
    {"Symmetric:", Kind::SymmetricObjectProperty},
    {"Asymmetric:", Kind::AsymmetricObjectProperty},
    {"Transitive:", Kind::TransitiveObjectProperty},
    {"WellFounded:", Kind::WellFoundedObjectProperty},
}};

class TypedAxiomReader {
 public:
  TypedAxiomReader(Document& document, ManchesterExpressions& expressions)
      : document_(document),
        terms_(document.terms),
        expressions_(expressions),
        in_(expressions.in),
        frames_(document, expressions) {}

  void read() {
    while (!in_.atEnd()) {
      document_.budget.check();
      const std::size_t end = endOfStatement();
      in_.limit(end);
      statement();
      in_.limit(document_.text.size());
      in_.seek(end);
    }
  }

 private:
  using Reading = std::function<std::vector<Term>()>;

  // At a line break outside brackets, unless what stands next to it cannot end or begin a statement.
  std::size_t endOfStatement() {
    const std::size_t start = in_.offset();
    std::size_t end = start;
    for (bool ended = false; !ended;) {
      const bool open = in_.peek() == ',' || (in_.peek() != '\'' && in_.peekWord().ends_with(':'));
      expressions_.skipGroup();
      end = in_.offset();
      const std::size_t last = document_.text.find_last_not_of(" \t\xC2\xA0", end - 1);
      const std::string_view next = in_.peekWord();
      const bool goesOn =
          next == "and" || next == "or" || (isManchesterKeyword(next) && frameWord(next) == nullptr);
      ended = in_.atEnd() || (document_.text[last] == '\n' && !open && !goesOn);
    }
    in_.seek(start);
    return end;
  }

  void statement() {
    const std::size_t start = in_.offset();
    const Location location = in_.location();
    std::vector<Reading> readings;
    for (const FrameWord& opening : kOpeningWords) {
      if (opening.word == in_.peekWord())
        readings.emplace_back([&] { return std::vector{operands(opening.kind)}; });
    }
    if (readings.empty() && frameWord(in_.peekWord()) != nullptr) {
      while (!in_.atEnd()) frames_.frame();
      return;
    }
    if (in_.peekWord() == "Closed:") readings.emplace_back([&] { return std::vector{closed()}; });
    for (expressions_.skipGroup(); !in_.atEnd(); expressions_.skipGroup()) addSections(location, readings);
    if (readings.empty()) readings.emplace_back([&] { return std::vector{assertion()}; });
    for (const Term axiom : firstThatFits(readings, start)) {
      if (axiom.valid()) document_.axioms.push_back({axiom, location, {}});
    }
  }

  std::vector<Term> firstThatFits(const std::vector<Reading>& readings, std::size_t start) {
    std::pair<std::size_t, std::string> farthest;
    for (const Reading& reading : readings) {
      expressions_.rewind(start);
      try {
        std::vector<Term> axioms = reading();
        if (!in_.atEnd()) in_.expected("the end");
        return axioms;
      } catch (const InputError& error) {
        if (farthest.second.empty() || in_.offset() > farthest.first) farthest = {in_.offset(), error.what()};
      }
    }
    throw InputError(farthest.second);
  }

  // The readings in which the next word is the keyword. A reserved word needs no colon.
  void addSections(Location location, std::vector<Reading>& readings) {
    const std::string_view word = in_.peekWord();
    if (!isReservedWord(word)) return;
    std::string heading = std::string(word) + (word.ends_with(':') ? "" : ":");
    if (heading == "Type:") heading = "Types:";
    if (heading == "TransitiveClosureOf:")
      readings.emplace_back([this, word] { return std::vector{closure(word)}; });
    for (const SectionWord& section : kSectionWords) {
      if (section.word != heading || section.frame == Kind::AnnotationProperty) continue;
      readings.emplace_back([this, &section, word, location] {
        const Term subject = frames_.subjectOf(section.frame);
        expectWord(word);
        std::vector<Term> axioms;
        do {
          axioms.push_back(frames_.item(section, subject, location));
        } while (in_.take(','));
        return axioms;
      });
    }
  }

  void expectWord(std::string_view word) {
    if (!in_.takeWord(word)) in_.expected(std::string(word));
  }

  Term operands(Kind kind) {
    expressions_.skipToken();
    const Sort sort = sortOfArgument(kind, 0);
    if (signatureOf(kind).most == 1) return terms_.make(kind, {expressions_.read(sort)});
    const std::vector<Term> all = expressions_.list(sort);
    if (all.size() < 2) in_.expected("','");
    return terms_.make(kind, all);
  }

  Term closed() {
    expressions_.skipToken();
    return closedAnnotation(terms_, expressions_.entity({Kind::ObjectProperty}));
  }

  Term closure(std::string_view word) {
    const Term property = expressions_.entity({Kind::ObjectProperty});
    expectWord(word);
    return closureAnnotation(terms_, property, expressions_.entity({Kind::ObjectProperty}));
  }

  // "a p b", or "not (a p b)".
  Term assertion() {
    const bool negative = in_.takeWord("not");
    if (negative) in_.expect('(');
    if (!expressions_.knows(Kind::NamedIndividual) && expressions_.knows(Kind::Class)) {
      expressions_.read(Sort::ClassExpression);
      in_.expected("SubClassOf, EquivalentTo or DisjointWith");
    }
    const Term fact = frames_.fact(expressions_.read(Sort::Individual), negative);
    if (negative) in_.expect(')');
    return fact;
  }

  Document& document_;
  Terms& terms_;
  ManchesterExpressions& expressions_;
  Scanner& in_;
  ManchesterFrames frames_;
};

}  // namespace

void readTypedAxioms(Document& document, ManchesterExpressions& expressions) {
  TypedAxiomReader(document, expressions).read();
}

}  // namespace starframe::io
