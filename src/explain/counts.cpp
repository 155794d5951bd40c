#include "explain/counts.hpp"

#include "frame/ledger/ledger.hpp"
#include "solve/admission.hpp"
#include "syntax/term_tools.hpp"

namespace starframe {

std::vector<std::string> clashingCounts(const Ontology& ontology, std::span<const Claim> claims,
                                        const Job& job) {
  Job unrestricted = job.under(job.budget);
  unrestricted.finite = false;
  std::vector<std::string> lines;
  for (const Claim& claim : claims) {
    for (const Counterexample& counterexample : claim.counterexamples) {
      Ontology denied = withAxioms(ontology, ontology.axioms);
      for (const Term axiom : counterexample) denied.axioms.push_back({axiom, {}, {}});
      const KnowledgeBase kb = admit(denied, job.budget);
      if (!kb.rules.empty() || decide(denied, kb, unrestricted).verdict == Verdict::Inconsistent) continue;
      std::ranges::move(clashOfLedger(denied, kb, {job.budget, job.statistics, 1, false, true}),
                        std::back_inserter(lines));
    }
  }
  return lines;
}

}  // namespace starframe
