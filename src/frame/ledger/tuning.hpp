// The constants of the ledger that trade time against memory, or shorten a message. No answer rests on one.
#pragma once

#include <cstddef>
#include <cstdint>

#include "support/knobs.hpp"

namespace starframe::tuning {

namespace account {
// A longer sum is not read.
inline constexpr std::size_t kMostSummands = 6;
}  // namespace account

namespace cell_stars {
// Fewer cells take less time than waking the workers.
inline const auto& kCellsForWorkers = knob<std::size_t>("cell_stars.kCellsForWorkers", 32);
// A slot is copied with its lists.
inline constexpr std::uint64_t kTicksOfSlot = 4;
}  // namespace cell_stars

namespace equations {
// Each statement of a clash takes one more call of the solver, and a longer clash is not read anyway.
inline constexpr std::size_t kLargestClashToTrim = 150;
}  // namespace equations

namespace label_solver {
// Saying that a clause needs an atom takes a clause for each other literal. In a longer one atoms hold
// freely.
inline constexpr std::size_t kLongestSupport = 32;
}  // namespace label_solver

namespace ledger {
// Ticks. A refutation by one eventuality at a time comes within this, or seldom at all.
inline const auto& kEffortForCopies = knob<std::uint64_t>("ledger.kEffortForCopies", 15'000'000);
}  // namespace ledger

namespace refinement {
// A label with many faults splits its cells by the first few only, since a coarse system may already clash.
inline const auto& kConflictsOfLabel = knob<std::size_t>("refinement.kConflictsOfLabel", 3);
// A family with so many cells adds little to the time of a round.
inline const auto& kFewCells = knob<std::size_t>("refinement.kFewCells", 48);
// A literal that is blamed in so many rounds splits all cells that it bears on.
inline const auto& kRoundsBeforeSpreading = knob<std::size_t>("refinement.kRoundsBeforeSpreading", 2);
// That stops at so many cells for each round so far, so that it costs about as much as the rounds that it
// saves.
inline const auto& kCellsOfRound = knob<std::size_t>("refinement.kCellsOfRound", 48);
// The same for rules, of which a cell with many demands and limits has hundreds.
inline const auto& kRulesOfRound = knob<std::size_t>("refinement.kRulesOfRound", 500);
}  // namespace refinement

namespace rounds {
// Most systems that clash need no more rounds of cuts than this.
inline const auto& kTriesBeforeSplitting = knob<std::size_t>("rounds.kTriesBeforeSplitting", 3);
// A smaller system is solved in whole numbers at once, so that a coarse one can clash by divisibility.
inline const auto& kFewUnknowns = knob<std::size_t>("rounds.kFewUnknowns", 300);
// The nth round follows n² times so many sightings.
inline const auto& kSightingsOfRound = knob<std::size_t>("rounds.kSightingsOfRound", 4);
}  // namespace rounds

namespace wiring {
// A larger solution stays a certificate, which is then the smaller file by far.
inline constexpr std::size_t kMostElements = 2000;
inline constexpr std::size_t kMostRays = 200'000;
// The wiring is random, and a tight one may need luck.
inline constexpr std::size_t kAttempts = 8;
}  // namespace wiring

}  // namespace starframe::tuning
