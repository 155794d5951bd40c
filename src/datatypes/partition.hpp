// The data domain in blocks whose values lie in the same of some given ranges.
#pragma once

#include <map>

#include "datatypes/cells.hpp"

namespace starframe::data {

class Partition {
 public:
  using Membership = std::vector<bool>;  // in each range

  // Listed values, or else the cells of values that no enumeration lists.
  struct Block {
    Membership membership;
    mpz_class size;
    std::vector<const Value*> listed;
    std::vector<Cell> cells;
  };

  // A block's size is exact, or else it is at least `enough` and the block has no fewer values.
  Partition(Ranges& store, std::vector<const Range*> ranges, const mpz_class& enough, const Budget& budget);

  const std::vector<Block>& blocks() const { return blocks_; }
  // Precondition: the value is interned.
  std::size_t blockOf(const Value& value) const;

  // `count` values of a block, none of which is `taken`. Different variants start at different ones.
  std::vector<Value> members(const Block& block, std::size_t count, const std::unordered_set<Value>& taken,
                             std::uint32_t variant) const;

  // The number of values in the one range, or outside it, up to `cap`.
  static std::uint64_t count(Ranges& store, const Range& range, bool complemented, std::uint64_t cap,
                             const Budget& budget);

 private:
  using BlockKey = std::pair<bool, Membership>;  // whether it is listed
  void place(Cell cell);
  void place(const Probe& probe, const Value* listed);
  Membership membershipOf(const Probe& probe, const Value* listed) const;
  Block& blockFor(BlockKey key);

  Ranges& store_;
  std::vector<const Range*> ranges_;
  const Budget& budget_;
  std::unordered_set<Value> listed_;
  std::map<BlockKey, std::size_t> positions_;
  std::vector<Block> blocks_;
};

}  // namespace starframe::data
