#include "clauses/sat_solver.hpp"

#include <gtest/gtest.h>

#include <random>

namespace starframe {
namespace {

constexpr std::size_t kAtoms = 9;

bool satisfiable(std::vector<Clause> clauses, const std::vector<Lit>& assumptions) {
  for (const Lit lit : assumptions) clauses.push_back({lit});
  for (unsigned bits = 0; bits < 1U << kAtoms; ++bits) {
    const auto isTrue = [&](Lit lit) {
      return (((bits >> (atomOf(lit).index() - 1)) & 1U) != 0) == isPositive(lit);
    };
    if (std::ranges::all_of(clauses,
                            [&](const Clause& clause) { return std::ranges::any_of(clause, isTrue); }))
      return true;
  }
  return false;
}

// Far more long lemmas than are ever watched, each against one assignment of 13 atoms.
TEST(SatSolver, KeepsToAllItsLemmas) {
  constexpr std::size_t kBits = 13;
  constexpr unsigned kSpared = 5000;
  const auto assignment = [](unsigned number) {
    std::vector<Lit> literals;
    literals.reserve(kBits);
    for (std::size_t bit = 0; bit < kBits; ++bit)
      literals.push_back(((number >> bit) & 1U) != 0 ? holds(Atom(bit + 1)) : fails(Atom(bit + 1)));
    return literals;
  };
  const Budget budget;
  SatSolver solver(budget);
  solver.reserve(Atom(kBits));
  for (unsigned number = 0; number < 1U << kBits; ++number) {
    if (number != kSpared) solver.addLemma(denial(assignment(number)));
  }
  EXPECT_FALSE(solver.solve(assignment(kSpared - 1)));
  EXPECT_EQ(solver.core(), assignment(kSpared - 1));
  solver.addLemma(denial(assignment(kSpared + 1)));
  EXPECT_FALSE(solver.propagates(assignment(kSpared + 1)));
  ASSERT_TRUE(solver.solve());
  for (const Lit lit : assignment(kSpared)) EXPECT_TRUE(solver.isTrue(lit));
  solver.addLemma(denial(assignment(kSpared)));
  EXPECT_FALSE(solver.solve());
}

TEST(SatSolver, AgreesWithTruthTablesAsClausesArrive) {
  const Budget budget;
  for (std::uint64_t seed = 0; seed < 30; ++seed) {
    std::mt19937_64 dice(seed);
    const auto someLiterals = [&](std::size_t count) {
      Clause literals(count);
      for (Lit& lit : literals) lit = Lit(2 + dice() % (2 * kAtoms));
      return literals;
    };
    SatSolver solver(budget);
    solver.reserve(Atom(kAtoms));
    for (std::vector<Clause> clauses; clauses.size() < 36;) {
      const std::vector<Lit> assumptions = someLiterals(seed % 2 == 0 ? 0 : dice() % 4);
      // What is propagated before the new clause may not be taken up again, and what is after it may.
      if (seed % 3 == 1) solver.propagates(assumptions);
      solver.addClause(clauses.emplace_back(someLiterals(2 + dice() % 3)));
      if (seed % 3 == 2) solver.propagates(dice() % 2 == 0 ? assumptions : someLiterals(2));
      if (!solver.solve(assumptions)) {
        ASSERT_FALSE(satisfiable(clauses, solver.core())) << seed;
        for (const Lit lit : solver.core())
          ASSERT_NE(std::ranges::find(assumptions, lit), assumptions.end()) << seed;
        continue;
      }
      const auto isTrue = [&](Lit lit) { return solver.isTrue(lit); };
      ASSERT_TRUE(std::ranges::all_of(assumptions, isTrue)) << seed;
      for (const Clause& clause : clauses) ASSERT_TRUE(std::ranges::any_of(clause, isTrue)) << seed;
    }
  }
}

TEST(SatSolver, ListsTheConsequencesOfUnitPropagation) {
  const Budget budget;
  SatSolver solver(budget);
  solver.reserve(Atom(4));
  solver.addClause({fails(Atom(2)), holds(Atom(1))});
  solver.addClause({fails(Atom(2)), holds(Atom(3)), holds(Atom(4))});
  EXPECT_EQ(solver.consequences(std::vector{holds(Atom(2))}), (std::vector{Atom(0), Atom(1), Atom(2)}));
  EXPECT_TRUE(solver.consequences(std::vector{holds(Atom(2)), fails(Atom(1))}).empty());
}

// Hard enough that it has to branch by activity.
TEST(SatSolver, SeatsPigeonsOnlyWhereThereIsRoom) {
  const Budget budget;
  constexpr std::size_t kHoles = 7;
  const auto sits = [](std::size_t pigeon, std::size_t hole) {
    return holds(Atom(1 + pigeon * kHoles + hole));
  };
  SatSolver solver(budget);
  solver.reserve(atomOf(sits(kHoles + 1, 0)));
  for (std::size_t pigeon = 0; pigeon <= kHoles; ++pigeon) {
    EXPECT_TRUE(solver.solve());
    Clause somewhere;
    for (std::size_t hole = 0; hole < kHoles; ++hole) {
      somewhere.push_back(sits(pigeon, hole));
      for (std::size_t other = 0; other < pigeon; ++other)
        solver.addClause({~sits(pigeon, hole), ~sits(other, hole)});
    }
    solver.addClause(somewhere);
  }
  EXPECT_EQ(solver.solveWithin(1), std::nullopt);
  EXPECT_FALSE(solver.solve());
}

}  // namespace
}  // namespace starframe
