#include "frame/census/census_method.hpp"

#include <bit>
#include <list>

#include "clauses/role_index.hpp"
#include "frame/census/census.hpp"
#include "frame/census/finiteness.hpp"

namespace starframe {
namespace {

// Tuning: each individual has a variable for each cell. The others are elements like any.
constexpr std::size_t kMostResidents = 1000;
// Tuning: the number of censuses doubles with each widening, and each holds a theory of its own.
constexpr std::size_t kMostWidenings = 5;
// Tuning: the nth census joins in after n³ times this work, which is about a millisecond.
constexpr std::uint64_t kWorkBetweenStarts = 100;
// Tuning: so many pairs of phase and nominal may have an atom against witness loops.
constexpr std::size_t kMostLoopMarks = 2000;
// Tuning: the search for finite models gets one part in so many, since the segment search has a lane of its
// own.
constexpr std::uint64_t kModelSearchLag = 3;
// Tuning: the work of following a sketch, for each pair of its elements.
constexpr std::uint64_t kWorkOfPair = 10;

// Nominals first.
std::vector<Individual> residentsOf(const Theory& theory) {
  std::vector<Individual> individuals;
  for (const Individual individual : theory.nominals.ids()) individuals.push_back(individual);
  std::ranges::stable_partition(individuals, [&](Individual one) { return theory.nominals[one].valid(); });
  individuals.resize(std::min(individuals.size(), kMostResidents));
  return individuals;
}

// What a census counts: the individuals after some widenings, or an excerpt along one eventuality, or with
// neither all elements, as if they were finitely many.
struct Plan {
  std::optional<std::vector<Widening>> widenings;
  std::optional<std::size_t> excerptAlong;
};

// Shortest first, and by turns with the excerpts. The census finds by itself what a last widening by
// neighbours would add, unless there are no paths to alternate with.
std::vector<Plan> plansFor(const Theory& theory) {
  const bool paths = !theory.eventualities.empty();
  std::vector<std::vector<Widening>> words{{}};
  for (std::size_t next = 0; words[next].size() < kMostWidenings; ++next) {
    for (const Widening widening : {Widening::Neighbours, Widening::Paths}) {
      if (widening == Widening::Paths && !paths) continue;
      std::vector<Widening> longer = words[next];
      longer.push_back(widening);
      words.push_back(std::move(longer));
    }
  }
  std::erase_if(words,
                [&](const auto& word) { return paths && !word.empty() && word.back() != Widening::Paths; });
  std::vector<std::size_t> counted;
  const RoleIndex index(theory);
  for (const EventualityId id : theory.eventualities.ids()) {
    if (index.group[theory.eventualities[id].base].valid()) counted.push_back(id.index());
  }
  std::vector<Plan> plans;
  for (std::size_t turn = 0; turn < std::max(words.size(), counted.size()); ++turn) {
    if (turn < words.size()) plans.push_back({words[turn], {}});
    if (turn < counted.size()) plans.push_back({{}, counted[turn]});
  }
  return plans;
}

// A census with a theory of its own.
struct Attempt {
  Attempt(const KnowledgeBase& kb, const Plan& plan, std::uint64_t startedAt, const EngineContext& context)
      : encoder(kb, context.budget),
        start(startedAt),
        widenings(plan.widenings ? plan.widenings->size() : 0) {
    Knowledge known{kTrue, {}, demandFirstSteps(encoder), plan.excerptAlong.has_value()};
    if (plan.excerptAlong) known.paths = {known.paths[*plan.excerptAlong]};
    const Theory& theory = encoder.theory();
    const Atom firstHelper(theory.atoms.size());
    std::vector<Individual> residents = residentsOf(theory);
    if (plan.widenings) known.finite = markFinite(encoder, residents, *plan.widenings);
    std::size_t marks = 0;
    for (const Individual nominal : encoder.rayTargets()) {
      if (marks > kMostLoopMarks) break;
      for (const Phase phase : theory.phases.ids()) encoder.forbidWitnessLoop(phase, nominal);
      marks += theory.phases.size();
    }
    census.emplace(kb, encoder.finish(), std::move(residents), std::move(known), firstHelper, context);
  }

  // The one that is furthest behind goes next. Each widening after the first halves its share.
  std::uint64_t clock() const {
    return start + (census->work() << (std::max<std::size_t>(1, widenings) - 1));
  }

  Encoder encoder;
  std::optional<Census> census;
  std::uint64_t start;
  std::size_t widenings;
};

// Takes a census for each size of the domain in turn, and has the segment search follow its solutions. The
// sizes that a SAT solver is slow to refute, the equations refute at once. It proves nothing.
class FiniteModelSearch {
 public:
  FiniteModelSearch(const Ontology& ontology, const KnowledgeBase& kb, const EngineContext& context)
      : ontology_(ontology),
        kb_(kb),
        context_(context),
        encoder_(kb, context.budget),
        theory_(encoder_.finish()),
        largest_(largestSketch(theory_)) {
    if (!isOver()) attempt_.emplace(kb, Plan{}, 0, context);
  }

  const Theory& theory() const { return theory_; }
  bool isOver() const { return std::max<std::uint64_t>(total_, theory_.nominals.size()) > largest_; }
  std::uint64_t clock() const { return isOver() ? UINT64_MAX : kModelSearchLag * attempt_->clock(); }

  std::optional<Frame> round() {
    Census& census = *attempt_->census;
    const Census::Outcome outcome = census.round(total_);
    if (outcome != Census::Outcome::Refined) ++total_;
    if (outcome == Census::Outcome::Refuted) skipIfNoneIsFinite();
    if (!census.sketch() || tried_.contains(*census.sketch())) return {};
    tried_.insert(*census.sketch());
    attempt_->start += kWorkOfPair * census.sketch()->size() * census.sketch()->size();
    return realise(ontology_, kb_, theory_, *census.sketch(), context_);
  }

 private:
  void skipIfNoneIsFinite() {
    if (std::has_single_bit(total_) && attempt_->census->round() == Census::Outcome::Refuted)
      total_ = largest_ + 1;
  }

  const Ontology& ontology_;
  const KnowledgeBase& kb_;
  const EngineContext& context_;
  Encoder encoder_;
  const Theory& theory_;
  std::uint64_t largest_;
  std::uint64_t total_ = 1;
  std::optional<Attempt> attempt_;
  std::set<Sketch> tried_;
};

}  // namespace

EngineResult decideByCounting(const Ontology& ontology, const KnowledgeBase& kb,
                              const EngineContext& context) {
  FiniteModelSearch models(ontology, kb, context);
  const std::vector<Plan> all = plansFor(models.theory());
  std::list<Attempt> attempts;
  for (std::size_t started = 0; started < all.size() || !attempts.empty() || !models.isOver();) {
    const auto next = std::ranges::min_element(attempts, {}, &Attempt::clock);
    const std::uint64_t soonest = next == attempts.end() ? UINT64_MAX : next->clock();
    const std::uint64_t due =
        started < all.size() ? kWorkBetweenStarts * started * started * started : UINT64_MAX;
    if (models.clock() < std::min(soonest, due)) {
      if (std::optional<Frame> frame = models.round()) return {Verdict::Consistent, {}, std::move(frame)};
    } else if (due <= soonest) {
      attempts.emplace_back(kb, all[started], due, context);
      ++started;
    } else {
      const Census::Outcome outcome = next->census->round();
      if (outcome == Census::Outcome::Refuted) return {Verdict::Inconsistent};
      if (outcome == Census::Outcome::Exhausted) attempts.erase(next);
    }
  }
  return {Verdict::Unknown, "counting finds neither a contradiction nor a finite model"};
}

}  // namespace starframe
