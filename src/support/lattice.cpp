#include "support/lattice.hpp"

#include <algorithm>

namespace starframe {
namespace {

using Row = Simplex::Row;

// The directions in which the present solution can move without crossing a bound. Each variable has two
// distances, moved up and moved down. A bound that it lies on says that one of them is not negative.
class TangentCone {
 public:
  TangentCone(const Simplex& simplex, const Budget& budget)
      : simplex_(simplex), budget_(budget), uses_(2 * simplex.size()), stuck_(2 * simplex.size()) {
    for (const auto& [basic, row] : simplex.rows()) {
      for (const int direction : {1, -1}) {
        if (!simplex.mayMove(basic, -direction)) addRow(basic, direction, row);
      }
    }
    while (!rows_.empty()) settle(rows_.begin()->first);
  }

  // Whether it lies on the same bound in every solution.
  bool isPinned(std::size_t variable) const {
    const bool up = simplex_.mayMove(variable, 1);
    const bool down = simplex_.mayMove(variable, -1);
    return up == down ? !up : stuck_[distance(variable, up ? 1 : -1)];
  }

 private:
  static std::size_t distance(std::size_t variable, int direction) {
    return 2 * variable + (direction > 0 ? 0 : 1);
  }

  void addRow(std::size_t basic, int direction, const Row& sum) {
    Row& row = rows_[distance(basic, direction)];
    for (const auto& [variable, coefficient] : sum) {
      for (const int way : {1, -1}) {
        if (simplex_.mayMove(variable, way))
          row.emplace_back(distance(variable, way), coefficient * Rational(direction == way ? 1 : -1));
      }
    }
  }

  // Maximises a distance, by Bland's rule. If it is a sum of others with negative factors, all of them are 0.
  // If it can be positive, its bound is of no more concern: enough of that direction can be added to any
  // other.
  void settle(std::size_t target) {
    for (;;) {
      budget_.check();
      const Row& row = rows_.at(target);
      const auto rising =
          std::ranges::find_if(row, [](const auto& entry) { return entry.second.sign() > 0; });
      if (rising == row.end()) return pin(target);
      const std::size_t entering = rising->first;
      const auto blocking = std::ranges::find_if(rows_, [&](const auto& other) {
        const Rational* factor = Simplex::coefficient(other.second, entering);
        return factor != nullptr && factor->sign() < 0;
      });
      if (blocking == rows_.end()) {
        std::erase_if(rows_, [&](const auto& other) {
          return Simplex::coefficient(other.second, entering) != nullptr;
        });
        return;
      }
      Simplex::pivot(rows_, blocking->first, entering, uses_);
    }
  }

  void pin(std::size_t target) {
    const Row row = std::move(rows_.extract(target).mapped());
    stuck_[target] = true;
    for (const auto& entry : row) stuck_[entry.first] = true;
    for (auto& other : rows_)
      std::erase_if(other.second, [&](const auto& entry) { return stuck_[entry.first]; });
  }

  const Simplex& simplex_;
  const Budget& budget_;
  Simplex::Rows rows_;
  std::vector<std::size_t> uses_;  // only for pivot() to write to
  std::vector<bool> stuck_;
};

// Σ coefficient · variable + constant = 0
struct Equation {
  std::map<std::size_t, mpz_class> sum;
  mpz_class constant;

  // Replaces the variable x by x + change.
  void substitute(std::size_t variable, const Equation& change) {
    const auto found = sum.find(variable);
    if (found == sum.end()) return;
    const mpz_class factor = found->second;
    constant += factor * change.constant;
    for (const auto& [other, coefficient] : change.sum) {
      sum[other] += factor * coefficient;
      if (sum[other] == 0) sum.erase(other);
    }
  }
};

// Euclid's algorithm. Adding integer multiples of other variables to one maps integer solutions one to one,
// and leaves the remainders as coefficients. In the end one variable is left, whose coefficient must divide.
bool isSolvableInIntegers(std::vector<Equation> equations, const Budget& budget) {
  for (; !equations.empty(); equations.pop_back()) {
    const Equation& last = equations.back();
    while (!last.sum.empty()) {
      budget.check();
      const auto [variable, least] = *std::ranges::min_element(
          last.sum, [](const auto& a, const auto& b) { return abs(a.second) < abs(b.second); });
      Equation change{{}, -last.constant / least};
      for (const auto& [other, coefficient] : last.sum) {
        if (other != variable) change.sum[other] = -coefficient / least;
      }
      for (Equation& equation : equations) equation.substitute(variable, change);
      if (last.sum.size() > 1) continue;
      for (Equation& equation : equations) equation.sum.erase(variable);
    }
    if (last.constant != 0) return false;
  }
  return true;
}

}  // namespace

// The unknowns are how far each variable that is not basic moves, and the value of each basic one.
std::optional<std::vector<std::size_t>> latticeConflict(const Simplex& simplex, const Budget& budget) {
  const TangentCone cone(simplex, budget);
  std::vector<bool> pinned;
  while (pinned.size() < simplex.size()) pinned.push_back(cone.isPinned(pinned.size()));
  std::vector<Equation> equations;
  for (const auto& [basic, row] : simplex.rows()) {
    mpz_class scale = simplex.value(basic).get_den();
    for (const auto& [variable, coefficient] : row) {
      if (!pinned[variable]) scale = lcm(scale, coefficient.exact().get_den());
    }
    if (!pinned[basic] && scale == 1) continue;
    Equation& equation = equations.emplace_back();
    for (const auto& [variable, coefficient] : row) {
      if (!pinned[variable]) equation.sum[variable] = coefficient.exact() * scale;
    }
    if (pinned[basic]) continue;
    equation.sum[basic] = -scale;
    equation.constant = simplex.value(basic) * scale;
  }
  if (isSolvableInIntegers(std::move(equations), budget)) return {};
  std::vector<std::size_t> reasons;
  for (std::size_t variable = 0; variable < pinned.size(); ++variable) {
    if (pinned[variable]) reasons.push_back(variable);
  }
  return reasons;
}

}  // namespace starframe
