// The constants of this folder that trade time against memory, or shorten a message. No answer rests on one.
#pragma once

#include <cstddef>
#include <cstdint>

namespace starframe::tuning {

// clauses/encoder_axioms
namespace encoder_axioms {
// Up to here the pairs are no more clauses than the bits, and they propagate better.
inline constexpr std::size_t kPairwiseUpTo = 12;
}  // namespace encoder_axioms

// clauses/sat_solver
namespace sat_solver {
// Conflicts in the shortest run, as in MiniSat.
inline constexpr std::uint64_t kRestartUnit = 100;
// Conflicts by activity for each one by following the clauses, which only easy calls gain from.
inline constexpr std::uint64_t kActivityShare = 8;
// Decision levels that are cheap to take again.
inline constexpr int kShortJump = 64;
// Learned clauses that are kept, and how many more after each reduction; near Glucose's figures.
inline constexpr int kFirstLearnts = 4000;
inline constexpr int kMoreLearnts = 300;
// New facts that pay for a sweep over the clauses, at least and by the number of clauses.
inline constexpr int kFactsBeforeSweep = 64;
inline constexpr int kClausesPerFact = 16;
// Lemmas up to this length prune enough to be watched for good, and so many longer ones cost little.
inline constexpr std::size_t kShortLemma = 12;
inline constexpr std::size_t kLongLemmasForGood = 1000;
// Further lemmas that are watched at a time.
inline constexpr std::size_t kLemmasOnTrial = 256;
}  // namespace sat_solver

}  // namespace starframe::tuning
