// `starframe compare`: runs engines on ontologies, each run in a process of its own, and reports.
#pragma once

#include "../arguments.hpp"

namespace starframe::cli::compare {

// Returns the exit status. Throws api::InputError.
int run(const Arguments& arguments);

}  // namespace starframe::cli::compare
