// The constants of this folder that trade time against memory, or shorten a message. No answer rests on one.
#pragma once

#include <cstddef>
#include <cstdint>

namespace starframe::tuning {

// tableau/absorption
namespace absorption {
// A longer chain of lazy definitions is cut by a primitive name, which bounds recursion through it.
inline constexpr std::uint32_t kMaxUnfolding = 10'000;
// Beyond this many disjoint classes, codes take fewer rules than pairs do.
inline constexpr std::size_t kMaxPairwise = 32;
}  // namespace absorption

// tableau/arithmetic
namespace tableau_arithmetic {
// Below this bound, merging is quicker.
inline constexpr std::uint64_t kLeastBound = 3;
// Each set of restrictions may be a variable.
inline constexpr std::size_t kMaxRestrictions = 12;
}  // namespace tableau_arithmetic

// tableau/blocking
namespace blocking {
// Later candidates seldom block where these do not.
inline constexpr int kLargerTried = 4;
inline constexpr int kAlikeTried = 8;
}  // namespace blocking

// tableau/branching
namespace branching {
// The clashes after which a search counts as hard.
inline constexpr std::uint64_t kPatience = 16;
}  // namespace branching

// tableau/counting
namespace counting {
// Fewer are read faster than they are looked up.
inline constexpr std::size_t kManyArcs = 64;
}  // namespace counting

// tableau/label
namespace label {
// Room for the label of a leaf.
inline constexpr std::uint32_t kInitialSlots = 16;
}  // namespace label

// tableau/label_cache
namespace label_cache {
// Each use of an entry compares the labels of all its anchors.
inline constexpr std::size_t kMaxAnchors = 16;
// Each new node tries all that are filed under its label.
inline constexpr std::size_t kMaxPerHash = 8;
// The labels then take some 64 MB.
inline constexpr std::size_t kMaxConcepts = 16'000'000;
}  // namespace label_cache

// tableau/lemmas
namespace lemmas {
// More lemmas at first slow down propagation by more than they prune.
inline constexpr std::size_t kFirstCapacity = 4000;
}  // namespace lemmas

// tableau/propagation
namespace propagation {
// A search in a sorted list costs about as much as this many look-ups in a label.
inline constexpr std::size_t kSearchCost = 8;
}  // namespace propagation

// tableau/prover
namespace prover {
// Real ontologies stay below these, and hard ones pass them within a few head starts.
inline constexpr std::uint64_t kBackjumps = 100;
inline constexpr std::uint64_t kIndividualsForABackjump = 8;
inline constexpr std::uint64_t kNodesForAPart = 16;
// Some 60 MB, and more for each part than the forest of any real ontology has.
inline constexpr std::size_t kFacts = 1'000'000;
inline constexpr std::size_t kFactsForAPart = 1000;
// Clashes before the first restart; most tests of real ontologies have fewer.
inline constexpr std::uint64_t kFirstPatience = 100;
// How many times over a run has opened the levels that a restart gives up.
inline constexpr std::uint64_t kWorkForALevel = 4;
}  // namespace prover

// tableau/rules
namespace tableau_rules {
// The matrix of subroles then takes 8 MB.
inline constexpr std::size_t kMaxMatrixRoles = 8192;
// A guess need not read all of a long junction.
inline constexpr std::size_t kSample = 8;
}  // namespace tableau_rules

// tableau/session
namespace session {
// A round that settles fewer names costs more than a test for each.
inline constexpr std::size_t kFew = 8;
// Without refuted wishes, a round takes about as many steps as all that went before it.
inline constexpr std::uint64_t kPatience = 8;
// Enough to expand an individual and a dozen neighbours.
inline constexpr std::uint64_t kStepsNearby = 64;
}  // namespace session

// tableau/witnesses
namespace witnesses {
// Enough for the existentials that one class inherits.
inline constexpr std::size_t kNewChildrenSearched = 32;
// Fewer marks are compared faster than they are sorted.
inline constexpr std::size_t kFew = 8;
}  // namespace witnesses

}  // namespace starframe::tuning
