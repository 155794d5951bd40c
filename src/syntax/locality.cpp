#include "syntax/locality.hpp"

#include "syntax/term_tools.hpp"
#include "syntax/vocabulary.hpp"

namespace starframe {
namespace {

bool isZeroNumber(const Terms& terms, Term number) {
  return terms.text(number).find_first_not_of('0') == std::string_view::npos;
}

}  // namespace

bool LocalityTest::anyEmpty(Parts parts) const {
  return std::ranges::any_of(parts, [&](Term part) { return isEmpty(part); });
}
bool LocalityTest::allEmpty(Parts parts) const {
  return std::ranges::all_of(parts, [&](Term part) { return isEmpty(part); });
}
bool LocalityTest::anyFull(Parts parts) const {
  return std::ranges::any_of(parts, [&](Term part) { return isFull(part); });
}
bool LocalityTest::allFull(Parts parts) const {
  return std::ranges::all_of(parts, [&](Term part) { return isFull(part); });
}

// P* is never empty, since it joins each element to itself.
bool LocalityTest::isEmpty(Term term) const {
  const Parts parts = terms_.arguments(term);
  switch (terms_.kind(term)) {
    case Kind::Class:
    case Kind::ObjectProperty:
    case Kind::DataProperty:
      return isBuiltIn(terms_, term) ? terms_.text(term) == iri::kNothing
                                     : locality_ == Locality::Bottom && signature_[term] == 0;
    case Kind::ObjectInverseOf:
    case Kind::ObjectTransitiveClosure:
    case Kind::ObjectPropertyChain:
    case Kind::ObjectPropertyTest:
    case Kind::ObjectIntersectionOf:
    case Kind::ObjectSomeValuesFrom:
    case Kind::ObjectHasValue:
    case Kind::ObjectHasSelf:
    case Kind::DataSomeValuesFrom:
    case Kind::DataHasValue:
      return anyEmpty(parts);
    case Kind::ObjectPropertyUnionOf:
    case Kind::ObjectUnionOf:
      return allEmpty(parts);
    case Kind::ObjectComplementOf:
      return isFull(parts[0]);
    case Kind::ObjectAllValuesFrom:
      return isFull(parts[0]) && isEmpty(parts[1]);
    case Kind::ObjectMinCardinality:
    case Kind::ObjectExactCardinality:
    case Kind::DataMinCardinality:
    case Kind::DataExactCardinality:
      return !isZeroNumber(terms_, parts[0]) && anyEmpty(parts);
    default:
      return false;
  }
}

bool LocalityTest::isFull(Term term) const {
  const Parts parts = terms_.arguments(term);
  switch (terms_.kind(term)) {
    case Kind::Class:
    case Kind::ObjectProperty:
    case Kind::DataProperty:
      return isBuiltIn(terms_, term) ? terms_.text(term) == iri::kThing
                                     : locality_ == Locality::Top && signature_[term] == 0;
    case Kind::Datatype:
      return terms_.text(term) == iri::kLiteral;
    case Kind::ObjectInverseOf:
    case Kind::ObjectTransitiveClosure:
    case Kind::ObjectReflexiveTransitiveClosure:
    case Kind::ObjectPropertyChain:
    case Kind::ObjectIntersectionOf:
    case Kind::ObjectSomeValuesFrom:
    case Kind::DataSomeValuesFrom:
      return allFull(parts);
    case Kind::ObjectHasValue:
    case Kind::ObjectHasSelf:
    case Kind::DataHasValue:
      return isFull(parts[0]);
    case Kind::ObjectPropertyUnionOf:
    case Kind::ObjectUnionOf:
      return anyFull(parts);
    case Kind::ObjectComplementOf:
      return isEmpty(parts[0]);
    case Kind::ObjectAllValuesFrom:
    case Kind::DataAllValuesFrom:
      return isEmpty(parts[0]) || isFull(parts.back());
    case Kind::ObjectMinCardinality:
    case Kind::DataMinCardinality:
      return isZeroNumber(terms_, parts[0]) || (terms_.text(parts[0]) == "1" && allFull(parts.subspan(1)));
    case Kind::ObjectMaxCardinality:
    case Kind::DataMaxCardinality:
      return anyEmpty(parts);
    default:
      return false;
  }
}

bool LocalityTest::isLocalRule(Term body, Term head) const {
  const auto predicateIs = [&](bool (LocalityTest::*test)(Term) const) {
    return [this, test](Term atom) {
      const Kind kind = terms_.kind(atom);
      return (kind == Kind::ClassAtom || kind == Kind::ObjectPropertyAtom ||
              kind == Kind::DataPropertyAtom) &&
             (this->*test)(terms_.argument(atom, 0));
    };
  };
  return std::ranges::any_of(terms_.arguments(body), predicateIs(&LocalityTest::isEmpty)) ||
         (!terms_.arguments(head).empty() &&
          std::ranges::all_of(terms_.arguments(head), predicateIs(&LocalityTest::isFull)));
}

bool LocalityTest::isLocal(Term axiom) const {
  const Parts parts = terms_.arguments(axiom);
  switch (terms_.kind(axiom)) {
    // An empty property is the least one, but a universal one need not be.
    case Kind::AnnotationAssertion: {
      if (isClosedAnnotation(terms_, axiom)) return isEmpty(closedProperty(terms_, axiom));
      if (const Term path = wellFoundedPath(terms_, axiom); path.valid()) return isEmpty(path);
      const auto [closure, base] = closureAndBase(terms_, axiom);
      return (isEmpty(closure) && isEmpty(base)) || (isFull(closure) && isFull(base));
    }
    case Kind::SubClassOf:
    case Kind::SubObjectPropertyOf:
    case Kind::SubDataPropertyOf:
    case Kind::ObjectPropertyDomain:
    case Kind::ObjectPropertyRange:
    case Kind::DataPropertyDomain:
    case Kind::DataPropertyRange:
      return isEmpty(parts[0]) || isFull(parts[1]);
    case Kind::EquivalentClasses:
    case Kind::EquivalentObjectProperties:
    case Kind::InverseObjectProperties:
    case Kind::EquivalentDataProperties:
    case Kind::SymmetricObjectProperty:
    case Kind::TransitiveObjectProperty:
      return allEmpty(parts) || allFull(parts);
    case Kind::DisjointUnion:
      return allEmpty(parts);
    case Kind::DisjointClasses:
    case Kind::DisjointObjectProperties:
    case Kind::DisjointDataProperties:
      return std::ranges::count_if(parts, [&](Term part) { return !isEmpty(part); }) <= 1;
    case Kind::HasKey:
      return anyEmpty(parts);
    case Kind::ReflexiveObjectProperty:
    case Kind::ClassAssertion:
    case Kind::ObjectPropertyAssertion:
    case Kind::DataPropertyAssertion:
      return isFull(parts[0]);
    case Kind::FunctionalObjectProperty:
    case Kind::InverseFunctionalObjectProperty:
    case Kind::IrreflexiveObjectProperty:
    case Kind::AsymmetricObjectProperty:
    case Kind::WellFoundedObjectProperty:
    case Kind::FunctionalDataProperty:
    case Kind::NegativeObjectPropertyAssertion:
    case Kind::NegativeDataPropertyAssertion:
      return isEmpty(parts[0]);
    case Kind::DLSafeRule:
      return isLocalRule(parts[0], parts[1]);
    default:
      return false;
  }
}

}  // namespace starframe
