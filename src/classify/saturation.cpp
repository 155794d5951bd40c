// One context is worked on at a time, so its label is a stamp in one array and a test for an atom is one
// load. It pulls what its successors have to say, and wakes its predecessors when it has changed. Below, M
// and N are conjunctions of atoms, and M ⊑ A means that A is in the label of the context with core M.
#include "classify/saturation.hpp"

#include <deque>

namespace starframe {
namespace {

class Saturator {
 public:
  Saturator(const KnowledgeBase& kb, const HornRules& rules, EdgeTypes& edges, const Budget& budget)
      : rules_(rules),
        edges_(edges),
        budget_(budget),
        roots_(kb.classes.size() + 2),
        // There may be exponentially many contexts; the tableau copes better with such input.
        maxContexts_(rules.atoms.size() + 32 * roots_ + 4096),
        stamps_(rules.atoms.size()),
        ofAtom_(rules.atoms.size()) {}

  Saturated run() {
    for (const Atom atom : IdRange<Atom>(roots_)) contextOf(atom);
    for (const ContextId root : IdRange<ContextId>(roots_)) {
      if (at(root).version == 0) workOn(root);
      while (!started_.empty()) workOn(take(started_));
    }
    while (!woken_.empty()) {
      const ContextId next = woken_.front();
      woken_.pop_front();
      workOn(next);
      while (!started_.empty()) workOn(take(started_));
    }
    Saturated result{{}, cores_};
    result.contexts.reserve(contexts_.size());
    for (; !contexts_.empty(); contexts_.pop_front()) result.contexts.add(std::move(contexts_.front()));
    return result;
  }

 private:
  using Restriction = HornRules::Restriction;
  using Successor = Context::Successor;
  static constexpr Atom kBottom = HornRules::kBottom;

  Context& at(ContextId id) { return contexts_[id.index()]; }
  static ContextId take(std::vector<ContextId>& stack) {
    const ContextId top = stack.back();
    stack.pop_back();
    return top;
  }

  ContextId create(std::span<const Atom> core) {
    contexts_.emplace_back().core = cores_.store(core);
    return ContextId(contexts_.size() - 1);
  }
  ContextId contextOf(Atom atom) {
    return ofAtom_[atom].valid() ? ofAtom_[atom] : ofAtom_[atom] = create({&atom, 1});
  }

  // Points the successor to a context that also has the atoms in `extra_`. False if there is no room for it.
  bool strengthen(Successor& successor) {
    const Context& old = at(successor.target);
    std::erase_if(extra_, [&](Atom atom) { return old.has(atom) || containsSorted(old.core, atom); });
    if (extra_.empty()) return true;
    extra_.insert(extra_.end(), old.core.begin(), old.core.end());
    sortUnique(extra_);
    const std::uint64_t hash = IdsHash()(extra_);
    ContextId found =
        table_.find(hash, [&](ContextId id) { return std::ranges::equal(at(id).core, extra_); });
    if (!found.valid()) {
      if (contexts_.size() >= maxContexts_) {
        context_->truncated = true;
        return false;
      }
      table_.insert(hash, found = create(extra_));
    }
    successor.target = found;
    successor.versionRead = UINT32_MAX;
    ++context_->version;
    return true;
  }

  bool holds(Atom atom) const { return stamps_[atom] == stamp_; }
  void derive(Atom atom) {
    if (std::exchange(stamps_[atom], stamp_) != stamp_) derived_.push_back(atom);
  }

  void workOn(ContextId id) {
    budget_.check();
    id_ = id;
    Context& context = *(context_ = &at(id));
    context.queued = false;
    if (context.unsatisfiable) return;
    const std::uint32_t before = context.version;
    stamps_[HornRules::kTop] = ++stamp_;
    for (const Atom atom : context.label) stamps_[atom] = stamp_;
    if (context.version == 0) start();
    for (std::uint32_t seen = 0; seen != context.version || !derived_.empty();) {
      closeLabel();
      seen = context.version;
      if (!holds(kBottom)) followLoop();
      if (!holds(kBottom) && derived_.empty()) followSuccessors();
    }
    context.unsatisfiable = holds(kBottom);
    for (const ContextId target : waiting_) {
      if (at(target).queued || context.unsatisfiable) continue;
      // It returns to this context once, after all new successors are done.
      if (!std::exchange(context.queued, true)) started_.push_back(id);
      at(target).queued = true;
      started_.push_back(target);
    }
    waiting_.clear();
    if (context.version == before) return;
    for (const ContextId predecessor : context.predecessors) {
      if (!std::exchange(at(predecessor).queued, true)) woken_.push_back(predecessor);
    }
  }

  void start() {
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
  void closeLabel() {
    if (derived_.empty()) return;
    Context& context = *context_;
    for (std::size_t next = 0; next < derived_.size() && !holds(kBottom); ++next) {
      const HornRules::Consequences& rules = rules_.atoms[derived_[next]];
      for (const Atom atom : rules.implied) derive(atom);
      if (!rules.pairs.empty()) applyPairs(rules.pairs);
      universals_.insert(universals_.end(), rules.universals.begin(), rules.universals.end());
      for (const Restriction& restriction : rules.restrictions) record(restriction);
    }
    mergeInto(context.label, derived_);
    mergeInto(context.universals, universals_);
    ++context.version;
  }

  template <class Value>
  static void mergeInto(std::vector<Value>& sorted, std::vector<Value>& more) {
    if (more.empty()) return;
    std::ranges::sort(more);
    std::vector<Value> merged(sorted.size() + more.size());
    std::ranges::merge(sorted, more, merged.begin());
    sorted = std::move(merged);
    more.clear();
  }

  // A general class may occur in thousands of definitions; then the label is the shorter list to walk.
  void applyPairs(const std::vector<HornRules::Pair>& pairs) {
    if (pairs.size() <= 16 * (context_->label.size() + derived_.size())) {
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

  void record(const Restriction& restriction) {
    if (restriction.type == Restriction::Type::AtLeast) {
      context_->successors.push_back(
          {edges_.of(restriction.role), restriction.count, contextOf(restriction.filler)});
    } else if (restriction.type == Restriction::Type::AtMost) {
      context_->atMost.push_back(&restriction);
    } else if (restriction.type == Restriction::Type::Loop) {
      const EdgeType* edge = edges_.of(restriction.role);
      edge = edges_.merged(edge, edge->inverse);
      context_->loop = context_->loop == nullptr ? edge : edges_.merged(context_->loop, edge);
    }
  }

  // Passes on what `source` says of its neighbours across the edge.
  template <class Receive>
  static void send(const Context& source, const EdgeType& edge, Receive receive) {
    for (const Atom atom : edge.ranges) receive(atom);
    auto next = source.universals.begin();
    for (const Role role : edge.roles) {
      next = std::ranges::lower_bound(next, source.universals.end(), role, {}, &HornRules::Universal::role);
      for (; next != source.universals.end() && next->role == role; ++next) receive(next->filler);
    }
  }

  void followLoop() {
    if (context_->loop == nullptr) return;
    if (context_->loop->contradictory) derive(kBottom);
    send(*context_, *context_->loop, [&](Atom atom) { derive(atom); });
  }

  //  M ⊑ ∃R.N   M ⊑ ∀R.A        M ⊑ ∃R.N   N ⊑ ∀R⁻.A        M ⊑ ∃R.N   N ⊑ ⊥
  //  -------------------        --------------------        ----------------
  //     M ⊑ ∃R.(N ⊓ A)                 M ⊑ A                      M ⊑ ⊥
  void followSuccessors() {
    while (mergeSuccessors()) budget_.check();
    for (Successor& successor : context_->successors) {
      const auto universals = static_cast<std::uint32_t>(context_->universals.size());
      if (std::exchange(successor.universalsSent, universals) != universals) {
        if (successor.edge->contradictory) derive(kBottom);
        extra_.clear();
        send(*context_, *successor.edge, [&](Atom atom) { extra_.push_back(atom); });
        strengthen(successor);
      }
      Context& target = at(successor.target);
      if (successor.versionRead == target.version) continue;
      if (std::exchange(successor.versionRead, target.version) == UINT32_MAX) {
        if (target.predecessors.empty() || target.predecessors.back() != id_)
          target.predecessors.push_back(id_);
        if (target.version == 0) waiting_.push_back(successor.target);
      }
      if (target.unsatisfiable) return derive(kBottom);
      send(target, *successor.edge->inverse, [&](Atom atom) { derive(atom); });
      standIn(successor);
    }
  }

  void widen(Successor& successor, const EdgeType* edge) {
    const EdgeType* wider = edges_.merged(successor.edge, edge);
    if (std::exchange(successor.edge, wider) == wider) return;
    successor.universalsSent = successor.versionRead = UINT32_MAX;
    ++context_->version;
  }

  //  M ⊑ ∃R₁.N₁   M ⊑ ∃R₂.N₂   M ⊑ ≤1 S.B   Rᵢ ⊑ S   Nᵢ ⊑ B
  //  -------------------------------------------------------
  //                M ⊑ ∃(R₁ ⊓ R₂).(N₁ ⊓ N₂)
  bool mergeSuccessors() {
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
    const auto twins =
        std::ranges::adjacent_find(counted_, {}, [](const auto& entry) { return entry.first; });
    if (twins == counted_.end()) return false;
    Successor& kept = successors[twins[0].second];
    Successor& dropped = successors[twins[1].second];
    extra_.assign(at(dropped.target).core.begin(), at(dropped.target).core.end());
    if (!strengthen(kept)) return false;
    widen(kept, dropped.edge);
    dropped = successors.back();
    successors.pop_back();
    ++context_->version;
    return true;
  }

  //  M ⊑ ∃R₁.N₁   N₁ ⊑ ∃R₂.N₂   N₁ ⊑ ≤1 S.B   R₁⁻ ⊑ S   R₂ ⊑ S   M ⊑ B   N₂ ⊑ B
  //  ---------------------------------------------------------------------------
  //                      M ⊑ N₂        M ⊑ ∃(R₁ ⊓ R₂⁻).N₁
  void standIn(Successor& successor) {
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

  const HornRules& rules_;
  EdgeTypes& edges_;
  const Budget& budget_;
  std::size_t roots_;
  std::size_t maxContexts_;
  IdVector<Atom, std::uint64_t> stamps_;
  IdVector<Atom, ContextId> ofAtom_;
  std::deque<Context> contexts_;
  Arena<Atom> cores_;
  InternTable<ContextId> table_;
  std::vector<ContextId> started_;
  std::deque<ContextId> woken_;

  // The context being worked on.
  ContextId id_;
  Context* context_ = nullptr;
  std::uint64_t stamp_ = 0;
  std::vector<Atom> derived_;
  std::vector<HornRules::Universal> universals_;
  std::vector<ContextId> waiting_;
  std::vector<Atom> extra_;
  std::vector<std::pair<const Restriction*, std::size_t>> counted_;
};

}  // namespace

Saturated saturate(const KnowledgeBase& kb, const HornRules& rules, EdgeTypes& edges, const Budget& budget) {
  return Saturator(kb, rules, edges, budget).run();
}

}  // namespace starframe
