// The rules that need data values: restrictions on data properties, and keys.
#pragma once

#include <map>

#include "datatypes/data_solver.hpp"
#include "tableau/forest.hpp"

namespace starframe::tableau {

class ConcreteRules {
 public:
  explicit ConcreteRules(Forest& forest);

  // Clashes if no values meet the node's data restrictions.
  void checkData(NodeId id);
  // Takes steps towards meeting the keys. False if they are met. Precondition: nothing else is left to do.
  bool applyKeys();
  // Values that meet the node's restrictions, and the keys. Precondition: the forest is complete.
  std::vector<DataValue> values(NodeId id);

 private:
  // A named individual, by its node and its nominal there.
  struct Named {
    NodeId node;
    FactId name;
  };
  // Two individuals that are both in all of `shared`, in the model as it stands.
  struct Collision {
    const KeyRule* key = nullptr;
    Named first;
    Named second;
    std::vector<Concept> shared;
  };

  DataSolver& solver();
  std::vector<FactId> factsOf(NodeId id, std::span<const Concept> members, Concept except = {}) const;
  std::vector<Named> namedNodes() const;
  std::vector<std::vector<Concept>> keyValues(const KeyRule& key, NodeId id);
  std::vector<Collision> collisions();
  FactId prove(NodeId id, Concept c);
  void settle(const Collision& collision, bool mayDecide);

  Forest& forest_;
  const Rules& rules_;
  std::optional<Concepts> extended_;  // with the values that keys branch on
  std::optional<DataSolver> solver_;
};

}  // namespace starframe::tableau
