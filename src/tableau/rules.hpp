// A knowledge base compiled into tables: for each concept, what follows when it enters a label.
#pragma once

#include <memory>
#include <optional>

#include "tableau/inherited_lists.hpp"
#include "tableau/universals.hpp"

namespace starframe::tableau {

enum class RuleKind : std::uint8_t {
  Plain,
  Or,
  Choice,    // ¬C ⊔ C, tried in that order
  Step,      // C ⊔ ∃Q⁺.C, the filler of an eventuality's next step
  AtLeast,   // ∃R.C too
  HasValue,  // ∃R.{o}
  AtMost,
  Nominal,
  Self,
  Data,
};

struct Rule {
  bool isDisjunction() const {
    return kind == RuleKind::Or || kind == RuleKind::Choice || kind == RuleKind::Step;
  }

  RuleKind kind = RuleKind::Plain;
  // Which of the concept's lists have entries.
  bool implies = false;
  bool pushes = false;
  bool pairs = false;
  bool falsifies = false;
  Role role;
  Concept filler;
  std::uint64_t count = 0;
};

class RuleCompiler;

class Rules {
 public:
  // `kb` must outlive the rules.
  Rules(const KnowledgeBase& kb, Purpose purpose, const Budget& budget);
  ~Rules();

  // Concepts may be added here between tests, and used once they are compiled. The rules of the others do not
  // change, so forests, lemmas and cached labels stay valid. It checks the constructor's budget.
  Signature& signature() { return concepts_; }
  void compileNewConcepts();

  const KnowledgeBase& kb() const { return kb_; }
  const Concepts& concepts() const { return concepts_; }
  Purpose purpose() const { return purpose_; }
  bool hasNominals() const { return hasNominals_; }
  Concept probe() const { return probe_; }
  const std::vector<KeyRule>& keys() const { return keys_; }

  // The concepts that are made later, for keys, are all data restrictions.
  const Rule& operator[](Concept c) const { return c.index() < rules_.size() ? rules_[c] : kDataRule; }
  std::span<const Concept> implied(Concept c) const { return implied_[c]; }
  std::span<const Push> pushes(Concept c) const { return pushes_[c]; }
  std::span<const PairRule> pairs(Concept c) const { return pairs_[c]; }         // sorted
  std::span<const Concept> disjuncts(Concept c) const { return disjuncts_[c]; }  // the cheapest first
  // The disjunctions of which `c` refutes a disjunct.
  std::span<const Concept> falsified(Concept c) const { return falsified_[c]; }
  // The lazy names that an element may be in for having `c`, even if its label lacks them.
  std::span<const Concept> lazyNames(Concept c) const {
    return c.index() < rules_.size() ? lazyNames_[c] : std::span<const Concept>();
  }

  // What holds at the end of each edge with this role.
  std::span<const Concept> range(Role role) const { return (*ranges_)[role]; }
  // The roles that an edge with this role excludes, with all those below them.
  std::span<const Role> disjoint(Role role) const { return (*disjoint_)[role]; }
  bool isSubRole(Role sub, Role super) const {
    if (hierarchy_.empty()) return kb_.roles.isSubRole(sub, super);
    return (hierarchy_[sub.index() * rowWords_ + super.index() / 64] >> (super.index() % 64) & 1U) != 0;
  }

  Concept conceptOf(ConceptName name) const { return names_[name]; }
  Concept nominal(Individual individual) const { return nominals_[individual]; }
  Concept self(Role role) const { return selves_[role]; }
  // The name of the knowledge base that `c` is, or an invalid one.
  ConceptName nameOf(Concept c) const;

 private:
  friend class RuleCompiler;
  static constexpr Rule kDataRule{.kind = RuleKind::Data};

  const KnowledgeBase& kb_;
  Signature concepts_;
  Purpose purpose_;
  bool hasNominals_ = false;
  Concept probe_;
  std::vector<KeyRule> keys_;
  IdVector<Concept, Rule> rules_;
  Lists<Concept, Concept> implied_;
  Lists<Concept, Push> pushes_;
  Lists<Concept, PairRule> pairs_;
  Lists<Concept, Concept> disjuncts_;
  Lists<Concept, Concept> falsified_;
  Lists<Concept, Concept> lazyNames_;
  std::optional<InheritedLists<Concept>> ranges_;
  std::optional<InheritedLists<Role>> disjoint_;
  std::vector<std::uint64_t> hierarchy_;  // ⊑* as a matrix of bits, unless there are too many roles
  std::size_t rowWords_ = 0;
  IdVector<ConceptName, Concept> names_;
  IdVector<Individual, Concept> nominals_;
  IdVector<Role, Concept> selves_;
  std::unique_ptr<RuleCompiler> compiler_;
};

}  // namespace starframe::tableau
