// A model gives a solution as follows. A finite cell gets its size, and an infinite one a number above all
// counts. Keep the edges between finite cells, and of the others that touch a finite cell finitely many that
// meet its demands. A bundle gets the number of its edges that are kept. An edge and its reverse are one
// variable, and that is all the argument: what one side demands, the other may have no room for.
//
// An *excerpt* is finite even where no cell is. Its layer 0 is any finite set with the individuals, and each
// next layer adds the neighbours that the demands of the one before ask for. The elements up to the last
// layer are *inner*. Their neighbours are taken in too, and then for one eventuality a shortest path from
// each element that has it. Limits hold in any excerpt, demands at its inner elements, and the eventuality's
// demand wherever the goal is not met. So a line cannot fork twice, wherever on it the forks lie.
#include "frame/census/equations.hpp"

#include "clauses/role_index.hpp"
#include "frame/tuning.hpp"

namespace starframe {
namespace {

class EquationWriter {
 public:
  EquationWriter(const Theory& theory, Partition& partition, const Budget& budget)
      : theory_(theory), index_(theory), partition_(partition), budget_(budget) {}

  Equations run(const Knowledge& known) {
    for (const CellId id : partition_.cells()) {
      for (const Individual resident : partition_[id].residents) out_.places[{resident, id}] = fresh();
    }
    for (const CellId id : partition_.cells()) {
      out_.sizes[id] = fresh();
      for (const Demand& demand : demandsOf(theory_, partition_[id]))
        needs_[id].push_back({demand, partition_.servers(id, demand)});
      budget_.check();
    }
    addLayers(known.excerpt ? tuning::equations::kLayers : 0);
    findFiniteCells(known.excerpt ? kFalse : known.finite);
    if (known.excerpt) takeInFiniteCells();
    placeIndividuals(known.groups);
    for (const CellId id : partition_.cells()) {
      addCovers(id);
      for (const Need& need : needs_[id]) addDemand(id, need);
    }
    addExistence();
    for (const FirstStep& path : known.paths) addFlow(path);
    if (known.excerpt) addOuterSteps(known.paths[0]);
    addHierarchy();
    for (const CellId id : out_.finite) addLimits(id);
    return std::move(out_);
  }

 private:
  struct Need {
    Demand demand;
    std::vector<CellId> servers;
  };

  std::size_t fresh() { return out_.program.variables++; }
  void add(Inequality row) { out_.program.inequalities.push_back(std::move(row)); }
  bool isCounted(Role role) const { return index_.group[role].valid(); }

  std::optional<Individual> nominalOf(CellId id) const {
    for (const Lit lit : partition_[id].cube) {
      if (isPositive(lit) && theory_.is(lit, Theory::AtomKind::Nominal))
        return Individual(theory_.atoms[atomOf(lit)].index);
    }
    return {};
  }

  // The size of a cell stands last. Without an excerpt it is the only layer, and all elements are inner.
  void addLayers(std::size_t count) {
    for (const auto& [id, size] : out_.sizes) {
      std::vector<std::size_t>& layers = layers_[id];
      while (layers.size() < count) layers.push_back(fresh());
      layers.push_back(size);
      for (std::size_t index = 0; index < count; ++index)
        add({{{layers[index + 1], 1}, {layers[index], -1}}, 0});
    }
    inner_ = count == 0 ? 0 : count - 1;
  }
  std::size_t inner(CellId id) const { return layers_.at(id)[inner_]; }
  // The elements of the cell that have a step of the path.
  std::size_t walkers(CellId id, const FirstStep& path) const {
    return partition_[id].implies(~path.goal) ? out_.sizes.at(id) : inner(id);
  }

  // Also finite is a cell whose elements all have names, and one whose elements each have an edge into finite
  // cells that limit such edges.
  void findFiniteCells(Lit finite) {
    for (std::size_t before = SIZE_MAX; before != out_.finite.size();) {
      before = out_.finite.size();
      for (const CellId id : partition_.cells()) {
        const Partition::Cell& cell = partition_[id];
        const auto isBounded = [&](const Need& need) {
          return std::ranges::all_of(need.servers, [&](CellId to) {
            return out_.finite.contains(to) &&
                   limitsArrivals(theory_, cell, need.demand.role, partition_[to]);
          });
        };
        if (cell.implies(finite) || nominalOf(id) || !cell.covers.empty() ||
            std::ranges::any_of(needs_[id], isBounded))
          out_.finite.insert(id);
      }
    }
  }

  // They lie in layer 0 of the excerpt, in which all other cells are finite too.
  void takeInFiniteCells() {
    for (const CellId id : out_.finite) add({{{layers_[id][0], 1}, {out_.sizes[id], -1}}, 0});
    out_.finite = partition_.cells();
  }

  void addPlace(Inequality& row, Individual individual, CellId id, std::int64_t factor) const {
    if (const auto place = out_.places.find({individual, id}); place != out_.places.end())
      row.sum.push_back({place->second, factor});
  }

  // An individual lies in one cell. A cell has room for the different ones in it. No nogood holds.
  void placeIndividuals(const std::vector<std::vector<Individual>>& groups) {
    for (const Individual individual : partition_.individuals()) {
      for (const std::int64_t sign : {1, -1}) {
        Inequality row{{}, sign};
        for (const CellId id : partition_.cells()) addPlace(row, individual, id, sign);
        add(std::move(row));
      }
    }
    for (const std::vector<Individual>& group : groups) {
      for (const auto& [id, layers] : layers_) {
        Inequality row{{{layers[0], 1}}, 0};
        for (const Individual member : group) addPlace(row, member, id, -1);
        if (row.sum.size() > 1) add(std::move(row));
      }
    }
    for (const Partition::Nogood& nogood : partition_.nogoods()) {
      Inequality row{{}, 1 - std::ssize(nogood)};
      for (const auto& [individual, cube] : nogood) {
        for (const CellId id : partition_.cells()) {
          if (std::ranges::includes(partition_[id].cube, cube)) addPlace(row, individual, id, -1);
        }
      }
      add(std::move(row));
    }
  }

  // If all elements of a cell are among o₁ … oₙ, it has no more than it has of those.
  void addCovers(CellId id) {
    const auto cover = [&](const std::vector<Individual>& names) {
      Inequality row{{{out_.sizes[id], -1}}, 0};
      for (const Individual name : names) {
        addPlace(row, name, id, 1);
        if (!containsSorted(partition_.individuals(), name)) --row.bound;
      }
      add(std::move(row));
    };
    if (const std::optional<Individual> name = nominalOf(id)) cover({*name});
    for (const std::size_t index : partition_[id].covers) cover(partition_.enumerations()[index]);
  }

  // An edge has an element at each end.
  std::size_t edges(const Bundle& bundle) {
    if (const auto known = out_.edges.find(bundle); known != out_.edges.end()) return known->second;
    const std::size_t variable = fresh();
    out_.edges[bundle] = variable;
    for (const CellId end : {bundle.from, bundle.to})
      out_.program.conditionals.push_back({{variable}, {{{out_.sizes[end], 1}}, 1}});
    return variable;
  }

  // With ≥n R.C, a cell that is not empty needs n elements among its servers. If it is finite, it has n edges
  // to them for each of its elements.
  void addDemand(CellId id, const Need& need) {
    const auto count = static_cast<std::int64_t>(need.demand.count);
    for (std::size_t layer = 0; layer <= inner_; ++layer) {
      std::vector<std::size_t> servers;
      servers.reserve(need.servers.size());
      for (const CellId to : need.servers)
        servers.push_back(layers_[to][std::min(layer + 1, layers_[to].size() - 1)]);
      if (nominalOf(id) || servers.empty()) {
        Inequality enough{{{layers_[id][layer], -count}}, 0};
        for (const std::size_t server : servers) enough.sum.push_back({server, 1});
        add(std::move(enough));
      } else {
        wanted_[{std::move(servers), count}].push_back(layers_[id][layer]);
      }
    }
    if (!out_.finite.contains(id) || !isCounted(need.demand.role)) return;
    Inequality row{{{inner(id), -count}}, 0};
    for (const CellId to : need.servers)
      row.sum.push_back({edges(partition_.bundle(id, need.demand.role, to)), 1});
    add(std::move(row));
  }

  // One conditional serves for all cells that ask as much of the same servers, or of some of them.
  void addExistence() {
    for (const auto& [request, unused] : wanted_) {
      budget_.check();
      IntegerProgram::Conditional conditional{{}, {{}, request.second}};
      for (const std::size_t server : request.first) conditional.inequality.sum.push_back({server, 1});
      for (const auto& [other, sizes] : wanted_) {
        if (other.second >= request.second && std::ranges::includes(request.first, other.first))
          conditional.variables.insert(conditional.variables.end(), sizes.begin(), sizes.end());
      }
      sortUnique(conditional.variables);
      out_.program.conditionals.push_back(std::move(conditional));
    }
  }

  // Counts alone would let the cells that have ∃Q⁺.C go round in a ring of their own. So each of their
  // elements sends a token along a shortest path, until that meets a cell which may have a C, or is not one
  // of them. As many tokens leave a cell as start or arrive in it, and tokens need an edge.
  void addFlow(const FirstStep& path) {
    std::map<CellId, const Need*> sources;
    for (const CellId id : out_.finite) {
      for (const Need& need : needs_[id]) {
        if (need.demand.atom == path.demand && isCounted(need.demand.role)) sources[id] = &need;
      }
    }
    std::map<CellId, Inequality> balances;
    for (const auto& [id, need] : sources) {
      balances[id].sum.push_back({walkers(id, path), -1});
      for (const CellId to : need->servers) {
        const bool passesOn = sources.contains(to) && partition_[to].implies(~path.goal);
        if (passesOn && to == id) continue;
        const std::size_t tokens = fresh();
        const std::size_t bundle = edges(partition_.bundle(id, need->demand.role, to));
        out_.program.conditionals.push_back({{tokens}, {{{bundle, 1}}, 1}});
        balances[id].sum.push_back({tokens, 1});
        if (passesOn) balances[to].sum.push_back({tokens, -1});
      }
    }
    for (auto& entry : balances) add(std::move(entry.second));
  }

  // In an excerpt, an outer element has the step of the path where an inner one has the n edges of a demand.
  // Both are edges of any role above the two.
  void addOuterSteps(const FirstStep& path) {
    for (const auto& [id, needs] : needs_) {
      const auto step =
          std::ranges::find(needs, path.demand, [](const Need& need) { return need.demand.atom; });
      if (step == needs.end() || !partition_[id].implies(~path.goal)) continue;
      for (const Need& need : needs) {
        std::vector<CellId> servers;
        std::ranges::set_union(need.servers, step->servers, std::back_inserter(servers));
        for (const Role super : theory_.roles[step->demand.role].supers) {
          if (!isCounted(super) || !theory_.isSubRole(need.demand.role, super)) continue;
          Inequality row{
              {{out_.sizes[id], -1}, {inner(id), 1 - static_cast<std::int64_t>(need.demand.count)}}, 0};
          for (const CellId to : servers) row.sum.push_back({edges(partition_.bundle(id, super, to)), 1});
          add(std::move(row));
        }
      }
    }
  }

  // A role has the edges of each role below it, and of both of two that are disjoint.
  void addHierarchy() {
    const std::map<Bundle, std::size_t> demanded = out_.edges;
    for (const auto& [bundle, variable] : demanded) {
      const auto [from, role, to] = bundle;
      for (const Role super : theory_.roles[role].supers) {
        if (super == role || !(isCounted(super) || isCounted(inverse(super)))) continue;
        const std::size_t whole = edges(partition_.bundle(from, super, to));
        if (whole != variable) add({{{whole, 1}, {variable, -1}}, 0});
        for (const Role other : theory_.roles[role].disjoint) {
          const auto beside = demanded.find(partition_.bundle(from, other, to));
          if (beside != demanded.end() && theory_.isSubRole(other, super))
            add({{{whole, 1}, {variable, -1}, {beside->second, -1}}, 0});
        }
      }
    }
  }

  // With ≤n R.C, a finite cell has at most n edges for each of its elements to the cells within C.
  void addLimits(CellId id) {
    for (const Lit lit : partition_[id].cube) {
      if (!isPositive(lit) || !theory_.is(lit, Theory::AtomKind::Limit)) continue;
      const Limit& limit = theory_.limits[LimitId(theory_.atoms[atomOf(lit)].index)];
      Inequality row{{{out_.sizes[id], static_cast<std::int64_t>(limit.count)}}, 0};
      for (const CellId to : partition_.cells()) {
        const auto bundle = out_.edges.find(partition_.bundle(id, limit.role, to));
        if (bundle != out_.edges.end() && partition_[to].implies(~limit.exempt))
          row.sum.push_back({bundle->second, -1});
      }
      if (row.sum.size() > 1) add(std::move(row));
    }
  }

  const Theory& theory_;
  RoleIndex index_;
  Partition& partition_;
  const Budget& budget_;
  std::map<CellId, std::vector<Need>> needs_;
  std::map<CellId, std::vector<std::size_t>> layers_;
  std::size_t inner_ = 0;  // the last layer that meets all its demands
  // The sizes of the cells that need so many elements among these servers.
  std::map<std::pair<std::vector<std::size_t>, std::int64_t>, std::vector<std::size_t>> wanted_;
  Equations out_;
};

}  // namespace

// Each individual that is in none yet starts a group, which takes in whoever differs from all in it.
std::vector<std::vector<Individual>> distinctGroups(const KnowledgeBase& kb,
                                                    const std::vector<Individual>& individuals) {
  std::vector<std::vector<Individual>> groups;
  std::map<Individual, std::set<Individual>> others;
  std::set<Individual> grouped;
  for (std::vector<Individual> members : kb.differentIndividuals) {
    std::erase_if(members, [&](Individual member) { return !containsSorted(individuals, member); });
    for (const Individual member : members) others[member].insert(members.begin(), members.end());
    if (members.size() > 2) groups.push_back(std::move(members));
  }
  for (const Individual first : individuals) {
    if (grouped.contains(first)) continue;
    std::vector<Individual>& group = groups.emplace_back(1, first);
    for (const Individual next : others[first]) {
      const auto differs = [&](Individual member) { return others[next].contains(member); };
      if (next != first && std::ranges::all_of(group, differs)) group.push_back(next);
    }
    grouped.insert(group.begin(), group.end());
  }
  for (std::vector<Individual>& group : groups) sortUnique(group);
  sortUnique(groups);
  return groups;
}

std::vector<Demand> demandsOf(const Theory& theory, const Partition::Cell& cell) {
  std::vector<Demand> demands;
  for (const Lit lit : cell.cube) {
    if (!isPositive(lit) || !theory.is(lit, Theory::AtomKind::Demand)) continue;
    const Demand& demand = theory.demands[DemandId(theory.atoms[atomOf(lit)].index)];
    if (!theory.roles[demand.role].witnessOf.valid()) demands.push_back(demand);
  }
  return demands;
}

bool limitsArrivals(const Theory& theory, const Partition::Cell& from, Role role, const Partition::Cell& to) {
  return std::ranges::any_of(to.cube, [&](Lit lit) {
    if (!isPositive(lit) || !theory.is(lit, Theory::AtomKind::Limit)) return false;
    const Limit& limit = theory.limits[LimitId(theory.atoms[atomOf(lit)].index)];
    return theory.isSubRole(inverse(role), limit.role) && from.implies(~limit.exempt);
  });
}

Equations equationsOf(const Theory& theory, Partition& partition, const Knowledge& known,
                      const Budget& budget) {
  return EquationWriter(theory, partition, budget).run(known);
}

}  // namespace starframe
