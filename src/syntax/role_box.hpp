// The role hierarchy, with chains, closures, closed roles and paths.
#pragma once

#include <memory>
#include <span>
#include <vector>

#include "support/reachability.hpp"
#include "syntax/automaton.hpp"
#include "syntax/terms.hpp"

namespace starframe {

// chain[0] ∘ … ∘ chain[n-1] ⊑ super. Transitivity is R ∘ R ⊑ R.
struct RoleInclusion {
  std::vector<Role> chain;
  Role super;
};

// Filled by addRole, addClosure, addIdentity and addInclusion, and then frozen by finish(). After that roles
// can be closed and made up, and it is safe to read from many threads.
//
// A *defined* role holds only where other roles make it hold, so no edge carries it alone:
// - A closure Q⁺ is above Q and transitive.
// - A closed role is the least one that satisfies the inclusions into it.
// - A test joins each member of a class to itself. It counts as closed.
// - A path stands outside the hierarchy, and is what its automaton accepts.
// To ignore that a role is closed only adds models.
class RoleBox {
 public:
  Role addRole(Term property);  // an ObjectProperty, or an invalid term for a role starframe made up
  Role addClosure(Role base);   // (Q⁺)⁺ is Q⁺, and (Q⁻)⁺ is (Q⁺)⁻
  Role addIdentity();           // the test of ⊤
  void addInclusion(RoleInclusion inclusion) { inclusions_.push_back(std::move(inclusion)); }
  // Returns the positions in inclusions() of those that make the box irregular, if any. It may be called
  // again after inclusions into new roles.
  std::vector<std::size_t> finish();

  // Closes the role with its inverse and its equivalents.
  void close(Role role);
  // These make up a role that has none above or below it.
  Role addLoneRole();
  Role addTest(Term condition);
  Role addPath(Automaton automaton, Automaton definition);
  // Makes closures and closed roles other than tests ordinary ones, which the same paths imply.
  void dropDefinitions();

  std::size_t size() const { return roles_.size(); }
  IdRange<Role> roles() const { return roles_.ids(); }
  // The property of a role and of its inverse; invalid for closures and made-up roles.
  Term property(Role role) const { return roles_[role].property; }
  bool isClosure(Role role) const { return roles_[role].base.valid(); }
  Role base(Role closure) const { return roles_[closure].base; }
  bool isClosed(Role role) const { return roles_[role].closed; }
  bool isPath(Role role) const { return roles_[role].automaton != nullptr; }
  bool isDefined(Role role) const { return isClosure(role) || isClosed(role) || isPath(role); }
  bool isTest(Role role) const { return roles_[role].test; }
  // The class expression of a test; invalid for the identity, and for other roles.
  Term condition(Role role) const { return roles_[role].condition; }
  // Invalid unless a closed role is reflexive.
  Role identity() const { return identity_; }
  // As added, without their mirror images and without those that define closures.
  const std::vector<RoleInclusion>& inclusions() const { return inclusions_; }

  // ⊑*, reflexive and sorted. Each list is made on first use, and those of all roles may take quadratic
  // space.
  std::span<const Role> superRoles(Role role) const {
    return isLone(role) ? roles_[role].alone : above_[role];
  }
  std::span<const Role> subRoles(Role role) const { return isLone(role) ? roles_[role].alone : below_[role]; }
  bool isSubRole(Role sub, Role super) const { return containsSorted(superRoles(sub), super); }
  // The roles that one inclusion puts above it.
  std::span<const Role> toldSuperRoles(Role role) const {
    return isLone(role) ? std::span<const Role>() : above_.successors(role);
  }
  // No chain, transitive role or closure lies below it, and it is no path.
  bool isSimple(Role role) const { return roles_[role].simple; }
  bool isTransitive(Role role) const { return roles_[role].transitive; }

  // Accepts the paths of edges that imply `role`. It has no transition on a closure or a path, and only that
  // of a path may accept the empty one. Built on first use; throws InputError when too large.
  // Precondition: regular.
  const Automaton& automaton(Role role) const;
  // Accepts the paths that can witness `role`: it holds exactly along these. The transitions are on tests and
  // on roles that are not defined, so for such a role itself there is just one.
  const Automaton& definition(Role role) const;

 private:
  struct Info {
    Term property;
    Role base;
    Role closure;
    Role representative;  // the least of the roles equivalent to this one
    bool simple = true;
    bool transitive = false;
    bool closed = false;
    bool test = false;
    Term condition;
    std::shared_ptr<const Automaton> automaton;  // these two for a path
    std::shared_ptr<const Automaton> definition;
    std::vector<Role> alone;               // just itself, if it was made up after finish()
    std::vector<std::vector<Role>> words;  // on a representative: what is included in it, as representatives
  };
  struct AutomatonCache;

  bool isLone(Role role) const { return role.index() >= above_.size(); }
  std::vector<RoleInclusion> allInclusions() const;
  void markComposite(Role role);
  void closeHierarchy(const std::vector<RoleInclusion>& inclusions);
  std::vector<std::size_t> irregularInclusions(const std::vector<RoleInclusion>& inclusions) const;
  Automaton buildAutomaton(Role representative) const;
  Automaton buildDefinition(Role role) const;
  using AutomatonOf = const Automaton& (RoleBox::*)(Role) const;
  void addWord(AutomatonBuilder& builder, std::span<const Role> word, Role super, AutomatonOf part) const;

  IdVector<Role, Info> roles_;
  Reachability<Role> above_;
  Reachability<Role> below_;
  Role identity_;
  std::vector<RoleInclusion> inclusions_;
  std::shared_ptr<AutomatonCache> automata_;
};

}  // namespace starframe
