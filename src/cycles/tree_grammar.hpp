// A grammar whose derivations are the forests that witness paths run in, and its useless rules.
#pragma once

#include "clauses/theory.hpp"
#include "support/budget.hpp"

namespace starframe {

struct TreeGrammar {
  using SymbolId = Id<struct GrammarSymbolTag>;
  using RuleId = Id<struct GrammarRuleTag>;
  using GroupId = Id<struct GrammarGroupTag>;

  struct Symbol {
    bool isDownward = false;         // a ray that is no parent ray
    std::vector<FocusId> witnesses;  // sorted: the eventualities that it is the witness ray of
    std::vector<RuleId> takers;      // these two are of the rules that are left
    std::vector<RuleId> makers;
  };
  struct Rule {
    SymbolId from;  // invalid for a root or a graft
    std::vector<std::pair<SymbolId, std::uint64_t>> to;
    GroupId partners;        // if valid, it can be used only if one of these is
    bool isGraft = false;    // it hangs from a use of a partner
    bool isMatched = false;  // each use has a use of a partner to itself
    bool isLeft = true;
  };

  // Whether a witness path of the eventuality that comes down to the symbol goes on through it.
  bool follows(SymbolId symbol, FocusId focus) const {
    return !symbols[symbol].isDownward || containsSorted(symbols[symbol].witnesses, focus);
  }

  IdVector<SymbolId, Symbol> symbols;
  IdVector<RuleId, Rule> rules;
  IdVector<GroupId, std::vector<RuleId>> groups;
  std::vector<FocusId> descending;  // the eventualities whose witness rays may be downward
};

// Type elimination: takes out the rules that no forest uses, or no finite one, and lists those that are left
// with their symbols and groups.
void eliminateRules(TreeGrammar& grammar, bool finite, const Budget& budget);

// The symbols from which some of the rules lead to an end of the witness path, or for an invalid focus to an
// end of all branches.
IdVector<TreeGrammar::SymbolId, bool> endableSymbols(const TreeGrammar& grammar,
                                                     const std::vector<TreeGrammar::RuleId>& rules,
                                                     FocusId focus, const Budget& budget);

// Those of the rules that a root reaches through them.
std::vector<TreeGrammar::RuleId> connectedRules(const TreeGrammar& grammar,
                                                const std::vector<TreeGrammar::RuleId>& rules,
                                                const Budget& budget);

}  // namespace starframe
