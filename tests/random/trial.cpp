#include "random/trial.hpp"

#include <sstream>

#include "checker/check.hpp"
#include "model/checker.hpp"
#include "model/well_formed.hpp"
#include "proof/certify.hpp"
#include "random/interpretation.hpp"
#include "random/mutation.hpp"
#include "solve/methods.hpp"
#include "support/knobs.hpp"
#include "syntax/features.hpp"
#include "syntax/normalise.hpp"
#include "syntax/term_tools.hpp"
#include "tableau/tableau.hpp"

namespace starframe::random {
namespace {

// Sets some tuning constants to other values, mostly to small ones so that small input reaches them.
class Detuning {
 public:
  explicit Detuning(Dice& dice) {
    for (const Knob& each : knobs()) {
      const std::array values{Knob::kLeast, Knob::kLeast + 1, each.usual / 4, each.usual, 2 * each.usual};
      // A race of tiny turns would do little but change threads.
      const std::uint64_t least = each.name == "race.kTurn" ? 1000 : Knob::kLeast;
      each.set(std::max(least, values[dice() % values.size()]));
    }
  }
  Detuning(const Detuning&) = delete;
  Detuning& operator=(const Detuning&) = delete;
  ~Detuning() {
    for (const Knob& each : knobs()) each.set(each.usual);
  }
};

class Examiner {
 public:
  Examiner(const Ontology& ontology, std::uint64_t seed, double seconds)
      : ontology_(ontology), dice_(seed), seconds_(seconds) {}

  Trial run() {
    try {
      examine();
    } catch (const std::exception& error) {
      trial_.fault = error.what();
    }
    return trial_;
  }

 private:
  static void expect(bool holds, const std::string& fault) {
    if (!holds) throw std::runtime_error(fault);
  }

  template <class Engine>
  EngineResult attempt(Engine engine, double seconds, unsigned threads = 1) {
    const Budget budget({.ticks = static_cast<Ticks>(seconds * kTicksInASecond)});
    try {
      return engine(EngineContext{budget, statistics_, threads, true});
    } catch (const Interrupted& stop) {
      return {Verdict::Unknown, stop.reason()};
    }
  }

  void agree(Verdict verdict, const std::string& who) {
    if (trial_.verdict == Verdict::Unknown) return;
    expect(verdict == Verdict::Unknown || verdict == trial_.verdict,
           who + " disagrees with the frame engine");
  }

  // A model that the solver hands out must be one.
  Verdict bySolver(const Ontology& ontology, const KnowledgeBase& kb, const Job& settings, bool wantModel,
                   double seconds) {
    const EngineResult result = attempt(
        [&](const auto& context) -> EngineResult {
          return decide(ontology, kb, settings.under(context.budget), wantModel);
        },
        seconds);
    const auto rejection = result.model ? checkFrame(ontology, *result.model, unlimited_) : std::nullopt;
    expect(!rejection, "the checker rejects a model " + std::string(settings.method) + ": " +
                           (rejection ? rejection->message : ""));
    return result.verdict;
  }

  void compareEachMethod(const KnowledgeBase& kb) {
    for (const Method& method : methods()) {
      const Job job{
          .budget = unlimited_, .statistics = statistics_, .engine = method.engine, .method = method.name};
      const bool wantModel = method.side == Side::Stronger && method.after.empty();
      try {
        agree(bySolver(ontology_, kb, job, wantModel, kBriefly), "the method " + std::string(method.name));
      } catch (const InputError&) {
        continue;  // it does not apply
      }
    }
  }

  void compareFinite(const KnowledgeBase& kb) {
    const Verdict verdict = bySolver(
        ontology_, kb, {.budget = unlimited_, .statistics = statistics_, .finite = true}, false, kBriefly);
    if (verdict == Verdict::Consistent) agree(verdict, "the search for a finite model");
    if (verdict == Verdict::Inconsistent || trial_.verdict == Verdict::Inconsistent) searchSmallModels();
  }

  void examine() {
    const KnowledgeBase kb = normalise(ontology_, unlimited_);
    const Features features = featuresOf(kb);
    const EngineResult frames =
        attempt([&](const auto& context) { return decideByFrames(ontology_, kb, context); }, seconds_);
    trial_.verdict = frames.verdict;
    trial_.guaranteed = whyNotGuaranteed(ontology_, kb, features, false).empty();
    expect(frames.verdict != Verdict::Unknown || !trial_.guaranteed,
           "a verdict is guaranteed, and there is none: " + frames.reason.text);
    if (frames.model) testChecker(*frames.model);
    testProof(features);

    const Ontology variant = renamedAndShuffled(dice_, ontology_);
    const KnowledgeBase variantKb = normalise(variant, unlimited_);
    agree(
        attempt([&](const auto& context) { return decideByFrames(variant, variantKb, context); }, seconds_, 2)
            .verdict,
        "a renamed copy on two threads");
    if (const std::optional<Ontology> spelt = withPathForClosed(ontology_)) {
      const KnowledgeBase speltKb = normalise(*spelt, unlimited_);
      agree(attempt([&](const auto& context) { return decideByFrames(*spelt, speltKb, context); }, seconds_)
                .verdict,
            "a copy with a path for the closed property");
    }
    compareTableau(features.paths ? unfolded(kb) : kb, features);
    compareEachMethod(kb);
    compareFinite(kb);
    {
      const Detuning detuning(dice_);
      for (const EngineChoice engine : {EngineChoice::Auto, EngineChoice::Frame})
        agree(bySolver(variant, variantKb, {unlimited_, statistics_, engine}, dice_() % 2 == 0, 4 * kBriefly),
              "a run with other tuning");
    }
    expect(
        !statistics_.counters().contains("frame.shapes-rejected") || !kb.keys.empty() || features.acyclicity,
        "the checker rejects a frame of the segment search");
  }

  // A model of the relaxation of an inconsistent ontology puts some goal off for ever. The checker must see
  // that.
  void compareTableau(const KnowledgeBase& kb, const Features& features) {
    const EngineResult tableau =
        attempt([&](const auto& context) { return decideByTableau(kb, context); }, seconds_);
    trial_.tableauTimedOut = tableau.verdict == Verdict::Unknown;
    if (tableau.verdict != Verdict::Consistent) return agree(tableau.verdict, "the tableau");
    expect(tableau.model.has_value(), "the tableau gives no model");
    const auto rejection = checkFrame(ontology_, *tableau.model, unlimited_);
    if (!rejection) agree(Verdict::Consistent, "the checker, on the tableau's model,");
    expect(!rejection || features.eventualities,
           "the checker rejects the tableau's model: " + (rejection ? rejection->message : ""));
  }

  // A refutation needs a proof that the checker accepts. The search for one, run briefly on a consistent
  // ontology, must find none.
  void testProof(const Features& features) {
    const bool wanted = trial_.verdict == Verdict::Inconsistent;
    const Budget brief({.ticks = static_cast<Ticks>(kBriefly * kTicksInASecond / 10)});
    std::istringstream text;
    try {
      const proof::Certified found =
          proof::certify(ontology_, nullptr, {wanted ? unlimited_ : brief, statistics_});
      // Proofs do not count the members of a set, and know only part of well-foundedness.
      const bool excused =
          features.undecided() || std::ranges::any_of(ontology_.axioms, [&](const Axiom& axiom) {
            return wellFoundedPath(*ontology_.terms, axiom.term).valid();
          });
      expect(!wanted || excused || found.proof, "a refutation has no proof");
      if (!found.proof) return;
      text.str(found.proof->text);
    } catch (const Interrupted&) {
      return;
    }
    const checker::Finding finding = checker::check(text, ontology_);
    expect(finding.accepted, "the proof is rejected: " + finding.fault);
    agree(Verdict::Inconsistent, "a checked proof");
    trial_.proved = finding.holes.empty();
  }

  void searchSmallModels() {
    Interpretation small(ontology_);
    expect(!small.findModel(1, 4096, dice_) && !small.findModel(2, 4096, dice_) &&
               !small.findModel(3, 512, dice_),
           "brute force finds a model");
  }

  // The checker must be sound on every frame, and exact on one that is its own model.
  void testChecker(const Frame& model) {
    for (int mutant = 0; mutant < 4; ++mutant) {
      const Frame frame = mutant == 0 ? model : mutated(dice_, model);
      const bool accepted = !checkFrame(ontology_, frame, unlimited_);
      trial_.mutantsRejected += accepted ? 0U : 1U;
      if (structuralFault(frame) || frame.elements.size() > 60) continue;
      Interpretation unfolded(ontology_);
      unfolded.unfold(frame);
      expect(!accepted || !unfolded.violates(), "the checker accepts a frame that violates an axiom");
      expect(accepted || !frame.cycles.empty() || unfolded.violates() || hasLooseReflexivity(),
             "the checker rejects a finite model");
    }
  }

  // The checker wants a loop to be a link, and does not look for a chain that makes one.
  bool hasLooseReflexivity() const {
    return std::ranges::any_of(ontology_.axioms, [&](const Axiom& axiom) {
      return ontology_.terms->kind(axiom.term) == Kind::ReflexiveObjectProperty;
    });
  }

  static constexpr double kBriefly = 0.005;
  static constexpr double kTicksInASecond = 1e7;

  const Ontology& ontology_;
  Dice dice_;
  double seconds_;
  Budget unlimited_;
  Statistics statistics_;
  Trial trial_;
};

// The terms that result from putting an operand or filler in the place of one class expression.
std::vector<Term> simplifications(Terms& terms, Term term) {
  const auto isClass = [&](Term part) {
    return terms.kind(part) == Kind::Class ||
           (terms.kind(part) >= Kind::ObjectIntersectionOf && terms.kind(part) <= Kind::DataExactCardinality);
  };
  std::vector<Term> results;
  const auto arguments = terms.arguments(term);
  for (std::size_t i = 0; i < arguments.size(); ++i) {
    if (isClass(term) && isClass(arguments[i])) results.push_back(arguments[i]);
    for (const Term simpler : simplifications(terms, arguments[i])) {
      std::vector<Term> changed(arguments.begin(), arguments.end());
      changed[i] = simpler;
      results.push_back(terms.make(terms.kind(term), changed));
    }
  }
  return results;
}

}  // namespace

Trial runTrial(const Ontology& ontology, std::uint64_t seed, double seconds) {
  return Examiner(ontology, seed, seconds).run();
}

Ontology shrink(Ontology ontology, const std::function<bool(const Ontology&)>& fails) {
  for (bool smaller = true; smaller;) {
    smaller = false;
    for (std::size_t i = ontology.axioms.size(); i-- > 0;) {
      std::vector<Ontology> candidates{ontology};
      candidates[0].axioms.erase(candidates[0].axioms.begin() + static_cast<std::ptrdiff_t>(i));
      for (const Term simpler : simplifications(*ontology.terms, ontology.axioms[i].term))
        candidates.emplace_back(ontology).axioms[i].term = simpler;
      const auto failing = std::ranges::find_if(candidates, fails);
      if (failing == candidates.end()) continue;
      ontology = *failing;
      smaller = true;
    }
  }
  return ontology;
}

}  // namespace starframe::random
