// The rules of the ground tableau that look at the whole branch.
#include "proof/ground_tableau.hpp"
#include "proof/limits.hpp"
#include "support/components.hpp"

namespace starframe::proof {

bool GroundTableau::extend() {
  survey();
  bool added = false;
  for (Node* at : live_) {
    if (!language_[at->term].ofObjects) {
      added |= applyRanges(*at);
      continue;
    }
    for (const Assumable each : at->label) {
      const Ref set = fact(each).set;
      if (language_.is(~set, Shape::Min)) added |= applyLimit(*at, ~set);
      if (language_.is(~set, Shape::Some) && roles_.isTop(pathOf(each))) added |= applyTop(*at, pathOf(each));
    }
  }
  for (const Statements::Key& key : problem_.statements.keys) added |= applyKey(key);
  if (added || applyLoopAxioms() || applyCuts() || denyCycles()) return true;
  for (Node* at : live_) {
    if (at->blocked || !language_[at->term].ofObjects) continue;
    for (const Assumable each : at->label) added |= addPicks(*at, each);
  }
  return added;
}

GroundTableau::Node& GroundTableau::representative(Node& start) {
  Node* at = &start;
  while (!at->merged.empty()) at = &node(language_.part(fact(at->merged.front()).set, 0));
  return *at;
}

// A node is blocked if an earlier one has the same concepts, or if its parent is blocked or merged.
void GroundTableau::survey() {
  live_.clear();
  work(nodes_.size());
  for (Node& at : nodes_) at.live = false;
  for (std::size_t i = 0; i < nodes_.size(); ++i) {  // NOLINT(modernize-loop-convert): it may grow
    Node& at = nodes_[i];
    const bool isRoot = at.parent == nullptr && (withVariable_ || at.term != Language::kVariable);
    if (!isRoot && (at.parent == nullptr || !at.parent->live || !isTrue(at.alive))) continue;
    at.live = true;
    representative(at).live = true;
  }
  for (Node& at : nodes_) {
    at.blocked = false;
    if (at.live && at.merged.empty()) live_.push_back(&at);
  }
  std::ranges::stable_sort(live_, {}, &Node::rank);
  std::unordered_set<std::uint64_t> labels;
  for (Node* at : live_) {
    work(4 * at->label.size());
    std::uint64_t sum = 0;
    for (const Assumable each : at->label) {
      const Ref set = fact(each).set;
      if (isLasting(set) && language_[set].shape != Shape::And)
        sum += hashCombine(hashCombine(1, set.index()), 1);
    }
    const bool mayBeBlocked = at->parent != nullptr && at->rank > kRankOfVariable + strategy_.depth;
    at->cutOff = mayBeBlocked && (at->parent->blocked || !at->parent->merged.empty());
    at->blocked = at->cutOff || (mayBeBlocked && labels.contains(sum));
    if (!at->blocked) labels.insert(sum);
  }
}

// Those that stand for themselves, the oldest first.
Refs GroundTableau::neighbours(const Node& from, Ref role) {
  Refs found;
  work(from.edges.size());
  for (const Assumable edge : from.edges) {
    if (pathOf(edge) == role && node(targetOf(edge)).merged.empty()) found.push_back(targetOf(edge));
  }
  std::ranges::sort(found, {}, [&](Ref term) { return std::pair(node(term).rank, term); });
  return found;
}

// Makes the step if it is new, and has its clause decided. False if that is satisfied already.
bool GroundTableau::require(Rule rule, const Refs& arguments, const std::function<Step()>& derive) {
  const auto [entry, isNew] = required_.try_emplace({rule, arguments});
  if (isNew) entry->second = derive();
  if (!entry->second.valid()) return false;
  const Clause& clause = derivation_[entry->second].clause;
  work(10 + 4 * clause.size());
  const bool satisfied = std::ranges::any_of(clause, [&](Fact each) { return isTrue(each); });
  if (isNew) addClause(entry->second);
  if (!satisfied) wish(clause);
  return isNew || !satisfied;
}

// Each neighbour decides whether it is counted. Of too many, two are equal.
bool GroundTableau::applyLimit(Node& at, Ref least) {
  const Ref filler = language_.part(least, 1);
  const Refs all = neighbours(at, language_.part(least, 0));
  if (all.size() < language_[least].number) return false;
  Refs counted;
  bool undecided = false;
  for (const Ref u : all) {
    if (isTrue(Fact{u, filler})) counted.push_back(u);
    if (isDecided({u, filler})) continue;
    undecided = true;
    wish({{u, filler == Language::kThing ? filler : ~filler}});
  }
  if (counted.size() < language_[least].number) return undecided;
  counted.resize(language_[least].number);
  Refs arguments = counted;
  arguments.insert(arguments.end(), {at.term, least});
  return require(Rule::MinIntro, arguments, [&] { return derivation_.minIntro(at.term, least, counted); });
}

bool GroundTableau::applyTop(Node& at, Ref role) {
  const bool turned = language_.is(role, Shape::Inverse);
  bool added = false;
  for (const Node* other : live_) {
    if (!language_[other->term].ofObjects) continue;
    const Ref from = turned ? other->term : at.term;
    const Ref to = turned ? at.term : other->term;
    added |= require(Rule::Universal, {from, to}, [&] {
      return derivation_.universal(from, turned ? language_.inverse(role) : role, to);
    });
  }
  return added;
}

bool GroundTableau::applyKey(const Statements::Key& key) {
  bool added = false;
  const auto values = [&](const Node& of, Ref property) {
    Refs found = roles_.isSimple(property) ? neighbours(of, property) : Refs();
    // A pair that no edge shows has to be decided.
    for (std::size_t i = 0; !roles_.isSimple(property) && i < live_.size() && live_[i]->rank == 0; ++i) {
      if (!language_.is(live_[i]->term, Shape::Individual)) continue;
      work(10);
      const Fact pair{of.term, language_.edge(property, live_[i]->term)};
      if (isTrue(pair)) found.push_back(live_[i]->term);
      if (!isDecided(pair)) wish({~pair});
      added |= !isDecided(pair);
    }
    std::erase_if(found,
                  [&](Ref v) { return language_[v].ofObjects && !language_.is(v, Shape::Individual); });
    std::ranges::sort(found);
    return found;
  };
  std::map<Ref, std::vector<const Node*>> byFirstValue;
  for (const Node* at : live_) {
    if (!language_.is(at->term, Shape::Individual) || isTrue(Fact{at->term, ~key.domain})) continue;
    for (const Ref value : key.properties.empty() ? Refs{Language::kThing} : values(*at, key.properties[0])) {
      for (const Node* other : byFirstValue[value]) {
        problem_.budget.check();
        Refs shared;
        for (const Ref property : key.properties) {
          Refs both;
          std::ranges::set_intersection(values(*at, property), values(*other, property),
                                        std::back_inserter(both));
          if (!both.empty()) shared.push_back(both.front());
        }
        if (shared.size() < key.properties.size()) continue;
        Refs arguments{at->term, other->term, key.domain};
        arguments.insert(arguments.end(), key.properties.begin(), key.properties.end());
        arguments.insert(arguments.end(), shared.begin(), shared.end());
        const bool open = require(Rule::Key, arguments,
                                  [&] { return derivation_.key(at->term, other->term, key, shared); });
        added |= open;
      }
      byFirstValue[value].push_back(at);
    }
  }
  return added;
}

// A value that has fewer possibilities than there are data nodes may have to be one of the others.
bool GroundTableau::applyRanges(Node& at) {
  if (at.parent == nullptr) return false;
  Refs sets;
  for (const Assumable each : at.label) {
    if (language_[fact(each).set].shape >= Shape::Datatype) sets.push_back(fact(each).set);
  }
  if (sets.empty()) return false;
  std::ranges::sort(sets);
  work(live_.size());
  const auto rivals = static_cast<std::size_t>(
      std::ranges::count_if(live_, [&](const Node* other) { return !language_[other->term].ofObjects; }));
  const std::size_t most = std::min<std::size_t>(std::bit_ceil(rivals), limits::proof::kWitnesses);
  Refs arguments = sets;
  arguments.insert(arguments.end(), {at.term, Ref(most)});
  return require(Rule::Data, arguments, [&] { return data_.enumerate(at.term, sets, most); });
}

bool GroundTableau::applyCuts() {
  bool added = false;
  for (const Node* at : live_) {
    if (!language_[at->term].ofObjects) continue;
    work(2 * strategy_.cuts.size());
    for (const Ref set : strategy_.cuts) {
      if (isDecided({at->term, set})) continue;
      wish({{at->term, ~set}});
      added = true;
    }
  }
  return added;
}

// Such an axiom costs as much as its element reaches. So the nodes get them in batches of growing size, and
// those on a cycle of edges first.
bool GroundTableau::applyLoopAxioms() {
  std::vector<Node*> waiting;
  std::ranges::copy_if(live_, std::back_inserter(waiting),
                       [&](const Node* at) { return !at->hasLoopAxioms && language_[at->term].ofObjects; });
  if (absorbed_.loops.empty() || waiting.empty()) return false;
  if (waiting.size() > loopBatch_) {
    Arcs arcs;
    for (const Node* at : live_) {
      for (const Assumable edge : at->edges) {
        if (language_.is(pathOf(edge), Shape::Property))
          arcs.emplace_back(at->term.index(), targetOf(edge).index());
      }
    }
    work(language_.size());
    const std::vector<std::size_t> component = strongComponents(language_.size(), arcs);
    std::vector<std::size_t> sizes(component.size());
    for (const std::size_t each : component) ++sizes[each];
    std::ranges::stable_partition(waiting,
                                  [&](const Node* at) { return sizes[component[at->term.index()]] > 1; });
    waiting.resize(loopBatch_);
    loopBatch_ *= 2;
  }
  for (Node* at : waiting) {
    at->hasLoopAxioms = true;
    for (const Step axiom : absorbed_.loops) addClause(derivation_.instance(axiom, at->term));
  }
  return true;
}

bool GroundTableau::addPicks(Node& at, Assumable demand) {
  const Ref set = fact(demand).set;
  if (!language_.is(set, Shape::Some) && !language_.is(set, Shape::Min)) return false;
  const Ref role = pathOf(demand);
  const Ref filler = language_.part(set, 1);
  const std::uint32_t count = std::max(language_[set].number, 1U);
  if (count > limits::proof::kWitnesses || joined_.contains(pairKey(demand.code, demand.code))) return false;
  if (count == 1 && (!language_.isRole(role) || roles_.definition(role) != nullptr || isEdge(set)))
    return false;
  // Only the pick is known to be closer to the goal of an eventuality. Any neighbour serves another demand.
  const bool isEventuality = roles_.isEventuality(set);
  const auto serves = [&](Ref u) {
    return !node(u).cutOff && (filler == Language::kThing || isTrue(Fact{u, filler}));
  };
  if (count == 1 && !isEventuality && std::ranges::any_of(neighbours(at, role), serves)) return false;
  isFirst(demand, demand);
  Refs picks;
  while (picks.size() < count) {
    const Ref pick =
        language_.make(Shape::Pick, {at.term, set}, {}, static_cast<std::uint32_t>(picks.size()));
    addClause(derivation_.pickEdge(pick));
    addClause(derivation_.pickMember(pick));
    for (const Ref earlier : picks) addClause(derivation_.pickApart(pick, earlier));
    picks.push_back(pick);
  }
  if (isEventuality) addClause(derivation_.descend(at.term, set));
  return true;
}

}  // namespace starframe::proof
