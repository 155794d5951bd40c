// Chooses values for demands by arithmetic, so that the cost does not grow with the numbers.
#pragma once

#include "datatypes/partition.hpp"
#include "datatypes/restrictions.hpp"

namespace starframe::data {

// How many values of each kind get which roles, beyond the facts.
struct Allocation {
  // Values of one block that have the same roles as facts.
  struct Pool {
    std::size_t block;
    RoleSet roles;
    std::vector<const Value*> facts;  // none: the values of the block that are no facts
    mpz_class size;
  };
  struct Share {
    std::size_t pool;
    RoleSet roles;
    std::uint64_t count = 0;
  };

  std::shared_ptr<const Partition> partition;
  std::vector<Pool> pools;
  std::vector<Share> shares;

  // The values with the roles they get. Throws Interrupted if they are too many to list.
  std::vector<std::pair<Value, RoleSet>> values(std::uint32_t variant) const;
};

class Allocator {
 public:
  explicit Allocator(DataContext& context) : context_(context) {}

  // Nothing if the restrictions cannot be met. Precondition: the facts alone break none of them.
  std::optional<Allocation> allocate(const Restrictions& restrictions);

 private:
  std::shared_ptr<const Partition> partitionFor(const std::vector<Term>& ranges,
                                                const Restrictions& restrictions);

  DataContext& context_;
  std::map<std::pair<std::vector<Term>, mpz_class>, std::shared_ptr<const Partition>> partitions_;
};

}  // namespace starframe::data
