// Entities, axioms and explanations. present_survey.cpp has the hierarchies.
#include "api/presenter.hpp"

#include <sstream>

#include "io/functional/functional_writer.hpp"
#include "io/manchester/printer.hpp"
#include "syntax/print.hpp"
#include "syntax/term_notation.hpp"
#include "syntax/term_tools.hpp"

namespace starframe::api {
namespace {

std::string documentOf(starframe::Ontology ontology) {
  for (Axiom& axiom : ontology.axioms) axiom.annotations.clear();
  std::ostringstream text;
  writeFunctional(ontology, text);
  return text.str();
}

}  // namespace

Result resultOf(Verdict verdict, Verdict yes, StopReason reason) {
  return {verdict == Verdict::Unknown ? Answer::Unknown
          : verdict == yes            ? Answer::Yes
                                      : Answer::No,
          std::move(reason.text), static_cast<Stop>(reason.cause)};
}

Result resultOf(const Decision& decision, Verdict yes) {
  Result result = resultOf(decision.verdict, yes, decision.reason);
  result.method = decision.method;
  result.checked = decision.checked;
  return result;
}

Result resultOf(const ClaimVerdict& refutation, Verdict yes) {
  Result result = resultOf(refutation.verdict, yes, refutation.reason);
  result.method = joinTexts(refutation.methods, ",", std::identity());
  result.checked = refutation.checked;
  return result;
}

Entity Presenter::entity(Term term) const {
  if (terms_.kind(term) == Kind::ObjectInverseOf && isEntity(terms_.kind(terms_.argument(term, 0)))) {
    const Entity named = entity(terms_.argument(term, 0));
    return {named.iri, "inverse " + named.name, named.label, true};
  }
  if (!terms_.arguments(term).empty()) return {{}, printManchester(ontology_, names_, term), {}};
  return {std::string(terms_.text(term)), printTerm(terms_, term, ontology_.prefixes),
          std::string(names_.label(term))};
}

std::vector<Entity> Presenter::entities(std::vector<Term> terms) const {
  sortByText(terms_, terms);
  std::vector<Entity> entities;
  entities.reserve(terms.size());
  for (const Term term : terms) entities.push_back(entity(term));
  return entities;
}

std::vector<Statement> Presenter::statements(std::span<const Axiom> axioms) const {
  std::vector<Statement> statements;
  for (const auto& [term, location, annotations] : axioms) {
    statements.push_back({printTerm(terms_, term), printManchester(ontology_, names_, term),
                          location.source.valid() ? ontology_.sources[location.source] : std::string(),
                          location.line});
  }
  return statements;
}

std::vector<Unsupported> Presenter::unsupported(std::span<const Refusal> refusals, bool withContext) const {
  std::vector<Unsupported> all;
  for (const Refusal& refusal : refusals) {
    std::vector<Axiom> axioms = refusal.culprits;
    if (withContext) axioms.insert(axioms.end(), refusal.context.begin(), refusal.context.end());
    all.push_back({refusal.cause, statements(axioms)});
  }
  return all;
}

Justification Presenter::justification(const Proof& proof) const {
  Justification shown{
      statements(proof.axioms), documentOf(withAxioms(ontology_, proof.axioms)), proof.minimal, {}};
  for (const Term term : proof.eventualities)
    shown.eventualities.push_back(printManchester(ontology_, names_, term));
  for (std::size_t i = 0; i < proof.depths.size(); ++i) shown.axioms[i].depth = proof.depths[i];
  for (const Term step : proof.loop) shown.loop.push_back(printManchester(ontology_, names_, step));
  shown.counts = proof.counts;
  return shown;
}

Audit Presenter::audit(const ClosureAudit& found) const {
  Audit audit{resultOf(found.verdict, Verdict::Consistent, found.reason), {}, {}, entities(found.unchecked)};
  for (const ClosureReading& reading : found.readings) {
    audit.readings.push_back({entity(reading.property),
                              entity(reading.base),
                              unsupported(reading.obstacles, true),
                              {},
                              reading.reason});
    for (const Term property : reading.closed) audit.readings.back().closed.push_back(entity(property));
    for (const auto& [classes, proof] : reading.changes) {
      Audit::Change& change = audit.readings.back().changes.emplace_back();
      change.kind = static_cast<Audit::Change::Kind>(classes.size());
      for (const Term c : classes) change.classes.push_back(entity(c));
      if (proof) change.justification = justification(*proof);
    }
  }
  for (const EdgeLoop& loop : found.loops) {
    Entity property = entity(namedProperty(terms_, loop.property));
    property.name = printTerm(terms_, loop.property, ontology_.prefixes);
    audit.loops.push_back({std::move(property), entities(loop.members), statements(loop.edges)});
  }
  return audit;
}

}  // namespace starframe::api
