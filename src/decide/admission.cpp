#include "decide/admission.hpp"

#include "datatypes/validate.hpp"

namespace starframe {

KnowledgeBase admit(const Ontology& ontology, const Budget& budget) {
  std::vector<Violation> violations = validateDatatypes(ontology, budget);
  try {
    KnowledgeBase kb = normalise(ontology, budget);
    if (violations.empty()) return kb;
  } catch (const OutsideLogic& error) {
    violations.insert(violations.begin(), error.violations().begin(), error.violations().end());
  }
  throw OutsideLogic(ontology, std::move(violations));
}

std::vector<Refusal> refusalsOf(const Ontology& ontology, const OutsideLogic& error) {
  std::vector<Refusal> refusals;
  for (const Violation& violation : error.violations()) {
    Refusal& refusal = refusals.emplace_back(Refusal{violation.cause, {}, {}});
    for (const std::size_t axiom : violation.culprits) refusal.culprits.push_back(ontology.axioms[axiom]);
    for (const std::size_t axiom : violation.context) refusal.context.push_back(ontology.axioms[axiom]);
  }
  return refusals;
}

std::vector<Refusal> dropUnsupported(Ontology& ontology, const Budget& budget) {
  std::vector<Refusal> dropped;
  Ontology rest = ontology;
  for (;;) {
    try {
      admit(rest, budget);
      ontology = std::move(rest);
      return dropped;
    } catch (const OutsideLogic& error) {
      for (Refusal& refusal : refusalsOf(rest, error)) dropped.push_back(std::move(refusal));
      for (const Violation& violation : error.violations()) {
        for (const std::size_t axiom : violation.culprits) rest.axioms[axiom].term = Term();
      }
      const std::size_t removed =
          std::erase_if(rest.axioms, [](const Axiom& axiom) { return !axiom.term.valid(); });
      if (removed == 0) throw;
    }
  }
}

}  // namespace starframe
