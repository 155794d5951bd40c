#include "random/generator.hpp"

#include <map>

#include "syntax/role_table.hpp"
#include "syntax/term_tools.hpp"
#include "syntax/vocabulary.hpp"

namespace starframe::random {
namespace {

constexpr std::string_view kBase = "http://example.org/random#";
// It is closed, and stands only where a path expression could.
constexpr std::string_view kDerived = "http://example.org/random#derived";

class Generator {
 public:
  Generator(Dice& dice, const Fragment& fragment)
      : dice_(dice),
        fragment_(fragment),
        classes_(2 + roll(dice, 3)),
        roles_(1 + roll(dice, 3)),
        individuals_(1 + roll(dice, 3)) {
    ontology_.prefixes = {
        {"", std::string(kBase)}, {"owl", std::string(iri::kOwl)}, {"xsd", std::string(iri::kXsd)}};
  }

  Ontology run() {
    for (std::size_t count = roll(dice_, 4); count > 0; --count) add(roleAxiom());
    if (fragment_.closed) addClosedProperties();
    for (std::size_t count = fragment_.acyclicity ? 1 + roll(dice_, 2) : 0; count > 0; --count)
      add(acyclicityAxiom());
    if (fragment_.wellFounded) addWellFounded();
    if (fragment_.keys) addKey();
    if (fragment_.unions) addUnion();
    for (std::size_t count = fragment_.frames ? 3 + roll(dice_, 5) : 0; count > 0; --count) addFramePattern();
    for (std::size_t count = roll(dice_, fragment_.frames ? 4 : 7); count > 0; --count) add(classAxiom());
    for (std::size_t count = roll(dice_, 5); count > 0; --count) add(assertion());
    for (;;) {
      const RoleTable table(ontology_);
      if (table.violations().empty()) return ontology_;
      const Violation& violation = table.violations()[0];
      const std::size_t dropped =
          violation.context.empty() || oneIn(2) ? violation.culprits[0] : violation.context[0];
      ontology_.axioms.erase(ontology_.axioms.begin() + static_cast<std::ptrdiff_t>(dropped));
    }
  }

 private:
  bool oneIn(std::size_t sides) { return roll(dice_, sides) == 0; }
  void add(Term axiom) { ontology_.axioms.push_back({axiom}); }
  Term make(Kind kind, std::initializer_list<Term> arguments) {
    return ontology_.terms->make(kind, arguments);
  }
  Term leaf(Kind kind, std::string_view text) { return ontology_.terms->leaf(kind, text); }
  Term named(Kind kind, char first, std::size_t count) {
    return leaf(kind, std::string(kBase) + static_cast<char>(first + static_cast<char>(roll(dice_, count))));
  }
  Term className() { return named(Kind::Class, 'A', classes_); }
  Term individual() { return named(Kind::NamedIndividual, 'a', individuals_); }
  Term nominal() { return make(Kind::ObjectOneOf, {individual()}); }
  Term thing() { return leaf(Kind::Class, iri::kThing); }
  Term nothing() { return leaf(Kind::Class, iri::kNothing); }
  Term number(std::size_t least, std::size_t most) {
    return leaf(Kind::Number, std::to_string(least + roll(dice_, most - least + 1)));
  }
  Term inverseOf(Term property) {
    return ontology_.terms->kind(property) == Kind::ObjectInverseOf ? ontology_.terms->argument(property, 0)
                                                                    : make(Kind::ObjectInverseOf, {property});
  }
  Term closureOf(Term property) { return make(Kind::ObjectTransitiveClosure, {property}); }

  Term role() {
    const Term property = named(Kind::ObjectProperty, 'r', roles_);
    return fragment_.inverses && oneIn(3) ? inverseOf(property) : property;
  }
  Term compoundPath(std::size_t depth) {
    if (depth == 0) return oneIn(5) ? make(Kind::ObjectPropertyTest, {literal()}) : role();
    const auto part = [&] { return compoundPath(roll(dice_, depth)); };
    switch (roll(dice_, 8)) {
      case 0:
        return make(Kind::ObjectPropertyUnionOf, {part(), part()});
      case 1:
        return closureOf(part());
      case 2:
        return make(Kind::ObjectReflexiveTransitiveClosure, {part()});
      case 3:
        return fragment_.inverses ? inverseOf(part()) : make(Kind::ObjectPropertyTest, {expression(1)});
      default:
        return make(Kind::ObjectPropertyChain, {part(), part()});
    }
  }
  Term path() {
    if (derived_.valid() && oneIn(3)) return fragment_.inverses && oneIn(4) ? inverseOf(derived_) : derived_;
    if (fragment_.paths && oneIn(2))
      return oneIn(4) ? compoundPath(2) : closureOf(compoundPath(1 + roll(dice_, 2)));
    return basicPath();
  }
  Term basicPath() {
    if (fragment_.roleAxioms && oneIn(40)) return leaf(Kind::ObjectProperty, iri::kTopObjectProperty);
    return fragment_.closure && oneIn(2) ? closureOf(role()) : role();
  }

  Term dataRestriction() {
    const Term integer = leaf(Kind::Datatype, std::string(iri::kXsd) + "integer");
    const auto value = [&] {
      return ontology_.terms->make(Kind::Literal, std::to_string(roll(dice_, 2)), std::vector{integer});
    };
    const Term property = named(Kind::DataProperty, 'p', 1);
    const Term range =
        oneIn(2) ? make(Kind::DataOneOf, {value()}) : make(Kind::DataOneOf, {value(), value()});
    if (oneIn(3))
      return make(oneIn(2) ? Kind::DataMinCardinality : Kind::DataMaxCardinality,
                  {number(1, 2), property, range});
    return make(oneIn(2) ? Kind::DataSomeValuesFrom : Kind::DataAllValuesFrom, {property, range});
  }

  Term literal() {
    if (oneIn(12)) return oneIn(3) ? nothing() : thing();
    Term atom = className();
    if (fragment_.nominals && oneIn(4)) atom = nominal();
    if (fragment_.roleAxioms && oneIn(10)) atom = make(Kind::ObjectHasSelf, {role()});
    if (fragment_.data && oneIn(4)) atom = dataRestriction();
    return oneIn(3) ? make(Kind::ObjectComplementOf, {atom}) : atom;
  }

  Term expression(std::size_t depth) {
    if (depth == 0) return literal();
    const auto inner = [&] { return expression(depth - 1 - (depth > 1 && oneIn(2) ? 1 : 0)); };
    switch (roll(dice_, fragment_.counting ? 12 : 9)) {
      case 0:
      case 1:
        return make(Kind::ObjectIntersectionOf, {inner(), inner()});
      case 2:
        return make(Kind::ObjectUnionOf, {inner(), inner()});
      case 3:
      case 4:
      case 5:
        return make(Kind::ObjectSomeValuesFrom, {path(), inner()});
      case 6:
      case 7:
        return make(Kind::ObjectAllValuesFrom, {path(), inner()});
      case 8:
        return make(Kind::ObjectComplementOf, {inner()});
      case 9:
        return make(oneIn(4) ? Kind::ObjectExactCardinality : Kind::ObjectMinCardinality,
                    {number(1, 3), role(), inner()});
      default:
        return make(Kind::ObjectMaxCardinality, {number(1, 2), role(), oneIn(2) ? thing() : inner()});
    }
  }

  Term roleAxiom() {
    if (fragment_.counting && oneIn(2)) return make(Kind::FunctionalObjectProperty, {role()});
    if (fragment_.transitivity && oneIn(2)) return make(Kind::TransitiveObjectProperty, {role()});
    switch (fragment_.roleAxioms ? roll(dice_, 7) : 0) {
      case 1:
      case 2:
        return make(Kind::SubObjectPropertyOf,
                    {make(Kind::ObjectPropertyChain, {basicPath(), role()}), role()});
      case 3:
        return make(Kind::DisjointObjectProperties, {role(), role()});
      case 4:
        return make(oneIn(2) ? Kind::ReflexiveObjectProperty : Kind::IrreflexiveObjectProperty, {role()});
      case 5:
        return make(Kind::AsymmetricObjectProperty, {role()});
      default:
        return make(Kind::SubObjectPropertyOf, {oneIn(4) ? basicPath() : role(), role()});
    }
  }

  void close(Term property) {
    add(make(Kind::Declaration, {property}));
    add(closedAnnotation(*ontology_.terms, property));
  }

  void addClosedProperties() {
    const auto below = [&](Term sub, Term super) { add(make(Kind::SubObjectPropertyOf, {sub, super})); };
    if (oneIn(2)) {
      const Term property = named(Kind::ObjectProperty, 'r', roles_ + 1);
      close(property);
      for (std::size_t count = roll(dice_, 4); count > 0; --count) below(role(), property);
      if (oneIn(3))
        add(make(oneIn(2) ? Kind::TransitiveObjectProperty : Kind::ReflexiveObjectProperty, {property}));
      roles_ = std::max<std::size_t>(roles_, 2);
      return;
    }
    derived_ = leaf(Kind::ObjectProperty, kDerived);
    close(derived_);
    const auto chain = [&](Term first, Term second) {
      return make(Kind::ObjectPropertyChain, {first, second});
    };
    for (std::size_t count = 1 + roll(dice_, 2); count > 0; --count)
      below(oneIn(2) ? basicPath() : chain(role(), role()), derived_);
    if (oneIn(4)) below(chain(derived_, role()), derived_);
    if (oneIn(4)) below(chain(role(), derived_), derived_);
    if (!oneIn(3)) add(make(Kind::TransitiveObjectProperty, {derived_}));
    if (oneIn(8)) add(make(Kind::ReflexiveObjectProperty, {derived_}));
  }

  Term acyclicityAxiom() {
    return make(oneIn(4) ? Kind::AsymmetricObjectProperty : Kind::IrreflexiveObjectProperty,
                {oneIn(2) ? closureOf(role()) : path()});
  }

  // With some classes that lead on to each other, so that a path may have to go on for ever.
  void addWellFounded() {
    add(make(Kind::WellFoundedObjectProperty, {oneIn(2) ? role() : path()}));
    for (std::size_t count = roll(dice_, 4); count > 0; --count) {
      const Term further = make(Kind::ObjectSomeValuesFrom, {role(), className()});
      add(make(Kind::SubClassOf,
               {className(), oneIn(2) ? further : make(Kind::ObjectUnionOf, {further, expression(1)})}));
    }
  }

  void addKey() {
    const Term property = fragment_.data && oneIn(2) ? named(Kind::DataProperty, 'p', 1) : basicPath();
    add(make(Kind::HasKey, {oneIn(2) ? thing() : expression(1), property}));
    individuals_ = 3;
    for (std::size_t count = 2; count > 0; --count) {
      add(ontology_.terms->kind(property) == Kind::DataProperty
              ? make(Kind::ClassAssertion, {dataRestriction(), individual()})
              : make(Kind::ObjectPropertyAssertion, {role(), individual(), individual()}));
    }
  }

  void addUnion() {
    const auto choice = [&] {
      const Term property = named(Kind::ObjectProperty, 'x', 2);
      return fragment_.inverses && oneIn(3) ? inverseOf(property) : property;
    };
    const Term sub = oneIn(2) ? basicPath() : make(Kind::ObjectPropertyChain, {role(), role()});
    add(make(Kind::SubObjectPropertyOf, {sub, make(Kind::ObjectPropertyUnionOf, {choice(), choice()})}));
    for (std::size_t count = 2 + roll(dice_, 3); count > 0; --count) {
      const Term restriction = make(Kind::ObjectAllValuesFrom, {choice(), expression(roll(dice_, 2))});
      add(make(oneIn(5) ? Kind::EquivalentClasses : Kind::SubClassOf,
               {oneIn(2) ? thing() : className(), restriction}));
    }
  }

  Term classAxiom() {
    switch (roll(dice_, 10)) {
      case 0:
        return make(Kind::EquivalentClasses, {className(), expression(2)});
      case 1:
        return make(Kind::DisjointClasses, {className(), expression(1)});
      case 2:
        return make(oneIn(2) ? Kind::ObjectPropertyDomain : Kind::ObjectPropertyRange,
                    {path(), expression(1)});
      case 3:
        return make(Kind::SubClassOf, {thing(), expression(2)});
      case 4:
      case 5:
        return make(Kind::SubClassOf, {expression(1), expression(2)});
      default:
        return make(Kind::SubClassOf, {className(), expression(2)});
    }
  }

  Term assertion() {
    switch (roll(dice_, 12)) {
      case 0:
        return make(oneIn(4) ? Kind::SameIndividual : Kind::DifferentIndividuals,
                    {named(Kind::NamedIndividual, 'a', 2), named(Kind::NamedIndividual, 'c', 1)});
      case 1:
        return make(Kind::NegativeObjectPropertyAssertion, {path(), individual(), individual()});
      case 2:
      case 3:
      case 4:
        return make(Kind::ObjectPropertyAssertion,
                    {fragment_.nominals ? path() : role(), individual(), individual()});
      default:
        return make(Kind::ClassAssertion, {expression(roll(dice_, 4)), individual()});
    }
  }

  void addFramePattern() {
    const Term step = role();
    const Term members = oneIn(3) ? thing() : className();
    const auto injective = [&] {
      add(oneIn(5) ? make(Kind::SubClassOf,
                          {thing(), make(Kind::ObjectMaxCardinality, {number(2, 2), inverseOf(step)})})
                   : make(Kind::InverseFunctionalObjectProperty, {step}));
    };
    switch (roll(dice_, 8)) {
      case 0: {  // an endless chain
        injective();
        add(make(Kind::SubClassOf, {members, make(Kind::ObjectSomeValuesFrom, {step, members})}));
        const Term start = make(Kind::ObjectAllValuesFrom, {inverseOf(step), nothing()});
        return add(
            make(Kind::ClassAssertion, {make(Kind::ObjectIntersectionOf, {members, start}), individual()}));
      }
      case 1:
      case 2: {  // a path to a nominal
        injective();
        const Term goal = nominal();
        const Term reaches = make(Kind::ObjectSomeValuesFrom, {closureOf(step), goal});
        return add(make(Kind::SubClassOf,
                        {members, oneIn(2) ? reaches : make(Kind::ObjectUnionOf, {goal, reaches})}));
      }
      case 3:  // an injection between classes
        injective();
        return add(make(Kind::SubClassOf, {members, make(Kind::ObjectMinCardinality,
                                                         {number(1, oneIn(3) ? 2 : 1), step, className()})}));
      case 4:
        return add(make(Kind::FunctionalObjectProperty, {step}));
      case 5:
        return add(make(Kind::SubClassOf, {className(), make(Kind::ObjectAllValuesFrom, {step, literal()})}));
      case 6:
        return add(make(Kind::ClassAssertion,
                        {make(Kind::ObjectSomeValuesFrom, {path(), expression(1)}), individual()}));
      default:
        return add(make(Kind::SubClassOf,
                        {className(), make(Kind::ObjectComplementOf, {oneIn(3) ? nominal() : className()})}));
    }
  }

  Dice& dice_;
  Fragment fragment_;
  std::size_t classes_;
  std::size_t roles_;
  std::size_t individuals_;
  Term derived_;
  Ontology ontology_;
};

}  // namespace

Fragment randomFragment(Dice& dice) {
  if (roll(dice, 6) == 0)
    return {.closure = true, .inverses = true, .counting = true, .nominals = true, .frames = true};
  const auto oneIn = [&](std::size_t sides) { return roll(dice, sides) == 0; };
  return {!oneIn(3), !oneIn(3), !oneIn(3), oneIn(2), oneIn(4), oneIn(4), oneIn(10)};
}

Fragment widerFragment(Dice& dice) {
  Fragment fragment = randomFragment(dice);
  if (roll(dice, 3) == 0) return fragment;
  fragment.paths = roll(dice, 2) == 0;
  fragment.closed = roll(dice, 2) == 0;
  fragment.acyclicity = roll(dice, 3) == 0;
  fragment.keys = roll(dice, 6) == 0;
  fragment.unions = roll(dice, 8) == 0;
  fragment.data = fragment.data || (fragment.keys && roll(dice, 2) == 0);
  fragment.wellFounded = roll(dice, 4) == 0;
  return fragment;
}

// With u ∘ P ⊑ P, P ∘ w ⊑ P and other v ⊑ P, the least P is u* ∘ v ∘ w*, or its closure if P is transitive.
std::optional<Ontology> withPathForClosed(const Ontology& ontology) {
  Terms& terms = *ontology.terms;
  const Term derived = terms.findLeaf(Kind::ObjectProperty, kDerived);
  if (!derived.valid()) return {};
  const Term annotation = closedAnnotation(terms, derived);
  if (std::ranges::count(ontology.axioms, annotation, &Axiom::term) == 0) return {};
  const Term none = terms.make(Kind::ObjectPropertyTest, {nothing(terms)});
  std::vector<Term> before{none};
  std::vector<Term> middle{none};
  std::vector<Term> after{none};
  bool transitive = false;
  Ontology result = withAxioms(ontology, {});
  for (const Axiom& axiom : ontology.axioms) {
    const Kind kind = terms.kind(axiom.term);
    const auto sides = terms.arguments(axiom.term);
    const auto links = terms.arguments(sides[0]);
    if (kind == Kind::TransitiveObjectProperty && sides[0] == derived) {
      transitive = true;
    } else if (kind == Kind::ReflexiveObjectProperty && sides[0] == derived) {
      middle.push_back(terms.make(Kind::ObjectPropertyTest, {thing(terms)}));
    } else if (kind != Kind::SubObjectPropertyOf || sides[1] != derived) {
      if (axiom.term != annotation && kind != Kind::Declaration) result.axioms.push_back(axiom);
    } else if (links.size() == 2 && links[0] == derived) {
      after.push_back(links[1]);
    } else if (links.size() == 2 && links[1] == derived) {
      before.push_back(links[0]);
    } else {
      middle.push_back(sides[0]);
    }
  }
  const auto either = [&](const std::vector<Term>& parts) {
    return junction(terms, Kind::ObjectPropertyUnionOf, parts);
  };
  const auto any = [&](const std::vector<Term>& parts) {
    return terms.make(Kind::ObjectReflexiveTransitiveClosure, {either(parts)});
  };
  Term path = terms.make(Kind::ObjectPropertyChain, {any(before), either(middle), any(after)});
  if (transitive) path = terms.make(Kind::ObjectTransitiveClosure, {path});
  for (Axiom& axiom : result.axioms) axiom.term = substitute(terms, axiom.term, derived, path);
  return result;
}

Ontology randomOntology(Dice& dice, const Fragment& fragment) { return Generator(dice, fragment).run(); }

Ontology renamedAndShuffled(Dice& dice, const Ontology& ontology) {
  Ontology result;
  result.prefixes = ontology.prefixes;
  std::vector<Axiom> axioms = ontology.axioms;
  for (std::size_t i = axioms.size(); i > 1; --i) std::swap(axioms[i - 1], axioms[roll(dice, i)]);
  std::map<Term, Term> copies;
  std::map<std::string, std::string> names;
  const std::function<Term(Term)> copy = [&](Term term) {
    if (copies.contains(term)) return copies[term];
    std::vector<Term> arguments;
    for (const Term argument : ontology.terms->arguments(term)) arguments.push_back(copy(argument));
    std::string text(ontology.terms->text(term));
    if (text.starts_with(kBase)) {
      const std::string fresh =
          std::string(kBase) + "n" + std::to_string(roll(dice, 1000)) + "_" + std::to_string(copies.size());
      text = names.try_emplace(text, fresh).first->second;
    }
    return copies[term] = result.terms->make(ontology.terms->kind(term), text, arguments);
  };
  for (const Axiom& axiom : axioms) result.axioms.push_back({copy(axiom.term)});
  return result;
}

}  // namespace starframe::random
