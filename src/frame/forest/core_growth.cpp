#include "frame/forest/core_growth.hpp"

#include "frame/tuning.hpp"

namespace starframe {

CoreGrowth::CoreGrowth(Encoder& encoder, const ForestNarrator& narrator)
    : encoder_(encoder),
      theory_(encoder.theory()),
      narrator_(narrator),
      ownEventualities_(theory_.eventualities.size()),
      ownLimits_(theory_.limits.begin(), theory_.limits.end()),
      generation_(theory_.nominals.size()) {}

// The cheapest remedy comes first. Each generation of new names waits two rounds for its own witnesses.
bool CoreGrowth::grow(const Forest& forest, bool alreadyGrown) {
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
  const std::size_t stepsBefore = done_.size();
  if (!counting.empty()) reversePathsToNominals(core);
  if (done_.size() > stepsBefore) return true;
  bool grown = alreadyGrown;
  for (const auto& [nominal, limit] : counting) {
    const bool exposed = encoder_.exposeEdges(theory_.limits[limit].role, nominal);
    if (exposed) narrator_.exposedEdges(nominal, theory_.limits[limit].role);
    grown |= exposed;
  }
  if (grown && countingOutside.empty()) return true;
  for (const auto& [nominal, limit] : countingOutside) namePredecessors(nominal, limit);
  grown |= done_.size() > stepsBefore;
  if (!grown || ownEventualities_ == 0) return grown;
  ++rounds_;
  for (const Individual element : core.element.ids()) {
    const std::size_t due = 2 * generation_[element] + 1;
    if (!core.isElement(element) || rounds_ < due) continue;
    if (rounds_ > due) nameWitnesses(core, element);
    if (rounds_ <= due + 2) continue;
    for (const EventualityId id : IdRange<EventualityId>(ownEventualities_)) {
      if (satisfies(core.labels[element], holds(theory_.eventualities[id].pending)))
        reversePath(element, id, false);
    }
  }
  return true;
}

bool CoreGrowth::isCounted(Role role) const {
  return std::ranges::any_of(ownLimits_,
                             [&](const Limit& limit) { return theory_.isSubRole(role, limit.role); });
}

// For the elements that leave the core on the way to a nominal. Along a role that only counts backwards all
// such eventualities are reversed at once, since the next forest is likely to choose another. Where it counts
// both ways that pays if several elements have the same goal: a forest sees that paths from one element are
// one line.
void CoreGrowth::reversePathsToNominals(const Core& core) {
  std::vector<EventualityId> oneWay;
  std::set<Individual> oneWayStarts;
  for (const EventualityId id : IdRange<EventualityId>(ownEventualities_)) {
    const Eventuality eventuality = theory_.eventualities[id];
    if (theory_.concepts.kind(theory_.concepts.filler(eventuality.source)) != ConceptKind::Nominal ||
        !isCounted(inverse(eventuality.base)))
      continue;
    std::vector<Individual> starts;
    for (const Individual name : core.element.ids()) {
      const Individual element = core.element[name];
      if (generation_[name] == 0 && satisfies(core.labels[element], holds(eventuality.later)) &&
          core.edgesOf(element, eventuality.witness).empty())
        starts.push_back(name);
    }
    if (!isCounted(eventuality.base)) {
      oneWay.push_back(id);
      oneWayStarts.insert(starts.begin(), starts.end());
    } else if (starts.size() > 1) {
      for (const Individual start : starts) reversePath(start, id, true);
    }
  }
  for (const Individual start : oneWayStarts) {
    for (const EventualityId id : oneWay) reversePath(start, id, true);
  }
}

Individual CoreGrowth::addIndividual(Individual origin) {
  generation_.add(generation_[origin] + 1);
  return encoder_.addIndividual();
}

// If o has ≤n R.C, there are p1 … pn such that each R-successor of o in C is one of them.
void CoreGrowth::namePredecessors(Individual nominal, LimitId id) {
  const Limit limit = theory_.limits[id];
  if (limit.count > tuning::core_growth::kMostNamesForLimit || done_.contains({nominal, limit.atom})) return;
  done_.emplace(nominal, limit.atom);
  narrator_.namedNeighbours(nominal, limit.atom);
  const Lit successor = holds(encoder_.addAtom());
  Clause among{~successor, limit.exempt};
  if (theory_.roles[limit.role].proper) among.push_back(encoder_.nominal(nominal));
  for (std::uint64_t i = 0; i < limit.count; ++i) among.push_back(encoder_.nominal(addIndividual(nominal)));
  encoder_.addClause(std::move(among));
  encoder_.addClause({~encoder_.nominal(nominal), fails(limit.atom), encoder_.box(limit.role, successor)});
}

// If a has ∃Q⁺.C, there is a g in C with a: ∃Q⁺.{g} and g: ∃(Q⁻)⁺.{a}. It is o when C is {o}. This tells
// something new only where Q⁻ is counted. With `instead` the reversed path takes the place of the other,
// whose rays the limits of g would not see. So it makes no difference which way round a path is worded.
void CoreGrowth::reversePath(Individual start, EventualityId id, bool instead) {
  Concepts& concepts = encoder_.concepts();
  const Eventuality eventuality = theory_.eventualities[id];
  if (!isCounted(inverse(eventuality.base)) || done_.contains({start, eventuality.pending})) return;
  done_.emplace(start, eventuality.pending);
  const Role closure = concepts.role(eventuality.source);
  const Concept goal = concepts.filler(eventuality.source);
  const bool named = concepts.kind(goal) == ConceptKind::Nominal;
  const Individual end = named ? concepts.individual(goal) : addIndividual(start);
  narrator_.reversedPath(start, holds(eventuality.pending), end);
  const auto add = [&](Individual subject, Lit lit) {
    encoder_.addGroundClause({{start, fails(eventuality.pending)}, {subject, lit}});
  };
  add(end, encoder_.encode(concepts.some(inverse(closure), concepts.nominal(start))));
  if (!named) {
    add(end, eventuality.goal);
    add(start, encoder_.encode(concepts.some(closure, concepts.nominal(end))));
  } else if (instead) {
    const Lit reversed = encoder_.addEnd(id);
    encoder_.addClause({~reversed, encoder_.nominal(start)});
    add(start, reversed);
  }
}

// If a has ≥n R.C, there are different p1 … pn in C with R(a, pi).
void CoreGrowth::nameWitnesses(const Core& core, Individual element) {
  for (const Atom atom : core.labels[element]) {
    if (theory_.atoms[atom].kind != Theory::AtomKind::Demand) continue;
    const Demand demand = theory_.demands[DemandId(theory_.atoms[atom].index)];
    const auto helps = [&](const Core::Edge& edge) { return satisfies(core.labels[edge.to], demand.filler); };
    const auto named =
        static_cast<std::uint64_t>(std::ranges::count_if(core.edgesOf(element, demand.role), helps));
    if (theory_.roles[demand.role].witnessOf.valid() || theory_.roles[demand.role].isJump ||
        demand.count > 2 * rounds_ || named >= demand.count || done_.contains({element, atom}))
      continue;
    done_.emplace(element, atom);
    narrator_.namedNeighbours(element, atom);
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
