// Consequence-based saturation of Horn rules, after Kazakov's calculus for Horn-SHIQ (IJCAI 2009), with a
// context for each individual.
#pragma once

#include <deque>
#include <optional>

#include "saturate/context.hpp"

namespace starframe {

// What one round of guesses tells the next.
struct Experience {
  std::size_t rounds = 0;
  IdVector<Atom, std::size_t> failures;  // how many contexts each remedy was seen to empty
};

class Saturator {
 public:
  // The arguments must outlive it.
  Saturator(const KnowledgeBase& kb, const HornRules& rules, const Budget& budget);

  // Saturates the individuals, if the rules have assertions, and on request ⊤ and the classes. Every label
  // then holds in all models, and only open choices are left.
  void saturate(bool allClasses);
  // Its first part, in which nothing is handed down to a successor. That is quick, and enough for EL.
  void pullConsequences(bool allClasses);
  // Goes on by meeting each open choice with one of its remedies, and adds the round to the experience. After
  // that a label is only what one candidate for a model has. False if no choice was open.
  bool guessChoices(Experience& experience);

  // Context i has atom i as its core, for ⊤, ⊥ and the classes.
  const Context& operator[](ContextId id) const { return contexts_[id.index()]; }
  std::size_t size() const { return contexts_.size(); }
  const IdVector<Individual, ContextId>& individuals() const { return individuals_; }
  EdgeTypes& edges() { return edges_; }

 private:
  using Restriction = HornRules::Restriction;
  using Successor = Context::Successor;
  using Link = Context::Link;
  enum class Phase { Pulling, Pushing, Guessing };
  // The lesser is the less likely to do harm.
  struct Guess {
    std::size_t failures = 0;
    bool outward = false;  // it bears on neighbours
    std::size_t atoms = 0;
    Atom remedy;
    auto operator<=>(const Guess&) const = default;
  };
  static constexpr Atom kBottom = HornRules::kBottom;
  static constexpr std::uint32_t kUnread = Context::kUnread;

  Context& at(ContextId id) { return contexts_[id.index()]; }
  bool holds(Atom atom) const { return stamps_[atom] == stamp_; }
  void derive(Atom atom) {
    if (holds(atom)) return;
    stamps_[atom] = stamp_;
    derived_.push_back(atom);
  }

  // saturator.cpp
  ContextId create(std::span<const Atom> core);
  ContextId contextOf(Atom atom);
  void wake(ContextId id);
  void workOnWoken();
  void refuteDescents();
  void workThrough(ContextId id);
  void workOn(ContextId id);
  void start();
  void startSuccessors();
  void closeLabel();
  void applyPairs(const std::vector<HornRules::Pair>& pairs);
  void record(const Restriction& restriction);
  void addLoop(const EdgeType* edge);
  void followLoop();

  // successor_rules.cpp
  bool followSuccessors();
  void pull(Successor& successor);
  void push(Successor& successor);
  void postponePushes();
  bool strengthen(Successor& successor, bool asCore);
  void widen(Successor& successor, const EdgeType* edge);
  bool mergeSuccessors();
  void standIn(Successor& successor);

  // individual_rules.cpp
  void addIndividuals();
  void readInbox();
  void addLink(const Restriction& restriction);
  void tidyLinks();
  void followLinks();
  bool mergeIntoIndividual();

  // guesses.cpp
  void guess();
  Guess pickRemedy(const Restriction& choice);
  std::optional<Guess> tryOut(Atom remedy);
  void blame();
  bool exceeds(const Restriction& atMost) const;

  const KnowledgeBase& kb_;
  const HornRules& rules_;
  EdgeTypes edges_;
  const Budget& budget_;
  std::size_t maxContexts_;
  IdVector<Atom, std::uint64_t> stamps_;
  IdVector<Atom, ContextId> ofAtom_;
  IdVector<Individual, ContextId> individuals_;
  IdVector<ContextId, std::vector<Atom>> inboxes_;  // what individuals have yet to put in their labels
  std::deque<Context> contexts_;
  Arena<Atom> cores_;
  InternTable<ContextId> table_;
  std::vector<ContextId> started_;
  std::deque<ContextId> woken_;
  Phase phase_ = Phase::Pulling;
  Experience* experience_ = nullptr;

  // The context being worked on.
  ContextId id_;
  Context* context_ = nullptr;
  std::uint64_t stamp_ = 0;
  std::vector<Atom> derived_;
  std::vector<Atom> senders_;
  std::vector<ContextId> waiting_;
  std::vector<Atom> extra_;
  std::uint64_t pushes_ = 0;
  IdVector<Atom, std::uint64_t> lastPush_;
  std::vector<std::pair<const Restriction*, std::size_t>> counted_;
};

}  // namespace starframe
