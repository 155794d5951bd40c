// Holds a frame against the axioms as users wrote them. Shares no reasoning code with an engine.
#pragma once

#include <optional>
#include <string>

#include "model/frame.hpp"
#include "support/budget.hpp"
#include "syntax/ontology.hpp"

namespace starframe {

struct Certificate;

struct Rejection {
  std::optional<std::size_t> axiom;  // position in Ontology::axioms; none if the frame itself is at fault
  ElementId element;                 // may be invalid
  std::string message;               // for users; names both
};

// Nothing, if the frame describes a model of the ontology. The frame's terms are the ontology's.
// Throws OutsideLogic as normalise does.
std::optional<Rejection> checkFrame(const Ontology& ontology, const Frame& frame, const Budget& budget);
// The same for a certificate, whose labels are the elements that a rejection speaks of.
std::optional<Rejection> checkCertificate(const Ontology& ontology, const Certificate& certificate,
                                          const Budget& budget);

}  // namespace starframe
