// cl(T, R) of Le Duc, Lamolle and Curé, with all core labels and role sets over it.
#pragma once

#include <span>

#include "support/budget.hpp"
#include "syntax/knowledge_base.hpp"

namespace starframe {

using LabelId = Id<struct LabelTag>;
using EdgeLabelId = Id<struct EdgeLabelTag>;

// A label decides every concept of the closure and meets conditions 1 to 4 and 11 of Definition 5.
class ClosureSet {
 public:
  static constexpr std::size_t kMostLabels = std::size_t{1} << 22;
  static constexpr std::size_t kMostEdgeLabels = std::size_t{1} << 16;

  // Throws InputError on a construct outside SHOIQ(+), and when there are more labels than that.
  ClosureSet(const KnowledgeBase& kb, const Budget& budget);

  const Concepts& concepts() const { return concepts_; }
  // One of each complementary pair, operands first.
  const std::vector<Concept>& members() const { return members_; }
  std::size_t labels() const { return bits_.size() / words_; }
  bool has(LabelId label, Concept c) const {
    const std::size_t at = position_[c];
    return ((bits(label)[at / 64] >> (at % 64)) & 1U) != (c.index() & 1U);
  }
  // Sorted, not empty, closed under the hierarchy (condition 8), and without closures.
  const IdVector<EdgeLabelId, std::vector<Role>>& edgeLabels() const { return edgeLabels_; }
  // The ∀S.D that condition 10 pushes for ∀R.D.
  std::span<const Concept> pushedFor(Concept universal) const { return pushed_[universal]; }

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
  void collectAxioms();
  void collect(Concept c);
  void listLabels();
  void listEdgeLabels();

  const KnowledgeBase& kb_;
  const Budget& budget_;
  Concepts concepts_;
  std::vector<Concept> axioms_;  // true in every label
  std::vector<Concept> members_;
  IdVector<Concept, std::size_t> position_;
  IdVector<Concept, bool> seen_;
  IdVector<Concept, std::vector<Concept>> pushed_;
  std::size_t words_ = 1;
  std::vector<std::uint64_t> bits_;
  IdVector<EdgeLabelId, std::vector<Role>> edgeLabels_;
};

}  // namespace starframe
