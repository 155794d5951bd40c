// Rays are eliminated, not star-types: whether a neighbour fits depends only on the ray that the two share.
#include "startypes/enumerate/elimination.hpp"

#include <cmath>

#include "startypes/enumerate/ray_classes.hpp"
#include "startypes/limits.hpp"
#include "support/errors.hpp"
#include "support/worker_group.hpp"

namespace starframe {

Survivors::Survivors(const ClosureSet& closure, std::optional<std::uint64_t> rays, unsigned threads,
                     const Budget& budget)
    : closure_(closure) {
  const std::size_t width = closure.labels() * closure.edgeLabels().size() + 1;
  if (static_cast<double>(closure.labels()) * static_cast<double>(width) >
      limits::elimination::kMostCoresAndRays)
    throw InputError(
        "too large to eliminate star-types: " + std::to_string(closure.labels()) + " labels make more than " +
        std::to_string(std::llround(limits::elimination::kMostCoresAndRays)) + " pairs of core and ray");
  for (std::vector<Role> roles : closure.edgeLabels()) {
    for (Role& role : roles) role = inverse(role);
    std::ranges::sort(roles);
    reversed_.add(EdgeLabelId(static_cast<std::size_t>(std::ranges::lower_bound(closure.edgeLabels(), roles) -
                                                       closure.edgeLabels().begin())));
  }
  rays_.assign(closure.labels(), std::vector<bool>(width, true));
  for (bool shrunk = true; shrunk;) {
    IdVector<LabelId, std::vector<bool>> other(closure.labels());
    parallelFor(closure.labels(), threads, [&](std::size_t index) {
      const LabelId core(index);
      if (!has(core)) return;
      const RayClasses classes(
          closure, core, rays, [&](LabelId own, ListedRay ray) { return has(own, ray); }, true, budget);
      const std::vector<ListedRay> usable = classes.usableRays();
      if (usable.empty() && !classes.needsNoRay()) return;
      other[core].resize(width);
      for (const ListedRay ray : usable) other[core][position(ray)] = true;
    });
    std::swap(rays_, other);
    for (const Concept member : closure.members()) {
      if (closure.concepts().kind(member) == ConceptKind::Some && !closure.isDemand(member))
        dropUnfulfilled(member, budget);
    }
    shrunk = !std::ranges::equal(rays_, other);
  }
}

// ∃Q⁺.C is fulfilled where a Q ray leads to C, or to a label where it is fulfilled.
void Survivors::dropUnfulfilled(Concept eventuality, const Budget& budget) {
  const Concepts& concepts = closure_.concepts();
  std::vector<EdgeLabelId> steps;
  for (const EdgeLabelId edge : closure_.edgeLabels().ids()) {
    if (closure_.carries(edge, concepts.role(eventuality))) steps.push_back(edge);
  }
  std::vector<LabelId> open;
  std::vector<LabelId> goals;
  for (const LabelId label : rays_.ids()) {
    if (has(label) && closure_.has(label, eventuality)) open.push_back(label);
    if (has(label) && closure_.has(label, concepts.filler(eventuality))) goals.push_back(label);
  }
  while (!goals.empty()) {
    budget.check();
    const LabelId goal = goals.back();
    goals.pop_back();
    const auto fulfilled = std::ranges::partition(open, [&](LabelId core) {
      return std::ranges::none_of(steps, [&](EdgeLabelId edge) { return has(core, {edge, goal}); });
    });
    goals.insert(goals.end(), fulfilled.begin(), fulfilled.end());
    open.erase(fulfilled.begin(), fulfilled.end());
  }
  for (const LabelId core : open) rays_[core].clear();
}

}  // namespace starframe
