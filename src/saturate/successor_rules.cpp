// The rules of saturation between a context and its anonymous successors.
#include "saturate/saturator.hpp"

namespace starframe {

// False if some successor has yet to be worked on.
bool Saturator::followSuccessors() {
  bool allStarted = true;
  for (Successor& successor : context_->successors) {
    pull(successor);
    allStarted = allStarted && at(successor.target).version != 0;
  }
  if (!allStarted || !derived_.empty()) return allStarted;
  if (phase_ == Phase::Pulling) {
    postponePushes();
    return true;
  }
  for (bool merged = true; merged;) {
    budget_.check();
    merged = mergeSuccessors();
    if (!merged && !context_->links.empty()) merged = mergeIntoIndividual();
  }
  for (Successor& successor : context_->successors) push(successor);
  return true;
}

//  M ⊑ ∃R.N   N ⊑ ∀R⁻.A        M ⊑ ∃R.N   N ⊑ ⊥
//  --------------------        ----------------
//         M ⊑ A                      M ⊑ ⊥
void Saturator::pull(Successor& successor) {
  Context& target = at(successor.target);
  if (context_->inhabited && !target.inhabited) {
    target.inhabited = true;
    if (target.version != 0) wake(successor.target);
  }
  if (successor.versionRead == target.version) return;
  if (successor.versionRead == kUnread) {
    if (target.predecessors.empty() || target.predecessors.back() != id_) target.predecessors.push_back(id_);
    if (target.version == 0) waiting_.push_back(successor.target);
  }
  const bool sendsMore = successor.versionRead == kUnread || successor.sendersRead != target.senders.size();
  successor.versionRead = target.version;
  successor.sendersRead = static_cast<std::uint32_t>(target.senders.size());
  if (target.unsatisfiable || successor.edge->contradictory) return derive(kBottom);
  const std::size_t before = derived_.size();
  if (sendsMore) target.send(*successor.edge->inverse, [&](Atom atom) { derive(atom); });
  if (derived_.size() > before && target.culprit.valid()) context_->culprit = target.culprit;
  standIn(successor);
}

//  M ⊑ ∃R.N   M ⊑ ∀R.A
//  -------------------
//     M ⊑ ∃R.(N ⊓ A)
void Saturator::push(Successor& successor) {
  const auto senders = static_cast<std::uint32_t>(context_->senders.size());
  if (successor.sendersSeen == senders || at(successor.target).version == 0) return;
  successor.sendersSeen = senders;
  extra_.clear();
  ++pushes_;
  context_->send(*successor.edge, [&](Atom atom) {
    if (lastPush_[atom] != pushes_) extra_.push_back(atom);
    lastPush_[atom] = pushes_;
  });
  strengthen(successor, false);
}

// Notes whether there is anything to push or to merge.
void Saturator::postponePushes() {
  Context& context = *context_;
  for (const Successor& successor : context.successors) {
    if (context.postponed) return;
    const Context& target = at(successor.target);
    context.postponed = !context.atMost.empty() || !successor.edge->atMost.empty();
    context.send(*successor.edge,
                 [&](Atom atom) { context.postponed = context.postponed || !target.has(atom); });
  }
}

// Points the successor to a context that also has the atoms in `extra_`: in its core if `asCore`, and else in
// its label. False if there is no room for it.
bool Saturator::strengthen(Successor& successor, bool asCore) {
  const Context& old = at(successor.target);
  std::erase_if(extra_,
                [&](Atom atom) { return (!asCore && old.has(atom)) || containsSorted(old.core, atom); });
  if (extra_.empty()) return true;
  extra_.insert(extra_.end(), old.core.begin(), old.core.end());
  sortUnique(extra_);
  const std::uint64_t hash = IdsHash()(extra_);
  ContextId found = table_.find(hash, [&](ContextId id) { return std::ranges::equal(at(id).core, extra_); });
  if (!found.valid()) {
    if (contexts_.size() >= maxContexts_) {
      context_->incomplete = true;
      return false;
    }
    found = create(extra_);
    at(found).culprit = context_->culprit;
    table_.insert(hash, found);
  }
  successor.target = found;
  successor.versionRead = kUnread;
  // What the old context had only by a guess, the new one may lack.
  if (phase_ == Phase::Guessing) successor.sendersSeen = kUnread;
  ++context_->version;
  return true;
}

void Saturator::widen(Successor& successor, const EdgeType* edge) {
  const EdgeType* wider = edges_.merged(successor.edge, edge);
  if (successor.edge == wider) return;
  successor.edge = wider;
  successor.sendersSeen = kUnread;
  successor.versionRead = kUnread;
  ++context_->version;
}

//  M ⊑ ∃R₁.N₁   M ⊑ ∃R₂.N₂   M ⊑ ≤1 S.B   Rᵢ ⊑ S   Nᵢ ⊑ B
//  -------------------------------------------------------
//                M ⊑ ∃(R₁ ⊓ R₂).(N₁ ⊓ N₂)
bool Saturator::mergeSuccessors() {
  std::vector<Successor>& successors = context_->successors;
  counted_.clear();
  for (std::size_t i = 0; i < successors.size(); ++i) {
    context_->forEachAtMost(*successors[i].edge, [&](const Restriction& restriction) {
      if (!at(successors[i].target).has(restriction.filler)) return;
      if (successors[i].count > restriction.count) derive(kBottom);
      if (restriction.count == 1) counted_.emplace_back(&restriction, i);
    });
  }
  if (holds(kBottom)) return false;
  std::ranges::sort(counted_);
  const auto twins = std::ranges::adjacent_find(counted_, {}, [](const auto& entry) { return entry.first; });
  if (twins == counted_.end()) return false;
  Successor& kept = successors[twins[0].second];
  Successor& dropped = successors[twins[1].second];
  extra_.assign(at(dropped.target).core.begin(), at(dropped.target).core.end());
  const bool strengthened = strengthen(kept, phase_ == Phase::Guessing);
  if (!strengthened) return false;
  widen(kept, dropped.edge);
  dropped = successors.back();
  successors.pop_back();
  ++context_->version;
  return true;
}

//  M ⊑ ∃R₁.N₁   N₁ ⊑ ∃R₂.N₂   N₁ ⊑ ≤1 S.B   R₁⁻ ⊑ S   R₂ ⊑ S   M ⊑ B   N₂ ⊑ B
//  ---------------------------------------------------------------------------
//                      M ⊑ N₂        M ⊑ ∃(R₁ ⊓ R₂⁻).N₁
void Saturator::standIn(Successor& successor) {
  const Context& target = at(successor.target);
  target.forEachAtMost(*successor.edge->inverse, [&](const Restriction& restriction) {
    if (restriction.count != 1 || !holds(restriction.filler)) return;
    for (const Successor& further : target.successors) {
      if (!further.edge->has(restriction.role) || !at(further.target).has(restriction.filler)) continue;
      for (const Atom atom : at(further.target).core) derive(atom);
      widen(successor, further.edge->inverse);
    }
  });
}

}  // namespace starframe
