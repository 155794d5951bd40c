// The variables of a rule, and where each gets its value from.
#pragma once

#include "datatypes/swrl/functions.hpp"
#include "datatypes/value_space.hpp"

namespace starframe::swrl {

// What an atom speaks of: its arguments without the class, property, range or built-in.
std::span<const Term> operandsOf(const Terms& terms, Term atom);

// A BuiltInAtom or a DataRangeAtom.
struct Call {
  Term atom;
  const BuiltIn* builtIn = nullptr;  // null for a range
  std::vector<Term> results;         // the variables that it computes
};

struct RuleShape {
  // Throws InputError on an unknown built-in, and on a variable that has no value or values of both sorts.
  RuleShape(const Terms& terms, Term rule);

  std::vector<Term> individualVariables;
  std::vector<Term> matchedVariables;  // the data variables of the body's property atoms; others are computed
  std::vector<Term> atoms;             // the body without its calls
  std::vector<Call> calls;             // each after those that compute its arguments
  std::vector<Term> head;              // an empty one is false
};

}  // namespace starframe::swrl
