// The roles of an ontology: what each property expression means, and the role box that its axioms give.
#pragma once

#include <unordered_map>

#include "syntax/role_box.hpp"
#include "syntax/violation.hpp"

namespace starframe {

// A property that is defined as a closure (by the annotation, or as the inverse or an equivalent of one)
// has no role of its own: it stands for that closure.
class RoleTable {
 public:
  explicit RoleTable(const Ontology& ontology);

  const RoleBox& box() const { return box_; }
  // Invalid if no logical axiom or declaration has the expression, and for an idle top property.
  Role role(Term expression) const;
  // The roles on the left of an inclusion: a chain or one expression.
  std::vector<Role> chain(Term expression) const;
  // The fresh u with u ∘ u⁻ ⊑ owl:topObjectProperty. Invalid unless that property can matter.
  Role hubRole() const { return hub_; }
  Role bottomRole() const { return bottom_; }
  // Irregularity, roles below closures, and every use of a composite role where a simple one is needed.
  const std::vector<Violation>& violations() const { return violations_; }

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
  void checkRegular(const std::vector<std::size_t>& irregular);
  void checkBelowClosures();
  void checkSimple();
  void checkUnions();
  std::vector<std::size_t> whyComposite(Role role) const;
  std::vector<std::size_t> definitionsOf(Role closure) const;
  bool isIdle(Term axiom) const;
  std::string print(Term term) const;

  const Ontology& ontology_;
  const Terms& terms_;
  RoleBox box_;
  Role hub_;
  Role bottom_;
  std::unordered_map<Term, Definition> definitions_;
  std::vector<std::pair<Term, Definition>> restatements_;  // definitions that came second, or are cyclic
  std::unordered_map<Term, Role> roles_;
  std::vector<std::size_t> origins_;  // the axiom behind each inclusion of the box
  std::vector<std::pair<RoleInclusion, std::size_t>> belowClosures_;
  std::vector<Violation> violations_;
};

}  // namespace starframe
