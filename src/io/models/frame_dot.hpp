// Frames as Graphviz pictures.
#pragma once

#include <iosfwd>

#include "model/full_labels.hpp"
#include "syntax/ontology.hpp"

namespace starframe {

inline constexpr std::string_view kDotStyle =
    "  graph [rankdir=LR, fontname=Helvetica, fontsize=11, labeljust=l, nodesep=0.45, ranksep=0.5];\n"
    "  node [shape=box, style=\"rounded,filled\", fillcolor=white, fontname=Helvetica, fontsize=11];\n"
    "  edge [fontname=Helvetica, fontsize=10, arrowsize=0.7];\n";

// In quotes, such that Graphviz shows it as it is.
std::string dotLabel(std::string_view text);

// The frame's terms are the ontology's, whose prefixes shorten the names. With `labels` each star-type shows
// its own, and no list is shortened.
void writeFrameDot(const Frame& frame, const Ontology& ontology, std::ostream& out,
                   const FullLabels& labels = {});

}  // namespace starframe
