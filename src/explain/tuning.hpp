// The constants of this folder that trade time against memory, or shorten a message. No answer rests on one.
#pragma once

#include <cstddef>
#include <cstdint>

#include "support/knobs.hpp"

namespace starframe::tuning {

// explain/forbidden_loop
namespace forbidden_loop {
// Ticks. The few axioms of a justification take far fewer, and the loop only adds to its explanation.
inline const auto& kEffort = knob<std::uint64_t>("forbidden_loop.kEffort", 20'000'000);
}  // namespace forbidden_loop

// explain/justify
namespace justify {
// Most justifications lie among the first few axioms of the module, where a test is cheap.
inline const auto& kNearest = knob<std::size_t>("justify.kNearest", 16);
}  // namespace justify

// explain/loops
namespace loops {
// Ticks. The tableau needs far fewer for the assertions of any real ontology that it can decide at all.
inline const auto& kLeastEffort = knob<std::uint64_t>("loops.kLeastEffort", 5'000'000);
inline const auto& kEffortForAnAxiom = knob<std::uint64_t>("loops.kEffortForAnAxiom", 5'000);
// Ticks. Enough to classify a small ontology, and not to keep a large one from telling the loops that it has.
inline const auto& kEffortAfterFailure = knob<std::uint64_t>("loops.kEffortAfterFailure", 1'000'000);
// Ticks. A loop that is too hard to justify is still listed, with its stated edges.
inline const auto& kEffortToExplain = knob<std::uint64_t>("loops.kEffortToExplain", 3'000'000);
}  // namespace loops

// explain/time_share
namespace time_share {
// Most readings of real ontologies need less than the first slice, and with this growth the abandoned
// attempts of a task cost a third of its last slice.
inline constexpr double kFirstSlice = 0.5;
inline constexpr double kSliceGrowth = 4;
// An attempt that is not this much longer than the last would most likely end in the same way.
inline constexpr double kWorthRetrying = 1.5;
// The part of the time that is kept for a task to unwind, and for the result to be written.
inline constexpr double kReservedPart = 0.08;
}  // namespace time_share

}  // namespace starframe::tuning
