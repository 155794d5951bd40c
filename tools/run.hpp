// One run of a command, from reading to the exit status.
#pragma once

#include "arguments.hpp"

namespace starframe::cli {

// The budget must last as long as the process.
void cancelOnSignals(const api::Budget& budget);

// Ends the process, without the destructors of what may be gigabytes of small objects.
[[noreturn]] void run(Arguments arguments);

}  // namespace starframe::cli
