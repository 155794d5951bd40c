// Bounds that can leave a refutation without a proof.
#pragma once

#include <cstdint>

namespace starframe::limits::proof {

// The format has no larger numbers.
inline constexpr std::uint64_t kCardinality = 1'000'000'000;
// The witnesses of ≥n are made only up to this n, since each pair of them takes a clause.
inline constexpr std::uint32_t kWitnesses = 128;
// The search is not complete, so it has to give up. Each strategy gets this many steps of work for a goal,
// and then all get kWorkGrowth times as many, for kRounds rounds. A step takes about 30 ns.
inline constexpr std::uint64_t kFirstWork = 1'000'000;
inline constexpr std::uint64_t kWorkGrowth = 8;
inline constexpr unsigned kRounds = 3;
// On top of that, for each fact of the ontology, so that size alone never stops it.
inline constexpr std::uint64_t kWorkPerFact = 1'000;

// What the engines may spend on a justification to prove from, which is about five seconds.
inline constexpr std::uint64_t kTicksToJustify = 50'000'000;

}  // namespace starframe::limits::proof
