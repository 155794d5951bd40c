// The three ways a run ends without a verdict.
#pragma once

#include <cstdint>
#include <stdexcept>
#include <string>
#include <utility>

namespace starframe {

enum class StopCause : std::uint8_t {
  None,
  Timeout,
  Memory,
  Cancelled,
  Effort,      // a step has used the work that its caller gave it
  Limit,       // a size in some limits.hpp was reached
  Incomplete,  // the methods have nothing more to try
};

// Why a result is unknown, or may lack something. Whoever gets one passes it on, or does the work another
// way.
struct StopReason {
  StopReason() = default;
  StopReason(StopCause why, std::string words) : cause(why), text(std::move(words)) {}
  // The words of a method that gives up.
  StopReason(std::string words) : StopReason(StopCause::Incomplete, std::move(words)) {}
  StopReason(const char* words) : StopReason(std::string(words)) {}

  bool empty() const { return cause == StopCause::None; }

  StopCause cause = StopCause::None;
  std::string text;  // for users
};

// Bad usage or input, or a construct that is not supported: exit status 2. The first line of the
// message names the cause, after "file:line:column: " where there is a place.
struct InputError : std::runtime_error {
  using std::runtime_error::runtime_error;
};

// The work cannot go on: `unknown`, exit status 3.
struct Interrupted : std::runtime_error {
  explicit Interrupted(const StopReason& why) : std::runtime_error(why.text), cause(why.cause) {}
  Interrupted(StopCause why, const std::string& text) : std::runtime_error(text), cause(why) {}

  StopReason reason() const { return {cause, what()}; }

  StopCause cause;
};

// A fault in starframe itself: exit status 4.
struct InternalError : std::logic_error {
  using std::logic_error::logic_error;
};

}  // namespace starframe
