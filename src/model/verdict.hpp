// What an engine is given, and what it answers.
#pragma once

#include <optional>
#include <string>

#include "model/frame.hpp"
#include "support/budget.hpp"
#include "support/statistics.hpp"

namespace starframe {

enum class Verdict { Consistent, Inconsistent, Unknown };

struct EngineContext {
  const Budget& budget;
  Statistics& statistics;
  unsigned threads = 1;
  bool wantModel = false;
};

// An engine throws Interrupted when its budget stops, and InputError on a construct it lacks.
struct EngineResult {
  Verdict verdict = Verdict::Unknown;
  std::string reason;          // for Unknown
  std::optional<Frame> model;  // for Consistent, at least when it was wanted
};

}  // namespace starframe
