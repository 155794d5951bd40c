// A frame: the finite description of a possibly infinite model. docs/models.md gives its meaning.
#pragma once

#include <string>
#include <vector>

#include "datatypes/data_value.hpp"
#include "syntax/terms.hpp"

namespace starframe {

using SegmentId = Id<struct SegmentTag>;
using ElementId = Id<struct ElementTag>;

struct Element {
  SegmentId segment;
  std::vector<Term> classes;      // it is in no other class
  std::vector<Term> individuals;  // in the core only
  std::vector<DataValue> data;
};

// The edges between two elements. Properties above those listed hold too.
struct Link {
  ElementId from;
  ElementId to;
  std::vector<Term> forward;   // object properties that hold from `from` to `to`
  std::vector<Term> backward;  // and from `to` to `from`
  // Whether it is a step on a witness path. For pictures: the checker finds the paths itself.
  bool witnessForward = false;
  bool witnessBackward = false;
};

// Each copy of `parent` has `copies` fresh copies of `child` glued to it by these links, which lead
// from elements of the parent to elements of the child. The child is never the core.
struct Cycle {
  SegmentId parent;
  SegmentId child;
  std::uint64_t copies = 1;
  std::vector<Link> links;
};

// Rays left open. Both sides have infinitely many, and they are paired off one to one.
struct CrossLink {
  struct End {
    ElementId element;
    std::uint64_t rays = 1;  // for each copy of the element
  };
  std::vector<End> sources;
  std::vector<End> targets;
  std::vector<Term> forward;
  std::vector<Term> backward;
};

// The model is the core with all cycles glued on without end. A completion forest is the case in which
// each other segment has one element, and a blocked node's cycle names its blocker's segment.
struct Frame {
  static constexpr SegmentId kCore{0};

  std::size_t segments = 1;
  IdVector<ElementId, Element> elements;
  // Within one copy of a segment, or between every copy of an element and an element of the core.
  // Links between the same two elements are one edge with the properties of all of them.
  std::vector<Link> links;
  std::vector<Cycle> cycles;
  std::vector<CrossLink> crossLinks;
  // Between every copy of one element and every copy of another. They carry only properties that stand in a
  // union, which nothing counts and no other property depends on.
  std::vector<Link> totalLinks;
};

}  // namespace starframe
