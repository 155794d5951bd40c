#include "syntax/role_box.hpp"

#include <mutex>
#include <unordered_map>
#include <unordered_set>

#include "support/components.hpp"

namespace starframe {
namespace {

// The part of a word w ⊑ R that must come before R in the order: all of it but a leading or a trailing R.
std::span<const Role> strictPart(std::span<const Role> word, Role super) {
  if (word.size() == 2 && word[0] == super && word[1] == super) return {};
  if (word.front() == super) return word.subspan(1);
  return word.back() == super ? word.first(word.size() - 1) : word;
}

}  // namespace

struct RoleBox::AutomatonCache {
  std::recursive_mutex mutex;
  std::unordered_map<Role, Automaton> built;
  std::unordered_map<Role, Automaton> definitions;
};

Role RoleBox::addRole(Term property) {
  const Role role = roles_.add({.property = property});
  roles_.add({.property = property});
  return role;
}

Role RoleBox::addClosure(Role base) {
  if (isClosure(base)) return base;
  if (!roles_[base].closure.valid()) {
    const Role closure = addRole(Term());
    const Role name = isInverse(base) ? inverse(base) : base;
    for (const auto& [plain, closed] :
         {std::pair(name, closure), std::pair(inverse(name), inverse(closure))}) {
      roles_[plain].closure = closed;
      roles_[closed].base = plain;
    }
  }
  return roles_[base].closure;
}

Role RoleBox::addIdentity() {
  if (identity_.valid()) return identity_;
  identity_ = addRole(Term());
  for (const Role role : {identity_, inverse(identity_)}) {
    roles_[role].closed = true;
    roles_[role].test = true;
  }
  return identity_;
}

void RoleBox::close(Role role) {
  if (isClosure(role)) return;
  for (const Role super : superRoles(role)) {
    if (roles_[super].representative != roles_[role].representative || isClosure(super)) continue;
    roles_[super].closed = true;
    roles_[inverse(super)].closed = true;
  }
}

Role RoleBox::addLoneRole() {
  const Role added = addRole(Term());
  for (const Role role : {added, inverse(added)}) roles_[role] = {.representative = role, .alone = {role}};
  return added;
}

Role RoleBox::addTest(Term condition) {
  const Role added = addLoneRole();
  for (const Role role : {added, inverse(added)}) {
    roles_[role].closed = true;
    roles_[role].test = true;
    roles_[role].condition = condition;
  }
  return added;
}

Role RoleBox::addPath(Automaton automaton, Automaton definition) {
  const Role added = addLoneRole();
  const auto describe = [&](Role role, Automaton implying, Automaton witnessing) {
    roles_[role].simple = false;
    roles_[role].automaton = std::make_shared<const Automaton>(std::move(implying));
    roles_[role].definition = std::make_shared<const Automaton>(std::move(witnessing));
  };
  describe(inverse(added), reversed(automaton), reversed(definition));
  describe(added, std::move(automaton), std::move(definition));
  return added;
}

void RoleBox::dropDefinitions() {
  for (const Role role : roles()) {
    if (!isClosure(role) || isInverse(role)) continue;
    addInclusion({{base(role)}, role});
    addInclusion({{role, role}, role});
  }
  for (Info& info : roles_) {
    info.base = {};
    info.closure = {};
    info.closed = info.test;
  }
  finish();
}

// inclusions_ first, then those that define closures, then the mirror images of both in the same order.
std::vector<RoleInclusion> RoleBox::allInclusions() const {
  std::vector<RoleInclusion> all = inclusions_;
  for (const Role role : roles()) {
    if (!isClosure(role) || isInverse(role)) continue;
    all.push_back({{base(role)}, role});
    all.push_back({{role, role}, role});
  }
  for (std::size_t i = 0, count = all.size(); i < count; ++i) {
    RoleInclusion mirror{{all[i].chain.rbegin(), all[i].chain.rend()}, inverse(all[i].super)};
    for (Role& role : mirror.chain) role = inverse(role);
    all.push_back(std::move(mirror));
  }
  return all;
}

void RoleBox::closeHierarchy(const std::vector<RoleInclusion>& inclusions) {
  Reachability<Role>::Graph above(size());
  Reachability<Role>::Graph below(size());
  Arcs arcs;
  for (const auto& [chain, super] : inclusions) {
    if (chain.size() != 1) continue;
    above[chain[0]].push_back(super);
    below[super].push_back(chain[0]);
    arcs.emplace_back(chain[0].index(), super.index());
  }
  above_ = Reachability<Role>(std::move(above));
  below_ = Reachability<Role>(std::move(below));
  const std::vector<std::size_t> component = strongComponents(size(), arcs);
  std::vector<Role> least(size());
  for (const Role role : roles()) {
    Role& first = least[component[role.index()]];
    if (!first.valid()) first = role;
    roles_[role].representative = first;
  }
}

void RoleBox::markComposite(Role role) {
  for (std::vector<Role> pending{role}; !pending.empty();) {
    const Role next = pending.back();
    pending.pop_back();
    if (!isSimple(next)) continue;
    roles_[next].simple = false;
    std::ranges::copy(toldSuperRoles(next), std::back_inserter(pending));
  }
}

std::vector<std::size_t> RoleBox::finish() {
  automata_ = std::make_shared<AutomatonCache>();
  std::vector<RoleInclusion> inclusions = allInclusions();
  closeHierarchy(inclusions);
  // Equivalent roles are merged first, since the papers' strict order has no place for them.
  for (auto& [chain, super] : inclusions) {
    for (Role& role : chain) role = roles_[role].representative;
    super = roles_[super].representative;
    if (chain != std::vector{super}) roles_[super].words.push_back(chain);
    if (chain.size() == 1) continue;
    markComposite(super);
    if (chain == std::vector{super, super}) roles_[super].transitive = true;
  }
  for (Info& info : roles_) {
    sortUnique(info.words);
    info.transitive = roles_[info.representative].transitive;
  }
  return irregularInclusions(inclusions);
}

// The box is regular when no role's automaton has to contain itself. Reports one tangle of roles.
std::vector<std::size_t> RoleBox::irregularInclusions(const std::vector<RoleInclusion>& inclusions) const {
  Arcs contains;
  for (const auto& [chain, super] : inclusions) {
    for (const Role role : strictPart(chain, super)) {
      if (!isSimple(role)) contains.emplace_back(super.index(), role.index());
    }
  }
  const std::vector<std::size_t> component = strongComponents(size(), contains);
  std::vector<std::size_t> irregular;
  Role tangle;
  for (std::size_t i = 0; i < inclusions.size(); ++i) {
    const Role super = inclusions[i].super;
    const auto leadsBack = [&](Role role) { return component[role.index()] == component[super.index()]; };
    if (std::ranges::none_of(strictPart(inclusions[i].chain, super), leadsBack)) continue;
    if (!tangle.valid()) tangle = super;
    const std::size_t added = i % (inclusions.size() / 2);
    if (added < inclusions_.size() && leadsBack(tangle)) irregular.push_back(added);
  }
  sortUnique(irregular);
  return irregular;
}

const Automaton& RoleBox::definition(Role role) const {
  if (isPath(role)) return *roles_[role].definition;
  const std::lock_guard lock(automata_->mutex);
  const auto known = automata_->definitions.find(role);
  if (known != automata_->definitions.end()) return known->second;
  return automata_->definitions.emplace(role, buildDefinition(role)).first->second;
}

const Automaton& RoleBox::automaton(Role role) const {
  if (isPath(role)) return *roles_[role].automaton;
  const Role representative = roles_[role].representative;
  const std::lock_guard lock(automata_->mutex);
  const auto known = automata_->built.find(representative);
  if (known != automata_->built.end()) return known->second;
  return automata_->built.emplace(representative, buildAutomaton(representative)).first->second;
}

// For an inclusion into R, between the initial state i and the final one f:
//   R ∘ R ⊑ R   f →ε i        R ∘ w ⊑ R   f →w f        w ∘ R ⊑ R   i →w i        w ⊑ R   i →w f
// with the automaton of each role of w in place of that role.
void RoleBox::addWord(AutomatonBuilder& builder, std::span<const Role> word, Role super,
                      AutomatonOf part) const {
  const auto strict = strictPart(word, super);
  State at = word.front() == super ? AutomatonBuilder::kFinal : AutomatonBuilder::kInitial;
  const bool loopsAtStart = word.back() == super && (strict.empty() || word.front() != super);
  for (const Role role : strict) {
    const State next = builder.addState();
    builder.embed(at, (this->*part)(role), next);
    at = next;
  }
  builder.addEpsilon(at, loopsAtStart ? AutomatonBuilder::kInitial : AutomatonBuilder::kFinal);
}

// From i to f on R itself, and all that is included in it.
Automaton RoleBox::buildAutomaton(Role representative) const {
  AutomatonBuilder builder;
  const auto subs = subRoles(representative);
  const auto carried = std::ranges::find_if(
      subs, [&](Role sub) { return !isClosure(sub) && roles_[sub].representative == representative; });
  if (carried != subs.end())
    builder.addTransition(AutomatonBuilder::kInitial, *carried, AutomatonBuilder::kFinal);
  // The transition on R is also one on each role below it. Of those, only the ones with chains of their own
  // add paths.
  const auto hasChain = [&](Role role) {
    return std::ranges::any_of(roles_[role].words,
                               [](const std::vector<Role>& word) { return word.size() > 1; });
  };
  std::unordered_set<Role> seen;
  std::vector<std::vector<Role>> words = roles_[representative].words;
  for (std::size_t next = 0; next < words.size(); ++next) {
    const Role sub = words[next][0];
    if (words[next].size() == 1 && carried != subs.end()) {
      if (isSimple(sub) || seen.contains(sub)) continue;
      seen.insert(sub);
      if (!hasChain(sub)) {
        words.insert(words.end(), roles_[sub].words.begin(), roles_[sub].words.end());
        continue;
      }
    }
    addWord(builder, words[next], representative, &RoleBox::automaton);
  }
  return builder.build();
}

// Closing R takes the transition on R itself out of its automaton. What is left accepts the least solution of
// the inclusions into R.
Automaton RoleBox::buildDefinition(Role role) const {
  AutomatonBuilder builder;
  if (isClosure(role)) {
    builder.embed(AutomatonBuilder::kInitial, definition(base(role)), AutomatonBuilder::kFinal);
    builder.addEpsilon(AutomatonBuilder::kFinal, AutomatonBuilder::kInitial);
  } else if (isClosed(role) && !isTest(role)) {
    const Role representative = roles_[role].representative;
    for (const std::vector<Role>& word : roles_[representative].words)
      addWord(builder, word, representative, &RoleBox::definition);
  } else {
    builder.addTransition(AutomatonBuilder::kInitial, role, AutomatonBuilder::kFinal);
  }
  return builder.build();
}

}  // namespace starframe
