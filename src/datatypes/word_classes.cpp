#include "datatypes/word_classes.hpp"

#include <set>

#include "datatypes/limits.hpp"
#include "support/errors.hpp"
#include "support/id.hpp"

namespace starframe::data {
namespace {

using StateSets = std::vector<std::vector<Pattern::StateId>>;  // one for each pattern

// Between two neighbours, all characters are alike to the given states.
std::vector<char32_t> edgesAt(const StateSets& sets, const std::vector<const Pattern*>& patterns,
                              const CharSet& alphabet) {
  std::set<const CharSet*> charSets{&alphabet};
  for (std::size_t i = 0; i < sets.size(); ++i) {
    for (const Pattern::StateId id : sets[i]) {
      if (id != Pattern::kFinal) charSets.insert(patterns[i]->state(id).characters.get());
    }
  }
  std::vector<char32_t> edges{'a'};
  for (const CharSet* set : charSets) edges.insert(edges.end(), set->edges().begin(), set->edges().end());
  sortUnique(edges);
  return edges;
}

}  // namespace

WordAutomaton::WordAutomaton(const CharSet& alphabet, const std::vector<const Pattern*>& patterns,
                             const Budget& budget) {
  std::map<StateSets, std::size_t> numbers;
  std::map<std::vector<const Pattern*>, std::size_t> classNumbers;
  std::vector<const StateSets*> states;
  const auto numberOf = [&](StateSets sets) {
    const auto [entry, isNew] = numbers.try_emplace(std::move(sets), states.size());
    if (isNew) states.push_back(&entry->first);
    if (states.size() > limits::word_classes::kMostWordStates) {
      throw InputError("the xsd:pattern facets that bear on one value need an automaton of more than " +
                       std::to_string(limits::word_classes::kMostWordStates) + " states");
    }
    return entry->second;
  };
  StateSets initial;
  initial.reserve(patterns.size());
  for (const Pattern* pattern : patterns) initial.push_back(pattern->initial());
  numberOf(std::move(initial));

  while (moves.size() < states.size()) {
    budget.check();
    const StateSets& sets = *states[moves.size()];
    std::vector<const Pattern*> matched;
    for (std::size_t i = 0; i < sets.size(); ++i) {
      if (Pattern::accepts(sets[i])) matched.push_back(patterns[i]);
    }
    classOf.push_back(classNumbers.try_emplace(matched, classes.size()).first->second);
    if (classOf.back() == classes.size()) classes.push_back(std::move(matched));

    std::vector<Move>& out = moves.emplace_back();
    const std::vector<char32_t> edges = edgesAt(sets, patterns, alphabet);
    for (std::size_t e = 0; e + 1 < edges.size(); ++e) {
      if (!alphabet.contains(edges[e])) continue;
      StateSets next(sets.size());
      for (std::size_t i = 0; i < sets.size(); ++i) next[i] = patterns[i]->step(sets[i], edges[e]);
      out.push_back({edges[e], edges[e + 1] - edges[e], numberOf(std::move(next))});
    }
    // The first words of a class should be readable: a to z, then the rest of printable ASCII.
    std::ranges::stable_sort(out, {}, [](const Move& move) {
      return move.first < ' ' || move.first > 'z' ? 2 : move.first < 'a' ? 1 : 0;
    });
  }
}

WordClass::WordClass(std::shared_ptr<const WordAutomaton> automaton, std::size_t wordClass, mpz_class cap,
                     const Budget& budget)
    : automaton_(std::move(automaton)), cap_(std::move(cap)), budget_(budget) {
  Row first;
  for (const std::size_t own : automaton_->classOf) first.emplace_back(own == wordClass ? 1 : 0);
  rows_.push_back(&lengthOfRow_.emplace(std::move(first), 0).first->first);
}

const WordClass::Row& WordClass::row(const mpz_class& length) {
  while (!loopStart_ && length >= rows_.size()) {
    budget_.check();
    const Row& last = *rows_.back();
    if (rows_.size() * last.size() > limits::word_classes::kMostWordCounts) {
      throw InputError("counting the strings of an xsd:pattern facet needs a table of more than " +
                       std::to_string(limits::word_classes::kMostWordCounts) + " entries");
    }
    Row next(last.size());
    for (std::size_t state = 0; state < next.size(); ++state) {
      for (const WordAutomaton::Move& move : automaton_->moves[state])
        next[state] += last[move.target] * move.count;
      next[state] = std::min(next[state], cap_);
    }
    const auto [entry, isNew] = lengthOfRow_.try_emplace(std::move(next), rows_.size());
    if (isNew) {
      rows_.push_back(&entry->first);
    } else {
      loopStart_ = entry->second;
    }
  }
  if (length < rows_.size()) return *rows_[length.get_ui()];
  return *rows_[*loopStart_ + mpz_class((length - *loopStart_) % (rows_.size() - *loopStart_)).get_ui()];
}

mpz_class WordClass::count(const mpz_class& shortest, const std::optional<mpz_class>& longest) {
  mpz_class total = 0;
  for (mpz_class length = shortest; total < cap_ && (!longest || length <= *longest); ++length) {
    total += row(length)[0];
    if (!loopStart_ || length < *loopStart_) continue;
    // Whole rounds of the loop are counted at once.
    const std::size_t period = rows_.size() - *loopStart_;
    if (longest && *longest - length < period) continue;
    mpz_class round = 0;
    for (std::size_t i = *loopStart_; i < rows_.size(); ++i) round += (*rows_[i])[0];
    const mpz_class rounds = longest ? mpz_class((*longest - length) / period) : cap_;
    total += rounds * round;
    length += rounds * period;
    if (!longest) break;
  }
  return std::min(total, cap_);
}

std::u32string WordClass::word(mpz_class shortest, mpz_class index) {
  for (; index >= row(shortest)[0]; ++shortest) {
    budget_.check();
    index -= row(shortest)[0];
  }
  if (shortest > limits::word_classes::kLongestWord) {
    throw Interrupted(StopCause::Limit, "a model needs a string of more than " +
                                            std::to_string(limits::word_classes::kLongestWord) +
                                            " characters");
  }
  std::u32string word;
  std::size_t state = 0;
  for (unsigned long left = shortest.get_ui(); left-- > 0;) {
    budget_.check();
    const Row& rest = row(left);
    for (const WordAutomaton::Move& move : automaton_->moves[state]) {
      const mpz_class& each = rest[move.target];
      if (index >= each * move.count) {
        index -= each * move.count;
        continue;
      }
      word += move.first + static_cast<char32_t>(mpz_class(index / each).get_ui());
      index %= each;
      state = move.target;
      break;
    }
  }
  return word;
}

}  // namespace starframe::data
