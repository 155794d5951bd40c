#include "solve/kept_tableau.hpp"

namespace starframe {

Verdict KeptTableau::decide(const Addition* addition, bool knownConsistent, const EngineContext& context) {
  budget_.follow(&context.budget);
  try {
    const bool consistent = test(addition, knownConsistent);
    endTest(context.statistics);
    return consistent ? Verdict::Consistent : Verdict::Inconsistent;
  } catch (...) {
    tester_.reset();
    endTest(context.statistics);
    throw;
  }
}

bool KeptTableau::test(const Addition* addition, bool knownConsistent) {
  if (!compiled_) compiled_ = std::make_unique<CompiledKnowledgeBase>(kb_, budget_, Reading::Verdicts);
  Assumptions assumptions;
  if (addition != nullptr) {
    const std::size_t before = compiled_->concepts().size();
    try {
      assumptions = addition->addTo(*compiled_);
    } catch (...) {
      tester_.reset();
      compiled_.reset();
      throw;
    }
    // A tester makes concepts of its own for keys, whose handles have now been given away.
    if (!kb_.keys.empty() && compiled_->concepts().size() != before) tester_.reset();
  }
  if (!tester_) tester_.emplace(*compiled_, budget_, statistics_);
  return tester_->admits(assumptions,
                         !knownConsistent || addition == nullptr || addition->touchesIndividuals());
}

void KeptTableau::endTest(Statistics& statistics) {
  if (tester_) tester_->report();
  for (const auto& [name, total] : statistics_.counters()) {
    statistics.add(name, total - passedOn_[name]);
    passedOn_[name] = total;
  }
  budget_.follow(nullptr);
}

}  // namespace starframe
