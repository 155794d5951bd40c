#include "model/evaluator.hpp"

#include <unordered_set>

#include "model/loops.hpp"
#include "model/multiplicity.hpp"
#include "model/star_neighbours.hpp"
#include "model/tuning.hpp"
#include "model/witness_paths.hpp"
#include "syntax/concept_translator.hpp"
#include "syntax/vocabulary.hpp"

namespace starframe {
namespace {

std::uint64_t pathPosition(ElementId element, State state) {
  return (std::uint64_t{element.index()} << 32) | state.index();
}
ElementId elementAt(std::uint64_t position) { return ElementId(position >> 32); }
State stateAt(std::uint64_t position) { return State(position & UINT32_MAX); }

// Whether its filler is a name, or the complement of one.
bool isShallow(const Terms& terms, Term restriction) {
  Term filler = terms.arguments(restriction).back();
  if (terms.kind(filler) == Kind::ObjectComplementOf) filler = terms.argument(filler, 0);
  return isEntity(terms.kind(filler));
}

}  // namespace

Evaluator::Evaluator(const Terms& terms, const RoleTable& roles, const Surroundings& surroundings,
                     ElementData& data, const Budget& budget, const StarNeighbours* stars)
    : terms_(terms), roles_(roles), surroundings_(surroundings), data_(data), budget_(budget), stars_(stars) {
  for (const ElementId id : surroundings.frame().elements.ids()) {
    const Element& element = surroundings.frame().elements[id];
    sortUnique(classes_[classes_.add(element.classes)]);
    for (const Term name : classes_[id]) instances_[name].push_back(id);
    for (const Term individual : element.individuals) individuals_.grown(individual) = id;
  }
  for (const auto& [name, members] : instances_) {
    if (members.size() < classes_.size() / tuning::evaluator::kDenseShare) continue;
    IdVector<ElementId, bool> bits(classes_.size());
    for (const ElementId member : members) bits[member] = true;
    denseOf_.grown(name) = denseClasses_.add(std::move(bits));
  }
}

bool Evaluator::isListedIn(Term className, ElementId element) const {
  const DenseId dense = className.index() < denseOf_.size() ? denseOf_[className] : DenseId();
  return dense.valid() ? denseClasses_[dense][element] : containsSorted(classes_[element], className);
}

bool Evaluator::isAmong(Term enumeration, ElementId element) {
  std::vector<ElementId>& members = enumerations_[enumeration];
  if (members.empty()) {
    for (const Term individual : terms_.arguments(enumeration)) members.push_back(elementOf(individual));
    sortUnique(members);
  }
  return containsSorted(members, element);
}

ElementId Evaluator::elementOf(Term individual) const {
  return individual.index() < individuals_.size() ? individuals_[individual] : ElementId();
}

bool Evaluator::confirms(Claim claim, ElementId element) {
  if (!claim.expression.valid()) return claim.positive;
  const Kind kind = terms_.kind(claim.expression);
  const bool cheap = kind < Kind::ObjectSomeValuesFrom ||
                     (isShallow(terms_, claim.expression) &&
                      surroundings_.fixed(element).size() + surroundings_.places(element).size() <
                          tuning::evaluator::kFewNeighbours);
  if (cheap) return compute(claim, element);
  budget_.check();
  const std::uint64_t key =
      (std::uint64_t{claim.expression.index()} << 32) | (element.index() << 1) | (claim.positive ? 1U : 0U);
  if (const auto known = confirmed_.find(key); known != confirmed_.end()) return known->second;
  const bool result = compute(claim, element);
  confirmed_.emplace(key, result);
  return result;
}

bool Evaluator::compute(Claim claim, ElementId element) {
  const auto arguments = terms_.arguments(claim.expression);
  const bool positive = claim.positive;
  switch (const Kind kind = terms_.kind(claim.expression)) {
    case Kind::Class:
      if (terms_.text(claim.expression) == iri::kNothing) return !positive;
      return positive ==
             (isListedIn(claim.expression, element) || terms_.text(claim.expression) == iri::kThing);
    case Kind::NamedIndividual:
    case Kind::AnonymousIndividual:
      return positive == (elementOf(claim.expression) == element);
    case Kind::ObjectOneOf:
      return positive == isAmong(claim.expression, element);
    case Kind::ObjectIntersectionOf:
    case Kind::ObjectUnionOf: {
      budget_.check();
      const bool needsAll = positive == (kind == Kind::ObjectIntersectionOf);
      for (const Term operand : arguments) {
        if (confirms({operand, positive}, element) != needsAll) return !needsAll;
      }
      return needsAll;
    }
    case Kind::ObjectComplementOf:
      return confirms({arguments[0], !positive}, element);
    case Kind::ObjectSomeValuesFrom:
    case Kind::ObjectHasValue:
      return confirmsAtLeast(1, roles_.role(arguments[0]), {arguments[1]}, positive, element);
    case Kind::ObjectAllValuesFrom:
      return confirmsAtLeast(1, roles_.role(arguments[0]), {arguments[1], false}, !positive, element);
    case Kind::ObjectHasSelf:
      return confirmsSelf(roles_.role(arguments[0]), positive, element);
    case Kind::DataSomeValuesFrom:
    case Kind::DataHasValue:
      return positive == data_.hasAtLeast(1, arguments[0], arguments[1], true, element);
    case Kind::DataAllValuesFrom:
      return positive != data_.hasAtLeast(1, arguments[0], arguments[1], false, element);
    default:
      return confirmsCardinality(kind, arguments, positive, element);
  }
}

bool Evaluator::confirmsCardinality(Kind kind, std::span<const Term> arguments, bool positive,
                                    ElementId element) {
  const Term filler = arguments.size() == 3 ? arguments[2] : Term();
  const auto atLeast = [&](std::uint64_t count, bool sign) {
    if (terms_.kind(arguments[1]) == Kind::DataProperty)
      return sign == data_.hasAtLeast(count, arguments[1], filler, true, element);
    return confirmsAtLeast(count, roles_.role(arguments[1]), {filler}, sign, element);
  };
  const std::uint64_t count = cardinalityOf(terms_, arguments[0]);
  if (kind == Kind::ObjectMinCardinality || kind == Kind::DataMinCardinality) return atLeast(count, positive);
  if (kind == Kind::ObjectMaxCardinality || kind == Kind::DataMaxCardinality)
    return atLeast(count + 1, !positive);
  return positive ? atLeast(count, true) && atLeast(count + 1, false)
                  : atLeast(count, false) || atLeast(count + 1, true);
}

bool Evaluator::confirmsSelf(Role role, bool positive, ElementId element) const {
  if (stars_ != nullptr) return positive ? stars_->hasLoop(role, element) : stars_->lacksLoop(role, element);
  const auto same = std::ranges::equal_range(surroundings_.fixed(element), element, {}, &Neighbours::element);
  return positive == std::ranges::any_of(same, [&](const Neighbours& neighbours) {
           return neighbours.way == Neighbours::Way::Loop && surroundings_.carries(neighbours, role);
         });
}

// A composite role is never counted, so `count` is 1 for it.
bool Evaluator::confirmsAtLeast(std::uint64_t count, Role role, Claim filler, bool positive,
                                ElementId element) {
  if (count == 0) return positive;
  const bool simple = roles_.box().isSimple(role);
  if (positive)
    return hasNeighbours(count, role, filler, element) || (!simple && hasPath(role, filler, element));
  return simple ? lacksNeighbours(count, role, filler, element) : lacksPath(role, filler, element);
}

bool Evaluator::hasNeighbours(std::uint64_t count, Role role, Claim filler, ElementId element) {
  const auto sure = [&](ElementId other) { return confirms(filler, other); };
  if (stars_ != nullptr) return stars_->has(count, role, sure, element);
  const auto tally = [&](std::span<const Neighbours> all, std::uint64_t total) {
    for (const Neighbours& neighbours : all) {
      if (total >= count) break;
      if (surroundings_.carries(neighbours, role) && std::ranges::all_of(neighbours.candidates, sure))
        total = addCounts(total, neighbours.count);
    }
    return total;
  };
  std::span<const Neighbours> fixed = surroundings_.fixed(element);
  if (const ElementId named = elementOf(filler.expression); named.valid() && filler.positive) {
    fixed = std::ranges::equal_range(fixed, named, {}, &Neighbours::element);
  }
  const std::uint64_t base = tally(fixed, 0);
  return base >= count || std::ranges::all_of(surroundings_.places(element),
                                              [&](const auto& place) { return tally(place, base) >= count; });
}

bool Evaluator::lacksNeighbours(std::uint64_t count, Role role, Claim filler, ElementId element) {
  const auto excluded = [&](ElementId other) { return confirms(!filler, other); };
  if (stars_ != nullptr) return stars_->lacks(count, role, excluded, element);
  const auto tally = [&](std::span<const Neighbours> all, std::uint64_t total) {
    for (const Neighbours& neighbours : all) {
      if (surroundings_.carries(neighbours, role) && !std::ranges::all_of(neighbours.candidates, excluded))
        total = addCounts(total, neighbours.count);
    }
    return total;
  };
  const std::uint64_t base = tally(surroundings_.fixed(element), 0);
  return std::ranges::all_of(surroundings_.places(element),
                             [&](const auto& place) { return tally(place, base) < count; });
}

bool Evaluator::hasPath(Role role, Claim goal, ElementId element) {
  auto known = withPath_.find({role, goal});
  if (known == withPath_.end()) {
    const Automaton& automaton = roles_.box().automaton(role);
    const auto isGoal = [&](ElementId end) { return confirms(goal, end); };
    const auto passes = [&](Role test, ElementId at) { return confirms({roles_.box().condition(test)}, at); };
    auto found = stars_ != nullptr ? stars_->withPath(automaton, isGoal, passes)
                                   : withWitnessPath(surroundings_, automaton, isGoal, passes, budget_);
    known = withPath_.emplace(std::pair(role, goal), std::move(found)).first;
  }
  return known->second[element];
}

// Every path of the model is a path through possible neighbours.
template <class Visit>
void Evaluator::forEachStep(const Automaton& automaton, std::uint64_t position, Visit visit) {
  budget_.check();
  for (const Automaton::Transition& transition : automaton.states[stateAt(position)].transitions) {
    if (surroundings_.isTestOfClass(transition.role) && mayPass(transition.role, elementAt(position)))
      visit(pathPosition(elementAt(position), transition.target));
    surroundings_.forEachPossible(elementAt(position), [&](const Neighbours& neighbours) {
      if (!surroundings_.carries(neighbours, transition.role)) return;
      for (const ElementId next : neighbours.candidates) visit(pathPosition(next, transition.target));
    });
  }
}

// Explores all new positions that the start reaches, and marks those that reach a possible goal.
bool Evaluator::lacksPath(Role role, Claim goal, ElementId element) {
  const Automaton& automaton = roles_.box().automaton(role);
  auto& clear = withoutPath_[{role, goal}];
  const std::uint64_t start = pathPosition(element, Automaton::kInitial);
  if (const auto known = clear.find(start); known != clear.end()) return known->second;
  clear.emplace(start, true);
  std::vector<std::pair<std::uint64_t, std::uint64_t>> stepsBack;
  std::vector<std::uint64_t> spoiled;
  for (std::vector<std::uint64_t> pending{start}; !pending.empty();) {
    const std::uint64_t position = pending.back();
    pending.pop_back();
    if (automaton.states[stateAt(position)].accepting && !confirms(!goal, elementAt(position))) {
      spoiled.push_back(position);
      continue;
    }
    forEachStep(automaton, position, [&](std::uint64_t next) {
      const auto [entry, added] = clear.try_emplace(next, true);
      if (added) pending.push_back(next);
      if (!entry->second) spoiled.push_back(position);
      stepsBack.emplace_back(next, position);
    });
  }
  if (!spoiled.empty()) std::ranges::sort(stepsBack);
  while (!spoiled.empty()) {
    const std::uint64_t position = spoiled.back();
    spoiled.pop_back();
    if (!clear[position]) continue;
    clear[position] = false;
    for (const auto& step :
         std::ranges::equal_range(stepsBack, position, {}, [](const auto& pair) { return pair.first; })) {
      spoiled.push_back(step.second);
    }
  }
  return clear[start];
}

ElementId Evaluator::onLoop(Role role, std::size_t times) {
  const Passes passes = [&](Role test, ElementId element) { return mayPass(test, element); };
  return elementOnLoop(surroundings_, repeated(roles_.box().automaton(role), times), passes, budget_);
}

std::vector<ElementId> Evaluator::possibleSuccessors(Role role, ElementId element) {
  const Automaton& automaton = roles_.box().automaton(role);
  std::vector<std::uint64_t> queue{pathPosition(element, Automaton::kInitial)};
  std::unordered_set<std::uint64_t> seen{queue[0]};
  std::vector<ElementId> successors;
  for (std::size_t i = 0; i < queue.size(); ++i) {
    if (automaton.states[stateAt(queue[i])].accepting) successors.push_back(elementAt(queue[i]));
    forEachStep(automaton, queue[i], [&](std::uint64_t next) {
      const bool isNew = seen.insert(next).second;
      if (isNew) queue.push_back(next);
    });
  }
  sortUnique(successors);
  return successors;
}

}  // namespace starframe
