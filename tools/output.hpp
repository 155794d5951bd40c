// Writing results and messages, so that a failure to write is never missed.
#pragma once

#include <functional>
#include <iosfwd>
#include <string>
#include <vector>

namespace starframe::cli {

// Writes to standard output if `path` is empty, and in gzip if it ends in .gz. A regular file is replaced
// only once all is written. Throws api::InputError if it cannot write; a closed pipe ends the program
// quietly, by SIGPIPE.
void writeOutput(const std::string& path, const std::function<void(std::ostream&)>& write);
// Throws now what writeOutput would throw after all the work.
void checkWritable(const std::string& path);
// Throws api::InputError if `path` is a regular file that is among `inputs`, under whatever name. An input
// "-" is standard input.
void checkSpares(const std::string& path, const std::vector<std::string>& inputs);
// Removes the file that writeOutput has not finished, for a thread that is about to end the program.
void abandonOutput();

// "starframe: message" on standard error.
void tell(const std::string& message);
// The text with control characters, which could steer a terminal, written as escapes.
std::string printable(std::string_view text, bool keepLines = false);
// The same within the quotes of a Graphviz label.
std::string dotText(std::string_view text);

}  // namespace starframe::cli
