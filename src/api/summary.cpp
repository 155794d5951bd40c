#include "api/summary.hpp"

#include "api/presenter.hpp"
#include "solve/methods.hpp"
#include "support/call_budget.hpp"
#include "syntax/features.hpp"
#include "syntax/print.hpp"
#include "syntax/term_tools.hpp"

namespace starframe::api {
namespace {

std::string expressivityOf(const KnowledgeBase& kb, const Features& features) {
  const bool unions = !kb.unionInclusions.empty();
  const bool richRoles = features.chains || features.self || !kb.disjointRoles.empty() || unions;
  std::string name = richRoles ? "SR" : features.transitivity ? "S" : "ALC";
  for (const auto& [used, letter] : {std::pair{features.hierarchy && !richRoles, "H"},
                                     {unions, "⊔"},
                                     {features.nominals, "O"},
                                     {features.inverses, "I"},
                                     {features.counting, "Q"},
                                     {features.closure, "(+)"},
                                     {features.data, "(D)"},
                                     {!kb.rules.empty(), " with rules"}}) {
    if (used) name += letter;
  }
  return name;
}

std::vector<std::string> closuresOf(const starframe::Ontology& ontology) {
  const Terms& terms = *ontology.terms;
  const auto print = [&](Term term, std::size_t argument) {
    return printTerm(terms, terms.argument(term, argument), ontology.prefixes);
  };
  std::vector<std::string> closures;
  for (const Term term : subterms(ontology)) {
    if (isClosureAnnotation(terms, term)) closures.push_back(print(term, 1) + " = " + print(term, 2) + "+");
    if (isClosedAnnotation(terms, term)) closures.push_back(print(term, 1) + " closed");
    if (terms.kind(term) == Kind::ObjectTransitiveClosure) closures.push_back(print(term, 0) + "+");
    if (terms.kind(term) == Kind::ObjectReflexiveTransitiveClosure) closures.push_back(print(term, 0) + "*");
  }
  sortUnique(closures);
  return closures;
}

Summary summaryOf(starframe::Ontology& ontology, bool finite, const starframe::Budget& budget) {
  const Terms& terms = *ontology.terms;
  Summary summary;
  summary.iri = ontology.iri;
  for (const Kind kind : {Kind::Class, Kind::ObjectProperty, Kind::DataProperty, Kind::NamedIndividual})
    summary.entities[std::string(keyword(kind))] = signature(ontology, kind).size();
  for (const Term term : subterms(ontology)) {
    if (isLogicalAxiom(terms.kind(term))) ++summary.axioms[std::string(keyword(terms.kind(term)))];
  }
  const std::vector<Refusal> refusals = dropUnsupported(ontology, budget);
  summary.unsupported = Presenter(ontology).unsupported(refusals, false);

  const KnowledgeBase kb = admit(ontology, budget);
  const Features features = featuresOf(kb);
  summary.expressivity = expressivityOf(kb, features);
  summary.closures = closuresOf(ontology);
  summary.eventualities = features.eventualities;
  summary.engine = features.eventualities ? "frame" : "tableau";
  summary.caveat = whyNotGuaranteed(ontology, kb, features, finite, budget);
  summary.guaranteed = summary.caveat.empty();
  return summary;
}

}  // namespace

Summary summarise(Ontology ontology, bool finite, const Budget& budget) {
  Summary summary;
  const CallBudget call(&Access::of(budget));
  guarded([&] { summary = summaryOf(Access::of(ontology).ontology, finite, Access::of(budget)); });
  return summary;
}

}  // namespace starframe::api
