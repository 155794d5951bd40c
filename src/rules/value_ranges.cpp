// Let v stand in one data atom of a body, and otherwise only in tests.
//
//   p(a, v) ∧ tests(v) ∧ rest → head      every value in D gives each test the outcome that the match has
//   ─────────────────────────────────────────────────────────────────────────────────────────────────────
//   (∃p.D)(a) ∧ rest → head
//
// This is sound since the witness of ∃p.D is a value for v. If the head is q(b, v), it becomes (∃q.D)(b), for
// the same reason. A test has finitely many such D against a fixed value, so finitely many instances cover
// all values.
#include "rules/value_ranges.hpp"

#include "datatypes/swrl/outcome_ranges.hpp"
#include "syntax/term_tools.hpp"
#include "syntax/vocabulary.hpp"

namespace starframe::rules {

const ValueRanges::Landmarks& ValueRanges::landmarks() {
  if (landmarks_) return *landmarks_;
  Landmarks found;
  for (const Term part : subterms(ontology_)) {
    budget_.check();
    const Kind kind = terms_.kind(part);
    if (kind == Kind::DataPropertyAssertion || kind == Kind::Literal || kind == Kind::Declaration) continue;
    for (const Term argument : terms_.arguments(part)) {
      const Kind sort = terms_.kind(argument);
      if (sort == Kind::Literal) found.values.push_back(constants_.ofLiteral(argument));
      if (kind != Kind::DatatypeRestriction &&
          (sort == Kind::Literal || sort == Kind::Datatype || sort == Kind::DatatypeRestriction))
        found.ranges.push_back(argument);
    }
  }
  sortUnique(found.values);
  sortUnique(found.ranges);
  return landmarks_.emplace(std::move(found));
}

// If a ≤ t ≤ b, and a < b, then all that compare with t as a does are less than all that compare with it as b
// does.
Constant ValueRanges::landmarkBetween(Constant a, Constant b) {
  const std::vector<Constant>& candidates = landmarks().values;
  const Value& first = constants_.value(a);
  const Value& second = constants_.value(b);
  const std::partial_ordering order = swrl::compareValues(first, second);
  const bool hasBounds = first.space <= Space::Duration && first.space != Space::Boolean;
  if (!hasBounds || first.space != second.space || !(std::is_lt(order) || std::is_gt(order))) return {};
  const auto isInOrder = [&](const Value& from, const Value& to) {
    const std::partial_ordering step = swrl::compareValues(from, to);
    return step == order || std::is_eq(step);
  };
  for (const Constant candidate : candidates) {
    budget_.check();
    const Value& middle = constants_.value(candidate);
    if (middle.space == first.space && isInOrder(first, middle) && isInOrder(middle, second))
      return candidate;
  }
  return {};
}

// The values that no range of the ontology tells from this one.
Term ValueRanges::cellOf(Constant value) {
  std::vector<Term> sides{terms_.leaf(Kind::Datatype, iri::kLiteral)};
  for (const Term range : landmarks().ranges) {
    budget_.check();
    const Term set = terms_.kind(range) == Kind::Literal ? terms_.make(Kind::DataOneOf, {range}) : range;
    const bool inside = constants_.space().contains(range, constants_.value(value));
    sides.push_back(inside ? set : terms_.make(Kind::DataComplementOf, {set}));
  }
  return junction(terms_, Kind::DataIntersectionOf, sides);
}

Term ValueRanges::conditionOf(const Match& match, const Test& test, std::size_t position, Constant other) {
  const Value& value = constants_.value(match.binding[test.slots[position]]);
  if (isOpaque(value)) return {};
  if (test.range.valid()) {
    const bool inside = constants_.space().contains(test.range, value);
    return inside ? test.range : terms_.make(Kind::DataComplementOf, {test.range});
  }
  if (!other.valid() || isOpaque(constants_.value(other))) return {};
  return swrl::rangeOfOutcome(terms_, *test.builtIn, position, value, constants_.value(other));
}

Ranges ValueRanges::of(const Match& match, std::span<const Term> premises, const Term* conclusion,
                       bool carrying) {
  const Clause& clause = match.clause;
  const Term carried = conclusion != nullptr ? terms_.arguments(*conclusion).back() : Term();
  std::map<Slot, std::vector<Term>> conditions;  // of the variables that may still get a range
  for (const Term premise : premises) {
    const Term variable = terms_.arguments(premise).back();
    if (terms_.kind(premise) != Kind::DataPropertyAtom || terms_.kind(variable) != Kind::Variable) continue;
    const auto hasIt = [&](Term atom) { return terms_.arguments(atom).back() == variable; };
    if (std::ranges::count_if(clause.rule->atoms, hasIt) > 1 || (variable == carried && !carrying)) continue;
    conditions[clause.find(variable)].push_back(
        variable == carried ? cellOf(match.valueOf(variable)) : terms_.leaf(Kind::Datatype, iri::kLiteral));
  }

  // A variable that is taken out keeps its value, which meets all that was asked of it before.
  const auto restrict = [&](const Test& test) {
    const bool binary = test.slots.size() == 2 && test.slots[0] != test.slots[1] && test.results.empty();
    std::array<Constant, 2> others;
    if (binary) others = {match.binding[test.slots[1]], match.binding[test.slots[0]]};
    if (binary && conditions.contains(test.slots[0]) && conditions.contains(test.slots[1])) {
      const bool compares = test.builtIn->compares != swrl::BuiltIn::Compares::No;
      const Constant pivot = compares ? landmarkBetween(others[1], others[0]) : Constant();
      if (pivot.valid()) others = {pivot, pivot};
      if (!pivot.valid()) conditions.erase(test.slots[1]);
    }
    for (std::size_t i = 0; i < test.slots.size(); ++i) {
      const auto open = conditions.find(test.slots[i]);
      if (open == conditions.end()) continue;
      open->second.push_back(conditionOf(match, test, i, binary ? others[i] : Constant()));
      if (!open->second.back().valid()) conditions.erase(open);
    }
  };
  std::ranges::for_each(clause.tests, restrict);
  if (conclusion == nullptr) std::ranges::for_each(clause.headTests, restrict);

  Ranges ranges;
  for (const auto& [slot, parts] : conditions)
    ranges[clause.slots[slot].term] = junction(terms_, Kind::DataIntersectionOf, parts);
  return ranges;
}

}  // namespace starframe::rules
