// The constants of this folder that trade time against memory, or shorten a message. No answer rests on one.
#pragma once

#include <cstddef>
#include <cstdint>

namespace starframe::tuning {

// io/bytes
namespace bytes {
// Large enough to hide the cost of a call, and small enough to check the budget often.
inline constexpr std::size_t kChunkBytes = std::size_t{1} << 18;
}  // namespace bytes

// io/document
namespace document {
// Names are printed by trying each prefix in turn.
inline constexpr std::size_t kMostPrefixesKept = 1000;
}  // namespace document

// io/evidence
namespace evidence {
// As many names as fit a line or two.
inline constexpr std::size_t kMostNamed = 8;
}  // namespace evidence

// io/functional/functional_reader
namespace functional_reader {
// Room for the axioms is reserved as if each were this short.
inline constexpr std::size_t kShortAxiomBytes = 40;
}  // namespace functional_reader

// io/import_finder
namespace import_finder {
// A larger file is read whole only if its name or its head fits the import.
inline constexpr std::uintmax_t kLargestProbedBytes = std::uintmax_t{32} << 20;
}  // namespace import_finder

// io/loader
namespace loader {
// Tools write an ontology's IRI near the top, after the prefixes.
inline constexpr std::size_t kHeadBytes = std::size_t{1} << 15;
}  // namespace loader

// io/markup
namespace markup {
// Deeper indentation helps no reader, and would make the text quadratic in the nesting.
inline constexpr std::size_t kDeepestIndentation = 24;
}  // namespace markup

// io/models/model_text
namespace model_text {
// What fits on a screen.
inline constexpr std::size_t kMostElementsDescribed = 30;
inline constexpr std::size_t kMostEdgesDescribed = 12;
}  // namespace model_text

// io/names
namespace names {
// A longer list of near matches hides the message above it.
inline constexpr std::size_t kListedMatches = 8;
}  // namespace names

// io/rdf/graph
namespace graph {
// Room for the triples is reserved as if each were this short.
inline constexpr std::size_t kShortTripleBytes = 40;
}  // namespace graph

// io/suspects
namespace suspects {
// A few examples show the kind of mistake; more would bury other warnings.
inline constexpr std::size_t kMostSuspectsShown = 10;
}  // namespace suspects

}  // namespace starframe::tuning
