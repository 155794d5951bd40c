// An atom is a predicate and its arguments in parentheses. Declarations say what kind of predicate a name is;
// for one without, the arguments do.

#include "io/manchester/manchester_rules.hpp"

#include "io/builtin_entities.hpp"

namespace starframe::io {
namespace {

class ManchesterRuleReader {
 public:
  ManchesterRuleReader(Document& document, ManchesterExpressions& expressions)
      : document_(document), terms_(document.terms), expressions_(expressions), in_(expressions.in) {}

  Term read() {
    const Term body = atoms(Kind::Body, atArrow());
    if (!atArrow()) in_.expected("',' or '->'");
    in_.skip(2);
    return terms_.make(Kind::DLSafeRule,
                       {body, atoms(Kind::Head, in_.atEnd() || isManchesterKeyword(in_.peekWord()))});
  }

 private:
  bool atArrow() const { return in_.rest().starts_with("->"); }

  Term atoms(Kind side, bool empty) {
    std::vector<Term> list;
    for (bool more = !empty; more; more = in_.take(',') || in_.take('^')) list.push_back(atom());
    return terms_.make(side, list);
  }

  Term atom() {
    const std::size_t start = in_.offset();
    const std::string_view word = in_.peekWord();
    if (word == "SameAs" || word == "sameAs" || word == "DifferentFrom" || word == "differentFrom") {
      in_.skip(word.size());
      return applied(word.ends_with("As") ? Kind::SameIndividualAtom : Kind::DifferentIndividualsAtom, {},
                     arguments(), start);
    }
    if (word == "inverse") return withPredicate(Kind::ObjectPropertyAtom);
    if (atDataRange()) return withPredicate(Kind::DataRangeAtom);
    if (!expressions_.atName()) return withPredicate(Kind::ClassAtom);
    const std::string name = predicateName();
    const std::vector<Term> values = arguments();
    const Kind kind = kindOfAtom(name, values);
    return applied(kind, terms_.leaf(*kindOfIri(sortOfArgument(kind, 0)), name), values, start);
  }

  // The OWL API writes swrlb: without declaring it.
  std::string predicateName() {
    constexpr std::string_view kPrefix = "swrlb:";
    const std::string_view word = in_.peekWord();
    const bool prefixed = word.starts_with(kPrefix);
    const bool bare = !word.empty() && word.find(':') == std::string_view::npos;
    const std::optional<std::string_view> own = document_.expand((bare ? ":" : "") + std::string(word));
    const bool builtIn = prefixed ? !own : bare && isBuiltInName(word) && !(own && isPredicate(*own));
    if (!builtIn) return std::string(expressions_.name(Kind::Class));
    in_.skip(word.size());
    return std::string(kBuiltIns).append(word.substr(prefixed ? kPrefix.size() : 0));
  }

  bool isPredicate(std::string_view name) const {
    return std::ranges::any_of(
        std::initializer_list<Kind>{Kind::Class, Kind::ObjectProperty, Kind::DataProperty},
        [&](Kind kind) { return expressions_.isDeclared(name, kind); });
  }

  bool atDataRange() {
    const std::size_t start = in_.offset();
    while (in_.peek() == '(' || in_.peek() == '{' || in_.peekWord() == "not")
      in_.skip(in_.peek() == 'n' ? 3 : 1);
    const bool data = expressions_.atLiteral() || (expressions_.atName() && !in_.rest().starts_with("_:") &&
                                                   expressions_.isDeclared(predicateName(), Kind::Datatype));
    in_.seek(start);
    return data;
  }

  Kind kindOfAtom(std::string_view name, const std::vector<Term>& values) const {
    if (name.starts_with(kBuiltIns)) return Kind::BuiltInAtom;
    if (values.size() == 1) return Kind::ClassAtom;
    if (values.size() != 2) return Kind::BuiltInAtom;
    if (terms_.kind(values[1]) == Kind::Literal)
      return terms_.kind(values[0]) == Kind::Literal ? Kind::BuiltInAtom : Kind::DataPropertyAtom;
    if (expressions_.isDeclared(name, Kind::ObjectProperty)) return Kind::ObjectPropertyAtom;
    if (expressions_.isDeclared(name, Kind::DataProperty)) return Kind::DataPropertyAtom;
    // It may be a built-in of some other library, which is refused by name later.
    return terms_.kind(values[1]) == Kind::Variable ? Kind::BuiltInAtom : Kind::ObjectPropertyAtom;
  }

  Term withPredicate(Kind kind) {
    const std::size_t start = in_.offset();
    const Term predicate = expressions_.read(sortOfArgument(kind, 0));
    return applied(kind, predicate, arguments(), start);
  }

  std::vector<Term> arguments() {
    std::vector<Term> list;
    in_.expect('(');
    for (bool more = in_.peek() != ')'; more; more = in_.take(',')) list.push_back(argument());
    in_.expect(')');
    return list;
  }

  Term argument() {
    if (!in_.take('?')) return expressions_.read(expressions_.atLiteral() ? Sort::Literal : Sort::Individual);
    const std::string_view word = in_.peekWord();
    if (word.empty() || word.find(':') != std::string_view::npos)
      return terms_.make(Kind::Variable, {terms_.leaf(Kind::Iri, in_.iri())});
    in_.skip(word.size());
    return terms_.make(Kind::Variable, {terms_.leaf(Kind::Iri, std::string(kVariables).append(word))});
  }

  Term applied(Kind kind, Term predicate, std::vector<Term> values, std::size_t start) {
    if (predicate.valid()) values.insert(values.begin(), predicate);
    if (const auto fault = argumentFault(terms_, kind, values)) document_.fail(start, *fault);
    return terms_.make(kind, values);
  }

  Document& document_;
  Terms& terms_;
  ManchesterExpressions& expressions_;
  Scanner& in_;
};

}  // namespace

Term readManchesterRule(Document& document, ManchesterExpressions& expressions) {
  return ManchesterRuleReader(document, expressions).read();
}

}  // namespace starframe::io
