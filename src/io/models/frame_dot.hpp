// Frames as Graphviz pictures.
#pragma once

#include <iosfwd>

#include "model/full_labels.hpp"
#include "syntax/ontology.hpp"

namespace starframe {

// The frame's terms are the ontology's, whose prefixes shorten the names. With `labels` each star-type shows
// its own, and no list is shortened.
void writeFrameDot(const Frame& frame, const Ontology& ontology, std::ostream& out,
                   const FullLabels& labels = {});

}  // namespace starframe
