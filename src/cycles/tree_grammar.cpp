#include "cycles/tree_grammar.hpp"

namespace starframe {

IdVector<TreeGrammar::SymbolId, bool> endableSymbols(const TreeGrammar& grammar,
                                                     const std::vector<TreeGrammar::RuleId>& rules,
                                                     FocusId focus, const Budget& budget) {
  using RuleId = TreeGrammar::RuleId;
  IdVector<TreeGrammar::SymbolId, bool> endable(grammar.symbols.size());
  IdVector<TreeGrammar::SymbolId, std::vector<RuleId>> waiting(grammar.symbols.size());
  IdVector<RuleId, std::size_t> missing(grammar.rules.size());
  std::vector<RuleId> ready;
  for (const RuleId rule : rules) {
    budget.check();
    for (const auto& [symbol, copies] : grammar.rules[rule].to) {
      if (focus.valid() && !grammar.follows(symbol, focus)) continue;
      waiting[symbol].push_back(rule);
      ++missing[rule];
    }
    if (missing[rule] == 0) ready.push_back(rule);
  }
  while (!ready.empty()) {
    const TreeGrammar::SymbolId symbol = grammar.rules[ready.back()].from;
    ready.pop_back();
    if (!symbol.valid() || endable[symbol]) continue;
    endable[symbol] = true;
    for (const RuleId rule : waiting[symbol]) {
      --missing[rule];
      if (missing[rule] == 0) ready.push_back(rule);
    }
  }
  return endable;
}

std::vector<TreeGrammar::RuleId> connectedRules(const TreeGrammar& grammar,
                                                const std::vector<TreeGrammar::RuleId>& rules,
                                                const Budget& budget) {
  using RuleId = TreeGrammar::RuleId;
  IdVector<TreeGrammar::SymbolId, std::vector<RuleId>> takers(grammar.symbols.size());
  IdVector<TreeGrammar::GroupId, std::vector<RuleId>> grafts(grammar.groups.size());
  IdVector<RuleId, std::vector<TreeGrammar::GroupId>> hosting(grammar.rules.size());
  std::vector<RuleId> reached;
  for (const RuleId id : rules) {
    const TreeGrammar::Rule& rule = grammar.rules[id];
    (rule.from.valid() ? takers[rule.from] : rule.isGraft ? grafts[rule.partners] : reached).push_back(id);
  }
  for (const TreeGrammar::GroupId group : grafts.ids()) {
    if (grafts[group].empty()) continue;
    budget.check(grammar.groups[group].size());
    for (const RuleId host : grammar.groups[group]) hosting[host].push_back(group);
  }
  const auto reach = [&](std::vector<RuleId>& more) {
    reached.insert(reached.end(), more.begin(), more.end());
    more.clear();
  };
  for (std::size_t next = 0; next < reached.size(); ++next) {  // NOLINT(modernize-loop-convert): it grows
    budget.check();
    const RuleId rule = reached[next];
    for (const auto& [symbol, copies] : grammar.rules[rule].to) reach(takers[symbol]);
    for (const TreeGrammar::GroupId group : hosting[rule]) reach(grafts[group]);
  }
  std::ranges::sort(reached);
  return reached;
}

// A rule that a forest uses hangs from a root, has a partner, and makes only symbols that some rule takes.
// Each witness path that it starts ends, and in a finite forest each branch does.
void eliminateRules(TreeGrammar& grammar, bool finite, const Budget& budget) {
  using RuleId = TreeGrammar::RuleId;
  std::vector<RuleId> left;
  for (const RuleId rule : grammar.rules.ids()) {
    if (grammar.rules[rule].isLeft) left.push_back(rule);
  }
  for (std::size_t before = SIZE_MAX; left.size() < before;) {
    before = left.size();
    left = connectedRules(grammar, left, budget);
    for (TreeGrammar::Rule& rule : grammar.rules) rule.isLeft = false;
    for (TreeGrammar::Symbol& symbol : grammar.symbols) symbol.takers = symbol.makers = {};
    for (const RuleId id : left) {
      TreeGrammar::Rule& rule = grammar.rules[id];
      rule.isLeft = true;
      if (rule.from.valid()) grammar.symbols[rule.from].takers.push_back(id);
      for (const auto& [symbol, copies] : rule.to) grammar.symbols[symbol].makers.push_back(id);
    }
    for (std::vector<RuleId>& group : grammar.groups)
      std::erase_if(group, [&](RuleId rule) { return !grammar.rules[rule].isLeft; });
    const auto dropMakers = [&](const auto& isUseless) {
      std::erase_if(left, [&](RuleId rule) {
        return std::ranges::any_of(grammar.rules[rule].to,
                                   [&](const auto& made) { return isUseless(made.first); });
      });
    };
    std::erase_if(left, [&](RuleId id) {
      return grammar.rules[id].partners.valid() && grammar.groups[grammar.rules[id].partners].empty();
    });
    dropMakers([&](TreeGrammar::SymbolId symbol) { return grammar.symbols[symbol].takers.empty(); });
    for (const FocusId focus : finite ? std::vector{FocusId()} : grammar.descending) {
      const auto endable = endableSymbols(grammar, left, focus, budget);
      dropMakers([&](TreeGrammar::SymbolId symbol) {
        return !endable[symbol] &&
               (finite || (grammar.symbols[symbol].isDownward && grammar.follows(symbol, focus)));
      });
    }
  }
}

}  // namespace starframe
