#include "model/surroundings.hpp"

#include "model/multiplicity.hpp"

namespace starframe {

Surroundings::Surroundings(const Frame& frame, const RoleTable& roles)
    : frame_(frame), roles_(roles), fixed_(frame.elements.size()), places_(frame.elements.size()) {
  using Way = Neighbours::Way;
  const auto delta = multiplicities(frame);
  literal_ = std::ranges::all_of(delta, [](std::uint64_t copies) { return copies == 1; });
  IdVector<SegmentId, std::size_t> placeCount(frame.segments);
  placeCount[Frame::kCore] = 1;
  for (const Cycle& cycle : frame.cycles) {
    placeOf_.add(placeCount[cycle.child]);
    ++placeCount[cycle.child];
  }
  for (const ElementId element : frame.elements.ids()) {
    identity_.push_back(element);
    places_[element].resize(placeCount[frame.elements[element].segment]);
  }

  // An edge from the core to all copies of an element may coincide with a link of a cycle under the core.
  struct Jump {
    Edge edge;
    std::vector<CycleId> coinciding;
  };
  std::map<std::pair<ElementId, ElementId>, Jump> jumps;
  for (Edge& edge : frameEdges()) {
    if (frame.elements[edge.from].segment != frame.elements[edge.to].segment) {
      const std::pair ends(edge.from, edge.to);
      jumps.emplace(ends, Jump{std::move(edge), {}});
    } else if (edge.from == edge.to) {
      for (std::size_t i = 0, count = edge.roles.size(); i < count; ++i)
        edge.roles.push_back(inverse(edge.roles[i]));
      fixed_[edge.from].push_back(towards(edge, false, Way::Loop, 1));
    } else {
      fixed_[edge.from].push_back(towards(edge, false, Way::Inside, 1));
      fixed_[edge.to].push_back(towards(edge, true, Way::Inside, 1));
    }
  }
  for (const CycleId id : placeOf_.ids()) {
    const Cycle& cycle = frame.cycles[id.index()];
    std::vector<Edge> edges = edgesOf(cycle.links);
    merge(edges);
    for (Edge& edge : edges) {
      if (const auto jump = jumps.find({edge.from, edge.to}); jump != jumps.end()) {
        edge.roles.insert(edge.roles.end(), jump->second.edge.roles.begin(), jump->second.edge.roles.end());
        jump->second.coinciding.push_back(id);
      }
      fixed_[edge.from].push_back(towards(edge, false, Way::Down, cycle.copies, id));
      places_[edge.to][placeOf_[id]].push_back(towards(edge, true, Way::Up, 1, id));
    }
  }
  for (const auto& [ends, jump] : jumps) {
    std::uint64_t others = delta[frame.elements[ends.second].segment];
    std::vector<bool> coincides(places_[ends.second].size());
    for (const CycleId id : jump.coinciding) {
      if (others < kHugeCount) others -= frame.cycles[id.index()].copies;
      coincides[placeOf_[id]] = true;
    }
    if (others > 0) fixed_[ends.first].push_back(towards(jump.edge, false, Way::FromCore, others));
    const Neighbours back = towards(jump.edge, true, Way::ToCore, 1);
    if (jump.coinciding.empty()) fixed_[ends.second].push_back(back);
    for (std::size_t place = 0; place < coincides.size() && !jump.coinciding.empty(); ++place) {
      if (!coincides[place]) places_[ends.second][place].push_back(back);
    }
  }
  addCrossLinks();
  addTotalLinks();
  for (auto& neighbours : fixed_) std::ranges::sort(neighbours, {}, &Neighbours::element);
}

// A closure or a closed property holds along paths only, so an edge that lists one says nothing by that.
std::vector<Role> Surroundings::rolesOf(const std::vector<Term>& forward,
                                        const std::vector<Term>& backward) const {
  std::vector<Role> result;
  for (const bool reversed : {false, true}) {
    for (const Term property : reversed ? backward : forward) {
      const Role role = roles_.role(property);
      if (role.valid() && !roles_.box().isDefined(role)) result.push_back(reversed ? inverse(role) : role);
    }
  }
  return result;
}

std::vector<Surroundings::Edge> Surroundings::edgesOf(const std::vector<Link>& links) const {
  std::vector<Edge> edges;
  edges.reserve(links.size());
  for (const Link& link : links) edges.push_back({link.from, link.to, rolesOf(link.forward, link.backward)});
  return edges;
}

void Surroundings::merge(std::vector<Edge>& edges) {
  std::ranges::sort(edges, {}, [](const Edge& edge) { return std::pair(edge.from, edge.to); });
  std::vector<Edge> merged;
  for (Edge& edge : edges) {
    if (merged.empty() || merged.back().from != edge.from || merged.back().to != edge.to) {
      merged.push_back(std::move(edge));
    } else {
      merged.back().roles.insert(merged.back().roles.end(), edge.roles.begin(), edge.roles.end());
    }
  }
  edges = std::move(merged);
}

// One edge for each pair of linked elements, leading away from the core. The top property is u ∘ u⁻, which
// is universal once every element has a u edge to the same one.
std::vector<Surroundings::Edge> Surroundings::frameEdges() const {
  std::vector<Edge> edges = edgesOf(frame_.links);
  const auto rank = [&](ElementId element) { return std::pair(frame_.elements[element].segment, element); };
  if (roles_.hubRole().valid()) {
    const ElementId hub = std::ranges::min(identity_, {}, rank);
    for (const ElementId element : identity_) edges.push_back({element, hub, {roles_.hubRole()}});
  }
  if (const Role identity = roles_.box().identity(); identity.valid()) {
    for (const ElementId element : identity_) edges.push_back({element, element, {identity}});
  }
  for (Edge& edge : edges) {
    if (rank(edge.from) <= rank(edge.to)) continue;
    std::swap(edge.from, edge.to);
    for (Role& role : edge.roles) role = inverse(role);
  }
  merge(edges);
  return edges;
}

RoleSetId Surroundings::intern(const std::vector<Role>& roles, bool reversed) {
  const auto [entry, added] = roleSetIds_.try_emplace({reversed, roles});
  if (added) {
    std::vector<Role> closed;
    for (const Role role : roles) {
      const auto supers = roles_.box().superRoles(reversed ? inverse(role) : role);
      closed.insert(closed.end(), supers.begin(), supers.end());
    }
    sortUnique(closed);
    entry->second = roleSets_.add(std::move(closed));
  }
  return entry->second;
}

Neighbours Surroundings::towards(const Edge& edge, bool reversed, Neighbours::Way way, std::uint64_t count,
                                 CycleId cycle) {
  return {{&identity_[(reversed ? edge.from : edge.to).index()], 1},
          intern(edge.roles, reversed),
          count,
          way,
          cycle};
}

void Surroundings::addTotalLinks() {
  for (const Edge& edge : edgesOf(frame_.totalLinks)) {
    fixed_[edge.from].push_back(towards(edge, false, Neighbours::Way::Total, 1));
    fixed_[edge.to].push_back(towards(edge, true, Neighbours::Way::Total, 1));
  }
}

void Surroundings::addCrossLinks() {
  for (const CrossLink& cross : frame_.crossLinks) {
    const std::vector<Role> roles = rolesOf(cross.forward, cross.backward);
    for (const bool reversed : {false, true}) {
      std::vector<ElementId>& partners = crossSides_.emplace_back();
      for (const CrossLink::End& end : reversed ? cross.sources : cross.targets)
        partners.push_back(end.element);
      for (const auto& [element, rays] : reversed ? cross.targets : cross.sources) {
        fixed_[element].push_back({partners, intern(roles, reversed), rays, Neighbours::Way::Cross, {}});
      }
    }
  }
}

}  // namespace starframe
