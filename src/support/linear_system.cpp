// The simplex method with bounds on all variables and a slack variable for each inequality, in exact
// arithmetic. It prefers pivots that keep the rows sparse, and falls back on Bland's rule (always the least
// variable), which cannot cycle.
#include "support/linear_system.hpp"

#include <gmpxx.h>

#include <algorithm>
#include <map>
#include <utility>

namespace starframe {
namespace {

class Simplex {
 public:
  struct Bounds {
    mpz_class lower;
    std::optional<mpz_class> upper;
  };

  Simplex(std::size_t variables, const std::vector<Inequality>& system, const Budget& budget)
      : budget_(budget), bounds_(variables), values_(variables + system.size()), uses_(values_.size()) {
    for (const Inequality& inequality : system) {
      Row& row = rows_[bounds_.size()];
      for (const auto& [variable, coefficient] : inequality.sum) row[variable] += coefficient;
      std::erase_if(row, [](const auto& entry) { return entry.second == 0; });
      bounds_.push_back({inequality.bound, {}});
    }
    countUses();
  }

  const mpq_class& value(std::size_t variable) const { return values_[variable]; }
  const Bounds& bounds(std::size_t variable) const { return bounds_[variable]; }

  void setBounds(std::size_t variable, Bounds bounds) {
    bounds_[variable] = std::move(bounds);
    if (!rows_.contains(variable) && !withinBounds(variable))
      shift(variable, nearestBound(variable) - values_[variable]);
  }

  bool solve() {
    for (std::size_t pivots = 0;; ++pivots) {
      budget_.check();
      const bool bland = pivots > 20 * rows_.size();
      const std::pair<const std::size_t, Row>* violated = nullptr;
      for (const auto& row : rows_) {
        if (!withinBounds(row.first) &&
            (violated == nullptr || (!bland && row.second.size() < violated->second.size())))
          violated = &row;
      }
      if (violated == nullptr) return true;
      const mpq_class gap = nearestBound(violated->first) - values_[violated->first];
      const Row::value_type* entering = nullptr;
      for (const auto& entry : violated->second) {
        const auto& [lower, upper] = bounds_[entry.first];
        const bool movable = sgn(entry.second) == sgn(gap) ? !upper || values_[entry.first] < *upper
                                                           : values_[entry.first] > lower;
        if (movable && (entering == nullptr || (!bland && uses_[entry.first] < uses_[entering->first])))
          entering = &entry;
      }
      if (entering == nullptr) return false;
      shift(entering->first, gap / entering->second);
      pivot(violated->first, entering->first);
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
        mpq_class& sum = row[variable];
        sum += entry.mapped() * coefficient;
        if (sum == 0) row.erase(variable);
      }
    }
    rows_[entering] = std::move(solved);
    countUses();
  }

  void countUses() {
    std::ranges::fill(uses_, 0);
    for (const auto& row : rows_) {
      for (const auto& entry : row.second) ++uses_[entry.first];
    }
  }

  const Budget& budget_;
  std::vector<Bounds> bounds_;
  std::vector<mpq_class> values_;
  std::vector<std::size_t> uses_;    // in how many rows each variable stands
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

std::vector<std::size_t> belowOneInRationals(std::size_t variables, std::vector<Inequality> system,
                                             const std::vector<std::size_t>& candidates,
                                             const Budget& budget) {
  // A variable that is never subtracted can satisfy all its inequalities by itself.
  for (std::size_t before = 0; std::exchange(before, system.size()) != system.size();) {
    std::vector<bool> subtracted(variables);
    for (const Inequality& row : system) {
      for (const auto& [variable, coefficient] : row.sum)
        subtracted[variable] = subtracted[variable] || coefficient < 0;
    }
    std::erase_if(system, [&](const Inequality& row) {
      return std::ranges::any_of(row.sum, [&](Inequality::Summand term) {
        return term.coefficient > 0 && !subtracted[term.variable];
      });
    });
  }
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

}  // namespace starframe
