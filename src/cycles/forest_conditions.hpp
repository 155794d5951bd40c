// The five conditions under which balanced uses of a grammar's rules are those of a forest.
#pragma once

#include "cycles/tree_grammar.hpp"
#include "model/certificate.hpp"

namespace starframe {

// A clause that the uses of every forest satisfy: if one of `premise` is used, then so is one of `ways`. For
// Connected that means used in the prefix, and for the others infinitely often.
struct ForestCut {
  enum class Condition : std::uint8_t { Connected, Seeded, NotDrained, NoEndlessWitness, Endable };
  using Rules = std::vector<TreeGrammar::RuleId>;

  Condition condition;
  Rules premise;
  Rules ways;
  std::vector<std::pair<Rules, Rules>> grafts;  // further ways: one of the grafts and one of their hosts
  std::vector<TreeGrammar::SymbolId> seeds;     // further ways: the prefix leaves one of these open
};

// Cuts that these uses violate; none if all five conditions hold. Precondition: the uses are balanced.
std::vector<ForestCut> violatedConditions(const TreeGrammar& grammar,
                                          const IdVector<TreeGrammar::RuleId, Count>& uses,
                                          const Budget& budget);

// Clears those of the marked rules that no forest uses infinitely often, given that it uses no others so.
void keepEndlessRules(const TreeGrammar& grammar, IdVector<TreeGrammar::RuleId, bool>& marked,
                      const Budget& budget);

}  // namespace starframe
