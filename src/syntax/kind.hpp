// The constructs of the OWL 2 functional syntax, with path expressions, well-foundedness and SWRL rules.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

namespace starframe {

// A term's arguments are those of the functional syntax, in the order written, without annotations.
// Where the syntax leaves the shape open:
//   Literal              text is the lexical form; arguments: Datatype, then LanguageTag if it has one.
//                        "a" has xsd:string. "a"@en has rdf:PlainLiteral, text a, and the tag in lower case.
//   …Cardinality         Number, property, and the filler if one is written
//   DatatypeRestriction  Datatype, then Iri (the facet) and Literal in turn
//   HasKey               class expression, then object property expressions and data properties, flat
//   Declaration          the entity
//   AnnotationAssertion  AnnotationProperty, Iri or AnonymousIndividual, value
//   Annotation           AnnotationProperty, value, then its own Annotations
//   Variable             Iri
//   BuiltInAtom          Iri, then variables and literals
//   Unsupported          an axiom outside the logic; text quotes it, on one line
// clang-format off
#define STARFRAME_KINDS(X)                                                                                  \
  /* Leaves, whose text is a full IRI, a node id, a tag or decimal digits. */                               \
  X(Class) X(ObjectProperty) X(DataProperty) X(AnnotationProperty) X(Datatype) X(NamedIndividual)           \
  X(AnonymousIndividual) X(Iri) X(LanguageTag) X(Number) X(Literal)                                         \
  X(ObjectInverseOf) X(ObjectTransitiveClosure) X(ObjectPropertyChain) X(ObjectPropertyUnionOf)             \
  X(ObjectReflexiveTransitiveClosure) X(ObjectPropertyTest)                                                 \
  X(DataIntersectionOf) X(DataUnionOf) X(DataComplementOf) X(DataOneOf) X(DatatypeRestriction)              \
  X(ObjectIntersectionOf) X(ObjectUnionOf) X(ObjectComplementOf) X(ObjectOneOf) X(ObjectSomeValuesFrom)     \
  X(ObjectAllValuesFrom) X(ObjectHasValue) X(ObjectHasSelf) X(ObjectMinCardinality) X(ObjectMaxCardinality) \
  X(ObjectExactCardinality) X(DataSomeValuesFrom) X(DataAllValuesFrom) X(DataHasValue)                      \
  X(DataMinCardinality) X(DataMaxCardinality) X(DataExactCardinality)                                       \
  /* The parts of a rule. */                                                                                \
  X(Variable) X(ClassAtom) X(DataRangeAtom) X(ObjectPropertyAtom) X(DataPropertyAtom) X(BuiltInAtom)        \
  X(SameIndividualAtom) X(DifferentIndividualsAtom) X(Body) X(Head)                                         \
  X(Annotation)                                                                                             \
  /* Axioms without logical meaning. */                                                                     \
  X(Declaration) X(AnnotationAssertion) X(SubAnnotationPropertyOf) X(AnnotationPropertyDomain)              \
  X(AnnotationPropertyRange)                                                                                \
  /* Logical axioms. */                                                                                     \
  X(SubClassOf) X(EquivalentClasses) X(DisjointClasses) X(DisjointUnion)                                    \
  X(SubObjectPropertyOf) X(EquivalentObjectProperties) X(DisjointObjectProperties)                          \
  X(InverseObjectProperties) X(ObjectPropertyDomain) X(ObjectPropertyRange) X(FunctionalObjectProperty)     \
  X(InverseFunctionalObjectProperty) X(ReflexiveObjectProperty) X(IrreflexiveObjectProperty)                \
  X(SymmetricObjectProperty) X(AsymmetricObjectProperty) X(TransitiveObjectProperty)                        \
  X(WellFoundedObjectProperty)                                                                            \
  X(SubDataPropertyOf) X(EquivalentDataProperties) X(DisjointDataProperties) X(DataPropertyDomain)          \
  X(DataPropertyRange) X(FunctionalDataProperty) X(DatatypeDefinition) X(HasKey)                            \
  X(SameIndividual) X(DifferentIndividuals) X(ClassAssertion) X(ObjectPropertyAssertion)                    \
  X(NegativeObjectPropertyAssertion) X(DataPropertyAssertion) X(NegativeDataPropertyAssertion)              \
  X(DLSafeRule) X(Unsupported)
// clang-format on

enum class Kind : std::uint8_t {
#define STARFRAME_ENUMERATOR(name) name,
  STARFRAME_KINDS(STARFRAME_ENUMERATOR)
#undef STARFRAME_ENUMERATOR
};

// The keyword of the functional syntax, and back.
std::string_view keyword(Kind kind);
std::optional<Kind> kindOfKeyword(std::string_view word);

constexpr bool isEntity(Kind kind) { return kind <= Kind::NamedIndividual; }
// An object property expression that is more than a name.
constexpr bool isPath(Kind kind) { return kind >= Kind::ObjectInverseOf && kind <= Kind::ObjectPropertyTest; }
constexpr bool isAxiom(Kind kind) { return kind >= Kind::Declaration; }
constexpr bool isLogicalAxiom(Kind kind) { return kind >= Kind::SubClassOf; }

}  // namespace starframe
