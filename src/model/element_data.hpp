// The data values of a frame's elements, by property.
#pragma once

#include <unordered_map>

#include "datatypes/value_space.hpp"
#include "model/frame.hpp"

namespace starframe {

using ValueId = Id<struct ValueTag>;

// All copies of an element have the same values, so every answer is exact.
class ElementData {
 public:
  ElementData(const Ontology& ontology, const Frame& frame, const Budget& budget);

  // An element with a malformed literal or a value for owl:bottomDataProperty, if there is one.
  ElementId faultyElement() const { return faulty_; }
  const Value& value(ValueId id) const { return values_[id]; }
  // Distinct and sorted.
  std::vector<ValueId> values(Term property, ElementId element) const;
  // Whether at least `count` values lie inside the range, or outside it. An invalid range is rdfs:Literal.
  bool hasAtLeast(std::uint64_t count, Term property, Term range, bool inside, ElementId element);

 private:
  const Terms& terms_;
  ValueSpace space_;
  IdVector<ValueId, Value> values_;
  IdVector<ElementId, std::vector<std::pair<Term, ValueId>>> data_;
  ElementId faulty_;
};

}  // namespace starframe
