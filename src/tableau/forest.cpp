#include "tableau/forest.hpp"

#include "support/errors.hpp"

namespace starframe::tableau {
namespace {

std::uint32_t bitOf(Agenda agenda) { return 1U << static_cast<unsigned>(agenda); }

}  // namespace

std::span<const FactId> Forest::reasons(FactId fact) const {
  const FactId next(std::size_t{fact.index()} + 1);
  const std::size_t end = next.index() < facts_.size() ? facts_[next].firstReason : reasons_.size();
  return {reasons_.data() + facts_[fact].firstReason, reasons_.data() + end};
}

NodeId Forest::representative(NodeId node) const {
  while (nodes_[node]->state.merge.valid()) node = NodeId(facts_[nodes_[node]->state.merge].other);
  return node;
}

NodeId Forest::representative(NodeId node, std::vector<FactId>& why) const {
  for (; nodes_[node]->state.merge.valid(); node = NodeId(facts_[why.back()].other))
    why.push_back(nodes_[node]->state.merge);
  return node;
}

// Fourfold, as memory that is only reserved costs nothing, while each copy touches new pages.
void Forest::growTrail() {
  if (room_ >= 1U << 28 || reasons_.size() >= 1U << 30)
    throw Interrupted(StopCause::Limit, "the completion forest outgrew its 32-bit handles");
  room_ = std::max<std::size_t>(1024, room_ * (room_ < 1U << 24 ? 4 : 2));
  facts_.reserve(room_);
  reasons_.reserve(2 * room_);
}

FactId Forest::record(Fact fact, Reasons why) {
  if (facts_.size() == room_) growTrail();
  fact.firstReason = static_cast<std::uint32_t>(reasons_.size());
  fact.level = fact.decision ? level() : 0;
  bool global = fact.kind == FactKind::Label && !fact.decision && !fact.specific;
  for (const FactId id : why) {
    const Fact& reason = facts_[id];
    fact.level = std::max(fact.level, reason.level);
    fact.assumed |= reason.assumed;
    global = global && reason.global && reason.node == fact.node;
    reasons_.push_back(id);
  }
  fact.global = global;
  return facts_.add(fact);
}

std::vector<Node::Entry>* Forest::listOf(Node& node, RuleKind kind) {
  switch (kind) {
    case RuleKind::Or:
    case RuleKind::Choice:
    case RuleKind::Step:
      return &node.disjunctions;
    case RuleKind::AtLeast:
      return &node.atLeasts;
    case RuleKind::AtMost:
      return &node.atMosts;
    default:
      return nullptr;
  }
}

void Forest::addLabel(NodeId id, Concept c, Reasons why, Mode mode, const Fact& traits) {
  if (clashed_) return;
  Node& node = *nodes_[id];
  const LabelTable::Slot known = node.table.slot(c);
  if (known.member == negate(c)) {
    // The concept goes on the trail, though not in the label, so that the clash is between two facts.
    Fact refuted = traits;
    refuted.mode = Mode::Passive;
    refuted.node = id;
    refuted.symbol = c.index();
    refuted.clashing = true;
    return clash({record(refuted, why), known.fact});
  }
  Fact fact = known.member == c ? Fact{.upgrade = true} : traits;
  fact.mode = mode;
  fact.node = id;
  fact.symbol = c.index();
  const FactId added = fact.upgrade ? record(fact, {known.fact}) : record(fact, why);
  node.table.put(c, added);
  if (mode == Mode::Passive) return;

  const Rule& rule = rules_[c];
  node.label.push_back(c);
  node.hash += hashOf(c);
  if (rule.pushes) node.universals.push_back({c, added});
  if (rule.kind == RuleKind::Data) node.data.push_back(c);
  if (auto* list = listOf(node, rule.kind)) list->push_back({c, added});
  touch(id);
}

void Forest::addEdge(NodeId from, Role role, NodeId to, Reasons why, const Fact& traits) {
  if (clashed_) return;
  if (nodes_[to]->arcs.size() < nodes_[from]->arcs.size()) {
    std::swap(from, to);
    role = inverse(role);
  }
  for (const Arc& arc : nodes_[from]->arcs) {
    if (arc.neighbour == to && arc.role == role) return;
  }
  Fact fact = traits;
  fact.kind = FactKind::Edge;
  fact.node = from;
  fact.symbol = role.index();
  fact.other = to.index();
  const FactId added = record(fact, why);
  nodes_[from]->arcs.push_back({to, role, added});
  nodes_[to]->arcs.push_back({from, inverse(role), added});
  touch(from);
  touch(to);

  for (const Role excluded : rules_.disjoint(role)) {
    for (const Arc& arc : nodes_[from]->arcs) {
      if (arc.neighbour == to && rules_.isSubRole(arc.role, excluded)) return clash({added, arc.fact});
    }
  }
}

void Forest::addMark(NodeId node, std::uint32_t group, std::uint32_t member, Reasons why,
                     const Fact& traits) {
  if (clashed_) return;
  std::vector<FactId>& marks = nodes_[node]->marks;
  const auto rival = std::ranges::find(marks, group, [&](FactId mark) { return facts_[mark].symbol; });
  const FactId earlier = rival == marks.end() ? FactId() : *rival;
  if (earlier.valid() && facts_[earlier].other == member) return;
  Fact fact = traits;
  fact.kind = FactKind::Mark;
  fact.node = node;
  fact.symbol = group;
  fact.other = member;
  marks.push_back(record(fact, why));
  if (earlier.valid()) clash({marks.back(), earlier});
}

FactId Forest::addPart(FactKind kind, NodeId node, Part part, Reasons why, const Fact& traits) {
  Fact fact = traits;
  fact.kind = kind;
  fact.node = node;
  fact.symbol = part.atLeasts;
  fact.other = part.atMosts;
  const FactId added = record(fact, why);
  if (kind == FactKind::Part) nodes_[node]->parts.push_back(added);
  return added;
}

FactId Forest::addEquality(NodeId from, NodeId into, Reasons why, const Fact& traits) {
  Fact fact = traits;
  fact.kind = FactKind::Equal;
  fact.node = from;
  fact.other = into.index();
  return record(fact, why);
}

NodeId Forest::addNode(NodeId parent, Reasons why) {
  budget_.check();
  const NodeId id(nodeCount_++);
  if (id.index() == nodes_.size()) nodes_.add(std::make_unique<Node>());
  Node::State& state = nodes_[id]->state;
  state = {
      .origin = record({.kind = FactKind::Witness, .node = id}, why), .parent = parent, .serial = ++serials_};
  if (parent.valid()) {
    Node::State& above = nodes_[parent]->state;
    state.nextSibling = above.firstChild;
    set(above.firstChild, id);
    if (above.status != Status::Active) state.status = Status::Dormant;
  }
  if (state.status == Status::Fresh) enqueue(Agenda::Fresh, id);
  derive(id, Concepts::kTop, {});
  return id;
}

void Forest::clash(Reasons facts) {
  if (clashed_) return;
  clashed_ = true;
  conflict_.assign(facts.begin(), facts.end());
}

void Forest::openLevel(NodeId node) {
  assert(settled());
  ++levelsOpened_;
  levels_.push_back(
      {node, static_cast<std::uint32_t>(facts_.size()), changes_.size(), cells_.size(), cursor_});
}

void Forest::decide(NodeId node, Concept c) {
  assert(!nodes_[node]->table.slot(c).member.valid());
  openLevel(node);
  derive(node, c, {}, Mode::Active, {.decision = true});
}

void Forest::undo(const Fact& fact) {
  Node& node = *nodes_[fact.node];
  switch (fact.kind) {
    case FactKind::Witness:
      --nodeCount_;
      return;
    case FactKind::Edge:
      node.arcs.pop_back();
      return nodes_[NodeId(fact.other)]->arcs.pop_back();
    case FactKind::Mark:
      return node.marks.pop_back();
    case FactKind::Part:
      return node.parts.pop_back();
    case FactKind::Equal:
    case FactKind::Trait:
      return;
    case FactKind::Label:
      break;
  }
  if (fact.clashing) return;
  const Concept c = fact.member();
  if (fact.upgrade) {
    node.table.put(c, reasons_[fact.firstReason]);
  } else {
    node.table.erase(c);
  }
  if (fact.mode == Mode::Passive) return;
  const Rule& rule = rules_[c];
  node.label.pop_back();
  node.hash -= hashOf(c);
  if (rule.pushes) node.universals.pop_back();
  if (rule.kind == RuleKind::Data) node.data.pop_back();
  if (auto* list = listOf(node, rule.kind)) list->pop_back();
}

void Forest::backtrack(std::uint32_t level) {
  const Level target = levels_[level];
  levels_.resize(level);
  if (target.facts < facts_.size()) {
    const std::size_t reasons = facts_[FactId(target.facts)].firstReason;
    for (; facts_.size() > target.facts; facts_.pop_back()) undo(facts_.back());
    reasons_.resize(reasons);
  }
  for (; changes_.size() > target.changes; changes_.pop_back())
    std::memcpy(changes_.back().field, &changes_.back().old, sizeof(Change::old));
  cells_.resize(target.cells);
  cursor_ = target.cursor;
  propagated_ = facts_.size();
  clashed_ = false;
}

void Forest::enqueue(Agenda agenda, NodeId node) {
  std::uint32_t& queued = nodes_[node]->state.queued;
  if ((queued & bitOf(agenda)) != 0) return;
  set(queued, queued | bitOf(agenda));
  CellId& top = cursor_.agendas[static_cast<std::size_t>(agenda)];
  top = cells_.add({node, top});
}

NodeId Forest::dequeue(Agenda agenda) {
  CellId& top = cursor_.agendas[static_cast<std::size_t>(agenda)];
  if (!top.valid()) return {};
  const NodeId node = cells_[top].node;
  top = cells_[top].next;
  std::uint32_t& queued = nodes_[node]->state.queued;
  set(queued, queued & ~bitOf(agenda));
  return node;
}

void Forest::touch(NodeId node) {
  const Node& touched = *nodes_[node];
  cursor_.individualsChanged |= isIndividual(node);
  if (touched.state.status == Status::Blocked) reopen(node);
  // An individual that a decision or an assumption reaches need not wait for its turn.
  const bool urgent = touched.state.status == Status::Active || (isIndividual(node) && !levels_.empty());
  if (urgent && node != cursor_.current) enqueue(Agenda::Revisit, node);
}

void Forest::reopen(NodeId node) {
  set(nodes_[node]->state.status, Status::Fresh);
  enqueue(Agenda::Fresh, node);
}

void Forest::retire(NodeId node, Status status) {
  const Status below = status == Status::Dead ? Status::Dead : Status::Dormant;
  retiring_ = {node};
  for (std::size_t next = 0; next < retiring_.size(); ++next) {
    Node::State& state = nodes_[retiring_[next]]->state;
    set(state.status, next == 0 ? status : below);
    for (NodeId child = state.firstChild; child.valid(); child = nodes_[child]->state.nextSibling) {
      if (nodes_[child]->alive() && nodes_[child]->state.status != below) retiring_.push_back(child);
    }
  }
  for (const NodeId blocker : retiring_) reopenDependants(blocker);
}

void Forest::reopenDependants(NodeId on) {
  CellId& dependants = nodes_[on]->state.dependants;
  for (CellId at = dependants; at.valid(); at = cells_[at].next) {
    if (dependsOn(cells_[at].node, on)) reopen(cells_[at].node);
  }
  set(dependants, CellId());
}

}  // namespace starframe::tableau
