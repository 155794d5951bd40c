// Each violation gives a set U of symbols, and a clause on the rules around U. There are finitely many sets,
// so adding the clauses ends. An occurrence of a symbol in a forest is called a token.
#include "cycles/forest_conditions.hpp"

#include <map>

#include "support/components.hpp"

namespace starframe {
namespace {

class CutFinder {
 public:
  CutFinder(const TreeGrammar& grammar, const IdVector<TreeGrammar::RuleId, Count>& uses,
            const Budget& budget)
      : grammar_(grammar), uses_(uses), budget_(budget) {}

  std::vector<ForestCut> run() {
    Rules inPrefix;
    Rules endless;
    for (const RuleId rule : uses_.ids()) {
      if (uses_[rule].prefix > 0) inPrefix.push_back(rule);
      if (uses_[rule].endless) endless.push_back(rule);
    }
    connect(inPrefix);
    const Symbols live = takenBy(endless);
    for (const Symbols& source : sourcesOf(endless)) {
      inspectSource(source, live);
    }
    for (const FocusId focus : grammar_.descending) endWitnesses(endless, live, focus);
    return std::move(cuts_);
  }

 private:
  using RuleId = TreeGrammar::RuleId;
  using SymbolId = TreeGrammar::SymbolId;
  using Rules = ForestCut::Rules;
  using Symbols = std::vector<SymbolId>;  // sorted
  using Condition = ForestCut::Condition;

  SymbolId from(RuleId rule) const { return grammar_.rules[rule].from; }

  Symbols takenBy(const Rules& rules) const {
    Symbols taken;
    for (const RuleId rule : rules) {
      if (from(rule).valid()) taken.push_back(from(rule));
    }
    sortUnique(taken);
    return taken;
  }

  Rules around(const Symbols& set, std::vector<RuleId> TreeGrammar::Symbol::* side) const {
    Rules rules;
    for (const SymbolId symbol : set) {
      budget_.check();
      std::ranges::copy(grammar_.symbols[symbol].*side, std::back_inserter(rules));
    }
    sortUnique(rules);
    return rules;
  }
  Rules takers(const Symbols& set) const { return around(set, &TreeGrammar::Symbol::takers); }
  Rules entering(const Symbols& set) const {
    return where(around(set, &TreeGrammar::Symbol::makers),
                 [&](RuleId rule) { return !containsSorted(set, from(rule)); });
  }

  template <class Holds>
  static Rules where(Rules rules, Holds holds) {
    std::erase_if(rules, std::not_fn(holds));
    return rules;
  }

  // How many tokens of the set a rule makes, counted up to two.
  std::uint64_t madeIn(const Symbols& set, RuleId rule) const {
    std::uint64_t made = 0;
    for (const auto& [symbol, copies] : grammar_.rules[rule].to)
      made = std::min<std::uint64_t>(2, made + (containsSorted(set, symbol) ? copies : 0));
    return made;
  }

  // The strong components of the symbols that these rules take, which none of them enters. With `hosted`, a
  // graft comes from the symbols that its hosts among them take.
  std::vector<Symbols> sourcesOf(const Rules& rules, bool hosted = false) const {
    const std::size_t outside = grammar_.symbols.size();
    Arcs arcs;
    for (const RuleId id : rules) {
      const TreeGrammar::Rule& rule = grammar_.rules[id];
      budget_.check();
      const Rules origins = hosted && rule.isGraft
                                ? where(grammar_.groups[rule.partners],
                                        [&](RuleId host) { return containsSorted(rules, host); })
                                : Rules{id};
      for (const RuleId origin : origins) {
        for (const auto& [symbol, copies] : rule.to)
          arcs.emplace_back(from(origin).valid() ? from(origin).index() : outside, symbol.index());
      }
    }
    const std::vector<std::size_t> component = strongComponents(outside + 1, arcs);
    std::map<std::size_t, Symbols> sources;
    for (const SymbolId symbol : takenBy(rules)) sources[component[symbol.index()]].push_back(symbol);
    for (const auto& [start, end] : arcs) {
      if (component[start] != component[end]) sources.erase(component[end]);
    }
    std::vector<Symbols> found;
    found.reserve(sources.size());
    for (auto& entry : sources) found.push_back(std::move(entry.second));
    return found;
  }

  // The set itself, and the set with all that leads to it without passing a barred symbol. The cut on the
  // second does not let the next solution move the same fault one step away.
  std::vector<Symbols> widths(const Symbols& set, const Symbols& barred) const {
    IdVector<SymbolId, bool> seen(grammar_.symbols.size());
    for (const Symbols* some : {&set, &barred}) {
      for (const SymbolId symbol : *some) seen[symbol] = true;
    }
    Symbols wide = set;
    for (std::size_t next = 0; next < wide.size(); ++next) {
      budget_.check();
      for (const RuleId maker : grammar_.symbols[wide[next]].makers) {
        if (!from(maker).valid() || seen[from(maker)]) continue;
        seen[from(maker)] = true;
        wide.push_back(from(maker));
      }
    }
    std::ranges::sort(wide);
    return wide.size() > set.size() ? std::vector<Symbols>{set, wide} : std::vector<Symbols>{set};
  }

  // 1. A token of U with the fewest ancestors is made from outside U. If a graft makes it, the host is
  // outside U.
  void connect(const Rules& used) {
    const Rules reached = connectedRules(grammar_, used, budget_);
    const Rules rest = where(used, [&](RuleId rule) { return !containsSorted(reached, rule); });
    Symbols barred;
    for (const RuleId rule : reached) {
      for (const auto& [symbol, copies] : grammar_.rules[rule].to) barred.push_back(symbol);
    }
    for (const Symbols& source : sourcesOf(rest, true)) {
      for (const Symbols& set : widths(source, barred)) {
        ForestCut& cut = cuts_.emplace_back(ForestCut{Condition::Connected, takers(set)});
        std::map<TreeGrammar::GroupId, Rules> grafts;
        for (const RuleId rule : entering(set))
          (grammar_.rules[rule].isGraft ? grafts[grammar_.rules[rule].partners] : cut.ways).push_back(rule);
        for (auto& [hosts, rules] : grafts) {
          cut.grafts.emplace_back(std::move(rules), where(grammar_.groups[hosts], [&](RuleId host) {
                                    return !containsSorted(set, from(host));
                                  }));
        }
      }
    }
  }

  bool isOpen(SymbolId symbol) const {
    mpz_class open;
    for (const RuleId rule : grammar_.symbols[symbol].takers) open -= uses_[rule].prefix;
    for (const RuleId rule : grammar_.symbols[symbol].makers) {
      for (const auto& [made, copies] : grammar_.rules[rule].to)
        open += made == symbol ? uses_[rule].prefix * mpz_class(copies) : mpz_class();
    }
    return open > 0;
  }

  // If U has infinitely many tokens and is entered finitely often, then they lie in finitely many trees
  // inside U:
  // 2. Some are outside the prefix, and descend from a token of U that it leaves open.
  // 3. If those trees have infinitely many leaves, they fork infinitely often.
  // 4. By König's lemma one has an endless branch, so U is not made of the witness rays of one eventuality.
  void inspectSource(const Symbols& source, const Symbols& live) {
    const Rules own = where(takers(source), [&](RuleId rule) { return uses_[rule].endless; });
    const auto making = [&](const Symbols& set, const Rules& rules, std::uint64_t tokens) {
      return where(rules, [&](RuleId rule) { return madeIn(set, rule) == tokens; });
    };
    const bool isSeeded = std::ranges::any_of(source, [&](SymbolId symbol) { return isOpen(symbol); });
    const bool isDrained = !making(source, own, 0).empty() && making(source, own, 2).empty();
    for (const Symbols& set : widths(source, live)) {
      if (!isSeeded) cuts_.push_back({Condition::Seeded, takers(set), entering(set), {}, set});
      if (!isDrained) continue;
      Rules ways = entering(set);
      std::ranges::copy(making(set, takers(set), 2), std::back_inserter(ways));
      cuts_.push_back({Condition::NotDrained, making(set, takers(set), 0), std::move(ways)});
    }
    for (const FocusId focus : grammar_.descending) {
      if (!std::ranges::all_of(source, [&](SymbolId symbol) { return grammar_.follows(symbol, focus); }))
        continue;
      Symbols barred = live;
      for (const SymbolId symbol : grammar_.symbols.ids()) {
        if (!grammar_.follows(symbol, focus)) barred.push_back(symbol);
      }
      for (const Symbols& set : widths(source, barred))
        cuts_.push_back({Condition::NoEndlessWitness, takers(set), entering(set)});
    }
  }

  // 5. Descending witness paths of one eventuality are finite and do not join. So if infinitely many of their
  // rays are in U, they leave U infinitely often.
  void endWitnesses(const Rules& endless, const Symbols& live, FocusId focus) {
    const auto endable = endableSymbols(grammar_, endless, focus, budget_);
    Symbols stuck = live;
    std::erase_if(stuck,
                  [&](SymbolId symbol) { return endable[symbol] || !grammar_.follows(symbol, focus); });
    Rules premise =
        where(takers(stuck), [&](RuleId rule) { return grammar_.symbols[from(rule)].isDownward; });
    if (premise.empty()) return;
    cuts_.push_back({Condition::Endable, std::move(premise),
                     where(takers(stuck), [&](RuleId rule) { return madeIn(stuck, rule) == 0; })});
  }

  const TreeGrammar& grammar_;
  const IdVector<RuleId, Count>& uses_;
  const Budget& budget_;
  std::vector<ForestCut> cuts_;
};

}  // namespace

std::vector<ForestCut> violatedConditions(const TreeGrammar& grammar,
                                          const IdVector<TreeGrammar::RuleId, Count>& uses,
                                          const Budget& budget) {
  return CutFinder(grammar, uses, budget).run();
}

// With all marked rules taken as endless, a cut that is violated has no way left. So its premise is false.
void keepEndlessRules(const TreeGrammar& grammar, IdVector<TreeGrammar::RuleId, bool>& marked,
                      const Budget& budget) {
  using RuleId = TreeGrammar::RuleId;
  const auto hasMarked = [&](const std::vector<RuleId>& rules) {
    budget.check();
    return std::ranges::any_of(rules, [&](RuleId rule) { return marked[rule]; });
  };
  const auto isBalanced = [&](const TreeGrammar::Rule& rule) {
    return (!rule.from.valid() || hasMarked(grammar.symbols[rule.from].makers)) &&
           (!rule.isMatched || hasMarked(grammar.groups[rule.partners])) &&
           std::ranges::all_of(
               rule.to, [&](const auto& made) { return hasMarked(grammar.symbols[made.first].takers); });
  };
  for (bool shrunk = true; std::exchange(shrunk, false);) {
    for (const RuleId rule : marked.ids()) {
      if (!marked[rule] || isBalanced(grammar.rules[rule])) continue;
      marked[rule] = false;
      shrunk = true;
    }
    if (shrunk) continue;
    IdVector<RuleId, Count> uses;
    for (const RuleId rule : marked.ids()) uses.add({0, marked[rule]});
    for (const ForestCut& cut : violatedConditions(grammar, uses, budget)) {
      if (cut.condition == ForestCut::Condition::Seeded || hasMarked(cut.ways)) continue;
      shrunk |= hasMarked(cut.premise);
      for (const RuleId rule : cut.premise) marked[rule] = false;
    }
  }
}

}  // namespace starframe
