// Runs this program again, or another, as a child, and measures it.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace starframe::cli::compare {

struct Finished {
  int status = 0;  // the exit status, unless a signal ended it
  int signal = 0;
  bool overdue = false;  // it was stopped for outliving its time
  std::string output;
  std::string errors;
  double seconds = 0;
  double cpuSeconds = 0;
  std::uint64_t peakKilobytes = 0;
};

// After this, Ctrl-C and SIGTERM kill the running child and set the flag.
void catchInterruptions();
bool wasInterrupted();

// By CPU time, a child is also overdue when it has used none for so long.
struct Allowance {
  double seconds = 0;
  bool byCpu = false;
};

// One that is overdue is interrupted first, so that it can report its counts.
Finished runSelf(std::vector<std::string> words, Allowance allowance);
// The shell runs the script, with the words as $1, $2 and so on. All that it starts is killed with it.
Finished runScript(const std::string& script, std::vector<std::string> words, Allowance allowance);

}  // namespace starframe::cli::compare
