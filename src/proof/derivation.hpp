// The steps that a search has made. Each function states what one rule of docs/proof-format.md gives.
#pragma once

#include <string>

#include "proof/role_system.hpp"

namespace starframe::proof {

using Step = Id<struct StepTag>;
using Steps = std::vector<Step>;
using Clause = std::vector<Fact>;

// clang-format off
enum class Rule : std::uint8_t {
  Axiom, Instance, Resolve, AndElim, AndIntro, Same, Equal, SomeIntro, Converse, Universal, PickEdge, PickMember,
  PickApart, MinIntro, Unfold, Fold, TestElim, Include, Absorb, Descend, Arrive, Cycle, Induction, Last, Key, Data, Hole
};
// clang-format on

struct Inference {
  Rule rule;
  Clause clause;
  Refs arguments;  // those of an induction are a measure and a cube for each premise
  Steps premises;
  Term source;  // the axiom that it rests on, or the datatype that makes it a hole
};

class Derivation {
 public:
  Derivation(Language& language, RoleSystem& roles) : language_(language), roles_(roles) {}

  // References stay valid.
  const Inference& operator[](Step step) const { return inferences_[step.index()]; }
  std::size_t size() const { return inferences_.size(); }
  // These steps and all that they rest on, in order.
  Steps support(const Steps& last) const;

  Step add(Inference inference);
  Step axiom(Fact fact, Term source) { return add({Rule::Axiom, {fact}, {}, {}, source}); }
  Step instance(Step general, Ref t);

  Step andElim(Ref t, Ref whole, Ref part);
  Step andIntro(Ref t, Ref whole);
  Step same(Ref t);
  Step equal(Ref t, Ref u, Ref set);
  Step symmetry(Ref t, Ref u);
  Step someIntro(Ref t, Ref path, Ref u, Ref set);
  Step converse(Ref t, Ref path, Ref u);
  Step universal(Ref t, Ref top, Ref u);
  Step pickEdge(Ref pick);
  Step pickMember(Ref pick);
  Step pickApart(Ref first, Ref second);
  Step minIntro(Ref t, Ref least, const Refs& counted);
  Step unfold(Ref t, Ref whole);
  Step fold(Ref t, Ref whole, Ref alternative);
  Step testElim(Ref t, Ref whole);
  Step include(Ref t, const Statements::Inclusion& inclusion, Ref set);
  Step absorb(Ref t, Ref role, Ref set);
  Step descend(Ref t, Ref whole);
  Step arrive(Ref t, Ref closer, Ref u);
  Step cycle(const std::vector<Fact>& places);
  Step last(const Statements::List& wellFounded, Ref set);  // at the variable
  Step key(Ref a, Ref b, const Statements::Key& stated, const Refs& values);

 private:
  Step by(Rule rule, Clause clause, Refs arguments, Term source = {}) {
    return add({rule, std::move(clause), std::move(arguments), {}, source});
  }
  Fact demandOf(Ref pick) const { return {language_.part(pick, 0), language_.part(pick, 1)}; }

  Language& language_;
  RoleSystem& roles_;
  std::deque<Inference> inferences_;
};

}  // namespace starframe::proof
