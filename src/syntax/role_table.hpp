// The roles of an ontology: what each property expression means, and the role box that its axioms give.
#pragma once

#include <unordered_map>

#include "syntax/role_box.hpp"
#include "syntax/violation.hpp"

namespace starframe {

// An expression with a chain, a union, a star or a test in it. The others are names under inverses and
// closures, and stand in the hierarchy.
bool isCompoundPath(const Terms& terms, Term expression);

// A property that is defined as a closure (by the annotation, or as the inverse or an equivalent of one)
// has no role of its own: it stands for that closure.
class RoleTable {
 public:
  explicit RoleTable(const Ontology& ontology);

  const RoleBox& box() const { return box_; }
  // Invalid if no logical axiom or declaration has the expression, for an idle top property, and for
  // a part of a compound path that is no closure or star.
  Role role(Term expression) const;
  // Q⁺, for the Q of a star that is not compound.
  Role closureOf(Term expression) const { return closures_.at(expression); }
  // The roles on the left of an inclusion: a chain or one expression.
  std::vector<Role> chain(Term expression) const;
  // The fresh u with u ∘ u⁻ ⊑ owl:topObjectProperty. Invalid unless that property can matter.
  Role hubRole() const { return hub_; }
  bool hasTests() const { return !tests_.empty(); }
  Role bottomRole() const { return bottom_; }
  // Irregularity, roles below closures, misplaced paths, and every use of a composite role where a simple one
  // is needed.
  const std::vector<Violation>& violations() const { return violations_; }
  // False if a violation has kept the roles from being read at all.
  bool isComplete() const { return complete_; }

 private:
  // property = target, target⁻ or target⁺
  struct Definition {
    Term target;
    bool inverted = false;
    bool closed = false;
    std::size_t axiom = 0;
  };
  struct Root {
    Term property;
    bool closed = false;
  };

  void readClosureAnnotations();
  void readAliases();
  Root rootOf(Term expression) const;
  bool define(Term expression, Definition definition);
  Role resolve(Term expression);
  void resolveAll();
  void readInclusions(std::size_t axiom);
  void include(RoleInclusion inclusion, std::size_t axiom);
  // path_roles.cpp
  void checkPlacesOfPaths();
  void readFlags();
  void addIdentities();
  void resolvePaths();
  Automaton automatonOfPath(Term path, bool defining);
  void addPath(AutomatonBuilder& builder, State from, Term path, State to, bool inverted, bool defining);

  // role_restrictions.cpp
  void checkRegular(const std::vector<std::size_t>& irregular);
  void checkBelowClosures();
  std::string offerToClose(Role closure) const;
  void checkSimple();
  void checkUnions();
  std::vector<std::size_t> whyComposite(Role role) const;
  std::vector<std::size_t> definitionsOf(Role closure) const;

  bool isIdle(Term axiom) const;
  std::string print(Term term) const;

  const Ontology& ontology_;
  const Terms& terms_;
  RoleBox box_;
  bool complete_ = false;
  Role hub_;
  Role bottom_;
  std::unordered_map<Term, Definition> definitions_;
  std::vector<std::pair<Term, Definition>> restatements_;  // definitions that came second, or are cyclic
  std::unordered_map<Term, Role> roles_;
  std::unordered_map<Term, Role> closures_;
  std::unordered_map<Term, Role> tests_;
  std::vector<Term> paths_;                                // that get a role
  std::vector<std::pair<Role, std::size_t>> closed_;       // with the annotation that says so
  std::vector<std::pair<Role, std::size_t>> wellFounded_;  // likewise
  std::vector<std::size_t> origins_;                       // the axiom behind each inclusion of the box
  std::vector<std::pair<RoleInclusion, std::size_t>> belowClosures_;
  std::vector<Violation> violations_;
};

}  // namespace starframe
