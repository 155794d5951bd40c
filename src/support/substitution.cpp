// If x stands alone on its side of an equation, with the factor 1, then the other side is a natural number
// whenever its unknowns are, and can take the place of x. If a side is empty, all on the other side is 0.
// A chain of such equations would make the simplex method fill its whole tableau.
#include "support/substitution.hpp"

#include <algorithm>
#include <set>

namespace starframe {

Substitution substituted(std::vector<LinearForm> equations, std::size_t unknowns, const Budget& budget) {
  std::vector<std::set<std::size_t>> rowsOf(unknowns);
  std::set<std::pair<std::size_t, std::size_t>> agenda;  // the shortest row first
  for (std::size_t row = 0; row < equations.size(); ++row) {
    for (const auto& entry : equations[row]) rowsOf[entry.first].insert(row);
    agenda.emplace(equations[row].size(), row);
  }
  Substitution result;
  const auto define = [&](std::size_t unknown, LinearForm value) {
    for (const std::size_t row : std::exchange(rowsOf[unknown], {})) {
      budget.check(value.size() + 1);
      LinearForm& form = equations[row];
      const mpz_class times = form.extract(unknown).mapped();
      for (const auto& [other, factor] : value) {
        form[other] += times * factor;
        rowsOf[other].insert(row);
        if (form[other] != 0) continue;
        form.erase(other);
        rowsOf[other].erase(row);
      }
      agenda.emplace(form.size(), row);
    }
    result.definitions.emplace_back(unknown, std::move(value));
  };
  while (!agenda.empty()) {
    const LinearForm& form = equations[agenda.extract(agenda.begin()).value().second];
    budget.check(form.size() + 1);
    for (const int side : {1, -1}) {
      const auto isOnSide = [&](const auto& entry) { return sgn(entry.second) == side; };
      const auto count = static_cast<std::size_t>(std::ranges::count_if(form, isOnSide));
      if (count == 0) continue;
      const auto [unknown, factor] = *std::ranges::find_if(form, isOnSide);
      const std::size_t rows = rowsOf[unknown].size();
      const bool staysSparse = (form.size() - 1) * (rows - 1) <= form.size() + rows;
      if (count < form.size() && (count > 1 || factor != side || !staysSparse)) continue;
      LinearForm value;
      for (const auto& entry : form) {
        if (!isOnSide(entry)) value.emplace(entry.first, abs(entry.second));
      }
      define(unknown, std::move(value));
      break;
    }
  }
  std::erase_if(equations, [](const LinearForm& form) { return form.empty(); });
  result.equations = std::move(equations);
  return result;
}

}  // namespace starframe
