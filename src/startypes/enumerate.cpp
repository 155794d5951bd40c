// Core labels are independent jobs. For each, the rays that its universal restrictions admit (conditions 9
// and 10) fall into classes by the counting restrictions that they bear on (conditions 5, 12 and 13).
// Validity then depends only on how many rays come from each class.
#include "startypes/enumerate.hpp"

#include <gmpxx.h>

#include <map>

#include "support/errors.hpp"
#include "support/worker_group.hpp"

namespace starframe {
namespace {

class RayClasses {
 public:
  using Visit = std::function<bool(LabelId, std::span<const ListedRay>)>;

  RayClasses(const KnowledgeBase& kb, const ClosureSet& closure, LabelId core,
             std::optional<std::uint64_t> rays, bool keepRays, const Budget& budget)
      : roles_(kb.roles), closure_(closure), concepts_(closure.concepts()), core_(core), budget_(budget) {
    readCore();
    if (rays) mostRays_ = *rays;
    std::map<std::uint64_t, Class> classes;
    for (const EdgeLabelId edge : closure.edgeLabels().ids()) classify(edge, keepRays, classes);
    for (auto& entry : classes) classes_.push_back(std::move(entry.second));
    reachable_.resize(classes_.size() + 1);
    for (std::size_t i = classes_.size(); i-- > 0;) reachable_[i] = reachable_[i + 1] | classes_[i].bearsOn;
  }

  // k rays come from a class of n in C(n+k-1, k) ways.
  mpz_class count() const {
    std::map<Tally, mpz_class> ways{{Tally(bounds_.size() + 1), 1}};
    for (std::size_t i = 0; i < classes_.size(); ++i) {
      std::map<Tally, mpz_class> next;
      for (const auto& [before, number] : ways) {
        Tally tally = before;
        mpz_class product = number;
        for (std::uint64_t taken = 1;; ++taken) {
          budget_.check();
          if (canFinish(tally, i + 1)) next[tally] += product;
          if (!take(tally, i)) break;
          product = product * (classes_[i].size + taken - 1) / taken;
        }
      }
      ways = std::move(next);
    }
    mpz_class total;
    for (const auto& [tally, number] : ways) total += canFinish(tally, classes_.size()) ? number : 0;
    return total;
  }

  bool list(const Visit& visit) const {
    std::vector<ListedRay> rays;
    return list(Tally(bounds_.size() + 1), 0, 0, rays, visit);
  }

 private:
  // The rays that bear on each bound, up to the number where more make no difference; then all rays.
  using Tally = std::vector<std::uint64_t>;
  struct Class {
    std::uint64_t bearsOn = 0;
    std::uint64_t size = 0;
    std::vector<ListedRay> rays;
  };

  bool isAtMost(std::size_t bound) const { return concepts_.kind(bounds_[bound]) == ConceptKind::AtMost; }

  // A ray never carries a closure, so condition 5 leaves ∃Q⁺.C to condition 11.
  void readCore() {
    for (const Concept member : closure_.members()) {
      const Concept c = closure_.has(core_, member) ? member : negate(member);
      const ConceptKind kind = concepts_.kind(c);
      if (kind == ConceptKind::All) universals_.push_back(c);
      if (kind != ConceptKind::AtLeast && kind != ConceptKind::AtMost &&
          (kind != ConceptKind::Some || roles_.isClosure(concepts_.role(c))))
        continue;
      bounds_.push_back(c);
      if (kind != ConceptKind::AtMost) mostRays_ += concepts_.count(c);
    }
    if (bounds_.size() > 64)
      throw InputError("too large to enumerate star-types: more than 64 counting restrictions in a label");
  }

  void classify(EdgeLabelId edge, bool keepRays, std::map<std::uint64_t, Class>& classes) const {
    budget_.check();
    const auto carries = [&](Role role) {
      return std::ranges::any_of(closure_.edgeLabels()[edge],
                                 [&](Role own) { return roles_.isSubRole(own, role); });
    };
    std::vector<Concept> required;
    for (const Concept universal : universals_) {
      if (carries(concepts_.role(universal))) required.push_back(concepts_.filler(universal));
      for (const Concept pushed : closure_.pushedFor(universal)) {
        if (carries(concepts_.role(pushed))) required.push_back(pushed);
      }
    }
    std::vector<std::size_t> carried;
    for (std::size_t bound = 0; bound < bounds_.size(); ++bound) {
      if (carries(concepts_.role(bounds_[bound]))) carried.push_back(bound);
    }
    const ClosureSet::Filter filter(closure_, required);
    for (const LabelId label : IdRange<LabelId>(closure_.labels())) {
      if (!filter.accepts(label)) continue;
      std::uint64_t bearsOn = 0;
      for (const std::size_t bound : carried)
        bearsOn |= std::uint64_t{closure_.has(label, concepts_.filler(bounds_[bound]))} << bound;
      Class& found = classes[bearsOn];
      found.bearsOn = bearsOn;
      ++found.size;
      if (keepRays) found.rays.push_back({edge, label});
    }
  }

  // Adds a ray of the class. False if that is one too many.
  bool take(Tally& tally, std::size_t from) const {
    for (std::size_t bound = 0; bound < bounds_.size(); ++bound) {
      if (((classes_[from].bearsOn >> bound) & 1U) == 0) continue;
      if (tally[bound] < concepts_.count(bounds_[bound])) {
        ++tally[bound];
      } else if (isAtMost(bound)) {
        return false;
      }
    }
    return tally.back()++ < mostRays_;
  }

  // False if rays of the classes from this one on surely cannot meet the demands. Exact when there are none.
  bool canFinish(const Tally& tally, std::size_t from) const {
    for (std::size_t bound = 0; bound < bounds_.size(); ++bound) {
      const std::uint64_t missing = isAtMost(bound) ? 0 : concepts_.count(bounds_[bound]) - tally[bound];
      if (missing > mostRays_ - tally.back() || (missing > 0 && ((reachable_[from] >> bound) & 1U) == 0))
        return false;
    }
    return true;
  }

  // Extends `rays` in all ways by rays from position `first` of class `from` onwards.
  bool list(const Tally& tally, std::size_t from, std::size_t first, std::vector<ListedRay>& rays,
            const Visit& visit) const {
    constexpr std::size_t kMostListed = 2000;  // the depth of this recursion
    budget_.check();
    if (rays.size() > kMostListed) throw InputError("too large to list star-types: more than 2000 rays");
    if (canFinish(tally, classes_.size()) && !visit(core_, rays)) return false;
    for (; from < classes_.size(); ++from, first = 0) {
      Tally next = tally;
      if (!take(next, from) || !canFinish(next, from)) continue;
      for (std::size_t position = first; position < classes_[from].rays.size(); ++position) {
        rays.push_back(classes_[from].rays[position]);
        if (!list(next, from, position, rays, visit)) return false;
        rays.pop_back();
      }
    }
    return true;
  }

  const RoleBox& roles_;
  const ClosureSet& closure_;
  const Concepts& concepts_;
  LabelId core_;
  const Budget& budget_;
  std::vector<Concept> universals_;
  std::vector<Concept> bounds_;
  std::uint64_t mostRays_ = 1;
  std::vector<Class> classes_;
  std::vector<std::uint64_t> reachable_;  // what the classes from each one on bear on
};

// Prepares core labels in parallel, a batch at a time, and consumes the results in order until that returns
// false.
template <class Prepare, class Consume>
void forEachCore(const ClosureSet& closure, const EnumerationOptions& options, std::size_t batchPerThread,
                 Prepare prepare, Consume consume) {
  const std::size_t batch = batchPerThread * std::max(1U, options.threads);
  for (std::size_t first = 0; first < closure.labels(); first += batch) {
    std::vector<std::optional<decltype(prepare(LabelId()))>> results(
        std::min(batch, closure.labels() - first));
    parallelFor(results.size(), options.threads,
                [&](std::size_t i) { results[i].emplace(prepare(LabelId(first + i))); });
    for (const auto& result : results) {
      if (!consume(*result)) return;
    }
    if (options.progress) options.progress(first + results.size(), closure.labels());
  }
}

}  // namespace

std::string countStarTypes(const KnowledgeBase& kb, const ClosureSet& closure,
                           const EnumerationOptions& options, const Budget& budget) {
  mpz_class total;
  forEachCore(
      closure, options, 256,
      [&](LabelId core) { return RayClasses(kb, closure, core, options.rays, false, budget).count(); },
      [&](const mpz_class& count) {
        total += count;
        return true;
      });
  return total.get_str();
}

void listStarTypes(const KnowledgeBase& kb, const ClosureSet& closure, const EnumerationOptions& options,
                   const Budget& budget,
                   const std::function<bool(LabelId, std::span<const ListedRay>)>& visit) {
  forEachCore(
      closure, options, 2,
      [&](LabelId core) { return RayClasses(kb, closure, core, options.rays, true, budget); },
      [&](const RayClasses& classes) { return classes.list(visit); });
}

}  // namespace starframe
