// The constants of this folder that trade time against memory, or shorten a message. No answer rests on one.
#pragma once

#include <cstddef>

namespace starframe::tuning {

// solve/addition
namespace addition {
// A larger group has so many pairs that it is better compiled with the knowledge base.
inline constexpr std::size_t kLargestGroup = 16;
}  // namespace addition

// solve/decide
namespace decide {
// The engine that suits the input settles most of it within this time. After that the other joins in.
inline constexpr double kHeadStart = 0.02;
// About what the slower of the engines takes to read an axiom.
inline constexpr double kHeadStartForAnAxiom = 1e-5;
// Below this many axioms, the frame engine is as quick as the tableau on an easy ontology.
inline constexpr std::size_t kSmallOntology = 200;
// The frame engine's share of the time, where each tableau has one.
inline constexpr unsigned kFrameShare = 16;
}  // namespace decide

// solve/frame_engine
namespace frame_engine {
// Seconds in which nearly all small input has a forest, or a short refutation.
inline constexpr double kForestsAlone = 0.03;
// Seconds more for each axiom, since reading many is no sign of a hard problem.
inline constexpr double kForestsAlonePerAxiom = 2e-5;
// Seconds alone for a trace, so that small input gets the same one however busy the machine is.
inline constexpr double kTracedAlone = 2;
// The forests' time, as a multiple of that of a method which helps them on few inputs.
inline constexpr unsigned kForestShare = 4;
// Shares where the segment search has one. The growing core decides most input, but within moments; nearly
// all that takes longer is decided by the census.
inline constexpr unsigned kGrowthShare = 2;
inline constexpr unsigned kCensusShare = 2;
}  // namespace frame_engine

// solve/prepared
namespace prepared {
// Each test reads all pending assertions again, so from this share of the ontology on, they are normalised
// with it.
inline constexpr std::size_t kPendingShare = 64;
}  // namespace prepared

// solve/prober
namespace prober {
// The first is enough for a path to avoid what its first few elements are, as in "an ancestor, and no
// grandparent", and the second for the generations of a family tree. Each step multiplies the choices.
inline constexpr unsigned kFewSteps = 4;
inline constexpr unsigned kManySteps = 12;
// Far more than a test takes on a bound that suits the tableau, with its compilation.
inline constexpr double kLeastSeconds = 1;
inline constexpr double kSecondsForAnAxiom = 0.02;
}  // namespace prober

// solve/strengthen
namespace strengthen {
// Bounds the recursion through definitions.
inline constexpr unsigned kDeepest = 100;
}  // namespace strengthen

}  // namespace starframe::tuning
