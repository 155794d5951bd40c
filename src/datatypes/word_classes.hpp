// Splits the words over an alphabet by the patterns that they match, and counts and lists each class.
#pragma once

#include <gmpxx.h>

#include <map>

#include "datatypes/pattern.hpp"
#include "support/budget.hpp"

namespace starframe::data {

// The deterministic product of the patterns' automata. State 0 is the initial one.
struct WordAutomaton {
  struct Move {
    char32_t first;
    std::uint32_t count;  // of consecutive characters
    std::size_t target;
  };

  // Throws InputError if it is too large.
  WordAutomaton(const CharSet& alphabet, const std::vector<const Pattern*>& patterns, const Budget& budget);

  std::vector<std::vector<Move>> moves;
  std::vector<std::size_t> classOf;                  // for each state
  std::vector<std::vector<const Pattern*>> classes;  // the patterns that the words of each class match
};

// The words of one class, by length. Counts stop at `cap`.
class WordClass {
 public:
  WordClass(std::shared_ptr<const WordAutomaton> automaton, std::size_t wordClass, mpz_class cap,
            const Budget& budget);

  // The number of words with a length from `shortest` to `longest`, or to no end.
  mpz_class count(const mpz_class& shortest, const std::optional<mpz_class>& longest);
  // Precondition: index < count(shortest, none).
  std::u32string word(mpz_class shortest, mpz_class index);

 private:
  using Row = std::vector<mpz_class>;  // for each state, the words of one length that lead to the class
  const Row& row(const mpz_class& length);

  std::shared_ptr<const WordAutomaton> automaton_;
  mpz_class cap_;
  const Budget& budget_;
  // Each row depends on the one before alone, and there are finitely many, so the rows end in a loop.
  std::map<Row, std::size_t> lengthOfRow_;
  std::vector<const Row*> rows_;
  std::optional<std::size_t> loopStart_;
};

}  // namespace starframe::data
