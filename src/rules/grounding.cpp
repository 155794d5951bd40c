// Every axiom that is added follows from an instance of a rule, so a refutation stands. A model stands once
// it breaks no instance. Each round adds an instance. There are finitely many, unless rules compute values,
// or use values that the ontology leaves open in ways that no data range describes (value_ranges.cpp).
//
// An engine could evade each instance for an open value by choosing another value. So the next round guesses
// that the value stays. A model with guesses is a model; a refutation with guesses proves nothing.
#include "rules/grounding.hpp"

#include <utility>

#include "rules/broken_instances.hpp"
#include "rules/limits.hpp"
#include "rules/tuning.hpp"
#include "syntax/term_tools.hpp"

namespace starframe {
namespace {

EngineResult endless() {
  return {Verdict::Unknown,
          {StopCause::Limit, "the rules keep computing new values, beyond " +
                                 std::to_string(limits::grounding::kMostRecursion) + " facts or " +
                                 std::to_string(limits::grounding::kMostRecursiveRounds) + " rounds"}};
}

EngineResult openValues() {
  return {Verdict::Unknown,
          {StopCause::Limit, "the rules use data values that the ontology leaves open, and " +
                                 std::to_string(limits::grounding::kMostRoundsOfChoices) +
                                 " choices of them gave no model"}};
}

Term copyOf(const Terms& from, Term term, Terms& to) {
  std::vector<Term> arguments;
  for (const Term argument : from.arguments(term)) arguments.push_back(copyOf(from, argument, to));
  return to.make(from.kind(term), from.text(term), arguments);
}

}  // namespace

std::vector<Term> derivedAssertions(const Ontology& ontology, const Budget& budget) {
  rules::Workspace workspace(ontology, budget);
  const Ontology& ground = workspace.writer.ontology();
  const std::size_t stated = ground.axioms.size();
  workspace.certain.run(limits::grounding::kMostRecursion +
                        limits::grounding::kRecursionForAnAxiom * ontology.axioms.size());
  std::vector<Term> derived;
  for (const Axiom& axiom : std::span(ground.axioms).subspan(stated)) {
    budget.check();
    derived.push_back(copyOf(*ground.terms, axiom.term, *ontology.terms));
  }
  return derived;
}

Grounding::Grounding(const Ontology& ontology, const Budget& budget, Statistics& statistics)
    : workspace_(std::make_unique<rules::Workspace>(ontology, budget)), statistics_(statistics) {
  const auto isNamed = [&](Term term) { return ontology.terms->kind(term) == Kind::NamedIndividual; };
  const auto isGround = [](const rules::Clause& clause) {
    return clause.rule && clause.rule->individualVariables.empty();
  };
  canFire_ = std::ranges::any_of(workspace_->program.clauses, isGround) ||
             std::ranges::any_of(subterms(ontology), isNamed);
}

Grounding::~Grounding() = default;

const Ontology& Grounding::ontology() const { return workspace_->writer.ontology(); }

EngineResult Grounding::decideOnce(const Decider& decider, std::span<const Term> further, bool wantModel) {
  statistics_.add("rules.rounds", 1);
  if (further.empty()) return decider(ontology(), wantModel);
  Ontology extended = ontology();
  for (const Term axiom : further) extended.axioms.push_back({axiom, {}, {}});
  return decider(extended, wantModel);
}

// Takes back guesses if they fail: the first time all, and then those of ever smaller groups that do not fit
// the later groups.
EngineResult Grounding::decideGuessing(const Decider& decider, std::span<const Term> further,
                                       std::vector<Term>& guesses, std::size_t& failures) {
  const auto decideWith = [&](std::vector<Term> axioms) {
    axioms.insert(axioms.end(), further.begin(), further.end());
    return decideOnce(decider, axioms, true);
  };
  EngineResult result = decideWith(guesses);
  if (result.verdict == Verdict::Consistent || guesses.empty()) return result;
  const std::vector<Term> failed = std::exchange(guesses, {});
  result = decideWith({});
  const std::size_t groups = std::min(++failures, failed.size());
  if (result.verdict != Verdict::Consistent || groups == 1) return result;
  const auto startOf = [&](std::size_t group) {
    return failed.begin() + static_cast<std::ptrdiff_t>(group * failed.size() / groups);
  };
  for (std::size_t group = groups; group-- > 0;) {
    std::vector<Term> more(startOf(group), startOf(group + 1));
    more.insert(more.end(), guesses.begin(), guesses.end());
    EngineResult attempt = decideWith(more);
    if (attempt.verdict != Verdict::Consistent) continue;
    guesses = std::move(more);
    result = std::move(attempt);
  }
  return result;
}

EngineResult Grounding::decide(const Decider& decider, std::span<const Term> further, bool wantModel) {
  if (!canFire_) return decideOnce(decider, further, wantModel);
  const std::size_t size = workspace_->ontology.axioms.size();
  bool finished = workspace_->certain.run(tuning::grounding::kFirstRecursion + size);
  if (!finished) {
    EngineResult early = decideOnce(decider, further, false);
    if (early.verdict == Verdict::Inconsistent) return early;
    finished = workspace_->certain.run(limits::grounding::kMostRecursion +
                                       limits::grounding::kRecursionForAnAxiom * size);
  }
  if (!finished) return endless();

  std::vector<Term> guesses = guesses_;
  std::size_t failures = 0;
  std::size_t roundsOfChoices = 0;
  for (std::size_t recursiveRounds = 0; recursiveRounds < limits::grounding::kMostRecursiveRounds;) {
    EngineResult result = decideGuessing(decider, further, guesses, failures);
    if (result.verdict != Verdict::Consistent) return result;
    if (!result.model) return {Verdict::Unknown, "the engine gave no model to hold against the rules"};
    workspace_->writer.tidy(*result.model);
    const rules::Inspection inspection = addBrokenInstances(*result.model, *workspace_, failures > 0);
    if (!inspection.broken) {
      guesses_ = std::move(guesses);
      return result;
    }
    if (!inspection.added) {
      return {Verdict::Unknown, inspection.doubtful
                                    ? "a rule may depend on the values of an undefined datatype"
                                    : "a rule cannot be confirmed in the model that was found"};
    }
    recursiveRounds += inspection.recursive ? 1 : 0;
    roundsOfChoices += inspection.choices.empty() ? 0U : 1U;
    if (roundsOfChoices > limits::grounding::kMostRoundsOfChoices) return openValues();
    std::erase_if(guesses, [&](Term guess) { return containsSorted(inspection.choices, guess); });
    guesses.insert(guesses.end(), inspection.choices.begin(), inspection.choices.end());
  }
  return endless();
}

}  // namespace starframe
