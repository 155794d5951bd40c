// Where the eventualities of a branch of the ground tableau lead.
#include "proof/ground_tableau.hpp"

namespace starframe::proof {

// An edge to a place that is closer to the goal, and by preference to the goal. Invalid if there is none yet.
Assumable GroundTableau::witnessEdge(Place place) {
  Assumable found;
  work(place.first->edges.size());
  for (const Assumable edge : place.first->edges) {
    const Ref path = pathOf(edge);
    if (!language_.is(path, Shape::Closer) || language_.part(path, 0) != place.second) continue;
    if (!roles_.isEventuality(language_.part(path, 1))) return edge;
    if (!found.valid() || representative(node(targetOf(found))).cutOff) found = edge;
  }
  return found;
}

// Visits each cycle of witness edges, and each place at which they break off or leave a blocked node.
void GroundTableau::followWitnesses(const std::function<void(std::span<const Place>, bool)>& visit) {
  std::unordered_set<std::uint64_t> seen;
  for (Node* start : live_) {
    if (start->cutOff) continue;
    for (const Assumable each : start->label) {
      std::vector<Place> walk;
      for (Place at{start, fact(each).set}; roles_.isEventuality(at.second);) {
        if (!seen.insert(pairKey(at.first->term.index(), at.second.index())).second) {
          const auto again = std::ranges::find(walk, at);
          if (again != walk.end()) visit({again, walk.end()}, true);
          break;
        }
        walk.push_back(at);
        const Assumable edge = witnessEdge(at);
        if (!edge.valid() || (at.first->blocked && &representative(node(targetOf(edge))) != at.first)) {
          visit({&at, 1}, false);
          break;
        }
        at = {&representative(node(targetOf(edge))), language_.part(pathOf(edge), 1)};
      }
    }
  }
}

bool GroundTableau::denyCycles() {
  Steps steps;
  followWitnesses([&](std::span<const Place> places, bool isCycle) {
    if (!isCycle || cyclesLeft_ == 0) return;
    --cyclesLeft_;
    std::vector<Fact> round;
    for (const Place& place : places) {
      round.push_back({place.first->term, place.second});
      // The edge may end in a node that is merged into the next one.
      const Assumable edge = witnessEdge(place);
      for (Node* end = &node(targetOf(edge)); !end->merged.empty();) {
        const Ref next = fact(end->merged.front()).set;
        steps.push_back(derivation_.someIntro(place.first->term, pathOf(edge), end->term, next));
        end = &node(language_.part(next, 0));
      }
    }
    steps.push_back(derivation_.cycle(round));
  });
  for (const Step step : steps) addClause(step);
  return !steps.empty();
}

Refs GroundTableau::cubeOf(const Node& at) const {
  Refs cube;
  for (const Assumable each : at.label) {
    const Ref set = fact(each).set;
    if (isLasting(set) && language_[set].shape != Shape::And) cube.push_back(set);
  }
  std::ranges::sort(cube);
  return cube;
}

std::vector<Obligation> GroundTableau::postponed() {
  std::vector<Obligation> found;
  followWitnesses([&](std::span<const Place> places, bool) {
    const auto [at, eventuality] = places.front();
    work(4 * at->label.size());
    if (isLasting(eventuality)) found.push_back({eventuality, cubeOf(*at)});
  });
  return found;
}

std::optional<Obligation> GroundTableau::successor(Ref eventuality) {
  const Assumable edge = witnessEdge({&representative(node(Language::kVariable)), eventuality});
  if (!edge.valid() || !roles_.isEventuality(language_.part(pathOf(edge), 1))) return {};
  return Obligation{language_.part(pathOf(edge), 1), cubeOf(representative(node(targetOf(edge))))};
}

std::vector<Fact> GroundTableau::context() {
  std::vector<Fact> chosen;
  for (const Node& at : nodes_) {
    if (!isLasting(at.term) || !language_[at.term].ofObjects) continue;
    work(at.label.size());
    for (const Assumable each : at.label) {
      if (!isCertain(each) && isLasting(fact(each).set)) chosen.push_back(fact(each));
    }
  }
  return chosen;
}

}  // namespace starframe::proof
