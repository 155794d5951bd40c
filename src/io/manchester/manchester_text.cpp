#include "io/manchester/manchester_text.hpp"

#include <array>

#include "io/builtin_entities.hpp"
#include "io/manchester/manchester_words.hpp"
#include "support/text.hpp"
#include "syntax/print.hpp"
#include "syntax/vocabulary.hpp"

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
  outline_.budget.check();
  const Kind kind = terms_.kind(term);
  const std::span<const Term> arguments = terms_.arguments(term);
  using enum Kind;
  switch (kind) {
    case ObjectInverseOf:
      append(out += "inverse (", arguments[0]);
      out += ')';
      return;
    case ObjectPropertyChain:
      return appendAll(out, arguments, " o ");
    case ObjectIntersectionOf:
    case DataIntersectionOf:
    case ObjectUnionOf:
    case DataUnionOf:
      for (std::size_t i = 0; i < arguments.size(); ++i) {
        if (i > 0) out += kind == ObjectUnionOf || kind == DataUnionOf ? " or " : " and ";
        appendOperand(out, arguments[i]);
      }
      return;
    case ObjectComplementOf:
    case DataComplementOf:
      return appendOperand(out += "not ", arguments[0]);
    case ObjectOneOf:
    case DataOneOf:
      appendAll(out += '{', arguments, ", ");
      out += '}';
      return;
    case DatatypeRestriction:
      return appendFacets(out, arguments);
    case Variable:
      ((out += "?<") += terms_.text(arguments[0])) += '>';
      return;
    case Body:
    case Head:
      return appendAll(out, arguments, ", ");
    case Annotation:
      appendAnnotations(out, arguments.subspan(2));
      append(out, arguments[0]);
      return appendValue(out += ' ', arguments[1]);
    default:
      if (kind > Variable) return appendAtom(out, term);
      if (kind >= ObjectSomeValuesFrom) return appendRestriction(out, term);
      out += printTerm(terms_, term, outline_.ontology.prefixes);
  }
}

void ManchesterText::appendOperand(std::string& out, Term term) const {
  const Kind kind = terms_.kind(term);
  const bool closed = kind <= Kind::ObjectInverseOf || kind == Kind::ObjectOneOf || kind == Kind::DataOneOf ||
                      kind == Kind::DatatypeRestriction;
  if (closed) return append(out, term);
  append(out += '(', term);
  out += ')';
}

void ManchesterText::appendRestriction(std::string& out, Term term) const {
  // In the order of Kind.
  constexpr std::array kWords{" some ", " only ", " value ", " Self", " min ", " max ",    " exactly ",
                              " some ", " only ", " value ", " min ", " max ", " exactly "};
  const std::span<const Term> arguments = terms_.arguments(term);
  const bool counts = terms_.kind(arguments[0]) == Kind::Number;
  append(out, arguments[counts ? 1 : 0]);
  out += kWords[static_cast<std::size_t>(terms_.kind(term)) -
                static_cast<std::size_t>(Kind::ObjectSomeValuesFrom)];
  if (counts) out += terms_.text(arguments[0]);
  if (arguments.size() == (counts ? 3U : 2U)) appendOperand(out += counts ? " " : "", arguments.back());
}

void ManchesterText::appendFacets(std::string& out, std::span<const Term> arguments) const {
  static const TextMap<std::string_view> words = [] {
    TextMap<std::string_view> table{{std::string(iri::kRdf) + "langRange", "langRange"}};
    for (const char* facet : {"minInclusive", "minExclusive", "maxInclusive", "maxExclusive", "length",
                              "minLength", "maxLength", "pattern", "totalDigits", "fractionDigits"})
      table.emplace(std::string(iri::kXsd) + facet, facetWord(facet));
    return table;
  }();
  append(out, arguments[0]);
  for (std::size_t i = 1; i + 1 < arguments.size(); i += 2) {
    out += i == 1 ? "[" : ", ";
    if (const auto word = words.find(terms_.text(arguments[i])); word != words.end()) {
      out += word->second;
    } else {
      append(out, arguments[i]);
    }
    append(out += ' ', arguments[i + 1]);
  }
  out += ']';
}

// The OWL API knows a built-in only by its full IRI.
void ManchesterText::appendAtom(std::string& out, Term atom) const {
  const Kind kind = terms_.kind(atom);
  const std::span<const Term> arguments = terms_.arguments(atom);
  if (kind == Kind::BuiltInAtom) {
    if (arguments.size() <= 3 && !terms_.text(arguments[0]).starts_with(kBuiltIns))
      throw Unwritable{"a built-in that is not SWRL's own would be read as a class or a property"};
    out += printTerm(terms_, arguments[0]);
  } else if (kind < Kind::BuiltInAtom) {
    appendOperand(out, arguments[0]);
  } else {
    out += kind == Kind::SameIndividualAtom ? "SameAs" : "DifferentFrom";
  }
  appendAll(out += '(', arguments.subspan(kind <= Kind::BuiltInAtom ? 1 : 0), ", ");
  out += ')';
}

}  // namespace starframe::io
