#include "model/union_links.hpp"

#include <map>
#include <set>

#include "model/limits.hpp"
#include "syntax/role_unions.hpp"

namespace starframe {
namespace {

// A forest with all its elements in the core, unless they are too many. Fills in what each is a copy of.
std::optional<Frame> spreadOut(const Frame& frame, IdVector<ElementId, ElementId>& originals) {
  if (!frame.crossLinks.empty() || frame.segments + static_cast<std::size_t>(std::ranges::count(
                                                        frame.elements, Frame::kCore, &Element::segment)) !=
                                       frame.elements.size() + 1)
    return {};
  std::multimap<ElementId, Link> links;  // from the element that is copied, if one is
  std::multimap<ElementId, const Cycle*> cycles;
  for (Link link : frame.links) {
    if (frame.elements[link.from].segment == Frame::kCore && frame.elements[link.to].segment != Frame::kCore)
      link = {link.to, link.from, link.backward, link.forward};
    links.emplace(link.from, link);
  }
  for (const Cycle& cycle : frame.cycles) {
    if (cycle.links.size() != 1) return {};
    cycles.emplace(cycle.links[0].from, &cycle);
  }
  // The core comes first in the frame, so its elements keep their handles.
  for (const ElementId id : frame.elements.ids()) {
    if (frame.elements[id].segment == Frame::kCore) originals.add(id);
  }
  const std::size_t limit = originals.size() + limits::union_links::kMaxCopies;
  Frame spread;
  while (spread.elements.size() < originals.size()) {
    const ElementId original = originals[ElementId(spread.elements.size())];
    const ElementId copy = spread.elements.add(frame.elements[original]);
    spread.elements[copy].segment = Frame::kCore;
    for (auto [at, end] = links.equal_range(original); at != end; ++at) {
      const Link& link = at->second;
      spread.links.push_back({copy, link.to == original ? copy : link.to, link.forward, link.backward});
    }
    for (auto [at, end] = cycles.equal_range(original); at != end; ++at) {
      const Link& link = at->second->links[0];
      if (at->second->copies > limit - originals.size()) return {};
      for (std::uint64_t i = 0; i < at->second->copies; ++i)
        spread.links.push_back({copy, originals.add(link.to), link.forward, link.backward});
    }
  }
  return spread;
}

// The paths between the elements of a frame, whichever copies they join.
class PossiblePaths {
 public:
  PossiblePaths(const Frame& frame, const RoleBox& roles, const Budget& budget)
      : roles_(roles), budget_(budget), edges_(frame.elements.size()) {
    for (const Role role : roles.roles()) roleOf_.try_emplace(roles.property(role), role);
    for (const Link& link : frame.links) add(link);
    for (const Cycle& cycle : frame.cycles) {
      for (const Link& link : cycle.links) add(link);
    }
    for (const CrossLink& cross : frame.crossLinks) {
      for (const CrossLink::End& source : cross.sources) {
        for (const CrossLink::End& target : cross.targets)
          add({source.element, target.element, cross.forward, cross.backward});
      }
    }
    // The made-up roles that other roles lie above: the identity, and that to the hub of the top property.
    for (const Role role : roles.roles()) {
      if (isInverse(role) || roles.property(role).valid()) continue;
      const bool toHub = std::ranges::any_of(roles.inclusions(), [&](const RoleInclusion& inclusion) {
        return !roles.isDefined(role) && inclusion.chain[0] == role;
      });
      if (!toHub && role != roles.identity()) continue;
      for (const ElementId element : edges_.ids()) add(element, role, toHub ? ElementId(0) : element);
    }
  }

  std::set<ElementId> successors(const std::set<ElementId>& sources, Role role) const {
    const Automaton& automaton = roles_.automaton(role);
    std::set<ElementId> ends;
    std::set<std::pair<ElementId, State>> seen;
    std::vector<std::pair<ElementId, State>> pending;
    pending.reserve(sources.size());
    for (const ElementId source : sources) pending.emplace_back(source, Automaton::kInitial);
    while (!pending.empty()) {
      budget_.check();
      const auto [element, state] = pending.back();
      pending.pop_back();
      if (seen.contains({element, state})) continue;
      seen.emplace(element, state);
      if (automaton.states[state].accepting) ends.insert(element);
      for (const auto& [own, neighbour] : edges_[element]) {
        for (const auto& [needed, target] : automaton.states[state].transitions) {
          if (roles_.isSubRole(own, needed)) pending.emplace_back(neighbour, target);
        }
      }
    }
    return ends;
  }

 private:
  void add(ElementId from, Role role, ElementId to) {
    edges_[from].emplace_back(role, to);
    edges_[to].emplace_back(inverse(role), from);
  }
  void add(const Link& link) {
    for (const Term property : link.forward) add(link.from, roleOf_.at(property), link.to);
    for (const Term property : link.backward) add(link.to, roleOf_.at(property), link.from);
  }

  const RoleBox& roles_;
  const Budget& budget_;
  std::map<Term, Role> roleOf_;
  IdVector<ElementId, std::vector<std::pair<Role, ElementId>>> edges_;
};

// For each pair that a chain may join, the first role of its union that meets no obstacle.
std::vector<Link> unionLinks(const Frame& frame, const KnowledgeBase& kb,
                             const std::function<bool(ElementId, Concept)>& isIn, const Budget& budget) {
  const PossiblePaths paths(frame, kb.roles, budget);
  std::vector<Link> links;
  for (const auto& [chain, choices] : kb.unionInclusions) {
    std::map<Role, std::vector<Obstacle>> obstacles;
    for (const Role choice : choices) obstacles[choice] = obstaclesTo(choice, kb.concepts);
    for (const ElementId start : frame.elements.ids()) {
      std::set<ElementId> ends{start};
      for (const Role role : chain) ends = paths.successors(ends, role);
      for (const ElementId end : ends) {
        const auto met = [&](Obstacle obstacle) {
          return isIn(start, obstacle.source) && isIn(end, obstacle.target);
        };
        const auto free = std::ranges::find_if(
            obstacles, [&](const auto& entry) { return std::ranges::none_of(entry.second, met); });
        if (free == obstacles.end()) continue;  // the checker will say so
        Link& link = links.emplace_back(Link{start, end});
        (isInverse(free->first) ? link.backward : link.forward).push_back(kb.roles.property(free->first));
      }
    }
  }
  return links;
}

}  // namespace

Frame withUnionLinks(Frame frame, const KnowledgeBase& kb,
                     const std::function<bool(ElementId, Concept)>& isIn, const Budget& budget) {
  if (kb.unionInclusions.empty()) return frame;
  IdVector<ElementId, ElementId> originals;
  std::optional<Frame> spread = spreadOut(frame, originals);
  if (!spread) {
    frame.totalLinks = unionLinks(frame, kb, isIn, budget);
    return frame;
  }
  const auto copyIsIn = [&](ElementId copy, Concept c) { return isIn(originals[copy], c); };
  std::ranges::move(unionLinks(*spread, kb, copyIsIn, budget), std::back_inserter(spread->links));
  return *std::move(spread);
}

}  // namespace starframe
