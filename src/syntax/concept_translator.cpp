#include "syntax/concept_translator.hpp"

#include <charconv>

#include "syntax/vocabulary.hpp"

namespace starframe {

std::uint64_t cardinalityOf(const Terms& terms, Term number) {
  constexpr std::uint64_t kLargest = 1'000'000'000'000'000'000;
  const std::string_view digits = terms.text(number);
  std::uint64_t value = 0;
  const auto [end, error] = std::from_chars(digits.begin(), digits.end(), value);
  if (error != std::errc() || end != digits.end() || value > kLargest) {
    throw InputError("the cardinality " + std::string(digits) + " is not a number from 0 to 10^18");
  }
  return value;
}

Concept ConceptTranslator::translate(Term expression) {
  if (!translated_[expression].valid()) translated_[expression] = build(expression);
  return translated_[expression];
}

std::vector<Concept> ConceptTranslator::translate(std::span<const Term> expressions) {
  std::vector<Concept> result;
  result.reserve(expressions.size());
  for (const Term expression : expressions) result.push_back(translate(expression));
  return result;
}

Individual ConceptTranslator::individual(Term term) {
  if (!individuals_[term].valid()) individuals_[term] = kb_.individuals.add(term);
  return individuals_[term];
}

DataRole ConceptTranslator::dataRole(Term property) {
  const auto [entry, added] = dataRoles_.try_emplace(property);
  if (added) {
    entry->second = kb_.dataRoles.properties.add(property);
    kb_.dataRoles.superRoles.add();
  }
  return entry->second;
}

DataRange ConceptTranslator::range(Term term, bool complemented) const {
  for (; terms_.kind(term) == Kind::DataComplementOf; term = terms_.argument(term, 0))
    complemented = !complemented;
  return {terms_.is(term, Kind::Datatype, iri::kLiteral) ? Term() : term, complemented};
}

Concept ConceptTranslator::hasValue(Term property, Term value) {
  if (terms_.kind(property) == Kind::DataProperty)
    return kb_.concepts.dataAtLeast(1, dataRole(property), {value});
  return kb_.concepts.some(roles_.role(property), kb_.concepts.nominal(individual(value)));
}

Concept ConceptTranslator::build(Term expression) {
  Concepts& concepts = kb_.concepts;
  const auto arguments = terms_.arguments(expression);
  switch (const Kind kind = terms_.kind(expression)) {
    case Kind::Class:
      if (terms_.text(expression) == iri::kThing) return Concepts::kTop;
      if (terms_.text(expression) == iri::kNothing) return Concepts::kBottom;
      return concepts.name(kb_.classes.add(expression));
    case Kind::ObjectIntersectionOf:
      return concepts.conjunction(translate(arguments));
    case Kind::ObjectUnionOf:
      return concepts.disjunction(translate(arguments));
    case Kind::ObjectComplementOf:
      return negate(translate(arguments[0]));
    case Kind::ObjectOneOf: {
      std::vector<Concept> nominals;
      for (const Term member : arguments) nominals.push_back(concepts.nominal(individual(member)));
      return concepts.disjunction(std::move(nominals));
    }
    case Kind::ObjectSomeValuesFrom:
      return concepts.some(roles_.role(arguments[0]), translate(arguments[1]));
    case Kind::ObjectAllValuesFrom:
      return concepts.all(roles_.role(arguments[0]), translate(arguments[1]));
    case Kind::ObjectHasValue:
    case Kind::DataHasValue:
      return hasValue(arguments[0], arguments[1]);
    case Kind::ObjectHasSelf:
      return concepts.self(roles_.role(arguments[0]));
    case Kind::DataSomeValuesFrom:
    case Kind::DataAllValuesFrom:
      if (arguments.size() != 2)
        throw InputError("a data restriction on several properties is not supported");
      return kind == Kind::DataSomeValuesFrom
                 ? concepts.dataAtLeast(1, dataRole(arguments[0]), range(arguments[1], false))
                 : concepts.dataAtMost(0, dataRole(arguments[0]), range(arguments[1], true));
    case Kind::ObjectMinCardinality:
    case Kind::ObjectMaxCardinality:
    case Kind::ObjectExactCardinality:
    case Kind::DataMinCardinality:
    case Kind::DataMaxCardinality:
    case Kind::DataExactCardinality:
      return cardinality(kind, arguments);
    default:
      throw InternalError(std::string(keyword(kind)) + " is not a class expression");
  }
}

Concept ConceptTranslator::cardinality(Kind kind, std::span<const Term> arguments) {
  const bool qualified = arguments.size() == 3;
  const auto atLeast = [&](std::uint64_t count) {
    if (terms_.kind(arguments[1]) == Kind::DataProperty) {
      return kb_.concepts.dataAtLeast(count, dataRole(arguments[1]),
                                      qualified ? range(arguments[2], false) : DataRange{});
    }
    return kb_.concepts.atLeast(count, roles_.role(arguments[1]),
                                qualified ? translate(arguments[2]) : Concepts::kTop);
  };
  const std::uint64_t count = cardinalityOf(terms_, arguments[0]);
  if (kind == Kind::ObjectMinCardinality || kind == Kind::DataMinCardinality) return atLeast(count);
  if (kind == Kind::ObjectMaxCardinality || kind == Kind::DataMaxCardinality)
    return negate(atLeast(count + 1));
  return kb_.concepts.conjunction({atLeast(count), negate(atLeast(count + 1))});
}

}  // namespace starframe
