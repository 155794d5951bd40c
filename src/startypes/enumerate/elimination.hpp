// The star-types that survive elimination.
#pragma once

#include <optional>

#include "startypes/enumerate/closure_set.hpp"

namespace starframe {

// A star-type survives if a surviving one fits at the other end of each of its rays, and each of its
// eventualities has a witness path through such rays. The star of every element of every model does.
class Survivors {
 public:
  // `rays` is as in EnumerationOptions. Throws InputError if there are too many labels.
  Survivors(const ClosureSet& closure, std::optional<std::uint64_t> rays, unsigned threads,
            const Budget& budget);

  // A valid star-type survives if its core and all its rays do.
  bool has(LabelId core) const { return !rays_[core].empty(); }
  bool has(LabelId core, ListedRay ray) const {
    return isUsed(core, ray) && isUsed(ray.label, {reversed_[ray.roles], core});
  }

 private:
  std::size_t position(ListedRay ray) const {
    return ray.roles.index() * closure_.labels() + ray.label.index();
  }
  bool isUsed(LabelId core, ListedRay ray) const { return has(core) && rays_[core][position(ray)]; }
  void dropUnfulfilled(Concept eventuality, const Budget& budget);

  const ClosureSet& closure_;
  IdVector<EdgeLabelId, EdgeLabelId> reversed_;
  // Those that some star-type of the core has; empty if it has none.
  IdVector<LabelId, std::vector<bool>> rays_;
};

}  // namespace starframe
