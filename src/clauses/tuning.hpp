// The constants of this folder that trade time against memory, or shorten a message. No answer rests on one.
#pragma once

#include <cstddef>
#include <cstdint>

#include "support/knobs.hpp"

namespace starframe::tuning {

// clauses/encoder_axioms
namespace encoder_axioms {
// Up to here the pairs are no more clauses than the bits, and they propagate better.
inline const auto& kPairwiseUpTo = knob<std::size_t>("encoder_axioms.kPairwiseUpTo", 12);
}  // namespace encoder_axioms

// clauses/sat_solver
namespace sat_solver {
// Conflicts in the shortest run, as in MiniSat.
inline const auto& kRestartUnit = knob<std::uint64_t>("sat_solver.kRestartUnit", 100);
// Conflicts by activity for each one by following the clauses, which only easy calls gain from.
inline const auto& kActivityShare = knob<std::uint64_t>("sat_solver.kActivityShare", 8);
// Decision levels that are cheap to take again.
inline const auto& kShortJump = knob<int>("sat_solver.kShortJump", 64);
// Learned clauses that are kept, and how many more after each reduction; near Glucose's figures.
inline const auto& kFirstLearnts = knob<int>("sat_solver.kFirstLearnts", 4000);
inline const auto& kMoreLearnts = knob<int>("sat_solver.kMoreLearnts", 300);
// New facts that pay for a sweep over the clauses, at least and by the number of clauses.
inline const auto& kFactsBeforeSweep = knob<int>("sat_solver.kFactsBeforeSweep", 64);
inline const auto& kClausesPerFact = knob<int>("sat_solver.kClausesPerFact", 16);
// Lemmas up to this length prune enough to be watched for good, and so many longer ones cost little.
inline const auto& kShortLemma = knob<std::size_t>("sat_solver.kShortLemma", 12);
inline const auto& kLongLemmasForGood = knob<std::size_t>("sat_solver.kLongLemmasForGood", 1000);
// Further lemmas that are watched at a time.
inline const auto& kLemmasOnTrial = knob<std::size_t>("sat_solver.kLemmasOnTrial", 256);
}  // namespace sat_solver

}  // namespace starframe::tuning
