// Values of one pool are interchangeable, so a model is described by the number of values in each pool that
// have each set of roles. Restrictions and pool sizes bound sums of these numbers.
//
// A role is costly in a pool if a limit counts it there, or if it is disjoint from some role. Giving a value
// a further demanded role that brings no further costly one never harms. So it is enough to have one unknown
// for each union of the costs of demanded roles.
//
// A solution is trimmed, so that each demand gives its role to no more values than it needs. It then meets
// the limits that all facts and demands together cannot break, and these are left out from the start.

#include "datatypes/allocation.hpp"

#include <set>

#include "datatypes/limits.hpp"
#include "datatypes/tuning.hpp"
#include "support/errors.hpp"
#include "support/linear_system.hpp"

namespace starframe::data {
namespace {

std::vector<Allocation::Pool> poolsOf(const Partition& partition, const std::vector<Fact>& facts) {
  std::vector<Allocation::Pool> pools;
  for (const Partition::Block& block : partition.blocks())
    pools.push_back({pools.size(), {}, {}, block.size});
  std::map<std::pair<std::size_t, RoleSet>, std::size_t> positions;
  for (const Fact& fact : facts) {
    const std::size_t block = partition.blockOf(*fact.value);
    const auto [entry, isNew] = positions.try_emplace({block, fact.roles}, pools.size());
    if (isNew) pools.push_back({block, fact.roles});
    pools[entry->second].facts.push_back(fact.value);
    ++pools[entry->second].size;
    --pools[block].size;
  }
  return pools;
}

struct SumBound {
  std::vector<std::size_t> variables;
  bool atLeast = false;  // or else at most
  mpz_class bound;

  // Clamping changes nothing, as all demands together fit.
  Inequality inequality() const {
    const std::int64_t sign = atLeast ? 1 : -1;
    Inequality result{{}, sign * (bound < 0 ? -1 : bound > INT64_MAX ? INT64_MAX : bound.get_si())};
    for (const std::size_t variable : variables) result.sum.push_back({variable, sign});
    return result;
  }
};

bool canBeBroken(Concept limit, const Restrictions& restrictions, const DataContext& context) {
  const DataRole role = context.concepts.dataRole(limit);
  mpz_class most = std::ranges::count_if(restrictions.facts,
                                         [&](const Fact& fact) { return containsSorted(fact.roles, role); });
  for (const Concept demand : restrictions.demands) {
    if (containsSorted(context.above(context.concepts.dataRole(demand)), role))
      most += context.concepts.count(demand);
  }
  return most > context.concepts.count(limit);
}

class SumBuilder {
 public:
  SumBuilder(const DataContext& context, const std::vector<Concept>& restrictions,
             const std::vector<Term>& ranges, Allocation& allocation)
      : context_(context),
        concepts_(context.concepts),
        restrictions_(restrictions),
        ranges_(ranges),
        allocation_(allocation) {
    for (const Concept restriction : restrictions) {
      sums_.push_back(
          {{}, concepts_.kind(restriction) == ConceptKind::DataAtLeast, concepts_.count(restriction)});
    }
  }

  // Precondition: the demands come before the limits.
  std::vector<Inequality> build() {
    for (std::size_t pool = 0; pool < allocation_.pools.size(); ++pool) {
      if (allocation_.pools[pool].size > 0) addPool(pool);
    }
    std::vector<Inequality> system;
    std::ranges::transform(sums_, std::back_inserter(system), &SumBound::inequality);
    return system;
  }

  // Each demand takes the first values of the shares that serve it, and the other values lose its role.
  void keepNeeded(const std::vector<std::uint64_t>& counts) {
    std::vector<std::multimap<std::uint64_t, DataRole, std::greater<>>> takers(counts.size());
    for (std::size_t position = 0; position < restrictions_.size() && sums_[position].atLeast; ++position) {
      std::uint64_t needed = sums_[position].bound > 0 ? sums_[position].bound.get_ui() : 0;
      for (const std::size_t unknown : sums_[position].variables) {
        const std::uint64_t taken = std::min(needed, counts[unknown]);
        if (taken > 0) takers[unknown].emplace(taken, roleOf(position));
        needed -= taken;
      }
    }
    for (std::size_t unknown = 0; unknown < counts.size(); ++unknown) {
      RoleSet roles;
      for (auto taker = takers[unknown].begin(); taker != takers[unknown].end(); ++taker) {
        roles = unionOf(roles, context_.above(taker->second));
        const std::uint64_t shared = std::next(taker) == takers[unknown].end() ? 0 : std::next(taker)->first;
        if (taker->first > shared)
          allocation_.shares.push_back({poolOfUnknown_[unknown], roles, taker->first - shared});
      }
    }
  }

  std::size_t unknowns() const { return poolOfUnknown_.size(); }

 private:
  DataRole roleOf(std::size_t position) const { return concepts_.dataRole(restrictions_[position]); }

  // The positions of the restrictions whose range holds the pool's values, and whose role they lack. The
  // others with such a range have the whole pool taken from their bound.
  std::vector<std::size_t> openRestrictions(const Allocation::Pool& pool) {
    const Partition::Membership& membership = allocation_.partition->blocks()[pool.block].membership;
    std::vector<std::size_t> open;
    for (std::size_t position = 0; position < restrictions_.size(); ++position) {
      const DataRange range = concepts_.dataRange(restrictions_[position]);
      const auto at =
          static_cast<std::size_t>(std::ranges::lower_bound(ranges_, range.term) - ranges_.begin());
      if (membership[at] == range.complemented) continue;
      if (containsSorted(pool.roles, roleOf(position))) {
        sums_[position].bound -= pool.size;
      } else {
        open.push_back(position);
      }
    }
    return open;
  }

  // For each demanded role that the pool's values may take, the costly roles that it brings.
  std::map<DataRole, RoleSet> costsIn(const Allocation::Pool& pool,
                                      const std::vector<std::size_t>& open) const {
    std::set<DataRole> counted;
    std::set<DataRole> forbidden;
    for (const std::size_t position : open) {
      if (sums_[position].atLeast) continue;
      (concepts_.count(restrictions_[position]) == 0 ? forbidden : counted).insert(roleOf(position));
    }
    std::map<DataRole, RoleSet> costs;
    for (const std::size_t position : open) {
      const RoleSet& above = context_.above(roleOf(position));
      if (!sums_[position].atLeast || costs.contains(roleOf(position)) ||
          context_.clash(above, unionOf(above, pool.roles)) ||
          std::ranges::any_of(above, [&](DataRole role) { return forbidden.contains(role); })) {
        continue;
      }
      std::ranges::copy_if(above, std::back_inserter(costs[roleOf(position)]), [&](DataRole role) {
        return !containsSorted(pool.roles, role) && (counted.contains(role) || context_.hasDisjoint(role));
      });
    }
    return costs;
  }

  void addPool(std::size_t poolPosition) {
    const Allocation::Pool& pool = allocation_.pools[poolPosition];
    const std::vector<std::size_t> open = openRestrictions(pool);
    const std::map<DataRole, RoleSet> costs = costsIn(pool, open);
    std::set<RoleSet> unions{RoleSet{}};
    for (const auto& [role, cost] : costs) {
      for (const RoleSet& known : std::vector(unions.begin(), unions.end())) {
        context_.budget.check();
        if (!context_.clash(known, cost)) unions.insert(unionOf(known, cost));
      }
    }
    SumBound all{{}, false, pool.size};
    for (const RoleSet& paid : unions) {
      context_.budget.check();
      RoleSet roles;
      for (const auto& [role, cost] : costs) {
        if (std::ranges::includes(paid, cost)) roles = unionOf(roles, context_.above(role));
      }
      if (roles.empty()) continue;
      const std::size_t unknown = unknowns();
      all.variables.push_back(unknown);
      for (const std::size_t position : open) {
        if (containsSorted(roles, roleOf(position))) sums_[position].variables.push_back(unknown);
      }
      poolOfUnknown_.push_back(poolPosition);
    }
    if (!all.variables.empty()) sums_.push_back(std::move(all));
  }

  const DataContext& context_;
  const Concepts& concepts_;
  const std::vector<Concept>& restrictions_;
  const std::vector<Term>& ranges_;
  Allocation& allocation_;
  std::vector<std::size_t> poolOfUnknown_;
  std::vector<SumBound> sums_;  // one for each restriction, and then those of the pools
};

}  // namespace

std::vector<std::pair<Value, RoleSet>> Allocation::values(std::uint32_t variant) const {
  std::unordered_set<Value> taken;
  for (const Pool& pool : pools) {
    for (const Value* fact : pool.facts) taken.insert(*fact);
  }
  std::vector<mpz_class> totals(pools.size());
  for (const Share& share : shares) totals[share.pool] += share.count;
  std::vector<std::vector<Value>> supplies(pools.size());
  for (std::size_t i = 0; i < pools.size(); ++i) {
    if (totals[i] > limits::allocation::kMostListedValues) {
      throw Interrupted(StopCause::Limit, "a model needs more than " +
                                              std::to_string(limits::allocation::kMostListedValues) +
                                              " data values on one element");
    }
    for (const Value* fact : pools[i].facts) supplies[i].push_back(*fact);
    if (pools[i].facts.empty()) {
      supplies[i] =
          partition->members(partition->blocks()[pools[i].block], totals[i].get_ui(), taken, variant);
    }
  }
  std::vector<std::pair<Value, RoleSet>> chosen;
  for (const Share& share : shares) {
    for (std::uint64_t i = 0; i < share.count; ++i) {
      chosen.emplace_back(std::move(supplies[share.pool].back()), share.roles);
      supplies[share.pool].pop_back();
    }
  }
  return chosen;
}

// A smallest model has no more values than the facts and the demands' numbers together.
std::shared_ptr<const Partition> Allocator::partitionFor(const std::vector<Term>& ranges,
                                                         const Restrictions& restrictions) {
  mpz_class needed = restrictions.facts.size();
  for (const Concept demand : restrictions.demands) needed += context_.concepts.count(demand);
  if (needed > INT64_MAX)
    throw Interrupted(StopCause::Limit, "the data cardinalities on one element add up to 2^63 or more");
  if (needed < tuning::allocation::kAmpleValues) needed = tuning::allocation::kAmpleValues;
  if (partitions_.size() > tuning::allocation::kMostPartitionsKept) partitions_.clear();
  std::shared_ptr<const Partition>& partition = partitions_[{ranges, needed}];
  if (!partition) {
    std::vector<const Range*> compiled;
    compiled.reserve(ranges.size());
    for (const Term range : ranges) compiled.push_back(&context_.ranges.compile(range));
    partition = std::make_shared<Partition>(context_.ranges, std::move(compiled), needed, context_.budget);
  }
  return partition;
}

std::optional<Allocation> Allocator::allocate(const Restrictions& restrictions) {
  std::vector<Concept> counted = restrictions.demands;
  std::ranges::copy_if(restrictions.limits, std::back_inserter(counted),
                       [&](Concept limit) { return canBeBroken(limit, restrictions, context_); });
  std::vector<Term> ranges;
  ranges.reserve(counted.size());
  for (const Concept restriction : counted) ranges.push_back(context_.concepts.dataRange(restriction).term);
  sortUnique(ranges);

  Allocation allocation{partitionFor(ranges, restrictions)};
  allocation.pools = poolsOf(*allocation.partition, restrictions.facts);
  SumBuilder builder(context_, counted, ranges, allocation);
  const std::vector<Inequality> system = builder.build();
  const auto counts = solveInNaturals(builder.unknowns(), system, INT64_MAX, context_.budget);
  if (!counts) return std::nullopt;
  builder.keepNeeded(*counts);
  return allocation;
}

}  // namespace starframe::data
