// Every model has the asserted values, so these are checked first, which settles most elements. The demands
// that they leave open fall into groups that share no limit and have no disjoint roles. Each group is solved
// by itself: if two choose the same value, it can have the roles that both give it.

#include "datatypes/data_solver.hpp"

#include "datatypes/allocation.hpp"
#include "datatypes/tuning.hpp"
#include "support/errors.hpp"

namespace starframe {

struct DataSolver::Implementation {
  using Subset = std::vector<Concept>;

  struct Outcome {
    std::optional<data::Allocation> allocation;
    std::optional<Subset> conflict;  // found when first asked for
  };

  Implementation(const KnowledgeBase& kb, const Concepts& store, const Budget& budget)
      : concepts(store),
        context(kb, store, budget),
        allocator(context),
        freeContext(kb, store, budget, &context.ranges),
        freeAllocator(freeContext) {}

  const data::RoleSet& above(Concept restriction) const {
    return context.above(concepts.dataRole(restriction));
  }
  bool isBelow(Concept restriction, Concept other) const {
    return containsSorted(above(restriction), concepts.dataRole(other));
  }

  // owl:topDataProperty leads to every value, so only the size of the range matters.
  bool holdsOfTop(Concept restriction) {
    if (const auto known = onTop.find(restriction); known != onTop.end()) return known->second;
    const DataRange range = concepts.dataRange(restriction);
    const bool atLeast = concepts.kind(restriction) == ConceptKind::DataAtLeast;
    const std::uint64_t threshold = concepts.count(restriction) + (atLeast ? 0 : 1);
    const std::uint64_t size = data::Partition::count(context.ranges, context.ranges.compile(range.term),
                                                      range.complemented, threshold, context.budget);
    return onTop[restriction] = (size == threshold) == atLeast;
  }

  std::optional<Subset> conflictOfFacts(const data::Restrictions& sorted) {
    for (const data::Fact& fact : sorted.facts) {
      if (!context.clash(fact.roles, fact.roles)) continue;
      for (const Concept first : fact.reasons) {
        for (const Concept second : fact.reasons) {
          if (context.clash(above(first), above(second)))
            return first == second ? Subset{first} : Subset{first, second};
        }
      }
    }
    for (const Concept limit : sorted.limits) {
      const std::vector<const data::Fact*> counted = sorted.factsFor(context, limit);
      if (counted.size() <= concepts.count(limit)) continue;
      Subset conflict{limit};
      for (const data::Fact* fact : std::span(counted).first(concepts.count(limit) + 1)) {
        conflict.push_back(
            *std::ranges::find_if(fact->reasons, [&](Concept reason) { return isBelow(reason, limit); }));
      }
      return conflict;
    }
    return std::nullopt;
  }

  // Whether the values of two at-least restrictions compete.
  bool compete(Concept a, Concept b, const data::Restrictions& sorted) const {
    return context.clash(above(a), above(b)) || std::ranges::any_of(sorted.limits, [&](Concept limit) {
             return isBelow(a, limit) && concepts.count(limit) > 0 && isBelow(b, limit);
           });
  }

  // Each group comes with the limits and facts that bear on it.
  std::vector<Subset> groupsOf(const data::Restrictions& sorted) {
    Subset open;
    std::ranges::copy_if(sorted.demands, std::back_inserter(open), [&](Concept demand) {
      return sorted.factsFor(context, demand).size() < concepts.count(demand);
    });
    std::vector<Subset> groups;
    while (!open.empty()) {
      Subset demands{open.back()};
      open.pop_back();
      for (std::size_t i = 0; i < demands.size(); ++i) {  // NOLINT(modernize-loop-convert): it grows
        context.budget.check();
        const auto rivals = std::ranges::stable_partition(
            open, [&](Concept other) { return !compete(demands[i], other, sorted); });
        demands.insert(demands.end(), rivals.begin(), rivals.end());
        open.erase(rivals.begin(), rivals.end());
      }
      Subset& group = groups.emplace_back(demands);
      std::ranges::copy_if(sorted.limits, std::back_inserter(group), [&](Concept limit) {
        return std::ranges::any_of(demands, [&](Concept demand) { return isBelow(demand, limit); });
      });
      for (const data::Fact& fact : sorted.facts) {
        context.budget.check();
        std::ranges::copy_if(fact.reasons, std::back_inserter(group), [&](Concept reason) {
          return std::ranges::any_of(demands, [&](Concept demand) {
            return isBelow(reason, demand) || compete(reason, demand, sorted);
          });
        });
      }
      sortUnique(group);
    }
    return groups;
  }

  // The reference is valid until the next call.
  Outcome& outcomeOf(const Subset& group) {
    if (const auto known = outcomes.find(group); known != outcomes.end()) return known->second;
    if (outcomes.size() > tuning::data_solver::kMostOutcomesKept) outcomes.clear();
    return outcomes.emplace(group, Outcome{allocator.allocate({context, group})}).first->second;
  }

  // A part of the group that conflicts exactly if the group does. Each range multiplies the cells of the
  // value space, so the limits that forbid a range are left out at first, and the values that are chosen
  // without them are tested against them. Values that pass solve the group, and a conflict of a part is one
  // of the whole. A limit that is broken joins the part.
  Subset decisivePart(const Subset& group) {
    Subset part;
    Subset bans;
    mpz_class wanted = 0;
    for (const Concept c : group) {
      const bool isLimit = concepts.kind(c) == ConceptKind::DataAtMost;
      (isLimit && concepts.count(c) == 0 ? bans : part).push_back(c);
      if (!isLimit) wanted += concepts.count(c);
    }
    if (bans.size() < tuning::data_solver::kManyBans || wanted > tuning::data_solver::kMostValuesTried)
      return group;
    for (std::size_t round = 0; round < tuning::data_solver::kRoundsOfValues; ++round) {
      const Outcome& outcome = outcomeOf(part);
      if (!outcome.allocation) return part;
      const std::size_t before = part.size();
      for (const auto& [value, roles] : outcome.allocation->values(0)) {
        const Value& interned = context.ranges.intern(value);
        for (const Concept ban : bans) {
          context.budget.check();
          if (containsSorted(roles, concepts.dataRole(ban)) && context.inRange(ban, interned))
            part.push_back(ban);
        }
      }
      if (part.size() == before) return part;
      sortUnique(part);
    }
    return group;
  }

  // The reference is valid until the next call.
  const Subset& partOf(const Subset& group) {
    if (const auto known = parts.find(group); known != parts.end()) return known->second;
    if (parts.size() > tuning::data_solver::kMostOutcomesKept) parts.clear();
    try {
      return parts.emplace(group, decisivePart(group)).first->second;
    } catch (const Interrupted& stop) {
      // A value may be too long to write down, and the whole group is decided without that.
      if (stop.reason().cause != StopCause::Limit) throw;
      return parts.emplace(group, group).first->second;
    }
  }

  // Drops ever shorter runs of restrictions, as long as the rest conflicts.
  static Subset minimise(Subset conflict, data::Allocator& judge, data::DataContext& reading) {
    for (std::size_t run = conflict.size() / 2; run > 0; run /= 2) {
      for (std::size_t at = 0; at < conflict.size();) {
        Subset rest = conflict;
        const auto first = rest.begin() + static_cast<std::ptrdiff_t>(at);
        rest.erase(first, first + static_cast<std::ptrdiff_t>(std::min(run, rest.size() - at)));
        if (judge.allocate({reading, rest})) {
          at += run;
        } else {
          conflict = std::move(rest);
        }
      }
    }
    return conflict;
  }

  // A conflict of the plain reading that involves an unknown set counts only if the free reading has one too.
  std::optional<Subset> conflict(std::span<const Concept> restrictions) {
    const auto uncertain = [&](Concept restriction) { return context.isUncertain(restriction); };
    std::optional<Subset> found = plainConflict(restrictions);
    if (!found || std::ranges::none_of(*found, uncertain)) return found;
    Subset wider = *found;
    std::ranges::copy_if(restrictions, std::back_inserter(wider), [&](Concept limit) {
      return concepts.kind(limit) == ConceptKind::DataAtMost &&
             std::ranges::any_of(*found, [&](Concept part) { return isBelow(part, limit); });
    });
    sortUnique(wider);
    if (const auto known = freeConflicts.find(wider); known != freeConflicts.end()) return known->second;
    if (!freeAllocator.allocate({freeContext, wider}))
      return freeConflicts.emplace(wider, minimise(wider, freeAllocator, freeContext)).first->second;
    Subset certain(restrictions.begin(), restrictions.end());
    std::erase_if(certain, uncertain);
    found = plainConflict(certain);
    if (found) return found;
    throw Interrupted("the answer may depend on the values of an undefined datatype, or of rdf:HTML");
  }

  std::optional<Subset> plainConflict(std::span<const Concept> restrictions) {
    for (const Concept restriction : restrictions) {
      if (concepts.dataRole(restriction) == context.roles.top && !holdsOfTop(restriction))
        return Subset{restriction};
    }
    const auto demandsValue = [&](Concept c) { return concepts.kind(c) == ConceptKind::DataAtLeast; };
    if (std::ranges::none_of(restrictions, demandsValue)) return std::nullopt;
    const data::Restrictions sorted(context, {restrictions.begin(), restrictions.end()});
    if (std::optional<Subset> found = conflictOfFacts(sorted)) return found;
    for (const Subset& group : groupsOf(sorted)) {
      const Subset& part = partOf(group);
      Outcome& outcome = outcomeOf(part);
      if (outcome.allocation) continue;
      if (!outcome.conflict) outcome.conflict = minimise(part, allocator, context);
      return outcome.conflict;
    }
    return std::nullopt;
  }

  std::map<Value, data::RoleSet> choose(std::span<const Concept> restrictions, std::uint32_t variant) {
    const data::Restrictions sorted(context, {restrictions.begin(), restrictions.end()});
    std::map<Value, data::RoleSet> chosen;
    for (const data::Fact& fact : sorted.facts) chosen.emplace(*fact.value, fact.roles);
    for (const Subset& group : groupsOf(sorted)) {
      const Outcome& outcome = outcomeOf(group);
      if (!outcome.allocation) throw InternalError("values were asked for data restrictions that conflict");
      for (auto& [value, roles] : outcome.allocation->values(variant)) {
        context.budget.check();
        data::RoleSet& own = chosen[std::move(value)];
        own = data::unionOf(own, roles);
      }
    }
    return chosen;
  }

  const Concepts& concepts;
  data::DataContext context;
  data::Allocator allocator;
  data::DataContext freeContext;
  data::Allocator freeAllocator;
  std::unordered_map<Subset, Subset, IdsHash> freeConflicts;
  std::unordered_map<Subset, Subset, IdsHash> parts;
  std::unordered_map<Subset, Outcome, IdsHash> outcomes;
  std::unordered_map<Concept, bool> onTop;
};

DataSolver::DataSolver(const KnowledgeBase& kb, const Concepts& concepts, const Budget& budget)
    : implementation_(std::make_unique<Implementation>(kb, concepts, budget)) {}

DataSolver::~DataSolver() = default;

std::optional<std::vector<Concept>> DataSolver::conflict(std::span<const Concept> restrictions) {
  return implementation_->conflict(restrictions);
}

std::vector<DataValue> DataSolver::values(std::span<const Concept> restrictions, std::uint32_t variant) {
  const DataRoleBox& box = implementation_->context.roles;
  std::vector<DataValue> listed;
  for (const auto& [value, roles] : implementation_->choose(restrictions, variant)) {
    DataValue& entry = listed.emplace_back(DataValue{{}, literalOf(value)});
    for (const DataRole role : roles) {
      if (role != box.top) entry.properties.push_back(box.properties[role]);
    }
  }
  return listed;
}

std::vector<DataRange> DataSolver::fillers(std::span<const Concept> restrictions, DataRole role,
                                           std::uint32_t variant) {
  std::vector<DataRange> ranges;
  for (const auto& [value, roles] : implementation_->choose(restrictions, variant)) {
    if (containsSorted(roles, role)) ranges.push_back({implementation_->context.ranges.handleOf(value)});
  }
  std::ranges::sort(ranges);
  return ranges;
}

}  // namespace starframe
