// One run of one engine on one file.
#pragma once

#include <optional>

#include "record.hpp"

namespace starframe::cli::compare {

class Measurer {
 public:
  explicit Measurer(std::string path) : path_(std::move(path)) {}

  // Fills in the result of a record that says what to run.
  void measure(Record& record);

 private:
  // What `starframe info` says of the file.
  struct Nature {
    bool acceptable = true;
    bool eventualities = true;
    bool closures = true;
  };
  const Nature& nature(const Record& record);
  std::vector<std::string> commandLine(std::vector<std::string> words, const Record& record) const;

  std::string path_;
  std::optional<Nature> nature_;
};

}  // namespace starframe::cli::compare
