// One context is worked on at a time, so its label is a stamp in one array and a test for an atom is one
// load. It pulls what its successors have to say, and wakes its predecessors when it has changed. Below, M
// and N are conjunctions of atoms, and M ⊑ A means that A is in the label of the context with core M.
#include "saturate/saturator.hpp"

#include "saturate/descents.hpp"
#include "saturate/tuning.hpp"

namespace starframe {
namespace {

void mergeInto(std::vector<Atom>& sorted, std::vector<Atom>& more) {
  if (more.empty()) return;
  std::ranges::sort(more);
  std::vector<Atom> merged(sorted.size() + more.size());
  std::ranges::merge(sorted, more, merged.begin());
  sorted = std::move(merged);
  more.clear();
}

}  // namespace

Saturator::Saturator(const KnowledgeBase& kb, const HornRules& rules, const Budget& budget)
    : kb_(kb),
      rules_(rules),
      edges_(kb, rules),
      budget_(budget),
      maxContexts_(rules.atoms.size() + rules.assertions.size() +
                   tuning::saturator::kContextsForASubject * kb.classes.size() +
                   tuning::saturator::kContextsForAnyInput),
      stamps_(rules.atoms.size()),
      ofAtom_(rules.atoms.size()),
      lastPush_(rules.atoms.size()) {
  for (const Atom atom : IdRange<Atom>(kb.classes.size() + 2)) contextOf(atom);
  if (!rules.assertions.empty()) addIndividuals();
}

// Each set of atoms that is pushed to a successor makes a context. So nothing is pushed until all is known
// that needs no push: the sets are then complete at once, and lack what the successor has by itself.
void Saturator::pullConsequences(bool allClasses) {
  const std::size_t roots = contexts_.size();
  for (std::size_t root = allClasses ? 0 : kb_.classes.size() + 2; root < roots; ++root) {
    if (contexts_[root].version == 0) workThrough(ContextId(root));
  }
  workOnWoken();
  refuteDescents();
}

void Saturator::saturate(bool allClasses) {
  pullConsequences(allClasses);
  phase_ = Phase::Pushing;
  for (const ContextId id : IdRange<ContextId>(contexts_.size())) {
    if (at(id).postponed) wake(id);
  }
  workOnWoken();
  refuteDescents();
  for (Context& context : contexts_) {
    std::erase_if(context.choices, [&](const Restriction* choice) {
      return context.meets(*choice, [](Atom) { return true; });
    });
  }
}

//  M ⊑ ∃R.M, by way of successors     R is well-founded
//  ----------------------------------------------------
//                        M ⊑ ⊥
void Saturator::refuteDescents() {
  for (const ContextId id : endlessContexts(kb_, *this, budget_)) {
    at(id).unsatisfiable = true;
    ++at(id).version;
    for (const ContextId predecessor : at(id).predecessors) wake(predecessor);
  }
  workOnWoken();
}

void Saturator::workThrough(ContextId id) {
  workOn(id);
  while (!started_.empty()) {
    const ContextId next = started_.back();
    started_.pop_back();
    workOn(next);
  }
}

void Saturator::workOnWoken() {
  while (!woken_.empty()) {
    const ContextId next = woken_.front();
    woken_.pop_front();
    workThrough(next);
  }
}

void Saturator::wake(ContextId id) {
  if (at(id).queued) return;
  at(id).queued = true;
  woken_.push_back(id);
}

ContextId Saturator::create(std::span<const Atom> core) {
  contexts_.emplace_back().core = cores_.store(core);
  return ContextId(contexts_.size() - 1);
}

ContextId Saturator::contextOf(Atom atom) {
  if (!ofAtom_[atom].valid()) ofAtom_[atom] = create({&atom, 1});
  return ofAtom_[atom];
}

void Saturator::workOn(ContextId id) {
  budget_.check(1 + at(id).label.size() / 4 + at(id).successors.size() * (1 + at(id).senders.size() / 4));
  id_ = id;
  context_ = &at(id);
  Context& context = *context_;
  context.queued = false;
  if (context.unsatisfiable) return;
  const std::uint32_t before = context.version;
  stamps_[HornRules::kTop] = ++stamp_;
  for (const Atom atom : context.label) stamps_[atom] = stamp_;
  if (context.version == 0) start();
  if (context.individual) readInbox();
  for (std::uint32_t seen = 0; seen != context.version || !derived_.empty();) {
    closeLabel();
    seen = context.version;
    if (holds(kBottom)) break;
    if (!context.links.empty()) followLinks();
    followLoop();
    if (!derived_.empty()) continue;
    const bool allStarted = followSuccessors();
    if (phase_ == Phase::Guessing && allStarted && derived_.empty() && seen == context.version) guess();
  }
  context.unsatisfiable = holds(kBottom);
  if (context.unsatisfiable && context.culprit.valid()) blame();
  startSuccessors();
  if (context.version == before) return;
  for (const ContextId predecessor : context.predecessors) wake(predecessor);
}

// It returns to this context once, after all new successors are done.
void Saturator::startSuccessors() {
  for (const ContextId target : waiting_) {
    if (at(target).queued || context_->unsatisfiable) continue;
    if (!context_->queued) started_.push_back(id_);
    context_->queued = true;
    at(target).queued = true;
    started_.push_back(target);
  }
  waiting_.clear();
}

void Saturator::start() {
  ++context_->version;
  for (const Atom atom : context_->core) derive(atom);
  const HornRules::Consequences& everywhere = rules_.atoms[HornRules::kTop];
  for (const Atom atom : everywhere.implied) derive(atom);
  for (const Restriction& restriction : everywhere.restrictions) {
    if (restriction.type != Restriction::Type::AtMost) record(restriction);
  }
}

//  M ⊑ A   A ⊑ B        M ⊑ A   M ⊑ B   A ⊓ B ⊑ C
//  -------------        -------------------------
//      M ⊑ B                      M ⊑ C
void Saturator::closeLabel() {
  if (derived_.empty()) return;
  Context& context = *context_;
  for (std::size_t next = 0; next < derived_.size() && !holds(kBottom); ++next) {
    const HornRules::Consequences& rules = rules_.atoms[derived_[next]];
    for (const Atom atom : rules.implied) derive(atom);
    if (!rules.pairs.empty()) applyPairs(rules.pairs);
    if (rules.sends) senders_.push_back(derived_[next]);
    for (const Restriction& restriction : rules.restrictions) record(restriction);
  }
  mergeInto(context.label, derived_);
  mergeInto(context.senders, senders_);
  ++context.version;
}

// A general class may occur in thousands of definitions; then the label is the shorter list to walk.
void Saturator::applyPairs(const std::vector<HornRules::Pair>& pairs) {
  if (pairs.size() <= tuning::saturator::kSearchCost * (context_->label.size() + derived_.size())) {
    for (const auto& [other, conclusion] : pairs) {
      if (holds(other)) derive(conclusion);
    }
    return;
  }
  for (const std::vector<Atom>* atoms : {&context_->label, &derived_}) {
    // NOLINTNEXTLINE(modernize-loop-convert): derive() may move the atoms
    for (std::size_t i = 0, count = atoms->size(); i < count; ++i) {
      for (const auto& pair : std::ranges::equal_range(pairs, (*atoms)[i], {}, &HornRules::Pair::other))
        derive(pair.conclusion);
    }
  }
}

void Saturator::record(const Restriction& restriction) {
  switch (restriction.type) {
    case Restriction::Type::AtLeast:
      return context_->successors.push_back(
          {edges_.of(restriction.role), restriction.count, contextOf(restriction.filler)});
    case Restriction::Type::AtMost:
      return context_->atMost.push_back(&restriction);
    case Restriction::Type::Loop:
      return addLoop(edges_.of(restriction.role));
    case Restriction::Type::Link:
      return addLink(restriction);
    case Restriction::Type::Nominal:
      context_->incomplete |= individuals_.empty() || individuals_[restriction.individual] != id_;
      return;
    case Restriction::Type::Choice:
      if (restriction.options.empty()) {
        context_->incomplete = true;
      } else {
        context_->choices.push_back(&restriction);
      }
      return;
    case Restriction::Type::Data:
      return;
  }
}

void Saturator::addLoop(const EdgeType* edge) {
  edge = edges_.merged(edge, edge->inverse);
  context_->loop = context_->loop == nullptr ? edge : edges_.merged(context_->loop, edge);
  context_->sendersLooped = kUnread;
}

//  M ⊑ ∃R.Self   M ⊑ ∀R.A
//  ----------------------    and the same for R⁻, since a loop is its own inverse
//          M ⊑ A
void Saturator::followLoop() {
  if (context_->loop == nullptr || context_->sendersLooped == context_->senders.size()) return;
  context_->sendersLooped = static_cast<std::uint32_t>(context_->senders.size());
  if (context_->loop->contradictory) derive(kBottom);
  context_->send(*context_->loop, [&](Atom atom) { derive(atom); });
}

}  // namespace starframe
