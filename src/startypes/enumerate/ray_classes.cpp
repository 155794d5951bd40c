#include "startypes/enumerate/ray_classes.hpp"

#include <set>

#include "startypes/limits.hpp"
#include "support/errors.hpp"

namespace starframe {
namespace {

// A multiset of `count` out of `size`, by Floyd's choice of a subset of the places of stars and bars.
// Ascending.
std::vector<std::size_t> drawMultiset(std::size_t size, std::size_t count, gmp_randclass& random) {
  std::set<std::size_t> places;
  for (std::size_t last = size - 1; places.size() < count; ++last) {
    const std::size_t place = mpz_class(random.get_z_range(last + 1)).get_ui();
    places.insert(places.contains(place) ? last : place);
  }
  std::vector<std::size_t> members;
  members.reserve(count);
  for (const std::size_t place : places) members.push_back(place - members.size());
  return members;
}

}  // namespace

RayClasses::RayClasses(const ClosureSet& closure, LabelId core, std::optional<std::uint64_t> rays,
                       const Admits& admits, bool keepRays, const Budget& budget)
    : closure_(closure), concepts_(closure.concepts()), core_(core), budget_(budget) {
  readCore();
  if (rays) mostRays_ = *rays;
  std::map<std::uint64_t, Class> classes;
  for (const EdgeLabelId edge : closure.edgeLabels().ids()) classify(edge, admits, keepRays, classes);
  for (auto& entry : classes) classes_.push_back(std::move(entry.second));
  reachable_.resize(classes_.size() + 1);
  for (std::size_t i = classes_.size(); i-- > 0;) reachable_[i] = reachable_[i + 1] | classes_[i].bearsOn;
}

void RayClasses::readCore() {
  for (const Concept member : closure_.members()) {
    const Concept c = closure_.has(core_, member) ? member : negate(member);
    std::ranges::copy(closure_.pushesOf(c), std::back_inserter(pushes_));
    if (closure_.isDemand(c) || concepts_.kind(c) == ConceptKind::AtMost) bounds_.push_back(c);
    if (closure_.isDemand(c)) mostRays_ += concepts_.count(c);
  }
  if (bounds_.size() > 64)
    throw InputError("too large to enumerate star-types: more than 64 counting restrictions in a label");
}

void RayClasses::classify(EdgeLabelId edge, const Admits& admits, bool keepRays,
                          std::map<std::uint64_t, Class>& classes) const {
  budget_.check();
  std::vector<Concept> required;
  for (const auto& [role, filler] : pushes_) {
    if (closure_.carries(edge, role)) required.push_back(filler);
  }
  std::vector<std::size_t> carried;
  for (std::size_t bound = 0; bound < bounds_.size(); ++bound) {
    if (closure_.carries(edge, concepts_.role(bounds_[bound]))) carried.push_back(bound);
  }
  const ClosureSet::Filter filter(closure_, required);
  for (const LabelId label : IdRange<LabelId>(closure_.labels())) {
    if (!filter.accepts(label) || (admits && !admits(core_, {edge, label}))) continue;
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
bool RayClasses::take(Tally& tally, std::size_t from) const {
  for (std::size_t bound = 0; bound < bounds_.size(); ++bound) {
    if (((classes_[from].bearsOn >> bound) & 1U) == 0) continue;
    if (tally[bound] < concepts_.count(bounds_[bound])) {
      ++tally[bound];
    } else if (isAtMost(bound)) {
      return false;
    }
  }
  ++tally.back();
  return tally.back() <= mostRays_;
}

// False if rays of the classes from this one on surely cannot meet the demands. Exact when there are none.
bool RayClasses::canFinish(const Tally& tally, std::size_t from) const {
  for (std::size_t bound = 0; bound < bounds_.size(); ++bound) {
    const std::uint64_t missing = isAtMost(bound) ? 0 : concepts_.count(bounds_[bound]) - tally[bound];
    if (missing > mostRays_ - tally.back() || (missing > 0 && ((reachable_[from] >> bound) & 1U) == 0))
      return false;
  }
  return true;
}

// Calls reach(before, taken, after, ways) for each number of rays of the class. k come from n in C(n+k-1, k)
// ways.
template <class Reach>
void RayClasses::forEachStep(const Ways& ways, std::size_t from, Reach reach) const {
  for (const auto& [before, number] : ways) {
    Tally tally = before;
    mpz_class product = number;
    for (std::uint64_t taken = 0;;) {
      budget_.check();
      if (canFinish(tally, from + 1)) reach(before, taken, tally, product);
      const bool fits = take(tally, from);
      if (!fits) break;
      ++taken;
      product = product * (classes_[from].size + taken - 1) / taken;
    }
  }
}

// The ways to reach each tally with the rays of no class, of the first, of the first two and so on; or the
// last only.
std::vector<RayClasses::Ways> RayClasses::tabulate(const Tally& start, bool keepAll) const {
  std::vector<Ways> tables{{{start, 1}}};
  for (std::size_t i = 0; i < classes_.size(); ++i) {
    Ways next;
    forEachStep(
        tables.back(), i,
        [&](const Tally&, std::uint64_t, const Tally& after, const mpz_class& ways) { next[after] += ways; });
    if (!keepAll) tables.clear();
    tables.push_back(std::move(next));
  }
  return tables;
}

mpz_class RayClasses::total(const Ways& ways) const {
  mpz_class sum;
  for (const auto& [tally, number] : ways) {
    if (canFinish(tally, classes_.size())) sum += number;
  }
  return sum;
}

// Draws the last tally, and then each step back, by the number of ways through it.
std::vector<ListedRay> RayClasses::draw(gmp_randclass& random) const {
  const std::vector<Ways> tables = tabulate(none(), true);
  Tally target;
  mpz_class rank = random.get_z_range(total(tables.back()));
  for (const auto& [tally, number] : tables.back()) {
    if (rank < 0 || !canFinish(tally, classes_.size())) continue;
    target = tally;
    rank -= number;
  }
  std::vector<ListedRay> rays;
  for (std::size_t i = classes_.size(); i-- > 0;) {
    std::pair<Tally, std::uint64_t> step;
    rank = random.get_z_range(tables[i + 1].at(target));
    forEachStep(tables[i], i,
                [&](const Tally& before, std::uint64_t taken, const Tally& after, const mpz_class& ways) {
                  if (rank < 0 || after != target) return;
                  step = {before, taken};
                  rank -= ways;
                });
    for (const std::size_t member : drawMultiset(classes_[i].size, step.second, random))
      rays.push_back(classes_[i].rays[member]);
    target = step.first;
  }
  return rays;
}

std::vector<ListedRay> RayClasses::usableRays() const {
  std::vector<ListedRay> usable;
  for (std::size_t i = 0; i < classes_.size(); ++i) {
    Tally start = none();
    const bool fits = take(start, i);
    if (fits && total(tabulate(start, false).back()) > 0)
      usable.insert(usable.end(), classes_[i].rays.begin(), classes_[i].rays.end());
  }
  return usable;
}

bool RayClasses::list(const Visit& visit) const {
  std::vector<ListedRay> rays;
  return list(none(), 0, 0, rays, visit);
}

// Extends `rays` in all ways by rays from position `first` of class `from` onwards.
bool RayClasses::list(const Tally& tally, std::size_t from, std::size_t first, std::vector<ListedRay>& rays,
                      const Visit& visit) const {
  budget_.check();
  if (rays.size() > limits::ray_classes::kMostListedRays)
    throw InputError("too large to list star-types: more than " +
                     std::to_string(limits::ray_classes::kMostListedRays) + " rays");
  bool wanted = true;
  if (canFinish(tally, classes_.size())) wanted = visit(core_, rays);
  for (; wanted && from < classes_.size(); ++from, first = 0) {
    Tally next = tally;
    const bool fits = take(next, from);
    if (!fits || !canFinish(next, from)) continue;
    for (std::size_t position = first; wanted && position < classes_[from].rays.size(); ++position) {
      rays.push_back(classes_[from].rays[position]);
      wanted = list(next, from, position, rays, visit);
      rays.pop_back();
    }
  }
  return wanted;
}

}  // namespace starframe
