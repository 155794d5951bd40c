// The data restrictions on one element, sorted into asserted values, demands and limits.
#pragma once

#include "datatypes/ranges.hpp"
#include "syntax/knowledge_base.hpp"

namespace starframe::data {

using RoleSet = std::vector<DataRole>;  // sorted
RoleSet unionOf(const RoleSet& a, const RoleSet& b);

// What the restrictions of one knowledge base refer to.
class DataContext {
 public:
  // `plain` is as for Ranges.
  DataContext(const KnowledgeBase& kb, const Concepts& conceptStore, const Budget& ownBudget,
              Ranges* plain = nullptr);

  const RoleSet& above(DataRole role) const { return roles.superRoles[role]; }
  // Whether a value cannot fill all roles of both sets. Precondition: they are closed upwards.
  bool clash(const RoleSet& a, const RoleSet& b) const;
  bool hasDisjoint(DataRole role) const { return !disjointFrom_[role].empty(); }
  // Whether the interned value is in the restriction's range.
  bool inRange(Concept restriction, const Value& value);
  // Whether its range has an undefined datatype or an opaque literal.
  bool isUncertain(Concept restriction);

  const Concepts& concepts;
  const DataRoleBox& roles;
  const Budget& budget;
  Ranges ranges;

 private:
  IdVector<DataRole, RoleSet> disjointFrom_;
};

// A value that restrictions of the form ≥1 P.{v} assert. The free reading has none, since v has copies there.
struct Fact {
  const Value* value;
  RoleSet roles;  // closed upwards
  std::vector<Concept> reasons;
};

// None is on owl:topDataProperty. The order of each list depends on the set of restrictions alone.
struct Restrictions {
  Restrictions(DataContext& context, std::vector<Concept> restrictions);

  std::vector<Fact> facts;
  std::vector<Concept> demands;  // the other at-least restrictions
  std::vector<Concept> limits;   // at-most restrictions

  // The facts that count for a restriction.
  std::vector<const Fact*> factsFor(DataContext& context, Concept restriction) const;
};

}  // namespace starframe::data
