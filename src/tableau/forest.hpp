// The completion forest, as a trail of facts that each know the facts they follow from.
//
// A node stands for a Skolem term, so every fact is a ground statement that follows from the knowledge
// base and the decisions before it. Everything here, agendas included, is restored by backtrack().
#pragma once

#include <array>
#include <cstring>
#include <memory>

#include "tableau/label.hpp"
#include "tableau/rules.hpp"

namespace starframe::tableau {

using NodeId = Id<struct NodeTag>;
using CellId = Id<struct CellTag>;
using EntryId = Id<struct EntryTag>;

enum class FactKind : std::uint8_t {
  Witness,  // `node` is the witness of its one reason; a root has none
  Label,    // `node` is in the concept `symbol`
  Edge,     // the role `symbol` leads from `node` to `other`
  Mark,     // `node` is member `other` of the group `symbol`, whose members are pairwise different
  Equal,    // `node` is `other`
  Part,     // the part of the neighbours of `node` is not empty, if decided, or else is; see Part
  Trait,    // the witness of the last decided part is in this part too
};

// A passive concept is known to hold, and clashes with its negation, but nothing needs it to be made true:
// it is not expanded and takes no part in blocking. Refuted decisions and lemmas give passive concepts, so
// learning never makes the forest larger.
enum class Mode : std::uint8_t { Passive, Active };

struct Fact {
  FactKind kind = FactKind::Label;
  Mode mode = Mode::Active;
  bool decision : 1 = false;
  bool specific : 1 = false;  // its reasons imply it for these very nodes only
  bool assumed : 1 = false;   // rests on an assumption of the running test
  bool global : 1 = false;    // a concept that every element is in
  bool upgrade : 1 = false;   // makes active the passive concept of its one reason
  bool clashing : 1 = false;  // its negation was there first, so it is in no label
  NodeId node;
  std::uint32_t symbol = 0;
  std::uint32_t other = 0;
  std::uint32_t level = 0;  // of the last decision that it rests on
  std::uint32_t firstReason = 0;

  Concept member() const { return Concept(symbol); }
};

// Some of a node's ≥ and ≤ restrictions, a bit for each position in its lists. A fact has them as `symbol`
// and `other`.
struct Part {
  std::uint32_t atLeasts = 0;
  std::uint32_t atMosts = 0;
};

// A list of facts, as an argument.
struct Reasons : std::span<const FactId> {
  Reasons() = default;
  Reasons(std::span<const FactId> facts) : span(facts) {}
  Reasons(const std::vector<FactId>& facts) : span(facts) {}
  Reasons(const std::initializer_list<FactId>& facts) : span(facts.begin(), facts.size()) {}
};

enum class Status : std::uint32_t {
  Fresh,    // waits to be blocked or expanded
  Active,   // part of the model
  Blocked,  // the model has a copy of its blocker in its place
  Dormant,  // below a node that is not active
  Dead,     // merged into another node, or below one that was
};

// How a node meets its number restrictions.
enum class Tally : std::uint32_t {
  Plain,       // with the children's own weights
  Arithmetic,  // with the copies of them that copiesOfChildren gives
  Merging,     // as Plain, and arithmetic has been given up
};

// Nodes that wait for work, the most urgent first.
enum class Agenda : std::uint8_t { Revisit, Fresh, Verify };

// An edge, seen from one of its ends.
struct Arc {
  NodeId neighbour;
  Role role;
  FactId fact;
};

struct Node {
  using Entry = LabelTable::Slot;

  // What changes here does so through Forest::set.
  struct State {
    FactId origin;
    NodeId parent;  // none for a root
    NodeId firstChild;
    NodeId nextSibling;
    Status status = Status::Fresh;
    std::uint32_t queued = 0;  // a bit for each agenda
    FactId merge;              // the equality by which it died
    std::uint64_t serial = 0;  // tells apart the nodes that have had this handle

    // The last witness of ≥n R.C stands for all that are not made yet.
    std::uint64_t copies = 1;
    std::uint32_t unfolded = 0;
    Tally tally = Tally::Plain;

    std::uint32_t rank = 0;  // the order of first visits; a blocker's is lower
    NodeId blocker;          // of a blocked node, one of these two
    EntryId entry;
    CellId dependants;  // all that depend on it, and some that did
    std::uint32_t registeredSize = 0;

    // How much of each list has been dealt with.
    std::uint32_t settledLabel = 0;
    std::uint32_t doneAtLeasts = 0;
    std::uint32_t doneLoops = 0;
    std::uint32_t doneDisjunctions = 0;
    std::uint32_t doneAtMosts = 0;
    std::uint32_t doneArcs = 0;
    std::uint32_t doneData = 0;
  };

  bool isRoot() const { return !state.parent.valid(); }
  bool alive() const { return state.status != Status::Dead; }
  std::uint64_t weight() const { return state.unfolded != 0 ? 1 : state.copies; }

  LabelTable table;
  State state;
  std::vector<Concept> label;  // the active concepts
  std::uint64_t hash = 0;      // of those, in any order
  std::vector<Arc> arcs;       // also to dead nodes
  std::vector<Entry> universals;
  std::vector<Entry> atLeasts;
  std::vector<Entry> disjunctions;
  std::vector<Entry> atMosts;
  std::vector<Concept> data;
  std::vector<FactId> marks;
  std::vector<FactId> parts;
};

class Forest {
 public:
  // What backtrack() restores by copying.
  struct Cursor {
    std::array<CellId, 3> agendas;
    NodeId current;  // the node that is being expanded
    std::uint32_t ranks = 0;
    bool individualsChanged = true;  // since the keys were last met
  };
  struct Level {
    NodeId node;  // of its decision, if it has one
    std::uint32_t facts = 0;
    std::size_t changes = 0;
    std::size_t cells = 0;
    Cursor cursor;
  };
  struct Cell {
    NodeId node;
    CellId next;
  };

  Forest(const Rules& rules, const Budget& budget) : rules_(rules), budget_(budget) {}

  const Rules& rules() const { return rules_; }
  const Budget& budget() const { return budget_; }
  // References to nodes stay valid; those to facts do not.
  Node& operator[](NodeId node) { return *nodes_[node]; }
  const Node& operator[](NodeId node) const { return *nodes_[node]; }
  const Fact& operator[](FactId fact) const { return facts_[fact]; }
  std::size_t nodeCount() const { return nodeCount_; }
  std::size_t factCount() const { return facts_.size(); }
  std::uint64_t nodesMade() const { return serials_; }
  std::uint64_t levelsOpened() const { return levelsOpened_; }
  std::uint64_t levelsUndone() const { return levelsOpened_ - levels_.size(); }
  std::span<const FactId> reasons(FactId fact) const;
  FactId findActive(const Node& node, Concept c) const {
    const FactId fact = node.table.find(c);
    return fact.valid() && facts_[fact].mode == Mode::Active ? fact : FactId();
  }
  bool has(const Node& node, Concept c) const { return findActive(node, c).valid(); }
  // The node that `node` has been merged into, or itself.
  NodeId representative(NodeId node) const;
  // The same, and appends the equalities that lead to it.
  NodeId representative(NodeId node, std::vector<FactId>& why) const;

  // Precondition: the forest has no other nodes.
  void setIndividuals(IdVector<Individual, NodeId> nodes) {
    individuals_ = std::move(nodes);
    individualNodes_ = nodeCount_;
  }
  bool hasIndividuals() const { return individualNodes_ > 0; }
  bool isIndividual(NodeId node) const { return node.index() < individualNodes_; }
  // The root that was made for it.
  NodeId nodeOf(Individual individual) const { return individuals_[individual]; }

  // After a clash, these add nothing. `traits` gives the flags `decision`, `specific` and `assumed`.
  void derive(NodeId node, Concept c, Reasons why, Mode mode = Mode::Active, const Fact& traits = {}) {
    const LabelTable::Slot& known = nodes_[node]->table.slot(c);
    if (known.member != c || facts_[known.fact].mode < mode) addLabel(node, c, why, mode, traits);
  }
  void addEdge(NodeId from, Role role, NodeId to, Reasons why, const Fact& traits = {});
  void addMark(NodeId node, std::uint32_t group, std::uint32_t member, Reasons why, const Fact& traits = {});
  FactId addPart(FactKind kind, NodeId node, Part part, Reasons why, const Fact& traits);
  // Only states it: see merge().
  FactId addEquality(NodeId from, NodeId into, Reasons why, const Fact& traits = {});
  // A child of `parent`, or a root. Works after a clash too.
  NodeId addNode(NodeId parent, Reasons why);
  // A mark group that no other fact has, for the sake of `fact`.
  std::uint32_t groupOf(FactId fact) const {
    return static_cast<std::uint32_t>(rules_.kb().differentIndividuals.size()) + fact.index();
  }

  void clash(Reasons facts);
  bool clashed() const { return clashed_; }
  const std::vector<FactId>& conflict() const { return conflict_; }
  // The next fact whose consequences have not been drawn, or an invalid one.
  FactId nextFact() { return propagated_ < facts_.size() && !clashed_ ? FactId(propagated_++) : FactId(); }

  bool settled() const { return propagated_ == facts_.size() && !clashed_; }

  // Level n starts at the n-th of these. Precondition: settled().
  void openLevel(NodeId node);
  void decide(NodeId node, Concept c);
  void backtrack(std::uint32_t level);
  std::uint32_t level() const { return static_cast<std::uint32_t>(levels_.size()); }
  const Level& start(std::uint32_t level) const { return levels_[level - 1]; }

  // `field` must stay at its address.
  template <class Value>
  void set(Value& field, std::type_identity_t<Value> value) {
    static_assert(sizeof(Value) == sizeof(std::uint32_t) && std::is_trivially_copyable_v<Value>);
    if (field == value) return;
    if (!levels_.empty()) std::memcpy(&changes_.emplace_back(Change{&field}).old, &field, sizeof(Value));
    field = value;
  }

  Cursor& cursor() { return cursor_; }
  void enqueue(Agenda agenda, NodeId node);
  NodeId dequeue(Agenda agenda);
  // The node has changed, so it has to be looked at again.
  void touch(NodeId node);
  void reopen(NodeId node);
  // Whether a node among the dependants of `on` is still blocked by it or, if that is a root, by the cache.
  bool dependsOn(NodeId node, NodeId on) const {
    const Node::State& state = nodes_[node]->state;
    return state.status == Status::Blocked && state.blocker == (nodes_[on]->isRoot() ? NodeId() : on);
  }
  void addDependant(NodeId node, NodeId on) {
    set(nodes_[on]->state.dependants, cells_.add({node, nodes_[on]->state.dependants}));
  }
  void reopenDependants(NodeId on);
  Cell cell(CellId id) const { return cells_[id]; }
  // Gives `node` the status Blocked or Dead, takes its descendants out of the model with it, and reopens
  // the nodes that any of them blocks.
  void retire(NodeId node, Status status);

 private:
  struct Change {
    void* field = nullptr;
    std::uint32_t old = 0;
  };

  void addLabel(NodeId id, Concept c, Reasons why, Mode mode, const Fact& traits);
  void growTrail();
  FactId record(Fact fact, Reasons why);
  void undo(const Fact& fact);
  std::vector<Node::Entry>* listOf(Node& node, RuleKind kind);

  const Rules& rules_;
  const Budget& budget_;
  IdVector<NodeId, std::unique_ptr<Node>> nodes_;  // those beyond nodeCount_ are empty, and used again
  std::size_t nodeCount_ = 0;
  std::uint64_t serials_ = 0;
  std::uint64_t levelsOpened_ = 0;
  IdVector<Individual, NodeId> individuals_;
  std::size_t individualNodes_ = 0;
  IdVector<FactId, Fact> facts_;
  std::size_t room_ = 0;  // for facts
  std::vector<FactId> reasons_;
  std::size_t propagated_ = 0;
  std::vector<Level> levels_;
  std::vector<Change> changes_;
  IdVector<CellId, Cell> cells_;
  Cursor cursor_;
  bool clashed_ = false;
  std::vector<FactId> conflict_;
  std::vector<NodeId> retiring_;
};

}  // namespace starframe::tableau
