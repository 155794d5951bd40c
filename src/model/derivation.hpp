// A tiling read as a tree grammar, with how often each rule is used.
#pragma once

#include <optional>
#include <string>

#include "model/certificate.hpp"
#include "support/budget.hpp"

namespace starframe {

// The symbols are the rays, and after them the joints. A star turns its parent ray, or nothing, into its
// other rays. A tree joint turns a source into itself, and itself into a target. A graft makes its source
// from nothing, once an absorber is there. Any other use of a ray turns it into nothing.
class Derivation {
 public:
  using Symbol = Id<struct DerivationSymbolTag>;
  using RuleId = Id<struct DerivationRuleTag>;
  struct Rule {
    enum class Kind : std::uint8_t { Star, Source, Target, Idle };
    Kind kind;
    std::size_t index;  // of its star or its joint
    Symbol from;        // may be invalid
    std::vector<std::pair<Symbol, std::uint64_t>> to;
    const Count* count;
    std::vector<RuleId> hosts;  // for a graft, the stars of its absorbers that the prefix uses
    bool isGraft = false;
  };

  // Precondition: the tiling refers to nothing that does not exist.
  Derivation(const Tiling& tiling, const Budget& budget);

  const IdVector<RuleId, Rule>& rules() const { return rules_; }
  std::size_t symbols() const { return symbols_; }
  // The rules of the prefix that can be reached from a root, each after one that makes its symbol or is its
  // host.
  std::vector<RuleId> reachedInOrder() const;
  // Nothing, if some forest uses each rule as often as it says, and has no endless witness path.
  std::optional<std::string> fault() const;

 private:
  bool isMarked(Symbol symbol, WitnessId witness) const;
  std::optional<std::string> sourceFault(const IdVector<Symbol, mpz_class>& open) const;
  bool canEnd(WitnessId witness) const;

  const Tiling& tiling_;
  const Budget& budget_;
  std::size_t symbols_;
  IdVector<RuleId, Rule> rules_;
  IdVector<Symbol, bool> isDownward_;  // a ray that is no parent ray
  std::vector<WitnessId> witnesses_;
};

}  // namespace starframe
