// Turns labels and role sets of a theory into the parts of a frame, in the ontology's own terms.
#pragma once

#include <map>

#include "clauses/theory.hpp"
#include "datatypes/data_solver.hpp"
#include "model/frame.hpp"

namespace starframe {

class FrameWriter {
 public:
  FrameWriter(const KnowledgeBase& kb, const Theory& theory, const Budget& budget)
      : kb_(kb), theory_(theory), budget_(budget), data_(kb, theory.concepts, budget) {}

  Frame frame;

  ElementId addElement(SegmentId segment, std::span<const Atom> label);
  void name(ElementId element, Individual individual);
  // `roles` are sorted. Those that follow from others are left out.
  Link link(ElementId from, ElementId to, const std::vector<Role>& roles);
  // The frame, with the edges that unions of roles call for.
  Frame finish() &&;

 private:
  Link propertiesOf(const std::vector<Role>& roles) const;
  bool isLastStep(ElementId from, ElementId to, const std::vector<Role>& roles, bool reversed) const;

  const KnowledgeBase& kb_;
  const Theory& theory_;
  const Budget& budget_;
  DataSolver data_;
  IdVector<ElementId, std::vector<Atom>> labels_;  // kept only if there is an eventuality or a union
  std::map<std::vector<Role>, Link> links_;
};

}  // namespace starframe
