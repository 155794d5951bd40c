// What all workers share: learned clauses, and the labels that the core gives to the nominals.
#pragma once

#include <atomic>
#include <deque>
#include <functional>
#include <map>
#include <mutex>

#include "clauses/role_index.hpp"

namespace starframe {

// Beyond the theory's atoms there are two endless series, interleaved. A global atom says that a certain
// individual has a certain atom; a lemma that rests on a choice in the core mentions it, and so stays true
// when the core changes. A guard switches on a lemma that one worker holds only for a while.
class Lemmas {
 public:
  explicit Lemmas(const Theory& source) : theory(source), index(source) {}

  const Theory& theory;
  const RoleIndex index;

  // Why a lemma holds. docs/calculus.md has the argument for each.
  enum class Ground : std::uint8_t { NoLabel, NoRays, OneNominal, Trap };
  // If it is set, it is told of each lemma, by the worker that has found it.
  std::function<void(const Clause&, Ground)> observer;

  // Where a worker has got to.
  struct Cursor {
    std::size_t clauses = 0;
    std::uint64_t version = 0;
    std::vector<Lit> globals;  // each global atom, with the sign that it has in the core
  };

  void publish(const Clause& clause, Ground ground, const Cursor& author);
  // The clauses that others have published since the cursor last moved.
  std::vector<Clause> advance(Cursor& cursor);
  std::size_t size() const { return published_; }

  // Only while no worker runs.
  void setCoreLabels(std::map<Individual, std::vector<Atom>> labels);
  const std::vector<Atom>& coreLabel(Individual nominal) const { return coreLabels_.at(nominal); }
  Lit global(Theory::Fact fact);
  Theory::Fact factOf(Lit global);

  Atom guard(std::size_t number) const { return Atom(theory.atoms.size() + 2 * number + 1); }
  bool isGuard(Lit lit) const { return isExtra(lit) && (atomOf(lit).index() - theory.atoms.size()) % 2 == 1; }
  bool isExtra(Lit lit) const { return atomOf(lit).index() >= theory.atoms.size(); }

 private:
  struct Entry {
    Clause clause;
    const Cursor* author;
  };

  Atom globalAtom(std::size_t number) const { return Atom(theory.atoms.size() + 2 * number); }

  std::mutex mutex_;
  std::deque<Entry> clauses_;
  std::atomic<std::size_t> published_ = 0;
  std::atomic<std::uint64_t> version_ = 0;
  std::map<Individual, std::vector<Atom>> coreLabels_;
  std::vector<Theory::Fact> facts_;
  std::map<std::pair<Individual, Atom>, Atom> globals_;
};

}  // namespace starframe
