#include "syntax/violation.hpp"

#include "syntax/print.hpp"

namespace starframe {
namespace {

std::string describeViolations(const Ontology& ontology, const std::vector<Violation>& violations) {
  std::string text;
  for (const Violation& violation : violations) {
    if (!text.empty()) text += '\n';
    if (!violation.culprits.empty()) {
      const std::string place = printLocation(ontology, ontology.axioms[violation.culprits[0]].location);
      if (!place.empty()) text += place + ": ";
    }
    text += violation.cause;
    for (const auto* axioms : {&violation.culprits, &violation.context}) {
      for (const std::size_t axiom : *axioms) text += "\n  " + quote(ontology, ontology.axioms[axiom]);
    }
  }
  return text;
}

}  // namespace

OutsideLogic::OutsideLogic(const Ontology& ontology, std::vector<Violation> violations)
    : InputError(describeViolations(ontology, violations)),
      violations_(std::make_shared<const std::vector<Violation>>(std::move(violations))) {}

}  // namespace starframe
