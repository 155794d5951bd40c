// Evaluates class expressions, as written, on a frame.
#pragma once

#include <map>
#include <optional>
#include <unordered_map>

#include "model/element_data.hpp"
#include "model/surroundings.hpp"

namespace starframe {

class StarNeighbours;

// Copies of one element can differ, since they are glued in different places. So truth has a third value:
// an expression is confirmed when it holds for all copies, refuted when for none, and may be neither. On a
// frame whose elements have one copy each, it is exact.
//
// For a certificate the frame is its shadow, which tells what paths there cannot be, and `stars` tell the
// rest.
class Evaluator {
 public:
  // A class expression or its complement. An individual stands for its nominal, and an invalid term for ⊤.
  struct Claim {
    Term expression;
    bool positive = true;
    Claim operator!() const { return {expression, !positive}; }
    auto operator<=>(const Claim&) const = default;
  };

  Evaluator(const Terms& terms, const RoleTable& roles, const Surroundings& surroundings, ElementData& data,
            const Budget& budget, const StarNeighbours* stars = nullptr);

  bool confirms(Claim claim, ElementId element);
  // For ≥count R.filler if `positive`, else for its complement.
  bool confirmsAtLeast(std::uint64_t count, Role role, Claim filler, bool positive, ElementId element);
  bool confirmsSelf(Role role, bool positive, ElementId element) const;
  // An element that may reach itself by the role, taken so many times; invalid if none does.
  ElementId onLoop(Role role, std::size_t times);

  // Each element of the frame is one element of the model.
  bool isLiteral() const { return stars_ == nullptr && surroundings_.isLiteral(); }
  // Invalid if the frame does not have the individual.
  ElementId elementOf(Term individual) const;
  const std::vector<ElementId>& instances(Term className) { return instances_[className]; }
  // Every element of which some copy may be a successor.
  std::vector<ElementId> possibleSuccessors(Role role, ElementId element);

 private:
  using DenseId = Id<struct DenseClassTag>;

  bool isListedIn(Term className, ElementId element) const;
  bool isAmong(Term enumeration, ElementId element);
  bool compute(Claim claim, ElementId element);
  bool confirmsCardinality(Kind kind, std::span<const Term> arguments, bool positive, ElementId element);
  bool hasNeighbours(std::uint64_t count, Role role, Claim filler, ElementId element);
  bool lacksNeighbours(std::uint64_t count, Role role, Claim filler, ElementId element);
  bool hasPath(Role role, Claim goal, ElementId element);
  bool lacksPath(Role role, Claim goal, ElementId element);
  template <class Visit>
  void forEachStep(const Automaton& automaton, std::uint64_t position, Visit visit);
  bool mayPass(Role test, ElementId element) {
    return !confirms({roles_.box().condition(test), false}, element);
  }

  const Terms& terms_;
  const RoleTable& roles_;
  const Surroundings& surroundings_;
  ElementData& data_;
  const Budget& budget_;
  const StarNeighbours* stars_;
  IdVector<ElementId, std::vector<Term>> classes_;
  std::unordered_map<Term, std::vector<ElementId>> instances_;
  IdVector<Term, DenseId> denseOf_;  // for the classes that many elements are in
  IdVector<DenseId, IdVector<ElementId, bool>> denseClasses_;
  IdVector<Term, ElementId> individuals_;
  std::unordered_map<Term, std::vector<ElementId>> enumerations_;  // sorted
  std::unordered_map<std::uint64_t, bool> confirmed_;
  std::map<std::pair<Role, Claim>, IdVector<ElementId, bool>> withPath_;
  std::map<std::pair<Role, Claim>, std::unordered_map<std::uint64_t, bool>> withoutPath_;
};

}  // namespace starframe
