// The valid star-types of one core label.
#pragma once

#include <gmpxx.h>

#include <functional>
#include <map>
#include <optional>

#include "startypes/enumerate/closure_set.hpp"

namespace starframe {

// The rays that the core's universal restrictions admit (conditions 9 and 10) fall into classes by the
// counting restrictions that they bear on (conditions 5, 12 and 13). Validity then depends only on how many
// rays come from each class.
class RayClasses {
 public:
  // Equal rays stand next to each other.
  using Visit = std::function<bool(LabelId core, std::span<const ListedRay> rays)>;
  using Admits = std::function<bool(LabelId core, ListedRay ray)>;

  // `admits` may be empty. Without `keepRays`, it can only count.
  RayClasses(const ClosureSet& closure, LabelId core, std::optional<std::uint64_t> rays, const Admits& admits,
             bool keepRays, const Budget& budget);

  mpz_class count() const { return total(tabulate(none(), false).back()); }
  // Until `visit` returns false, and then false.
  bool list(const Visit& visit) const;
  // Each is as likely as any other. Precondition: there is one.
  std::vector<ListedRay> draw(gmp_randclass& random) const;
  // Those that some valid star-type has.
  std::vector<ListedRay> usableRays() const;
  // Whether the star-type without rays is valid.
  bool needsNoRay() const { return canFinish(none(), classes_.size()); }

 private:
  // The rays that bear on each bound, up to the number where more make no difference; then all rays.
  using Tally = std::vector<std::uint64_t>;
  using Ways = std::map<Tally, mpz_class>;
  struct Class {
    std::uint64_t bearsOn = 0;
    std::uint64_t size = 0;
    std::vector<ListedRay> rays;
  };

  Tally none() const { return Tally(bounds_.size() + 1); }
  bool isAtMost(std::size_t bound) const { return concepts_.kind(bounds_[bound]) == ConceptKind::AtMost; }
  void readCore();
  void classify(EdgeLabelId edge, const Admits& admits, bool keepRays,
                std::map<std::uint64_t, Class>& classes) const;
  bool take(Tally& tally, std::size_t from) const;
  bool canFinish(const Tally& tally, std::size_t from) const;
  template <class Reach>
  void forEachStep(const Ways& ways, std::size_t from, Reach reach) const;
  std::vector<Ways> tabulate(const Tally& start, bool keepAll) const;
  mpz_class total(const Ways& ways) const;
  bool list(const Tally& tally, std::size_t from, std::size_t first, std::vector<ListedRay>& rays,
            const Visit& visit) const;

  const ClosureSet& closure_;
  const Concepts& concepts_;
  LabelId core_;
  const Budget& budget_;
  std::vector<Closure::Push> pushes_;
  std::vector<Concept> bounds_;
  std::uint64_t mostRays_ = 1;
  std::vector<Class> classes_;
  std::vector<std::uint64_t> reachable_;  // what the classes from each one on bear on
};

}  // namespace starframe
