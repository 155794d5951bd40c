// The role hierarchy, with chains and closures.
#pragma once

#include <memory>
#include <span>
#include <vector>

#include "syntax/automaton.hpp"
#include "syntax/terms.hpp"

namespace starframe {

// chain[0] ∘ … ∘ chain[n-1] ⊑ super. Transitivity is R ∘ R ⊑ R.
struct RoleInclusion {
  std::vector<Role> chain;
  Role super;
};

// Filled by addRole, addClosure and addInclusion, and then frozen by finish(). After that it is safe to
// read from many threads.
//
// A closure Q⁺ is a role of its own, above Q and transitive. No edge ever carries it: it holds only
// along paths.
class RoleBox {
 public:
  Role addRole(Term property);  // an ObjectProperty, or an invalid term for a role starframe made up
  Role addClosure(Role base);   // (Q⁺)⁺ is Q⁺, and (Q⁻)⁺ is (Q⁺)⁻
  void addInclusion(RoleInclusion inclusion) { inclusions_.push_back(std::move(inclusion)); }
  // Returns the positions in inclusions() of those that make the box irregular, if any.
  std::vector<std::size_t> finish();

  std::size_t size() const { return roles_.size(); }
  IdRange<Role> roles() const { return roles_.ids(); }
  // The property of a role and of its inverse; invalid for closures and made-up roles.
  Term property(Role role) const { return roles_[role].property; }
  bool isClosure(Role role) const { return roles_[role].base.valid(); }
  Role base(Role closure) const { return roles_[closure].base; }
  // As added, without their mirror images and without those that define closures.
  const std::vector<RoleInclusion>& inclusions() const { return inclusions_; }

  // ⊑*, reflexive and sorted.
  std::span<const Role> superRoles(Role role) const { return roles_[role].supers; }
  std::span<const Role> subRoles(Role role) const { return roles_[role].subs; }
  bool isSubRole(Role sub, Role super) const { return containsSorted(roles_[sub].supers, super); }
  // No chain, transitive role or closure lies below it.
  bool isSimple(Role role) const { return roles_[role].simple; }
  bool isTransitive(Role role) const { return roles_[role].transitive; }

  // Accepts the paths of edges that imply `role`. It has no transition on a closure and does not accept
  // the empty path. Built on first use; throws InputError when too large. Precondition: regular.
  const Automaton& automaton(Role role) const;

 private:
  struct Info {
    Term property;
    Role base;
    Role closure;
    Role representative;  // the least of the roles equivalent to this one
    bool simple = true;
    bool transitive = false;
    std::vector<Role> supers;
    std::vector<Role> subs;
    std::vector<std::vector<Role>> words;  // on a representative: what is included in it, as representatives
  };
  struct AutomatonCache;

  std::vector<RoleInclusion> allInclusions() const;
  void closeHierarchy(const std::vector<RoleInclusion>& inclusions);
  std::vector<std::size_t> irregularInclusions(const std::vector<RoleInclusion>& inclusions) const;
  Automaton buildAutomaton(Role representative) const;

  IdVector<Role, Info> roles_;
  std::vector<RoleInclusion> inclusions_;
  std::shared_ptr<AutomatonCache> automata_;
};

}  // namespace starframe
