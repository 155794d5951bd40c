// All valid star-types of Definition 5, up to equivalence. docs/star-types.md says exactly which these are.
#pragma once

#include <functional>
#include <optional>
#include <string>

#include "startypes/closure_set.hpp"
#include "syntax/ontology.hpp"

namespace starframe {

struct ListedRay {
  EdgeLabelId roles;
  LabelId label;
  auto operator<=>(const ListedRay&) const = default;
};

struct EnumerationOptions {
  // The most rays that a star-type has. By default, one more than its core label asks for.
  std::optional<std::uint64_t> rays;
  unsigned threads = 1;
  // Core labels done, and their number. Called by one thread at a time.
  std::function<void(std::uint64_t done, std::uint64_t total)> progress;
};

// In decimal digits, since it soon outgrows any machine word.
std::string countStarTypes(const KnowledgeBase& kb, const ClosureSet& closure,
                           const EnumerationOptions& options, const Budget& budget);

// Calls `visit` until it returns false: by one thread at a time, and in an order that does not depend on the
// number of threads. Equal rays stand next to each other.
void listStarTypes(const KnowledgeBase& kb, const ClosureSet& closure, const EnumerationOptions& options,
                   const Budget& budget,
                   const std::function<bool(LabelId core, std::span<const ListedRay> rays)>& visit);

// In description logic notation. A label is given by its names, nominals and restrictions, or their
// complements; its conjunctions and disjunctions follow from these.
std::vector<std::string> describeLabel(const Ontology& ontology, const KnowledgeBase& kb,
                                       const ClosureSet& closure, LabelId label);
std::vector<std::string> describeRoles(const Ontology& ontology, const KnowledgeBase& kb,
                                       const ClosureSet& closure, EdgeLabelId roles);

}  // namespace starframe
