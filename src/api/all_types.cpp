// All classes of each individual: its most specific ones, and those above them.
#include <algorithm>
#include <cstdint>
#include <unordered_map>

#include "starframe/reasoner.hpp"

namespace starframe::api {

Realization Reasoner::allTypes(const Budget& budget) {
  Realization realization = realize(budget);
  if (realization.answer != Answer::Yes) return realization;
  const Hierarchy hierarchy = classify(budget);
  if (hierarchy.answer != Answer::Yes) return {static_cast<const Survey&>(hierarchy), {}};

  std::unordered_map<std::string_view, std::size_t> nodeOf;
  for (std::size_t node = 0; node < hierarchy.nodes.size(); ++node) {
    for (const Entity& member : hierarchy.nodes[node].classes) nodeOf.emplace(member.iri, node);
  }
  const Entity* thing = hierarchy.nodes[Hierarchy::kTop].classes.data();
  std::vector<const Realization::Entry*> reachedFor(hierarchy.nodes.size());
  for (Realization::Entry& entry : realization.individuals) {
    std::vector<std::size_t> pending;
    pending.reserve(entry.classes.size());
    for (const Entity& direct : entry.classes) pending.push_back(nodeOf.at(direct.iri));
    entry.classes.clear();
    while (!pending.empty()) {
      const std::size_t node = pending.back();
      pending.pop_back();
      if (reachedFor[node] == &entry) continue;
      reachedFor[node] = &entry;
      for (const Entity& member : hierarchy.nodes[node].classes) {
        if (&member != thing) entry.classes.push_back(member);
      }
      pending.insert(pending.end(), hierarchy.nodes[node].parents.begin(),
                     hierarchy.nodes[node].parents.end());
    }
    std::ranges::sort(entry.classes, {}, &Entity::iri);
  }
  return realization;
}

}  // namespace starframe::api
