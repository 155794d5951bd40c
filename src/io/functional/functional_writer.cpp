#include "io/functional/functional_writer.hpp"

#include <ostream>

#include "io/declarations.hpp"
#include "io/outline.hpp"
#include "support/deep_stack.hpp"
#include "syntax/print.hpp"

namespace starframe {
namespace {

std::string functionalHeader(const Ontology& ontology, std::span<const Prefix> prefixes,
                             std::span<const std::string> imports) {
  std::string text;
  for (const Prefix& prefix : prefixes) text += "Prefix(" + prefix.name + ":=<" + prefix.iri + ">)\n";
  text += "Ontology(";
  if (!ontology.iri.empty()) {
    text += '<' + ontology.iri + '>';
    if (!ontology.versionIri.empty()) text += " <" + ontology.versionIri + '>';
  }
  text += '\n';
  for (const std::string& import : imports) text += "Import(<" + import + ">)\n";
  for (const Term annotation : ontology.annotations)
    (text += printTerm(*ontology.terms, annotation, ontology.prefixes)) += '\n';
  return text;
}

std::string functionalLine(const Ontology& ontology, const Axiom& axiom) {
  std::string annotations;
  for (const Term annotation : axiom.annotations)
    (annotations += printTerm(*ontology.terms, annotation, ontology.prefixes)) += ' ';
  std::string text = printTerm(*ontology.terms, axiom.term, ontology.prefixes);
  text.insert(text.find('(') + 1, annotations) += '\n';
  return text;
}

}  // namespace

void writeFunctional(const Ontology& ontology, std::ostream& out) {
  const Terms& terms = *ontology.terms;
  runOnDeepStack([&] {
    out << functionalHeader(ontology, ontology.prefixes, {});
    for (const Term entity : io::undeclaredEntities(ontology, ontology))
      out << "Declaration(" << keyword(terms.kind(entity)) << '('
          << printTerm(terms, entity, ontology.prefixes) << "))\n";
    for (const Axiom& axiom : ontology.axioms) out << functionalLine(ontology, axiom);
    for (const Axiom& rule : ontology.dormantRules) out << functionalLine(ontology, rule);
    out << ")\n";
  });
}

std::string io::functionalText(const Outline& outline) {
  std::string text = functionalHeader(outline.ontology, outline.prefixesByName(), outline.ontology.imports);
  for (const Section& section : outline.sections) {
    outline.budget.check();
    text += '\n';
    for (const Axiom& axiom : section.axioms) text += functionalLine(outline.ontology, axiom);
  }
  text += ")\n";
  return text;
}

}  // namespace starframe
