// A test is a race of the methods that suit it, and the first verdict that counts wins.
#include "solve/solver.hpp"

#include <cassert>

#include "frame/folding.hpp"
#include "frame/trace/frame_account.hpp"
#include "model/certificate.hpp"
#include "rules/idle.hpp"
#include "solve/admission.hpp"
#include "solve/kept_tableau.hpp"
#include "solve/placements.hpp"
#include "solve/schedule.hpp"
#include "solve/tableau_narrator.hpp"
#include "solve/tuning.hpp"
#include "solve/with_rules.hpp"
#include "syntax/term_tools.hpp"
#include "tableau/tableau.hpp"

namespace starframe {
namespace {

std::size_t positionOf(const Method& method) { return static_cast<std::size_t>(&method - methods().data()); }

// What the solvers of one ontology share.
struct Groundwork {
  const Ontology& ontology;
  const KnowledgeBase& kb;
  const Features& features;
  std::vector<SharedRules> rules = std::vector<SharedRules>(methods().size());
  std::once_flag asked;
  bool needsInfinity = false;
};

// The ontology with the assumptions of one test, for the methods that take none.
struct Posed {
  Ontology ontology;
  KnowledgeBase kb;
  Features features;
  std::vector<Term> individuals;  // whose classes are wanted
};

// The state of one test, which its methods share.
struct Heat {
  const Request& request;
  const Job& job;
  Schedule schedule;
  // For each method that has started.
  std::vector<std::unique_ptr<Decision>> results =
      std::vector<std::unique_ptr<Decision>>(schedule.methods.size());
  std::vector<Trace> traces = std::vector<Trace>(schedule.methods.size());
  std::mutex mutex;  // for `posed`
  std::unique_ptr<Posed> posed;
  std::optional<ForestMethod> forests;
};

[[maybe_unused]] bool isCoherent(const Placement& placement, std::span<const ConceptName> excluded) {
  const auto isPossible = [&](ConceptName name) { return containsSorted(*placement.possible, name); };
  return std::ranges::is_sorted(placement.certain) &&
         (!placement.possible ||
          (std::ranges::is_sorted(*placement.possible) &&
           std::ranges::all_of(placement.certain, isPossible) && std::ranges::none_of(excluded, isPossible)));
}

EngineResult byTableau(const Method& method, const Attempt& attempt) {
  std::optional<Strengthening> rewritten;
  if (method.rewrite != nullptr) {
    attempt.trace.tell("The tableau works on the " + std::string(method.name) + " knowledge base");
    rewritten = method.rewrite(attempt.kb, attempt.context.wantModel);
  }
  EngineResult result = decideByTableau(rewritten ? rewritten->kb : attempt.kb, attempt.context,
                                        tableauNarrator(attempt.ontology, attempt.trace));
  if (result.verdict == Verdict::Inconsistent)
    attempt.trace.tell("This clash rests on no choice, so there is no model.");
  return result;
}

class RacingSolver : public Solver {
 public:
  explicit RacingSolver(Groundwork& shared) : shared_(shared), kept_(methods().size()) {}

  Decision test(const Request& request, const Job& job) override {
    assert(shared_.kb.rules.empty() && (request.axioms.empty() || request.addition != nullptr));
    assert(!job.trace.isWanted() || job.threads == 1);
    if (job.finite && request.wanted != Wanted::Model && request.addition == nullptr) {
      std::call_once(shared_.asked, [&] { shared_.needsInfinity = mayNeedInfinity(shared_.kb); });
      Job unrestricted = job;
      unrestricted.finite = false;
      if (!shared_.needsInfinity) return test(request, unrestricted);
    }
    Heat heat{request, job,
              scheduleOf({shared_.kb, shared_.features, request.wanted, job}, shared_.ontology.axioms.size(),
                         patience_)};
    std::optional<std::size_t> winner;
    try {
      winner = race(
          heat.schedule.racers, [&](std::size_t i, const Budget& budget) { return run(heat, i, budget); },
          job.threads, job.budget);
    } catch (const Interrupted&) {
      job.trace.adopt(heat.traces[spokesman(heat)]);
      throw;
    }
    Decision decision = decisionOf(heat, winner);
    assert(decision.verdict != Verdict::Unknown || !decision.reason.empty());
    assert(decision.verdict != Verdict::Consistent ||
           std::ranges::all_of(decision.placements,
                               [&](const auto& each) { return isCoherent(each, request.excluded); }));
    return decision;
  }

 private:
  // True if the method's verdict counts.
  bool run(Heat& heat, std::size_t i, const Budget& budget) {
    const Method& method = *heat.schedule.methods[i];
    const Request& request = heat.request;
    const Job& job = heat.job;
    const std::optional<std::size_t> after = heat.schedule.racers[i].after;
    if (!heat.traces[i].isWanted()) heat.traces[i] = job.trace.fork();
    const bool kept = method.isTableau() &&
                      (request.wantsClasses() || (request.wanted == Wanted::Verdict && !job.finite &&
                                                  method.rewrite == nullptr && !job.trace.isWanted()));
    const Posed* posed = kept ? nullptr : pose(heat);
    const Ontology& ontology = posed != nullptr ? posed->ontology : shared_.ontology;
    const Situation situation{posed != nullptr ? posed->kb : shared_.kb,
                              posed != nullptr ? posed->features : shared_.features, request.wanted, job};
    if (after && !method.suits(situation)) return false;

    Decision& result = *(heat.results[i] = std::make_unique<Decision>());
    if (kept) {
      std::unique_ptr<KeptTableau>& tableau = kept_[positionOf(method)];
      if (!tableau)
        tableau = std::make_unique<KeptTableau>(shared_.kb, method, shared_.rules[positionOf(method)]);
      result = tableau->test(request, budget, job);
    } else {
      const bool wantModel = method.isTableau() ? method.side != Side::Weaker &&
                                                      (situation.needsModel() ||
                                                       (method.side == Side::Relaxed && !job.relaxation))
                                                : situation.needsModel() || request.wantsClasses();
      const EngineContext context{budget, job.statistics, heat.schedule.racers[i].threads, wantModel,
                                  job.finite};
      const Attempt attempt{ontology, situation.kb, context, heat.traces[i], job.blocking, heat.forests};
      static_cast<EngineResult&>(result) =
          method.isTableau() ? byTableau(method, attempt) : method.run(attempt);
    }
    const bool won = counts(method, result, ontology, situation.kb, job.under(budget));
    if (!won && !method.isTableau()) handOnTrace(heat, i);
    return won;
  }

  // The first method after one that gave up goes on with its story, and the others with copies of it.
  static void handOnTrace(Heat& heat, std::size_t i) {
    bool first = true;
    for (std::size_t next = 0; next < heat.traces.size(); ++next) {
      if (heat.schedule.racers[next].after != i) continue;
      heat.traces[next] = std::exchange(first, false) ? heat.traces[i] : heat.traces[i].fork();
    }
  }

  // Null if the test assumes nothing. Under the job's budget, which is never paused, because of the lock.
  const Posed* pose(Heat& heat) {
    const Request& request = heat.request;
    if (request.addition == nullptr && !request.wantsClasses()) return nullptr;
    const std::lock_guard lock(heat.mutex);
    if (heat.posed) return heat.posed.get();
    Ontology ontology = withAxioms(shared_.ontology, shared_.ontology.axioms);
    AssertedRequest asserted{{request.axioms.begin(), request.axioms.end()}, {}};
    if (request.wantsClasses()) {
      if (!terms_) terms_ = std::make_shared<Terms>(*ontology.terms);
      ontology.terms = terms_;
      asserted = asAssertions(request, shared_.kb, *terms_);
    }
    for (const Term axiom : asserted.axioms) ontology.axioms.push_back({axiom, {}, {}});
    KnowledgeBase kb =
        request.wantsClasses() ? normalise(ontology, heat.job.budget) : admit(ontology, heat.job.budget);
    const Features features = featuresOf(kb);
    heat.posed = std::make_unique<Posed>(
        Posed{std::move(ontology), std::move(kb), features, std::move(asserted.individuals)});
    return heat.posed.get();
  }

  // The method that tells why there is no verdict: the first complete one that has started.
  static std::size_t spokesman(const Heat& heat) {
    for (std::size_t i = 0; i < heat.results.size(); ++i) {
      if (heat.results[i] && !heat.schedule.methods[i]->isTableau()) return i;
    }
    return 0;
  }

  Decision decisionOf(Heat& heat, std::optional<std::size_t> winner) {
    const Request& request = heat.request;
    const std::size_t told = winner.value_or(spokesman(heat));
    const Method& method = *heat.schedule.methods[told];
    Decision decision;
    if (winner) {
      decision = std::move(*heat.results[told]);
      decision.method = method.name;
      heat.job.statistics.add(std::string("answers.").append(method.name), 1);
      if (decision.checked) heat.job.statistics.add("models.checked", 1);
      adaptPatience(heat, method);
    } else {
      // The last method to give up with a reason knows most of why.
      for (const std::unique_ptr<Decision>& result : heat.results) {
        if (result && !result->reason.empty()) decision.reason = result->reason;
      }
      if (decision.reason.empty())
        decision.reason = heat.job.finite ? "no method finds a finite model or a contradiction"
                                          : "no verdict of the chosen methods holds for the ontology itself";
    }
    decision.engine = nameOf(method.engine);
    heat.job.trace.adopt(heat.traces[told]);
    if (decision.model && decision.checked) tellFrame(*decision.model, shared_.ontology, heat.job.trace);
    if (request.wantsClasses() && decision.verdict != Verdict::Inconsistent) place(heat, winner, decision);
    return decision;
  }

  // A tableau that is cut short loses what it has learned, and a frame engine that loses has worked in vain.
  void adaptPatience(const Heat& heat, const Method& winner) {
    if (!winner.isTableau()) {
      patience_ = 1;
    } else if (!heat.schedule.methods[spokesman(heat)]->isTableau()) {
      patience_ = std::min<Ticks>(2 * patience_, tuning::solver::kMostPatience);
    }
  }

  // The winner's model gives the upper bounds. Lower bounds come from any tableau whose refutations count.
  void place(Heat& heat, std::optional<std::size_t> winner, Decision& decision) {
    const std::size_t count =
        heat.request.wanted == Wanted::ClassesOfSubject ? 1 : shared_.kb.individuals.size();
    if (winner && heat.schedule.methods[*winner]->isTableau()) {
      if (heat.schedule.methods[*winner]->side != Side::Stronger) return;
      for (Placement& placement : decision.placements) placement = {{}, std::move(placement.possible), {}};
    } else if (winner) {
      if (!names_) names_.emplace(shared_.kb);
      decision.placements = placementsIn(decision.certificate ? decision.certificate->labels : decision.model,
                                         heat.posed->individuals, *names_);
      decision.model.reset();
    }
    decision.placements.resize(count);
    for (std::size_t i = 0; i < heat.results.size(); ++i) {
      if (i == winner || !heat.results[i] || heat.schedule.methods[i]->side == Side::Stronger) continue;
      std::vector<Placement>& lower = heat.results[i]->placements;
      for (std::size_t j = 0; j < lower.size(); ++j) {
        Placement& placement = decision.placements[j];
        placement.certain = classUnion(placement.certain, lower[j].certain);
        placement.equal = lower[j].equal;
      }
    }
  }

  Groundwork& shared_;
  std::vector<std::unique_ptr<KeptTableau>> kept_;  // by method
  std::shared_ptr<Terms> terms_;                    // its own, since other threads read those of the ontology
  std::optional<NameIndex> names_;
  Ticks patience_ = 1;
};

}  // namespace

Solvers solversOf(const Ontology& ontology, const KnowledgeBase& kb, const Features& features) {
  const auto shared = std::shared_ptr<Groundwork>(new Groundwork{ontology, kb, features});
  return [shared] { return std::make_unique<RacingSolver>(*shared); };
}

Decision decide(const Ontology& ontology, const KnowledgeBase& kb, const Job& job, bool wantModel) {
  if (!kb.rules.empty() && job.trace.isWanted())
    throw InputError("a trace tells of one model, and rules take many");
  if (!wantModel && !job.isForced()) {
    if (const std::optional<WithoutRules> bare = withoutIdleRules(ontology, kb, job.budget)) {
      // A model, if one comes with the verdict, may break the rules.
      Decision decision = decide(bare->ontology, bare->kb, job);
      return {{decision.verdict, std::move(decision.reason)}, decision.engine, decision.method};
    }
  }
  if (!kb.rules.empty()) return decideWithRules(ontology, job, wantModel);
  const Features features = featuresOf(kb);
  Groundwork groundwork{ontology, kb, features};
  const Request request{.wanted = wantModel ? Wanted::Model : Wanted::Verdict};
  Decision decision = RacingSolver(groundwork).test(request, job);
  if (!wantModel || !decision.certificate || job.finite || job.framesOnly || !job.method.empty() ||
      job.trace.isWanted())
    return decision;
  // A frame shows more than a certificate, and older readers know no other. The verdict must not be lost to
  // the job's time limit.
  const std::optional<double> left = job.budget.secondsLeft();
  const Budget budget(
      {.seconds = left ? std::optional(*left / 2) : left, .ticks = tuning::solver::kEffortForFrame},
      &job.budget);
  Job framing = job.under(budget);
  framing.framesOnly = true;
  try {
    Decision framed = RacingSolver(groundwork).test(request, framing);
    if (framed.verdict == Verdict::Consistent) return framed;
  } catch (const Interrupted&) {
    job.statistics.add("models.cut_short", 1);
  }
  return decision;
}

EngineResult decideByFrames(const Ontology& ontology, const KnowledgeBase& kb, const EngineContext& context,
                            const Trace& trace) {
  const Job job{.budget = context.budget,
                .statistics = context.statistics,
                .engine = EngineChoice::Frame,
                .threads = context.threads,
                .finite = context.finite,
                .trace = trace};
  return decide(ontology, kb, job, context.wantModel);
}

}  // namespace starframe
