// A value is stated if a demand ≥1 P.{v} names it. If the data restrictions of an element can be met, they
// can be met by its stated values and those that its other demands still need, since to drop a value breaks
// no at-most restriction. Call P open if it gets such a further value. Then in saturation's model ≥n P.D can
// be true only where a stated value of P is in D, or where P is open:
//
//  M ⊑ ≥1 Q.{v}   Q ⊑ P   v ∈ D        M ⊑ ≥1 Q.{v}   Q ⊑ P   v ∈ D        M ⊑ open(P)
//  ----------------------------        ----------------------------        -----------------
//          M ⊑ ≥1 P.D                       M ⊑ maybe(≥n P.D)              M ⊑ maybe(≥n P.D)
//
// That no stated value meets a demand is not a Horn condition. So the demand leaves a Choice: one does, or
// its role is open. Nothing is known to be in a range that has an undefined datatype.
#include "saturate/value_rules.hpp"

#include <map>

#include "datatypes/restrictions.hpp"
#include "datatypes/value_index.hpp"

namespace starframe {
namespace {

class ValueRuleWriter {
 public:
  ValueRuleWriter(const KnowledgeBase& kb, HornRules& rules, const Budget& budget)
      : concepts_(kb.concepts), context_(kb, kb.concepts, budget), rules_(rules) {}

  void run(std::span<const DataAtom> demands, std::span<const DataRecogniser> recognisers) {
    for (const DataRecogniser& recogniser : recognisers) {
      Atom& open = open_[concepts_.dataRole(recogniser.restriction)];
      if (!open.valid()) open = demandingAtom();
      imply(open, recogniser.maybe);
    }
    std::vector<DataAtom> others;
    const auto isRecognised = [&](DataRole role) { return open_.contains(role); };
    for (const DataAtom& demand : demands) {
      context_.budget.check();
      if (std::ranges::none_of(above(demand.restriction), isRecognised)) continue;
      if (statesValue(demand.restriction)) {
        addStatedValue(demand);
      } else {
        others.push_back(demand);
      }
    }
    for (const auto& [restriction, sure, maybe] : recognisers) {
      const Atom met = metAtom(restriction);
      if (!met.valid()) continue;
      imply(met, maybe);
      if (oneValueMeets(restriction)) imply(met, sure);
    }
    for (const DataAtom& demand : others) addChoice(demand);
  }

 private:
  struct StatedValues {
    data::ValueIndex index;
    std::unordered_map<const Value*, std::vector<Atom>> premises;
  };

  const data::RoleSet& above(Concept c) const { return context_.above(concepts_.dataRole(c)); }
  bool oneValueMeets(Concept c) { return concepts_.count(c) == 1 && !context_.isUncertain(c); }
  bool statesValue(Concept c) {
    const DataRange range = concepts_.dataRange(c);
    return !range.complemented && context_.ranges.isLiteral(range.term) && oneValueMeets(c);
  }
  void imply(Atom premise, Atom conclusion) { rules_.atoms[premise].implied.push_back(conclusion); }
  // These atoms say nothing of neighbours, so they count as options also while saturation guesses.
  Atom demandingAtom() {
    const Atom atom = rules_.atoms.add();
    rules_.atoms[atom].demands = true;
    return atom;
  }

  void addStatedValue(const DataAtom& demand) {
    const Value& value = context_.ranges.value(concepts_.dataRange(demand.restriction).term);
    for (const DataRole role : above(demand.restriction)) {
      StatedValues& stated = stated_[role];
      std::vector<Atom>& premises = stated.premises[&value];
      if (premises.empty()) stated.index.add(value);
      premises.push_back(demand.atom);
    }
  }

  // Derived where a stated value of the restriction's role is in its range, or may be. Invalid if none is.
  Atom metAtom(Concept restriction) {
    const DataRole role = concepts_.dataRole(restriction);
    const auto [entry, isNew] = met_.try_emplace({role, concepts_.dataRange(restriction)});
    Atom& met = entry->second;
    if (!isNew) return met;
    const DataRange range =
        context_.isUncertain(restriction) ? DataRange() : concepts_.dataRange(restriction);
    StatedValues& stated = stated_[role];
    for (const Value* value :
         stated.index.find(context_.ranges, range.term, range.complemented, context_.budget)) {
      if (!met.valid()) met = demandingAtom();
      for (const Atom premise : stated.premises[value]) imply(premise, met);
    }
    return met;
  }

  void addChoice(const DataAtom& demand) {
    const Atom met = oneValueMeets(demand.restriction) ? metAtom(demand.restriction) : Atom();
    for (const DataRole role : above(demand.restriction)) {
      const auto open = open_.find(role);
      if (open == open_.end()) continue;
      if (met.valid()) {
        rules_.atoms[demand.atom].restrictions.push_back(
            {.options = {std::min(met, open->second), std::max(met, open->second)},
             .remedies = {open->second}});
      } else {
        imply(demand.atom, open->second);
      }
    }
  }

  const Concepts& concepts_;
  data::DataContext context_;
  HornRules& rules_;
  std::map<DataRole, Atom> open_;  // of the roles that have a recogniser
  std::map<DataRole, StatedValues> stated_;
  std::map<std::pair<DataRole, DataRange>, Atom> met_;
};

}  // namespace

void addValueRules(const KnowledgeBase& kb, std::span<const DataAtom> demands,
                   std::span<const DataRecogniser> recognisers, HornRules& rules, const Budget& budget) {
  if (!recognisers.empty()) ValueRuleWriter(kb, rules, budget).run(demands, recognisers);
}

}  // namespace starframe
