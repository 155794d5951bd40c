// The constants of this folder that trade time against memory, or shorten a message. No answer rests on one.
#pragma once

#include <chrono>
#include <cstddef>
#include <cstdint>

namespace starframe::tuning {

// frame/census/census
namespace census {
// The equations grow with the square of this, and beyond it a round takes seconds.
inline constexpr std::size_t kMostCells = 400;
// Branches for one solution. A finer partition helps more than more branches, until there is none.
inline constexpr std::size_t kBranches = 24;
inline constexpr std::size_t kLastBranches = 5000;
// A question to the forests takes about as long as so many variables of the equations.
inline constexpr std::uint64_t kWorkOfQuestion = 4;
}  // namespace census

// frame/census/census_method
namespace census_method {
// Each individual has a variable for each cell. The others are elements like any.
inline constexpr std::size_t kMostResidents = 1000;
// The number of censuses doubles with each widening, and each holds a theory of its own.
inline constexpr std::size_t kMostWidenings = 5;
// The nth census joins in after n³ times this work, which is about a millisecond.
inline constexpr std::uint64_t kWorkBetweenStarts = 100;
// So many pairs of phase and nominal may have an atom against witness loops.
inline constexpr std::size_t kMostLoopMarks = 2000;
// The search for finite models gets one part in so many, since the segment search has a lane of its own.
inline constexpr std::uint64_t kModelSearchLag = 3;
// The work of following a sketch, for each pair of its elements.
inline constexpr std::uint64_t kWorkOfPair = 10;
}  // namespace census_method

// frame/census/equations
namespace equations {
// How far from the individuals an excerpt meets all demands. Each layer has a variable for each cell.
inline constexpr std::size_t kLayers = 4;
}  // namespace equations

// frame/forest/core_grounding
namespace core_grounding {
// About as many clauses can be looked at in the time that it takes to instantiate one.
inline constexpr std::size_t kCrowd = 64;
}  // namespace core_grounding

// frame/forest/core_growth
namespace core_growth {
// A limit above this gets no names. The choices among them would swamp the core, and the census and the
// segment search count without names.
inline constexpr std::size_t kMostNamesForLimit = 256;
}  // namespace core_growth

// frame/forest/core_solver
namespace core_solver {
// Atoms in most labels, so that reading one allocates once.
inline constexpr std::size_t kTypicalLabel = 12;
// Equalities that one exceeded limit may bring in at a time, which saves rounds at bounded memory.
inline constexpr std::uint64_t kSurplusAtOnce = 100'000;
}  // namespace core_solver

// frame/forest/nominal_loops
namespace nominal_loops {
// Up to so many pairs of phase and nominal are all marked at the first loop, which saves forests.
inline constexpr std::size_t kMarksAtOnce = 256;
}  // namespace nominal_loops

// frame/forest/tile_index
namespace tile_index {
// Older tiles seldom fit, and trying all would be quadratic.
inline constexpr std::size_t kTilesTried = 256;
}  // namespace tile_index

// frame/forest/workers
namespace workers {
// Most inputs take so little work that starting threads and their solvers would cost more than it saves.
inline constexpr std::chrono::milliseconds kTimeBeforeWorkers{2};
}  // namespace workers

// frame/segments/segment_formula
namespace segment_formula {
// Sharing costs a quadratic formula, and large ABoxes seldom need it.
inline constexpr std::size_t kShared = 16;
}  // namespace segment_formula

// frame/segments/segment_search
namespace segment_search {
// Exact sizes that are tried before any is tried again.
inline constexpr std::size_t kExactSizesAtFirst = 40;
// Conflicts that take about as long as writing a small formula.
inline constexpr std::uint64_t kFirstEffort = 2000;
// Most exact sizes have no model and no short refutation, and the right one is often found at once.
inline constexpr std::uint64_t kFirstEffortOfExactSize = 400;
// Conflicts that take about as long as holding one solution against the lemmas.
inline constexpr std::uint64_t kEffortOfRound = 4;
}  // namespace segment_search

}  // namespace starframe::tuning
