// Linear constraints on natural numbers under Boolean connectives, decided exactly by Z3.
#pragma once

#include <gmpxx.h>

#include <memory>
#include <span>
#include <vector>

#include "support/budget.hpp"
#include "support/id.hpp"

namespace starframe {

// Z3 is loaded when the first solver is made, so that a run which does not count does not pay for it.
class IntegerSolver {
 public:
  using Unknown = Id<struct IntegerUnknownTag>;
  using Formula = Id<struct IntegerFormulaTag>;
  using Sum = std::vector<std::pair<Unknown, std::int64_t>>;

  // Throws Interrupted if Z3 cannot be loaded.
  explicit IntegerSolver(const Budget& budget);
  IntegerSolver(const IntegerSolver&) = delete;
  IntegerSolver& operator=(const IntegerSolver&) = delete;
  ~IntegerSolver();

  // Forgets all unknowns and formulas. This is far cheaper than a new solver. Unless `whole`, the next
  // unknowns may be fractions, which is a relaxation that takes no search for integers.
  void clear(bool whole);

  Unknown addUnknown();
  // Requires each sum to be 0. This is called once, after the last unknown and before the first formula on
  // one.
  void begin(const std::vector<Sum>& zeros);
  Formula addFlag();
  Formula atLeast(const Sum& sum, const mpz_class& bound);
  Formula atMost(const Sum& sum, const mpz_class& bound);
  Formula equals(const Sum& sum, const mpz_class& value);
  Formula any(const std::vector<Formula>& choices);  // false if there are none
  Formula all(const std::vector<Formula>& parts);
  Formula negation(Formula formula);
  Formula implies(Formula premise, Formula conclusion) { return any({negation(premise), conclusion}); }
  Formula same(Formula one, Formula other);
  void require(Formula formula);

  // Whether all that is required can hold with these flags.
  bool solve(std::span<const Formula> flags = {});
  // After a failure: flags that cannot hold together.
  std::vector<Formula> core() const;
  // After a success.
  mpq_class value(Unknown unknown) const;
  bool holds(Formula formula) const;

 private:
  class Session;
  std::unique_ptr<Session> session_;
};

}  // namespace starframe
