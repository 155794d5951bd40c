#include "tableau/counting.hpp"

#include "tableau/tuning.hpp"
#include "tableau/witnesses.hpp"

namespace starframe::tableau {

// Only a new edge can break a restriction that the children met with their own weights.
bool Counting::apply(NodeId id) {
  Node& node = forest_[id];
  if (node.atMosts.empty()) return false;
  const bool chose = chooseNext();
  if (chose) return true;
  if (node.state.tally == Tally::Arithmetic) {
    forest_.set(node.state.tally, Tally::Plain);
    forest_.set(node.state.doneAtMosts, 0);
  }
  const auto newArcs = std::span<const Arc>(node.arcs).subspan(node.state.doneArcs);
  for (std::size_t i = newArcs.empty() ? node.state.doneAtMosts : 0; i < node.atMosts.size(); ++i) {
    const Role role = rules_[node.atMosts[i].member].role;
    const bool open = i >= node.state.doneAtMosts || std::ranges::any_of(newArcs, [&](const Arc& arc) {
                        return rules_.isSubRole(arc.role, role);
                      });
    const bool stepped = open && enforce(id, node.atMosts[i]);
    if (stepped) return true;
  }
  forest_.set(node.state.doneAtMosts, static_cast<std::uint32_t>(node.atMosts.size()));
  forest_.set(node.state.doneArcs, static_cast<std::uint32_t>(node.arcs.size()));
  return false;
}

void Counting::mergeForced(NodeId id) {
  for (const Node::Entry restriction : forest_[id].atMosts) {
    if (rules_[restriction.member].count != 1) continue;
    gather(id, restriction);
    std::erase_if(neighbours_, [](const Neighbour& neighbour) { return !neighbour.member.valid(); });
    if (neighbours_.size() > 1) return mergeAll(id, restriction.fact);
  }
}

// The neighbours that may count, each once.
void Counting::gather(NodeId id, Node::Entry restriction) {
  const Rule& rule = rules_[restriction.member];
  const std::vector<Arc>& arcs = forest_[id].arcs;
  ++stamp_;
  neighbours_.clear();
  const auto consider = [&](NodeId node, FactId edge) {
    const Node& neighbour = forest_[node];
    if (!neighbour.alive() || forest_.has(neighbour, negate(rule.filler))) return;
    if (stamps_.grown(node) == stamp_) return;
    stamps_[node] = stamp_;
    neighbours_.push_back({node, edge, neighbour.table.find(rule.filler)});
  };
  if (levelsUndone_ != forest_.levelsUndone()) gathered_.clear();
  levelsUndone_ = forest_.levelsUndone();
  Gathered none;
  Gathered& earlier = arcs.size() < tuning::counting::kManyArcs ? none : gathered_[restriction.fact];
  for (const Neighbour& neighbour : earlier.neighbours) consider(neighbour.node, neighbour.edge);
  for (const Arc& arc : std::span(arcs).subspan(earlier.arcs)) {
    if (rules_.isSubRole(arc.role, rule.role)) consider(arc.neighbour, arc.fact);
  }
  if (&earlier != &none) earlier = {arcs.size(), neighbours_};
}

bool Counting::enforce(NodeId id, Node::Entry restriction) {
  const Rule& rule = rules_[restriction.member];
  gather(id, restriction);
  std::uint64_t total = 0;
  std::uint64_t certain = 0;
  NodeId heavy;
  std::vector<NodeId> undecided;
  std::vector<NodeId> strays;
  for (const Neighbour& neighbour : neighbours_) {
    const Node& node = forest_[neighbour.node];
    if (forest_[id].isRoot() && !node.isRoot() && node.state.parent != id) {
      if (!neighbour.member.valid()) {
        strays.push_back(neighbour.node);
        continue;
      }
      introduceNominal(id, restriction, neighbour);
      return true;
    }
    const std::uint64_t weight = node.state.parent == id ? node.weight() : 1;
    total = std::min(total + weight, rule.count + neighbours_.size());
    if (weight > 1) heavy = neighbour.node;
    if (neighbour.member.valid()) {
      ++certain;
    } else {
      undecided.push_back(neighbour.node);
    }
  }
  if (!strays.empty()) return choose(std::move(strays), rule.filler);
  if (total <= rule.count || forest_[id].state.tally == Tally::Arithmetic) return false;
  const Arithmetic::Outcome outcome = arithmetic_.apply(id, rule);
  if (outcome == Arithmetic::Outcome::Met) forest_.set(forest_[id].state.tally, Tally::Arithmetic);
  if (outcome != Arithmetic::Outcome::Declined) return outcome == Arithmetic::Outcome::Stepped;

  if (certain > rule.count) {
    std::erase_if(neighbours_, [](const Neighbour& neighbour) { return !neighbour.member.valid(); });
    if (rule.count == 1) {
      mergeAll(id, restriction.fact);
    } else {
      mergeTwo(id, restriction.fact, rule.count);
    }
  } else if (!undecided.empty()) {
    const auto surplus =
        static_cast<std::ptrdiff_t>(std::min<std::uint64_t>(total - rule.count, undecided.size()));
    choose({undecided.end() - surplus, undecided.end()}, rule.filler);
  } else {
    unfold(forest_, heavy);
  }
  return true;
}

bool Counting::choose(std::vector<NodeId> nodes, Concept filler) {
  choices_ = {std::move(nodes), negate(filler), forest_.level(), forest_.levelsOpened()};
  return chooseNext();
}

// Tries ¬C. If that is refuted, C holds passively, which is all that counting needs.
bool Counting::chooseNext() {
  if (choices_.level != forest_.level() || choices_.levelsOpened != forest_.levelsOpened()) return false;
  for (; !choices_.nodes.empty(); choices_.nodes.pop_back()) {
    const Node& node = forest_[choices_.nodes.back()];
    const Concept known = node.table.slot(choices_.guess).member;
    if (!node.alive() || known == negate(choices_.guess) || forest_.has(node, choices_.guess)) continue;
    if (known.valid()) {
      forest_.derive(choices_.nodes.back(), known, {});
    } else {
      forest_.decide(choices_.nodes.back(), choices_.guess);
    }
    choices_.level = forest_.level();
    choices_.levelsOpened = forest_.levelsOpened();
    return true;
  }
  return false;
}

// x: ≤1 R.C, R(x, y), R(x, z), y: C, z: C  ⟹  y = z
void Counting::mergeAll(NodeId id, FactId restriction) {
  const Neighbour first = neighbours_[0];
  std::vector<FactId> why;
  NodeId kept = first.node;
  FactId link;  // first = kept
  for (const Neighbour& next : std::span(neighbours_).subspan(1)) {
    if (forest_.clashed() || !forest_[id].alive() || !forest_[kept].alive()) return;
    if (!next.member.valid() || !forest_[next.node].alive()) continue;
    why = {restriction, first.edge, first.member, next.edge, next.member};
    if (link.valid()) why.push_back(link);
    merge(forest_, kept, next.node, why);
    if (forest_[kept].alive()) continue;
    link = forest_[kept].state.merge;
    kept = next.node;
  }
}

// More than n neighbours count. If n + 1 of them are pairwise different, that is a clash. If not, guess
// that two are equal; a refuted guess makes them different.
void Counting::mergeTwo(NodeId id, FactId restriction, std::uint64_t bound) {
  // Those of which most is known are the likeliest to differ.
  std::ranges::stable_sort(neighbours_, std::greater(),
                           [&](const Neighbour& n) { return forest_[n.node].label.size(); });
  std::vector<const Neighbour*> different;
  std::pair<NodeId, NodeId> guess;
  for (const Neighbour& next : neighbours_) {
    forest_.budget().check(1 + different.size() / 8);
    const auto like = std::ranges::find_if(different, [&](const Neighbour* earlier) {
      return !incompatibility(forest_, earlier->node, next.node);
    });
    if (like == different.end()) {
      different.push_back(&next);
      if (different.size() > bound) break;
    } else if (!guess.first.valid()) {
      guess = {(*like)->node, next.node};
    }
  }
  if (different.size() <= bound) {
    forest_.openLevel(id);
    return merge(forest_, guess.first, guess.second, {}, {.decision = true});
  }
  std::vector<FactId> facts{restriction};
  for (const Neighbour* a : different) {
    forest_.budget().check(1 + different.size() / 8);
    facts.insert(facts.end(), {a->edge, a->member});
    for (const Neighbour* b : different) {
      if (a == b) break;
      const auto [second, first] = *incompatibility(forest_, b->node, a->node);
      if (facts.back() != first)
        facts.insert(facts.end(), {second, first});
      else
        facts.insert(facts.end() - 1, second);
    }
  }
  forest_.clash(facts);
}

// The NI-rule (Motik, Shearer and Horrocks). A node that counts against ≤n R.C at a root x, and is not its
// child, must not be copied by unravelling. Give the R-neighbours of x in C the names z₁ … zₙ, which are
// roots: the node is one of them.
void Counting::introduceNominal(NodeId id, Node::Entry restriction, const Neighbour& stray) {
  const std::uint64_t bound = rules_[restriction.member].count;
  std::vector<FactId> why{restriction.fact, stray.edge, stray.member};
  const auto isCountedRoot = [&](const Neighbour& other) {
    return other.member.valid() && forest_[other.node].isRoot();
  };
  if (const auto root = std::ranges::find_if(neighbours_, isCountedRoot);
      bound == 1 && root != neighbours_.end()) {
    std::iter_swap(neighbours_.begin(), root);
    return mergeAll(id, restriction.fact);
  }
  for (std::uint64_t number = 1;; ++number) {
    NodeId name = nominalOf(restriction.fact, number);
    if (!name.valid()) return;
    name = forest_.representative(name, why);
    if (number == bound) return merge(forest_, stray.node, name, why, {.specific = true});
    const auto marks = difference(forest_, stray.node, name);
    if (!marks) {
      forest_.openLevel(id);
      return merge(forest_, stray.node, name, {}, {.decision = true});
    }
    why.insert(why.end(), {marks->first, marks->second});
  }
}

// Nothing if it has only just been made, as it must be there before a decision about it.
NodeId Counting::nominalOf(FactId restriction, std::uint64_t number) {
  auto& [node, serial] = nominals_[{restriction, number}];
  if (node.index() < forest_.nodeCount() && forest_[node].state.serial == serial) return node;
  node = forest_.addNode({}, {});
  serial = forest_[node].state.serial;
  return {};
}

}  // namespace starframe::tableau
