#include "tableau/search.hpp"

#include <deque>
#include <utility>

#include "support/errors.hpp"
#include "tableau/acyclicity.hpp"
#include "tableau/assertions.hpp"
#include "tableau/descents.hpp"
#include "tableau/witnesses.hpp"

namespace starframe::tableau {

Search::~Search() { report(); }

void Search::report() {
  reportSearch();
  reportTotal("tableau tests", tests_);
  reportTotal("cache hits", blocking_.cacheHits());
}

void Search::endTest() {
  if (testLevel_ != 0) forest_.backtrack(testLevel_ - 1);
  testLevel_ = 0;
  lemmas_.endTest();
}

bool Search::test(std::span<const ConceptAssertion> assumptions, bool needsAssertions,
                  std::span<const RoleAssertion> edges) {
  ++tests_;
  endTest();
  const Rules& rules = forest_.rules();
  const auto isNominal = [&](const ConceptAssertion& assumption) {
    return rules[assumption.member].kind == RuleKind::Nominal;
  };
  if (forest_.nodeCount() == 0 &&
      (needsAssertions || rules.hasNominals() || std::ranges::any_of(assumptions, isNominal))) {
    addAssertions(forest_);
    settleIndividuals();
    refuted_ = false;
  }
  // A refutation seldom needs the whole base, and often comes in a run of them.
  const bool plain = assumptions.empty() && edges.empty();
  if (!inconsistent_ && (!refuted_ || plain || !forest_.settled())) inconsistent_ = !complete();
  if (plain && !inconsistent_) endless_ = endless_ || mayDescend(forest_);
  if (inconsistent_ || plain) return !inconsistent_;
  if (forest_.nodeCount() > 0 && !baseHarvested_) {
    if (!mayDescend(forest_)) blocking_.harvest(NodeId(0));
    baseHarvested_ = true;
  }

  assumptions_ = assumptions;
  edges_ = edges;
  assume();
  refuted_ = !complete();
  if (refuted_) return false;
  const bool descends = mayDescend(forest_);
  endless_ = endless_ || descends;
  if (!descends && firstTestNode_.index() < forest_.nodeCount()) blocking_.harvest(firstTestNode_);
  return true;
}

// What is done before the first decision is never undone. And a merge that comes late would refute the
// decisions that were made about its halves, with all the work since.
void Search::settleIndividuals() {
  std::deque<NodeId> pending;
  IdVector<NodeId, bool> queued(forest_.nodeCount());
  for (std::size_t seen = 0;;) {
    propagation_.run();
    if (forest_.clashed()) return;
    for (; seen < forest_.factCount(); ++seen) {
      const Fact& fact = forest_[FactId(seen)];
      for (const NodeId id : {fact.node, fact.kind == FactKind::Edge ? NodeId(fact.other) : fact.node}) {
        if (queued[id] || forest_[id].atMosts.empty()) continue;
        queued[id] = true;
        pending.push_back(id);
      }
    }
    if (pending.empty()) break;
    const NodeId id = pending.front();
    pending.pop_front();
    queued[id] = false;
    if (forest_[id].alive()) counting_.mergeForced(id);
  }
  for (const NodeId id : IdRange<NodeId>(forest_.nodeCount())) {
    forest_.budget().check();
    if (forest_[id].alive()) concrete_.checkData(id);
  }
}

void Search::undoDecisions() {
  endTest();
  if (forest_.level() > 0) forest_.backtrack(0);
}

Search::Outcome Search::testWithin(std::uint64_t steps) {
  lastStep_ = steps_ + std::min(steps, kNoLimit - steps_);
  assume();
  const bool noClash = complete();
  const bool inTime = steps_ <= lastStep_;
  lastStep_ = kNoLimit;
  refuted_ = !noClash || !inTime;
  if (!noClash) return Outcome::Refuted;
  return inTime ? Outcome::Completed : Outcome::GivenUp;
}

bool Search::retest(std::span<const ConceptAssertion> wishes, std::uint64_t steps) {
  ++tests_;
  undoDecisions();
  branching_.prefer(wishes);
  const Outcome outcome = testWithin(steps);
  if (outcome == Outcome::Refuted) throw InternalError("the tableau refuted what it had found a model of");
  branching_.prefer({});
  endless_ = endless_ || (outcome == Outcome::Completed && mayDescend(forest_));
  return outcome == Outcome::Completed;
}

bool Search::refutesWithin(ConceptAssertion assumption, std::uint64_t steps) {
  const auto assumptions = std::exchange(assumptions_, {&assumption, 1});
  const auto edges = std::exchange(edges_, {});
  undoDecisions();
  breadthFirst_ = true;
  const Outcome outcome = testWithin(steps);
  breadthFirst_ = false;
  assumptions_ = assumptions;
  edges_ = edges;
  return outcome == Outcome::Refuted;
}

void Search::assume() {
  forest_.openLevel({});
  testLevel_ = forest_.level();
  firstTestNode_ = NodeId(forest_.nodeCount());
  element_ = {};
  guests_.clear();
  constexpr Fact kAssumed{.specific = true, .assumed = true};
  std::vector<FactId> why;
  for (const auto [individual, member] : assumptions_) {
    why.clear();
    const NodeId node = assumedNode(individual, why);
    forest_.derive(node, member, why, Mode::Active, kAssumed);
  }
  for (const auto [role, from, to] : edges_) {
    why.clear();
    const NodeId source = assumedNode(from, why);
    const NodeId target = assumedNode(to, why);
    forest_.addEdge(source, role, target, why, kAssumed);
  }
}

// Appends the reason why the node is that individual.
NodeId Search::assumedNode(Individual individual, std::vector<FactId>& why) {
  const std::size_t known = forest_.rules().kb().individuals.size();
  if (individual.index() < known) {
    const NodeId node = forest_.representative(forest_.nodeOf(individual));
    why.push_back(forest_[node].table.find(forest_.rules().nominal(individual)));
    noteReached(node);
    return node;
  }
  NodeId& made = individual.valid() ? guests_.grown(Individual(individual.index() - known)) : element_;
  if (!made.valid()) made = forest_.addNode({}, {});
  return made;
}

void Search::resume() {
  if (forest_.level() < testLevel_) assume();
}

void Search::noteReached(NodeId individual) {
  if (testLevel_ == 0) return;
  reached_.resize(reachedCount_);
  reached_.push_back(individual);
  forest_.set(reachedCount_, reachedCount_ + 1);
}

// A fresh individual next to one that the test has reached, breadth first.
NodeId Search::nextNearby() {
  for (; doneReached_ < reachedCount_; forest_.set(doneReached_, doneReached_ + 1)) {
    const std::vector<Arc>& arcs = forest_[reached_[doneReached_]].arcs;
    for (std::uint32_t next = doneArcs_; next < arcs.size(); ++next) {
      const NodeId neighbour = arcs[next].neighbour;
      if (!forest_.isIndividual(neighbour) || forest_[neighbour].state.status != Status::Fresh) continue;
      forest_.set(doneArcs_, next + 1);
      return neighbour;
    }
    forest_.set(doneArcs_, 0);
  }
  return {};
}

// Where it is the turn of some individual, a nearby one goes first.
NodeId Search::nextFresh() {
  const NodeId next = forest_.dequeue(Agenda::Fresh);
  const NodeId nearby = forest_.isIndividual(next) ? nextNearby() : NodeId();
  if (!nearby.valid()) return next;
  forest_.enqueue(Agenda::Fresh, next);
  return nearby;
}

bool Search::step() {
  ++steps_;
  if (steps_ > lastStep_) return false;
  if (const NodeId current = forest_.cursor().current; current.valid()) {
    const bool expanded = forest_[current].state.status == Status::Active && expand(current);
    if (!expanded) leave(current);
    return true;
  }
  for (const Agenda agenda : {Agenda::Revisit, Agenda::Fresh}) {
    const NodeId id = agenda == Agenda::Fresh ? nextFresh() : forest_.dequeue(agenda);
    if (!id.valid()) continue;
    const Status status = forest_[id].state.status;
    const bool waits =
        breadthFirst_ && agenda == Agenda::Revisit && forest_.isIndividual(id) && id != reached_[0];
    if (status == Status::Fresh ? !waits : status == Status::Active && agenda == Agenda::Revisit) visit(id);
    return true;
  }
  if (const NodeId blocker = forest_.dequeue(Agenda::Verify); blocker.valid()) {
    blocking_.verify(blocker);
    return true;
  }
  return concrete_.applyKeys() || findLoop(forest_);
}

void Search::visit(NodeId id) {
  Node& node = forest_[id];
  const bool blocked = !node.isRoot() && blocking_.tryBlock(id);
  if (blocked) return;
  forest_.cursor().current = id;
  if (node.state.status == Status::Active) return;
  forest_.set(node.state.status, Status::Active);
  if (forest_.isIndividual(id)) noteReached(id);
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
  if (node.state.doneAtLeasts < node.atLeasts.size()) {
    const bool looped = branching_.tryLoop(id);
    if (!looped) generate(forest_, id);
    return true;
  }
  return branching_.tryWish(id) || counting_.apply(id) || branching_.apply(id);
}

// A label that has grown may let the node or its children be blocked, and may undo a blocking by it.
void Search::leave(NodeId id) {
  forest_.cursor().current = {};
  Node& node = forest_[id];
  if (node.state.status != Status::Active) return;
  const auto size = static_cast<std::uint32_t>(node.label.size());
  if (!node.isRoot()) {
    const bool blocked = node.state.registeredSize != size && blocking_.tryBlock(id);
    if (blocked) return;
    if (node.state.dependants.valid()) forest_.enqueue(Agenda::Verify, id);
  }
  if (node.state.settledLabel == size) return;
  forest_.set(node.state.settledLabel, size);
  if (node.isRoot()) return forest_.reopenDependants(id);
  for (NodeId child = node.state.firstChild; child.valid(); child = forest_[child].state.nextSibling) {
    if (forest_[child].state.status == Status::Active) forest_.enqueue(Agenda::Revisit, child);
  }
}

}  // namespace starframe::tableau
