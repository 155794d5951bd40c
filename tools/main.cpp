// The starframe program, a client of the library in include/starframe.
#include <csignal>

#include "compare/compare.hpp"
#include "mirror.hpp"
#include "output.hpp"
#include "run.hpp"

int main(int count, char** words) {
  using namespace starframe::cli;
  std::signal(SIGPIPE, SIG_DFL);
  std::signal(SIGXFSZ, SIG_IGN);  // a file size limit is then a failed write like any other
  try {
    int status = kYes;
    std::optional<Arguments> arguments = parseArguments(count, words, status);
    if (arguments && arguments->command == Command::Compare) return compare::run(*arguments);
    if (arguments && arguments->command == Command::Mirror) return runMirror(*arguments);
    if (arguments) run(std::move(*arguments));
    return status;
  } catch (const starframe::api::InputError& error) {
    tell(error.what());
    return kBadInput;
  } catch (const std::exception& error) {
    tell(std::string("internal fault: ") + error.what());
    return kInternalFault;
  }
}
