// Forward chaining: semi-naive evaluation of a program, with indexed joins.
#pragma once

#include <deque>
#include <functional>

#include "rules/constants.hpp"
#include "rules/program.hpp"

namespace starframe::rules {

using Binding = IdVector<Slot, Constant>;

// An assignment under which the body of a rule holds.
struct Match {
  const Clause& clause;
  const Binding& binding;
  bool contradicts;  // the head is empty, or has a test that fails
  bool doubtful;     // a test could come out otherwise in another reading of the undefined datatypes

  Tuple tupleOf(const Atom& atom) const { return {binding[atom.slots[0]], binding[atom.slots[1]]}; }
  Constant valueOf(Term variable) const { return binding[clause.find(variable)]; }
};

// What the facts are facts of: every model, or one.
class Situation {
 public:
  virtual ~Situation() = default;

  // Facts speak of one of the names that are equal, which is a named individual if any is.
  virtual Constant representative(Term individual) const = 0;
  virtual bool differ(Constant a, Constant b) const = 0;
  // Called once for each match. The chainer does not add the head of a rule by itself.
  virtual void fire(const Match& match) = 0;
};

class Chainer {
 public:
  // All must outlive it. Without `withAxioms`, only the rules run.
  Chainer(const Program& program, Constants& constants, Situation& situation, bool withAxioms,
          const Budget& budget);

  // Whether a clause that runs has it in its body.
  bool isUsed(PredicateId predicate) const { return predicate.valid() && !uses_[predicate].empty(); }
  // False if the fact was there.
  bool add(PredicateId predicate, Tuple tuple);
  bool has(PredicateId predicate, Tuple tuple) const { return relations_[predicate].find(tuple).valid(); }

  // True at the fixpoint. False once recursion() is above the allowance; it can then be called again.
  bool run(std::size_t allowance = SIZE_MAX);
  // The work of built-ins on values that came from more built-ins in a row than the rules have.
  std::size_t recursion() const { return recursion_; }
  bool isRecursive(Constant value) const { return constants_.datum(value).depth > builtIns_; }

 private:
  // The state of a join. An atom before the trigger sees only the rows that were published before, so that
  // each match is found once.
  struct Join {
    const Clause* clause = nullptr;
    std::size_t trigger = 0;
    std::size_t oldRows = 0;
    Binding binding;
    std::vector<char> done;  // the atoms, and then the tests
    std::vector<Slot> trail;
    std::size_t doubts = 0;
  };

  void start(const Clause& clause);
  void extend();
  void tryTest(std::size_t position);
  void tryAtom(std::size_t position);
  void tryRow(std::size_t position, Tuple tuple);
  std::size_t candidates(const Atom& atom);
  bool bind(Slot slot, Constant constant);
  void unbind(std::size_t kept);
  bool passes(const Test& test);
  void conclude();

  const Program& program_;
  Constants& constants_;
  Situation& situation_;
  const Budget& budget_;
  IdVector<PredicateId, Relation> relations_;
  IdVector<PredicateId, std::vector<std::pair<const Clause*, std::size_t>>> uses_;
  std::deque<PredicateId> agenda_;
  std::vector<const Clause*> bodiless_;
  PredicateId alike_;
  std::size_t builtIns_ = 0;
  std::size_t recursion_ = 0;
  Join join_;
};

}  // namespace starframe::rules
