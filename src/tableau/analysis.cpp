#include "tableau/analysis.hpp"

namespace starframe::tableau {

const Lesson& ConflictAnalysis::analyse() {
  lesson_.level = 0;
  for (const FactId fact : forest_.conflict()) lesson_.level = std::max(lesson_.level, forest_[fact].level);
  if (lesson_.level == 0) return lesson_;
  if (stamps_.size() < forest_.factCount()) stamps_.resize(forest_.factCount());
  lesson_.universal = resolve(forest_.start(lesson_.level).node);
  if (!lesson_.universal) resolve({});
  minimise();
  return lesson_;
}

// Whether the fact holds without any decision, whichever element `only` is taken to be.
bool ConflictAnalysis::isEntailed(const Fact& fact, NodeId only) const {
  if (fact.level != 0) return false;
  if (!only.valid() || fact.global) return true;
  const auto isFixed = [&](NodeId node) { return forest_.isIndividual(node) && node != only; };
  if (fact.assumed || !isFixed(fact.node)) return false;
  switch (fact.kind) {
    case FactKind::Edge:
    case FactKind::Equal:
      return isFixed(NodeId(fact.other));
    case FactKind::Part:
      return false;
    case FactKind::Mark:
      return fact.symbol < forest_.groupOf(FactId(0));
    default:
      return true;
  }
}

void ConflictAnalysis::consider(FactId id, NodeId only) {
  if (stamps_[id] == stamp_) return;
  stamps_[id] = stamp_;
  if (isEntailed(forest_[id], only)) return;
  heap_.push_back(id);
  std::ranges::push_heap(heap_);
}

// Its negation must be something that can be added before the level starts.
bool ConflictAnalysis::isCulprit(const Fact& fact, NodeId only) const {
  if (fact.decision && (!only.valid() || fact.kind == FactKind::Part)) return true;
  return fact.kind == FactKind::Label && !fact.upgrade && !fact.clashing && fact.level == lesson_.level &&
         (!only.valid() || fact.node == only) &&
         forest_[fact.node].state.origin.index() < forest_.start(lesson_.level).facts;
}

// With a valid `only`, fails unless the lesson is universal.
bool ConflictAnalysis::resolve(NodeId only) {
  const std::uint32_t start = forest_.start(lesson_.level).facts;
  ++stamp_;
  heap_.clear();
  lesson_.culprit = {};
  lesson_.part = {};
  lesson_.causes.clear();
  for (const FactId fact : forest_.conflict()) consider(fact, only);
  while (!heap_.empty()) {
    std::ranges::pop_heap(heap_);
    const FactId id = heap_.back();
    heap_.pop_back();
    const Fact& fact = forest_[id];
    if (id.index() >= start) {
      if ((heap_.empty() || heap_.front().index() < start) && isCulprit(fact, only)) {
        lesson_.culprit = id;
        continue;
      }
      if (fact.kind == FactKind::Trait)
        lesson_.part = {lesson_.part.atLeasts | fact.symbol, lesson_.part.atMosts | fact.other};
    } else if (only.valid() ? fact.kind == FactKind::Label && fact.node == only && !fact.upgrade
                            : (fact.kind == FactKind::Label && !fact.upgrade) || fact.decision) {
      lesson_.causes.push_back(id);
      continue;
    }
    if (only.valid() &&
        (fact.decision || fact.specific || (fact.kind == FactKind::Witness && fact.node == only)))
      return false;
    for (const FactId reason : forest_.reasons(id)) consider(reason, only);
  }
  return true;
}

// Drops the causes that follow from the others.
void ConflictAnalysis::minimise() {
  ++stamp_;
  for (const FactId cause : lesson_.causes) stamps_[cause] = stamp_;
  std::erase_if(lesson_.causes, [&](FactId cause) {
    const Fact& fact = forest_[cause];
    if (fact.decision || (fact.specific && lesson_.universal)) return false;
    return std::ranges::all_of(forest_.reasons(cause), [&](FactId reason) {
      return stamps_[reason] == stamp_ ||
             (lesson_.universal ? forest_[reason].global : forest_[reason].level == 0);
    });
  });
}

}  // namespace starframe::tableau
