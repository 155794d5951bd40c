// The budget of the library call that a thread works for. Work that is done on first use, behind an accessor
// that takes no budget, stops by this one. DeepThread and WorkerGroup hand it on to their threads.
#pragma once

namespace starframe {

class Budget;

// Names the budget, or none, for as long as it lives.
class CallBudget {
 public:
  explicit CallBudget(const Budget* budget);
  CallBudget(const CallBudget&) = delete;
  CallBudget& operator=(const CallBudget&) = delete;
  ~CallBudget();

  static const Budget* current();
  // Throws Interrupted once that budget has stopped.
  static void check();

 private:
  const Budget* outer_;
};

}  // namespace starframe
