#include "questions/query/claims.hpp"

#include "questions/query/representative_values.hpp"
#include "questions/query/roll_up.hpp"
#include "questions/query/stated_rules.hpp"
#include "syntax/closed_units.hpp"
#include "syntax/normalise.hpp"
#include "syntax/print.hpp"
#include "syntax/term_tools.hpp"
#include "syntax/vocabulary.hpp"

namespace starframe {
namespace {

// x and y are fresh elements, M is a fresh class and N a fresh data property. M stands for one element, so a
// counterexample needs no nominal and no counting, and closures may stand wherever a property does.
class Negator {
 public:
  Negator(const Ontology& premise, const Budget& budget)
      : premise_(premise), budget_(budget), terms_(*premise.terms) {}

  std::vector<Counterexample> counterexamples(Term axiom) {
    const Kind kind = terms_.kind(axiom);
    const Arguments arguments = terms_.arguments(axiom);
    if (const Term path = wellFoundedPath(terms_, axiom); path.valid()) {
      // The elements of an endless path are a set in which each has a successor.
      add({member(x_, m_), make(Kind::SubClassOf, {m_, some(path, m_)})});
    } else if (isWellFoundedAnnotation(terms_, axiom)) {
      throw InputError(printTerm(terms_, arguments[1], premise_.prefixes) + " is not an object property");
    } else if (kind == Kind::AnnotationAssertion) {
      const auto [closure, base] = closureAndBase(terms_, axiom);
      equivalent(std::vector{closure, make(Kind::ObjectTransitiveClosure, {base})}, &Negator::subProperty);
    } else if (kind >= Kind::SameIndividual) {
      negateAssertion(kind, arguments);
    } else if (kind >= Kind::SubDataPropertyOf) {
      negateDataAxiom(kind, arguments);
    } else if (kind >= Kind::SubObjectPropertyOf) {
      negateRoleAxiom(kind, arguments);
    } else {
      negateClassAxiom(kind, arguments);
    }
    return std::exchange(found_, {});
  }

  // P is the least relation that satisfies some axioms if it satisfies them, and lies within a fresh copy of
  // it that is closed. The axioms are those of `source`; if they are the conclusion's, they are claims of
  // their own.
  Claim claimOfClosed(const Axiom& annotation, const Ontology& source) {
    const Term property = closedProperty(terms_, annotation.term);
    const ClosedUnits units(source);
    Claim claim{{annotation}, {}};
    Counterexample copies;
    for (const std::size_t position : units.leadingInto(property)) {
      copies.push_back(source.axioms[position].term);
      if (&source != &premise_) claim.axioms.push_back(source.axioms[position]);
    }
    for (const Term member : units.closedWith(property)) {
      const Term copy = freshLeaf(terms_, Kind::ObjectProperty);
      const auto iriOf = [&](Term entity) { return terms_.leaf(Kind::Iri, terms_.text(entity)); };
      for (Term& axiom : copies)
        axiom = substitute(terms_, substitute(terms_, axiom, member, copy), iriOf(member), iriOf(copy));
      if (member != property) continue;
      copies.push_back(closedAnnotation(terms_, copy));
      subProperty(property, copy);
    }
    claim.counterexamples = std::exchange(found_, {});
    claim.counterexamples[0].insert(claim.counterexamples[0].end(), copies.begin(), copies.end());
    return claim;
  }

 private:
  using Arguments = std::span<const Term>;
  using Binary = void (Negator::*)(Term, Term);

  Term make(Kind kind, std::initializer_list<Term> arguments) { return terms_.make(kind, arguments); }
  Term no(Term c) { return make(Kind::ObjectComplementOf, {c}); }
  Term some(Term role, Term c) { return make(Kind::ObjectSomeValuesFrom, {role, c}); }
  Term only(Term role, Term c) { return make(Kind::ObjectAllValuesFrom, {role, c}); }
  Term inverted(Term role) {
    return terms_.kind(role) == Kind::ObjectInverseOf ? terms_.argument(role, 0)
                                                      : make(Kind::ObjectInverseOf, {role});
  }
  Term member(Term individual, Term c) { return make(Kind::ClassAssertion, {c, individual}); }
  Term edge(Term role, Term from, Term to) { return make(Kind::ObjectPropertyAssertion, {role, from, to}); }
  Term someValue(Term property, Term range) { return make(Kind::DataSomeValuesFrom, {property, range}); }
  Term someValue(Term property) { return someValue(property, terms_.leaf(Kind::Datatype, iri::kLiteral)); }
  Term outside(Term range) { return make(Kind::DataComplementOf, {range}); }
  Term belowData(Term property) { return make(Kind::SubDataPropertyOf, {n_, property}); }
  void add(Counterexample axioms) {
    budget_.check();
    found_.push_back(std::move(axioms));
  }

  void equivalent(Arguments members, Binary included) {
    for (std::size_t i = 0; i < members.size(); ++i)
      (this->*included)(members[i], members[(i + 1) % members.size()]);
  }
  void pairwise(Arguments members, Binary apart) {
    for (std::size_t i = 0; i < members.size(); ++i) {
      for (const Term other : members.subspan(i + 1)) (this->*apart)(members[i], other);
    }
  }

  void subClass(Term sub, Term super) { add({member(x_, sub), member(x_, no(super))}); }
  void disjointClasses(Arguments members) {
    for (std::size_t i = 0; i + 1 < members.size(); ++i)
      add({member(x_, members[i]),
           member(x_, junction(terms_, Kind::ObjectUnionOf, members.subspan(i + 1)))});
  }
  void negateClassAxiom(Kind kind, Arguments arguments) {
    if (kind == Kind::SubClassOf) return subClass(arguments[0], arguments[1]);
    if (kind == Kind::EquivalentClasses) return equivalent(arguments, &Negator::subClass);
    if (kind == Kind::DisjointClasses) return disjointClasses(arguments);
    const Arguments parts = arguments.subspan(1);
    equivalent(std::vector{arguments[0], junction(terms_, Kind::ObjectUnionOf, parts)}, &Negator::subClass);
    disjointClasses(parts);
  }

  // R₁ ∘ … ∘ Rₙ ⊑ S₁ ⊔ … ⊔ Sₘ fails where x: ∃R₁.….∃Rₙ.M ⊓ ∀S₁.¬M ⊓ … ⊓ ∀Sₘ.¬M.
  void subProperty(Term sub, Term super) {
    const auto parts = [&](const Term& term, Kind kind) {
      return terms_.kind(term) == kind ? terms_.arguments(term) : Arguments(&term, 1);
    };
    const Arguments chain = parts(sub, Kind::ObjectPropertyChain);
    Term path = m_;
    for (std::size_t i = chain.size(); i-- > 0;) path = some(chain[i], path);
    Counterexample axioms{member(x_, path)};
    for (const Term role : parts(super, Kind::ObjectPropertyUnionOf))
      axioms.push_back(member(x_, only(role, no(m_))));
    add(std::move(axioms));
  }
  void disjointProperties(Term a, Term b) { add({edge(a, x_, y_), edge(b, x_, y_)}); }
  void functional(Term role) { add({member(x_, some(role, m_)), member(x_, some(role, no(m_)))}); }

  void negateRoleAxiom(Kind kind, Arguments arguments) {
    const Term role = arguments[0];
    switch (kind) {
      case Kind::SubObjectPropertyOf:
        return subProperty(role, arguments[1]);
      case Kind::EquivalentObjectProperties:
        return equivalent(arguments, &Negator::subProperty);
      case Kind::DisjointObjectProperties:
        return pairwise(arguments, &Negator::disjointProperties);
      case Kind::InverseObjectProperties:
        return equivalent(std::vector{role, inverted(arguments[1])}, &Negator::subProperty);
      case Kind::ObjectPropertyDomain:
        return subClass(some(role, thing(terms_)), arguments[1]);
      case Kind::ObjectPropertyRange:
        return add({member(x_, some(role, no(arguments[1])))});
      case Kind::FunctionalObjectProperty:
        return functional(role);
      case Kind::InverseFunctionalObjectProperty:
        return functional(inverted(role));
      case Kind::ReflexiveObjectProperty:
        return subClass(m_, some(role, m_));
      case Kind::IrreflexiveObjectProperty:
        return add({edge(role, x_, x_)});
      case Kind::SymmetricObjectProperty:
        return subProperty(role, inverted(role));
      case Kind::AsymmetricObjectProperty:
        return add({edge(role, x_, y_), edge(role, y_, x_)});
      default:
        return subProperty(make(Kind::ObjectPropertyChain, {role, role}), role);
    }
  }

  void subDataProperty(Term sub, Term super) {
    if (terms_.text(super) == iri::kTopDataProperty) return;
    add({belowData(sub), make(Kind::DisjointDataProperties, {n_, super}), member(x_, someValue(n_))});
  }
  void disjointDataProperties(Term a, Term b) {
    add({belowData(a), belowData(b), member(x_, someValue(n_))});
  }
  void subRange(Term sub, Term super) {
    add({member(x_, someValue(n_, make(Kind::DataIntersectionOf, {sub, outside(super)})))});
  }

  void negateDataAxiom(Kind kind, Arguments arguments) {
    switch (kind) {
      case Kind::SubDataPropertyOf:
        return subDataProperty(arguments[0], arguments[1]);
      case Kind::EquivalentDataProperties:
        return equivalent(arguments, &Negator::subDataProperty);
      case Kind::DisjointDataProperties:
        return pairwise(arguments, &Negator::disjointDataProperties);
      case Kind::DataPropertyDomain:
        return subClass(someValue(arguments[0]), arguments[1]);
      case Kind::DataPropertyRange:
        return add({member(x_, someValue(arguments[0], outside(arguments[1])))});
      case Kind::FunctionalDataProperty:
        return add(
            {member(x_, make(Kind::DataMinCardinality, {terms_.leaf(Kind::Number, "2"), arguments[0]}))});
      case Kind::DatatypeDefinition:
        return equivalent(arguments, &Negator::subRange);
      default:
        return negateKey(arguments[0], arguments.subspan(1));
    }
  }

  // Two named members of the class agree on all properties, and differ. No axiom can say that they share a
  // data value without naming it, so they choose one from a list that stands for all values.
  void negateKey(Term domain, Arguments properties) {
    const auto named = [&] { return freshLeaf(terms_, Kind::NamedIndividual); };
    const auto isData = [&](Term property) { return terms_.kind(property) == Kind::DataProperty; };
    const Term a = named();
    const Term b = named();
    const Term twin = freshLeaf(terms_, Kind::ObjectProperty);
    Counterexample axioms{member(a, domain), member(b, domain), member(a, m_), member(b, no(m_)),
                          edge(twin, a, b)};
    for (const Term property : properties) {
      if (isData(property)) continue;
      const Term filler = named();
      axioms.insert(axioms.end(), {edge(property, a, filler), edge(property, b, filler)});
    }
    const Counterexample withoutValues = axioms;
    std::vector<Term> values;
    if (const auto count = static_cast<std::size_t>(std::ranges::count_if(properties, isData)); count > 0)
      values = representativeValues(premise_, domain, count, budget_);
    for (const Term property : properties) {
      if (!isData(property)) continue;
      std::vector<Term> choices;
      for (const Term value : values) {
        const Term has = make(Kind::DataHasValue, {property, value});
        choices.push_back(make(Kind::ObjectIntersectionOf, {has, only(twin, has)}));
      }
      axioms.push_back(member(a, junction(terms_, Kind::ObjectUnionOf, choices)));
    }
    add(std::move(axioms));
    if (!builtInsMayRead(premise_, properties)) return;
    // A built-in tells more values apart than any list has. But a rule can share a value without naming it.
    axioms = withoutValues;
    const Term value = make(Kind::Variable, {freshLeaf(terms_, Kind::Iri)});
    for (const Term property : properties) {
      if (!isData(property)) continue;
      const Term part = freshLeaf(terms_, Kind::DataProperty);
      const Term copying =
          make(Kind::DLSafeRule, {make(Kind::Body, {make(Kind::DataPropertyAtom, {part, a, value})}),
                                  make(Kind::Head, {make(Kind::DataPropertyAtom, {property, b, value})})});
      axioms.insert(axioms.end(),
                    {make(Kind::SubDataPropertyOf, {part, property}), member(a, someValue(part)), copying});
    }
    add(std::move(axioms));
  }

  void negateAssertion(Kind kind, Arguments arguments) {
    switch (kind) {
      case Kind::SameIndividual:
        for (const Term other : arguments.subspan(1)) add({member(arguments[0], m_), member(other, no(m_))});
        return;
      case Kind::DifferentIndividuals:
        if (arguments.size() == 2) return add({terms_.make(Kind::SameIndividual, arguments)});
        for (std::size_t i = 0; i + 1 < arguments.size(); ++i)
          add({member(arguments[i], terms_.make(Kind::ObjectOneOf, arguments.subspan(i + 1)))});
        return;
      case Kind::ClassAssertion:
        return add({member(arguments[1], no(arguments[0]))});
      case Kind::ObjectPropertyAssertion:
        return add({member(arguments[1], no(make(Kind::ObjectHasValue, {arguments[0], arguments[2]})))});
      case Kind::NegativeObjectPropertyAssertion:
        return add({terms_.make(Kind::ObjectPropertyAssertion, arguments)});
      case Kind::DataPropertyAssertion:
        return add({terms_.make(Kind::NegativeDataPropertyAssertion, arguments)});
      default:
        return add({terms_.make(Kind::DataPropertyAssertion, arguments)});
    }
  }

  const Ontology& premise_;
  const Budget& budget_;
  Terms& terms_;
  const Term x_ = freshLeaf(terms_, Kind::AnonymousIndividual);
  const Term y_ = freshLeaf(terms_, Kind::AnonymousIndividual);
  const Term m_ = freshLeaf(terms_, Kind::Class);
  const Term n_ = freshLeaf(terms_, Kind::DataProperty);
  std::vector<Counterexample> found_;
};

}  // namespace

Claim claimOfInconsistency() { return {{}, {Counterexample()}}; }

Claim claimOfSubsumption(Terms& terms, Term sub, Term super) {
  const Term element = freshLeaf(terms, Kind::AnonymousIndividual);
  const Term outside = terms.make(Kind::ObjectComplementOf, {super});
  return {{},
          {{terms.make(Kind::ClassAssertion, {sub, element}),
            terms.make(Kind::ClassAssertion, {outside, element})}}};
}

std::vector<Claim> claimsOf(const Ontology& premise, const Ontology& conclusion, const Budget& budget) {
  Terms& terms = *conclusion.terms;
  Negator negator(premise, budget);
  std::vector<Claim> claims;
  std::vector<std::size_t> existential;
  for (std::size_t position = 0; position < conclusion.axioms.size(); ++position) {
    budget.check();
    const Axiom& axiom = conclusion.axioms[position];
    if (!hasMeaning(terms, axiom.term)) continue;
    if (terms.kind(axiom.term) == Kind::Unsupported)
      throw OutsideLogic(conclusion, {{"this conclusion is outside OWL 2 DL", {position}, {}}});
    if (terms.kind(axiom.term) == Kind::DLSafeRule) {
      const Axiom* stated = findRule(premise, axiom.term);
      if (stated == nullptr)
        throw InputError(printLocation(conclusion, axiom.location) +
                         ": a rule can be a conclusion only if the ontology states it");
      claims.push_back({{*stated}, {}});
    } else if (isClosedAnnotation(terms, axiom.term)) {
      const bool defined = !ClosedUnits(conclusion).leadingInto(closedProperty(terms, axiom.term)).empty();
      claims.push_back(negator.claimOfClosed(axiom, defined ? conclusion : premise));
    } else if (hasAnonymousIndividual(terms, axiom.term)) {
      existential.push_back(position);
    } else {
      claims.push_back({{axiom}, negator.counterexamples(axiom.term)});
    }
  }
  for (Claim& claim : rollUp(conclusion, existential)) claims.push_back(std::move(claim));
  return claims;
}

}  // namespace starframe
