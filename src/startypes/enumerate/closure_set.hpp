// A closure, with all labels and role sets over it.
#pragma once

#include <span>

#include "startypes/enumerate/closure.hpp"

namespace starframe {

using LabelId = Id<struct LabelTag>;
using EdgeLabelId = Id<struct EdgeLabelTag>;

struct ListedRay {
  EdgeLabelId roles;
  LabelId label;
  auto operator<=>(const ListedRay&) const = default;
};

// A label decides every concept of the closure and meets conditions 1 to 4 and 11 of Definition 5.
class ClosureSet : public Closure {
 public:
  // Throws InputError also when the labels or the role sets are too many to list.
  ClosureSet(const KnowledgeBase& source, const Budget& budget, Concept wanted = {});

  std::size_t labels() const { return bits_.size() / words_; }
  bool has(LabelId label, Concept c) const {
    const std::size_t at = position_[c];
    return ((bits(label)[at / 64] >> (at % 64)) & 1U) != (c.index() & 1U);
  }
  // Sorted, not empty, closed under the hierarchy (condition 8), and without closures.
  const IdVector<EdgeLabelId, std::vector<Role>>& edgeLabels() const { return edgeLabels_; }
  bool carries(EdgeLabelId edge, Role role) const { return containsSorted(edgeLabels_[edge], rayRole(role)); }

  // Concepts that a label must have, as a test on its bits.
  class Filter {
   public:
    Filter(const ClosureSet& closure, std::span<const Concept> required);
    bool accepts(LabelId label) const {
      const std::uint64_t* bits = closure_.bits(label);
      std::uint64_t wrong = 0;
      for (std::size_t word = 0; word < ones_.size(); ++word)
        wrong |= (ones_[word] & ~bits[word]) | (zeros_[word] & bits[word]);
      return wrong == 0;
    }

   private:
    const ClosureSet& closure_;
    std::vector<std::uint64_t> ones_;
    std::vector<std::uint64_t> zeros_;
  };

 private:
  const std::uint64_t* bits(LabelId label) const { return &bits_[label.index() * words_]; }
  void listLabels(const Budget& budget);
  void listEdgeLabels(const Budget& budget);

  IdVector<Concept, std::size_t> position_;
  std::size_t words_ = 1;
  std::vector<std::uint64_t> bits_;
  IdVector<EdgeLabelId, std::vector<Role>> edgeLabels_;
};

}  // namespace starframe
