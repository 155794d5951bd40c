// The last chapter of a trace: the frame that the checker has accepted.
#pragma once

#include "frame/trace/trace.hpp"
#include "model/frame.hpp"
#include "syntax/ontology.hpp"

namespace starframe {

// Star-types and cycles have the names that they have in its picture.
void tellFrame(const Frame& frame, const Ontology& ontology, const Trace& trace);

}  // namespace starframe
