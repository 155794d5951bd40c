// An atom that marks what follows a nominal on its witness path forbids all loops through it. But with n
// nominals that refutes each order of them apart. So a trap is sought first, with the nominals read as
// classes.
#include "frame/forest/nominal_loops.hpp"

#include "frame/forest/forest_oracle.hpp"
#include "frame/tuning.hpp"

namespace starframe {
namespace {

// Every model of the theory is one of the result: a nominal is a class, with all that is asserted of its
// element alone. The last individual is a new one.
Theory withPlainNominals(Theory theory) {
  for (const std::vector<Theory::Fact>& facts : theory.groundClauses) {
    const auto isAboutFirst = [&](const Theory::Fact& fact) {
      return fact.individual == facts[0].individual;
    };
    if (facts.empty() || !theory.nominals[facts[0].individual].valid() ||
        !std::ranges::all_of(facts, isAboutFirst))
      continue;
    Clause& clause = theory.clauses.emplace_back(1, fails(theory.nominals[facts[0].individual]));
    for (const Theory::Fact& fact : facts) clause.push_back(fact.lit);
  }
  theory.groundClauses.clear();
  for (Atom& nominal : theory.nominals) {
    if (nominal.valid()) theory.atoms[nominal] = {};
    nominal = {};
  }
  theory.nominals.add();
  return theory;
}

}  // namespace

bool NominalLoops::forbid(const Core& core, const EngineContext& context) {
  const Theory& theory = encoder_.theory();
  std::vector<std::pair<Phase, Individual>> all;
  std::vector<std::pair<Phase, Individual>> starts;
  const bool few = theory.phases.size() * encoder_.rayTargets().size() <= tuning::nominal_loops::kMarksAtOnce;
  for (const Individual nominal : encoder_.rayTargets()) {
    context.budget.check();
    for (const Phase phase : theory.phases.ids()) {
      if (theory.foci[theory.phases[phase].focus].isOfDescents()) continue;
      if (few) all.emplace_back(phase, nominal);
      if (containsSorted(core.labels[core.element[nominal]], theory.phases[phase].pending))
        starts.emplace_back(phase, nominal);
    }
  }
  if (starts.empty()) return false;
  if (!plain_) plain_ = withPlainNominals(theory);
  std::vector<std::pair<Phase, Individual>> unmarked;
  for (const auto& [phase, nominal] : starts) {
    const bool marked = encoder_.forbidWitnessLoop(phase, nominal);
    if (!marked) continue;
    unmarked.emplace_back(phase, nominal);
    narrator_.forbadeLoops(nominal, holds(theory.phases[phase].pending));
  }
  if (unmarked.empty()) return false;
  for (const auto& [phase, nominal] : all) encoder_.forbidWitnessLoop(phase, nominal);
  learnTraps(unmarked, context);
  return true;
}

// If no element of the class {o} can have the eventuality, o does not have it. Where one nominal is in a
// trap, the others are tried until one is not.
void NominalLoops::learnTraps(const std::vector<std::pair<Phase, Individual>>& starts,
                              const EngineContext& context) {
  const Theory& theory = encoder_.theory();
  const Individual probe(plain_->nominals.size() - 1);
  ForestOracle oracle(kb_, *plain_, context);
  const auto learnTrap = [&](Phase phase, Individual nominal) {
    const std::vector<Lit> start{holds(theory.nominals[nominal]), holds(theory.phases[phase].pending)};
    if (atomOf(std::ranges::max(start)).index() >= plain_->atoms.size()) return false;
    asked_.emplace(phase, nominal);
    const bool hasForest = oracle.ask({{{probe, start[0]}, {probe, start[1]}}, {}}).has_value();
    if (hasForest) return false;
    encoder_.addClause(denial(start));
    narrator_.trappedNominal(nominal, start[1]);
    return true;
  };
  for (const auto& [phase, nominal] : starts) {
    if (asked_.contains({phase, nominal})) continue;
    bool trapped = learnTrap(phase, nominal);
    for (const Individual other : encoder_.rayTargets()) {
      if (trapped && !asked_.contains({phase, other})) trapped = learnTrap(phase, other);
    }
  }
}

}  // namespace starframe
