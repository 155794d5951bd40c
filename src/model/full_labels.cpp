#include "model/full_labels.hpp"

#include "model/evaluator.hpp"
#include "syntax/term_notation.hpp"
#include "syntax/term_tools.hpp"

namespace starframe {

FullLabels fullLabelsOf(const Frame& frame, const Ontology& ontology, const Budget& budget) {
  const Terms& terms = *ontology.terms;
  std::vector<std::pair<std::string, Term>> restrictions;
  for (const Term term : subterms(ontology)) {
    if (terms.kind(term) >= Kind::ObjectSomeValuesFrom && terms.kind(term) <= Kind::DataExactCardinality)
      restrictions.emplace_back(termNotation(ontology, term), term);
  }
  std::ranges::sort(restrictions);

  const RoleTable roles(ontology);
  const Surroundings surroundings(frame, roles);
  ElementData data(ontology, frame, budget);
  Evaluator evaluator(terms, roles, surroundings, data, budget);
  FullLabels labels(frame.elements.size());
  for (const ElementId element : frame.elements.ids()) {
    budget.check();
    for (const bool positive : {true, false}) {
      for (const auto& [text, term] : restrictions) {
        if (evaluator.confirms({term, positive}, element))
          labels[element].push_back((positive ? "" : "¬") + text);
      }
    }
  }
  return labels;
}

}  // namespace starframe
