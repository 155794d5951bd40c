// What is known of one node: a hash table from a concept, or its negation, to the fact that says so.
#pragma once

#include <vector>

#include "syntax/concepts.hpp"
#include "tableau/tuning.hpp"

namespace starframe::tableau {

using FactId = Id<struct FactTag>;

// The hash of a set of concepts is the sum of these.
constexpr std::uint64_t hashOf(Concept c) { return hashCombine(hashCombine(1, c.index()), 0); }

// Open addressing with linear probing, at most half full.
class LabelTable {
 public:
  struct Slot {
    Concept member;  // invalid in an empty slot
    FactId fact;
  };

  // The slot of `c` or ¬c if one is there, else the empty slot where it belongs.
  const Slot& slot(Concept c) const { return slots_[position(c)]; }
  FactId find(Concept c) const {
    const Slot& found = slot(c);
    return found.member == c ? found.fact : FactId();
  }

  // Precondition: ¬c is not there.
  void put(Concept c, FactId fact) {
    Slot& found = slots_[position(c)];
    const bool isNew = !found.member.valid();
    found = {c, fact};
    if (!isNew) return;
    ++size_;
    if (2 * size_ > mask_) grow();
  }

  void erase(Concept c) {
    std::uint32_t hole = position(c);
    for (std::uint32_t at = (hole + 1) & mask_; slots_[at].member.valid(); at = (at + 1) & mask_) {
      if (((at - home(slots_[at].member)) & mask_) < ((at - hole) & mask_)) continue;
      slots_[hole] = slots_[at];
      hole = at;
    }
    slots_[hole] = {};
    --size_;
  }

 private:
  std::uint32_t home(Concept c) const {
    return static_cast<std::uint32_t>((c.index() >> 1) * 0x9E3779B97F4A7C15ULL >> 32) & mask_;
  }
  std::uint32_t position(Concept c) const {
    std::uint32_t at = home(c);
    while (slots_[at].member.valid() && (slots_[at].member.index() ^ c.index()) > 1) at = (at + 1) & mask_;
    return at;
  }
  void grow() {
    std::vector<Slot> old(2 * slots_.size());
    old.swap(slots_);
    mask_ = 2 * mask_ + 1;
    for (const Slot& entry : old) {
      if (entry.member.valid()) slots_[position(entry.member)] = entry;
    }
  }

  std::vector<Slot> slots_ = std::vector<Slot>(tuning::label::kInitialSlots);
  std::uint32_t mask_ = tuning::label::kInitialSlots - 1;
  std::uint32_t size_ = 0;
};

}  // namespace starframe::tableau
