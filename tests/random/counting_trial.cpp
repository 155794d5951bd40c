#include "random/counting_trial.hpp"

#include "model/checker.hpp"
#include "model/multiplicity.hpp"
#include "random/interpretation.hpp"
#include "solve/methods.hpp"
#include "syntax/normalise.hpp"

namespace starframe::random {

std::string runCountingTrial(const Ontology& ontology, std::uint64_t seed, double seconds,
                             std::map<std::string, std::uint64_t>& tally) {
  constexpr double kTicksOfSecond = 1e7;
  constexpr double kBriefly = 0.02;
  const Budget unlimited;
  const KnowledgeBase kb = normalise(ontology, unlimited);
  const auto ask = [&](bool finite, std::string_view method, double effort) -> Decision {
    const Budget budget({.ticks = static_cast<Ticks>(effort * kTicksOfSecond)});
    Statistics statistics;
    try {
      return decide(ontology, kb,
                    {.budget = budget, .statistics = statistics, .method = method, .finite = finite},
                    !method.empty());
    } catch (const Interrupted& stop) {
      return {{Verdict::Unknown, stop.reason()}};
    }
  };
  Verdict overAll = Verdict::Unknown;
  for (const bool finite : {false, true}) {
    const std::string models = finite ? "over finite models" : "over all models";
    const Decision whole = ask(finite, {}, seconds);
    const bool guaranteed = whyNotGuaranteed(ontology, kb, featuresOf(kb), finite, unlimited).empty();
    ++tally[models + (guaranteed                          ? ", guaranteed"
                      : whole.verdict == Verdict::Unknown ? ", not guaranteed and unknown"
                                                          : ", not guaranteed")];
    tally[models + ", answered by the ledger"] += whole.method == "ledger" ? 1U : 0U;
    if (guaranteed && whole.verdict == Verdict::Unknown)
      return "a verdict is guaranteed " + models + ", and there is none: " + whole.reason.text;
    if (overAll == Verdict::Inconsistent && whole.verdict == Verdict::Consistent)
      return "there is a finite model, and no model";
    overAll = whole.verdict;
    if (whole.method == "ledger" && whole.verdict == Verdict::Inconsistent) {
      Dice dice(seed);
      Interpretation small(ontology);
      if (small.findModel(1, 4096, dice) || small.findModel(2, 4096, dice) ||
          ask(finite, "segments", kBriefly).verdict == Verdict::Consistent)
        return "a model is found of what the ledger refutes " + models;
    }
    // The other methods settle most ontologies before the ledger starts, so now and then it runs alone.
    if (seed % 8 != 0) continue;
    const Decision alone = ask(finite, "ledger", 5 * kBriefly);
    if (alone.verdict == Verdict::Unknown) continue;
    ++tally[alone.model         ? "solutions wired into a frame"
            : alone.certificate ? "certificates"
                                : "refutations by the ledger alone"];
    if (whole.verdict != Verdict::Unknown && alone.verdict != whole.verdict)
      return "the ledger disagrees with the other methods " + models;
    if (alone.model && (!isFinite(*alone.model) || checkFrame(ontology, *alone.model, unlimited)))
      return "a wired solution is no finite model";
  }
  return {};
}

}  // namespace starframe::random
