// The constants of this folder that trade time against memory, or shorten a message. No answer rests on one.
#pragma once

#include <cstddef>
#include <cstdint>

#include "support/knobs.hpp"

namespace starframe::tuning {

// tableau/absorption
namespace absorption {
// A longer chain of lazy definitions is cut by a primitive name, which bounds recursion through it.
inline const auto& kMaxUnfolding = knob<std::uint32_t>("absorption.kMaxUnfolding", 10'000);
// Beyond this many disjoint classes, codes take fewer rules than pairs do.
inline const auto& kMaxPairwise = knob<std::size_t>("absorption.kMaxPairwise", 32);
}  // namespace absorption

// tableau/arithmetic
namespace tableau_arithmetic {
// Below this bound, merging is quicker.
inline const auto& kLeastBound = knob<std::uint64_t>("tableau_arithmetic.kLeastBound", 3);
// Each set of restrictions may be a variable.
inline const auto& kMaxRestrictions = knob<std::size_t>("tableau_arithmetic.kMaxRestrictions", 12);
}  // namespace tableau_arithmetic

// tableau/blocking
namespace blocking {
// Later candidates seldom block where these do not.
inline const auto& kLargerTried = knob<int>("blocking.kLargerTried", 4);
inline const auto& kAlikeTried = knob<int>("blocking.kAlikeTried", 8);
}  // namespace blocking

// tableau/branching
namespace branching {
// The clashes after which a search counts as hard.
inline const auto& kPatience = knob<std::uint64_t>("branching.kPatience", 16);
}  // namespace branching

// tableau/counting
namespace counting {
// Fewer are read faster than they are looked up.
inline const auto& kManyArcs = knob<std::size_t>("counting.kManyArcs", 64);
}  // namespace counting

// tableau/label
namespace label {
// Room for the label of a leaf.
inline constexpr std::uint32_t kInitialSlots = 16;
}  // namespace label

// tableau/label_cache
namespace label_cache {
// Each use of an entry compares the labels of all its anchors.
inline const auto& kMaxAnchors = knob<std::size_t>("label_cache.kMaxAnchors", 16);
// Each new node tries all that are filed under its label.
inline const auto& kMaxPerHash = knob<std::size_t>("label_cache.kMaxPerHash", 8);
// The labels then take some 64 MB.
inline const auto& kMaxConcepts = knob<std::size_t>("label_cache.kMaxConcepts", 16'000'000);
}  // namespace label_cache

// tableau/lemmas
namespace lemmas {
// More lemmas at first slow down propagation by more than they prune.
inline const auto& kFirstCapacity = knob<std::size_t>("lemmas.kFirstCapacity", 4000);
}  // namespace lemmas

// tableau/propagation
namespace propagation {
// A search in a sorted list costs about as much as this many look-ups in a label.
inline const auto& kSearchCost = knob<std::size_t>("propagation.kSearchCost", 8);
}  // namespace propagation

// tableau/prover
namespace prover {
// Real ontologies stay below these, and hard ones pass them within a few head starts.
inline const auto& kBackjumps = knob<std::uint64_t>("prover.kBackjumps", 100);
inline const auto& kIndividualsForABackjump = knob<std::uint64_t>("prover.kIndividualsForABackjump", 8);
inline const auto& kNodesForAPart = knob<std::uint64_t>("prover.kNodesForAPart", 16);
// Some 60 MB, and more for each part than the forest of any real ontology has.
inline const auto& kFacts = knob<std::size_t>("prover.kFacts", 1'000'000);
inline const auto& kFactsForAPart = knob<std::size_t>("prover.kFactsForAPart", 1000);
// Clashes before the first restart; most tests of real ontologies have fewer.
inline const auto& kFirstPatience = knob<std::uint64_t>("prover.kFirstPatience", 100);
// How many times over a run has opened the levels that a restart gives up.
inline const auto& kWorkForALevel = knob<std::uint64_t>("prover.kWorkForALevel", 4);
}  // namespace prover

// tableau/rules
namespace tableau_rules {
// The matrix of subroles then takes 8 MB.
inline const auto& kMaxMatrixRoles = knob<std::size_t>("tableau_rules.kMaxMatrixRoles", 8192);
// A guess need not read all of a long junction.
inline const auto& kSample = knob<std::size_t>("tableau_rules.kSample", 8);
}  // namespace tableau_rules

// tableau/session
namespace session {
// A round that settles fewer names costs more than a test for each.
inline const auto& kFew = knob<std::size_t>("session.kFew", 8);
// Without refuted wishes, a round takes about as many steps as all that went before it.
inline const auto& kPatience = knob<std::uint64_t>("session.kPatience", 8);
// Enough to expand an individual and a dozen neighbours.
inline const auto& kStepsNearby = knob<std::uint64_t>("session.kStepsNearby", 64);
}  // namespace session

// tableau/witnesses
namespace witnesses {
// Enough for the existentials that one class inherits.
inline const auto& kNewChildrenSearched = knob<std::size_t>("witnesses.kNewChildrenSearched", 32);
// Fewer marks are compared faster than they are sorted.
inline const auto& kFew = knob<std::size_t>("witnesses.kFew", 8);
}  // namespace witnesses

}  // namespace starframe::tuning
