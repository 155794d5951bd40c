// Wiring may join two elements by several rays, which are then one edge. That never adds a neighbour, so
// limits are checked by adding up the rays. A demand for two or more needs rays that are known to end apart.
#include "model/star_neighbours.hpp"

#include "model/multiplicity.hpp"

namespace starframe {
namespace {

using JointKind = Tiling::Joint::Kind;

bool isOddPairing(const Tiling::Joint& joint, const Count& edges) {
  return joint.kind == JointKind::Pairs && !edges.endless && edges.prefix % 2 != 0;
}

template <class Value>
bool shareValue(const std::vector<Value>& sorted, const std::vector<Value>& others) {
  return std::ranges::any_of(others, [&](const Value& value) { return containsSorted(sorted, value); });
}

}  // namespace

IdVector<RayId, CellId> cellsOfRays(const Tiling& tiling) {
  IdVector<RayId, CellId> cells(tiling.rays.size());
  for (const Tiling::Star& star : tiling.stars) {
    if (star.parent.valid()) cells[star.parent] = star.cell;
    for (const auto& [ray, copies] : star.rays) cells[ray] = star.cell;
  }
  return cells;
}

std::array<std::vector<ElementId>, 2> sidesOf(const Tiling& tiling, const IdVector<RayId, CellId>& cells,
                                              const Tiling::Joint& joint) {
  std::array<std::vector<ElementId>, 2> sides;
  const auto add = [&](std::size_t side, CellId cell) {
    std::ranges::copy(tiling.cells[cell], std::back_inserter(sides[side]));
  };
  for (const Tiling::End& end : joint.sources) add(0, cells[end.ray]);
  for (const Tiling::End& end : joint.kind == JointKind::Pairs ? joint.sources : joint.targets)
    add(1, cells[end.ray]);
  for (const CellId cell : joint.absorbers) add(1, cell);
  for (auto& side : sides) sortUnique(side);
  return sides;
}

Frame shadowOf(const Certificate& certificate, const Budget& budget) {
  Frame shadow = certificate.labels;
  for (const Tiling& tiling : certificate.tilings) {
    const IdVector<RayId, CellId> cells = cellsOfRays(tiling);
    for (const Tiling::Joint& joint : tiling.joints) {
      const auto [near, far] = sidesOf(tiling, cells, joint);
      for (const ElementId from : near) {
        budget.check();
        for (const ElementId to : far) shadow.links.push_back({from, to, joint.forward, joint.backward});
      }
    }
  }
  return shadow;
}

StarNeighbours::StarNeighbours(const Certificate& certificate, const RoleTable& roles, const Budget& budget)
    : certificate_(certificate), roles_(roles), budget_(budget), loops_(certificate.counts.size()) {
  for (const Link& loop : certificate.labels.links) {
    std::ranges::copy(rolesOf(loop.forward, loop.backward), std::back_inserter(loops_[loop.from]));
    std::ranges::copy(rolesOf(loop.backward, loop.forward), std::back_inserter(loops_[loop.from]));
  }
  for (std::vector<Role>& loop : loops_) {
    if (const Role identity = roles.box().identity(); identity.valid()) {
      for (const Role own : {identity, inverse(identity)})
        std::ranges::copy(roles.box().superRoles(own), std::back_inserter(loop));
    }
    sortUnique(loop);
  }
  for (const Tiling& tiling : certificate.tilings) layers_.push_back(layerOf(tiling));
}

std::vector<Role> StarNeighbours::rolesOf(const std::vector<Term>& forward,
                                          const std::vector<Term>& backward) const {
  std::vector<Role> closed;
  for (const bool reversed : {false, true}) {
    for (const Term property : reversed ? backward : forward) {
      const Role role = roles_.role(property);
      if (!role.valid() || roles_.box().isDefined(role)) continue;
      std::ranges::copy(roles_.box().superRoles(reversed ? inverse(role) : role), std::back_inserter(closed));
    }
  }
  sortUnique(closed);
  return closed;
}

StarNeighbours::Layer StarNeighbours::layerOf(const Tiling& tiling) const {
  Layer layer{&tiling};
  layer.cellOf.resize(certificate_.counts.size());
  layer.stars.resize(tiling.cells.size());
  layer.absorbed.resize(tiling.cells.size());
  layer.ways.resize(tiling.rays.size());
  for (const CellId cell : tiling.cells.ids()) {
    for (const ElementId label : tiling.cells[cell]) layer.cellOf[label] = cell;
  }
  const IdVector<RayId, CellId> cells = cellsOfRays(tiling);
  const auto raysOf = [](const std::vector<Tiling::End>& ends) {
    std::vector<RayId> rays;
    rays.reserve(ends.size());
    for (const Tiling::End& end : ends) rays.push_back(end.ray);
    sortUnique(rays);
    return rays;
  };
  for (const Tiling::Joint& joint : tiling.joints) {
    budget_.check();
    auto [near, far] = sidesOf(tiling, cells, joint);
    const Count edges = totalOf(joint.sources);
    Way out{&joint, rolesOf(joint.forward, joint.backward), std::move(far), raysOf(joint.targets), {}, edges};
    const Way back{&joint, rolesOf(joint.backward, joint.forward), std::move(near), raysOf(joint.sources), {},
                   edges};
    if (joint.kind == JointKind::Pairs) {
      out.roles.insert(out.roles.end(), back.roles.begin(), back.roles.end());
      sortUnique(out.roles);
      out.farRays = back.farRays;
    }
    for (const ElementId label : out.far) out.farElements += certificate_.counts[label];
    for (const RayId ray : back.farRays) layer.ways[ray].push_back(out);
    for (const RayId ray : raysOf(joint.targets)) layer.ways[ray].push_back(back);
    for (const CellId cell : joint.absorbers) layer.absorbed[cell].push_back(back);
  }
  mpz_class degree;
  for (const Tiling::Star& written : tiling.stars) {
    Star& star = layer.stars[written.cell].emplace_back(Star{written.rays});
    if (written.parent.valid()) star.rays.emplace_back(written.parent, 1);
    std::erase_if(star.rays, [&](const auto& ray) { return layer.ways[ray.first].empty(); });
    for (const auto& [ray, copies] : star.rays) star.degree += copies;
    degree = std::max(degree, star.degree);
  }
  for (const RayId ray : tiling.rays.ids()) {
    std::ranges::copy(tiling.rays[ray].witnesses, std::back_inserter(layer.witnesses));
    for (Way& way : layer.ways[ray]) {
      way.isRoomyCross = (way.joint->kind == JointKind::Cross || way.joint->kind == JointKind::Pairs) &&
                         way.edges.exceeds(roomyCrossJoint(degree)) && !isOddPairing(*way.joint, way.edges);
    }
  }
  sortUnique(layer.witnesses);
  return layer;
}

// The cases of the lemma on doubled edges in docs/calculus.md, for two rays of one element.
bool StarNeighbours::areApart(const Layer& layer, const Star& star, const Way& one, const Way& other) {
  const auto isForest = [](const Way& way) {
    return way.joint->kind == JointKind::Tree || way.joint->kind == JointKind::Graft;
  };
  const auto avoids = [&](const Way& way, const Way& rest) {
    return way.joint->kind == JointKind::Absorbed ? way.farElements.exceeds(star.degree - 1)
                                                  : way.isRoomyCross && !rest.joint->isAbsorbing();
  };
  if ((isForest(one) && isForest(other)) || avoids(one, other) || avoids(other, one) ||
      !shareValue(one.far, other.far))
    return true;
  if (one.joint->isAbsorbing() || other.joint->isAbsorbing()) return false;
  // An element at the end of both would need a ray for each.
  const auto takesBoth = [&](const Star& far) {
    std::uint64_t first = 0;
    std::uint64_t second = 0;
    std::uint64_t either = 0;
    for (const auto& [ray, copies] : far.rays) {
      const bool forOne = containsSorted(one.farRays, ray);
      const bool forOther = containsSorted(other.farRays, ray);
      first = addCounts(first, forOne ? 1 : 0);
      second = addCounts(second, forOther ? 1 : 0);
      either = addCounts(either, forOne || forOther ? copies : 0);
    }
    return first > 0 && second > 0 && either > 1;
  };
  return std::ranges::none_of(one.far, [&](ElementId label) {
    return std::ranges::any_of(layer.stars[layer.cellOf[label]], takesBoth);
  });
}

bool StarNeighbours::mayLoop(const Star& star, RayId ray, const Way& way, ElementId label) {
  const JointKind kind = way.joint->kind;
  if (kind == JointKind::Tree || kind == JointKind::Graft || way.isRoomyCross ||
      !containsSorted(way.far, label))
    return false;
  if (kind == JointKind::Absorbed) return !way.farElements.exceeds(star.degree);
  return isOddPairing(*way.joint, way.edges) || std::ranges::any_of(star.rays, [&](const auto& other) {
           return containsSorted(way.farRays, other.first) && (other.first != ray || other.second > 1);
         });
}

// Looks for rays, perhaps with the element's own loop, that end apart two by two.
bool StarNeighbours::hasApart(std::uint64_t count, Role role, const Test& sure, ElementId label,
                              const Layer& layer, const Star& star) const {
  const auto apart = [&](RayId one, RayId other) {
    if (!other.valid())
      return std::ranges::none_of(layer.ways[one],
                                  [&](const Way& way) { return mayLoop(star, one, way, label); });
    return std::ranges::all_of(layer.ways[one], [&](const Way& first) {
      return std::ranges::all_of(layer.ways[other],
                                 [&](const Way& second) { return areApart(layer, star, first, second); });
    });
  };
  const auto serves = [&](const Way& way) {
    return containsSorted(way.roles, role) && std::ranges::all_of(way.far, sure);
  };
  std::vector<std::pair<RayId, std::uint64_t>> candidates;
  for (const auto& [ray, copies] : star.rays) {
    if (!layer.tiling->rays[ray].idle.isZero() || !std::ranges::all_of(layer.ways[ray], serves)) continue;
    if (count == 1) return true;
    candidates.emplace_back(ray, copies > 1 && apart(ray, ray) ? copies : 1);
  }
  if (hasLoop(role, label) && sure(label)) candidates.emplace_back(RayId(), 1);
  std::vector<RayId> chosen;
  const std::function<bool(std::size_t, std::uint64_t)> extend = [&](std::size_t next, std::uint64_t total) {
    budget_.check();
    std::uint64_t most = total;
    for (std::size_t later = next; later < candidates.size(); ++later)
      most = addCounts(most, candidates[later].second);
    if (total >= count || most < count) return total >= count;
    const auto [ray, copies] = candidates[next];
    if (std::ranges::all_of(chosen, std::bind(apart, std::placeholders::_1, ray))) {
      chosen.push_back(ray);
      if (extend(next + 1, addCounts(total, copies))) return true;
      chosen.pop_back();
    }
    return extend(next + 1, total);
  };
  return extend(0, 0);
}

// Rays of different tilings may end in one element, so one tiling has to show them all.
bool StarNeighbours::has(std::uint64_t count, Role role, const Test& sure, ElementId label) const {
  if (count == 1 && hasLoop(role, label) && sure(label)) return true;
  return std::ranges::any_of(layers_, [&](const Layer& layer) {
    return std::ranges::all_of(layer.stars[layer.cellOf[label]], [&](const Star& star) {
      return hasApart(count, role, sure, label, layer, star);
    });
  });
}

bool StarNeighbours::lacks(std::uint64_t count, Role role, const Test& excluded, ElementId label) const {
  const auto mayCount = [&](const Way& way) {
    return containsSorted(way.roles, role) && !std::ranges::all_of(way.far, excluded);
  };
  Count total{hasLoop(role, label) && !excluded(label) ? 1 : 0};
  for (const Layer& layer : layers_) {
    budget_.check();
    mpz_class most;
    for (const Star& star : layer.stars[layer.cellOf[label]]) {
      mpz_class counted;
      for (const auto& [ray, copies] : star.rays)
        counted += std::ranges::any_of(layer.ways[ray], mayCount) ? copies : 0;
      most = std::max(most, counted);
    }
    total.prefix += most;
    for (const Way& way : layer.absorbed[layer.cellOf[label]]) {
      if (mayCount(way)) total += way.edges;
    }
  }
  return !total.exceeds(mpz_class(count) - 1);
}

bool StarNeighbours::lacksLoop(Role role, ElementId label) const {
  if (hasLoop(role, label)) return false;
  for (const Layer& layer : layers_) {
    for (const Star& star : layer.stars[layer.cellOf[label]]) {
      for (const auto& [ray, copies] : star.rays) {
        for (const Way& way : layer.ways[ray]) {
          const bool carries = containsSorted(way.roles, role) || containsSorted(way.roles, inverse(role));
          if (carries && mayLoop(star, ray, way, label)) return false;
        }
      }
    }
  }
  return true;
}

// A position is a label with a state of the automaton. It is good if it has a path to the goal:
// - if it is at the goal, or has a sure step to good positions;
// - if it is in a set of positions from each of which a ray of one witness leads into the set or to good
// ones.
//   Those rays have no endless path, so following them leaves the set.
class StarNeighbours::PathSearch {
 public:
  PathSearch(const StarNeighbours& neighbours, const Automaton& automaton, const Passes& passes)
      : neighbours_(neighbours),
        automaton_(automaton),
        passes_(passes),
        labels_(neighbours.loops_.size()),
        good_(automaton.states.size(), IdVector<ElementId, bool>(labels_)) {}

  IdVector<ElementId, bool> run(const Test& isGoal) {
    addWhere(good_, [&](ElementId label, State state) {
      return automaton_.states[state].accepting && isGoal(label);
    });
    for (bool grown = true; std::exchange(grown, false);) {
      for (const Layer& layer : neighbours_.layers_) {
        for (const WitnessId witness : layer.witnesses) grown |= followWitness(layer, witness);
      }
      grown |= addWhere(good_, [&](ElementId label, State state) { return hasSureStep(label, state); });
    }
    return good_[Automaton::kInitial];
  }

 private:
  using Positions = IdVector<State, IdVector<ElementId, bool>>;

  template <class Holds>
  bool addWhere(Positions& positions, Holds holds) const {
    bool grown = false;
    for (const State state : positions.ids()) {
      for (const ElementId label : IdRange<ElementId>(labels_)) {
        neighbours_.budget_.check();
        if (positions[state][label] || !holds(label, state)) continue;
        positions[state][label] = true;
        grown = true;
      }
    }
    return grown;
  }

  // Whether each star-type of the label has a ray that leads to good positions, or a ray of the witness that
  // leads to positions which have not failed.
  bool leadsOn(const Layer& layer, ElementId label, State state, WitnessId witness,
               const Positions& failed) const {
    const auto leads = [&](const auto& entry) {
      const Tiling::Ray& ray = layer.tiling->rays[entry.first];
      const bool followed = containsSorted(ray.witnesses, witness);
      return ray.idle.isZero() && std::ranges::all_of(layer.ways[entry.first], [&](const Way& way) {
               return std::ranges::all_of(way.far, [&](ElementId far) {
                 return std::ranges::any_of(automaton_.states[state].transitions, [&](const auto& step) {
                   return containsSorted(way.roles, step.role) &&
                          (good_[step.target][far] || (followed && !failed[step.target][far]));
                 });
               });
             });
    };
    return std::ranges::all_of(layer.stars[layer.cellOf[label]],
                               [&](const Star& star) { return std::ranges::any_of(star.rays, leads); });
  }

  bool hasSureStep(ElementId label, State state) const {
    const Role hub = neighbours_.roles_.hubRole();
    for (const auto& [role, target] : automaton_.states[state].transitions) {
      // The top property is u ∘ u⁻, which is universal if u is.
      if (hub.valid() && (role == hub || role == inverse(hub)) && std::ranges::count(good_[target], true) > 0)
        return true;
      const bool isTest = neighbours_.roles_.box().condition(role).valid();
      if (good_[target][label] && (isTest ? passes_(role, label) : neighbours_.hasLoop(role, label)))
        return true;
    }
    return std::ranges::any_of(neighbours_.layers_,
                               [&](const Layer& layer) { return leadsOn(layer, label, state, {}, good_); });
  }

  bool followWitness(const Layer& layer, WitnessId witness) {
    Positions failed(good_.size(), IdVector<ElementId, bool>(labels_));
    const auto fails = [&](ElementId label, State state) {
      return !good_[state][label] && !leadsOn(layer, label, state, witness, failed);
    };
    for (bool grown = true; grown;) grown = addWhere(failed, fails);
    return addWhere(good_, [&](ElementId label, State state) { return !failed[state][label]; });
  }

  const StarNeighbours& neighbours_;
  const Automaton& automaton_;
  const Passes& passes_;
  std::size_t labels_;
  Positions good_;
};

IdVector<ElementId, bool> StarNeighbours::withPath(const Automaton& automaton, const Test& isGoal,
                                                   const Passes& passes) const {
  return PathSearch(*this, automaton, passes).run(isGoal);
}

}  // namespace starframe
