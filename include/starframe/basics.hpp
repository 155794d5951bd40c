// Errors, budgets and documents: what every call of the library has in common.
#pragma once

#include <cstddef>
#include <functional>
#include <memory>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>

#define STARFRAME_API __attribute__((visibility("default")))

namespace starframe::api {

struct Access;

// "major.minor.patch"
STARFRAME_API std::string_view version();

struct STARFRAME_API Error : std::runtime_error {
  using std::runtime_error::runtime_error;
};
// The input cannot be read or lies outside the logic, or a name is not known.
struct STARFRAME_API InputError : Error {
  using Error::Error;
};
// Why a result is unknown, or may lack something.
enum class Stop {
  None,
  Timeout,
  Memory,
  Cancelled,
  Effort,      // an optional step has used its share of the work
  Limit,       // a size in docs/limits.md was reached
  Incomplete,  // the methods have nothing more to try
};
// The budget stopped a call whose result has no way to say Answer::Unknown.
struct STARFRAME_API Interrupted : Error {
  using Error::Error;
  Interrupted(Stop why, const std::string& reason) : Error(reason), stop(why) {}
  Stop stop = Stop::Cancelled;
};
// A fault in starframe itself.
struct STARFRAME_API InternalError : Error {
  using Error::Error;
};

struct Limits {
  std::optional<double> seconds;         // from the construction of the budget
  std::optional<std::size_t> megabytes;  // resident memory of the whole process
};

// Stops the calls it is given to. Copies share their state, and any thread may use them.
class STARFRAME_API Budget {
 public:
  explicit Budget(Limits limits = {});

  // Safe in a signal handler.
  void cancel() const noexcept;
  bool stopped() const noexcept;
  // Why it stopped; empty until then.
  std::string reason() const;
  Stop stop() const;

 private:
  friend Access;
  struct Implementation;
  std::shared_ptr<Implementation> implementation_;
};

// For a program that must stay alive on its own thread while the library works. It runs `job`, which makes
// calls under `budget`, on the library's thread, and `tick` on this one many times a second. What either
// throws goes on from here. If `tick` throws, the budget is cancelled, and the job's end is awaited first.
STARFRAME_API void supervise(const Budget& budget, const std::function<void()>& job,
                             const std::function<void()>& tick);

// A file, or a text that stands for one.
struct Document {
  std::string name;  // the path of a file, where "-" is standard input; else what messages call the text
  std::optional<std::string> content;
  bool bare = false;  // the content is axioms with no ontology around them

  static Document file(std::string path) { return {std::move(path), std::nullopt}; }
  static Document text(std::string text, std::string name = "<text>") {
    return {std::move(name), std::move(text)};
  }
  // Bare axioms: in functional syntax, such as "SubClassOf(:Cat :Animal)", or one to a line as explanations
  // print them, such as "Cat SubClassOf eats some 'small animal'".
  STARFRAME_API static Document axioms(const std::string& axioms);
};

}  // namespace starframe::api
