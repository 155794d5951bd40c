#include "syntax/phrases.hpp"

#include <algorithm>

#include "syntax/print.hpp"
#include "syntax/vocabulary.hpp"

namespace starframe {
namespace {

struct Phrases {
  Phrase manchester;
  Phrase logic;
};

// clang-format off
Phrases phrasesOf(Kind kind, std::size_t arity) {
  using enum Kind;
  const bool two = arity == 2;
  switch (kind) {
    case ObjectInverseOf: return {{"inverse 0"}, {"0⁻"}};
    case ObjectTransitiveClosure: return {{"0+"}, {"0⁺"}};
    case ObjectReflexiveTransitiveClosure: return {{"0*"}, {"0*"}};
    case ObjectPropertyTest: return {{"0?"}, {"0?"}};
    case ObjectPropertyUnionOf: return {{"@", " | "}, {"(@)", " ⊔ "}};
    case ObjectPropertyChain: return {{"@", " o "}, {"(@)", " ∘ "}};
    case ObjectIntersectionOf: case DataIntersectionOf: return {{"@", " and "}, {"(@)", " ⊓ "}};
    case ObjectUnionOf: case DataUnionOf: return {{"@", " or "}, {"(@)", " ⊔ "}};
    case ObjectComplementOf: case DataComplementOf: return {{"not 0"}, {"¬0"}};
    case ObjectOneOf: case DataOneOf: return {{"{@}"}, {"{@}"}};
    case ObjectSomeValuesFrom: case DataSomeValuesFrom: return {{"~0 some @"}, {"∃@", "."}};
    case ObjectAllValuesFrom: case DataAllValuesFrom: return {{"~0 only @"}, {"∀@", "."}};
    case ObjectHasValue: case DataHasValue: return {{"~0 value 1"}, {"∃0.{1}"}};
    case ObjectHasSelf: return {{"~0 Self"}, {"∃0.Self"}};
    case ObjectMinCardinality: case DataMinCardinality: return {{two ? "~1 min 0" : "~1 min 0 2"}, {"≥0 @", "."}};
    case ObjectMaxCardinality: case DataMaxCardinality: return {{two ? "~1 max 0" : "~1 max 0 2"}, {"≤0 @", "."}};
    case ObjectExactCardinality: case DataExactCardinality: return {{two ? "~1 exactly 0" : "~1 exactly 0 2"}, {"=0 @", "."}};
    case SubClassOf: return {{"!0 SubClassOf !1"}};
    case EquivalentClasses: case EquivalentObjectProperties: case EquivalentDataProperties: case DatatypeDefinition:
      return {{two ? "!0 EquivalentTo !1" : "Equivalent: @"}};
    case DisjointClasses: case DisjointObjectProperties: case DisjointDataProperties:
      return {{two ? "!0 DisjointWith !1" : "Disjoint: @"}};
    case DisjointUnion: return {{"0 DisjointUnionOf @"}};
    case SubObjectPropertyOf: case SubDataPropertyOf: return {{"!0 SubPropertyOf !1"}};
    case InverseObjectProperties: return {{"!0 InverseOf !1"}};
    case ObjectPropertyDomain: case DataPropertyDomain: return {{"!0 Domain !1"}};
    case ObjectPropertyRange: case DataPropertyRange: return {{"!0 Range !1"}};
    case FunctionalObjectProperty: case FunctionalDataProperty: return {{"Functional: !0"}};
    case InverseFunctionalObjectProperty: return {{"InverseFunctional: !0"}};
    case ReflexiveObjectProperty: return {{"Reflexive: !0"}};
    case IrreflexiveObjectProperty: return {{"Irreflexive: !0"}};
    case SymmetricObjectProperty: return {{"Symmetric: !0"}};
    case AsymmetricObjectProperty: return {{"Asymmetric: !0"}};
    case TransitiveObjectProperty: return {{"Transitive: !0"}};
    case WellFoundedObjectProperty: return {{"WellFounded: !0"}};
    case HasKey: return {{"0 HasKey @"}};
    case SameIndividual: return {{two ? "0 SameAs 1" : "SameIndividual: @"}};
    case DifferentIndividuals: return {{two ? "0 DifferentFrom 1" : "DifferentIndividuals: @"}};
    case ClassAssertion: return {{"1 Type !0"}};
    case ObjectPropertyAssertion: case DataPropertyAssertion: return {{"1 0 2"}};
    case NegativeObjectPropertyAssertion: case NegativeDataPropertyAssertion: return {{"not (1 0 2)"}};
    case DLSafeRule: return {{"Rule: !0 -> !1"}};
    case Body: case Head: return {{"@"}};
    case ClassAtom: case DataRangeAtom: case ObjectPropertyAtom: case DataPropertyAtom: return {{"0(@)"}};
    case SameIndividualAtom: return {{"SameAs(@)"}};
    case DifferentIndividualsAtom: return {{"DifferentFrom(@)"}};
    default: return {};
  }
}
// clang-format on

}  // namespace

std::string FacetWord::iri() const {
  return std::string(local == "langRange" ? iri::kRdf : iri::kXsd).append(local);
}

Phrase PhraseWriter::phraseOf(Term term) const {
  const Kind kind = terms_.kind(term);
  const Phrases phrases = phrasesOf(kind, terms_.arguments(term).size());
  if (style_ == Style::Logic)
    return kind >= Kind::DataIntersectionOf && kind <= Kind::DataOneOf ? Phrase() : phrases.logic;
  // The OWL API needs the parentheses, and takes none around the whole.
  return style_ == Style::Document && kind == Kind::ObjectInverseOf ? Phrase{"inverse (!0)"}
                                                                    : phrases.manchester;
}

void PhraseWriter::append(std::string& out, Term term) const {
  if (const Phrase phrase = phraseOf(term); !phrase.pattern.empty()) {
    expand(out, phrase, terms_.arguments(term));
  } else if (terms_.kind(term) == Kind::DatatypeRestriction && style_ != Style::Logic) {
    appendFacets(out, terms_.arguments(term));
  } else {
    out += printTerm(terms_, term, prefixes_);
  }
}

void PhraseWriter::expand(std::string& out, Phrase phrase, std::span<const Term> arguments) const {
  std::size_t next = 0;
  char mark = ' ';
  const auto operand = [&](Term term) {
    const std::string_view pattern = phraseOf(term).pattern;
    const bool inverse = terms_.kind(term) == Kind::ObjectInverseOf;
    const bool bare = style_ == Style::Logic || mark == '!' ||
                      (inverse && (mark == '~' || style_ == Style::Document)) ||
                      (pattern != "@" && pattern.find(' ') == std::string_view::npos);
    append(out += bare ? "" : "(", term);
    out += bare ? "" : ")";
  };
  for (const char c : phrase.pattern) {
    if (c == '@') {
      for (std::size_t i = next; i < arguments.size(); ++i) {
        if (i > next) out += phrase.separator;
        operand(arguments[i]);
      }
    } else if (c >= '0' && c <= '2') {
      next = static_cast<std::size_t>(c - '0') + 1;
      operand(arguments[next - 1]);
    } else if (c != '!' && c != '~') {
      out += c;
    }
    mark = c;
  }
}

void PhraseWriter::appendFacets(std::string& out, std::span<const Term> arguments) const {
  append(out, arguments[0]);
  for (std::size_t i = 1; i + 1 < arguments.size(); i += 2) {
    out += i == 1 ? "[" : ", ";
    const auto* word = std::ranges::find(kFacetWords, terms_.text(arguments[i]), &FacetWord::iri);
    out += word == kFacetWords.end() ? printTerm(terms_, arguments[i], prefixes_)
                                     : std::string(word->sign.empty() ? word->local : word->sign);
    append(out += ' ', arguments[i + 1]);
  }
  out += ']';
}

}  // namespace starframe
