#include "support/linear_system.hpp"

#include <algorithm>
#include <set>

#include "support/lattice.hpp"
#include "support/simplex.hpp"
#include "support/tuning.hpp"

namespace starframe {
namespace {

// Branch and bound. A refutation is a tree: each inner node splits x ≤ n from x > n, and each leaf is a row
// of the simplex or a lattice conflict. A split that the refutation of its first side does not use is
// skipped.
class IntegerSearch {
 public:
  IntegerSearch(const IntegerProgram& program, std::size_t effort, const Budget& budget)
      : program_(program),
        effort_(effort),
        budget_(budget),
        simplex_(program.variables, program.inequalities, budget) {}

  std::optional<Estimate> run() {
    if (!simplex_.solve()) return {};
    record(false);
    if (firstFraction() && latticeConflict(simplex_, budget_)) return {};
    if (refute()) return {};
    return std::move(estimate_);
  }

 private:
  // The variables whose bounds leave no solution. Nothing if there is one, or the effort is spent.
  using Refutation = std::optional<std::set<std::size_t>>;
  struct Side {
    std::size_t variable;
    Simplex::Bounds bounds;
  };

  void record(bool exact) {
    const mpz_class cap = mpz_class(1) << 63;
    estimate_ = {{}, exact};
    for (std::size_t variable = 0; variable < program_.variables; ++variable) {
      const mpq_class& value = simplex_.value(variable);
      const mpz_class ceiling = (value.get_num() + value.get_den() - 1) / value.get_den();
      estimate_.values.push_back(std::min(ceiling, cap).get_ui());
    }
  }

  Refutation refute() {
    if (!simplex_.solve()) return std::set(simplex_.conflict().begin(), simplex_.conflict().end());
    for (std::size_t index = 0; index < program_.conditionals.size(); ++index) {
      if (isBroken(program_.conditionals[index])) return splitOnCondition(index);
    }
    if (const std::optional<std::size_t> variable = firstFraction()) return splitOnValue(*variable);
    record(true);
    return {};
  }

  std::optional<std::size_t> firstFraction() const {
    for (std::size_t variable = 0; variable < program_.variables; ++variable) {
      if (simplex_.value(variable).get_den() != 1) return variable;
    }
    return {};
  }

  bool isBroken(const IntegerProgram::Conditional& conditional) const {
    const auto isZero = [&](std::size_t variable) { return simplex_.value(variable) == 0; };
    if (std::ranges::all_of(conditional.variables, isZero)) return false;
    mpq_class sum;
    for (const auto& [variable, coefficient] : conditional.inequality.sum)
      sum += simplex_.value(variable) * coefficient;
    return sum < conditional.inequality.bound;
  }

  Refutation splitOnCondition(std::size_t index) {
    const auto& [variables, inequality] = program_.conditionals[index];
    if (!sums_.contains(index)) {
      Inequality condition;
      for (const std::size_t variable : variables) condition.sum.push_back({variable, 1});
      sums_[index] = {simplex_.add(inequality),
                      variables.size() == 1 ? variables[0] : simplex_.add(condition)};
      simplex_.setBounds(sums_[index].first, {std::nullopt, std::nullopt});
    }
    const auto [sum, condition] = sums_[index];
    return split({sum, {inequality.bound, {}}}, {condition, {simplex_.bounds(condition).lower, 0}});
  }

  Refutation splitOnValue(std::size_t variable) {
    if (!recorded_) record(false);
    recorded_ = true;
    if (effort_ < tuning::linear_system::kEffortOfLattice) return {};
    effort_ -= tuning::linear_system::kEffortOfLattice;
    if (const auto conflict = latticeConflict(simplex_, budget_))
      return std::set(conflict->begin(), conflict->end());
    const mpz_class floor(simplex_.value(variable));
    const auto& [lower, upper] = simplex_.bounds(variable);
    return split({variable, {lower, floor}}, {variable, {floor + 1, upper}});
  }

  Refutation split(const Side& first, const Side& second) {
    Refutation one = refuteWithin(first);
    if (!one || !one->contains(first.variable)) return one;
    if (effort_ == 0) return {};
    --effort_;
    Refutation other = refuteWithin(second);
    if (other && other->contains(second.variable)) other->merge(*one);
    return other;
  }

  Refutation refuteWithin(const Side& side) {
    const auto& [lower, upper] = side.bounds;
    if (lower && upper && *lower > *upper) return std::set{side.variable};
    const Simplex::Bounds before = simplex_.bounds(side.variable);
    simplex_.setBounds(side.variable, side.bounds);
    Refutation refutation = refute();
    simplex_.setBounds(side.variable, before);
    return refutation;
  }

  const IntegerProgram& program_;
  std::size_t effort_;
  const Budget& budget_;
  Simplex simplex_;
  // For each conditional that has been broken, the variables for its inequality and for its condition.
  std::map<std::size_t, std::pair<std::size_t, std::size_t>> sums_;
  Estimate estimate_;
  bool recorded_ = false;  // a rational solution that keeps the conditionals
};

}  // namespace

std::optional<std::vector<std::uint64_t>> solveInNaturals(std::size_t variables,
                                                          const std::vector<Inequality>& system,
                                                          std::uint64_t largest, const Budget& budget) {
  Simplex simplex(variables, system, budget);
  for (std::size_t variable = 0; variable < variables; ++variable) simplex.setBounds(variable, {0, largest});
  struct Branch {
    std::size_t variable;
    Simplex::Bounds before;
    mpz_class floor;
    bool second = false;
  };
  for (std::vector<Branch> branches;;) {
    if (simplex.solve()) {
      std::vector<std::uint64_t> solution;
      while (solution.size() < variables && simplex.value(solution.size()).get_den() == 1) {
        solution.push_back(simplex.value(solution.size()).get_num().get_ui());
      }
      if (solution.size() == variables) return solution;
      const std::size_t variable = solution.size();
      const Branch& branch = branches.emplace_back(
          Branch{variable, simplex.bounds(variable), mpz_class(simplex.value(variable))});
      simplex.setBounds(variable, {branch.floor + 1, branch.before.upper});
      continue;
    }
    for (; !branches.empty() && branches.back().second; branches.pop_back()) {
      simplex.setBounds(branches.back().variable, branches.back().before);
    }
    if (branches.empty()) return {};
    branches.back().second = true;
    simplex.setBounds(branches.back().variable, {branches.back().before.lower, branches.back().floor});
  }
}

std::vector<std::size_t> belowOneInRationals(std::size_t variables, const std::vector<Inequality>& system,
                                             const std::vector<std::size_t>& candidates,
                                             const Budget& budget) {
  Simplex simplex(variables, system, budget);
  if (!simplex.solve()) return candidates;
  std::vector<std::size_t> below;
  std::vector<bool> reached(variables);
  for (const std::size_t candidate : candidates) {
    if (reached[candidate]) continue;
    simplex.setBounds(candidate, {1, {}});
    if (simplex.solve()) {
      for (const std::size_t other : candidates) reached[other] = reached[other] || simplex.value(other) >= 1;
    } else {
      below.push_back(candidate);
    }
    simplex.setBounds(candidate, {0, {}});
  }
  return below;
}

std::optional<Estimate> solve(const IntegerProgram& program, std::size_t effort, const Budget& budget) {
  return IntegerSearch(program, effort, budget).run();
}

}  // namespace starframe
