// Each group of roles is solved apart. Most need one ray for each demand, or one for all. The rest is a
// linear system with a variable for each pattern of ray, so ≥1000000 R.C costs what ≥3 R.C costs.
#include "startypes/neighbourhood.hpp"

#include <map>

#include "support/linear_system.hpp"

namespace starframe {
namespace {

class RayChooser {
 public:
  RayChooser(const Theory& theory, const RoleIndex& index, const Label& label, const GivenNeighbours& given,
             LinkCritic& critic, const Budget& budget)
      : theory_(theory),
        index_(index),
        label_(label),
        given_(given),
        budget_(budget),
        search_(theory, index, label, critic, budget) {}

  Neighbourhood run() {
    std::map<GroupId, Problem> groups;
    for (const DemandId demand : label_.demands) {
      if (need(demand) > 0 && !isMetByLoop(theory_.demands[demand]))
        groups[index_.group[theory_.demands[demand].role]].demands.push_back(demand);
    }
    for (const LimitId limit : label_.limits) {
      if (room(limit) < 0) result_.shortages.push_back({{}, {limit}, {}});
      const auto group = groups.find(index_.group[theory_.limits[limit].role]);
      if (group != groups.end()) group->second.limits.push_back(limit);
    }
    for (const auto& [group, problem] : groups) {
      if (!result_.shortages.empty()) break;
      const bool settled = tryOneRay(problem);
      if (!settled) solve(problem);
    }
    return std::move(result_);
  }

 private:
  struct Problem {
    std::vector<DemandId> demands;
    std::vector<LimitId> limits;
  };
  using Patterns = std::vector<RaySearch::Pattern>;

  template <class Key>
  static std::int64_t less(std::uint64_t count, const std::unordered_map<Key, std::uint64_t>& given,
                           Key key) {
    const auto found = given.find(key);
    return static_cast<std::int64_t>(count) -
           static_cast<std::int64_t>(found == given.end() ? 0 : found->second);
  }
  std::int64_t need(DemandId demand) const {
    return less(theory_.demands[demand].count, given_.helping, demand);
  }
  std::int64_t room(LimitId limit) const { return less(theory_.limits[limit].count, given_.counted, limit); }

  // Where a role with loops is not `proper`, nothing counts, and the element may be its own witness.
  bool isMetByLoop(const Demand& demand) const {
    const Theory::RoleInfo& role = theory_.roles[demand.role];
    return role.self.valid() && !role.proper && label_.satisfies(holds(role.self)) &&
           label_.satisfies(demand.filler);
  }

  bool counts(LimitId id, const Ray& ray) const {
    const Limit& limit = theory_.limits[id];
    return containsSorted(ray.link.roles, limit.role) && !containsSorted(ray.link.literals, limit.exempt);
  }

  std::vector<LimitId> exceeded(const std::vector<LimitId>& limits, const std::vector<Ray>& rays) const {
    std::vector<LimitId> result;
    for (const LimitId limit : limits) {
      std::int64_t left = room(limit);
      for (const Ray& ray : rays)
        left -= left >= 0 && counts(limit, ray) ? static_cast<std::int64_t>(ray.count) : 0;
      if (left < 0) result.push_back(limit);
    }
    return result;
  }

  void accept(std::vector<Ray> rays) { std::ranges::move(rays, std::back_inserter(result_.rays)); }

  // With room for one neighbour, that one serves every demand. False if this does not settle the problem.
  bool tryOneRay(const Problem& problem) {
    const auto single = std::ranges::find_if(problem.limits, [&](LimitId id) {
      const Limit& limit = theory_.limits[id];
      return room(id) == 1 && limit.exempt == kFalse &&
             std::ranges::all_of(problem.demands, [&](DemandId demand) {
               return need(demand) == 1 && theory_.isSubRole(theory_.demands[demand].role, limit.role);
             });
    });
    if (single == problem.limits.end()) return false;
    std::optional<LinkType> link = search_.serving(problem.demands);
    if (!link) {
      Shortage shortage{search_.blamedDemands(), {}, search_.reasons()};
      if (shortage.demands.empty()) shortage.demands = {problem.demands[0]};
      if (shortage.demands.size() > 1) shortage.limits = {*single};
      result_.shortages.push_back(std::move(shortage));
      return true;
    }
    std::vector<Ray> rays;
    rays.push_back({std::move(*link), 1});
    if (!exceeded(problem.limits, rays).empty()) return false;
    accept(std::move(rays));
    return true;
  }

  // Starts with separate rays, and takes limits into account as they turn out to be exceeded.
  void solve(const Problem& problem) {
    std::vector<Ray> separate;
    for (const DemandId& demand : problem.demands) {
      if (std::optional<LinkType> link = search_.serving({&demand, 1})) {
        separate.push_back({std::move(*link), static_cast<std::uint64_t>(need(demand))});
      } else {
        result_.shortages.push_back({{demand}, {}, search_.reasons()});
      }
    }
    if (!result_.shortages.empty()) return;
    std::vector<LimitId> more = exceeded(problem.limits, separate);
    if (more.empty()) return accept(std::move(separate));
    for (Problem tight;;) {
      tight.limits.insert(tight.limits.end(), more.begin(), more.end());
      tight.demands.clear();
      std::vector<Ray> rays;
      for (std::size_t i = 0; i < separate.size(); ++i) {
        if (std::ranges::any_of(tight.limits, [&](LimitId limit) { return counts(limit, separate[i]); })) {
          tight.demands.push_back(problem.demands[i]);
        } else {
          rays.push_back(separate[i]);
        }
      }
      Patterns patterns = search_.patterns(tight.demands, tight.limits);
      const auto numbers =
          multiplicities(tight, patterns, std::vector(tight.demands.size() + tight.limits.size(), true));
      if (!numbers) return result_.shortages.push_back(explain(tight, patterns));
      for (std::size_t i = 0; i < patterns.size(); ++i) {
        if ((*numbers)[i] > 0) rays.push_back({std::move(patterns[i].link), (*numbers)[i]});
      }
      more = exceeded(problem.limits, rays);
      if (more.empty()) return accept(std::move(rays));
    }
  }

  // How many rays of each pattern, under those demands and limits that are `active`.
  std::optional<std::vector<std::uint64_t>> multiplicities(const Problem& problem, const Patterns& patterns,
                                                           const std::vector<bool>& active) const {
    std::vector<Inequality> system;
    std::int64_t largest = 0;
    for (RaySearch::Virtue virtue = 0; virtue < active.size(); ++virtue) {
      if (!active[virtue]) continue;
      const bool isDemand = virtue < problem.demands.size();
      Inequality& row = system.emplace_back();
      row.bound =
          isDemand ? need(problem.demands[virtue]) : -room(problem.limits[virtue - problem.demands.size()]);
      largest = std::max(largest, row.bound);
      for (std::size_t i = 0; i < patterns.size(); ++i) {
        if (patterns[i].virtues[virtue] == isDemand) row.sum.push_back({i, isDemand ? 1 : -1});
      }
    }
    return solveInNaturals(patterns.size(), system, static_cast<std::uint64_t>(largest), budget_);
  }

  // Drops the demands and limits that the shortage does not need, and searches again for its reasons.
  Shortage explain(const Problem& problem, const Patterns& patterns) {
    Shortage whole{problem.demands, problem.limits, search_.reasons()};
    std::vector active(problem.demands.size() + problem.limits.size(), true);
    Problem needed;
    for (RaySearch::Virtue virtue = 0; virtue < active.size(); ++virtue) {
      active[virtue] = false;
      if (!multiplicities(problem, patterns, active)) continue;
      active[virtue] = true;
      if (virtue < problem.demands.size()) {
        needed.demands.push_back(problem.demands[virtue]);
      } else {
        needed.limits.push_back(problem.limits[virtue - problem.demands.size()]);
      }
    }
    const std::size_t size = needed.demands.size() + needed.limits.size();
    if (size == active.size()) return whole;
    const Patterns fewer = search_.patterns(needed.demands, needed.limits);
    if (multiplicities(needed, fewer, std::vector(size, true))) return whole;
    return {needed.demands, needed.limits, search_.reasons()};
  }

  const Theory& theory_;
  const RoleIndex& index_;
  const Label& label_;
  const GivenNeighbours& given_;
  const Budget& budget_;
  RaySearch search_;
  Neighbourhood result_;
};

}  // namespace

std::vector<Lit> Shortage::literals(const Theory& theory) const {
  std::vector<Lit> all = reasons;
  for (const DemandId demand : demands) all.push_back(holds(theory.demands[demand].atom));
  for (const LimitId limit : limits) all.push_back(holds(theory.limits[limit].atom));
  sortUnique(all);
  return all;
}

Neighbourhood chooseRays(const Theory& theory, const RoleIndex& index, const Label& label,
                         const GivenNeighbours& given, LinkCritic& critic, const Budget& budget) {
  return RayChooser(theory, index, label, given, critic, budget).run();
}

}  // namespace starframe
