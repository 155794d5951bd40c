// A concept C gets up to three atoms. demand(C) has rules that make C true. For the left of an inclusion,
// sure(C) is derived only where C is true, and maybe(C) wherever it is true in the model that saturation
// builds. If these two are one atom, C is recognised exactly, and C ⊑ D is the Horn rule sure(C) → demand(D).
// Any other inclusion also leaves a Choice, which tells saturation where its model may be wrong.
#include "saturate/horn_rules.hpp"

#include <map>
#include <optional>
#include <unordered_map>

#include "saturate/told_subsumers.hpp"
#include "saturate/value_rules.hpp"

namespace starframe {
namespace {

class HornCompiler {
 public:
  HornCompiler(const KnowledgeBase& kb, const Budget& budget)
      : kb_(kb), concepts_(kb.concepts), budget_(budget) {
    rules_.atoms.resize(kb.classes.size() + 2);
    for (HornRules::Consequences& named : rules_.atoms) named.demands = true;
    rules_.universals.resize(kb.roles.size());
    demands_.resize(concepts_.size());
    recognisers_.resize(concepts_.size());
    for (const Role role : kb.roles.roles()) {
      if (kb.roles.isClosure(role)) closures_.push_back(role);
    }
  }

  HornRules run(bool withAssertions) {
    for (const auto& [sub, super] : kb_.inclusions) include(sub, super);
    for (const auto& [a, b] : kb_.equivalences) {
      include(a, b);
      include(b, a);
    }
    for (const std::vector<Concept>& members : kb_.disjointConcepts) separate(members);
    if (!kb_.unionInclusions.empty()) restrict(kTop, {});
    if (withAssertions) addAssertions();
    orderCounts();
    orderUniversals();
    addValueRules(kb_, dataDemands_, dataRecognisers_, rules_, budget_);
    for (HornRules::Consequences& atom : rules_.atoms) std::ranges::sort(atom.pairs);
    return std::move(rules_);
  }

 private:
  using Restriction = HornRules::Restriction;
  using Type = Restriction::Type;
  static constexpr Atom kTop = HornRules::kTop;
  static constexpr Atom kBottom = HornRules::kBottom;

  struct Recogniser {
    Atom sure;
    Atom maybe;
    bool exact() const { return sure == maybe; }
  };

  // The number restrictions of one direction, role and filler. A lesser rank is the stronger restriction.
  struct Ladder {
    std::multimap<std::uint64_t, Atom> premises;  // that demand one
    std::map<std::uint64_t, Atom> sure;
  };

  void addAssertions() {
    rules_.assertions.resize(kb_.individuals.size());
    for (const auto& [individual, member] : kb_.conceptAssertions) {
      budget_.check();
      rules_.assertions[individual].push_back(demand(member));
    }
    for (const Concept c : IdRange<Concept>(concepts_.size())) {
      if (concepts_.kind(c) == ConceptKind::Nominal && demands_[c].valid())
        rules_.assertions[concepts_.individual(c)].push_back(demands_[c]);
    }
  }

  template <class A, class B>
  static std::uint64_t keyOf(A a, B b) {
    return std::uint64_t{a.index()} << 32 | b.index();
  }
  Atom fresh() { return rules_.atoms.add(); }
  Atom shared(Atom& slot) {
    if (!slot.valid()) slot = fresh();
    return slot;
  }
  Atom loopAtom(Role role) { return shared(rules_.loops.grown(isInverse(role) ? inverse(role) : role)); }
  Atom valueAtom(DataRole role) { return shared(values_.grown(role)); }
  void imply(Atom premise, Atom conclusion) {
    if (premise != conclusion && conclusion != kTop) rules_.atoms[premise].implied.push_back(conclusion);
  }
  void send(Atom premise, Role role, Atom filler) {
    rules_.atoms[premise].sends = true;
    rules_.universals[role].push_back({premise, filler});
  }
  void restrict(Atom premise, Restriction restriction) {
    rules_.atoms[premise].restrictions.push_back(std::move(restriction));
  }

  Atom conjunction(std::vector<Atom> atoms) {
    sortUnique(atoms);
    Atom all = kTop;
    for (const Atom atom : atoms) {
      if (all == kTop || atom == kBottom) {
        all = atom;
      } else if (all != kBottom && all != atom) {
        Atom& both = conjunctions_[keyOf(all, atom)];
        if (!both.valid()) {
          both = fresh();
          rules_.atoms[all].pairs.push_back({atom, both});
          rules_.atoms[atom].pairs.push_back({all, both});
        }
        all = both;
      }
    }
    return all;
  }

  Atom disjunction(const std::vector<Atom>& atoms) {
    if (std::ranges::count(atoms, kTop) > 0) return kTop;
    const Atom any = fresh();
    for (const Atom atom : atoms) imply(atom, any);
    return any;
  }

  // premise ⊑ ∀role.target, with an atom for each state of the role's automaton.
  void forAll(Atom premise, Role role, Atom target) {
    if (target == kTop) return;
    if (kb_.roles.isSimple(role)) return send(premise, role, target);
    const Automaton& automaton = kb_.roles.automaton(role);
    IdVector<State, Atom>& atoms = states_[keyOf(role, target)];
    if (atoms.empty()) {
      budget_.check();
      for (const Automaton::Node& state : automaton.states)
        atoms.add(state.accepting && state.transitions.empty() ? target : fresh());
      for (const State state : atoms.ids()) {
        if (automaton.states[state].accepting) imply(atoms[state], target);
        step(atoms[state], automaton, state, atoms);
      }
    }
    step(premise, automaton, Automaton::kInitial, atoms);
    if (automaton.states[Automaton::kInitial].accepting) imply(premise, target);
    if (kb_.roles.isPath(role)) send(premise, role, target);
  }

  // ∃Q⁺.C is drawn as one edge labelled Q⁺. It leads from one state to another if every path of
  // Q edges does.
  void step(Atom premise, const Automaton& automaton, State from, const IdVector<State, Atom>& atoms) {
    for (const Automaton::Transition transition : automaton.states[from].transitions) {
      send(premise, transition.role, atoms[transition.target]);
      for (const Role closure : closures_) {
        const auto advances = [&](Automaton::Transition next) {
          return next.target == transition.target && kb_.roles.isSubRole(kb_.roles.base(closure), next.role);
        };
        if (advances(transition) &&
            std::ranges::any_of(automaton.states[transition.target].transitions, advances))
          send(premise, closure, atoms[transition.target]);
      }
    }
  }

  // ∃R.A ⊑ B is A ⊑ ∀R⁻.B.
  Atom reach(Role role, Atom filler) {
    Atom& reached = reached_[keyOf(role, filler)];
    if (reached.valid()) return reached;
    reached = fresh();
    forAll(filler, inverse(role), reached);
    return reached;
  }

  Recogniser recognise(Concept c) {
    if (!recognisers_[c].sure.valid()) recognisers_[c] = makeRecogniser(c);
    return recognisers_[c];
  }

  Recogniser makeRecogniser(Concept c) {
    switch (concepts_.kind(c)) {
      case ConceptKind::Top:
      case ConceptKind::Bottom:
      case ConceptKind::Name:
      case ConceptKind::Nominal:
        return {demand(c), demand(c)};
      case ConceptKind::Self:
        return {loopAtom(concepts_.role(c)), loopAtom(concepts_.role(c))};
      case ConceptKind::And:
      case ConceptKind::Or:
        return recogniseJunction(c);
      case ConceptKind::Some: {
        const Recogniser filler = recognise(concepts_.filler(c));
        return {reach(concepts_.role(c), filler.sure), reach(concepts_.role(c), filler.maybe)};
      }
      case ConceptKind::AtLeast:
        return {sureCount(c), reach(concepts_.role(c), recognise(concepts_.filler(c)).maybe)};
      case ConceptKind::AtMost:
        return {sureCount(c), kTop};
      case ConceptKind::All:
        return {sureUniversals_[concepts_.role(c)][concepts_.filler(c)] = weakening(), kTop};
      case ConceptKind::DataAtLeast: {
        if (concepts_.dataRole(c) == kb_.dataRoles.top) break;
        const Atom valued = valueAtom(concepts_.dataRole(c));
        if (concepts_.dataRange(c) == DataRange())
          return {concepts_.count(c) == 1 ? valued : demand(c), valued};
        const Recogniser recogniser{demand(c), fresh()};
        dataRecognisers_.push_back({c, recogniser.sure, recogniser.maybe});
        return recogniser;
      }
      default:
        break;
    }
    return {demand(c), kTop};
  }

  Ladder& ladderOf(Concept c) {
    return ladders_[{concepts_.kind(c), concepts_.role(c), concepts_.filler(c)}];
  }
  std::uint64_t rankOf(Concept c) const {
    return concepts_.kind(c) == ConceptKind::AtMost ? concepts_.count(c) : UINT64_MAX - concepts_.count(c);
  }

  // An atom that follows only from stronger demands in the same label, so it makes its concept true as they
  // do.
  Atom weakening() {
    const Atom sure = fresh();
    rules_.atoms[sure].demands = true;
    return sure;
  }

  Atom sureCount(Concept c) {
    const Atom sure = weakening();
    ladderOf(c).sure.emplace(rankOf(c), sure);
    return sure;
  }

  //  M ⊑ ≥n R.C   m ≤ n        M ⊑ ≤n R.C   m ≥ n
  //  ------------------        ------------------    with one rule from each number to the next
  //      M ⊑ ≥m R.C                M ⊑ ≤m R.C
  void orderCounts() {
    for (const auto& [key, ladder] : ladders_) {
      for (const auto& [rank, premise] : ladder.premises) {
        if (const auto met = ladder.sure.lower_bound(rank); met != ladder.sure.end())
          imply(premise, met->second);
      }
      Atom stronger;
      for (const auto& [rank, sure] : ladder.sure) {
        if (stronger.valid()) imply(stronger, sure);
        stronger = sure;
      }
    }
  }

  //  M ⊑ ∀R.C   C ⊑ D is told
  //  ------------------------
  //         M ⊑ ∀R.D
  void orderUniversals() {
    std::optional<ToldSubsumers> told;
    for (const auto& [c, premise] : universalDemands_) {
      const auto sure = sureUniversals_.find(concepts_.role(c));
      if (sure == sureUniversals_.end()) continue;
      if (!told) told.emplace(kb_, budget_);
      for (const Concept filler : told->of(concepts_.filler(c))) {
        if (const auto met = sure->second.find(filler); met != sure->second.end())
          imply(premise, met->second);
      }
    }
  }

  Recogniser recogniseJunction(Concept c) {
    std::vector<Atom> sure;
    std::vector<Atom> maybe;
    for (const Concept operand : concepts_.operands(c)) {
      sure.push_back(recognise(operand).sure);
      maybe.push_back(recognise(operand).maybe);
    }
    if (concepts_.kind(c) == ConceptKind::And) return {conjunction(sure), conjunction(maybe)};
    const Atom any = disjunction(sure);
    return {any, sure == maybe ? any : disjunction(maybe)};
  }

  Atom demand(Concept c) {
    if (c == Concepts::kTop || c == Concepts::kBottom) return c == Concepts::kTop ? kTop : kBottom;
    if (concepts_.kind(c) == ConceptKind::Name) return HornRules::atomOf(concepts_.nameOf(c));
    if (demands_[c].valid()) return demands_[c];
    demands_[c] = fresh();
    rules_.atoms[demands_[c]].demands = true;
    attach(demands_[c], c);
    return demands_[c];
  }

  // premise ⊑ c. What holds everywhere hangs on ⊤ itself, so that labels need not carry it.
  void require(Atom premise, Concept c) {
    if (premise == kTop || concepts_.kind(c) == ConceptKind::And) return attach(premise, c);
    imply(premise, demand(c));
  }

  void attach(Atom premise, Concept c) {
    switch (concepts_.kind(c)) {
      case ConceptKind::Top:
      case ConceptKind::Bottom:
      case ConceptKind::Name:
        return imply(premise, demand(c));
      case ConceptKind::Nominal:
        return restrict(premise, {.type = Type::Nominal, .individual = concepts_.individual(c)});
      case ConceptKind::NotName:
      case ConceptKind::NotNominal:
      case ConceptKind::NotSelf:
        return imply(conjunction({premise, recognise(negate(c)).sure}), kBottom);
      case ConceptKind::Self:
        for (const Role super : kb_.roles.superRoles(concepts_.role(c))) imply(premise, loopAtom(super));
        if (kb_.roles.isDefined(concepts_.role(c)) && !kb_.roles.isTest(concepts_.role(c)))
          restrict(premise, {});
        return restrict(premise, {.type = Type::Loop, .role = concepts_.role(c)});
      case ConceptKind::And:
        for (const Concept operand : concepts_.operands(c)) require(premise, operand);
        return;
      case ConceptKind::Or:
        return clause(premise, concepts_.operands(c));
      case ConceptKind::AtLeast:
        ladderOf(c).premises.emplace(rankOf(c), premise);
        [[fallthrough]];
      case ConceptKind::Some:
        return attachAtLeast(premise, concepts_.role(c), concepts_.count(c), concepts_.filler(c));
      case ConceptKind::All:
        universalDemands_.emplace_back(c, premise);
        return forAll(premise, concepts_.role(c), demand(concepts_.filler(c)));
      case ConceptKind::AtMost: {
        ladderOf(c).premises.emplace(rankOf(c), premise);
        const Recogniser filler = recognise(concepts_.filler(c));
        return restrict(premise,
                        {Type::AtMost, concepts_.role(c), concepts_.count(c), filler.sure, filler.maybe});
      }
      case ConceptKind::DataAtLeast:
        for (const DataRole super : kb_.dataRoles.superRoles[concepts_.dataRole(c)])
          imply(premise, valueAtom(super));
        dataDemands_.push_back({c, premise});
        [[fallthrough]];
      case ConceptKind::DataAtMost:
        return restrict(premise, {.type = Type::Data, .source = c});
    }
  }

  void attachAtLeast(Atom premise, Role role, std::uint64_t count, Concept filler) {
    if (count == 1 && concepts_.kind(filler) == ConceptKind::Nominal) {
      restrict(premise, {.type = Type::Link, .role = role, .individual = concepts_.individual(filler)});
    } else {
      restrict(premise, {Type::AtLeast, role, count, demand(filler)});
    }
    if (kb_.roles.isClosure(role)) restrict(premise, {Type::AtLeast, kb_.roles.base(role), 1, kTop});
    if (kb_.roles.isDefined(role)) restrict(premise, {});
  }

  // premise ⊑ D₁ ⊔ … ⊔ Dₙ. Each Dᵢ whose negation is recognised exactly moves to the left.
  void clause(Atom premise, std::span<const Concept> disjuncts) {
    std::vector<Atom> body{premise};
    std::vector<Concept> head;
    for (const Concept disjunct : disjuncts) {
      const Recogniser against = recognise(negate(disjunct));
      if (against.exact()) {
        body.push_back(against.sure);
      } else {
        head.push_back(disjunct);
      }
    }
    if (head.size() <= 1) return require(conjunction(body), head.empty() ? Concepts::kBottom : head[0]);
    std::ranges::stable_partition(head, [&](Concept c) { return concepts_.kind(c) != ConceptKind::Name; });
    Restriction choice;
    for (const Concept disjunct : head) {
      body.push_back(recognise(negate(disjunct)).maybe);
      choice.options.push_back(recognise(disjunct).sure);
      choice.remedies.push_back(demand(disjunct));
      if (choice.remedies.back() != choice.options.back()) choice.options.push_back(choice.remedies.back());
    }
    sortUnique(choice.options);
    restrict(conjunction(body), std::move(choice));
  }

  void include(Concept sub, Concept super) {
    budget_.check();
    if (concepts_.kind(sub) == ConceptKind::Or) {
      for (const Concept operand : concepts_.operands(sub)) include(operand, super);
      return;
    }
    const Recogniser left = recognise(sub);
    require(left.sure, super);
    if (left.exact()) return;
    std::vector<Concept> disjuncts;
    for (const Concept side : {negate(sub), super}) {
      const auto parts =
          concepts_.kind(side) == ConceptKind::Or ? concepts_.operands(side) : std::span(&side, 1);
      disjuncts.insert(disjuncts.end(), parts.begin(), parts.end());
    }
    clause(kTop, disjuncts);
  }

  // Pairwise disjointness as a balanced tree of unions, in which siblings exclude each other.
  void separate(const std::vector<Concept>& members) {
    std::vector<Atom> level;
    for (std::size_t i = 0; i < members.size(); ++i) {
      if (recognise(members[i]).exact()) {
        level.push_back(recognise(members[i]).sure);
        continue;
      }
      for (std::size_t j = 0; j < members.size(); ++j) {
        if (j != i) include(members[j], negate(members[i]));
      }
    }
    for (std::size_t i = 0; i + 1 < level.size(); i += 2) {
      imply(conjunction({level[i], level[i + 1]}), kBottom);
      if (i + 2 < level.size()) level.push_back(disjunction({level[i], level[i + 1]}));
    }
  }

  const KnowledgeBase& kb_;
  const Concepts& concepts_;
  const Budget& budget_;
  HornRules rules_;
  std::vector<Role> closures_;
  IdVector<Concept, Atom> demands_;
  IdVector<Concept, Recogniser> recognisers_;
  IdVector<DataRole, Atom> values_;
  std::vector<std::pair<Concept, Atom>> universalDemands_;
  std::unordered_map<Role, std::unordered_map<Concept, Atom>> sureUniversals_;  // by role and filler
  std::vector<DataAtom> dataDemands_;
  std::vector<DataRecogniser> dataRecognisers_;
  std::map<std::tuple<ConceptKind, Role, Concept>, Ladder> ladders_;
  std::unordered_map<std::uint64_t, Atom> conjunctions_;
  std::unordered_map<std::uint64_t, Atom> reached_;
  std::unordered_map<std::uint64_t, IdVector<State, Atom>> states_;
};

}  // namespace

HornRules compileHornRules(const KnowledgeBase& kb, bool withAssertions, const Budget& budget) {
  return HornCompiler(kb, budget).run(withAssertions);
}

}  // namespace starframe
