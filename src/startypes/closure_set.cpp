#include "startypes/closure_set.hpp"

#include <set>

#include "support/errors.hpp"
#include "syntax/features.hpp"

namespace starframe {
namespace {

void refuseOutsideShoiq(const KnowledgeBase& kb) {
  const Features features = featuresOf(kb);
  const char* construct = features.data                 ? "data properties"
                          : features.self               ? "ObjectHasSelf and (ir)reflexive properties"
                          : features.chains             ? "property chains and owl:topObjectProperty"
                          : !kb.disjointRoles.empty()   ? "disjoint and asymmetric properties"
                          : !kb.unionInclusions.empty() ? "ObjectPropertyUnionOf"
                          : !kb.keys.empty()            ? "HasKey"
                                                        : nullptr;
  if (construct != nullptr)
    throw InputError(std::string("star-types are defined for SHOIQ(+), which lacks ") + construct);
}

[[noreturn]] void refuseSize(std::size_t most, const std::string& what) {
  throw InputError("too large to enumerate star-types: more than " + std::to_string(most) + " " + what);
}

}  // namespace

ClosureSet::ClosureSet(const KnowledgeBase& kb, const Budget& budget)
    : kb_(kb), budget_(budget), concepts_(kb.concepts) {
  refuseOutsideShoiq(kb);
  collectAxioms();
  collect(Concepts::kTop);
  for (std::size_t next = 0; next < axioms_.size();) collect(axioms_[next++]);
  std::ranges::sort(members_);
  position_.resize(concepts_.size());
  pushed_.resize(concepts_.size());
  for (std::size_t at = 0; at < members_.size(); ++at)
    position_[members_[at]] = position_[negate(members_[at])] = at;
  words_ = members_.size() / 64 + 1;
  listEdgeLabels();
  listLabels();
}

// The paper has no assertions: they are inclusions on nominals.
void ClosureSet::collectAxioms() {
  const auto include = [&](Concept sub, Concept super) {
    axioms_.push_back(concepts_.disjunction({negate(sub), super}));
  };
  const auto separate = [&](const std::vector<Concept>& members) {
    for (std::size_t i = 0; i < members.size(); ++i) {
      budget_.check();
      for (std::size_t j = 0; j < i; ++j) include(members[i], negate(members[j]));
    }
  };
  for (const auto& [sub, super] : kb_.inclusions) include(sub, super);
  for (const auto& [a, b] : kb_.equivalences) {
    include(a, b);
    include(b, a);
  }
  for (const auto& members : kb_.disjointConcepts) separate(members);
  for (const auto& [individual, member] : kb_.conceptAssertions)
    include(concepts_.nominal(individual), member);
  for (const auto& [role, from, to] : kb_.roleAssertions)
    include(concepts_.nominal(from), concepts_.some(role, concepts_.nominal(to)));
  for (const auto& [a, b] : kb_.sameIndividuals) {
    include(concepts_.nominal(a), concepts_.nominal(b));
    include(concepts_.nominal(b), concepts_.nominal(a));
  }
  for (const auto& individuals : kb_.differentIndividuals) {
    std::vector<Concept> nominals;
    nominals.reserve(individuals.size());
    for (const Individual individual : individuals) nominals.push_back(concepts_.nominal(individual));
    separate(nominals);
  }
}

void ClosureSet::collect(Concept c) {
  c = std::min(c, negate(c));
  if (seen_.grown(c)) return;
  seen_[c] = true;
  members_.push_back(c);
  for (const Concept operand : concepts_.operands(c)) collect(operand);
  if (concepts_.kind(c) != ConceptKind::Some) return;
  const Role role = concepts_.role(c);
  const Concept filler = concepts_.filler(c);
  for (const Role sub : kb_.roles.subRoles(role)) {
    if (!kb_.roles.isTransitive(sub)) continue;
    const Concept pushed = concepts_.all(sub, negate(filler));
    pushed_.grown(negate(c)).push_back(pushed);
    collect(pushed);
  }
  if (!kb_.roles.isClosure(role)) return;
  const Role base = kb_.roles.base(role);
  axioms_.push_back(
      concepts_.disjunction({negate(c), concepts_.some(base, filler), concepts_.some(base, c)}));
}

// Decides the members in order. A conjunction has the value that its operands give it.
void ClosureSet::listLabels() {
  IdVector<Concept, bool> required(concepts_.size());
  for (const Concept axiom : axioms_) required[axiom] = true;
  IdVector<Concept, bool> value(concepts_.size());
  // Each conjunction is evaluated as soon as its last operand is, so that a broken axiom prunes early.
  std::vector<Concept> free;
  std::vector<std::vector<Concept>> following(1);
  IdVector<Concept, std::size_t> depth(concepts_.size());
  for (const Concept c : members_) {
    if (c == Concepts::kTop || concepts_.kind(c) == ConceptKind::And) {
      for (const Concept operand : concepts_.operands(c)) depth[c] = std::max(depth[c], depth[operand]);
      following[depth[c]].push_back(c);
    } else {
      free.push_back(c);
      following.emplace_back();
      depth[c] = free.size();
    }
    depth[negate(c)] = depth[c];
  }
  const auto set = [&](Concept c, bool truth) {
    value[c] = truth;
    value[negate(c)] = !truth;
    return !required[truth ? negate(c) : c];
  };
  const std::function<void(std::size_t)> decide = [&](std::size_t decided) {
    budget_.check();
    for (const Concept c : following[decided]) {
      if (!set(c,
               std::ranges::all_of(concepts_.operands(c), [&](Concept operand) { return value[operand]; })))
        return;
    }
    if (decided < free.size()) {
      for (const bool truth : {false, true}) {
        if (set(free[decided], truth)) decide(decided + 1);
      }
      return;
    }
    if (labels() >= kMostLabels / words_) refuseSize(kMostLabels / words_, "core labels");
    bits_.resize(bits_.size() + words_);
    for (const Concept c : members_)
      bits_[bits_.size() - words_ + position_[c] / 64] |= std::uint64_t{value[c]} << (position_[c] % 64);
  };
  constexpr std::size_t kMostUndecided = 10'000;
  if (free.size() > kMostUndecided) refuseSize(kMostUndecided, "names and restrictions");
  decide(0);
}

void ClosureSet::listEdgeLabels() {
  std::set<std::vector<Role>> sets{{}};
  for (const Role role : kb_.roles.roles()) {
    if (kb_.roles.isClosure(role)) continue;
    for (std::vector<Role> larger : std::set(sets)) {
      std::ranges::copy_if(kb_.roles.superRoles(role), std::back_inserter(larger),
                           [&](Role super) { return !kb_.roles.isClosure(super); });
      sortUnique(larger);
      sets.insert(std::move(larger));
    }
    if (sets.size() > kMostEdgeLabels) refuseSize(kMostEdgeLabels, "sets of roles");
  }
  for (const std::vector<Role>& roles : sets) {
    if (!roles.empty()) edgeLabels_.add(roles);
  }
}

ClosureSet::Filter::Filter(const ClosureSet& closure, std::span<const Concept> required)
    : closure_(closure), ones_(closure.words_), zeros_(closure.words_) {
  for (const Concept c : required) {
    const std::size_t at = closure.position_[c];
    (c < negate(c) ? ones_ : zeros_)[at / 64] |= std::uint64_t{1} << (at % 64);
  }
}

}  // namespace starframe
