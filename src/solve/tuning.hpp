// The constants of this folder that trade time against memory, or shorten a message. No answer rests on one.
#pragma once

#include <cstddef>
#include <cstdint>

#include "support/knobs.hpp"

namespace starframe::tuning {

// solve/addition
namespace addition {
// A larger group has so many pairs that it is better compiled with the knowledge base.
inline const auto& kLargestGroup = knob<std::size_t>("addition.kLargestGroup", 16);
}  // namespace addition

// solve/prepared
namespace prepared {
// Each test reads all pending assertions again, so from this share of the ontology on, they are normalised
// with it.
inline const auto& kPendingShare = knob<std::size_t>("prepared.kPendingShare", 64);
}  // namespace prepared

// solve/schedule
namespace schedule {
// Ticks within which the engine that suits the input settles most of it. After that the other joins in.
inline const auto& kHeadStart = knob<std::uint64_t>("schedule.kHeadStart", 200'000);
// About what the slower of the engines takes to read an axiom.
inline const auto& kTicksForAnAxiom = knob<std::uint64_t>("schedule.kTicksForAnAxiom", 100);
// Below this many axioms, the frame engine is as quick as the tableau on an easy ontology.
inline const auto& kSmallOntology = knob<std::size_t>("schedule.kSmallOntology", 200);
// A tableau that leads gets as much as all methods of the frame engine together.
inline const auto& kLeadingShare = knob<unsigned>("schedule.kLeadingShare", 16);
}  // namespace schedule

// solve/solver
namespace solver {
// However often the tableau has won, the frame engine waits no more head starts than this.
inline const auto& kMostPatience = knob<std::uint64_t>("solver.kMostPatience", 1024);
// Ticks, some seconds in all, for finding a frame where there is a certificate already.
inline const auto& kEffortForFrame = knob<std::uint64_t>("solver.kEffortForFrame", 40'000'000);
}  // namespace solver

// solve/strengthen
namespace strengthen {
// Bounds the recursion through definitions.
inline const auto& kDeepest = knob<unsigned>("strengthen.kDeepest", 100);
// Along a well-founded property, for each step of slack. Few partonomies are deeper, and each link can copy
// every node once more.
inline const auto& kLinks = knob<unsigned>("strengthen.kLinks", 4);
}  // namespace strengthen

}  // namespace starframe::tuning
