// What `starframe compare` takes beyond the options of every command.
#pragma once

#include <string>
#include <vector>

namespace starframe::cli::compare {

struct Settings {
  std::vector<std::string> engines{"frame", "tableau"};  // "unrestricted:FORM" names a form of blocking
  std::vector<unsigned> threads{1};
  unsigned repetitions = 1;
  bool relaxation = false;
  bool transitive = false;
  bool wallClock = false;
  std::string task = "check";
  std::vector<std::string> externals;  // NAME=COMMAND
  std::string journal;
  std::vector<std::string> merged;
  std::string html;
};

}  // namespace starframe::cli::compare
