// A repair takes an axiom out of every justification. Reiter's hitting-set tree is searched breadth first, so
// a set that mends and has no earlier repair in it is minimal.
#include "explain/repairs.hpp"

#include <deque>
#include <set>

#include "explain/essence.hpp"
#include "explain/inferences.hpp"
#include "explain/limits.hpp"
#include "syntax/term_tools.hpp"
#include "syntax/violation.hpp"

namespace starframe {
namespace {

class Repairer {
 public:
  Repairer(PreparedOntology& prepared, std::span<const Claim> claims, const Job& job)
      : prepared_(prepared), ontology_(prepared.ontology()), claims_(claims), job_(job) {}

  Removals run() {
    try {
      count(prepared_);
      search();
    } catch (const Interrupted& stop) {
      result_.stop = stop.reason();
    }
    for (std::size_t i = 0; i < kept_.size(); ++i) result_.repairs[i].lost = anywhere_.size() - kept_[i];
    std::ranges::stable_sort(result_.repairs, {}, &Removal::lost);
    return std::move(result_);
  }

 private:
  using AxiomSet = std::vector<Term>;  // sorted

  static Ontology without(const Ontology& ontology, const AxiomSet& removed) {
    const Terms& terms = *ontology.terms;
    Ontology rest = withAxioms(ontology, {});
    for (const Axiom& axiom : ontology.axioms) {
      const bool counts = hasMeaning(terms, axiom.term) || terms.kind(axiom.term) == Kind::Declaration;
      if (counts && !containsSorted(removed, axiom.term))
        rest.axioms.push_back({axiom.term, axiom.location, {}});
    }
    return rest;
  }

  void search() {
    const Ontology module = moduleOfClaims(ontology_, claims_, job_.budget);
    std::set<AxiomSet> seen;
    for (std::deque<AxiomSet> pending(1); !pending.empty(); pending.pop_front()) {
      job_.budget.check();
      const AxiomSet& removed = pending.front();
      if (std::ranges::any_of(mending_,
                              [&](const AxiomSet& repair) { return std::ranges::includes(removed, repair); }))
        continue;
      if (mending_.size() == limits::repairs::kMostRepairs)
        throw Interrupted(StopCause::Limit,
                          "only the " + std::to_string(mending_.size()) + " smallest repairs are ranked");
      for (const Term axiom : justificationAvoiding(module, removed)) {
        AxiomSet more = removed;
        more.insert(std::ranges::upper_bound(more, axiom), axiom);
        if (seen.contains(more)) continue;
        seen.insert(more);
        pending.push_back(std::move(more));
      }
    }
  }

  // If there is none, the removal is tried as a repair.
  AxiomSet justificationAvoiding(const Ontology& module, const AxiomSet& removed) {
    for (const AxiomSet& known : justifications_) {
      if (std::ranges::find_first_of(known, removed) == known.end()) return known;
    }
    try {
      const Proofs found = justify(without(module, removed), claims_, 1, job_);
      if (found.verdict == Verdict::Consistent) tryOut(removed);
      if (found.verdict == Verdict::Unknown) result_.stop = found.reason;
      if (found.proofs.empty()) return {};
      AxiomSet& axioms = justifications_.emplace_back();
      for (const Axiom& axiom : found.proofs.front().axioms) axioms.push_back(axiom.term);
      return axioms;
    } catch (const OutsideLogic&) {
      return {};  // what is left is refused, which mends nothing
    }
  }

  void tryOut(const AxiomSet& removed) {
    const Ontology rest = without(ontology_, removed);
    PreparedOntology prepared(rest);
    const ClaimVerdict verdict = refute(prepared, claims_, job_);
    if (verdict.verdict == Verdict::Unknown) result_.stop = verdict.reason;
    if (verdict.verdict != Verdict::Consistent) return;
    kept_.push_back(count(prepared));
    mending_.push_back(removed);
    Removal& repair = result_.repairs.emplace_back();
    std::ranges::copy_if(ontology_.axioms, std::back_inserter(repair.axioms),
                         [&](const Axiom& axiom) { return containsSorted(removed, axiom.term); });
  }

  // The inferences that are worth keeping. They are added to those found so far.
  std::size_t count(PreparedOntology& prepared) {
    const Term bottom = nothing(*ontology_.terms);
    std::vector<Inference> own = Inferences(prepared, job_).all();
    std::erase_if(
        own, [&](Inference inference) { return !inference.subject.valid() || inference.super == bottom; });
    std::vector<Inference> both;
    std::ranges::set_union(anywhere_, own, std::back_inserter(both));
    anywhere_ = std::move(both);
    return own.size();
  }

  PreparedOntology& prepared_;
  const Ontology& ontology_;
  std::span<const Claim> claims_;
  const Job& job_;
  std::vector<AxiomSet> justifications_;
  std::vector<AxiomSet> mending_;
  std::vector<std::size_t> kept_;  // by each repair
  std::vector<Inference> anywhere_;
  Removals result_;
};

}  // namespace

Removals findRepairs(PreparedOntology& prepared, std::span<const Claim> claims, const Job& job) {
  return Repairer(prepared, claims, job).run();
}

}  // namespace starframe
