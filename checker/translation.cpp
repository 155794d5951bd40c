#include "checker/translation.hpp"

#include <charconv>

#include "syntax/term_tools.hpp"
#include "syntax/vocabulary.hpp"

namespace starframe::checker {

Translation::Translation(const Ontology& premise, Expressions& expressions)
    : terms_(*premise.terms), e_(expressions), thing_(expressions.make(Form::And)) {
  for (const Axiom& axiom : premise.axioms) {
    if (terms_.kind(axiom.term) == Kind::DatatypeDefinition)
      datatypes_.emplace(terms_.argument(axiom.term, 0), terms_.argument(axiom.term, 1));
  }
}

Expr Translation::any(std::vector<Expr> sets) {
  for (Expr& set : sets) set = ~set;
  return ~all(std::move(sets));
}

std::vector<Expr> Translation::expressions(std::span<const Term> terms) {
  std::vector<Expr> translated;
  for (const Term term : terms) translated.push_back(expression(term));
  return translated;
}

Expr Translation::expression(Term term) {
  if (const auto known = done_.find(term); known != done_.end()) return known->second;
  require(++depth_ <= Terms::kMaxDepth + 1, "the definitions of datatypes are nested too deeply");
  const Expr translated = translate(term);
  --depth_;
  return done_[term] = translated;
}

Expr Translation::atLeast(std::uint32_t number, Expr path, Expr filler) {
  if (number == 0) return thing_;
  return number == 1 ? e_.some(path, filler) : e_.make({Form::Min, {path, filler}, {}, number});
}

Expr Translation::cardinality(Kind kind, std::span<const Term> arguments) {
  const std::string_view digits = terms_.text(arguments[0]);
  std::uint32_t number = 0;
  const auto parsed = std::from_chars(digits.data(), digits.data() + digits.size(), number);
  require(parsed.ec == std::errc() && number < Expressions::kMaxNumber, "a cardinality is too large");
  const Expr path = expression(arguments[1]);
  const Expr filler = arguments.size() > 2 ? expression(arguments[2]) : thing_;
  const Expr lower = atLeast(number, path, filler);
  if (kind == Kind::ObjectMinCardinality || kind == Kind::DataMinCardinality) return lower;
  const Expr upper = ~atLeast(number + 1, path, filler);
  return kind == Kind::ObjectMaxCardinality || kind == Kind::DataMaxCardinality ? upper : all({lower, upper});
}

Expr Translation::restriction(std::span<const Term> arguments) {
  std::vector<Expr> parts{expression(arguments[0])};
  for (std::size_t i = 1; i + 1 < arguments.size(); i += 2) {
    parts.push_back(
        e_.make({Form::Facet,
                 {expression(arguments[i + 1])},
                 {std::string(terms_.text(arguments[0])), std::string(terms_.text(arguments[i]))}}));
  }
  return all(std::move(parts));
}

Expr Translation::translate(Term term) {
  const Kind kind = terms_.kind(term);
  const std::string_view text = terms_.text(term);
  const std::span<const Term> arguments = terms_.arguments(term);
  const auto at = [&](std::size_t position) { return expression(arguments[position]); };
  switch (kind) {
    case Kind::NamedIndividual:
      return e_.name(Form::Individual, text);
    case Kind::AnonymousIndividual:
      return e_.name(Form::Anonymous, text);
    case Kind::Literal:
      return e_.make({Form::Value,
                      {},
                      {std::string(text), std::string(terms_.text(arguments[0])),
                       std::string(arguments.size() > 1 ? terms_.text(arguments[1]) : "")}});
    case Kind::ObjectProperty:
      return e_.name(Form::Property, text);
    case Kind::DataProperty:
      return e_.name(Form::DataProperty, text);
    case Kind::ObjectInverseOf:
      return e_.inverse(at(0));
    case Kind::ObjectTransitiveClosure:
      return e_.make(Form::Plus, {at(0)});
    case Kind::ObjectReflexiveTransitiveClosure:
      return e_.make(Form::Star, {at(0)});
    case Kind::ObjectPropertyTest:
      return e_.make(Form::Test, {at(0)});
    case Kind::ObjectPropertyChain:
      return e_.join(Form::Chain, expressions(arguments));
    case Kind::ObjectPropertyUnionOf:
      return e_.join(Form::Union, expressions(arguments));
    case Kind::Class:
      if (text == iri::kThing) return thing_;
      return text == iri::kNothing ? ~thing_ : e_.name(Form::Class, text);
    case Kind::Datatype:
      if (text == iri::kLiteral) return thing_;
      if (const auto definition = datatypes_.extract(term)) return expression(definition.mapped());
      return e_.name(Form::Datatype, text);
    case Kind::DatatypeRestriction:
      return restriction(arguments);
    case Kind::ObjectIntersectionOf:
    case Kind::DataIntersectionOf:
      return all(expressions(arguments));
    case Kind::ObjectUnionOf:
    case Kind::DataUnionOf:
      return any(expressions(arguments));
    case Kind::ObjectComplementOf:
    case Kind::DataComplementOf:
      return ~at(0);
    case Kind::ObjectOneOf:
    case Kind::DataOneOf: {
      std::vector<Expr> members = expressions(arguments);
      for (Expr& member : members) member = e_.one(member);
      return any(std::move(members));
    }
    case Kind::ObjectSomeValuesFrom:
    case Kind::DataSomeValuesFrom:
      return e_.make(Form::Some, expressions(arguments));
    case Kind::ObjectAllValuesFrom:
    case Kind::DataAllValuesFrom:
      return ~e_.some(at(0), ~at(1));
    case Kind::ObjectHasValue:
    case Kind::DataHasValue:
      return e_.some(at(0), e_.one(at(1)));
    case Kind::ObjectHasSelf:
      return e_.make(Form::Self, {at(0)});
    case Kind::ObjectMinCardinality:
    case Kind::ObjectMaxCardinality:
    case Kind::ObjectExactCardinality:
    case Kind::DataMinCardinality:
    case Kind::DataMaxCardinality:
    case Kind::DataExactCardinality:
      return cardinality(kind, arguments);
    default:
      throw Rejection("proofs cannot speak of " + std::string(keyword(kind)));
  }
}

Literal Translation::fact(Inclusion inclusion, Expr subject) {
  return {subject, ~e_.some(inclusion.first, ~e_.some(e_.inverse(inclusion.second), e_.one(subject)))};
}

void Translation::addPropertyAxiom(Kind kind, const std::vector<Expr>& parts, Expr subject,
                                   Content& content) {
  const auto state = [&](Expr set) { content.facts.push_back({subject, set}); };
  const auto include = [&](Expr sub, Expr super) { content.inclusions.emplace_back(sub, super); };
  const Expr path = parts[0];
  const Expr loop = e_.some(path, e_.one(subject));
  switch (kind) {
    case Kind::SubObjectPropertyOf:
    case Kind::SubDataPropertyOf:
      return include(path, parts[1]);
    case Kind::EquivalentObjectProperties:
    case Kind::EquivalentDataProperties:
      for (std::size_t i = 0; i < parts.size(); ++i) include(parts[i], parts[(i + 1) % parts.size()]);
      return;
    case Kind::InverseObjectProperties:
      include(path, e_.inverse(parts[1]));
      return include(e_.inverse(parts[1]), path);
    case Kind::SymmetricObjectProperty:
      return include(e_.inverse(path), path);
    case Kind::TransitiveObjectProperty:
      return include(e_.make(Form::Chain, {path, path}), path);
    case Kind::ReflexiveObjectProperty:
      return include(e_.make(Form::Test, {thing_}), path);
    case Kind::IrreflexiveObjectProperty:
      return state(~loop);
    case Kind::AsymmetricObjectProperty:
      return state(~e_.some(path, loop));
    case Kind::DisjointObjectProperties:
    case Kind::DisjointDataProperties:
      for (std::size_t i = 0; i < parts.size(); ++i) {
        for (std::size_t j = i + 1; j < parts.size(); ++j)
          state(~e_.some(parts[i], e_.some(e_.inverse(parts[j]), e_.one(subject))));
      }
      return;
    case Kind::ObjectPropertyDomain:
    case Kind::DataPropertyDomain:
      return state(~all({e_.some(path, thing_), ~parts[1]}));
    case Kind::ObjectPropertyRange:
    case Kind::DataPropertyRange:
      return state(~e_.some(path, ~parts[1]));
    case Kind::FunctionalObjectProperty:
    case Kind::FunctionalDataProperty:
      return state(~atLeast(2, path, thing_));
    case Kind::InverseFunctionalObjectProperty:
      return state(~atLeast(2, e_.inverse(path), thing_));
    default:
      throw Rejection("proofs cannot speak of " + std::string(keyword(kind)));
  }
}

Content Translation::content(Term axiom, Expr subject) {
  Content content;
  depth_ = 0;
  const Kind kind = terms_.kind(axiom);
  if (isClosureAnnotation(terms_, axiom)) {
    const Expr closure = e_.name(Form::Property, terms_.text(terms_.argument(axiom, 1)));
    const Expr path = e_.make(Form::Plus, {e_.name(Form::Property, terms_.text(terms_.argument(axiom, 2)))});
    content.inclusions = {{closure, path}, {path, closure}};
    return content;
  }
  if (const Term path = wellFoundedPath(terms_, axiom); path.valid()) {
    const std::string_view value =
        kind == Kind::AnnotationAssertion ? terms_.text(terms_.argument(axiom, 2)) : "true";
    require(value == "true" || value == "1", "well-foundedness is true or false");
    content.wellFounded = expression(path);
    content.facts.push_back({subject, ~e_.some(e_.make(Form::Plus, {expression(path)}), e_.one(subject))});
    return content;
  }
  if (!isLogicalAxiom(kind) || kind == Kind::DatatypeDefinition || kind >= Kind::DLSafeRule)
    throw Rejection("proofs cannot speak of " + std::string(keyword(kind)));
  const std::vector<Expr> parts = expressions(terms_.arguments(axiom));
  const auto subsume = [&](Expr sub, Expr super) { content.facts.push_back({subject, ~all({sub, ~super})}); };
  switch (kind) {
    case Kind::SubClassOf:
      subsume(parts[0], parts[1]);
      break;
    case Kind::EquivalentClasses:
      for (std::size_t i = 0; i < parts.size(); ++i) subsume(parts[i], parts[(i + 1) % parts.size()]);
      break;
    case Kind::DisjointClasses:
      content.disjoint = parts;
      break;
    case Kind::DisjointUnion:
      content.disjoint.assign(parts.begin() + 1, parts.end());
      subsume(parts[0], any(content.disjoint));
      subsume(any(content.disjoint), parts[0]);
      break;
    case Kind::HasKey:
      content.key = {parts[0], {parts.begin() + 1, parts.end()}};
      break;
    case Kind::SameIndividual:
      for (std::size_t i = 1; i < parts.size(); ++i) content.facts.push_back({parts[i], e_.one(parts[0])});
      break;
    case Kind::DifferentIndividuals:
      content.different = parts;
      break;
    case Kind::ClassAssertion:
      content.facts.push_back({parts[1], parts[0]});
      break;
    case Kind::ObjectPropertyAssertion:
    case Kind::DataPropertyAssertion:
      content.facts.push_back({parts[1], e_.some(parts[0], e_.one(parts[2]))});
      break;
    case Kind::NegativeObjectPropertyAssertion:
    case Kind::NegativeDataPropertyAssertion:
      content.facts.push_back({parts[1], ~e_.some(parts[0], e_.one(parts[2]))});
      break;
    default:
      addPropertyAxiom(kind, parts, subject, content);
  }
  return content;
}

}  // namespace starframe::checker
