// The constants of this folder that trade time against memory, or shorten a message. No answer rests on one.
#pragma once

#include <chrono>
#include <cstddef>
#include <cstdint>

namespace starframe::tuning {

// frame/folding
namespace folding {
// A fold with more links than this, and so many for each link of the frame, is left to the ledger, which need
// not list them.
inline constexpr std::size_t kSmallModel = 100'000;
inline constexpr std::size_t kMostGrowth = 20;
}  // namespace folding

// frame/forest/core_grounding
namespace core_grounding {
// About as many clauses can be looked at in the time that it takes to instantiate one.
inline constexpr std::size_t kCrowd = 64;
}  // namespace core_grounding

// frame/forest/core_growth
namespace core_growth {
// A limit above this gets no names. The choices among them would swamp the core, and the ledger and the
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
