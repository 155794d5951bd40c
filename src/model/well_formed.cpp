#include "model/well_formed.hpp"

#include <unordered_set>

#include "model/multiplicity.hpp"

namespace starframe {
namespace {

using Fault = std::optional<std::string>;

SegmentId segmentOrInvalid(const Frame& frame, ElementId element) {
  return element.index() < frame.elements.size() ? frame.elements[element].segment : SegmentId();
}

Fault elementFault(const Frame& frame) {
  IdVector<Term, const Element*> named;
  bool hasCore = false;
  for (const Element& element : frame.elements) {
    if (element.segment.index() >= frame.segments) return "an element lies in a segment that does not exist";
    hasCore |= element.segment == Frame::kCore;
    if (element.segment != Frame::kCore && !element.individuals.empty())
      return "an individual lies outside the core";
    for (const Term individual : element.individuals) {
      const Element* before = std::exchange(named.grown(individual), &element);
      if (before != nullptr && before != &element) return "an individual names two elements";
    }
  }
  return hasCore ? Fault() : "the core is empty";
}

Fault linkFault(const Frame& frame) {
  for (const Link& link : frame.links) {
    const SegmentId from = segmentOrInvalid(frame, link.from);
    const SegmentId to = segmentOrInvalid(frame, link.to);
    if (!from.valid() || !to.valid()) return "a link ends in an element that does not exist";
    if (from != to && from != Frame::kCore && to != Frame::kCore)
      return "a link joins two segments outside a cycle";
  }
  for (const Link& link : frame.totalLinks) {
    if (!segmentOrInvalid(frame, link.from).valid() || !segmentOrInvalid(frame, link.to).valid())
      return "a total link ends in an element that does not exist";
  }
  for (const Cycle& cycle : frame.cycles) {
    if (cycle.parent.index() >= frame.segments || cycle.child.index() >= frame.segments) {
      return "a cycle names a segment that does not exist";
    }
    if (cycle.child == Frame::kCore) return "a cycle copies the core";
    if (cycle.copies == 0 || cycle.copies > kHugeCount) return "a cycle's number of copies is out of range";
    for (const Link& link : cycle.links) {
      if (segmentOrInvalid(frame, link.from) != cycle.parent ||
          segmentOrInvalid(frame, link.to) != cycle.child) {
        return "a link of a cycle does not lead from its parent to its child";
      }
    }
  }
  return {};
}

// Rays are paired off back and forth: take the first open ray of either side, and a partner that is not
// yet its neighbour. One exists, as the other side has infinitely many elements, and an element has
// finitely many neighbours among them, unless it is in the core and linked to all copies of one.
Fault crossLinkFault(const Frame& frame, const CrossLink& cross,
                     const IdVector<SegmentId, std::uint64_t>& delta) {
  std::unordered_set<ElementId> ends[2];
  for (const bool target : {false, true}) {
    bool infinite = false;
    for (const auto& [element, rays] : target ? cross.targets : cross.sources) {
      const SegmentId segment = segmentOrInvalid(frame, element);
      if (!segment.valid()) return "a cross link ends in an element that does not exist";
      if (rays == 0 || rays > kHugeCount) return "a cross link's number of rays is out of range";
      infinite |= delta[segment] == kInfiniteCount;
      ends[target ? 1 : 0].insert(element);
    }
    if (!infinite) return "one side of a cross link has only finitely many rays";
  }
  for (const Link& link : frame.links) {
    const bool jumps = frame.elements[link.from].segment != frame.elements[link.to].segment;
    if (jumps && ((ends[0].contains(link.from) && ends[1].contains(link.to)) ||
                  (ends[1].contains(link.from) && ends[0].contains(link.to)))) {
      return "a cross link would double an edge to the core";
    }
  }
  return {};
}

}  // namespace

std::optional<std::string> structuralFault(const Frame& frame) {
  if (Fault fault = elementFault(frame)) return fault;
  if (frame.segments > frame.elements.size() + frame.cycles.size()) return "a segment is never glued on";
  if (Fault fault = linkFault(frame)) return fault;
  const auto delta = multiplicities(frame);
  if (std::ranges::find(delta, 0U) != delta.end()) return "a segment is never glued on";
  for (const CrossLink& cross : frame.crossLinks) {
    if (Fault fault = crossLinkFault(frame, cross, delta)) return fault;
  }
  return {};
}

}  // namespace starframe
