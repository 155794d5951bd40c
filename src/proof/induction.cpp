// A *case* is a cube whose members are known to be more than k steps from the goal of an eventuality, because
// each step from them ends in a case for k - 1. The search shows that of its start for growing k, and raises
// the k of each case where it can. When no case is left at some k, those above it lead only into each other.

#include "proof/induction.hpp"

namespace starframe::proof {
namespace {

class TrapSearch {
 public:
  TrapSearch(Problem& problem, GroundTableau& tableau, const std::vector<Fact>& context)
      : language_(problem.language),
        derivation_(problem.derivation),
        roles_(problem.roles),
        tableau_(tableau),
        context_(context) {}

  TrapOutcome run(const Obligation& start) {
    for (std::size_t distance = 1; keepAway(start, distance); ++distance) {
      const std::size_t root = cases_.size() - 1;
      for (std::size_t level = 1; level <= distance; ++level) {
        if (tableau_.contradiction().valid()) return {};
        if (raise(level)) return {conclude(root), {}};
      }
    }
    return {{}, std::move(met_)};
  }

 private:
  static constexpr Ref kX = Language::kVariable;

  struct Case {
    Ref eventuality;
    Ref cube;
    std::size_t level;
    Step step;
  };

  bool isDescent(Fact fact) const { return language_[fact.set].picks >= Expression::kPassing; }

  // Shows that each step from the place ends in a case of the level below.
  Step leadsIntoCases(const Obligation& place, std::size_t level) {
    std::vector<Fact> assumptions;
    const Ref from = place.eventuality;
    for (const Ref to : roles_.alternatives(kX, from).value_or(Refs{language_.part(from, 1)})) {
      if (!roles_.isEventuality(to)) continue;
      const auto avoid = [&](Ref cube) {
        assumptions.push_back({kX, ~language_.some(language_.closer(from, to), cube)});
      };
      if (level == 1) avoid(Language::kThing);
      for (const Case& known : cases_) {
        if (level > 1 && known.eventuality == to && known.level + 1 >= level) avoid(known.cube);
      }
    }
    assumptions.push_back({kX, from});
    // Names and the context come last, so that what holds without them is shown without them.
    for (const bool names : {false, true}) {
      for (const Ref set : place.cube) {
        if (language_.is(set, Shape::One) == names) assumptions.push_back({kX, set});
      }
    }
    assumptions.insert(assumptions.end(), context_.begin(), context_.end());
    return tableau_.refute(assumptions, true);
  }

  // Adds a case for the place, as the last one. False if the goal is within that distance.
  bool keepAway(const Obligation& place, std::size_t distance) {
    for (;;) {
      if (const Step step = leadsIntoCases(place, distance); step.valid()) {
        Refs used{place.eventuality};
        for (const Fact fact : derivation_[step].clause) {
          if (fact.term == kX && !isDescent(fact)) used.push_back(~fact.set);
        }
        cases_.push_back({place.eventuality, language_.make(Shape::And, std::move(used)), distance, step});
        return true;
      }
      const std::optional<Obligation> next = tableau_.successor(place.eventuality);
      const std::vector<Obligation> postponed = tableau_.postponed();
      if (next && distance > 1 && keepAway(*next, distance - 1)) continue;
      met_.insert(met_.end(), postponed.begin(), postponed.end());
      return false;
    }
  }

  // True if no case stays at the level.
  bool raise(std::size_t level) {
    bool all = true;
    for (Case& known : cases_) {
      if (known.level != level) continue;
      const Step step = leadsIntoCases({known.eventuality, language_[known.cube].parts}, level + 1);
      if (step.valid()) known = {known.eventuality, known.cube, level + 1, step};
      all = all && step.valid();
    }
    return all;
  }

  // The induction over the cases that the root leads to.
  std::vector<TrapLemma> conclude(std::size_t root) {
    std::map<std::pair<Ref, Ref>, const Case*> highest;
    for (const Case& known : cases_) {
      const Case*& best = highest[{known.eventuality, known.cube}];
      if (best == nullptr || best->level < known.level) best = &known;
    }
    std::vector<const Case*> family{highest.at({cases_[root].eventuality, cases_[root].cube})};
    std::set<const Case*> members{family.front()};
    Inference induction{Rule::Induction, {}, {}, {}, {}};
    Refs outside;
    for (std::size_t next = 0; next < family.size(); ++next) {
      const Case& member = *family[next];
      induction.arguments.insert(induction.arguments.end(), {member.eventuality, member.cube});
      induction.premises.push_back(member.step);
      outside.push_back(~member.cube);
      for (const Fact fact : derivation_[member.step].clause) {
        if (fact.term != kX) induction.clause.push_back(fact);
        if (!isDescent(fact)) continue;
        const Case* target =
            highest.at({language_.part(language_.part(fact.set, 0), 1), language_.part(fact.set, 1)});
        if (members.insert(target).second) family.push_back(target);
      }
    }
    sortUnique(induction.clause);
    const Clause unless = induction.clause;
    const Ref none = language_.make(Shape::And, outside);
    induction.clause.push_back({kX, none});
    const Step empty = derivation_.add(std::move(induction));
    std::vector<TrapLemma> lemmas;
    for (const Case* member : family) {
      Clause clause = unless;
      for (const Ref set : language_[member->cube].parts) clause.push_back({kX, ~set});
      const Steps steps{empty, derivation_.andElim(kX, none, ~member->cube),
                        derivation_.andIntro(kX, member->cube)};
      lemmas.push_back(
          {derivation_.add({Rule::Resolve, std::move(clause), {}, steps, {}}), member->eventuality});
    }
    return lemmas;
  }

  Language& language_;
  Derivation& derivation_;
  RoleSystem& roles_;
  GroundTableau& tableau_;
  const std::vector<Fact>& context_;
  std::vector<Case> cases_;
  std::vector<Obligation> met_;
};

}  // namespace

TrapOutcome findTrap(Problem& problem, GroundTableau& tableau, const std::vector<Fact>& context,
                     const Obligation& start) {
  return TrapSearch(problem, tableau, context).run(start);
}

}  // namespace starframe::proof
