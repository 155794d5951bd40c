// Many tableau tests against one knowledge base, for classification and realization.
//
// Like decideByTableau, tests decide the relaxation: with eventualities, only "unsatisfiable" and
// `certain` hold for the knowledge base itself.
#pragma once

#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "support/budget.hpp"
#include "support/statistics.hpp"
#include "syntax/knowledge_base.hpp"

namespace starframe {

namespace tableau {
class Rules;
class Search;
}  // namespace tableau

// What is to be read off the tests. Names make the rules, and so the forests, larger.
enum class Reading { Verdicts, Names };

// Assertions that hold for one test. An individual beyond those of the knowledge base is a new element.
struct Assumptions {
  std::vector<ConceptAssertion> members;
  std::vector<RoleAssertion> edges;
};

// A knowledge base compiled into the tableau's rules. Tests only read it, so testers on any thread share it.
class CompiledKnowledgeBase {
 public:
  // `kb` must outlive it. Tests may use every concept of kb.concepts, and those of conceptOf.
  CompiledKnowledgeBase(const KnowledgeBase& kb, const Budget& budget, Reading reading = Reading::Names);
  ~CompiledKnowledgeBase();

  Concept conceptOf(ConceptName name) const;

  // While no test runs, concepts may be added and then compiled. That needs the constructor's budget, and a
  // knowledge base without inclusions in unions. With keys, it also needs new testers.
  Concepts& concepts();
  Concept freshName();
  void compileNewConcepts();

 private:
  friend class Tester;
  std::unique_ptr<tableau::Rules> rules_;
};

// The concept names of one element, each list sorted. A model was found in which the element is in no
// other class, so no other name is entailed.
struct ElementNames {
  std::vector<ConceptName> certain;   // entailed: derived without any choice
  std::vector<ConceptName> possible;  // true in that model, but only after a choice
  Individual equal;  // of an individual: the first of those asked about that it is known to be
};

// Keeps what it has learned, the labels it has found satisfiable and its model of the assertions from
// one test to the next. For one thread. After it has thrown, it may only be destroyed.
class Tester {
 public:
  // All three must outlive the tester, which adds its counts to `statistics` when it is destroyed.
  Tester(const CompiledKnowledgeBase& compiled, const Budget& budget, Statistics& statistics);
  ~Tester();

  // Adds the counts so far to the statistics.
  void report();

  // Whether the assumptions can hold. Without `needsAssertions` the knowledge base must be consistent, since
  // its assertions are left aside when no nominal leads to them.
  bool admits(const Assumptions& assumptions, bool needsAssertions);
  // Whether the knowledge base is consistent with these further assertions.
  bool consistent(std::span<const ConceptAssertion> extra = {});
  // The same; if it is, the names of each of `individuals`. If they are several, the names that are ruled
  // out may be so by different models.
  std::optional<std::vector<ElementNames>> namesOf(std::span<const Individual> individuals,
                                                   std::span<const ConceptAssertion> extra = {});

  // The names of an element in all of `conjuncts`, if there can be one. Precondition: the knowledge base is
  // consistent.
  std::optional<ElementNames> namesOf(std::span<const Concept> conjuncts);

  // Whether a model behind the answers since the last call may have an endless path along a well-founded
  // role.
  bool takeEndless();

 private:
  std::unique_ptr<tableau::Search> search_;
};

}  // namespace starframe
