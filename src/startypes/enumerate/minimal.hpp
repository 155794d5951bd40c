// The valid star-types that have no needless ray or concept, found without a list of all labels.
#pragma once

#include "startypes/enumerate/enumerate.hpp"
#include "startypes/enumerate/label_formula.hpp"

namespace starframe {

// One star-type is below another if its core has no other atoms, and each of its rays has a ray of the other
// to itself with all its roles and atoms.
struct MinimalStarType {
  struct Ray {
    std::vector<Role> roles;
    Atoms label;
    auto operator<=>(const Ray&) const = default;
  };

  Atoms core;
  std::vector<Ray> rays;  // sorted
  auto operator<=>(const MinimalStarType&) const = default;
};
using MinimalVisitor = std::function<bool(const MinimalStarType&)>;

// Calls `visit` with each minimal one of those whose core has closure.core(), until it returns false.
void listMinimalStarTypes(const Closure& closure, std::optional<std::uint64_t> rays, const Budget& budget,
                          const MinimalVisitor& visit);
// The same among those that survive elimination.
void listMinimalSurvivors(const ClosureSet& closure, const EnumerationOptions& options, const Budget& budget,
                          const MinimalVisitor& visit);

}  // namespace starframe
