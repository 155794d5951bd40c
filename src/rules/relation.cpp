#include "rules/relation.hpp"

namespace starframe::rules {

bool Relation::add(Tuple tuple) {
  if (find(tuple).valid()) return false;
  rows_.insert(IdsHash()(tuple), tuples_.add(tuple));
  return true;
}

Relation::Bucket Relation::bucket(std::size_t position, Constant key) {
  Index& index = indexes_[position];
  while (index.next.size() < published_) {
    const Constant own = tuples_[Row(index.next.size())][position];
    BucketId id = index.find(own);
    if (!id.valid()) {
      id = index.buckets.add({own});
      index.table.insert(hashCombine(0, own.index()), id);
    }
    Bucket& grown = index.buckets[id];
    grown.first = index.next.add(grown.first);
    ++grown.size;
  }
  const BucketId id = index.find(key);
  return id.valid() ? index.buckets[id] : Bucket{key};
}

}  // namespace starframe::rules
