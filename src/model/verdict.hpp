// What an engine is given, and what it answers.
#pragma once

#include <memory>
#include <optional>

#include "model/frame.hpp"
#include "support/budget.hpp"
#include "support/statistics.hpp"

namespace starframe {

struct Certificate;

enum class Verdict { Consistent, Inconsistent, Unknown };

struct EngineContext {
  const Budget& budget;
  Statistics& statistics;
  unsigned threads = 1;
  bool wantModel = false;
  bool finite =
      false;  // only finite models count. An engine may ignore this; solve/methods.cpp says which do not
};

// An engine throws Interrupted when its budget stops, and InputError on a construct it lacks.
struct EngineResult {
  Verdict verdict = Verdict::Unknown;
  StopReason reason;           // for Unknown
  std::optional<Frame> model;  // for Consistent, at least when it was wanted
  bool checked = false;        // the checker has accepted the model, or what stands for it
  std::shared_ptr<const Certificate> certificate;  // in place of a model that has no small frame
  bool endless = false;  // the tableau's model may have an endless path along a well-founded role
};

}  // namespace starframe
