// The star-types of a small ontology.
#pragma once

#include <gtest/gtest.h>

#include "axioms.hpp"
#include "startypes/enumerate/enumerate.hpp"
#include "syntax/normalise.hpp"

namespace starframe::testing {

using Listed = std::pair<LabelId, std::vector<ListedRay>>;

struct Enumeration {
  // With `hasCore`, the last assertion gives the core.
  explicit Enumeration(const std::string& axioms, bool hasCore = false)
      : kb(normalise(ontologyOf(axioms), budget)),
        closure(kb, budget, hasCore ? kb.conceptAssertions.back().member : Concept()) {}

  // The rays of each are sorted.
  std::vector<Listed> list(const EnumerationOptions& options) const {
    std::vector<Listed> all;
    listStarTypes(closure, options, budget, [&](LabelId core, std::span<const ListedRay> rays) {
      std::ranges::sort(all.emplace_back(core, std::vector(rays.begin(), rays.end())).second);
      return true;
    });
    return all;
  }

  Budget budget;
  KnowledgeBase kb;
  ClosureSet closure;
};

}  // namespace starframe::testing
