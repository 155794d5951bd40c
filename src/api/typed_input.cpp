#include "api/typed_input.hpp"

#include <set>

#include "api/tuning.hpp"
#include "questions/query/module.hpp"
#include "support/errors.hpp"
#include "syntax/print.hpp"
#include "syntax/term_tools.hpp"

namespace starframe::api {

Claim TypedInput::emptiness(Term expression) const {
  Terms& terms = *owner_.ontology.terms;
  prepared_.admit(Access::of(budget_));
  Claim claim = claimOfSubsumption(terms, expression, nothing(terms));
  claim.axioms.push_back({terms.make(Kind::SubClassOf, {expression, nothing(terms)}), {}, {}});
  return claim;
}

starframe::Ontology TypedInput::conclusion(const Document& document) const {
  starframe::Ontology read =
      isTyped(document) ? reader_.axioms(*document.content, document.name) : owner_.read(document, budget_);
  owner_.ontology.sources = read.sources;
  prepared_.admit(Access::of(budget_));
  if (!owner_.options.warn) return read;
  if (std::ranges::none_of(read.axioms,
                           [&](const Axiom& axiom) { return hasMeaning(*read.terms, axiom.term); }))
    owner_.options.warn(document.name +
                        ": the conclusion has no logical axiom, so it follows from any ontology");
  if (document.bare && !reader_.freshNames) warnOfNewNames(read);
  return read;
}

std::vector<Claim> TypedInput::claims(const Document& document) const {
  return claimsOf(owner_.ontology, conclusion(document), Access::of(budget_));
}

// A name that the conclusion declares is meant to be new.
void TypedInput::warnOfNewNames(const starframe::Ontology& conclusion) const {
  Terms& terms = *conclusion.terms;
  std::set<Term> seen;
  for (const Axiom& axiom : conclusion.axioms) {
    if (terms.kind(axiom.term) == Kind::Declaration) seen.insert(terms.argument(axiom.term, 0));
  }
  std::size_t warnings = 0;
  for (const Axiom& axiom : conclusion.axioms) {
    if (!hasMeaning(terms, axiom.term)) continue;
    for (const Term name : namesIn(terms, axiom.term)) {
      const Kind kind = terms.kind(name);
      if (!isEntity(kind) || kind == Kind::Datatype || seen.contains(name) ||
          warnings == tuning::typed_input::kMostWarnings)
        continue;
      seen.insert(name);
      if (!reader_.names.find({&kind, 1}, '<' + std::string(terms.text(name)) + '>').empty()) continue;
      ++warnings;
      const std::string message = printLocation(conclusion, axiom.location) +
                                  ": the ontology does not have " +
                                  printTerm(terms, name, conclusion.prefixes);
      owner_.options.warn(message + reader_.names.listNearMatches({&kind, 1}, terms.text(name)));
    }
  }
}

}  // namespace starframe::api
