// Starts from the ray with all virtues. At each conflict, a real neighbour either lacks one of the
// conflict's virtues or has one of its absent roles, so branching on these loses none.
#include "startypes/ray_search.hpp"

#include "startypes/tuning.hpp"

namespace starframe {

void RaySearch::start(std::span<const DemandId> demands, std::span<const LimitId> limits, bool keepAll) {
  demands_ = demands;
  limits_ = limits;
  firstOnly_ = keepAll;
  has_.assign(demands.size() + limits.size(), true);
  kept_.assign(has_.size(), keepAll);
  extra_.clear();
  conflicts_.clear();
  found_.clear();
  explore();
}

std::optional<LinkType> RaySearch::serving(std::span<const DemandId> demands) {
  start(demands, {}, true);
  if (found_.empty()) return {};
  return std::move(found_[0].link);
}

std::vector<RaySearch::Pattern> RaySearch::patterns(std::span<const DemandId> demands,
                                                    std::span<const LimitId> limits) {
  start(demands, limits, false);
  return std::move(found_);
}

std::vector<Lit> RaySearch::reasons() const {
  std::vector<Lit> all;
  for (const Conflict& conflict : conflicts_)
    all.insert(all.end(), conflict.reasons.begin(), conflict.reasons.end());
  return all;
}

std::vector<DemandId> RaySearch::blamedDemands() const {
  std::vector<DemandId> blamed;
  for (const Conflict& conflict : conflicts_) {
    for (const Virtue virtue : conflict.virtues) {
      if (virtue < demands_.size()) blamed.push_back(demands_[virtue]);
    }
  }
  sortUnique(blamed);
  return blamed;
}

void RaySearch::explore() {
  budget_.check(1 + (conflicts_.size() + found_.size()) / tuning::ray_search::kComparisonsInTick);
  const auto covers = [&](const Pattern& pattern) {
    return std::ranges::equal(has_, pattern.virtues, std::less_equal<bool>());
  };
  if (std::ranges::any_of(found_, covers)) return;
  if (std::count(has_.begin(), has_.begin() + std::ssize(demands_), true) == 0) return;
  LinkType link{edgeRoles(), {}};
  if (const Conflict* known = knownConflict(link.roles)) return branch(Conflict(*known));
  if (const std::optional<Conflict> conflict = examine(link)) {
    conflicts_.push_back(*conflict);
    return branch(*conflict);
  }
  found_.push_back({has_, std::move(link)});
}

void RaySearch::branch(const Conflict& conflict) {
  std::vector<Virtue> tried;
  for (const Virtue virtue : conflict.virtues) {
    if (kept_[virtue]) continue;
    has_[virtue] = false;
    explore();
    has_[virtue] = kept_[virtue] = true;
    tried.push_back(virtue);
  }
  for (const Role role : conflict.absent) {
    if (firstOnly_ && !found_.empty()) break;
    extra_.push_back(role);
    explore();
    extra_.pop_back();
  }
  for (const Virtue virtue : tried) kept_[virtue] = false;
}

// Of those that apply, the one with the fewest branches.
const RaySearch::Conflict* RaySearch::knownConflict(const std::vector<Role>& roles) const {
  const Conflict* best = nullptr;
  std::ptrdiff_t fewest = PTRDIFF_MAX;
  const auto present = [&](Role role) { return containsSorted(roles, role); };
  const auto isExtra = [&](Role role) { return std::ranges::find(extra_, role) != extra_.end(); };
  for (const Conflict& conflict : conflicts_) {
    if (!std::ranges::all_of(conflict.virtues, [&](Virtue virtue) { return has_[virtue]; }) ||
        !std::ranges::all_of(conflict.extra, isExtra) || std::ranges::any_of(conflict.absent, present)) {
      continue;
    }
    const auto branches =
        std::ssize(conflict.absent) +
        std::ranges::count_if(conflict.virtues, [&](Virtue virtue) { return !kept_[virtue]; });
    if (branches >= fewest) continue;
    fewest = branches;
    best = &conflict;
  }
  return best;
}

std::vector<Role> RaySearch::edgeRoles() const {
  std::vector<Role> roles;
  const auto add = [&](Role role) {
    roles.insert(roles.end(), theory_.roles[role].supers.begin(), theory_.roles[role].supers.end());
  };
  for (Virtue virtue = 0; virtue < demands_.size(); ++virtue) {
    if (has_[virtue]) add(theory_.demands[demands_[virtue]].role);
  }
  for (const Role role : extra_) add(role);
  sortUnique(roles);
  return roles;
}

// A box works both ways: a → ∀R.b is also ¬b → ∀R⁻.¬a. With both, the parent settles what the child may
// demand of it.
void RaySearch::collectCauses(const std::vector<Role>& roles) {
  causes_.clear();
  const auto add = [&](Lit lit, Cause::Kind kind, std::size_t index) {
    if (lit != kTrue) causes_.push_back({lit, kind, static_cast<std::uint32_t>(index)});
  };
  for (Virtue virtue = 0; virtue < has_.size(); ++virtue) {
    if (!has_[virtue]) continue;
    if (virtue < demands_.size()) {
      add(theory_.demands[demands_[virtue]].filler, Cause::Kind::Filler, virtue);
    } else if (const Limit& limit = theory_.limits[limits_[virtue - demands_.size()]];
               containsSorted(roles, limit.role)) {
      add(limit.exempt, Cause::Kind::Exempt, virtue);
    }
  }
  for (const BoxId box : label_.boxes) {
    if (containsSorted(roles, theory_.boxes[box].role))
      add(theory_.boxes[box].target, Cause::Kind::Box, box.index());
  }
  for (const Role role : roles) {
    for (const BoxId box : index_.boxes[inverse(role)]) {
      if (!label_.satisfies(theory_.boxes[box].target))
        add(fails(theory_.boxes[box].atom), Cause::Kind::BoxBack, box.index());
    }
  }
  collectParentFacts(roles);
  std::ranges::sort(causes_, {}, [](const Cause& cause) {
    return (std::uint64_t{cause.lit.index()} << 8) | static_cast<std::uint64_t>(cause.kind);
  });
  causes_.erase(std::ranges::unique(causes_, {}, &Cause::lit).begin(), causes_.end());
}

// The child learns which of its limits count the parent. Where one does, it also learns which of its demands
// the parent does not help with. Elsewhere a fresh neighbour does as well as the parent.
void RaySearch::collectParentFacts(const std::vector<Role>& roles) {
  std::vector<GroupId> groups;
  for (const Role role : roles) {
    for (const LimitId limit : index_.limits[inverse(role)]) {
      if (label_.satisfies(theory_.limits[limit].exempt)) continue;
      causes_.push_back({holds(theory_.limits[limit].counted), Cause::Kind::Counted, limit.index()});
      groups.push_back(index_.group[inverse(role)]);
    }
  }
  sortUnique(groups);
  for (const GroupId group : groups) {
    for (const DemandId id : index_.demands[group]) {
      const Demand& demand = theory_.demands[id];
      if (label_.satisfies(demand.filler) && containsSorted(roles, inverse(demand.role))) continue;
      causes_.push_back({fails(demand.helped), Cause::Kind::Unhelped, id.index()});
    }
  }
}

// What the roles of one edge must be to each other.
std::optional<RaySearch::Conflict> RaySearch::examineRoles(const std::vector<Role>& roles) const {
  const auto carries = [&](Role role) { return containsSorted(roles, role); };
  const auto conflictOf = [&](Role role, Role with, std::vector<Role> absent) {
    Conflict conflict{.absent = std::move(absent)};
    blameRole(role, conflict);
    if (with.valid()) blameRole(with, conflict);
    return conflict;
  };
  for (const Role role : roles) {
    const Theory::RoleInfo& info = theory_.roles[role];
    if (info.identity) return conflictOf(role, {}, {});
    for (const Role other : info.disjoint) {
      if (carries(other)) return conflictOf(role, other, {});
    }
    for (const auto& [with, choices] : info.clauses) {
      if ((!with.valid() || carries(with)) && std::ranges::none_of(choices, carries))
        return conflictOf(role, with, choices);
    }
  }
  return {};
}

std::optional<RaySearch::Conflict> RaySearch::examine(LinkType& link) {
  if (std::optional<Conflict> conflict = examineRoles(link.roles)) return conflict;
  collectCauses(link.roles);
  link.literals.reserve(causes_.size());
  for (const Cause& cause : causes_) link.literals.push_back(cause.lit);
  const auto objection = critic_.object(link);
  if (!objection) return {};
  return explain(*objection);
}

RaySearch::Conflict RaySearch::explain(const LinkCritic::Objection& objection) const {
  Conflict conflict;
  std::vector<Role> needed;
  if (objection.role.valid()) needed.push_back(objection.role);
  for (const Lit lit : objection.literals) {
    if (atomOf(lit).index() >= theory_.atoms.size()) {
      conflict.reasons.push_back(lit);
      continue;
    }
    const Cause& cause = *std::ranges::lower_bound(causes_, lit, {}, &Cause::lit);
    assert(cause.lit == lit);
    if (cause.kind == Cause::Kind::Filler || cause.kind == Cause::Kind::Exempt) {
      conflict.virtues.push_back(cause.index);
      if (cause.kind == Cause::Kind::Exempt)
        needed.push_back(theory_.limits[limits_[cause.index - demands_.size()]].role);
    } else if (cause.kind == Cause::Kind::Box || cause.kind == Cause::Kind::BoxBack) {
      const Box& box = theory_.boxes[BoxId(cause.index)];
      conflict.reasons.push_back(cause.kind == Cause::Kind::Box ? holds(box.atom) : ~box.target);
      needed.push_back(cause.kind == Cause::Kind::Box ? box.role : inverse(box.role));
    } else if (cause.kind == Cause::Kind::Counted) {
      const Limit& limit = theory_.limits[LimitId(cause.index)];
      conflict.reasons.push_back(~limit.exempt);
      needed.push_back(inverse(limit.role));
    } else if (const Demand& demand = theory_.demands[DemandId(cause.index)];
               label_.satisfies(demand.filler)) {
      conflict.absent.push_back(inverse(demand.role));
    } else {
      conflict.reasons.push_back(~demand.filler);
    }
  }
  for (const Role role : needed) blameRole(role, conflict);
  sortUnique(conflict.virtues);
  sortUnique(conflict.absent);
  return conflict;
}

// Makes the conflict account for the edge having `role`, by what it holds already if that will do.
void RaySearch::blameRole(Role role, Conflict& conflict) const {
  const auto brings = [&](Virtue virtue) {
    return virtue < demands_.size() && has_[virtue] &&
           theory_.isSubRole(theory_.demands[demands_[virtue]].role, role);
  };
  if (std::ranges::any_of(conflict.virtues, brings)) return;
  for (Virtue virtue = 0; virtue < demands_.size(); ++virtue) {
    if (brings(virtue)) return conflict.virtues.push_back(virtue);
  }
  conflict.extra.push_back(
      *std::ranges::find_if(extra_, [&](Role extra) { return theory_.isSubRole(extra, role); }));
}

}  // namespace starframe
