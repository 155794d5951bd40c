// An atom is a predicate and its arguments in parentheses. Declarations say what kind of predicate a name is;
// for one without, the arguments do.

#include "io/manchester/manchester_rules.hpp"

#include "io/builtin_entities.hpp"
#include "io/conventions.hpp"
#include "io/manchester/manchester_words.hpp"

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

  bool atEndOfAtom() const {
    return in_.atEnd() || in_.peek() == ',' || in_.peek() == '^' || atArrow() ||
           isManchesterKeyword(in_.peekWord());
  }

  // The predicate may have parentheses too.
  void skipToArguments() {
    for (; !atEndOfAtom(); expressions_.skipGroup()) {
      const std::size_t open = in_.offset();
      if (!in_.take('(')) continue;
      const bool variable = in_.peek() == '?';
      in_.seek(open);
      expressions_.skipGroup();
      const bool last = atEndOfAtom();
      in_.seek(open);
      if (variable || last) return;
    }
  }

  Term atom() {
    const std::size_t start = in_.offset();
    if (atEndOfAtom()) in_.expected("an atom");
    const bool named = expressions_.atName();
    expressions_.skipGroup();
    const std::size_t second = in_.offset();
    skipToArguments();
    const std::size_t open = in_.offset();
    std::vector<Term> values = arguments();
    const std::size_t end = in_.offset();
    in_.seek(start);
    const Kind kind = named && second == open ? kindByName(values) : kindOfCompound(values);
    if (kind == Kind::SameIndividualAtom || kind == Kind::DifferentIndividualsAtom) {
      expressions_.skipToken();
    } else {
      values.insert(values.begin(), predicate(kind));
    }
    if (in_.offset() != open) in_.expected("'('");
    if (const auto fault = argumentFault(terms_, kind, values)) document_.fail(start, *fault);
    in_.seek(end);
    return terms_.make(kind, values);
  }

  Kind kindOfCompound(const std::vector<Term>& values) {
    if (values.size() != 1) return Kind::ObjectPropertyAtom;
    return expressions_.atDataRange() ? Kind::DataRangeAtom : Kind::ClassAtom;
  }

  Kind kindByName(const std::vector<Term>& values) {
    const std::string_view word = in_.peekWord();
    const bool object = expressions_.knows(Kind::ObjectProperty);
    const bool data = expressions_.knows(Kind::DataProperty);
    const bool own = object || data || expressions_.knows(Kind::Class);
    // The sameAs of a typed rule may be the local name of a property.
    const bool free = !own || !expressions_.typed;
    if (word == "SameAs" || (word == "sameAs" && free)) return Kind::SameIndividualAtom;
    if (word == "DifferentFrom" || (word == "differentFrom" && free)) return Kind::DifferentIndividualsAtom;
    if (values.size() == 1 && expressions_.knows(Kind::Datatype)) return Kind::DataRangeAtom;
    if (!(own && isBuiltInName(word)) && builtIn()) return Kind::BuiltInAtom;
    if (values.size() == 1) return Kind::ClassAtom;
    // In a file it may be a built-in of some other library, which is refused by name later.
    const Kind other = expressions_.typed ? Kind::ObjectPropertyAtom : Kind::BuiltInAtom;
    if (values.size() != 2) return other;
    if (terms_.kind(values[1]) == Kind::Literal)
      return terms_.kind(values[0]) == Kind::Literal ? other : Kind::DataPropertyAtom;
    if (object || data) return object ? Kind::ObjectPropertyAtom : Kind::DataPropertyAtom;
    return terms_.kind(values[1]) == Kind::Variable ? other : Kind::ObjectPropertyAtom;
  }

  // The IRI of the next name, if it is a built-in of SWRL or SQWRL. The OWL API writes swrlb: without
  // declaring it.
  std::optional<std::string> builtIn() {
    constexpr std::string_view kPrefix = "swrlb:";
    const std::size_t start = in_.offset();
    const std::string_view word = in_.peekWord();
    if (isBuiltInName(word)) return std::string(kBuiltIns).append(word);
    const std::optional<std::string_view> name = word.empty() ? in_.iri() : document_.expand(word);
    in_.seek(start);
    if (!name && word.starts_with(kPrefix)) return std::string(kBuiltIns).append(word.substr(kPrefix.size()));
    const bool known = name && (name->starts_with(kBuiltIns) || isQueryOperator(*name));
    return known ? std::optional<std::string>(name) : std::nullopt;
  }

  Term predicate(Kind kind) {
    const std::optional<std::string> name = kind == Kind::BuiltInAtom ? builtIn() : std::nullopt;
    if (!name) return expressions_.read(sortOfArgument(kind, 0));
    skipPlainName();
    return terms_.leaf(Kind::Iri, *name);
  }

  // Results print variables and built-ins by their local names, which can be typed again.
  void skipPlainName() {
    const std::string_view word = in_.peekWord();
    if (expressions_.typed && (word.find_first_of("/#") != std::string_view::npos || word == "swrlb:"))
      in_.expected("a plain name");
    expressions_.skipToken();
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
    if (word.empty() ||
        (expressions_.typed ? document_.expand(word).has_value() : word.find(':') != std::string_view::npos))
      return terms_.make(Kind::Variable, {terms_.leaf(Kind::Iri, in_.iri())});
    skipPlainName();
    return terms_.make(Kind::Variable, {terms_.leaf(Kind::Iri, std::string(kVariables).append(word))});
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
