#include "query/entailment.hpp"

#include "decide/admission.hpp"
#include "decide/decide.hpp"
#include "decide/prober.hpp"
#include "syntax/features.hpp"
#include "syntax/term_tools.hpp"

namespace starframe {
namespace {

// Messages quote the user's claim, not the counterexample made of it.
KnowledgeBase admitWithClaim(Ontology& extended, std::size_t premiseSize, const Claim& claim,
                             const Budget& budget) {
  try {
    return admit(extended, budget);
  } catch (const OutsideLogic& error) {
    if (claim.axioms.empty()) throw;
    for (Axiom& axiom : std::span(extended.axioms).subspan(premiseSize)) axiom = claim.axioms.front();
    throw OutsideLogic(extended, error.violations());
  }
}

struct Trial {
  const Claim* claim;
  const Counterexample* counterexample;
};

std::vector<Trial> trialsOf(const Ontology& premise, std::span<const Claim> claims) {
  IdVector<Term, bool> told(premise.terms->size());
  for (const Axiom& axiom : premise.axioms) told[axiom.term] = true;
  std::vector<Trial> trials;
  for (const Claim& claim : claims) {
    if (claim.axioms.size() == 1 && told[claim.axioms[0].term]) continue;
    for (const Counterexample& counterexample : claim.counterexamples)
      trials.push_back({&claim, &counterexample});
  }
  return trials;
}

// The individual, if the counterexample only says which classes that one is in.
Term soleIndividual(const Terms& terms, const Counterexample& axioms) {
  const bool sole = !axioms.empty() && std::ranges::all_of(axioms, [&](Term axiom) {
    return terms.kind(axiom) == Kind::ClassAssertion &&
           terms.argument(axiom, 1) == terms.argument(axioms[0], 1);
  });
  return sole ? terms.argument(axioms[0], 1) : Term();
}

template <class Handle>
std::unordered_map<Term, Handle> handlesOf(const IdVector<Handle, Term>& names) {
  std::unordered_map<Term, Handle> handles;
  for (const Handle handle : names.ids()) handles.emplace(names[handle], handle);
  return handles;
}

// A long conclusion should not have the premise compiled anew for each axiom. So each counterexample on one
// individual gets a fresh class below its class expressions, which says nothing of the other names, and one
// tableau tests them all. Removes the trials that it refutes, and returns a claim that fails if it finds one.
const Claim* tryTogether(const Ontology& premise, std::vector<Trial>& trials, const Job& job) {
  Terms& terms = *premise.terms;
  Ontology extended = withAxioms(premise, premise.axioms);
  std::vector<Term> members(trials.size());
  for (std::size_t i = 0; i < trials.size(); ++i) {
    const Term individual = soleIndividual(terms, *trials[i].counterexample);
    if (!individual.valid()) continue;
    members[i] = freshLeaf(terms, Kind::Class);
    if (terms.kind(individual) == Kind::NamedIndividual)
      extended.axioms.push_back({terms.make(Kind::Declaration, {individual}), {}, {}});
    for (const Term axiom : *trials[i].counterexample)
      extended.axioms.push_back(
          {terms.make(Kind::SubClassOf, {members[i], terms.argument(axiom, 0)}), {}, {}});
  }
  std::optional<KnowledgeBase> kb;
  try {
    kb = admit(extended, job.budget);
  } catch (const OutsideLogic&) {
    return nullptr;  // the trial at fault will say so
  }
  if (featuresOf(*kb).eventualities) return nullptr;
  const Verdict verdict = decide(extended, *kb, job).verdict;
  if (verdict == Verdict::Inconsistent) trials.clear();
  if (verdict != Verdict::Consistent) return nullptr;

  const auto classes = handlesOf(kb->classes);
  auto individuals = handlesOf(kb->individuals);
  const ProberFactory probers = makeProbers(extended, *kb, job);
  const std::unique_ptr<Prober> prober = probers();
  std::vector<Trial> rest;
  for (std::size_t i = 0; i < trials.size(); ++i) {
    if (job.progress) job.progress("entailment", i, trials.size());
    const Verdict found = members[i].valid()
                              ? prober
                                    ->probe({classes.at(members[i]),
                                             individuals[soleIndividual(terms, *trials[i].counterexample)]},
                                            {})
                                    .verdict
                              : Verdict::Unknown;
    if (found == Verdict::Consistent) return trials[i].claim;
    if (found == Verdict::Unknown) rest.push_back(trials[i]);
  }
  trials = std::move(rest);
  return nullptr;
}

}  // namespace

ClaimVerdict refute(const Ontology& premise, std::span<const Claim> claims, const Job& job) {
  constexpr std::size_t kFewTrials = 4;
  std::vector<Trial> trials = trialsOf(premise, claims);
  if (trials.size() > kFewTrials && job.engine == EngineChoice::Auto) {
    if (const Claim* failed = tryTogether(premise, trials, job)) return {Verdict::Consistent, {}, failed};
  }
  Ontology extended = withAxioms(premise, premise.axioms);
  ClaimVerdict refutation;
  for (const auto& [claim, counterexample] : trials) {
    extended.axioms.resize(premise.axioms.size());
    for (const Term axiom : *counterexample) extended.axioms.push_back({axiom, {}, {}});
    const KnowledgeBase kb = admitWithClaim(extended, premise.axioms.size(), *claim, job.budget);
    Decision decision = decide(extended, kb, job);
    if (decision.verdict == Verdict::Consistent) return {Verdict::Consistent, {}, claim};
    if (decision.verdict == Verdict::Unknown) refutation = {Verdict::Unknown, std::move(decision.reason)};
  }
  return refutation;
}

}  // namespace starframe
