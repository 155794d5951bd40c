// From the tightest binding to the loosest, paths have + * ?, inverse, o and |, and classes have not, and,
// or. Class expressions and data ranges share this grammar, and the kind of a property says which of them
// follows it. A path and a class may begin alike, as in "(A or B)? o p some C"; the token after the first
// name or bracket tells them apart.

#include "io/manchester/manchester_expressions.hpp"

#include "io/manchester/manchester_words.hpp"
#include "io/names.hpp"
#include "syntax/phrases.hpp"
#include "syntax/term_tools.hpp"
#include "syntax/vocabulary.hpp"

namespace starframe::io {
namespace {

// The XML Schema type of a literal that is written without quotes.
std::optional<std::string_view> typeOfBareLiteral(std::string_view word) {
  if (word == "true" || word == "false") return "boolean";
  if (word.starts_with('+') || word.starts_with('-')) word.remove_prefix(1);
  const bool isFloat = word.ends_with('f') || word.ends_with('F');
  if (isFloat) word.remove_suffix(1);
  if (isFloat && (word == "INF" || word == "NaN")) return "float";
  if (!isNumber(word.substr(word.starts_with('.') ? 1 : 0, 1)) ||
      word.find_first_not_of("0123456789.eE+-") != std::string_view::npos) {
    return std::nullopt;
  }
  if (isFloat) return "float";
  if (word.find_first_not_of("0123456789.") == std::string_view::npos)
    return isNumber(word) ? "integer" : "decimal";
  const bool exponent = word.find_first_of("eE") < word.find_first_of("+-") && isDigit(word.back());
  return exponent ? std::optional("double") : std::nullopt;
}

}  // namespace

ManchesterExpressions::ManchesterExpressions(Document& source, bool isTyped)
    : typed(isTyped),
      in(source, isTyped ? ",{}[]+*?|^" : ",{}[]", isTyped),
      document_(source),
      terms_(source.terms) {}

void ManchesterExpressions::skipToken() {
  if (typed && in.peek() == '\'') return in.skipString();
  if (in.peek() == '"') {
    in.skipString();
    if (in.peek() == '@') in.skip(in.peekWord().size());
    if (!in.rest().starts_with("^^")) return;
    in.skip(2);
    if (typed && in.peek() == '\'') return in.skipString();
  }
  if (in.atFullIri()) {
    in.iri();
  } else if (!in.atEnd()) {
    in.skip(std::max<std::size_t>(1, in.peekWord().size()));
  }
}

void ManchesterExpressions::skipGroup() {
  if (const auto known = groupEnds_.find(in.offset()); known != groupEnds_.end())
    return in.seek(known->second);
  std::vector<std::size_t> open;
  do {
    const std::size_t at = in.offset();
    const std::size_t closing = std::string_view(")]}").find(in.peek());
    if (in.atEnd() && !open.empty())
      document_.fail(open.back(), std::string("this '") + document_.text[open.back()] + "' is not closed");
    if (std::string_view("([{").find(in.peek()) != std::string_view::npos) open.push_back(at);
    skipToken();
    if (closing == std::string_view::npos) continue;
    if (open.empty() || document_.text[open.back()] != "([{"[closing])
      document_.fail(at, std::string("this '") + document_.text[at] + "' closes nothing");
    groupEnds_.emplace(open.back(), in.offset());
    open.pop_back();
  } while (!open.empty());
}

void ManchesterExpressions::rewind(std::size_t offset) {
  in.seek(offset);
  depth_ = 0;
}

bool ManchesterExpressions::atName() const {
  const std::string_view word = in.peekWord();
  if (word.empty()) return in.peek() == '<';
  return word != "and" && word != "or" && word != "that" && word != "not" && word != "inverse" &&
         !isManchesterKeyword(word);
}

// The sign and the exponent may hold a '+', which ends any other typed word.
std::string_view ManchesterExpressions::bareLiteral() const {
  const std::size_t number = std::min(in.rest().size(), in.rest().find_first_not_of("0123456789.eE+-"));
  return in.rest().substr(0, number + in.wordAt(in.offset() + number).size());
}

bool ManchesterExpressions::atLiteral() const { return in.peek() == '"' || typeOfBareLiteral(bareLiteral()); }

bool ManchesterExpressions::atDataRange() {
  const std::size_t start = in.offset();
  while (in.peek() == '(' || in.peek() == '{' || in.peekWord() == "not") skipToken();
  const bool data = atLiteral() || knows(Kind::Datatype);
  in.seek(start);
  return data;
}

// An "o" that nothing follows is a name.
bool ManchesterExpressions::atPathOperator() const {
  if (!typed || in.peekWord() != "o")
    return typed && std::string_view("+*?|").find(in.peek()) != std::string_view::npos;
  const std::string_view after = trim(in.rest().substr(1));
  return !after.empty() && !after.starts_with(',') && !after.starts_with(')');
}

bool ManchesterExpressions::atAtom() const {
  return atName() || (typed && (in.peek() == '(' || in.peek() == '{'));
}

// Also where the word is missing or misspelt after a typed property, so that the message says so.
bool ManchesterExpressions::atRestriction() {
  if (in.peekWord() == "inverse") return true;
  if (!atAtom()) return false;
  const std::size_t start = in.offset();
  skipGroup();
  const bool follows = atPathOperator() || isRestrictionWord(in.peekWord());
  in.seek(start);
  return follows ||
         (typed && !knows(Kind::Class) && (knows(Kind::ObjectProperty) || knows(Kind::DataProperty)));
}

bool ManchesterExpressions::atFiller() const {
  const std::string_view word = in.peekWord();
  if (in.peek() == '(' || in.peek() == '{' || word == "not" || word == "inverse") return true;
  return atName() && !(typed && in.peek() != '\'' && isReservedWord(word));
}

std::optional<Kind> ManchesterExpressions::kindOfProperty() {
  if (!atName()) return Kind::ObjectProperty;
  const bool data = knows(Kind::DataProperty);
  if (data != knows(Kind::ObjectProperty)) return data ? Kind::DataProperty : Kind::ObjectProperty;
  if (!data && typed && !in.atFullIri()) return std::nullopt;
  const std::size_t start = in.offset();
  skipToken();
  const std::optional<Kind> shown = atPathOperator() ? Kind::ObjectProperty : kindShownByFiller();
  in.seek(start);
  return shown;
}

std::optional<Kind> ManchesterExpressions::kindShownByFiller() {
  if (const RestrictionWord* word = restrictionWord(in.peekWord())) {
    skipToken();
    if (word->counts) in.skip(in.peekWord().size());
    if (atDataRange()) return Kind::DataProperty;
    while (in.peek() == '(' || in.peek() == '{' || in.peekWord() == "not") skipToken();
  }
  if (atLiteral()) return Kind::DataProperty;
  return atFiller() && in.peek() != '(' && in.peek() != '{' ? std::optional(Kind::ObjectProperty)
                                                            : std::nullopt;
}

Term ManchesterExpressions::read(Sort sort) {
  if (sort == Sort::ClassExpression || sort == Sort::DataRange) return junction(sort, true);
  if (sort == Sort::KeyProperty) {
    const std::optional<Kind> kind = kindOfProperty();
    if (!kind) return entity({Kind::ObjectProperty, Kind::DataProperty});
    return read(kind == Kind::DataProperty ? Sort::DataProperty : Sort::Property);
  }
  if (sort == Sort::Property) return typed ? path(Kind::ObjectPropertyUnionOf) : step();
  if (accepts(sort, Kind::Literal) && atLiteral()) return literal();
  const std::string_view word = in.peekWord();
  if (accepts(sort, Kind::AnonymousIndividual) && word.starts_with("_:")) {
    skipToken();
    return document_.anonymous(word.substr(2));
  }
  if (sort == Sort::Number && isNumber(word)) {
    skipToken();
    return document_.number(word);
  }
  const std::optional<Kind> kind = kindOfIri(sort);
  if (!kind || !atName() || (atLiteral() && !(typed && knows(*kind)))) in.expected(describe(sort));
  return entity({*kind});
}

std::vector<Term> ManchesterExpressions::list(Sort sort) {
  std::vector<Term> members;
  do {
    members.push_back(read(sort));
  } while (in.take(','));
  return members;
}

Term ManchesterExpressions::quotedLiteral() {
  return in.literal([&] { return name(Kind::Datatype); });
}

Term ManchesterExpressions::literal() {
  if (in.peek() == '"') return quotedLiteral();
  const std::string_view word = bareLiteral();
  const std::string_view type = *typeOfBareLiteral(word);
  in.skip(word.size());
  return document_.literal(word.substr(0, word.size() - (type == "float" ? 1 : 0)),
                           std::string(iri::kXsd).append(type));
}

Term ManchesterExpressions::path(Kind kind) {
  const bool choice = kind == Kind::ObjectPropertyUnionOf;
  std::vector<Term> parts;
  do {
    parts.push_back(choice ? path(Kind::ObjectPropertyChain) : step());
  } while (choice ? in.take('|') : atPathOperator() && in.takeWord("o"));
  return starframe::junction(terms_, kind, parts);
}

Term ManchesterExpressions::step() {
  const std::size_t start = in.offset();
  document_.checkDepth(++depth_, start);
  if (typed && atAtom()) skipGroup();
  const bool test = in.offset() != start && in.peek() == '?';
  in.seek(start);
  Term term;
  if (in.takeWord("inverse")) {
    term = terms_.make(Kind::ObjectInverseOf, {step()});
  } else if (test) {
    term = terms_.make(Kind::ObjectPropertyTest, {atom(Sort::ClassExpression)});
    in.expect('?');
  } else if (in.take('(')) {
    term = read(Sort::Property);
    in.expect(')');
  } else {
    if (!atName()) in.expected(describe(Sort::Property));
    term = entity({Kind::ObjectProperty});
  }
  for (; typed && (in.peek() == '+' || in.peek() == '*'); in.skip(1))
    term = terms_.make(
        in.peek() == '+' ? Kind::ObjectTransitiveClosure : Kind::ObjectReflexiveTransitiveClosure, {term});
  --depth_;
  return term;
}

Term ManchesterExpressions::junction(Sort sort, bool disjunction) {
  std::vector<Term> operands;
  do {
    operands.push_back(disjunction ? junction(sort, false) : primary(sort));
  } while (disjunction ? in.takeWord("or") : in.takeWord("and") || in.takeWord("that"));
  if (operands.size() == 1) return operands[0];
  if (sort == Sort::DataRange)
    return terms_.make(disjunction ? Kind::DataUnionOf : Kind::DataIntersectionOf, operands);
  return terms_.make(disjunction ? Kind::ObjectUnionOf : Kind::ObjectIntersectionOf, operands);
}

Term ManchesterExpressions::primary(Sort sort) {
  const bool data = sort == Sort::DataRange;
  document_.checkDepth(++depth_, in.offset());
  const Term term = in.takeWord("not") ? terms_.make(data ? Kind::DataComplementOf : Kind::ObjectComplementOf,
                                                     {primary(sort)})
                    : !data && atRestriction() ? restriction()
                                               : atom(sort);
  --depth_;
  return term;
}

Term ManchesterExpressions::atom(Sort sort) {
  const bool data = sort == Sort::DataRange;
  if (in.take('(')) {
    const Term inside = junction(sort, true);
    in.expect(')');
    return inside;
  }
  if (in.take('{')) {
    const std::vector<Term> members = list(data ? Sort::Literal : Sort::Individual);
    in.expect('}');
    return terms_.make(data ? Kind::DataOneOf : Kind::ObjectOneOf, members);
  }
  if (!atName()) in.expected(describe(sort));
  return data ? datatype() : entity({Kind::Class});
}

Term ManchesterExpressions::restriction() {
  const Term role = read(Sort::KeyProperty);
  const bool data = terms_.kind(role) == Kind::DataProperty;
  if (!data && in.takeWord("Self")) return terms_.make(Kind::ObjectHasSelf, {role});
  const RestrictionWord* word = restrictionWord(in.peekWord());
  if (word == nullptr) in.expected("some, only, value, min, max or exactly");
  in.skip(word->word.size());
  // The OWL API has also written ∃R.Self in this way.
  if (word->object == Kind::ObjectSomeValuesFrom && !data && in.takeWord("Self"))
    return terms_.make(Kind::ObjectHasSelf, {role});
  const Kind kind = data ? word->data : word->object;
  const Sort filler = signatureOf(kind).sorts.back();
  if (word->object == Kind::ObjectHasValue) return terms_.make(kind, {role, read(filler)});
  if (!word->counts) return terms_.make(kind, {role, primary(filler)});
  const Term number = read(Sort::Number);
  return atFiller() ? terms_.make(kind, {number, role, primary(filler)}) : terms_.make(kind, {number, role});
}

Term ManchesterExpressions::datatype() {
  std::vector<Term> arguments{read(Sort::Datatype)};
  if (!in.take('[')) return arguments[0];
  const std::string_view base = terms_.text(arguments[0]);
  const bool floating =
      base.starts_with(iri::kXsd) && (base.ends_with("#float") || base.ends_with("#double"));
  do {
    arguments.push_back(terms_.leaf(Kind::Iri, facet()));
    // As in the OWL API, a bare number that bounds a float or a double is one.
    const bool retyped = floating && in.peek() != '"';
    const Term bound = read(Sort::Literal);
    arguments.push_back(retyped ? document_.literal(terms_.text(bound), base) : bound);
  } while (in.take(','));
  in.expect(']');
  return terms_.make(Kind::DatatypeRestriction, arguments);
}

std::string ManchesterExpressions::facet() {
  const std::size_t sign = in.rest().substr(in.atEnd() ? 0 : 1).starts_with('=') ? 2 : 1;
  const bool compares = in.peek() == '>' || (in.peek() == '<' && !in.atFullIri());
  const std::string_view word = compares ? in.rest().substr(0, sign) : in.peekWord();
  if (word.empty() || word.find(':') != std::string_view::npos) return std::string(name(Kind::Iri));
  const auto* known = std::ranges::find_if(
      kFacetWords, [&](const FacetWord& each) { return each.local == word || each.sign == word; });
  // A file may have a facet that is not supported, in an axiom that can be left out.
  if (known == kFacetWords.end() && typed) in.expected("a facet");
  in.skip(word.size());
  return known == kFacetWords.end() ? std::string(iri::kXsd).append(word) : known->iri();
}

}  // namespace starframe::io
