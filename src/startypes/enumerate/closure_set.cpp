#include "startypes/enumerate/closure_set.hpp"

#include <functional>
#include <set>

#include "datatypes/data_solver.hpp"
#include "startypes/limits.hpp"
#include "support/errors.hpp"

namespace starframe {
namespace {

[[noreturn]] void refuseSize(std::size_t most, const std::string& what) {
  throw InputError("too large to enumerate star-types: more than " + std::to_string(most) + " " + what +
                   "\nThe minimal star-types of one core need no list of labels: use --core with --minimal.");
}

}  // namespace

ClosureSet::ClosureSet(const KnowledgeBase& source, const Budget& budget, Concept wanted)
    : Closure(source, budget, wanted), position_(concepts().size()), words_(members().size() / 64 + 1) {
  for (std::size_t at = 0; at < members().size(); ++at) {
    position_[members()[at]] = at;
    position_[negate(members()[at])] = at;
  }
  listEdgeLabels(budget);
  listLabels(budget);
}

// Decides the members in order. A conjunction has the value that its operands give it.
void ClosureSet::listLabels(const Budget& budget) {
  IdVector<Concept, bool> required(concepts().size());
  for (const Concept axiom : axioms()) required[axiom] = true;
  IdVector<Concept, bool> value(concepts().size());
  // Each conjunction is evaluated as soon as its last operand is, so that a broken axiom prunes early.
  std::vector<Concept> free;
  std::vector<std::vector<Concept>> following(1);
  IdVector<Concept, std::size_t> depth(concepts().size());
  for (const Concept c : members()) {
    if (!isAtom(c)) {
      for (const Concept operand : concepts().operands(c)) depth[c] = std::max(depth[c], depth[operand]);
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
  };
  DataSolver solver(kb(), concepts(), budget);
  std::vector<Concept> data;
  const std::function<void(std::size_t)> decide = [&](std::size_t decided) {
    budget.check();
    for (const Concept c : following[decided]) {
      set(c, std::ranges::all_of(concepts().operands(c), [&](Concept operand) { return value[operand]; }));
      if (required[value[c] ? negate(c) : c]) return;
    }
    if (decided < free.size()) {
      const Concept atom = free[decided];
      const bool isData = concepts().kind(atom) == ConceptKind::DataAtLeast;
      for (const Concept choice : {negate(atom), atom}) {
        set(choice, true);
        if (isData) data.push_back(choice);
        if (!required[negate(choice)] && !(isData && solver.conflict(data))) decide(decided + 1);
        if (isData) data.pop_back();
      }
      return;
    }
    if (labels() >= limits::closure_set::kMostLabels / words_)
      refuseSize(limits::closure_set::kMostLabels / words_, "core labels");
    bits_.resize(bits_.size() + words_);
    for (const Concept c : members())
      bits_[bits_.size() - words_ + position_[c] / 64] |= std::uint64_t{value[c]} << (position_[c] % 64);
  };
  if (free.size() > limits::closure_set::kMostUndecided)
    refuseSize(limits::closure_set::kMostUndecided, "names and restrictions");
  decide(0);
}

void ClosureSet::listEdgeLabels(const Budget& budget) {
  std::set<std::vector<Role>> sets{{}};
  for (const Role role : roles()) {
    for (std::vector<Role> larger : std::set(sets)) {
      budget.check();
      std::ranges::copy_if(kb().roles.superRoles(role), std::back_inserter(larger),
                           [&](Role super) { return !kb().roles.isClosure(super); });
      sortUnique(larger);
      const auto isBroken = [&](const std::pair<Role, Role>& apart) {
        return (containsSorted(larger, apart.first) && containsSorted(larger, apart.second)) ||
               (containsSorted(larger, inverse(apart.first)) &&
                containsSorted(larger, inverse(apart.second)));
      };
      if (std::ranges::none_of(kb().disjointRoles, isBroken)) sets.insert(std::move(larger));
    }
    if (sets.size() > limits::closure_set::kMostEdgeLabels)
      refuseSize(limits::closure_set::kMostEdgeLabels, "sets of roles");
  }
  for (const std::vector<Role>& carried : sets) {
    if (!carried.empty()) edgeLabels_.add(carried);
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
