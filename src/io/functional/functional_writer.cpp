#include "io/functional/functional_writer.hpp"

#include <ostream>

#include "support/deep_stack.hpp"
#include "syntax/print.hpp"

namespace starframe {

void writeFunctional(const Ontology& ontology, std::ostream& out) {
  const auto print = [&](Term term) { return printTerm(*ontology.terms, term, ontology.prefixes); };
  runOnDeepStack([&] {
    for (const Prefix& prefix : ontology.prefixes)
      out << "Prefix(" << prefix.name << ":=<" << prefix.iri << ">)\n";
    out << "Ontology(";
    if (!ontology.iri.empty()) {
      out << '<' << ontology.iri << '>';
      if (!ontology.versionIri.empty()) out << " <" << ontology.versionIri << '>';
    }
    out << '\n';
    for (const Term annotation : ontology.annotations) out << print(annotation) << '\n';
    for (const Axiom& axiom : ontology.axioms) {
      std::string annotations;
      for (const Term annotation : axiom.annotations) (annotations += print(annotation)) += ' ';
      std::string text = print(axiom.term);
      out << text.insert(text.find('(') + 1, annotations) << '\n';
    }
    out << ")\n";
  });
}

}  // namespace starframe
