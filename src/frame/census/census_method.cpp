#include "frame/census/census_method.hpp"

#include <bit>
#include <list>

#include "clauses/role_index.hpp"
#include "frame/census/census.hpp"
#include "frame/census/finiteness.hpp"
#include "frame/trace/wording.hpp"
#include "frame/tuning.hpp"

namespace starframe {
namespace {

// Nominals first.
std::vector<Individual> residentsOf(const Theory& theory) {
  std::vector<Individual> individuals;
  for (const Individual individual : theory.nominals.ids()) individuals.push_back(individual);
  std::ranges::stable_partition(individuals, [&](Individual one) { return theory.nominals[one].valid(); });
  individuals.resize(std::min(individuals.size(), tuning::census_method::kMostResidents));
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
  for (std::size_t next = 0; words[next].size() < tuning::census_method::kMostWidenings; ++next) {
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
  Attempt(const KnowledgeBase& kb, Plan own, std::uint64_t startedAt, const EngineContext& context)
      : plan(std::move(own)), encoder(kb, context.budget), start(startedAt) {
    Knowledge known{kTrue, {}, demandFirstSteps(encoder), plan.excerptAlong.has_value()};
    if (plan.excerptAlong) known.paths = {known.paths[*plan.excerptAlong]};
    const Theory& theory = encoder.theory();
    const Atom firstHelper(theory.atoms.size());
    std::vector<Individual> residents = residentsOf(theory);
    if (plan.widenings) known.finite = markFinite(encoder, residents, *plan.widenings);
    std::size_t marks = 0;
    for (const Individual nominal : encoder.rayTargets()) {
      if (marks > tuning::census_method::kMostLoopMarks) break;
      for (const Phase phase : theory.phases.ids()) encoder.forbidWitnessLoop(phase, nominal);
      marks += theory.phases.size();
    }
    census.emplace(kb, encoder.finish(), std::move(residents), std::move(known), firstHelper, context);
  }

  // The one that is furthest behind goes next. Each widening after the first halves its share.
  std::uint64_t clock() const {
    const std::size_t widenings = plan.widenings ? plan.widenings->size() : 0;
    return start + (census->work() << (std::max<std::size_t>(1, widenings) - 1));
  }

  Plan plan;
  Encoder encoder;
  std::optional<Census> census;
  std::uint64_t start;
};

std::string subjectOf(const Attempt& attempt, const Wording& words) {
  if (attempt.plan.excerptAlong) {
    const Eventuality& along =
        attempt.encoder.theory().eventualities[EventualityId(*attempt.plan.excerptAlong)];
    return "a finite excerpt of a model, with a witness path for each " + words.literal(holds(along.pending));
  }
  std::string subject = "the individuals";
  for (const Widening widening : attempt.plan.widenings.value_or(std::vector<Widening>()))
    subject += widening == Widening::Paths ? ", then their witness paths" : ", then their neighbours";
  return subject + ", and what these bound";
}

void tellRefutation(const Attempt& attempt, const Ontology& ontology, const KnowledgeBase& kb,
                    const Trace& trace) {
  if (!trace.isWanted()) return;
  const Wording words(ontology, kb, attempt.encoder);
  trace.tell("The census counts " + subjectOf(attempt, words));
  const std::vector<std::pair<Cube, bool>> cells = attempt.census->cells();
  for (const std::pair<Cube, bool>& cell : cells) {
    Cube own = cell.first;
    std::erase_if(own, [&](Lit lit) {
      return std::ranges::all_of(cells, [&](const auto& other) { return containsSorted(other.first, lit); });
    });
    trace.step([&] { return (cell.second ? "  finite cell " : "  cell ") + words.literals(own); });
  }
  trace.tell("No natural numbers fit these cells and the rays between them, so there is no frame.");
}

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
        // Without roles and clauses, no formula is too large, and one element is a model.
        largest_(theory_.roles.empty() && theory_.clauses.empty() ? 1 : largestSketch(theory_)) {
    if (!isOver()) attempt_.emplace(kb, Plan{}, 0, context);
  }

  const Theory& theory() const { return theory_; }
  bool isOver() const { return std::max<std::uint64_t>(total_, theory_.nominals.size()) > largest_; }
  std::uint64_t clock() const {
    return isOver() ? UINT64_MAX : tuning::census_method::kModelSearchLag * attempt_->clock();
  }

  std::optional<Frame> round() {
    Census& census = *attempt_->census;
    const Census::Outcome outcome = census.round(total_);
    if (outcome != Census::Outcome::Refined) ++total_;
    if (outcome == Census::Outcome::Refuted) skipIfNoneIsFinite();
    if (!census.sketch() || tried_.contains(*census.sketch())) return {};
    tried_.insert(*census.sketch());
    attempt_->start += tuning::census_method::kWorkOfPair * census.sketch()->size() * census.sketch()->size();
    return realise(ontology_, kb_, theory_, *census.sketch(), context_);
  }

 private:
  void skipIfNoneIsFinite() {
    if (!std::has_single_bit(total_)) return;
    const Census::Outcome ofAnySize = attempt_->census->round();
    if (ofAnySize == Census::Outcome::Refuted) total_ = largest_ + 1;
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

EngineResult decideByCounting(const Ontology& ontology, const KnowledgeBase& kb, const EngineContext& context,
                              const Trace& trace) {
  FiniteModelSearch models(ontology, kb, context);
  const std::vector<Plan> all = plansFor(models.theory());
  std::list<Attempt> attempts;
  for (std::size_t started = 0; started < all.size() || !attempts.empty() || !models.isOver();) {
    const auto next = std::ranges::min_element(attempts, {}, &Attempt::clock);
    const std::uint64_t soonest = next == attempts.end() ? UINT64_MAX : next->clock();
    const std::uint64_t due = started < all.size()
                                  ? tuning::census_method::kWorkBetweenStarts * started * started * started
                                  : UINT64_MAX;
    if (models.clock() < std::min(soonest, due)) {
      std::optional<Frame> frame = models.round();
      if (!frame) continue;
      trace.tell("The census allows a model of " + std::to_string(frame->elements.size()) +
                 " elements, and the segment search finds its links");
      return {Verdict::Consistent, {}, std::move(frame)};
    }
    if (due <= soonest) {
      attempts.emplace_back(kb, all[started], due, context);
      ++started;
    } else {
      const Census::Outcome outcome = next->census->round();
      if (outcome == Census::Outcome::Refuted) {
        tellRefutation(*next, ontology, kb, trace);
        return {Verdict::Inconsistent};
      }
      if (outcome == Census::Outcome::Exhausted) attempts.erase(next);
    }
  }
  return {Verdict::Unknown, "counting finds neither a contradiction nor a finite model"};
}

}  // namespace starframe
