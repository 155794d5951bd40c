// Finds the rays that a label can have.
#pragma once

#include <optional>

#include "clauses/role_index.hpp"
#include "startypes/label.hpp"
#include "startypes/star_type.hpp"
#include "support/budget.hpp"

namespace starframe {

// What is known so far against links.
class LinkCritic {
 public:
  // No edge with `role` (if that is valid) leads to where these literals hold. Those that are not the
  // theory's hold for every element alike.
  struct Objection {
    std::vector<Lit> literals;
    Role role;
  };

  virtual ~LinkCritic() = default;
  virtual std::optional<Objection> object(const LinkType& link) = 0;
};

// A ray is described by its virtues: the demands that it serves and the limits that do not count it. More
// virtues are always better for the star-type, and harder for the ray's far end.
class RaySearch {
 public:
  // A virtue is a position in `demands`, or the size of `demands` plus one in `limits`.
  using Virtue = std::size_t;
  struct Pattern {
    std::vector<bool> virtues;
    LinkType link;
  };

  RaySearch(const Theory& theory, const RoleIndex& index, const Label& label, LinkCritic& critic,
            const Budget& budget)
      : theory_(theory), index_(index), label_(label), critic_(critic), budget_(budget) {}

  // A ray that serves all these demands.
  std::optional<LinkType> serving(std::span<const DemandId> demands);
  // Every neighbour's virtues are among those of one of these patterns.
  std::vector<Pattern> patterns(std::span<const DemandId> demands, std::span<const LimitId> limits);

  // Why the last search found no more: literals of the label, and the demands that played a part.
  std::vector<Lit> reasons() const;
  std::vector<DemandId> blamedDemands() const;

 private:
  // No neighbour has all of `virtues`, all roles of `extra` and none of `absent`, given the label's
  // `reasons`.
  struct Conflict {
    std::vector<Virtue> virtues;
    std::vector<Role> extra;
    std::vector<Role> absent;
    std::vector<Lit> reasons;
  };
  struct Cause {
    enum class Kind : std::uint8_t { Filler, Box, BoxBack, Counted, Unhelped, Exempt };
    Lit lit;
    Kind kind;
    std::uint32_t index;
  };

  void start(std::span<const DemandId> demands, std::span<const LimitId> limits, bool keepAll);
  void explore();
  void branch(const Conflict& conflict);
  const Conflict* knownConflict(const std::vector<Role>& roles) const;
  std::vector<Role> edgeRoles() const;
  void collectCauses(const std::vector<Role>& roles);
  void collectParentFacts(const std::vector<Role>& roles);
  std::optional<Conflict> examineRoles(const std::vector<Role>& roles) const;
  std::optional<Conflict> examine(LinkType& link);
  Conflict explain(const LinkCritic::Objection& objection) const;
  void blameRole(Role role, Conflict& conflict) const;

  const Theory& theory_;
  const RoleIndex& index_;
  const Label& label_;
  LinkCritic& critic_;
  const Budget& budget_;

  std::span<const DemandId> demands_;
  std::span<const LimitId> limits_;
  bool firstOnly_ = false;
  std::vector<bool> has_;
  std::vector<bool> kept_;
  std::vector<Role> extra_;  // roles that no demand asks for, but the far end needs
  std::vector<Cause> causes_;
  std::vector<Conflict> conflicts_;
  std::vector<Pattern> found_;
};

}  // namespace starframe
