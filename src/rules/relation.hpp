// A set of facts of one predicate, indexed by either argument.
#pragma once

#include <array>

#include "support/id.hpp"
#include "support/intern_table.hpp"

namespace starframe::rules {

// An individual or a data value.
using Constant = Id<struct ConstantTag>;
// A fact of a class has its member twice.
using Tuple = std::array<Constant, 2>;
using Row = Id<struct RowTag>;

// Rows are numbered as they are added. The indexes have only those that have been published, so a join can
// add facts while it reads.
class Relation {
 public:
  Row find(Tuple tuple) const {
    return rows_.find(IdsHash()(tuple), [&](Row row) { return tuples_[row] == tuple; });
  }
  // False if it was there.
  bool add(Tuple tuple);
  Tuple operator[](Row row) const { return tuples_[row]; }
  std::size_t size() const { return tuples_.size(); }

  void publish() { published_ = size(); }
  std::size_t published() const { return published_; }

  // The published rows with one argument in common.
  struct Bucket {
    Constant key;
    Row first;
    std::uint32_t size = 0;
  };
  // An index is built when it is first asked for.
  Bucket bucket(std::size_t position, Constant key);
  Row next(std::size_t position, Row row) const { return indexes_[position].next[row]; }

 private:
  using BucketId = Id<struct BucketTag>;
  struct Index {
    BucketId find(Constant key) const {
      return table.find(hashCombine(0, key.index()), [&](BucketId id) { return buckets[id].key == key; });
    }

    InternTable<BucketId> table;
    IdVector<BucketId, Bucket> buckets;
    IdVector<Row, Row> next;
  };

  IdVector<Row, Tuple> tuples_;
  InternTable<Row> rows_;
  std::size_t published_ = 0;
  std::array<Index, 2> indexes_;
};

}  // namespace starframe::rules
