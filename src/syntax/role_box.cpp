#include "syntax/role_box.hpp"

#include <mutex>
#include <unordered_map>

#include "support/reachable.hpp"

namespace starframe {
namespace {

using RoleGraph = IdVector<Role, std::vector<Role>>;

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
  RoleGraph above(size());
  for (const auto& [chain, super] : inclusions) {
    if (chain.size() == 1) above[chain[0]].push_back(super);
  }
  above = reachable(above);
  for (const Role role : roles()) {
    roles_[role].supers = std::move(above[role]);
    for (const Role super : superRoles(role)) roles_[super].subs.push_back(role);
  }
  for (const Role role : roles()) {
    roles_[role].representative =
        *std::ranges::find_if(superRoles(role), [&](Role super) { return isSubRole(super, role); });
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
    for (const Role role : superRoles(super)) {
      roles_[role].simple = false;
      if (roles_[role].representative == super && chain == std::vector{super, super})
        roles_[role].transitive = true;
    }
  }
  for (Info& info : roles_) sortUnique(info.words);
  return irregularInclusions(inclusions);
}

// The box is regular when no role's automaton has to contain itself. Reports one tangle of roles.
std::vector<std::size_t> RoleBox::irregularInclusions(const std::vector<RoleInclusion>& inclusions) const {
  RoleGraph contains(size());
  for (const auto& [chain, super] : inclusions) {
    for (const Role role : strictPart(chain, super)) {
      if (!isSimple(role)) contains[super].push_back(role);
    }
  }
  contains = reachable(contains);
  std::vector<std::size_t> irregular;
  Role tangle;
  for (std::size_t i = 0; i < inclusions.size(); ++i) {
    const Role super = inclusions[i].super;
    const auto leadsBack = [&](Role role) { return containsSorted(contains[role], super); };
    if (std::ranges::none_of(strictPart(inclusions[i].chain, super), leadsBack)) continue;
    if (!tangle.valid()) tangle = super;
    const std::size_t added = i % (inclusions.size() / 2);
    if (added < inclusions_.size() && leadsBack(tangle) && containsSorted(contains[super], tangle)) {
      irregular.push_back(added);
    }
  }
  sortUnique(irregular);
  return irregular;
}

const Automaton& RoleBox::automaton(Role role) const {
  const Role representative = roles_[role].representative;
  const std::lock_guard lock(automata_->mutex);
  const auto known = automata_->built.find(representative);
  if (known != automata_->built.end()) return known->second;
  return automata_->built.emplace(representative, buildAutomaton(representative)).first->second;
}

// From i to f on R itself, and for each inclusion:
//   R ∘ R ⊑ R   f →ε i        R ∘ w ⊑ R   f →w f        w ∘ R ⊑ R   i →w i        w ⊑ R   i →w f
// with the automaton of each role of w in place of that role.
Automaton RoleBox::buildAutomaton(Role representative) const {
  constexpr State kFirst = AutomatonBuilder::kInitial;
  constexpr State kLast = AutomatonBuilder::kFinal;
  AutomatonBuilder builder;
  const auto subs = subRoles(representative);
  const auto carried = std::ranges::find_if(
      subs, [&](Role sub) { return !isClosure(sub) && roles_[sub].representative == representative; });
  if (carried != subs.end()) builder.addTransition(kFirst, *carried, kLast);
  for (const std::vector<Role>& word : roles_[representative].words) {
    if (word.size() == 1 && isSimple(word[0]) && carried != subs.end()) continue;
    const auto part = strictPart(word, representative);
    State at = word.front() == representative ? kLast : kFirst;
    const bool loopsAtStart =
        word.back() == representative && (part.empty() || word.front() != representative);
    for (const Role role : part) {
      const State next = builder.addState();
      builder.embed(at, automaton(role), next);
      at = next;
    }
    builder.addEpsilon(at, loopsAtStart ? kFirst : kLast);
  }
  return builder.build();
}

}  // namespace starframe
