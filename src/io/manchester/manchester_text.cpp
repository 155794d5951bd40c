#include "io/manchester/manchester_text.hpp"

#include "io/builtin_entities.hpp"
#include "syntax/print.hpp"

namespace starframe::io {

void ManchesterText::appendAll(std::string& out, std::span<const Term> list,
                               std::string_view separator) const {
  for (std::size_t i = 0; i < list.size(); ++i) {
    if (i > 0) out += separator;
    append(out, list[i]);
  }
}

void ManchesterText::appendAnnotations(std::string& out, std::span<const Term> annotations) const {
  if (annotations.empty()) return;
  appendAll(out += "Annotations: ", annotations, ", ");
  out += ' ';
}

void ManchesterText::appendValue(std::string& out, Term value) const {
  if (terms_.kind(value) != Kind::Iri) return append(out, value);
  out += printTerm(terms_, value);
}

void ManchesterText::append(std::string& out, Term term) const {
  budget_.check();
  const std::span<const Term> arguments = terms_.arguments(term);
  switch (terms_.kind(term)) {
    case Kind::Variable:
      ((out += "?<") += terms_.text(arguments[0])) += '>';
      return;
    case Kind::Annotation:
      appendAnnotations(out, arguments.subspan(2));
      append(out, arguments[0]);
      return appendValue(out += ' ', arguments[1]);
    case Kind::BuiltInAtom:
      if (arguments.size() <= 3 && !terms_.text(arguments[0]).starts_with(kBuiltIns))
        throw Unwritable{"a built-in that is not SWRL's own would be read as a class or a property"};
      // The OWL API knows a built-in only by its full IRI.
      return expand(out += printTerm(terms_, arguments[0]), {"(@)"}, arguments.subspan(1));
    default:
      return PhraseWriter::append(out, term);
  }
}

}  // namespace starframe::io
