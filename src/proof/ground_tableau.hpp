// A tableau whose nodes are terms and whose rules add steps of a proof as clauses.
//
// Every clause is a step, so whatever it refutes is refuted. Blocking, triggers and the order of the rules
// only decide what it finds. It never claims that there is a model.
#pragma once

#include "proof/absorption.hpp"
#include "proof/clause_search.hpp"
#include "proof/data_steps.hpp"

namespace starframe::proof {

struct Strategy {
  bool lazyDefinitions = false;
  std::size_t depth = 0;  // no node is blocked down to this depth
  // Paths between individuals are followed from both ends, and picks down to this depth count as individuals.
  std::optional<std::uint32_t> namedDepth;
  Refs cuts;  // every node decides these concepts
};

// An eventuality at an element with these concepts, which are sorted.
struct Obligation {
  Ref eventuality;
  Refs cube;

  auto operator<=>(const Obligation&) const = default;
};

class GroundTableau final : public ClauseSearch {
 public:
  GroundTableau(Problem& problem, const Absorbed& absorbed, Strategy strategy);

  // The variable is a node of the search only if `withVariable`.
  Step refute(const std::vector<Fact>& assumptions, bool withVariable);
  // A clause on the variable, to be used wherever the concept holds.
  void addLemma(Step step, Ref trigger);

  // These describe the branch that the last search left open.
  // The eventualities that it puts off, at a blocked node or round a cycle.
  std::vector<Obligation> postponed();
  // Where the eventuality of the variable goes next. Nothing if that is its goal.
  std::optional<Obligation> successor(Ref eventuality);
  // What it has chosen for the individuals.
  std::vector<Fact> context();

 private:
  // Named individuals and literals have rank 0, anonymous ones 1 and the arbitrary one 2. Picks go on by
  // depth.
  static constexpr std::size_t kRankOfVariable = 3;

  struct Node {
    Ref term;
    std::size_t rank = 0;  // of two equal nodes, the one with the lower rank or number stands for both
    Node* parent = nullptr;
    Assumable alive;  // the edge to a pick
    // The true facts about it, and some of them again by kind.
    Assumables label;
    Assumables edges;
    Assumables boxes;
    Assumables equals;
    Assumables merged;  // the equalities with nodes that stand for it
    bool hasLoopAxioms = false;
    // Set by survey().
    bool live = false;
    bool blocked = false;
    bool cutOff = false;  // its parent is blocked or merged
  };
  // A node with one of its eventualities.
  using Place = std::pair<Node*, Ref>;

  // expansion.cpp: the rules that follow from one or two facts
  void assigned(Assumable literal, std::size_t position) override;
  void undone(std::size_t trailSize) override;
  bool matters(Ref term) override;
  Node& node(Ref term);
  void remember(Assumables& list, Assumable literal, std::size_t position);
  bool isFirst(Assumable first, Assumable second);
  void addChoiceOf(Step step, Assumable guard, bool inOrder = false);
  void instantiate(Ref trigger, Ref term, Assumable guard);
  void expand(Assumable literal);
  void expandEquality(Fact equality);
  void expandPath(Assumable literal, const Refs& alternatives);
  void expandEdge(Assumable literal);
  void expandBox(Fact box);
  Step apart(Ref a, Ref b);
  void copy(Assumable equality, Assumable literal);
  void cross(Assumable box, Assumable edge);
  // It means the same in every search, so it may stand in a cube or a context.
  bool isLasting(Ref ref) const { return language_[ref].picks <= strategy_.namedDepth.value_or(0); }
  bool isEdge(Ref set) const;
  bool isBox(Ref set) const;
  Ref pathOf(Assumable literal) const { return language_.part(fact(literal).set, 0); }
  Ref targetOf(Assumable edge) const { return language_.part(language_.part(fact(edge).set, 1), 0); }

  // completion.cpp: the rules that look at the whole branch
  bool extend() override;
  void survey();
  Node& representative(Node& start);
  Refs neighbours(const Node& from, Ref role);
  bool require(Rule rule, const Refs& arguments, const std::function<Step()>& derive);
  bool applyLimit(Node& at, Ref least);
  bool applyTop(Node& at, Ref role);
  bool applyKey(const Statements::Key& key);
  bool applyRanges(Node& at);
  bool applyCuts();
  bool applyLoopAxioms();
  bool addPicks(Node& at, Assumable demand);

  // witness_paths.cpp: where eventualities lead
  Assumable witnessEdge(Place place);
  void followWitnesses(const std::function<void(std::span<const Place>, bool isCycle)>& visit);
  bool denyCycles();
  Refs cubeOf(const Node& at) const;

  Language& language_ = problem_.language;
  Derivation& derivation_ = problem_.derivation;
  RoleSystem& roles_ = problem_.roles;
  const Absorbed& absorbed_;
  Strategy strategy_;
  DataSteps data_{problem_};
  Steps everywhere_;
  std::unordered_map<Ref, Steps> triggered_;
  std::unordered_map<Ref, Steps> lemmas_;
  std::unordered_map<Ref, std::vector<std::size_t>> differentLists_;

  std::deque<Node> nodes_;
  std::vector<Node*> nodeOf_;  // by the index of a term
  std::vector<std::pair<std::size_t, Assumables*>> undo_;
  std::vector<bool> expanded_;
  std::unordered_set<std::uint64_t> joined_;
  std::unordered_set<std::uint64_t> instantiated_;
  std::map<std::pair<Rule, Refs>, Step> required_;
  std::vector<Node*> live_;  // those that stand for themselves, by rank
  bool withVariable_ = false;
  std::size_t loopBatch_ = 1;
  std::size_t cyclesLeft_ = 0;
};

}  // namespace starframe::proof
