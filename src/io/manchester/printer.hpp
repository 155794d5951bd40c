// Axioms and expressions in the style of the Manchester syntax, for people to read.
#pragma once

#include "io/names.hpp"

namespace starframe {

// One line, unless a literal holds a line break. TypedReader reads it back.
std::string printManchester(const Ontology& ontology, const Names& names, Term term);

}  // namespace starframe
