#include "tableau/search.hpp"

#include "tableau/assertions.hpp"
#include "tableau/witnesses.hpp"

namespace starframe::tableau {

Search::Search(const Rules& rules, const Budget& budget, Statistics& statistics)
    : budget_(budget), statistics_(statistics), forest_(rules) {}

Search::~Search() {
  statistics_.add("tableau tests", tests_);
  statistics_.add("nodes", forest_.nodesMade());
  statistics_.add("branches", forest_.levelsOpened());
  statistics_.add("backjumps", backjumps_);
  statistics_.add("unsatisfiable labels", universalLemmas_);
  statistics_.add("cache hits", blocking_.cacheHits());
}

bool Search::test(std::span<const ConceptAssertion> assumptions, bool needsAssertions) {
  ++tests_;
  if (testLevel_ != 0) forest_.backtrack(std::exchange(testLevel_, 0) - 1);
  lemmas_.endTest();
  const Rules& rules = forest_.rules();
  const auto isNominal = [&](const ConceptAssertion& assumption) {
    return rules[assumption.member].kind == RuleKind::Nominal;
  };
  if (forest_.nodeCount() == 0 &&
      (needsAssertions || rules.hasNominals() || std::ranges::any_of(assumptions, isNominal)))
    addAssertions(forest_, budget_);
  inconsistent_ = inconsistent_ || !complete();
  if (inconsistent_ || assumptions.empty()) return !inconsistent_;
  if (forest_.nodeCount() > 0 && !std::exchange(baseHarvested_, true)) blocking_.harvest(NodeId(0));

  assumptions_ = assumptions;
  assume();
  if (!complete()) return false;
  if (firstTestNode_.index() < forest_.nodeCount()) blocking_.harvest(firstTestNode_);
  return true;
}

void Search::assume() {
  forest_.openLevel({});
  testLevel_ = forest_.level();
  firstTestNode_ = NodeId(forest_.nodeCount());
  element_ = {};
  constexpr Fact kAssumed{.specific = true, .assumed = true};
  std::vector<FactId> why;
  for (const auto [individual, member] : assumptions_) {
    if (!individual.valid() && !element_.valid()) element_ = forest_.addNode({}, {});
    const NodeId node = individual.valid() ? forest_.representative(forest_.nodeOf(individual)) : element_;
    why.clear();
    if (individual.valid()) why.push_back(forest_[node].table.find(forest_.rules().nominal(individual)));
    forest_.derive(node, member, why, Mode::Active, kAssumed);
  }
}

bool Search::complete() {
  for (;;) {
    budget_.check();
    propagation_.run();
    if (forest_.clashed() ? !backjump() : !step()) return !forest_.clashed();
  }
}

// Applies some rule. False if none applies.
bool Search::step() {
  if (const NodeId current = forest_.cursor().current; current.valid()) {
    if (forest_[current].state.status != Status::Active || !expand(current)) leave(current);
    return true;
  }
  for (const Agenda agenda : {Agenda::Revisit, Agenda::Fresh}) {
    const NodeId id = forest_.dequeue(agenda);
    if (!id.valid()) continue;
    if (forest_[id].state.status == (agenda == Agenda::Fresh ? Status::Fresh : Status::Active)) visit(id);
    return true;
  }
  if (const NodeId blocker = forest_.dequeue(Agenda::Verify); blocker.valid()) {
    blocking_.verify(blocker);
    return true;
  }
  return concrete_.applyKeys();
}

void Search::visit(NodeId id) {
  Node& node = forest_[id];
  if (!node.isRoot() && blocking_.tryBlock(id)) return;
  forest_.cursor().current = id;
  if (node.state.status == Status::Active) return;
  forest_.set(node.state.status, Status::Active);
  for (NodeId child = node.state.firstChild; child.valid(); child = forest_[child].state.nextSibling) {
    if (forest_[child].state.status == Status::Dormant) forest_.reopen(child);
  }
}

// Witnesses come before choices: what they send back needs no choice, and they show at once when a
// chosen ∀ cannot hold.
bool Search::expand(NodeId id) {
  Node& node = forest_[id];
  concrete_.checkData(id);
  if (forest_.clashed()) return true;
  if (const auto size = static_cast<std::uint32_t>(node.atLeasts.size()); node.state.doneAtLeasts < size) {
    for (std::uint32_t i = node.state.doneAtLeasts; i < size && !forest_.clashed(); ++i) {
      budget_.check();
      generate(forest_, id, node.atLeasts[i]);
    }
    forest_.set(node.state.doneAtLeasts, size);
    return true;
  }
  return counting_.apply(id) || branching_.apply(id);
}

// A label that has grown may let the node or its children be blocked, and may undo a blocking by it.
void Search::leave(NodeId id) {
  forest_.cursor().current = {};
  Node& node = forest_[id];
  if (node.state.status != Status::Active || node.isRoot()) return;
  const auto size = static_cast<std::uint32_t>(node.label.size());
  if (node.state.registeredSize != size && blocking_.tryBlock(id)) return;
  if (node.state.dependants.valid()) forest_.enqueue(Agenda::Verify, id);
  if (node.state.settledLabel == size) return;
  forest_.set(node.state.settledLabel, size);
  for (NodeId child = node.state.firstChild; child.valid(); child = forest_[child].state.nextSibling) {
    if (forest_[child].state.status == Status::Active) forest_.enqueue(Agenda::Revisit, child);
  }
}

// Back to where the lesson first applies, but not over the decisions of other nodes, whose work would be
// lost for nothing.
std::uint32_t Search::jumpLevel(const Lesson& lesson) const {
  const Fact& culprit = forest_[lesson.culprit];
  FactId needed = forest_[culprit.node].state.origin;
  if (culprit.kind == FactKind::Equal) needed = std::max(needed, forest_[NodeId(culprit.other)].state.origin);
  if (!lesson.causes.empty()) needed = std::max(needed, lesson.causes[0]);
  const NodeId node = forest_.start(lesson.level).node;
  std::uint32_t level = lesson.level - 1;
  while (level > 0 && forest_.start(level).node == node && needed.index() < forest_.start(level).facts)
    --level;
  return level;
}

// False if the clash rests on no decision.
bool Search::backjump() {
  const Lesson& lesson = analysis_.analyse();
  if (lesson.level == 0) return false;
  ++backjumps_;
  universalLemmas_ += lesson.universal ? 1 : 0;
  branching_.learnFrom(lesson);
  const Fact culprit = forest_[lesson.culprit];
  const Fact traits{.specific = !lesson.universal,
                    .assumed = !lesson.universal && std::ranges::any_of(forest_.conflict(), [&](FactId fact) {
                      return forest_[fact].assumed;
                    })};

  literals_.clear();
  const auto addLiteral = [&](FactId id) {
    const Fact& fact = forest_[id];
    literals_.push_back({lesson.universal ? NodeId() : fact.node, fact.member()});
    return fact.kind == FactKind::Label;
  };
  if (addLiteral(lesson.culprit) && std::ranges::all_of(lesson.causes, addLiteral))
    lemmas_.add(literals_, traits.assumed);

  forest_.backtrack(jumpLevel(lesson));
  if (forest_.level() < testLevel_) assume();
  if (culprit.kind == FactKind::Label) {
    forest_.derive(culprit.node, negate(culprit.member()), lesson.causes, Mode::Passive, traits);
  } else {
    const std::uint32_t group = forest_.groupOf(FactId(forest_.factCount()));
    forest_.addMark(culprit.node, group, 0, lesson.causes, traits);
    forest_.addMark(NodeId(culprit.other), group, 1, lesson.causes, traits);
  }
  return true;
}

}  // namespace starframe::tableau
