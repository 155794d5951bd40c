// Frames as Graphviz pictures.
#pragma once

#include <iosfwd>

#include "model/frame.hpp"
#include "syntax/ontology.hpp"

namespace starframe {

// The frame's terms are the ontology's, whose prefixes shorten the names.
void writeFrameDot(const Frame& frame, const Ontology& ontology, std::ostream& out);

}  // namespace starframe
