// Absorption: turns inclusions, which hold everywhere, into rules that fire only where their triggers are.
//
// In the model of a complete forest, a primitive name holds exactly where it is in the label. The
// *trigger* of a concept C is a concept that is in the label of every element of C:
//   A, {o}, ∃R.Self   itself
//   C ⊓ D             a fresh Q, with trigger(C) ⊓ trigger(D) → Q
//   C ⊔ D             a fresh Q, with trigger(C) → Q and trigger(D) → Q
//   ∃R.C, ≥n R.C      a fresh Q, with trigger(C) → ∀R⁻.Q
// and otherwise ⊤. It is *exact* when it implies C too. C ⊑ D becomes trigger(C) → D if the trigger is
// exact, and trigger(C) → ¬C ⊔ D if not.
//
// An acyclic definition A ≡ C whose C has no exact trigger is *lazy*: it becomes A → C and ¬A → ¬C, and A
// holds wherever C does, in the label or not. Its trigger is that of C.
#pragma once

#include <vector>

#include "support/budget.hpp"
#include "syntax/knowledge_base.hpp"

namespace starframe::tableau {

// The concepts of a knowledge base, and names of the tableau's own.
class Signature : public Concepts {
 public:
  explicit Signature(const KnowledgeBase& kb) : Concepts(kb.concepts), names_(kb.classes.size()) {}
  Concept freshName() { return name(ConceptName(names_++)); }

 private:
  std::size_t names_;
};

// What is to be read off a complete forest.
enum class Purpose {
  Verdict,
  Model,  // every element decides the lazy names that it may be in
  Names,  // those with the probe in their label do
};

// With `partner` in the same label, `consequence` follows.
struct PairRule {
  Concept partner;
  Concept consequence;
  auto operator<=>(const PairRule&) const = default;
};

// A key, as it shows in labels.
struct KeyRule {
  Concept trigger;  // of the domain
  Concept domain;
  // For each role R, a sorted name for ∃R.{o} for each named individual o.
  std::vector<std::vector<Concept>> neighbours;
  std::vector<DataRole> dataRoles;
};

struct Absorbed {
  std::vector<std::pair<Concept, Concept>> implications;  // ⊤ is the trigger of what holds everywhere
  std::vector<std::pair<Concept, PairRule>> pairs;        // under each of the two triggers
  std::vector<Concept> ranges;                            // ∀R.C that hold everywhere
  std::vector<std::pair<Concept, Concept>> choices;       // a name for ¬C ⊔ C, and C
  IdVector<DataRole, Concept> valueTriggers;              // of ∃P.rdfs:Literal, where one is used
  IdVector<Concept, Concept> definitions;                 // of the lazy names and their negations
  std::vector<std::pair<Concept, Concept>> lazyNames;     // under their triggers, unless for a verdict
  std::vector<KeyRule> keys;
  Concept probe = Concepts::kTop;
};

// Absorbs the terminology of `kb`, and `further` inclusions.
Absorbed absorb(const KnowledgeBase& kb, std::span<const ConceptInclusion> further, Purpose purpose,
                Signature& concepts, const Budget& budget);

}  // namespace starframe::tableau
