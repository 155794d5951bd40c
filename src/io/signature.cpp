#include "io/signature.hpp"

#include <algorithm>
#include <array>

namespace starframe::io {
namespace {

using SignatureTable = std::array<Signature, static_cast<std::size_t>(Kind::Unsupported) + 1>;

SignatureTable makeSignatures() {
  SignatureTable table;
  const auto define = [&](std::initializer_list<Kind> kinds, std::initializer_list<Sort> sorts,
                          std::size_t fewest = 0, std::size_t most = SIZE_MAX) {
    for (const Kind kind : kinds) {
      table[static_cast<std::size_t>(kind)] =
          fewest == 0 ? Signature{sorts, sorts.size(), sorts.size()} : Signature{sorts, fewest, most};
    }
  };
  constexpr Sort kC = Sort::ClassExpression;
  constexpr Sort kR = Sort::Property;
  constexpr Sort kP = Sort::DataProperty;
  constexpr Sort kD = Sort::DataRange;
  constexpr Sort kI = Sort::Individual;
  constexpr Sort kA = Sort::AnnotationProperty;
  using enum Kind;
  define({ObjectInverseOf, ObjectTransitiveClosure, ObjectReflexiveTransitiveClosure, ObjectHasSelf,
          FunctionalObjectProperty, InverseFunctionalObjectProperty, ReflexiveObjectProperty,
          IrreflexiveObjectProperty, SymmetricObjectProperty, AsymmetricObjectProperty,
          TransitiveObjectProperty, WellFoundedObjectProperty},
         {kR});
  define({ObjectPropertyChain, ObjectPropertyUnionOf, EquivalentObjectProperties, DisjointObjectProperties},
         {kR}, 2);
  define({DataIntersectionOf, DataUnionOf}, {kD}, 2);
  define({DataComplementOf}, {kD});
  define({DataOneOf}, {Sort::Literal}, 1);
  define({DatatypeRestriction}, {Sort::Datatype, Sort::Iri, Sort::Literal}, 3);
  define({ObjectIntersectionOf, ObjectUnionOf, EquivalentClasses, DisjointClasses}, {kC}, 2);
  define({ObjectComplementOf, ObjectPropertyTest}, {kC});
  define({ObjectOneOf}, {kI}, 1);
  define({ObjectSomeValuesFrom, ObjectAllValuesFrom, ObjectPropertyDomain, ObjectPropertyRange}, {kR, kC});
  define({ObjectHasValue}, {kR, kI});
  define({ObjectMinCardinality, ObjectMaxCardinality, ObjectExactCardinality}, {Sort::Number, kR, kC}, 2, 3);
  define({DataSomeValuesFrom, DataAllValuesFrom, DataPropertyRange}, {kP, kD});
  define({DataHasValue}, {kP, Sort::Literal});
  define({DataMinCardinality, DataMaxCardinality, DataExactCardinality}, {Sort::Number, kP, kD}, 2, 3);
  define({Annotation}, {kA, Sort::AnnotationValue});
  define({Declaration}, {Sort::Entity});
  define({AnnotationAssertion}, {kA, Sort::AnnotationSubject, Sort::AnnotationValue});
  define({SubAnnotationPropertyOf}, {kA, kA});
  define({AnnotationPropertyDomain, AnnotationPropertyRange}, {kA, Sort::Iri});
  define({SubClassOf}, {kC, kC});
  define({DisjointUnion}, {Sort::Class, kC}, 3);
  define({SubObjectPropertyOf, InverseObjectProperties}, {kR, kR});
  define({SubDataPropertyOf}, {kP, kP});
  define({EquivalentDataProperties, DisjointDataProperties}, {kP}, 2);
  define({DataPropertyDomain}, {kP, kC});
  define({FunctionalDataProperty}, {kP});
  define({DatatypeDefinition}, {Sort::Datatype, kD});
  define({HasKey}, {kC, Sort::KeyProperty}, 1);
  define({SameIndividual, DifferentIndividuals}, {kI}, 2);
  define({ClassAssertion}, {kC, kI});
  define({ObjectPropertyAssertion, NegativeObjectPropertyAssertion}, {kR, kI, kI});
  define({DataPropertyAssertion, NegativeDataPropertyAssertion}, {kP, kI, Sort::Literal});
  constexpr Sort kX = Sort::IndividualArgument;
  constexpr Sort kV = Sort::DataArgument;
  define({Variable}, {Sort::Iri});
  define({ClassAtom}, {kC, kX});
  define({DataRangeAtom}, {kD, kV});
  define({ObjectPropertyAtom}, {kR, kX, kX});
  define({DataPropertyAtom}, {kP, kX, kV});
  define({BuiltInAtom}, {Sort::Iri, kV}, 1);
  define({SameIndividualAtom, DifferentIndividualsAtom}, {kX, kX});
  for (const Kind side : {Body, Head}) table[static_cast<std::size_t>(side)] = {{Sort::Atom}, 0, SIZE_MAX};
  define({DLSafeRule}, {Sort::Body, Sort::Head});
  return table;
}

struct SortFacts {
  const char* description;
  std::optional<Kind> named;
};

// In the order of Sort.
constexpr std::array<SortFacts, static_cast<std::size_t>(Sort::Axiom) + 1> kSortFacts{{
    {"a class", Kind::Class},
    {"a class expression", Kind::Class},
    {"an object property expression", Kind::ObjectProperty},
    {"an object or data property", Kind::ObjectProperty},
    {"a data property", Kind::DataProperty},
    {"an annotation property", Kind::AnnotationProperty},
    {"a datatype", Kind::Datatype},
    {"a data range", Kind::Datatype},
    {"an individual", Kind::NamedIndividual},
    {"a literal", std::nullopt},
    {"a non-negative integer", std::nullopt},
    {"an IRI", Kind::Iri},
    {"an IRI or an anonymous individual", Kind::Iri},
    {"an IRI, an anonymous individual or a literal", Kind::Iri},
    {"an entity, such as Class(…)", std::nullopt},
    {"the Body of a rule", std::nullopt},
    {"the Head of a rule", std::nullopt},
    {"an atom", std::nullopt},
    {"an individual or a variable", Kind::NamedIndividual},
    {"a literal or a variable", std::nullopt},
    {"an axiom", std::nullopt},
}};

}  // namespace

const Signature& signatureOf(Kind kind) {
  static const SignatureTable table = makeSignatures();
  return table[static_cast<std::size_t>(kind)];
}

Sort sortOfArgument(Kind kind, std::size_t position) {
  if (kind == Kind::DatatypeRestriction && position % 2 == 1) return Sort::Iri;
  const std::vector<Sort>& sorts = signatureOf(kind).sorts;
  return sorts[std::min(position, sorts.size() - 1)];
}

std::optional<std::string> arityFault(Kind kind, std::size_t count) {
  const Signature& signature = signatureOf(kind);
  if (count > signature.most) {
    return std::string(keyword(kind)) + " takes no more than " + std::to_string(signature.most) +
           (signature.most == 1 ? " argument" : " arguments");
  }
  if (count < signature.fewest || (kind == Kind::DatatypeRestriction && count % 2 == 0)) {
    return std::string(keyword(kind)) + " lacks " + describe(sortOfArgument(kind, count)) + " as argument " +
           std::to_string(count + 1);
  }
  return std::nullopt;
}

std::optional<std::string> argumentFault(const Terms& terms, Kind kind, std::span<const Term> arguments) {
  if (auto fault = arityFault(kind, arguments.size())) return fault;
  for (std::size_t i = 0; i < arguments.size(); ++i) {
    const Sort sort = sortOfArgument(kind, i);
    if (!accepts(sort, terms.kind(arguments[i])))
      return std::string(keyword(kind)) + " needs " + describe(sort) + " here";
  }
  return std::nullopt;
}

bool accepts(Sort sort, Kind kind) {
  if (kind == kindOfIri(sort)) return true;
  const bool property = isPath(kind);
  switch (sort) {
    case Sort::ClassExpression:
      return kind >= Kind::ObjectIntersectionOf && kind <= Kind::DataExactCardinality;
    case Sort::Property:
      return property;
    case Sort::KeyProperty:
      return property || kind == Kind::DataProperty;
    case Sort::DataRange:
      return kind >= Kind::DataIntersectionOf && kind <= Kind::DatatypeRestriction;
    case Sort::Individual:
    case Sort::AnnotationSubject:
      return kind == Kind::AnonymousIndividual;
    case Sort::AnnotationValue:
      return kind == Kind::AnonymousIndividual || kind == Kind::Literal;
    case Sort::Literal:
      return kind == Kind::Literal;
    case Sort::Number:
      return kind == Kind::Number;
    case Sort::Entity:
      return isEntity(kind);
    case Sort::Body:
      return kind == Kind::Body;
    case Sort::Head:
      return kind == Kind::Head;
    case Sort::Atom:
      return kind >= Kind::ClassAtom && kind <= Kind::DifferentIndividualsAtom;
    case Sort::IndividualArgument:
      return kind == Kind::Variable || kind == Kind::AnonymousIndividual;
    case Sort::DataArgument:
      return kind == Kind::Variable || kind == Kind::Literal;
    case Sort::Axiom:
      return isAxiom(kind) && kind != Kind::Unsupported;
    default:
      return false;
  }
}

std::optional<Kind> kindOfIri(Sort sort) { return kSortFacts[static_cast<std::size_t>(sort)].named; }

std::string describe(Sort sort) { return kSortFacts[static_cast<std::size_t>(sort)].description; }

}  // namespace starframe::io
