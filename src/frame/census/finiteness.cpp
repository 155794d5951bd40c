#include "frame/census/finiteness.hpp"

#include "frame/census/census.hpp"
#include "frame/forest/core_growth.hpp"

namespace starframe {
namespace {

// Returns a fresh atom that finitely many elements have: the individuals, and for each individual with ∃Q⁺.C
// the Q-path from it, for as long as that is unique and has not met a C. Being unique, it is a part of the
// witness path.
Lit markFinite(Encoder& encoder) {
  const Theory& theory = encoder.theory();
  const Lit finite = holds(encoder.addAtom());
  for (const Individual individual : theory.nominals.ids()) encoder.addGroundClause({{individual, finite}});
  for (const EventualityId id : theory.eventualities.ids()) {
    const Eventuality eventuality = theory.eventualities[id];
    const Role base = eventuality.base;
    if (!theory.roles[base].proper)
      encoder.addClause({fails(eventuality.pending), encoder.demand(1, base, kTrue)});
    const Lit underway = holds(encoder.addAtom());
    const Lit reached = holds(encoder.addAtom());
    encoder.addClause({~reached, finite});
    encoder.addClause({~reached, eventuality.goal, underway});
    for (const Individual individual : theory.nominals.ids())
      encoder.addGroundClause({{individual, fails(eventuality.pending)}, {individual, underway}});
    for (const LimitId limitId : theory.limits.ids()) {
      const Limit limit = theory.limits[limitId];
      if (limit.count > 1 || limit.exempt != kFalse || !theory.isSubRole(base, limit.role)) continue;
      const Atom loop = theory.roles[limit.role].proper ? theory.roles[limit.role].self : Atom();
      encoder.addClause(
          {~underway, fails(limit.atom), encoder.box(base, reached), loop.valid() ? holds(loop) : kFalse});
    }
  }
  return finite;
}

}  // namespace

EngineResult refuteByFiniteness(const KnowledgeBase& kb, const EngineContext& context) {
  struct Stage {
    bool lines;
    std::size_t growths;
    std::size_t classes;
  };
  for (const Stage stage : std::initializer_list<Stage>{{false, 0, 16},
                                                        {true, 0, 16},
                                                        {false, 0, 80},
                                                        {true, 0, 64},
                                                        {false, 2, 32},
                                                        {false, 0, 300},
                                                        {true, 2, 128},
                                                        {false, 4, 256}}) {
    Encoder encoder(kb, context.budget);
    // A census can tell an individual from the rest only by its nominal.
    for (const Individual individual : IdRange<Individual>(std::min<std::size_t>(kb.individuals.size(), 4)))
      encoder.nominal(individual);
    CoreGrowth growth(encoder);
    growth.reverseNamedPaths();
    if (stage.lines) growth.nameEndsOfLines();
    for (std::size_t round = 0; round < stage.growths; ++round) {
      const std::optional<Forest> forest = buildForest(kb, encoder.finish(), context);
      if (!forest) return {Verdict::Inconsistent};
      growth.grow(*forest);
    }
    const Lit finite = markFinite(encoder);
    for (;;) {
      if (!buildForest(kb, encoder.finish(), context)) return {Verdict::Inconsistent};
      context.statistics.add("frame.censuses", 1);
      std::vector<Clause> lemmas = takeCensus(kb, encoder.theory(), finite, stage.classes, context);
      if (lemmas.empty()) break;
      for (Clause& lemma : lemmas) encoder.addClause(std::move(lemma));
    }
  }
  return {Verdict::Unknown, "counting finds no contradiction"};
}

}  // namespace starframe
