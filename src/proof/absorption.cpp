#include "proof/absorption.hpp"

#include "proof/tuning.hpp"
#include "syntax/vocabulary.hpp"

namespace starframe::proof {
namespace {

class Absorber {
 public:
  explicit Absorber(Problem& problem)
      : problem_(problem), language_(problem.language), derivation_(problem.derivation) {}

  Absorbed run() {
    for (const auto& [fact, axiom] : problem_.statements.facts) add(fact, axiom);
    for (const Statements::Inclusion& inclusion : problem_.roles.others())
      add(factOf(language_, inclusion, kX), inclusion.axiom);
    for (const Term bottom : {problem_.terms.findLeaf(Kind::ObjectProperty, iri::kBottomObjectProperty),
                              problem_.terms.findLeaf(Kind::DataProperty, iri::kBottomDataProperty)}) {
      if (bottom.valid())
        add({kX, ~language_.some(problem_.translator.translate(bottom), Language::kThing)}, {});
    }
    // A name that triggers another axiom has to be known wherever its definition holds.
    for (Schema& schema : out_.schemas) {
      if (schema.lazyTrigger.valid() && triggered_[~schema.lazyTrigger].size() > 1) schema.lazyTrigger = {};
    }
    out_.stated = language_.size();
    return std::move(out_);
  }

 private:
  static constexpr Ref kX = Language::kVariable;

  void add(Fact fact, Term axiom) {
    problem_.budget.check();
    const Step step = derivation_.axiom(fact, axiom);
    if (fact.term != kX) return out_.assertions.push_back(step);
    if (language_[fact.set].open) return out_.loops.push_back(step);
    axiom_ = axiom;
    lazyTrigger_ = {};
    if (axiom.valid() && problem_.terms.kind(axiom) == Kind::EquivalentClasses) {
      const auto sides = problem_.terms.arguments(axiom);
      const Ref name = problem_.translator.translate(sides[0]);
      if (sides.size() == 2 && language_.is(name, Shape::Class) &&
          containsSorted(language_[fact.set].parts, ~name))
        lazyTrigger_ = ~name;
    }
    flatten(step);
  }

  // The clause with `old` replaced by the other literals of a step that has its complement.
  void replace(Step step, Fact old, Step by) {
    Clause clause = derivation_[step].clause;
    std::erase(clause, old);
    std::ranges::copy_if(derivation_[by].clause, std::back_inserter(clause),
                         [&](Fact f) { return f != ~old; });
    sortUnique(clause);
    if (std::ranges::adjacent_find(clause, [](Fact a, Fact b) { return a == ~b; }) != clause.end()) return;
    flatten(derivation_.add({Rule::Resolve, std::move(clause), {}, {step, by}, {}}));
  }

  Ref triggerOf(const Clause& clause) const {
    Ref role;
    for (const Fact fact : clause) {
      const Ref condition = ~fact.set;
      if (language_.is(condition, Shape::Class) || language_.is(condition, Shape::One)) return condition;
      if (!language_.is(condition, Shape::Some) || clause.size() == 1) continue;
      if (problem_.roles.isSimple(language_.part(condition, 0))) role = language_.part(condition, 0);
    }
    return role;
  }

  void flatten(Step step) {
    problem_.budget.check();
    const Clause& clause = derivation_[step].clause;
    for (const Fact fact : clause) {
      if (language_.is(~fact.set, Shape::And))
        return replace(step, fact, derivation_.andIntro(kX, ~fact.set));
    }
    const Ref trigger = triggerOf(clause);
    const auto isAnd = [&](Fact fact) { return language_.is(fact.set, Shape::And); };
    if (!trigger.valid() && clause.size() <= 1 + tuning::proof::kLiteralsBesideSplit &&
        std::ranges::count_if(clause, isAnd) == 1) {
      const Fact split = *std::ranges::find_if(clause, isAnd);
      for (const Ref part : language_[split.set].parts)
        replace(step, split, derivation_.andElim(kX, split.set, part));
      return;
    }
    if (trigger.valid() && !lazyTrigger_.valid()) triggered_[trigger].insert(axiom_);
    out_.schemas.push_back({step, trigger, lazyTrigger_});
  }

  Problem& problem_;
  Language& language_;
  Derivation& derivation_;
  Absorbed out_;
  std::unordered_map<Ref, std::set<Term>> triggered_;
  Term axiom_;
  Ref lazyTrigger_;
};

}  // namespace

Absorbed absorb(Problem& problem) { return Absorber(problem).run(); }

}  // namespace starframe::proof
