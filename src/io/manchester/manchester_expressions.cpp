// `not` binds tighter than `and`, and that tighter than `or`. Class expressions and data ranges share this
// grammar, and the kind of a property says which of them follows it.

#include "io/manchester/manchester_expressions.hpp"

#include "io/builtin_entities.hpp"
#include "io/manchester/manchester_words.hpp"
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

bool isRestrictionWord(std::string_view word) { return restrictionWord(word) != nullptr || word == "Self"; }

bool ManchesterExpressions::atName() const {
  const std::string_view word = in.peekWord();
  if (word.empty()) return in.peek() == '<';
  return word != "and" && word != "or" && word != "that" && word != "not" && word != "inverse" &&
         !isManchesterKeyword(word);
}

bool ManchesterExpressions::atLiteral() const { return in.peek() == '"' || typeOfBareLiteral(in.peekWord()); }

std::string_view ManchesterExpressions::ownName(Kind kind) {
  const std::string_view word = in.peekWord();
  const bool bare = atName() && !word.empty() && word.find_first_of(":'") == std::string_view::npos;
  const auto expanded = bare ? document_.expand(':' + std::string(word)) : std::nullopt;
  if (!expanded) return name(kind);
  in.skip(word.size());
  return *expanded;
}

std::string_view ManchesterExpressions::name(Kind kind) {
  if (!atName()) in.expected("a name");
  const std::string_view word = in.peekWord();
  if (word.empty() || word.find(':') != std::string_view::npos) return in.iri();
  if (word.starts_with('\'')) {
    document_.fail(in.offset(), "a file cannot name an entity by a label in quotes, as in " +
                                    std::string(in.rest().substr(0, word.size())) +
                                    "; write its name or its IRI");
  }
  if (word.ends_with(';')) document_.fail(in.offset(), excerpt(word) + " ends in punctuation");
  const auto expanded = document_.expand(':' + std::string(word));
  const bool shortDatatype = word == "integer" || word == "decimal" || word == "float" || word == "string";
  const auto undeclared = [&] { return !expanded || !document_.declares(kind, *expanded); };
  if (shortDatatype && (kind == Kind::Datatype || kind == Kind::Class) && undeclared()) {
    name_.assign(iri::kXsd).append(word);
  } else if (kind == Kind::Class && (word == "Thing" || word == "Nothing") && undeclared()) {
    name_ = word == "Thing" ? iri::kThing : iri::kNothing;
  } else if (expanded) {
    name_ = *expanded;
  } else {
    document_.fail(in.offset(),
                   "the name " + excerpt(word) + " needs the default prefix, which no 'Prefix: :' declares");
  }
  in.skip(word.size());
  return name_;
}

bool ManchesterExpressions::isDeclared(std::string_view entity, Kind kind) const {
  return document_.declares(kind, entity) || builtinKind(entity) == kind;
}

bool ManchesterExpressions::atDataProperty() {
  if (!atName()) return false;
  const std::size_t start = in.offset();
  const std::string_view entity = name();
  const bool declared = isDeclared(entity, Kind::DataProperty);
  const bool data = declared != isDeclared(entity, Kind::ObjectProperty)
                        ? declared
                        : kindShownByFiller() == Kind::DataProperty;
  in.seek(start);
  return data;
}

std::optional<Kind> ManchesterExpressions::kindShownByFiller() {
  if (const RestrictionWord* word = restrictionWord(in.peekWord())) {
    in.skip(word->word.size());
    if (word->counts) in.skip(in.peekWord().size());
    while (in.peek() == '(' || in.peek() == '{' || in.peekWord() == "not") in.skip(in.peek() == 'n' ? 3 : 1);
    if (atDatatype()) return Kind::DataProperty;
  }
  if (atLiteral()) return Kind::DataProperty;
  return atName() || in.peekWord() == "inverse" ? std::optional(Kind::ObjectProperty) : std::nullopt;
}

bool ManchesterExpressions::atDatatype() {
  if (!atName() || atLiteral() || in.rest().starts_with("_:")) return false;
  const std::size_t start = in.offset();
  const std::string_view asClass = name(Kind::Class);
  const bool datatype = isDeclared(asClass, Kind::Datatype);
  in.seek(start);
  return datatype;
}

Term ManchesterExpressions::read(Sort sort) {
  if (sort == Sort::ClassExpression || sort == Sort::DataRange) return junction(sort, true);
  if (sort == Sort::KeyProperty) return read(atDataProperty() ? Sort::DataProperty : Sort::Property);
  if (accepts(sort, Kind::ObjectInverseOf)) return property();
  if (accepts(sort, Kind::Literal) && atLiteral()) return literal();
  const std::string_view word = in.peekWord();
  if (accepts(sort, Kind::AnonymousIndividual) && word.starts_with("_:")) {
    in.skip(word.size());
    return document_.anonymous(word.substr(2));
  }
  if (sort == Sort::Number && isNumber(word)) {
    in.skip(word.size());
    return document_.number(word);
  }
  const std::optional<Kind> kind = kindOfIri(sort);
  if (!kind || !atName() || atLiteral()) in.expected(describe(sort));
  return terms_.leaf(*kind, name(*kind));
}

std::vector<Term> ManchesterExpressions::list(Sort sort) {
  std::vector<Term> members;
  do {
    members.push_back(read(sort));
  } while (in.take(','));
  return members;
}

Term ManchesterExpressions::literal() {
  if (in.peek() == '"') return in.literal([&] { return name(Kind::Datatype); });
  const std::string_view word = in.peekWord();
  const std::string_view type = *typeOfBareLiteral(word);
  in.skip(word.size());
  return document_.literal(word.substr(0, word.size() - (type == "float" ? 1 : 0)),
                           std::string(iri::kXsd).append(type));
}

Term ManchesterExpressions::property() {
  if (!in.takeWord("inverse")) {
    if (!atName()) in.expected(describe(Sort::Property));
    return terms_.leaf(Kind::ObjectProperty, name());
  }
  document_.checkDepth(++depth_, in.offset());
  const bool parenthesis = in.take('(');
  const Term inverted = property();
  if (parenthesis) in.expect(')');
  --depth_;
  return terms_.make(Kind::ObjectInverseOf, {inverted});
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
  Term term;
  if (in.takeWord("not")) {
    term = terms_.make(data ? Kind::DataComplementOf : Kind::ObjectComplementOf, {primary(sort)});
  } else if (in.take('(')) {
    term = junction(sort, true);
    in.expect(')');
  } else if (in.take('{')) {
    term = terms_.make(data ? Kind::DataOneOf : Kind::ObjectOneOf,
                       list(data ? Sort::Literal : Sort::Individual));
    in.expect('}');
  } else if (!data && in.peekWord() == "inverse") {
    term = restriction(property());
  } else {
    if (!atName()) in.expected(describe(sort));
    term = data ? datatype() : classOrRestriction();
  }
  --depth_;
  return term;
}

Term ManchesterExpressions::classOrRestriction() {
  const std::size_t start = in.offset();
  const std::string_view entity = name(Kind::Class);
  if (!isRestrictionWord(in.peekWord())) {
    if (builtinKind(entity) == Kind::Datatype && !document_.declares(Kind::Class, entity))
      document_.fail(start, "expected a class expression, found a datatype");
    return terms_.leaf(Kind::Class, entity);
  }
  in.seek(start);
  return restriction(read(Sort::KeyProperty));
}

Term ManchesterExpressions::restriction(Term role) {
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
  const bool qualified = atName() || in.peek() == '(' || in.peek() == '{' || in.peekWord() == "not" ||
                         in.peekWord() == "inverse";
  return qualified ? terms_.make(kind, {number, role, primary(filler)}) : terms_.make(kind, {number, role});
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
  if (in.peek() == '>' || (in.peek() == '<' && !in.atFullIri())) {
    const std::string side = in.peek() == '>' ? "min" : "max";
    const bool inclusive = in.rest().substr(1).starts_with('=');
    in.skip(inclusive ? 2 : 1);
    return std::string(iri::kXsd) + side + (inclusive ? "Inclusive" : "Exclusive");
  }
  const std::string_view word = in.peekWord();
  if (word.empty() || word.find(':') != std::string_view::npos) return std::string(in.iri());
  in.skip(word.size());
  return std::string(word == "langRange" ? iri::kRdf : iri::kXsd).append(word);
}

}  // namespace starframe::io
