// From the tightest binding to the loosest, paths have + * ?, inverse, o and |, and classes have not, and,
// or. A path and a class may begin alike, as in "(A or B)? o p some C". The word after the longest thing that
// has the shape of a path tells them apart, so nothing is read twice.
#include "io/manchester/typed_expressions.hpp"

#include <array>

#include "datatypes/builtin.hpp"
#include "io/builtin_entities.hpp"
#include "io/manchester/manchester_words.hpp"
#include "support/text.hpp"
#include "syntax/term_tools.hpp"
#include "syntax/vocabulary.hpp"

namespace starframe::io {
namespace {

using TokenType = TypedToken::Type;

const RestrictionWord* typedRestriction(const TypedToken& token) {
  return token.type == TokenType::Word ? restrictionWord(token.text) : nullptr;
}

std::string xsdName(std::string_view local) { return std::string(iri::kXsd).append(local); }

std::string_view withoutBrackets(const TypedToken& token) {
  return std::string_view(token.text).substr(1, token.text.size() - 2);
}

// By its sign, its local name or its prefixed name.
std::optional<std::string> facetOf(const TypedToken& token, const Names& names) {
  for (const std::string_view word : {"minInclusive", "minExclusive", "maxInclusive", "maxExclusive",
                                      "length", "minLength", "maxLength", "pattern", "langRange"}) {
    std::string name = word == "langRange" ? std::string(iri::kRdf).append(word) : xsdName(word);
    if (token.is(word) || token.is(facetWord(word)) ||
        (token.type == TokenType::Word && names.expand(token.text) == name))
      return name;
  }
  return std::nullopt;
}

}  // namespace

bool TypedExpressions::take(std::string_view spelling) {
  if (!next().is(spelling)) return false;
  ++position;
  return true;
}

void TypedExpressions::expect(std::string_view spelling) {
  if (!next().is(spelling)) expected("'" + std::string(spelling) + "'");
  ++position;
}

void TypedExpressions::expectEnd() const {
  if (next().type != TokenType::End) expected("the end");
}

void TypedExpressions::expected(const std::string& what) const {
  tokens_.fail(next().offset, "expected " + what + ", found " +
                                  (next().type == TokenType::End ? "the end" : excerpt(next().text)));
}

void TypedExpressions::descend() {
  constexpr std::size_t kDeepest = Terms::kMaxDepth / 10;
  ++depth_;
  if (depth_ > kDeepest)
    tokens_.fail(next().offset, "nested deeper than " + std::to_string(kDeepest) + " levels");
}

bool TypedExpressions::isName(std::size_t at) const {
  const TypedToken& token = tokens_[at];
  return token.type == TokenType::Quoted || token.type == TokenType::Iri ||
         (token.type == TokenType::Word && !isReservedWord(token.text));
}

bool TypedExpressions::atLiteral() const {
  return next().type == TokenType::String || next().type == TokenType::Number || next().is("true") ||
         next().is("false");
}

bool TypedExpressions::atPrimary() const {
  return isName(position) || next().is("(") || next().is("{") || next().is("not") || next().is("inverse");
}

// The kinds of names tell the forms of an axiom apart. So an IRI of one kind is not new as another, unless
// one of the two is an individual.
bool TypedExpressions::isFresh(const TypedToken& token, Kind kind) const {
  if (!freshNames_ || token.type != TokenType::Iri) return false;
  if (kind == Kind::NamedIndividual) return names_.find({&kind, 1}, token.text).empty();
  const std::array rivals{Kind::Class, Kind::ObjectProperty, Kind::DataProperty, Kind::Datatype};
  return names_.find(rivals, token.text).empty() && builtinKind(withoutBrackets(token)) != Kind::Datatype;
}

Term TypedExpressions::entity(std::initializer_list<Kind> kinds) {
  const Kind first = *kinds.begin();
  // No chain goes on where a name is due, so "o" is one there.
  if (!isName(position) && !next().is("o"))
    expected(first == Kind::Class             ? "a class"
             : first == Kind::NamedIndividual ? "an individual"
             : first == Kind::Datatype        ? "a datatype"
                                              : "a property");
  const TypedToken& token = next();
  ++position;
  if (isFresh(token, first)) return terms_.leaf(first, withoutBrackets(token));
  try {
    return names_.resolve(kinds, token.text);
  } catch (const InputError& error) {
    tokens_.fail(token.offset, error.what());
  }
}

Term TypedExpressions::individual() {
  if (next().type != TokenType::Word || !next().text.starts_with("_:")) return namedIndividual();
  Term& anonymous = anonymous_[next().text];
  ++position;
  if (!anonymous.valid())
    anonymous = terms_.leaf(Kind::AnonymousIndividual, "typed" + std::to_string(terms_.size()));
  return anonymous;
}

// The IRI that the next token spells as a datatype, whether the ontology has it or not.
std::optional<std::string> TypedExpressions::spelledDatatype() const {
  const TypedToken& token = next();
  if (token.type == TokenType::Iri) return std::string(withoutBrackets(token));
  if (token.type != TokenType::Word) return std::nullopt;
  const bool abridged = data::builtinDatatype(xsdName(token.text)) != nullptr &&
                        names_.find(std::array{Kind::Datatype}, token.text).size() != 1;
  return abridged ? xsdName(token.text) : names_.expand(token.text);
}

// Only built-in datatypes need not occur in the ontology. Else any misspelt name would pass for a datatype.
Term TypedExpressions::datatype() {
  const std::optional<std::string> iri = spelledDatatype();
  return iri && builtinKind(*iri) == Kind::Datatype ? datatypeOfLiteral() : entity({Kind::Datatype});
}

Term TypedExpressions::datatypeOfLiteral() {
  const std::optional<std::string> iri = spelledDatatype();
  if (!iri) return entity({Kind::Datatype});
  ++position;
  return terms_.leaf(Kind::Datatype, *iri);
}

Term TypedExpressions::literal() {
  if (!atLiteral()) expected("a literal");
  const TypedToken& token = next();
  ++position;
  std::string_view lexical = token.text;
  std::vector<Term> parts;
  if (token.type == TokenType::Word) {
    parts = {terms_.leaf(Kind::Datatype, iri::kBoolean)};
  } else if (token.type == TokenType::Number) {
    const bool isFloat = lexical.find_first_of("fF") != std::string_view::npos;
    if (isFloat) lexical.remove_suffix(1);
    const char* type = isFloat                                                 ? "float"
                       : lexical.find_first_of("eE") != std::string_view::npos ? "double"
                       : lexical.find('.') != std::string_view::npos           ? "decimal"
                                                                               : "integer";
    parts = {terms_.leaf(Kind::Datatype, xsdName(type))};
  } else if (next().type == TokenType::Tag) {
    if (next().text.empty()) expected("a language tag");
    parts = {terms_.leaf(Kind::Datatype, iri::kPlainLiteral),
             terms_.leaf(Kind::LanguageTag, lowerCase(next().text))};
    ++position;
  } else {
    parts = {take("^^") ? datatypeOfLiteral() : terms_.leaf(Kind::Datatype, iri::kString)};
  }
  return terms_.make(Kind::Literal, lexical, parts);
}

// The position after what has the shape of a path.
std::size_t TypedExpressions::afterPath() const {
  for (std::size_t at = position;; ++at) {
    while (tokens_[at].is("inverse")) ++at;
    at = tokens_[at].after;
    while (tokens_[at].is("+") || tokens_[at].is("*") || tokens_[at].is("?")) ++at;
    if (!tokens_[at].is("o") && !tokens_[at].is("|")) return at;
  }
}

Term TypedExpressions::path() { return pathOfParts(Kind::ObjectPropertyUnionOf); }

Term TypedExpressions::pathOfParts(Kind kind) {
  const bool choice = kind == Kind::ObjectPropertyUnionOf;
  std::vector<Term> parts;
  do {
    parts.push_back(choice ? pathOfParts(Kind::ObjectPropertyChain) : step());
  } while (take(choice ? "|" : "o"));
  return starframe::junction(terms_, kind, parts);
}

Term TypedExpressions::step() {
  descend();
  Term term;
  if (take("inverse")) {
    term = terms_.make(Kind::ObjectInverseOf, {step()});
  } else if (tokens_[next().after].is("?")) {
    term = terms_.make(Kind::ObjectPropertyTest, {atom(false)});
    expect("?");
  } else if (take("(")) {
    term = path();
    expect(")");
  } else {
    term = entity({Kind::ObjectProperty});
  }
  for (; next().is("+") || next().is("*"); ++position)
    term = terms_.make(
        next().is("+") ? Kind::ObjectTransitiveClosure : Kind::ObjectReflexiveTransitiveClosure, {term});
  --depth_;
  return term;
}

Term TypedExpressions::property() {
  return isName(position) && afterPath() == position + 1 ? entity({Kind::ObjectProperty, Kind::DataProperty})
                                                         : path();
}

Term TypedExpressions::junction(bool data, bool disjunction) {
  std::vector<Term> operands;
  do {
    operands.push_back(disjunction ? junction(data, false) : primary(data));
  } while (disjunction ? take("or") : take("and") || take("that"));
  const Kind kind = data ? (disjunction ? Kind::DataUnionOf : Kind::DataIntersectionOf)
                         : (disjunction ? Kind::ObjectUnionOf : Kind::ObjectIntersectionOf);
  return starframe::junction(terms_, kind, operands);
}

Term TypedExpressions::primary(bool data) {
  if (!atPrimary()) expected(data ? "a data range" : "a class expression");
  descend();
  Term term;
  if (take("not")) {
    term = terms_.make(data ? Kind::DataComplementOf : Kind::ObjectComplementOf, {primary(data)});
  } else if (!data && atRestriction()) {
    term = restriction();
  } else {
    term = atom(data);
  }
  --depth_;
  return term;
}

// Also where the word is missing or misspelt, so that the message says so.
bool TypedExpressions::atRestriction() const {
  const std::size_t after = afterPath();
  if (after != next().after || typedRestriction(tokens_[after]) != nullptr || tokens_[after].is("Self"))
    return true;
  const std::array properties{Kind::ObjectProperty, Kind::DataProperty};
  const std::array classes{Kind::Class};
  return isName(position) && names_.find(classes, next().text).empty() &&
         !names_.find(properties, next().text).empty();
}

Term TypedExpressions::atom(bool data) {
  if (take("(")) {
    const Term inside = junction(data, true);
    expect(")");
    return inside;
  }
  if (!take("{")) return data ? facets(datatype()) : entity({Kind::Class});
  std::vector<Term> members;
  do {
    members.push_back(data ? literal() : individual());
  } while (take(","));
  expect("}");
  return terms_.make(data ? Kind::DataOneOf : Kind::ObjectOneOf, members);
}

Term TypedExpressions::restriction() {
  const Term role = property();
  const bool data = terms_.kind(role) == Kind::DataProperty;
  if (!data && take("Self")) return terms_.make(Kind::ObjectHasSelf, {role});
  const RestrictionWord* word = typedRestriction(next());
  if (word == nullptr) expected("some, only, value, min, max or exactly");
  ++position;
  const Kind kind = data ? word->data : word->object;
  if (word->object == Kind::ObjectHasValue) return terms_.make(kind, {role, data ? literal() : individual()});
  if (!word->counts) return terms_.make(kind, {role, primary(data)});
  const std::string_view digits = next().text;
  if (next().type != TokenType::Number || !isNumber(digits)) expected("a number");
  const Term number =
      terms_.leaf(Kind::Number, digits.substr(std::min(digits.find_first_not_of('0'), digits.size() - 1)));
  ++position;
  return atPrimary() ? terms_.make(kind, {number, role, primary(data)}) : terms_.make(kind, {number, role});
}

Term TypedExpressions::facets(Term base) {
  if (!take("[")) return base;
  const bool floating = terms_.text(base) == xsdName("float") || terms_.text(base) == xsdName("double");
  std::vector<Term> arguments{base};
  do {
    const std::optional<std::string> facet = facetOf(next(), names_);
    if (!facet) expected("a facet");
    ++position;
    arguments.push_back(terms_.leaf(Kind::Iri, *facet));
    // A bare number that bounds a float or a double is one.
    const bool retyped = floating && next().type == TokenType::Number;
    const Term bound = literal();
    arguments.push_back(retyped ? terms_.make(Kind::Literal, terms_.text(bound), {&base, 1}) : bound);
  } while (take(","));
  expect("]");
  return terms_.make(Kind::DatatypeRestriction, arguments);
}

}  // namespace starframe::io
