#include "support/call_budget.hpp"

#include <utility>

#include "support/budget.hpp"

namespace starframe {
namespace {

thread_local const Budget* budgetOfCall = nullptr;

}  // namespace

CallBudget::CallBudget(const Budget* budget) : outer_(std::exchange(budgetOfCall, budget)) {}
CallBudget::~CallBudget() { budgetOfCall = outer_; }

const Budget* CallBudget::current() { return budgetOfCall; }

void CallBudget::check() {
  if (budgetOfCall != nullptr && budgetOfCall->stopped()) budgetOfCall->check();
}

}  // namespace starframe
