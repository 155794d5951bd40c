#include "tableau/absorption.hpp"

#include <bit>
#include <unordered_map>

#include "tableau/tuning.hpp"

namespace starframe::tableau {
namespace {

class Absorber {
 public:
  Absorber(const KnowledgeBase& kb, Signature& concepts, const Budget& budget)
      : kb_(kb), concepts_(concepts), budget_(budget), notes_(concepts.size()) {
    result_.valueTriggers.resize(kb.dataRoles.properties.size());
  }

  Absorbed run(std::span<const ConceptInclusion> further, Purpose purpose) {
    chooseLazyNames();
    if (purpose == Purpose::Names) result_.probe = concepts_.freshName();
    for (const auto& [a, b] : kb_.equivalences) equate(a, b, purpose);
    for (const auto& [sub, super] : kb_.inclusions) include(sub, super);
    for (const auto& [sub, super] : further) include(sub, super);
    for (const auto& members : kb_.disjointConcepts) separate(members);
    for (const Key& key : kb_.keys) addKey(key);
    return std::move(result_);
  }

 private:
  static constexpr Concept kTop = Concepts::kTop;

  enum class Fit : std::uint8_t { Unknown, None, Partial, Exact };  // of a concept's trigger
  struct Note {
    Concept definition;  // of a name that is lazy, or may still become so
    Concept trigger;
    std::uint32_t height = 0;  // with lazy names unfolded; 0 until it is known
    bool unfolding = false;
    Fit fit = Fit::Unknown;
  };

  Note& note(Concept c) { return notes_.grown(c); }
  bool is(Concept c, ConceptKind kind) const { return concepts_.kind(c) == kind; }
  std::vector<Concept> parts(Concept c, ConceptKind junctor) const {
    if (!is(c, junctor)) return {c};
    return {concepts_.operands(c).begin(), concepts_.operands(c).end()};
  }

  void chooseLazyNames() {
    IdVector<Concept, bool> defined(concepts_.size());
    for (const auto& [name, definition] : kb_.equivalences) {
      if (!is(name, ConceptKind::Name)) continue;
      notes_[name].definition = defined[name] ? Concept() : definition;
      defined[name] = true;
    }
    for (const auto& equivalence : kb_.equivalences) unfold(equivalence.sub, 0);
  }

  // Settles which names below `c` are lazy, and returns its height.
  std::uint32_t unfold(Concept c, std::uint32_t depth) {
    c = std::min(c, negate(c));
    Note& known = notes_[c];
    if (known.unfolding || depth > tuning::absorption::kMaxUnfolding) {
      if (known.height == 0) known.definition = {};
    }
    if (known.height != 0) return known.height;
    std::uint32_t below = 0;
    for (const Concept operand : concepts_.operands(c)) below = std::max(below, unfold(operand, depth + 1));
    if (const Concept definition = known.definition; definition.valid()) {
      known.unfolding = true;
      below = unfold(definition, depth + 1);
      if (below > tuning::absorption::kMaxUnfolding || fit(definition) == Fit::Exact) known.definition = {};
      if (!known.definition.valid()) below = 0;
    }
    return known.height = below + 1;
  }

  Fit fit(Concept c) {
    if (note(c).fit == Fit::Unknown) {
      const Fit found = findFit(c);
      note(c).fit = found;
    }
    return note(c).fit;
  }

  Fit findFit(Concept c) {
    switch (concepts_.kind(c)) {
      case ConceptKind::Top:
      case ConceptKind::Bottom:
      case ConceptKind::Nominal:
      case ConceptKind::Self:
        return Fit::Exact;
      case ConceptKind::Name:
        return note(c).definition.valid() ? fit(note(c).definition) : Fit::Exact;
      case ConceptKind::And:
      case ConceptKind::Or: {
        Fit worst = Fit::Exact;
        Fit best = Fit::None;
        for (const Concept operand : concepts_.operands(c)) {
          worst = std::min(worst, fit(operand));
          best = std::max(best, fit(operand));
        }
        return is(c, ConceptKind::Or) ? worst : std::max(worst, std::min(best, Fit::Partial));
      }
      case ConceptKind::Some:
        return std::max(fit(concepts_.filler(c)), Fit::Partial);
      case ConceptKind::AtLeast:
        return Fit::Partial;
      case ConceptKind::DataAtLeast:
        if (concepts_.dataRole(c) == kb_.dataRoles.top) return Fit::None;
        return concepts_.count(c) == 1 && !concepts_.dataRange(c).term.valid() ? Fit::Exact : Fit::Partial;
      default:
        return Fit::None;
    }
  }

  // `name`, if valid, is equivalent to `c` and may serve in place of a fresh one.
  Concept trigger(Concept c, Concept name = {}) {
    if (fit(c) == Fit::None) return kTop;
    if (!note(c).trigger.valid()) {
      const Concept made = makeTrigger(c, name);
      note(c).trigger = made;
    }
    return note(c).trigger;
  }

  Concept makeTrigger(Concept c, Concept name) {
    const auto marker = [&] {
      if (!name.valid()) name = concepts_.freshName();
      return name;
    };
    switch (concepts_.kind(c)) {
      case ConceptKind::Name:
        return note(c).definition.valid() ? trigger(note(c).definition) : c;
      case ConceptKind::And: {
        std::vector<Concept> triggers;
        for (const Concept operand : concepts_.operands(c)) triggers.push_back(trigger(operand));
        if (!name.valid()) return conjoin(std::move(triggers));
        addRule(std::move(triggers), name);
        return name;
      }
      case ConceptKind::Or:
        for (const Concept operand : concepts_.operands(c)) imply(trigger(operand), marker());
        return name;
      case ConceptKind::Some:
      case ConceptKind::AtLeast: {
        const Concept filler = trigger(concepts_.filler(c));
        if (fit(c) != Fit::Exact) return trigger(concepts_.some(concepts_.role(c), filler));
        imply(filler, concepts_.all(inverse(concepts_.role(c)), marker()));
        return name;
      }
      case ConceptKind::DataAtLeast: {
        Concept& hasValue = result_.valueTriggers[concepts_.dataRole(c)];
        if (!hasValue.valid()) hasValue = concepts_.freshName();
        return hasValue;
      }
      default:
        return c;
    }
  }

  // One trigger for all of `triggers` together.
  Concept conjoin(std::vector<Concept> triggers) {
    sortUnique(triggers);
    Concept all = kTop;
    for (; !triggers.empty() && triggers.back() != kTop; triggers.pop_back()) {
      const Concept next = triggers.back();
      if (all == kTop) {
        all = next;
        continue;
      }
      Concept& both = conjunctions_[std::uint64_t{all.index()} << 32 | next.index()];
      if (!both.valid()) {
        both = concepts_.freshName();
        addPair(all, next, both);
      }
      all = both;
    }
    return all;
  }

  void addPair(Concept a, Concept b, Concept consequence) {
    result_.pairs.push_back({a, {b, consequence}});
    result_.pairs.push_back({b, {a, consequence}});
  }

  void addRule(std::vector<Concept> triggers, Concept consequence) {
    std::erase(triggers, kTop);
    sortUnique(triggers);
    if (triggers.size() <= 1) return imply(triggers.empty() ? kTop : triggers[0], consequence);
    addPair(triggers[0], conjoin({triggers.begin() + 1, triggers.end()}), consequence);
  }

  void imply(Concept premise, Concept consequence) {
    if (consequence == kTop || premise == consequence) return;
    if (is(consequence, ConceptKind::And)) {
      for (const Concept operand : concepts_.operands(consequence)) imply(premise, operand);
    } else if (premise == kTop && is(consequence, ConceptKind::All)) {
      result_.ranges.push_back(consequence);
    } else {
      result_.implications.emplace_back(premise, consequence);
    }
  }

  void equate(Concept a, Concept b, Purpose purpose) {
    if (note(a).definition == b) {
      for (const auto& [name, definition] : {std::pair(a, b), std::pair(negate(a), negate(b))}) {
        imply(name, definition);
        result_.definitions.grown(name) = definition;
      }
      if (purpose == Purpose::Verdict) return;
      result_.choices.emplace_back(concepts_.freshName(), a);
      const Concept choice = result_.choices.back().first;
      result_.lazyNames.emplace_back(trigger(b), a);
      return addRule({result_.probe, trigger(b)}, choice);
    }
    include(a, b);
    if (is(a, ConceptKind::Name) && fit(b) == Fit::Exact) return imply(trigger(b, a), a);
    include(b, a);
  }

  void include(Concept sub, Concept super) {
    budget_.check();
    if (is(sub, ConceptKind::Or)) {
      for (const Concept operand : concepts_.operands(sub)) include(operand, super);
    } else if (sub == kTop && is(super, ConceptKind::And)) {
      for (const Concept operand : concepts_.operands(super)) include(sub, operand);
    } else if (sub == kTop && is(super, ConceptKind::All)) {
      imply(kTop, super);
    } else if (is(sub, ConceptKind::Some) && concepts_.filler(sub) == kTop) {
      imply(kTop, concepts_.all(inverse(concepts_.role(sub)), super));
    } else if (sub == kTop && is(super, ConceptKind::AtMost) && concepts_.filler(super) == kTop) {
      imply(kTop, concepts_.all(inverse(concepts_.role(super)), super));
    } else {
      if (note(sub).definition.valid()) imply(sub, super);
      addClause(parts(sub, ConceptKind::And), parts(super, ConceptKind::Or));
    }
  }

  // A conclusion becomes a trigger only to spare a disjunction, or a rule that would fire everywhere.
  void addClause(const std::vector<Concept>& premises, std::vector<Concept> conclusions) {
    std::vector<Concept> triggers;
    std::vector<Concept> rest;
    for (const Concept premise : premises) {
      if (premise != kTop && fit(premise) != Fit::None) triggers.push_back(trigger(premise));
      if (fit(premise) != Fit::Exact) rest.push_back(negate(premise));
    }
    std::erase(conclusions, Concepts::kBottom);
    for (const Fit wanted : {Fit::Exact, Fit::Partial}) {
      if (rest.size() + conclusions.size() <= 1 && !triggers.empty()) break;
      const auto fits = [&](Concept c) { return fit(negate(c)) == wanted; };
      for (const Concept conclusion : conclusions) {
        if (fits(conclusion)) triggers.push_back(trigger(negate(conclusion)));
      }
      if (wanted == Fit::Exact) std::erase_if(conclusions, fits);
    }
    rest.insert(rest.end(), conclusions.begin(), conclusions.end());
    addRule(std::move(triggers), concepts_.disjunction(std::move(rest)));
  }

  // Many members get different binary codes over fresh names, which takes n log n rules for n² pairs.
  void separate(const std::vector<Concept>& members) {
    std::vector<Concept> code;
    if (members.size() > tuning::absorption::kMaxPairwise)
      code.resize(static_cast<std::size_t>(std::bit_width(members.size())));
    for (Concept& bit : code) bit = concepts_.freshName();
    for (std::size_t i = 0; i < members.size(); ++i) {
      if (code.empty()) {
        for (std::size_t j = 0; j < i; ++j) addClause({members[i], members[j]}, {});
        continue;
      }
      include(members[i], concepts_.conjunction(code));
      // The Gray code: each next word differs in one bit.
      Concept& flipped = code[static_cast<std::size_t>(std::countr_one(i))];
      flipped = negate(flipped);
    }
  }

  void addKey(const Key& key) {
    KeyRule rule{trigger(key.domain), key.domain, {}, key.dataRoles};
    if (fit(key.domain) == Fit::Exact) rule.domain = rule.trigger;
    for (const Role role : key.roles) {
      budget_.check();
      std::vector<Concept>& names = rule.neighbours.emplace_back();
      for (const Individual individual : kb_.individuals.ids()) {
        const Term term = kb_.individuals[individual];
        if (term.valid() && kb_.terms->kind(term) == Kind::NamedIndividual)
          names.push_back(trigger(concepts_.some(role, concepts_.nominal(individual))));
      }
      sortUnique(names);
    }
    result_.keys.push_back(std::move(rule));
  }

  const KnowledgeBase& kb_;
  Signature& concepts_;
  const Budget& budget_;
  IdVector<Concept, Note> notes_;
  std::unordered_map<std::uint64_t, Concept> conjunctions_;
  Absorbed result_;
};

}  // namespace

Absorbed absorb(const KnowledgeBase& kb, std::span<const ConceptInclusion> further, Purpose purpose,
                Signature& concepts, const Budget& budget) {
  return Absorber(kb, concepts, budget).run(further, purpose);
}

}  // namespace starframe::tableau
