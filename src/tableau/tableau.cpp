#include "tableau/tableau.hpp"

#include "tableau/search.hpp"
#include "tableau/unravel.hpp"

namespace starframe {

EngineResult decideByTableau(const KnowledgeBase& kb, const EngineContext& context,
                             const tableau::Watcher& watcher) {
  using tableau::Purpose;
  const tableau::Rules rules(kb, context.wantModel ? Purpose::Model : Purpose::Verdict, context.budget);
  tableau::Search search(rules, context.budget, context.statistics);
  search.watch(watcher);
  const bool consistent = search.test({}, true);
  if (!consistent) return {.verdict = Verdict::Inconsistent};
  EngineResult result{.verdict = Verdict::Consistent, .endless = search.takeEndless()};
  if (context.wantModel) result.model = frameOf(search.forest(), &search.concreteRules());
  return result;
}

}  // namespace starframe
