#include "tableau/prover.hpp"

#include <cassert>

#include "support/pace.hpp"
#include "tableau/tuning.hpp"

namespace starframe::tableau {

Prover::~Prover() { reportSearch(); }

void Prover::reportTotal(const std::string& name, std::uint64_t total) {
  statistics_.add(name, total - reported_[name]);
  reported_[name] = total;
}

void Prover::reportSearch() {
  reportTotal("nodes", forest_.nodesMade());
  reportTotal("branches", forest_.levelsOpened());
  reportTotal("backjumps", backjumps_);
  reportTotal("unsatisfiable labels", universalLemmas_);
}

// The counts up to which a search that starts now is taken for an easy one.
Prover::Effort Prover::ampleEffort() const {
  const KnowledgeBase& kb = forest_.rules().kb();
  const std::size_t parts = kb.individuals.size() + kb.concepts.size();
  return {backjumps_ + tuning::prover::kBackjumps +
              kb.individuals.size() / tuning::prover::kIndividualsForABackjump,
          forest_.nodesMade() + tuning::prover::kNodesForAPart * parts,
          tuning::prover::kFacts + tuning::prover::kFactsForAPart * parts};
}

// An early decision can lead into a hard corner, so the search starts again now and then, with what it has
// learned. The runs grow longer, so one of them ends; and each has done several times the work it gives up.
bool Prover::complete() {
  const Effort ample = ampleEffort();
  std::uint64_t patience = tuning::prover::kFirstPatience;
  std::uint64_t backjumps = backjumps_;
  std::uint64_t levels = forest_.levelsOpened();
  for (;;) {
    forest_.budget().check();
    if (backjumps_ > ample.backjumps || forest_.nodesMade() > ample.nodes)
      reportPace(forest_.factCount() > ample.facts ? Pace::Swelling : Pace::Searching);
    propagation_.run();
    const bool advanced = forest_.clashed() ? backjump() : step();
    if (!advanced && !forest_.clashed()) show(Moment::Complete);
    if (!advanced) return !forest_.clashed();
    if (backjumps_ - backjumps < patience || forest_.level() <= floor() ||
        forest_.levelsOpened() - levels < tuning::prover::kWorkForALevel * (forest_.level() - floor()))
      continue;
    forest_.backtrack(floor());
    show(Moment::Return);
    patience *= 2;
    backjumps = backjumps_;
    levels = forest_.levelsOpened();
  }
}

bool Prover::backjump() {
  assert(forest_.clashed());
  show(Moment::Clash);
  const Lesson& lesson = analysis_.analyse();
  assert(lesson.level <= forest_.level());
  if (lesson.level == 0) return false;
  ++backjumps_;
  branching_.learnFrom(lesson);
  const Fact culprit = forest_[lesson.culprit];
  const bool assumed =
      std::ranges::any_of(forest_.conflict(), [&](FactId fact) { return forest_[fact].assumed; });
  const Fact traits{.specific = !lesson.universal, .assumed = assumed && !lesson.universal};
  keepLemma(lesson, traits.assumed);
  // The causes must outlast the jump, since they become the reasons of the refuted culprit.
  assert(
      std::ranges::all_of(lesson.causes, [&](FactId cause) { return forest_[cause].level < lesson.level; }));
  forest_.backtrack(jumpLevel(lesson));
  assert(forest_.level() < lesson.level && !forest_.clashed());
  show(Moment::Return);
  resume();
  refute(culprit, lesson, traits);
  return true;
}

// Back to where the lesson first applies, but not over the decisions of other nodes, whose work would be
// lost for nothing.
std::uint32_t Prover::jumpLevel(const Lesson& lesson) const {
  const Fact& culprit = forest_[lesson.culprit];
  std::uint32_t level = lesson.level - 1;
  if (culprit.kind != FactKind::Label) return level;
  FactId needed = forest_[culprit.node].state.origin;
  if (!lesson.causes.empty()) needed = std::max(needed, lesson.causes[0]);
  const NodeId node = forest_.start(lesson.level).node;
  while (level > 0 && forest_.start(level).node == node && needed.index() < forest_.start(level).facts)
    --level;
  return level;
}

void Prover::keepLemma(const Lesson& lesson, bool assumed) {
  literals_.clear();
  const auto isLabel = [&](FactId id) { return forest_[id].kind == FactKind::Label; };
  if (!isLabel(lesson.culprit) || !std::ranges::all_of(lesson.causes, isLabel)) return;
  const auto addLiteral = [&](FactId id) {
    literals_.push_back({lesson.universal ? NodeId() : forest_[id].node, forest_[id].member()});
  };
  addLiteral(lesson.culprit);
  std::ranges::for_each(lesson.causes, addLiteral);
  lemmas_.add(literals_, assumed);
  universalLemmas_ += lesson.universal ? 1 : 0;
}

void Prover::refute(const Fact& culprit, const Lesson& lesson, const Fact& traits) {
  const Reasons why = lesson.causes;
  if (culprit.kind == FactKind::Label)
    return forest_.derive(culprit.node, negate(culprit.member()), why, Mode::Passive, traits);
  if (culprit.kind == FactKind::Part) {
    forest_.addPart(FactKind::Part, culprit.node, lesson.part, why, traits);
    return;
  }
  const std::uint32_t group = forest_.groupOf(FactId(forest_.factCount()));
  forest_.addMark(culprit.node, group, 0, why, traits);
  forest_.addMark(NodeId(culprit.other), group, 1, why, traits);
}

}  // namespace starframe::tableau
