// The witness edges of a model are the edges of its forest, and all others cross it. With one eventuality the
// witness of an element is its parent. With several the forest is rooted anywhere, so any ray may be the
// parent ray, and a witness path may climb and then descend.
#include "frame/ledger/star_grammar.hpp"

#include "frame/ledger/limits.hpp"

namespace starframe::ledger {
namespace {

class GrammarWriter {
 public:
  GrammarWriter(const Schema& schema, const FamilyView& view, const Budget& budget)
      : schema_(schema), view_(view), budget_(budget) {}

  StarGrammar run(const IdVector<CellId, CellStars>& cells) {
    if (view_.family.isShared()) grammar_.descending = view_.family.foci;
    for (const CellId cell : cells.ids()) addCell(cell, cells[cell]);
    for (auto one = ports_.begin(); one != ports_.end(); ++one) {
      const std::vector<Role> back = inverted(view_.roleSets[one->first.roles]);
      const auto wanted = std::ranges::find(view_.roleSets, back) - view_.roleSets.begin();
      const RoleSetIndex roles(static_cast<std::size_t>(wanted));
      if (roles < one->first.roles) continue;
      for (auto other = roles == one->first.roles ? one : ports_.lower_bound({roles});
           other != ports_.end() && other->first.roles == roles; ++other)
        join(*one, *other);
    }
    return std::move(grammar_);
  }

 private:
  using RuleKind = StarGrammar::RuleInfo::Kind;
  using GroupId = TreeGrammar::GroupId;
  // Slots that the other end of an edge cannot tell apart.
  struct Port {
    RoleSetIndex roles;
    std::vector<Role> needs;
    std::vector<FocusId> witnesses;
    CellSet far;

    bool operator<(const Port& other) const {
      if (roles != other.roles) return roles < other.roles;
      if (needs != other.needs || witnesses != other.witnesses)
        return std::tie(needs, witnesses) < std::tie(other.needs, other.witnesses);
      return far.size() != other.far.size() ? far.size() < other.far.size() : far < other.far;
    }
  };
  enum class Stance : std::uint8_t { Down, Up, Absorbing };
  struct Member {
    CellId cell;
    Stance stance;
    SymbolId ray;
    const Cube* asks;
  };
  using Side = std::pair<const Port, std::vector<Member>>;

  RuleId addRule(TreeGrammar::Rule rule, StarGrammar::RuleInfo info) {
    budget_.check(rule.to.size() + 1);
    if (grammar_.rules.size() > limits::ledger::kMostUnknowns)
      throw Interrupted(StopCause::Limit, "the star-types need more than " +
                                              std::to_string(limits::ledger::kMostUnknowns) + " unknowns");
    grammar_.about.add(std::move(info));
    return grammar_.rules.add(std::move(rule));
  }

  // A label has one witness demand of an eventuality, or several of which any will do.
  std::vector<FocusId> witnessesOf(const CellStars& own, const RayVirtues& virtues) const {
    std::vector<FocusId> foci;
    const auto focusOf = [&](RestrictionId id) { return schema_.restrictions[id].focus; };
    for (const std::size_t demand : virtues.serves) {
      const FocusId focus = focusOf(own.demands[demand]);
      if (containsSorted(view_.family.foci, focus) &&
          *std::ranges::find(own.demands, focus, focusOf) == own.demands[demand])
        foci.push_back(focus);
    }
    sortUnique(foci);
    return foci;
  }

  SymbolId addRay(CellId cell, const CellStars& own, const RayVirtues& virtues, Stance stance) {
    const std::vector<FocusId> witnesses = witnessesOf(own, virtues);
    const SymbolId ray = grammar_.symbols.add({stance == Stance::Down, witnesses});
    StarGrammar::RayInfo& info = grammar_.rays[grammar_.rays.add({cell})];
    for (const std::size_t demand : virtues.serves) info.serves.push_back(own.demands[demand]);
    for (const std::size_t limit : virtues.countedBy) info.countedBy.push_back(own.limits[limit]);
    for (const Slot& slot : own.slots) {
      budget_.check();
      if (slot.virtues.serves == virtues.serves &&
          std::ranges::includes(virtues.countedBy, slot.virtues.countedBy) &&
          (slot.virtues != RayVirtues() || virtues == RayVirtues()))
        ports_[{slot.roles, slot.needs, witnesses, slot.far}].push_back({cell, stance, ray, &slot.asks});
    }
    if (stance == Stance::Down && virtues.serves.empty()) addRule({ray}, {RuleKind::Idle, cell, ray});
    return ray;
  }

  void addCell(CellId cell, const CellStars& own) {
    const GroupId group = grammar_.groups.add();
    grammar_.stars.add(group);
    // The position after the rays is that of a parent edge which the element absorbs.
    std::map<std::pair<std::size_t, Stance>, SymbolId> symbols;
    const auto symbolOf = [&](std::size_t ray, Stance stance) {
      SymbolId& symbol = symbols[{ray, stance}];
      if (!symbol.valid())
        symbol = addRay(cell, own, ray < own.rays.size() ? own.rays[ray] : RayVirtues(), stance);
      return symbol;
    };
    for (const auto& star : own.stars) {
      const auto addStar = [&](std::optional<std::size_t> parent) {
        TreeGrammar::Rule rule{parent ? symbolOf(*parent, Stance::Up) : SymbolId()};
        for (const auto& [ray, copies] : star) {
          if (ray != parent || copies > 1)
            rule.to.emplace_back(symbolOf(ray, Stance::Down), ray == parent ? copies - 1 : copies);
        }
        grammar_.groups[group].push_back(addRule(std::move(rule), {RuleKind::Star, cell}));
      };
      if (view_.family.isShared()) {
        addStar({});
        addStar(own.rays.size());
        for (const auto& ray : star) addStar(ray.first);
      } else {
        const auto witness = std::ranges::find_if(
            star, [&](const auto& ray) { return !witnessesOf(own, own.rays[ray.first]).empty(); });
        addStar(witness == star.end() ? std::nullopt : std::optional(witness->first));
      }
    }
    if (own.stars.empty()) return;
    for (const Slot& slot : own.slots) {
      if (slot.virtues == RayVirtues())
        ports_[{slot.roles, {}, {}, slot.far}].push_back({cell, Stance::Absorbing, {}, &slot.asks});
    }
    for (std::size_t demand = 0; demand < own.demands.size(); ++demand) {
      if (schema_.restrictions[own.demands[demand]].count < 2) continue;
      CellSet far(own.slots[0].far.size());
      for (const Slot& slot : own.slots) {
        if (containsSorted(slot.virtues.serves, demand)) far |= slot.far;
      }
      grammar_.pluralities.push_back({cell, own.demands[demand], std::move(far)});
    }
  }

  static std::vector<Member> membersOf(const Side& side, Stance stance, const Side& opposite) {
    std::vector<Member> members;
    std::ranges::copy_if(side.second, std::back_inserter(members), [&](const Member& member) {
      return member.stance == stance && opposite.first.far[member.cell.index()];
    });
    return members;
  }

  // An edge has just the roles that its two ends need, and two elements are not each other's witness.
  void join(const Side& one, const Side& other) {
    budget_.check();
    const auto reaches = [](const Side& near, const Side& far) {
      return std::ranges::any_of(far.second,
                                 [&](const Member& member) { return near.first.far[member.cell.index()]; });
    };
    if (!reaches(one, other) || !reaches(other, one)) return;
    std::vector<Role> needed = inverted(other.first.needs);
    needed.insert(needed.end(), one.first.needs.begin(), one.first.needs.end());
    sortUnique(needed);
    const auto isMutual = [&](FocusId focus) { return containsSorted(other.first.witnesses, focus); };
    if (needed != view_.roleSets[one.first.roles] || std::ranges::any_of(one.first.witnesses, isMutual))
      return;
    const bool isForest = !one.first.witnesses.empty() || !other.first.witnesses.empty();
    for (const auto& [near, far] : {std::pair(&one, &other), std::pair(&other, &one)}) {
      if (isForest) addJoint(JointKind::Tree, *near, Stance::Down, *far, Stance::Up);
      addJoint(isForest ? JointKind::Graft : JointKind::Absorbed, *near, isForest ? Stance::Up : Stance::Down,
               *far, Stance::Absorbing);
      if (&one == &other) break;
    }
    if (!isForest)
      addJoint(&one == &other ? JointKind::Pairs : JointKind::Cross, one, Stance::Down, other, Stance::Down);
  }

  void addJoint(JointKind kind, const Side& near, Stance nearStance, const Side& far, Stance farStance) {
    const std::vector<Member> sources = membersOf(near, nearStance, far);
    const std::vector<Member> others = membersOf(far, farStance, near);
    if (sources.empty() || others.empty()) return;
    const GroupId first = grammar_.groups.add();
    const GroupId second = kind == JointKind::Pairs ? first : grammar_.groups.add();
    const JointId joint = grammar_.joints.add({kind, near.first.roles, first, second});
    SymbolId edge;
    if (kind == JointKind::Tree) {
      edge = grammar_.symbols.add();
      grammar_.rays.add();
    }
    for (const Member& source : sources) {
      TreeGrammar::Rule rule{source.ray, {}, second, false, kind == JointKind::Cross};
      if (kind == JointKind::Tree) rule.to = {{edge, 1}};
      if (kind == JointKind::Graft) rule = {{}, {{source.ray, 1}}, second, true};
      grammar_.groups[first].push_back(
          addRule(std::move(rule), {RuleKind::Source, source.cell, source.ray, joint, *source.asks}));
    }
    for (const Member& other : kind == JointKind::Pairs ? std::vector<Member>() : others) {
      if (farStance == Stance::Absorbing) {
        grammar_.joints[joint].absorbers.push_back({other.cell, *other.asks});
        budget_.check(grammar_.groups[grammar_.stars[other.cell]].size());
        std::ranges::copy(grammar_.groups[grammar_.stars[other.cell]],
                          std::back_inserter(grammar_.groups[second]));
        continue;
      }
      grammar_.groups[second].push_back(
          addRule(edge.valid() ? TreeGrammar::Rule{edge, {{other.ray, 1}}}
                               : TreeGrammar::Rule{other.ray, {}, first, false, true},
                  {RuleKind::Target, other.cell, other.ray, joint, *other.asks}));
    }
  }

  const Schema& schema_;
  const FamilyView& view_;
  const Budget& budget_;
  StarGrammar grammar_;
  std::map<Port, std::vector<Member>> ports_;
};

}  // namespace

StarGrammar grammarOf(const Schema& schema, const FamilyView& view, const IdVector<CellId, CellStars>& cells,
                      const Budget& budget) {
  return GrammarWriter(schema, view, budget).run(cells);
}

}  // namespace starframe::ledger
