// The command mirror, which reads no ontology whole and asks no question.
#pragma once

#include "arguments.hpp"

namespace starframe::cli {

// Returns the exit status.
int runMirror(const Arguments& arguments);

}  // namespace starframe::cli
