#include "frame/forest/core_growth.hpp"

namespace starframe {
namespace {

// So many axioms or names are added without waiting for the need.
constexpr std::size_t kCheapGrowth = 256;

}  // namespace

CoreGrowth::CoreGrowth(Encoder& encoder)
    : encoder_(encoder),
      theory_(encoder.theory()),
      ownEventualities_(theory_.eventualities.size()),
      generation_(theory_.nominals.size()) {
  if (ownEventualities_ * encoder.rayTargets().size() > kCheapGrowth) return;
  for (const EventualityId eventuality : theory_.eventualities.ids()) {
    for (const Individual nominal : encoder.rayTargets()) encoder.forbidWitnessLoop(eventuality, nominal);
  }
}

// The cheapest remedy comes first. Each generation of new names waits two rounds for its own witnesses.
bool CoreGrowth::grow(const Forest& forest) {
  const Core& core = forest.core;
  std::set<std::pair<Individual, LimitId>> counting;
  std::set<std::pair<Individual, LimitId>> countingOutside;
  for (const auto& [source, nominal, link] : forest.arrivals) {
    for (const Lit lit : link.literals) {
      if (!theory_.is(lit, Theory::AtomKind::Counted)) continue;
      const LimitId limit(theory_.atoms[atomOf(lit)].index);
      if (!satisfies(core.labels[core.element[nominal]], holds(theory_.limits[limit].atom))) continue;
      counting.emplace(nominal, limit);
      if (forest.frame.elements[source].segment != Frame::kCore) countingOutside.emplace(nominal, limit);
    }
  }
  bool grown = forbidWitnessLoops(core);
  for (const auto& [nominal, limit] : counting)
    grown |= encoder_.exposeEdges(theory_.limits[limit].role, nominal);
  if (grown && countingOutside.empty()) return true;
  for (const auto& [nominal, limit] : countingOutside) grown |= namePredecessors(nominal, limit);
  if (!grown || ownEventualities_ == 0) return grown;
  ++rounds_;
  for (const Individual element : core.element.ids()) {
    const std::size_t due = 2 * generation_[element] + 1;
    if (!core.isElement(element) || rounds_ < due) continue;
    if (rounds_ > due) nameWitnesses(core, element);
    for (const EventualityId id : IdRange<EventualityId>(ownEventualities_)) {
      if (satisfies(core.labels[element], holds(theory_.eventualities[id].pending)))
        reversePath(element, id, rounds_ > due + 2);
    }
  }
  return true;
}

void CoreGrowth::reverseNamedPaths() {
  if (ownEventualities_ * generation_.size() > kCheapGrowth / 8) return;
  for (const Individual start : generation_.ids()) {
    for (const EventualityId id : IdRange<EventualityId>(ownEventualities_)) reversePath(start, id, false);
  }
}

// If Q⁻ is functional, o and all that have ∃Q⁺.{o} lie on the one path backwards from o. It goes on for ever,
// or stops, or runs into itself. So at most one of its elements has no Q-predecessor or two Q-successors on
// it, none has three, and one that has two lies on a loop. That element gets a name.
void CoreGrowth::nameEndsOfLines() {
  Concepts& concepts = encoder_.concepts();
  for (const EventualityId id : IdRange<EventualityId>(std::min<std::size_t>(ownEventualities_, 4))) {
    const Concept reaches = theory_.eventualities[id].source;
    const Concept goal = concepts.filler(reaches);
    const Role forwards = theory_.eventualities[id].base;
    if (concepts.kind(goal) != ConceptKind::Nominal || !encoder_.isFunctional(inverse(forwards))) continue;
    const Individual last = addIndividual(concepts.individual(goal));
    const Concept isLast = concepts.nominal(last);
    const Concept onLine = concepts.disjunction({goal, reaches});
    const Concept single = concepts.atMost(1, forwards, onLine);
    const Concept leadsToLast = concepts.some(inverse(concepts.role(reaches)), isLast);
    encoder_.addClause({encoder_.encode(negate(reaches)), holds(theory_.eventualities[id].pending)});
    encoder_.addClause({encoder_.encode(concepts.atMost(2, forwards, onLine))});
    encoder_.addClause({encoder_.encode(single), encoder_.encode(isLast)});
    encoder_.addClause({fails(theory_.eventualities[id].pending),
                        encoder_.encode(concepts.some(inverse(forwards), Concepts::kTop)),
                        encoder_.encode(isLast)});
    encoder_.addGroundClause({{last, encoder_.encode(single)}, {last, encoder_.encode(leadsToLast)}});
    // Where no element is special, the name goes to o.
    encoder_.addGroundClause(
        {{concepts.individual(goal), encoder_.encode(concepts.disjunction({isLast, leadsToLast}))}});
  }
}

bool CoreGrowth::forbidWitnessLoops(const Core& core) {
  bool added = false;
  for (const Individual nominal : encoder_.rayTargets()) {
    for (const EventualityId id : theory_.eventualities.ids()) {
      if (satisfies(core.labels[core.element[nominal]], holds(theory_.eventualities[id].later)))
        added |= encoder_.forbidWitnessLoop(id, nominal);
    }
  }
  return added;
}

Individual CoreGrowth::addIndividual(Individual origin) {
  generation_.add(generation_[origin] + 1);
  return encoder_.addIndividual();
}

// If o has ≤n R.C, there are p1 … pn such that each R-successor of o in C is one of them.
bool CoreGrowth::namePredecessors(Individual nominal, LimitId id) {
  const Limit limit = theory_.limits[id];
  if (limit.count > kCheapGrowth || !done_.emplace(nominal, limit.atom).second) return false;
  const Lit successor = holds(encoder_.addAtom());
  Clause among{~successor, limit.exempt};
  if (theory_.roles[limit.role].proper) among.push_back(encoder_.nominal(nominal));
  for (std::uint64_t i = 0; i < limit.count; ++i) among.push_back(encoder_.nominal(addIndividual(nominal)));
  encoder_.addClause(std::move(among));
  encoder_.addClause({~encoder_.nominal(nominal), fails(limit.atom), encoder_.box(limit.role, successor)});
  return true;
}

// If a has ∃Q⁺.C, there is a g in C with a: ∃Q⁺.{g} and g: ∃(Q⁻)⁺.{a}. It is o when C is {o}. This tells
// something new only where Q⁻ is counted.
void CoreGrowth::reversePath(Individual start, EventualityId id, bool mayName) {
  Concepts& concepts = encoder_.concepts();
  const Eventuality eventuality = theory_.eventualities[id];
  const Role closure = concepts.role(eventuality.source);
  const Concept goal = concepts.filler(eventuality.source);
  const bool named = concepts.kind(goal) == ConceptKind::Nominal;
  const auto countsBackwards = [&](const Limit& limit) {
    return theory_.isSubRole(inverse(eventuality.witness), limit.role);
  };
  if ((!named && !mayName) || std::ranges::none_of(theory_.limits, countsBackwards) ||
      !done_.emplace(start, eventuality.pending).second)
    return;
  encoder_.addGroundClause(
      {{start, encoder_.encode(negate(eventuality.source))}, {start, holds(eventuality.pending)}});
  const Individual end = named ? concepts.individual(goal) : addIndividual(start);
  const auto add = [&](Individual subject, Concept c) {
    encoder_.addGroundClause({{start, fails(eventuality.pending)}, {subject, encoder_.encode(c)}});
  };
  add(end, concepts.some(inverse(closure), concepts.nominal(start)));
  if (named) return;
  add(end, goal);
  add(start, concepts.some(closure, concepts.nominal(end)));
}

// If a has ≥n R.C, there are different p1 … pn in C with R(a, pi).
void CoreGrowth::nameWitnesses(const Core& core, Individual element) {
  for (const Atom atom : core.labels[element]) {
    if (theory_.atoms[atom].kind != Theory::AtomKind::Demand) continue;
    const Demand demand = theory_.demands[DemandId(theory_.atoms[atom].index)];
    const auto helps = [&](const Core::Edge& edge) { return satisfies(core.labels[edge.to], demand.filler); };
    const auto named =
        static_cast<std::uint64_t>(std::ranges::count_if(core.edgesOf(element, demand.role), helps));
    if (theory_.roles[demand.role].witnessOf.valid() || demand.count > 2 * rounds_ || named >= demand.count ||
        !done_.emplace(element, atom).second)
      continue;
    std::vector<Lit> others;
    for (std::uint64_t i = 0; i < demand.count; ++i) {
      const Individual witness = addIndividual(element);
      const auto add = [&](Individual subject, Lit lit) {
        encoder_.addGroundClause({{element, fails(atom)}, {subject, lit}});
      };
      add(witness, demand.filler);
      for (const Lit other : others) add(witness, ~other);
      others.push_back(encoder_.nominal(witness));
      add(element, encoder_.demand(1, demand.role, others.back()));
    }
  }
}

}  // namespace starframe
