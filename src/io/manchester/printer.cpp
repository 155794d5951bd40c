#include "io/manchester/printer.hpp"

#include "syntax/phrases.hpp"
#include "syntax/print.hpp"
#include "syntax/term_tools.hpp"

namespace starframe {
namespace {

class ManchesterPrinter final : public PhraseWriter {
 public:
  ManchesterPrinter(const Ontology& ontology, const Names& names)
      : PhraseWriter(ontology, Style::People), names_(names) {}

  void append(std::string& out, Term term) const override {
    const Kind kind = terms_.kind(term);
    const auto arguments = terms_.arguments(term);
    if (isClosureAnnotation(terms_, term)) {
      expand(out, {"1 TransitiveClosureOf 2"}, arguments);
    } else if (isClosedAnnotation(terms_, term)) {
      expand(out, {"Closed: 1"}, arguments);
    } else if (isWellFoundedAnnotation(terms_, term)) {
      expand(out, {"WellFounded: 1"}, arguments);
    } else if (kind == Kind::Declaration && terms_.kind(arguments[0]) == Kind::NamedIndividual) {
      expand(out, {"Individual: 0"}, arguments);
    } else if (kind == Kind::Variable) {
      (out += '?') += localName(terms_.text(arguments[0]));
    } else if (kind == Kind::BuiltInAtom) {
      const std::string name = "swrlb:" + std::string(localName(terms_.text(arguments[0])));
      out += names_.expand(name) == terms_.text(arguments[0]) ? name
                                                              : printTerm(terms_, arguments[0], prefixes_);
      expand(out, {"(@)"}, arguments.subspan(1));
    } else if (kind == Kind::Iri || (isEntity(kind) && kind != Kind::Datatype && !isBuiltIn(terms_, term))) {
      out += names_.display(term);
    } else {
      PhraseWriter::append(out, term);
    }
  }

 private:
  const Names& names_;
};

}  // namespace

std::string printManchester(const Ontology& ontology, const Names& names, Term term) {
  std::string text;
  ManchesterPrinter(ontology, names).append(text, term);
  return text;
}

}  // namespace starframe
