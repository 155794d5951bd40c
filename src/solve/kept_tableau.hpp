// A compiled tableau that outlives the question it was made for.
#pragma once

#include <map>
#include <memory>
#include <optional>
#include <string>

#include "model/verdict.hpp"
#include "solve/addition.hpp"

namespace starframe {

// Keeps the rules, the forest of the assertions, the lemmas and the satisfiable labels. An interrupted test
// loses all but the rules. Like every tableau it decides the relaxation.
class KeptTableau {
 public:
  // Compiles nothing yet. `kb` must outlive it.
  explicit KeptTableau(const KnowledgeBase& kb) : kb_(kb) {}

  // Whether the knowledge base is consistent with the addition, if there is one. If the knowledge base is
  // `knownConsistent`, its assertions are read only when the addition leads to them.
  Verdict decide(const Addition* addition, bool knownConsistent, const EngineContext& context);

 private:
  bool test(const Addition* addition, bool knownConsistent);
  void endTest(Statistics& statistics);

  const KnowledgeBase& kb_;
  Budget budget_;  // follows that of the running test
  Statistics statistics_;
  std::map<std::string, std::uint64_t> passedOn_;  // to the statistics of earlier tests
  std::unique_ptr<CompiledKnowledgeBase> compiled_;
  std::optional<Tester> tester_;
};

}  // namespace starframe
