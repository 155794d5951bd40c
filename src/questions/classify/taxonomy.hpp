// The hierarchy that a classification gives. Every question reads it through this.
#pragma once

#include "solve/membership.hpp"

namespace starframe {

// `entries` must outlive it. If they are not all settled, it has the subsumptions that are known.
class Taxonomy {
 public:
  explicit Taxonomy(const std::vector<Membership>& entries) : entries_(entries), covered_(entries.size()) {}

  bool isTop(ConceptName name) const { return containsSorted(entries_.back().known, name); }
  bool isBottom(ConceptName name) const {
    return entries_[name.index()].state == Membership::State::Unsatisfiable;
  }
  bool isBelow(ConceptName sub, ConceptName super) const {
    return sub == super || isBottom(sub) || containsSorted(entries_[sub.index()].known, super);
  }
  bool isStrictlyBelow(ConceptName lower, ConceptName upper) const {
    return isBelow(lower, upper) && !isBelow(upper, lower);
  }
  // The classes equivalent to a satisfiable one, itself included.
  ClassSet equivalents(ConceptName name) const;
  // One class from each group of equivalent direct superclasses. None stands for ⊤.
  ClassSet parents(ConceptName name);
  // The same for the most specific of some satisfiable classes.
  ClassSet mostSpecific(ClassSet classes);
  // Those among some satisfiable classes that have none of the others strictly above them.
  ClassSet mostGeneral(ClassSet classes) const;
  ClassSet withEquivalents(const ClassSet& classes) const;
  // All superclasses that are not equivalent to it, or only the direct ones, of which none stands for ⊤.
  ClassSet strictlyAbove(ConceptName name, bool indirect);

 private:
  // A ⊑ B makes the superclasses of B a subset of those of A, and a proper one unless A ≡ B.
  std::size_t depth(ConceptName name) const { return entries_[name.index()].known.size(); }

  const std::vector<Membership>& entries_;
  IdVector<ConceptName, std::uint64_t> covered_;
  std::uint64_t stamp_ = 0;
};

}  // namespace starframe
