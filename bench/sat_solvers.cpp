// SAT solvers on the frame engine's kind of work: very many easy calls under assumptions, each of which
// touches a small part of the clauses, with a clause added now and then.
#include <benchmark/benchmark.h>
#include <cryptominisat5/cryptominisat.h>
#include <minisat/core/Solver.h>

#include <cadical.hpp>
#include <random>

#include "clauses/sat_solver.hpp"

namespace starframe {
namespace {

struct Driven {
  explicit Driven(std::size_t atoms) { solver.reserve(Atom(atoms)); }
  void add(const Clause& clause) { solver.addClause(clause); }
  bool solve(const Clause& assumptions) { return solver.solve(assumptions); }

  Budget budget;
  SatSolver solver{budget};
};

struct PlainMiniSat {
  explicit PlainMiniSat(std::size_t atoms) {
    for (std::size_t atom = 0; atom <= atoms; ++atom) solver.newVar();
  }
  const Minisat::vec<Minisat::Lit>& convert(const Clause& literals) {
    converted.clear();
    for (const Lit lit : literals) converted.push(Minisat::toLit(static_cast<int>(lit.index())));
    return converted;
  }
  void add(const Clause& clause) { solver.addClause(convert(clause)); }
  bool solve(const Clause& assumptions) { return solver.solve(convert(assumptions)); }

  Minisat::Solver solver;
  Minisat::vec<Minisat::Lit> converted;
};

struct Cadical {
  explicit Cadical(std::size_t atoms) { solver.reserve(static_cast<int>(atoms)); }
  static int convert(Lit lit) { return static_cast<int>(atomOf(lit).index()) * (isPositive(lit) ? 1 : -1); }
  void add(const Clause& clause) {
    for (const Lit lit : clause) solver.add(convert(lit));
    solver.add(0);
  }
  bool solve(const Clause& assumptions) {
    for (const Lit lit : assumptions) solver.assume(convert(lit));
    return solver.solve() == 10;
  }

  CaDiCaL::Solver solver;
};

struct CryptoMiniSat {
  explicit CryptoMiniSat(std::size_t atoms) { solver.new_vars(atoms + 1); }
  static std::vector<CMSat::Lit> convert(const Clause& literals) {
    std::vector<CMSat::Lit> converted;
    converted.reserve(literals.size());
    for (const Lit lit : literals) converted.emplace_back(atomOf(lit).index(), !isPositive(lit));
    return converted;
  }
  void add(const Clause& clause) { solver.add_clause(convert(clause)); }
  bool solve(const Clause& assumptions) {
    const std::vector<CMSat::Lit> converted = convert(assumptions);
    return solver.solve(&converted) == CMSat::boolToLBool(true);
  }

  CMSat::SATSolver solver;
};

// The clauses are like a taxonomy: each atom implies an earlier one, and some imply one of two.
template <class Solver>
void smallIncrementalCalls(benchmark::State& state) {
  const auto atoms = static_cast<std::size_t>(state.range(0));
  std::mt19937_64 dice(atoms);
  const auto upTo = [&](std::size_t last) { return holds(Atom(1 + dice() % last)); };
  Solver solver(atoms);
  for (std::size_t atom = 2; atom <= atoms; ++atom) {
    solver.add({fails(Atom(atom)), upTo(atom - 1)});
    if (atom % 4 == 0) solver.add({fails(Atom(atom)), upTo(atom - 1), upTo(atom - 1)});
  }
  for (std::size_t call = 1; state.KeepRunning(); ++call) {
    const Clause assumptions{upTo(atoms), upTo(atoms), upTo(atoms), upTo(atoms), ~upTo(atoms)};
    if (solver.solve(assumptions) && call % 10 == 0) solver.add(denial(assumptions));
  }
}

BENCHMARK(smallIncrementalCalls<Driven>)->Arg(200)->Arg(5000)->Iterations(3000);
BENCHMARK(smallIncrementalCalls<PlainMiniSat>)->Arg(200)->Arg(5000)->Iterations(3000);
BENCHMARK(smallIncrementalCalls<Cadical>)->Arg(200)->Arg(5000)->Iterations(3000);
BENCHMARK(smallIncrementalCalls<CryptoMiniSat>)->Arg(200)->Arg(5000)->Iterations(3000);

}  // namespace
}  // namespace starframe
