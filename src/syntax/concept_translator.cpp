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
  if (added) entry->second = kb_.dataRoles.properties.add(property);
  return entry->second;
}

DataRange ConceptTranslator::range(Term term, bool complemented) const {
  for (; terms_.kind(term) == Kind::DataComplementOf; term = terms_.argument(term, 0))
    complemented = !complemented;
  return {terms_.is(term, Kind::Datatype, iri::kLiteral) ? Term() : term, complemented};
}

// Outside a closure, a path is first-order:
//   ∃(P ∘ Q).C is ∃P.∃Q.C      ∃(P ∪ Q).C is ∃P.C ⊔ ∃Q.C      ∃D?.C is D ⊓ C      ∃P*.C is C ⊔ ∃P⁺.C
// The empty path is always spelt out, so an engine need not follow it.
Concept ConceptTranslator::some(Term path, Concept filler, bool inverted) {
  Concepts& concepts = kb_.concepts;
  const auto along = [&](Role role) { return concepts.some(inverted ? inverse(role) : role, filler); };
  if (!isCompoundPath(terms_, path)) return along(roles_.role(path));
  const auto parts = terms_.arguments(path);
  switch (terms_.kind(path)) {
    case Kind::ObjectInverseOf:
      return some(parts[0], filler, !inverted);
    case Kind::ObjectPropertyChain:
      for (std::size_t i = 0; i < parts.size(); ++i)
        filler = some(parts[inverted ? i : parts.size() - 1 - i], filler, inverted);
      return filler;
    case Kind::ObjectPropertyUnionOf: {
      std::vector<Concept> ways;
      for (const Term part : parts) ways.push_back(some(part, filler, inverted));
      return concepts.disjunction(std::move(ways));
    }
    case Kind::ObjectPropertyTest:
      return concepts.conjunction({translate(parts[0]), filler});
    default: {
      const Role role = roles_.role(path);
      const Concept further = along(isCompoundPath(terms_, parts[0]) ? role : roles_.closureOf(parts[0]));
      return roles_.box().automaton(role).acceptsEmptyPath() ? concepts.disjunction({filler, further})
                                                             : further;
    }
  }
}

Concept ConceptTranslator::hasValue(Term property, Term value) {
  if (terms_.kind(property) == Kind::DataProperty)
    return kb_.concepts.dataAtLeast(1, dataRole(property), {value});
  return some(property, kb_.concepts.nominal(individual(value)));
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
      return some(arguments[0], translate(arguments[1]));
    case Kind::ObjectAllValuesFrom:
      return negate(some(arguments[0], negate(translate(arguments[1]))));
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
    const Concept filler = qualified ? translate(arguments[2]) : Concepts::kTop;
    return count == 1 ? some(arguments[1], filler)
                      : kb_.concepts.atLeast(count, roles_.role(arguments[1]), filler);
  };
  const std::uint64_t count = cardinalityOf(terms_, arguments[0]);
  if (kind == Kind::ObjectMinCardinality || kind == Kind::DataMinCardinality) return atLeast(count);
  if (kind == Kind::ObjectMaxCardinality || kind == Kind::DataMaxCardinality)
    return negate(atLeast(count + 1));
  return kb_.concepts.conjunction({atLeast(count), negate(atLeast(count + 1))});
}

}  // namespace starframe
