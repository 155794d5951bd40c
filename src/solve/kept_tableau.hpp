// A compiled tableau that outlives the test it was made for.
#pragma once

#include <mutex>

#include "solve/addition.hpp"
#include "solve/methods.hpp"

namespace starframe {

// The knowledge base of one method, compiled for tests on classes. Threads share it.
struct SharedRules {
  std::mutex mutex;  // for making the rest
  std::optional<Strengthening> rewritten;
  std::optional<CompiledKnowledgeBase> compiled;
};

// Keeps the rules, the forest of the assertions, the lemmas and the satisfiable labels. An interrupted test
// loses all but the rules. Its verdicts are those of the method's own knowledge base.
class KeptTableau {
 public:
  // Compiles nothing yet. The arguments must outlive it.
  KeptTableau(const KnowledgeBase& kb, const Method& method, SharedRules& shared)
      : kb_(kb), method_(method), shared_(shared) {}

  // `budget` is that of the method's turns. Precondition: no model is wanted, and a mere verdict only if the
  // method rewrites nothing.
  Decision test(const Request& request, const Budget& budget, const Job& job);

 private:
  bool admits(const Request& request, const Job& job);
  std::optional<std::vector<ElementNames>> namesFor(const Request& request, const Job& job);
  Placement placementOf(ElementNames names) const;

  const KnowledgeBase& kb_;
  const Method& method_;
  SharedRules& shared_;
  Budget budget_;  // follows that of the running test
  // Verdicts need fewer rules, and additions change them.
  std::unique_ptr<CompiledKnowledgeBase> compiled_;
  std::optional<Tester> forVerdicts_;
  std::optional<Tester> forNames_;
  std::optional<bool> consistent_;
};

}  // namespace starframe
