#include "tableau/branching.hpp"

#include "tableau/tuning.hpp"

namespace starframe::tableau {

bool Branching::apply(NodeId id) {
  Node& node = forest_[id];
  for (std::uint32_t next = node.state.doneDisjunctions; next < node.disjunctions.size(); ++next) {
    const Node::Entry disjunction = node.disjunctions[next];
    const bool open = propagation_.examine(id, disjunction);
    Concept guess;
    if (rules_[disjunction.member].kind == RuleKind::Step) {
      // A new node tries the goal even if the eventuality is in its label already.
      const Concept goal = rules_.disjuncts(disjunction.member)[0];
      if ((open || !node.isRoot()) && isOpen(node, goal)) guess = goal;
    } else if (open) {
      guess = rules_[disjunction.member].kind == RuleKind::Choice ? rules_.disjuncts(disjunction.member)[0]
                                                                  : pick(node, disjunction.member);
    }
    if (forest_.settled() && !guess.valid()) continue;
    forest_.set(node.state.doneDisjunctions, next);
    if (forest_.settled()) forest_.decide(id, guess);
    return true;
  }
  forest_.set(node.state.doneDisjunctions, static_cast<std::uint32_t>(node.disjunctions.size()));
  return false;
}

void Branching::prefer(std::span<const ConceptAssertion> wishes) {
  wishes_.clear();
  for (const auto [individual, member] : wishes)
    wishes_.grown(forest_.representative(forest_.nodeOf(individual))).push_back(member);
}

bool Branching::tryWish(NodeId id) {
  if (id.index() >= wishes_.size()) return false;
  const auto open = std::ranges::find_if(wishes_[id], [&](Concept c) { return isOpen(forest_[id], c); });
  if (open == wishes_[id].end()) return false;
  forest_.decide(id, *open);
  return true;
}

// With a reflexive role this often gives a far smaller model. It is given up once the search has proved
// hard, and is not for classification, where each needless concept is a possible subsumer.
bool Branching::tryLoop(NodeId id) {
  if (conflicts_ > tuning::branching::kPatience || rules_.purpose() == Purpose::Names) return false;
  Node& node = forest_[id];
  for (std::uint32_t next = std::max(node.state.doneAtLeasts, node.state.doneLoops);
       next < node.atLeasts.size(); ++next) {
    const Rule& rule = rules_[node.atLeasts[next].member];
    if (rule.count != 1 || !forest_.has(node, rules_.self(rule.role)) || !isOpen(node, rule.filler)) continue;
    forest_.set(node.state.doneLoops, next);
    forest_.decide(id, rule.filler);
    return true;
  }
  return false;
}

// The open disjunct that has failed least often, and of those the cheapest.
Concept Branching::pick(const Node& node, Concept disjunction) const {
  Concept best;
  std::uint32_t fewest = UINT32_MAX;
  for (const Concept disjunct : rules_.disjuncts(disjunction)) {
    const std::uint32_t failures = disjunct.index() < failures_.size() ? failures_[disjunct] : 0;
    if (failures >= fewest || !isOpen(node, disjunct)) continue;
    best = disjunct;
    fewest = failures;
  }
  return best;
}

void Branching::learnFrom(const Lesson& lesson) {
  ++conflicts_;
  const Fact& decision = forest_[FactId(forest_.start(lesson.level).facts)];
  if (decision.kind == FactKind::Label) ++failures_.grown(decision.member());
}

}  // namespace starframe::tableau
