// Core labels are independent jobs.
#include "startypes/enumerate/enumerate.hpp"

#include "startypes/enumerate/elimination.hpp"
#include "startypes/enumerate/ray_classes.hpp"
#include "startypes/tuning.hpp"
#include "support/worker_group.hpp"

namespace starframe {
namespace {

class Cores {
 public:
  Cores(const ClosureSet& closure, const EnumerationOptions& options, const Budget& budget)
      : closure_(closure), options_(options), budget_(budget) {
    if (options.surviving) {
      survivors_.emplace(closure, options.rays, options.threads, budget);
      admits_ = [this](LabelId core, ListedRay ray) { return survivors_->has(core, ray); };
    }
    for (const LabelId label : IdRange<LabelId>(closure.labels())) {
      if (closure.has(label, closure.core()) && (!survivors_ || survivors_->has(label)))
        labels_.push_back(label);
    }
  }

  LabelId operator[](std::size_t position) const { return labels_[position]; }
  RayClasses classesOf(LabelId core, bool keepRays) const {
    return {closure_, core, options_.rays, admits_, keepRays, budget_};
  }

  // Prepares core labels in parallel, a batch at a time, and consumes the results in order until that returns
  // false.
  template <class Prepare, class Consume>
  void forEach(std::size_t batchPerThread, Prepare prepare, Consume consume) const {
    const std::size_t batch = batchPerThread * std::max(1U, options_.threads);
    for (std::size_t first = 0; first < labels_.size(); first += batch) {
      std::vector<std::optional<decltype(prepare(LabelId()))>> results(
          std::min(batch, labels_.size() - first));
      parallelFor(results.size(), options_.threads,
                  [&](std::size_t i) { results[i].emplace(prepare(labels_[first + i])); });
      for (const auto& result : results) {
        const bool wantsMore = consume(*result);
        if (!wantsMore) return;
      }
      if (options_.progress) options_.progress(first + results.size(), labels_.size());
    }
  }

  // How many star-types the cores before each have, and then how many all have.
  std::vector<mpz_class> runningCounts() const {
    std::vector<mpz_class> counts(1);
    forEach(
        tuning::enumerate::kCountedAtOnce, [&](LabelId core) { return classesOf(core, false).count(); },
        [&](const mpz_class& count) {
          counts.push_back(counts.back() + count);
          return true;
        });
    return counts;
  }

 private:
  const ClosureSet& closure_;
  const EnumerationOptions& options_;
  const Budget& budget_;
  std::optional<Survivors> survivors_;
  RayClasses::Admits admits_;
  std::vector<LabelId> labels_;
};

}  // namespace

std::string countStarTypes(const ClosureSet& closure, const EnumerationOptions& options,
                           const Budget& budget) {
  return Cores(closure, options, budget).runningCounts().back().get_str();
}

void listStarTypes(const ClosureSet& closure, const EnumerationOptions& options, const Budget& budget,
                   const StarTypeVisitor& visit) {
  const Cores cores(closure, options, budget);
  cores.forEach(
      tuning::enumerate::kListedAtOnce, [&](LabelId core) { return cores.classesOf(core, true); },
      [&](const RayClasses& classes) { return classes.list(visit); });
}

void sampleStarTypes(const ClosureSet& closure, const EnumerationOptions& options, std::uint64_t seed,
                     const Budget& budget, const StarTypeVisitor& visit) {
  const Cores cores(closure, options, budget);
  const std::vector<mpz_class> counts = cores.runningCounts();
  gmp_randclass random(gmp_randinit_mt);
  random.seed(seed);
  for (bool wanted = counts.back() > 0; wanted;) {
    const mpz_class rank = random.get_z_range(counts.back());
    const LabelId core = cores[static_cast<std::size_t>(std::upper_bound(counts.begin(), counts.end(), rank) -
                                                        counts.begin()) -
                               1];
    wanted = visit(core, cores.classesOf(core, true).draw(random));
  }
}

}  // namespace starframe
