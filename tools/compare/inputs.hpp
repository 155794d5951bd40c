// The files that an experiment is run on.
#pragma once

#include "../arguments.hpp"
#include "record.hpp"

namespace starframe::cli::compare {

// A folder stands for the files in and below it that have an ontology's extension, in order. Throws
// api::InputError if a path is missing, or is a folder without any.
std::vector<std::string> filesOf(const std::vector<std::string>& paths);

Input inputOf(const std::string& file, const Arguments& arguments);

}  // namespace starframe::cli::compare
