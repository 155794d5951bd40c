// Every label is a lower bound. For the upper bound, unravel a context along its successors into a tree in
// which an element is in just the classes of its label. The Horn rules hold there. If the rest does too
// (choices, counts and data values), the tree is a model of the terminology. It has no nominal, so beside a
// model of the whole knowledge base it makes another, and the label of its root is exact.
#include "classify/horn_bounds.hpp"

#include "classify/saturation.hpp"
#include "datatypes/data_solver.hpp"
#include "decide/strengthen.hpp"
#include "syntax/features.hpp"

namespace starframe {
namespace {

class TreeInspector {
 public:
  TreeInspector(const KnowledgeBase& kb, const HornRules& rules, const Saturated& saturated,
                const Budget& budget)
      : rules_(rules), contexts_(saturated.contexts), budget_(budget), solver_(kb, kb.concepts, budget) {
    for (const auto& consequences : rules.atoms) {
      inspected_.add(std::ranges::any_of(consequences.restrictions, [](const Restriction& restriction) {
        return restriction.type == Type::Choice || restriction.type == Type::Data;
      }));
    }
    for (const Restriction& restriction : rules.atoms[HornRules::kTop].restrictions) {
      if (restriction.type == Type::Data) universalData_.push_back(restriction.source);
      if (restriction.type == Type::Choice) universalChoices_.push_back(&restriction);
    }
  }

  // The contexts whose trees may not be models.
  IdVector<ContextId, bool> doubtful() {
    IdVector<ContextId, bool> found(contexts_.size());
    std::vector<ContextId> pending;
    for (const ContextId id : contexts_.ids()) {
      budget_.check();
      const Context& context = contexts_[id];
      if (context.version == 0 || context.unsatisfiable || (labelHolds(context) && countsHold(context)))
        continue;
      found[id] = true;
      pending.push_back(id);
    }
    while (!pending.empty()) {
      const ContextId id = pending.back();
      pending.pop_back();
      for (const ContextId predecessor : contexts_[id].predecessors) {
        if (found[predecessor] ||
            std::ranges::count(contexts_[predecessor].successors, id, &Successor::target) == 0)
          continue;
        found[predecessor] = true;
        pending.push_back(predecessor);
      }
    }
    return found;
  }

 private:
  using Restriction = HornRules::Restriction;
  using Type = Restriction::Type;
  using Successor = Context::Successor;

  bool labelHolds(const Context& context) {
    const auto chosen = [&](const Restriction* choice) {
      return std::ranges::any_of(choice->options, [&](Atom option) { return context.has(option); });
    };
    if (context.truncated || !std::ranges::all_of(universalChoices_, chosen)) return false;
    std::vector<Concept> data;
    for (const Atom atom : context.label) {
      if (!inspected_[atom]) continue;
      for (const Restriction& restriction : rules_.atoms[atom].restrictions) {
        if (restriction.type == Type::Choice && !chosen(&restriction)) return false;
        if (restriction.type == Type::Data) data.push_back(restriction.source);
      }
    }
    if (data.empty() && universalData_.empty()) return true;
    const auto [entry, isNew] = dataHolds_.try_emplace(data);
    if (isNew) {
      data.insert(data.end(), universalData_.begin(), universalData_.end());
      entry->second = !solver_.conflict(data);
    }
    return entry->second;
  }

  // The at-most restrictions of the context as a root, and those of its successors below it.
  bool countsHold(const Context& context) const {
    bool holds = true;
    const auto checkRoot = [&](const Restriction& atMost) {
      holds &= neighbours(context, atMost) <= atMost.count;
    };
    if (context.loop != nullptr) context.forEachAtMost(*context.loop, checkRoot);
    for (const Successor& successor : context.successors) {
      context.forEachAtMost(*successor.edge, checkRoot);
      const Context& target = contexts_[successor.target];
      target.forEachAtMost(*successor.edge->inverse, [&](const Restriction& atMost) {
        if (context.has(atMost.maybe))
          holds &= neighbours(target, atMost, &context, successor.edge) < atMost.count;
      });
    }
    return holds;
  }

  // Counts all but the parent. The tree leaves out a successor that the parent can stand in for.
  std::uint64_t neighbours(const Context& context, const Restriction& atMost, const Context* parent = nullptr,
                           const EdgeType* fromParent = nullptr) const {
    std::uint64_t count = 0;
    if (context.loop != nullptr && context.loop->has(atMost.role) && context.has(atMost.maybe)) ++count;
    for (const Successor& successor : context.successors) {
      const Context& target = contexts_[successor.target];
      if (!successor.edge->has(atMost.role) || !target.has(atMost.maybe)) continue;
      if (parent != nullptr && successor.count == 1 &&
          std::ranges::includes(fromParent->inverse->roles, successor.edge->roles) &&
          std::ranges::includes(parent->label, target.label)) {
        continue;
      }
      if (__builtin_add_overflow(count, successor.count, &count)) return UINT64_MAX;
    }
    return count;
  }

  const HornRules& rules_;
  const IdVector<ContextId, Context>& contexts_;
  const Budget& budget_;
  DataSolver solver_;
  IdVector<Atom, bool> inspected_;
  std::vector<Concept> universalData_;
  std::vector<const Restriction*> universalChoices_;
  std::map<std::vector<Concept>, bool> dataHolds_;
};

void narrowBySaturation(const KnowledgeBase& kb, bool strong, std::vector<Membership>& bounds,
                        const Budget& budget, Statistics& statistics) {
  const HornRules rules = compileHornRules(kb, budget);
  EdgeTypes edges(kb, rules);
  const Saturated saturated = saturate(kb, rules, edges, budget);
  const IdVector<ContextId, bool> doubtful = TreeInspector(kb, rules, saturated, budget).doubtful();
  statistics.add("saturation.contexts", saturated.contexts.size());

  const Atom first = HornRules::atomOf(ConceptName(0));
  const Atom end = HornRules::atomOf(ConceptName(kb.classes.size()));
  ClassSet classes;
  for (std::size_t i = 0; i < bounds.size(); ++i) {
    const ContextId id((i < kb.classes.size() ? HornRules::atomOf(ConceptName(i)) : HornRules::kTop).index());
    const Context& context = saturated.contexts[id];
    if (context.unsatisfiable) {
      if (!strong) bounds[i].state = Membership::State::Unsatisfiable;
      continue;
    }
    classes.clear();
    for (const Atom atom : context.label) {
      if (atom < end) classes.emplace_back(atom.index() - first.index());
    }
    if (!strong) bounds[i].known = classes;
    if (doubtful[id]) continue;
    // The weak reading's label is both bounds, which leaves nothing undecided.
    bounds[i].bound(strong ? classes : ClassSet());
  }
}

}  // namespace

std::vector<Membership> hornBounds(const KnowledgeBase& kb, const Budget& budget, Statistics& statistics) {
  std::vector<Membership> bounds(kb.classes.size() + 1);
  narrowBySaturation(kb, false, bounds, budget, statistics);
  if (featuresOf(kb).eventualities) narrowBySaturation(strengthened(kb), true, bounds, budget, statistics);
  statistics.add("saturation.settled",
                 static_cast<std::uint64_t>(std::ranges::count_if(bounds, &Membership::settled)));
  return bounds;
}

}  // namespace starframe
