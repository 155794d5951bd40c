// The simplex method with bounds on all variables and a slack variable for each inequality, in exact
// arithmetic. Bland's rule (always the least variable) keeps it from cycling.
#include "support/linear_system.hpp"

#include <gmpxx.h>

#include <algorithm>
#include <map>

namespace starframe {
namespace {

class Simplex {
 public:
  struct Bounds {
    mpz_class lower;
    std::optional<mpz_class> upper;
  };

  Simplex(std::size_t variables, const std::vector<Inequality>& system, const Budget& budget)
      : budget_(budget), bounds_(variables), values_(variables + system.size()) {
    for (const Inequality& inequality : system) {
      Row& row = rows_[bounds_.size()];
      for (const auto& [variable, coefficient] : inequality.sum) row[variable] += coefficient;
      std::erase_if(row, [](const auto& entry) { return entry.second == 0; });
      bounds_.push_back({inequality.bound, {}});
    }
  }

  const mpq_class& value(std::size_t variable) const { return values_[variable]; }
  const Bounds& bounds(std::size_t variable) const { return bounds_[variable]; }

  void setBounds(std::size_t variable, Bounds bounds) {
    bounds_[variable] = std::move(bounds);
    if (!rows_.contains(variable) && !withinBounds(variable))
      shift(variable, nearestBound(variable) - values_[variable]);
  }

  bool solve() {
    for (;;) {
      budget_.check();
      const auto violated =
          std::ranges::find_if(rows_, [&](const auto& row) { return !withinBounds(row.first); });
      if (violated == rows_.end()) return true;
      const mpq_class gap = nearestBound(violated->first) - values_[violated->first];
      const auto movable = std::ranges::find_if(violated->second, [&](const auto& entry) {
        const auto& [lower, upper] = bounds_[entry.first];
        return sgn(entry.second) == sgn(gap) ? !upper || values_[entry.first] < *upper
                                             : values_[entry.first] > lower;
      });
      if (movable == violated->second.end()) return false;
      shift(movable->first, gap / movable->second);
      pivot(violated->first, movable->first);
    }
  }

 private:
  using Row = std::map<std::size_t, mpq_class>;

  bool withinBounds(std::size_t variable) const {
    const auto& [lower, upper] = bounds_[variable];
    return values_[variable] >= lower && (!upper || values_[variable] <= *upper);
  }
  mpq_class nearestBound(std::size_t variable) const {
    return values_[variable] < bounds_[variable].lower ? bounds_[variable].lower : *bounds_[variable].upper;
  }

  void shift(std::size_t variable, const mpq_class& amount) {
    values_[variable] += amount;
    for (const auto& [basic, row] : rows_) {
      if (const auto entry = row.find(variable); entry != row.end()) values_[basic] += entry->second * amount;
    }
  }

  void pivot(std::size_t leaving, std::size_t entering) {
    Row solved = std::move(rows_.extract(leaving).mapped());
    const mpq_class factor = -solved.extract(entering).mapped();
    solved[leaving] = -1;
    for (auto& entry : solved) entry.second /= factor;
    for (auto& [basic, row] : rows_) {
      const auto entry = row.extract(entering);
      if (entry.empty()) continue;
      for (const auto& [variable, coefficient] : solved) {
        if ((row[variable] += entry.mapped() * coefficient) == 0) row.erase(variable);
      }
    }
    rows_[entering] = std::move(solved);
  }

  const Budget& budget_;
  std::vector<Bounds> bounds_;
  std::vector<mpq_class> values_;
  std::map<std::size_t, Row> rows_;  // each basic variable as a sum of the others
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

std::optional<std::vector<bool>> solveInRationals(std::size_t variables,
                                                  const std::vector<Inequality>& system,
                                                  const Budget& budget) {
  Simplex simplex(variables, system, budget);
  if (!simplex.solve()) return {};
  std::vector<bool> positive(variables);
  for (std::size_t variable = 0; variable < variables; ++variable)
    positive[variable] = simplex.value(variable) > 0;
  return positive;
}

}  // namespace starframe
