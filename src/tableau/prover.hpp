// What both calculi share: propagate, decide, and on a clash learn and jump back.
#pragma once

#include "support/statistics.hpp"
#include "tableau/branching.hpp"
#include "tableau/watcher.hpp"

namespace starframe::tableau {

class Prover {
 public:
  Prover(const Prover&) = delete;
  Prover& operator=(const Prover&) = delete;
  virtual ~Prover();

  const Forest& forest() const { return forest_; }
  void watch(Watcher watcher) { watcher_ = std::move(watcher); }

 protected:
  Prover(const Rules& rules, const Budget& budget, Statistics& statistics)
      : statistics_(statistics), forest_(rules, budget) {}

  // True when no rule applies and there is no clash; false on a clash that rests on no decision.
  bool complete();
  // Applies some rule that propagation does not. False if none applies.
  virtual bool step() = 0;
  // Called after each jump back.
  virtual void resume() {}
  // The level to which a restart goes back.
  virtual std::uint32_t floor() const { return 0; }
  // Adds to the statistics what they have not been told of a counter, or of all those of this class.
  void reportTotal(const std::string& name, std::uint64_t total);
  void reportSearch();

  Statistics& statistics_;
  Forest forest_;
  Lemmas lemmas_{forest_};
  Propagation propagation_{forest_, lemmas_};
  Branching branching_{forest_, propagation_, lemmas_};

 private:
  struct Effort {
    std::uint64_t backjumps = 0;
    std::uint64_t nodes = 0;
    std::size_t facts = 0;  // at one time
  };

  Effort ampleEffort() const;
  void show(Moment moment) const {
    if (watcher_) watcher_(forest_, moment);
  }
  bool backjump();
  std::uint32_t jumpLevel(const Lesson& lesson) const;
  void keepLemma(const Lesson& lesson, bool assumed);
  void refute(const Fact& culprit, const Lesson& lesson, const Fact& traits);

  Watcher watcher_;
  ConflictAnalysis analysis_{forest_};
  std::vector<Lemmas::Literal> literals_;
  std::map<std::string, std::uint64_t> reported_;
  std::uint64_t backjumps_ = 0;
  std::uint64_t universalLemmas_ = 0;
};

}  // namespace starframe::tableau
