// The three ways a run ends without a verdict.
#pragma once

#include <stdexcept>

namespace starframe {

// Bad usage or input, or a construct that is not supported: exit status 2. The first line of the
// message names the cause, after "file:line:column: " where there is a place.
struct InputError : std::runtime_error {
  using std::runtime_error::runtime_error;
};

// The budget ran out or the run was cancelled: `unknown`, exit status 3. The message is the reason.
struct Interrupted : std::runtime_error {
  using std::runtime_error::runtime_error;
};

// A fault in starframe itself: exit status 4.
struct InternalError : std::logic_error {
  using std::logic_error::logic_error;
};

}  // namespace starframe
