// From all subsumptions to the direct ones.
#pragma once

#include "solve/membership.hpp"

namespace starframe {

// `entries` is a finished classification, and must outlive the taxonomy.
class Taxonomy {
 public:
  explicit Taxonomy(const std::vector<Membership>& entries) : entries_(entries), covered_(entries.size()) {}

  bool isTop(ConceptName name) const { return containsSorted(entries_.back().known, name); }
  bool isBottom(ConceptName name) const {
    return entries_[name.index()].state == Membership::State::Unsatisfiable;
  }
  // The classes equivalent to a satisfiable one, itself included.
  ClassSet equivalents(ConceptName name) const;
  // One class from each group of equivalent direct superclasses. None stands for ⊤.
  ClassSet parents(ConceptName name);
  // The same for the most specific of some satisfiable classes.
  ClassSet mostSpecific(ClassSet classes);

 private:
  // A ⊑ B makes the superclasses of B a subset of those of A, and a proper one unless A ≡ B.
  std::size_t depth(ConceptName name) const { return entries_[name.index()].known.size(); }

  const std::vector<Membership>& entries_;
  IdVector<ConceptName, std::uint64_t> covered_;
  std::uint64_t stamp_ = 0;
};

}  // namespace starframe
