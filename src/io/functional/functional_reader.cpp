// OWL 2 functional syntax, by recursive descent. The sort that a position expects says what kind of entity
// an IRI there names, so no declarations are needed.

#include "io/operands.hpp"
#include "io/readers.hpp"
#include "io/scanner.hpp"
#include "io/signature.hpp"
#include "io/tuning.hpp"
#include "syntax/print.hpp"

namespace starframe::io {
namespace {

class FunctionalReader {
 public:
  explicit FunctionalReader(Document& document) : document_(document), in_(document, "") {}

  void read() {
    while (in_.takeWord("Prefix")) {
      in_.expect('(');
      const std::string_view name = in_.prefixName();
      in_.expect('=');
      if (in_.peek() != '<') in_.expected("a full IRI");
      document_.addPrefix(name, in_.iri());
      in_.expect(')');
    }
    if (!in_.takeWord("Ontology")) in_.expected("'Prefix' or 'Ontology'");
    in_.expect('(');
    document_.axioms.reserve(document_.text.size() / tuning::functional_reader::kShortAxiomBytes);
    if (atIri()) document_.iri = in_.iri();
    if (atIri()) document_.versionIri = in_.iri();
    while (!in_.take(')')) member();
    if (!in_.atEnd()) in_.expected("nothing after the ')' that closes the ontology");
  }

  void readBareAxioms() {
    while (!in_.atEnd()) member();
  }

  Term readExpression(Sort sort) {
    statement_ = in_.location();
    const Term expression = argument(sort);
    if (!in_.atEnd()) in_.expected("nothing after " + describe(sort));
    return expression;
  }

 private:
  bool atIri() const { return in_.peek() == '<' || in_.peekWord().find(':') != std::string_view::npos; }

  void member() {
    statement_ = in_.location();
    const std::string_view word = in_.peekWord();
    const std::optional<Kind> kind = kindOfKeyword(word);
    if (kind && accepts(Sort::Axiom, *kind)) {
      open(word);
      std::vector<Term> axiomAnnotations = annotations();
      const Term axiom = *kind == Kind::HasKey ? key() : argumentsOf(*kind);
      document_.add(axiom, statement_, std::move(axiomAnnotations));
    } else if (kind == Kind::Annotation) {
      std::ranges::copy(annotations(), std::back_inserter(document_.annotations));
    } else if (word == "Import") {
      open(word);
      document_.imports.push_back({std::string(in_.iri()), statement_});
      in_.expect(')');
    } else if (word == "DescriptionGraphRule" || word == "DescriptionGraph" || word == "UnmappedTriple") {
      unsupported(word);
    } else {
      in_.expected("an axiom or ')'");
    }
  }

  void open(std::string_view word) {
    in_.skip(word.size());
    in_.expect('(');
  }

  std::vector<Term> annotations() {
    std::vector<Term> list;
    while (in_.takeWord("Annotation")) {
      document_.checkDepth(++depth_, statement_);
      in_.expect('(');
      std::vector<Term> nested = annotations();
      const Term property = argument(Sort::AnnotationProperty);
      list.push_back(document_.annotation(property, argument(Sort::AnnotationValue), std::move(nested)));
      in_.expect(')');
      --depth_;
    }
    return list;
  }

  // Reads up to and including the closing parenthesis.
  Term argumentsOf(Kind kind) {
    document_.checkDepth(++depth_, statement_);
    const std::size_t first = stack_.size();
    const std::size_t most = signatureOf(kind).most;
    while (in_.peek() != ')') {
      if (stack_.size() - first == most) failOnExcess(kind);
      const Term next = argument(sortOfArgument(kind, stack_.size() - first));
      stack_.push_back(next);
    }
    const Term term = construct(kind, std::span(stack_).subspan(first));
    in_.skip(1);
    stack_.resize(first);
    --depth_;
    return term;
  }

  Term construct(Kind kind, std::span<const Term> arguments) {
    const std::optional<std::string> fault = arityFault(kind, arguments.size());
    if (!fault) return document_.terms.make(kind, arguments);
    if (const std::optional<Term> meaning = shortForm(document_, kind, arguments, statement_))
      return *meaning;
    document_.fail(in_.offset(), *fault);
  }

  [[noreturn]] void failOnExcess(Kind kind) {
    in_.expected("')' (" + *arityFault(kind, signatureOf(kind).most + 1) + ")");
  }

  Term key() {
    std::vector<Term> arguments{argument(Sort::ClassExpression)};
    for (const Sort sort : {Sort::Property, Sort::DataProperty}) {
      in_.expect('(');
      while (!in_.take(')')) arguments.push_back(argument(sort));
    }
    in_.expect(')');
    return document_.terms.make(Kind::HasKey, arguments);
  }

  Term argument(Sort sort) {
    if (in_.peek() == '"' && accepts(sort, Kind::Literal)) return in_.literal();
    const std::string_view word = in_.peekWord();
    if (word.starts_with("_:")) {
      if (!accepts(sort, Kind::AnonymousIndividual)) in_.expected(describe(sort));
      in_.skip(word.size());
      return document_.anonymous(word.substr(2));
    }
    if (in_.peek() == '<' || word.find(':') != std::string_view::npos) {
      const std::optional<Kind> kind = kindOfIri(sort);
      if (!kind) in_.expected(describe(sort));
      return document_.terms.leaf(*kind, in_.iri());
    }
    if (sort == Sort::Number && isNumber(word)) {
      in_.skip(word.size());
      return document_.number(word);
    }
    const std::optional<Kind> kind = kindOfKeyword(word);
    if (!kind || !accepts(sort, *kind) || (sort != Sort::Entity && signatureOf(*kind).sorts.empty())) {
      in_.expected(describe(sort));
    }
    open(word);
    if (sort != Sort::Entity) return argumentsOf(*kind);
    const Term entity = document_.terms.leaf(*kind, in_.iri());
    in_.expect(')');
    return entity;
  }

  // Quotes a construct outside OWL 2 DL up to its closing parenthesis, less its annotations.
  void unsupported(std::string_view word) {
    open(word);
    annotations();
    std::string quotation = std::string(word) + '(';
    for (std::size_t depth = 1; depth > 0;) {
      const char next = in_.peek();
      if (next != '(' && next != ')' && quotation.back() != '(') quotation += ' ';
      if (next == '(' || next == ')') {
        depth = next == '(' ? depth + 1 : depth - 1;
        quotation += next;
        in_.skip(1);
      } else if (next == '"') {
        quotation += printTerm(document_.terms, in_.literal(), document_.prefixes());
      } else if (atIri() && !in_.rest().starts_with("_:")) {
        quotation += printIri(in_.iri(), document_.prefixes());
      } else {
        const std::string_view token = in_.peekWord();
        if (token.empty()) in_.expected("')'");
        quotation += token;
        in_.skip(token.size());
      }
    }
    document_.add(document_.unsupported(std::move(quotation)), statement_);
  }

  Document& document_;
  Scanner in_;
  Location statement_;
  std::vector<Term> stack_;  // the arguments of all open constructs
  std::size_t depth_ = 0;
};

}  // namespace

void readFunctional(Document& document) { FunctionalReader(document).read(); }
void readBareAxioms(Document& document) { FunctionalReader(document).readBareAxioms(); }
Term readFunctionalExpression(Document& document, Sort sort) {
  return FunctionalReader(document).readExpression(sort);
}

}  // namespace starframe::io
