// Entailment is monotone, if a closed annotation always comes with its unit, so the engines serve as a black
// box. One justification comes from the module by bisection, with about k·log n tests for k axioms of n. Any
// other lacks an axiom of each one found so far, which Reiter's hitting-set tree explores.
#include "explain/justify.hpp"

#include <deque>
#include <numeric>
#include <set>

#include "explain/counts.hpp"
#include "explain/eventualities.hpp"
#include "explain/forbidden_loop.hpp"
#include "explain/order.hpp"
#include "explain/tuning.hpp"
#include "questions/query/module.hpp"
#include "support/meter.hpp"
#include "syntax/closed_units.hpp"
#include "syntax/normalise.hpp"
#include "syntax/term_tools.hpp"

namespace starframe {
namespace {

class Justifier {
 public:
  Justifier(const Ontology& ontology, std::span<const Claim> claims, const Job& job)
      : ontology_(ontology), claims_(claims), job_(job), units_(ontology) {
    std::vector<Term> seeds;
    for (const Claim& claim : claims) {
      for (const Counterexample& axioms : claim.counterexamples)
        seeds.insert(seeds.end(), axioms.begin(), axioms.end());
      for (const Axiom& axiom : claim.axioms) {
        if (ontology.terms->kind(axiom.term) == Kind::DLSafeRule) claimedRules_.push_back(axiom);
      }
    }
    module_ = localityModule(ontology, seeds, job.budget);
  }

  Proofs run(std::size_t most) {
    const Meter meter(job_.budget);
    const ClaimVerdict whole = refute(ontologyOf(allBut({})), claims_, job_);
    patience_ = meter.patience();
    Proofs result{whole.verdict, whole.reason, {}};
    if (whole.verdict != Verdict::Inconsistent) return result;
    try {
      search(most, result);
    } catch (const Interrupted& stop) {
      result.reason = stop.reason();
    }
    if (std::ranges::none_of(result.proofs, &Proof::minimal)) result.verdict = Verdict::Unknown;
    return result;
  }

 private:
  using Subset = std::vector<std::size_t>;  // sorted positions in the module

  Subset allBut(const Subset& removed) const {
    Subset rest(module_.size());
    std::iota(rest.begin(), rest.end(), 0);
    std::erase_if(rest, [&](std::size_t position) { return containsSorted(removed, position); });
    return rest;
  }
  Ontology ontologyOf(const Subset& subset) const {
    Ontology part = withAxioms(ontology_, {});
    part.axioms = claimedRules_;
    for (const std::size_t position : subset) part.axioms.push_back(module_[position]);
    part.axioms = units_.completed(part.axioms);
    return part;
  }

  // A part that leaves the logic, such as one that uses a datatype without its definition, proves nothing.
  // A part may also be much harder than the whole, so a test that is only a short cut does not get long.
  bool suffices(const Subset& subset, bool shortCut = false) {
    job_.statistics.add("explain.tests", 1);
    if (job_.progress) job_.progress("explaining", ++tests_, 0);
    const Budget budget(shortCut ? Limits{.ticks = patience_} : Limits{}, &job_.budget);
    try {
      ClaimVerdict refutation = refute(ontologyOf(subset), claims_, job_.under(budget));
      if (refutation.verdict == Verdict::Unknown) doubt_ = std::move(refutation.reason);
      return refutation.verdict == Verdict::Inconsistent;
    } catch (const OutsideLogic&) {
      return false;
    } catch (const Interrupted& stop) {
      doubt_ = stop.reason();
      return false;
    }
  }

  // Drops blocks of halving size, the farthest first. Only what has been shown to suffice is ever kept, so
  // an unknown test costs minimality at worst. Afterwards doubt_ is empty unless it did.
  Subset shrink(Subset subset) {
    for (std::size_t size = tuning::justify::kNearest; size < subset.size() / 2; size *= 4) {
      const Subset nearest(subset.begin(), subset.begin() + static_cast<std::ptrdiff_t>(size));
      const bool enough = suffices(nearest, true);
      if (enough) subset = nearest;
    }
    for (std::size_t block = (subset.size() + 1) / 2; !subset.empty(); block = (block + 1) / 2) {
      doubt_ = {};
      const std::size_t before = subset.size();
      for (std::size_t end = subset.size(); end > 0; end -= std::min(end, block)) {
        Subset rest = subset;
        const auto last = rest.begin() + static_cast<std::ptrdiff_t>(end);
        rest.erase(last - static_cast<std::ptrdiff_t>(std::min(end, block)), last);
        const bool enough = suffices(rest, block > 1);
        if (enough) subset = std::move(rest);
        if (job_.budget.stopped()) {
          doubt_ = {job_.budget.cause(), job_.budget.reason()};
          return subset;
        }
      }
      if (block == 1 && subset.size() == before) break;
    }
    if (subset.empty()) doubt_ = {};
    return subset;
  }

  Proof proofOf(const Subset& subset, bool minimal, StopReason& stop) const {
    Ontology part = ontologyOf(subset);
    std::ranges::stable_sort(part.axioms, {}, [](const Axiom& axiom) {
      return std::tuple(axiom.location.source, axiom.location.line, axiom.location.column);
    });
    Proof proof{part.axioms, minimal};
    proof.depths = orderFromConclusion(*part.terms, proof.axioms, claims_);
    if (minimal) proof.loop = forbiddenLoop(part, claims_, job_, stop);
    if (minimal && job_.finite) proof.counts = clashingCounts(part, claims_, job_);
    if (minimal && proof.loop.empty()) proof.eventualities = unmetEventualities(part, claims_, job_, stop);
    return proof;
  }

  void search(std::size_t most, Proofs& result) {
    std::vector<Subset> found;
    std::vector<Subset> closed;  // removing one of these leaves no justification
    std::set<Subset> seen;
    for (std::deque<Subset> paths(1); !paths.empty() && found.size() < most; paths.pop_front()) {
      job_.budget.check();
      const Subset& removed = paths.front();
      if (std::ranges::any_of(closed,
                              [&](const Subset& path) { return std::ranges::includes(removed, path); }))
        continue;
      auto label = std::ranges::find_if(found, [&](const Subset& proof) {
        return std::ranges::find_first_of(proof, removed) == proof.end();
      });
      if (label == found.end()) {
        doubt_ = {};
        const bool enough = removed.empty() || suffices(allBut(removed));
        if (!enough) {
          if (!doubt_.empty()) result.reason = doubt_;
          closed.push_back(removed);
          continue;
        }
        label = found.insert(found.end(), shrink(allBut(removed)));
        if (!doubt_.empty()) result.reason = doubt_;
        result.proofs.push_back(proofOf(*label, doubt_.empty(), result.reason));
      }
      for (const std::size_t position : *label) {
        Subset longer = removed;
        longer.insert(std::ranges::upper_bound(longer, position), position);
        if (seen.contains(longer)) continue;
        seen.insert(longer);
        paths.push_back(std::move(longer));
      }
    }
  }

  const Ontology& ontology_;
  std::span<const Claim> claims_;
  std::vector<Axiom> claimedRules_;  // each is its own reason, and so is in every part
  const Job& job_;
  ClosedUnits units_;
  std::vector<Axiom> module_;
  StopReason doubt_;
  Ticks patience_ = 0;
  std::uint64_t tests_ = 0;
};

}  // namespace

Proofs justify(const Ontology& ontology, std::span<const Claim> claims, std::size_t most, const Job& job) {
  return Justifier(ontology, claims, job).run(most);
}

}  // namespace starframe
