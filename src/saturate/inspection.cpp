// Unravel a context along its successors into a tree in which an element is in just the classes of its label,
// and let links be edges to the individuals. The Horn rules hold there. If the rest does too (choices,
// counts, data values and well-foundedness), the trees below the individuals are a model. Any other tree may
// be put beside it, if its links bring the individuals nothing new, and beside any model at all if it has no
// link.
#include "saturate/inspection.hpp"

#include <map>
#include <set>

#include "datatypes/data_solver.hpp"
#include "saturate/descents.hpp"
#include "saturate/tuning.hpp"

namespace starframe {
namespace {

class Inspector {
 public:
  Inspector(const KnowledgeBase& kb, const HornRules& rules, Saturator& contexts, const Budget& budget)
      : kb_(kb), rules_(rules), contexts_(contexts), budget_(budget), solver_(kb, kb.concepts, budget) {
    for (const auto& consequences : rules.atoms)
      hasData_.add(std::ranges::count(consequences.restrictions, Type::Data, &Restriction::type) > 0);
    addData(HornRules::kTop, universalData_);
    doubtful_.resize(contexts.size());
  }

  Inspection run() && {
    doubt([&](const Context& context) {
      return context.incomplete || !context.choices.empty() || !countsHold(context) || !linksHold(context) ||
             !dataHolds(context);
    });
    std::set<const Context*> endless;
    for (const ContextId id : endlessContexts(kb_, contexts_, budget_)) endless.insert(&contexts_[id]);
    if (!endless.empty()) doubt([&](const Context& context) { return endless.contains(&context); });
    const auto holds = [&](ContextId id) { return !doubtful_[id] && !contexts_[id].unsatisfiable; };
    // Keys and loops among individuals are left to the engines.
    const bool individualsHold = !contexts_.individuals().empty() && kb_.keys.empty() &&
                                 kb_.irreflexive.empty() &&
                                 std::ranges::all_of(contexts_.individuals(), holds);
    if (!individualsHold) doubt([](const Context& context) { return !context.links.empty(); });
    return {individualsHold, std::move(doubtful_)};
  }

 private:
  using Restriction = HornRules::Restriction;
  using Type = Restriction::Type;
  using Successor = Context::Successor;
  using Link = Context::Link;

  // Marks the contexts that are faulty, and those whose trees have them.
  template <class Faulty>
  void doubt(Faulty faulty) {
    std::vector<ContextId> pending;
    for (const ContextId id : IdRange<ContextId>(contexts_.size())) {
      budget_.check();
      const Context& context = contexts_[id];
      if (context.version == 0 || context.unsatisfiable || doubtful_[id] || !faulty(context)) continue;
      doubtful_[id] = true;
      pending.push_back(id);
    }
    while (!pending.empty()) {
      budget_.check();
      const ContextId id = pending.back();
      pending.pop_back();
      for (const ContextId predecessor : contexts_[id].predecessors) {
        if (doubtful_[predecessor] ||
            std::ranges::count(contexts_[predecessor].successors, id, &Successor::target) == 0)
          continue;
        doubtful_[predecessor] = true;
        pending.push_back(predecessor);
      }
    }
  }

  void addData(Atom atom, std::vector<Concept>& data) const {
    for (const Restriction& restriction : rules_.atoms[atom].restrictions) {
      if (restriction.type == Type::Data) data.push_back(restriction.source);
    }
  }

  bool dataHolds(const Context& context) {
    std::vector<Concept> data;
    for (const Atom atom : context.label) {
      if (hasData_[atom]) addData(atom, data);
    }
    if (data.empty() && universalData_.empty()) return true;
    const auto [entry, isNew] = dataHolds_.try_emplace(data);
    if (isNew) {
      data.insert(data.end(), universalData_.begin(), universalData_.end());
      entry->second = !solver_.conflict(data);
    }
    return entry->second;
  }

  // Any number of a context's elements may have its links, so an individual must not count them. A link from
  // a successor back to the individual above it joins the edge of the tree.
  bool linksHold(const Context& context) const {
    bool holds = true;
    if (context.individual) {
      for (const Successor& successor : context.successors) {
        for (const Link& link : contexts_[successor.target].links) {
          if (&contexts_[link.target] == &context)
            holds &= !contexts_.edges().merged(successor.edge, link.edge->inverse)->contradictory;
        }
      }
      return holds;
    }
    for (const Link& link : context.links) {
      const Context& individual = contexts_[link.target];
      context.send(*link.edge, [&](Atom atom) { holds &= individual.has(atom); });
      individual.forEachAtMost(*link.edge->inverse,
                               [&](const Restriction& atMost) { holds &= !context.has(atMost.maybe); });
    }
    return holds;
  }

  // How many children the tree has for a successor.
  struct Brood {
    const Successor* successor = nullptr;
    std::uint64_t count = 0;
    bool distinct = false;  // they stand for some of several that must differ
  };

  bool serves(const Successor& richer, const Successor& poorer) const {
    const auto isThere = [&](Atom atom) { return contexts_[richer.target].has(atom); };
    return std::ranges::includes(richer.edge->roles, poorer.edge->roles) &&
           std::ranges::all_of(contexts_[poorer.target].core, isThere);
  }

  // A successor needs only as many children as those of richer ones leave wanting.
  std::vector<Brood> broodsOf(const Context& context) const {
    std::vector<Brood> broods;
    broods.reserve(context.successors.size());
    for (const Successor& successor : context.successors) broods.push_back({&successor, successor.count});
    if (broods.size() > tuning::inspection::kMostCompared) return broods;
    std::ranges::stable_sort(broods, std::greater(), [&](const Brood& brood) {
      return contexts_[brood.successor->target].label.size();
    });
    for (std::size_t i = 0; i < broods.size(); ++i) {
      Brood& brood = broods[i];
      brood.distinct = brood.count > 1;
      for (Brood& richer : std::span(broods).first(i)) {
        if (!serves(*richer.successor, *brood.successor)) continue;
        brood.count -= std::min(brood.count, richer.count);
        richer.distinct = richer.distinct || brood.distinct;
      }
    }
    return broods;
  }

  // The at-most restrictions of the context as a root, and those of its successors below it.
  bool countsHold(const Context& context) const {
    bool holds = true;
    std::vector<const Restriction*> own;
    const auto note = [&](const Restriction& atMost) { own.push_back(&atMost); };
    if (context.loop != nullptr) context.forEachAtMost(*context.loop, note);
    for (const Link& link : context.links) context.forEachAtMost(*link.edge, note);
    for (const Successor& successor : context.successors) {
      context.forEachAtMost(*successor.edge, note);
      const Context& target = contexts_[successor.target];
      target.forEachAtMost(*successor.edge->inverse, [&](const Restriction& atMost) {
        if (context.has(atMost.maybe))
          holds &= allows(target, atMost, atMost.count - 1, &context, successor.edge);
      });
    }
    sortUnique(own);
    return holds && std::ranges::all_of(own, [&](const Restriction* atMost) {
             return allows(context, *atMost, atMost->count);
           });
  }

  // Whether no more than `room` neighbours count, apart from the parent. It may stand in for a single child.
  bool allows(const Context& context, const Restriction& atMost, std::uint64_t room,
              const Context* parent = nullptr, const EdgeType* fromParent = nullptr) const {
    const auto counts = [&](const auto& neighbour) {
      return neighbour.edge->has(atMost.role) && contexts_[neighbour.target].has(atMost.maybe);
    };
    const bool loops = context.loop != nullptr && context.loop->has(atMost.role) && context.has(atMost.maybe);
    const auto fixed =
        static_cast<std::uint64_t>(std::ranges::count_if(context.links, counts)) + (loops ? 1 : 0);
    if (fixed > room) return false;
    const auto fit = [&](const auto& children, auto countOf) {
      std::uint64_t left = room - fixed;
      for (const auto& child : children) {
        const std::uint64_t count = countOf(child);
        if (count > left) return false;
        left -= count;
      }
      return true;
    };
    return fit(context.successors,
               [&](const Successor& successor) { return counts(successor) ? successor.count : 0; }) ||
           fit(broodsOf(context), [&](const Brood& brood) -> std::uint64_t {
             if (!counts(*brood.successor)) return 0;
             const bool spared =
                 parent != nullptr && !brood.distinct && brood.count == 1 &&
                 std::ranges::includes(fromParent->inverse->roles, brood.successor->edge->roles) &&
                 std::ranges::includes(parent->label, contexts_[brood.successor->target].label);
             return spared ? 0 : brood.count;
           });
  }

  const KnowledgeBase& kb_;
  const HornRules& rules_;
  Saturator& contexts_;
  const Budget& budget_;
  DataSolver solver_;
  IdVector<Atom, bool> hasData_;
  std::vector<Concept> universalData_;
  std::map<std::vector<Concept>, bool> dataHolds_;
  IdVector<ContextId, bool> doubtful_;
};

}  // namespace

Inspection inspect(const KnowledgeBase& kb, const HornRules& rules, Saturator& contexts,
                   const Budget& budget) {
  return Inspector(kb, rules, contexts, budget).run();
}

}  // namespace starframe
