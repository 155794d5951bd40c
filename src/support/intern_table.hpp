// The index behind interning: finds the handle of an entry whose content is stored elsewhere.
#pragma once

#include <cstdint>
#include <vector>

namespace starframe {

// Open addressing with linear probing, at most half full.
template <class Handle>
class InternTable {
 public:
  // The handle with this hash for which `matches(handle)` holds, or an invalid one.
  template <class Matches>
  Handle find(std::uint64_t hash, Matches matches) const {
    const auto tag = static_cast<std::uint32_t>(hash);
    for (std::size_t at = tag & mask();; at = (at + 1) & mask()) {
      const Slot& slot = slots_[at];
      if (!slot.handle.valid() || (slot.tag == tag && matches(slot.handle))) return slot.handle;
    }
  }

  // Precondition: no equal entry is in the table.
  void insert(std::uint64_t hash, Handle handle) {
    ++size_;
    if (2 * size_ > slots_.size()) {
      std::vector<Slot> old(2 * slots_.size());
      old.swap(slots_);
      for (const Slot& slot : old) {
        if (slot.handle.valid()) place(slot);
      }
    }
    place({static_cast<std::uint32_t>(hash), handle});
  }

 private:
  struct Slot {
    std::uint32_t tag = 0;
    Handle handle;
  };

  std::size_t mask() const { return slots_.size() - 1; }
  void place(Slot slot) {
    std::size_t at = slot.tag & mask();
    while (slots_[at].handle.valid()) at = (at + 1) & mask();
    slots_[at] = slot;
  }

  std::vector<Slot> slots_ = std::vector<Slot>(16);
  std::size_t size_ = 0;
};

}  // namespace starframe
