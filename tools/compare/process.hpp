// Runs this program again, or another, as a child, and measures it.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace starframe::cli::compare {

struct Finished {
  int status = 0;  // the exit status, unless a signal ended it
  int signal = 0;
  bool overdue = false;  // it was killed for outliving its time
  std::string output;
  std::string errors;
  double seconds = 0;
  double cpuSeconds = 0;
  std::uint64_t peakKilobytes = 0;
};

// After this, Ctrl-C and SIGTERM kill the running child and set the flag.
void catchInterruptions();
bool wasInterrupted();

Finished runSelf(std::vector<std::string> words, double mostSeconds);
// The shell runs the script, with the words as $1, $2 and so on. All that it starts is killed with it.
Finished runScript(const std::string& script, std::vector<std::string> words, double mostSeconds);

}  // namespace starframe::cli::compare
