#include "support/linear_system.hpp"

#include "support/simplex.hpp"

namespace starframe {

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

}  // namespace starframe
