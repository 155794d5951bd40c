#include "io/manchester/printer.hpp"

#include "io/manchester/manchester_words.hpp"
#include "syntax/print.hpp"
#include "syntax/term_tools.hpp"

namespace starframe {
namespace {

// In a pattern, a digit stands for that argument, in parentheses if it is compound; "!" before it drops the
// parentheses, and "~" drops them from an inverse. "@" stands for all later arguments, with `separator`
// between them.
struct Phrase {
  std::string_view pattern;
  std::string_view separator = ", ";
};

// clang-format off
Phrase phraseOf(Kind kind, std::size_t arity) {
  using enum Kind;
  switch (kind) {
    case ObjectInverseOf: return {"inverse 0"};
    case ObjectTransitiveClosure: return {"0+"};
    case ObjectReflexiveTransitiveClosure: return {"0*"};
    case ObjectPropertyTest: return {"0?"};
    case ObjectPropertyUnionOf: return {"@", " | "};
    case ObjectPropertyChain: return {"@", " o "};
    case ObjectIntersectionOf: case DataIntersectionOf: return {"@", " and "};
    case ObjectUnionOf: case DataUnionOf: return {"@", " or "};
    case ObjectComplementOf: case DataComplementOf: return {"not 0"};
    case ObjectOneOf: case DataOneOf: return {"{@}"};
    case ObjectSomeValuesFrom: case DataSomeValuesFrom: return {"~0 some @"};
    case ObjectAllValuesFrom: case DataAllValuesFrom: return {"~0 only @"};
    case ObjectHasValue: case DataHasValue: return {"~0 value 1"};
    case ObjectHasSelf: return {"~0 Self"};
    case ObjectMinCardinality: case DataMinCardinality: return {arity == 2 ? "~1 min 0" : "~1 min 0 2"};
    case ObjectMaxCardinality: case DataMaxCardinality: return {arity == 2 ? "~1 max 0" : "~1 max 0 2"};
    case ObjectExactCardinality: case DataExactCardinality: return {arity == 2 ? "~1 exactly 0" : "~1 exactly 0 2"};
    case SubClassOf: return {"!0 SubClassOf !1"};
    case EquivalentClasses: case EquivalentObjectProperties: case EquivalentDataProperties: case DatatypeDefinition:
      return {arity == 2 ? "!0 EquivalentTo !1" : "Equivalent: @"};
    case DisjointClasses: case DisjointObjectProperties: case DisjointDataProperties:
      return {arity == 2 ? "!0 DisjointWith !1" : "Disjoint: @"};
    case DisjointUnion: return {"0 DisjointUnionOf @"};
    case SubObjectPropertyOf: case SubDataPropertyOf: return {"!0 SubPropertyOf !1"};
    case InverseObjectProperties: return {"!0 InverseOf !1"};
    case ObjectPropertyDomain: case DataPropertyDomain: return {"!0 Domain !1"};
    case ObjectPropertyRange: case DataPropertyRange: return {"!0 Range !1"};
    case FunctionalObjectProperty: case FunctionalDataProperty: return {"Functional: !0"};
    case InverseFunctionalObjectProperty: return {"InverseFunctional: !0"};
    case ReflexiveObjectProperty: return {"Reflexive: !0"};
    case IrreflexiveObjectProperty: return {"Irreflexive: !0"};
    case SymmetricObjectProperty: return {"Symmetric: !0"};
    case AsymmetricObjectProperty: return {"Asymmetric: !0"};
    case TransitiveObjectProperty: return {"Transitive: !0"};
    case HasKey: return {"0 HasKey @"};
    case SameIndividual: return {arity == 2 ? "0 SameAs 1" : "SameIndividual: @"};
    case DifferentIndividuals: return {arity == 2 ? "0 DifferentFrom 1" : "DifferentIndividuals: @"};
    case ClassAssertion: return {"1 Type !0"};
    case ObjectPropertyAssertion: case DataPropertyAssertion: return {"1 0 2"};
    case NegativeObjectPropertyAssertion: case NegativeDataPropertyAssertion: return {"not (1 0 2)"};
    case DLSafeRule: return {"Rule: !0 -> !1"};
    case Body: case Head: return {"@"};
    case ClassAtom: case DataRangeAtom: case ObjectPropertyAtom: case DataPropertyAtom: return {"0(@)"};
    case SameIndividualAtom: return {"SameAs(@)"};
    case DifferentIndividualsAtom: return {"DifferentFrom(@)"};
    default: return {};
  }
}
// clang-format on

struct ManchesterPrinter {
  const Ontology& ontology;
  const Names& names;
  const Terms& terms;
  std::string text;

  void print(Term term) {
    const Kind kind = terms.kind(term);
    const auto arguments = terms.arguments(term);
    if (const Phrase phrase = phraseOf(kind, arguments.size()); !phrase.pattern.empty()) {
      expand(phrase, arguments);
    } else if (isClosureAnnotation(terms, term)) {
      expand({"1 TransitiveClosureOf 2"}, arguments);
    } else if (isClosedAnnotation(terms, term)) {
      expand({"Closed: 1"}, arguments);
    } else if (kind == Kind::Declaration && terms.kind(arguments[0]) == Kind::NamedIndividual) {
      expand({"Individual: 0"}, arguments);
    } else if (kind == Kind::Variable) {
      (text += '?') += localName(terms.text(arguments[0]));
    } else if (kind == Kind::BuiltInAtom) {
      const std::string name = "swrlb:" + std::string(localName(terms.text(arguments[0])));
      text += names.expand(name) == terms.text(arguments[0])
                  ? name
                  : printTerm(terms, arguments[0], ontology.prefixes);
      expand({"(@)"}, arguments.subspan(1));
    } else if (kind == Kind::DatatypeRestriction) {
      printFacets(arguments);
    } else if (kind == Kind::Iri || (isEntity(kind) && kind != Kind::Datatype && !isBuiltIn(terms, term))) {
      text += names.display(term);
    } else {
      text += printTerm(terms, term, ontology.prefixes);
    }
  }

  void printOperand(Term term) {
    const std::string_view pattern = phraseOf(terms.kind(term), 2).pattern;
    const bool compound = pattern == "@" || pattern.find(' ') != std::string_view::npos;
    if (compound) text += '(';
    print(term);
    if (compound) text += ')';
  }

  void expand(Phrase phrase, std::span<const Term> arguments) {
    std::size_t next = 0;
    char mark = ' ';
    for (const char c : phrase.pattern) {
      if (c == '@') {
        for (std::size_t i = next; i < arguments.size(); ++i) {
          if (i > next) text += phrase.separator;
          printOperand(arguments[i]);
        }
      } else if (c >= '0' && c <= '2') {
        const Term argument = arguments[static_cast<std::size_t>(c - '0')];
        const bool bare = mark == '!' || (mark == '~' && terms.kind(argument) == Kind::ObjectInverseOf);
        bare ? print(argument) : printOperand(argument);
        next = static_cast<std::size_t>(c - '0') + 1;
      } else if (c != '!' && c != '~') {
        text += c;
      }
      mark = c;
    }
  }

  void printFacets(std::span<const Term> arguments) {
    print(arguments[0]);
    for (std::size_t i = 1; i + 1 < arguments.size(); i += 2) {
      text += i == 1 ? "[" : ", ";
      text += io::facetWord(localName(terms.text(arguments[i])));
      text += ' ';
      print(arguments[i + 1]);
    }
    if (arguments.size() > 1) text += ']';
  }
};

}  // namespace

std::string printManchester(const Ontology& ontology, const Names& names, Term term) {
  ManchesterPrinter printer{ontology, names, *ontology.terms, {}};
  printer.print(term);
  return std::move(printer.text);
}

}  // namespace starframe
