#include "syntax/normalise.hpp"

#include <boost/pending/disjoint_sets.hpp>
#include <map>

#include "syntax/acyclicity.hpp"
#include "syntax/concept_translator.hpp"
#include "syntax/rule_admission.hpp"
#include "syntax/term_tools.hpp"
#include "syntax/tuning.hpp"
#include "syntax/vocabulary.hpp"
#include "syntax/well_founded.hpp"

namespace starframe {
namespace {

class Normaliser {
 public:
  explicit Normaliser(const Ontology& ontology)
      : ontology_(ontology),
        terms_(*ontology.terms),
        roles_(ontology),
        translator_(terms_, roles_, kb_),
        violations_(roles_.violations()) {
    kb_.terms = ontology.terms;
    kb_.roles = roles_.box();
  }

  KnowledgeBase run(const Budget& budget) {
    if (!roles_.isComplete()) throw OutsideLogic(ontology_, std::move(violations_));
    for (std::size_t axiom = 0; axiom < ontology_.axioms.size(); ++axiom) {
      budget.check();
      const Term term = ontology_.axioms[axiom].term;
      try {
        add(term);
      } catch (const InputError& error) {
        violations_.push_back({error.what(), {axiom}, {}});
      }
    }
    if (!violations_.empty()) throw OutsideLogic(ontology_, std::move(violations_));
    separateRoles();
    addTests();
    addBuiltInProperties();
    forbidLoops(irreflexive_, kb_, budget);
    for (const auto& [role, position] : wellFounded_)
      kb_.wellFounded.push_back(
          {role, descentMoves(irreflexive_[position], kb_.irreflexive[position].moves)});
    dataAbove_.resize(kb_.dataRoles.properties.size());
    kb_.dataRoles.superRoles = Reachability<DataRole>(std::move(dataAbove_));
    joinEqualIndividuals();
    return std::move(kb_);
  }

 private:
  using Arguments = std::span<const Term>;
  static constexpr Concept kTop = Concepts::kTop;

  Concept translate(Term term) { return translator_.translate(term); }
  Individual individual(Term term) { return translator_.individual(term); }
  DataRole dataRole(Term term) { return translator_.dataRole(term); }
  Concepts& concepts() { return kb_.concepts; }
  void everywhere(Concept c) { include(kTop, c); }
  void include(Concept sub, Concept super) {
    const bool trivial =
        sub == Concepts::kBottom || super == kTop || (sub == super && concepts().operands(sub).empty());
    if (!trivial) kb_.inclusions.push_back({sub, super});
  }
  void assertOf(Term subject, Concept member) {
    kb_.conceptAssertions.push_back({individual(subject), member});
  }

  void add(Term axiom) {
    const Kind kind = terms_.kind(axiom);
    const Arguments arguments = terms_.arguments(axiom);
    if (kind == Kind::DLSafeRule) return admitRule(axiom, translator_, kb_);
    if (kind == Kind::Unsupported) throw InputError("this axiom is outside OWL 2 DL");
    if (kind == Kind::Declaration) return declare(arguments[0]);
    if (const Term path = wellFoundedPath(terms_, axiom); path.valid())
      return addWellFounded(roles_.role(path));
    if (kind >= Kind::SameIndividual) return addAssertion(kind, arguments);
    if (kind >= Kind::SubDataPropertyOf) return addDataAxiom(kind, arguments);
    if (kind >= Kind::SubObjectPropertyOf) return addRoleAxiom(kind, arguments);
    if (kind >= Kind::SubClassOf) return addClassAxiom(kind, arguments);
  }

  void declare(Term entity) {
    const Kind kind = terms_.kind(entity);
    if (kind == Kind::Class) translate(entity);
    if (kind == Kind::NamedIndividual || kind == Kind::AnonymousIndividual) individual(entity);
    if (kind == Kind::DataProperty && !isTopData(entity)) dataRole(entity);
  }

  void addClassAxiom(Kind kind, Arguments arguments) {
    std::vector<Concept> members = translator_.translate(arguments);
    if (kind == Kind::SubClassOf) return include(members[0], members[1]);
    if (kind == Kind::EquivalentClasses) return equate(members);
    if (kind == Kind::DisjointUnion) {
      const Concept whole = members[0];
      members.erase(members.begin());
      equate({whole, concepts().disjunction(members)});
    }
    kb_.disjointConcepts.push_back(std::move(members));
  }

  void equate(const std::vector<Concept>& members) {
    const auto name =
        std::ranges::find_if(members, [&](Concept c) { return concepts().kind(c) == ConceptKind::Name; });
    const Concept first = name == members.end() ? members[0] : *name;
    if (std::ranges::count(members, first) > 1) include(first, first);
    for (const Concept other : members) {
      if (other != first) kb_.equivalences.push_back({first, other});
    }
  }

  // Inclusions between roles are in the role table already.
  void addRoleAxiom(Kind kind, Arguments arguments) {
    const Role role = roles_.role(arguments[0]);
    switch (kind) {
      case Kind::SubObjectPropertyOf:
        if (terms_.kind(arguments[1]) != Kind::ObjectPropertyUnionOf) return;
        kb_.unionInclusions.push_back({roles_.chain(arguments[0]), {}});
        for (const Term choice : terms_.arguments(arguments[1]))
          kb_.unionInclusions.back().choices.push_back(roles_.role(choice));
        return;
      case Kind::DisjointObjectProperties:
        disjointRoles_.emplace_back();
        for (const Term member : arguments) disjointRoles_.back().push_back(roles_.role(member));
        return;
      case Kind::AsymmetricObjectProperty:
        if (!kb_.roles.isSimple(role)) return addIrreflexive(role, 2);
        return kb_.disjointRoles.push_back({role, inverse(role)});
      case Kind::ObjectPropertyDomain:
        return include(leadsTo(arguments[0], kTop), translate(arguments[1]));
      case Kind::ObjectPropertyRange:
        return everywhere(negate(leadsTo(arguments[0], negate(translate(arguments[1])))));
      case Kind::FunctionalObjectProperty:
        return everywhere(concepts().atMost(1, role, kTop));
      case Kind::InverseFunctionalObjectProperty:
        return everywhere(concepts().atMost(1, inverse(role), kTop));
      case Kind::ReflexiveObjectProperty:
        if (kb_.roles.isClosed(role)) return;  // it includes the identity
        return everywhere(concepts().self(role));
      case Kind::IrreflexiveObjectProperty:
        if (!kb_.roles.isSimple(role)) return addIrreflexive(role, 1);
        return everywhere(negate(concepts().self(role)));
      default:
        return;
    }
  }

  // A long list has too many pairs. So each bit of a position in it gets two disjoint roles, and a member is
  // below those that spell its position. Two members differ in some bit, and one agrees with itself in all.
  void separateRoles() {
    const std::size_t before = kb_.roles.size();
    for (const std::vector<Role>& members : disjointRoles_) {
      if (members.size() <= tuning::normalise::kMostInPairs) {
        for (std::size_t i = 0; i < members.size(); ++i) {
          for (std::size_t j = 0; j < i; ++j) kb_.disjointRoles.emplace_back(members[j], members[i]);
        }
        continue;
      }
      for (std::size_t bit = 1; bit < members.size(); bit *= 2) {
        const Role clear = kb_.roles.addRole(Term());
        const Role set = kb_.roles.addRole(Term());
        kb_.disjointRoles.emplace_back(clear, set);
        for (std::size_t i = 0; i < members.size(); ++i)
          kb_.roles.addInclusion({{members[i]}, (i & bit) == 0 ? clear : set});
      }
    }
    if (kb_.roles.size() > before) kb_.roles.finish();
  }

  // ∃R.C, for a domain or a range. A path starts and ends with an edge, so Q⁺ has those of Q.
  Concept leadsTo(Term property, Concept filler) {
    const Role role = roles_.role(property);
    return kb_.roles.isClosure(role) ? concepts().some(kb_.roles.base(role), filler)
                                     : translator_.some(property, filler);
  }

  // R is asymmetric exactly when R ∘ R is irreflexive; a transitive R, when it is irreflexive itself.
  void addIrreflexive(Role role, std::size_t times) {
    if (!roles_.violations().empty()) return;
    irreflexive_.push_back(repeated(kb_.roles.automaton(role), kb_.roles.isTransitive(role) ? 1 : times));
  }

  void addWellFounded(Role role) {
    if (!roles_.violations().empty() || wellFounded_.contains(role)) return;
    Automaton paths = iterated(kb_.roles.automaton(role));
    wellFounded_[role] = irreflexive_.size();
    irreflexive_.push_back(std::move(paths));
  }

  void addTests() {
    if (kb_.roles.identity().valid()) addTest(kb_.roles.identity());
    for (const Automaton& automaton : irreflexive_) addTestsOf(automaton);
    if (roles_.hasTests()) {
      declareNamesInTests();
      // The class of a test may have paths of its own, so the concepts grow meanwhile.
      for (std::size_t next = 0; next < concepts().size(); ++next) {
        const Concept c(next);
        if (concepts().kind(c) == ConceptKind::Some && kb_.roles.isPath(concepts().role(c)))
          addTestsOf(kb_.roles.automaton(concepts().role(c)));
      }
    }
  }

  // A path may be simplified away, as in ∃P.⊥. A model must still interpret the names in its tests.
  void declareNamesInTests() {
    std::vector<Term> conditions;
    for (const Role role : kb_.roles.roles()) {
      if (kb_.roles.condition(role).valid()) conditions.push_back(kb_.roles.condition(role));
    }
    for (const Term term : subterms(terms_, conditions)) declare(term);
  }

  void addTestsOf(const Automaton& automaton) {
    for (const Automaton::Node& state : automaton.states) {
      for (const auto& [role, target] : state.transitions) {
        if (kb_.roles.isTest(role) && !kb_.tests.contains(role)) addTest(role);
      }
    }
  }

  void addTest(Role test) {
    const Term condition = kb_.roles.condition(test);
    const Concept passes = condition.valid() ? translate(condition) : kTop;
    kb_.tests.insert({{test, passes}, {inverse(test), passes}});
    include(passes, concepts().self(test));
  }

  bool isTopData(Term property) const { return terms_.text(property) == iri::kTopDataProperty; }

  void includeData(Term sub, Term super) {
    if (isTopData(super)) return declare(sub);
    if (isTopData(sub)) throw InputError("owl:topDataProperty cannot be below another property");
    const DataRole above = dataRole(super);
    dataAbove_.grown(dataRole(sub)).push_back(above);
  }

  void addDataAxiom(Kind kind, Arguments arguments) {
    switch (kind) {
      case Kind::SubDataPropertyOf:
        return includeData(arguments[0], arguments[1]);
      case Kind::EquivalentDataProperties:
        for (std::size_t i = 0; i < arguments.size(); ++i)
          includeData(arguments[i], arguments[(i + 1) % arguments.size()]);
        return;
      case Kind::DisjointDataProperties:
        for (std::size_t i = 0; i < arguments.size(); ++i) {
          for (const Term other : arguments.first(i))
            kb_.dataRoles.disjoint.emplace_back(dataRole(other), dataRole(arguments[i]));
        }
        return;
      case Kind::DataPropertyDomain:
        return include(concepts().dataAtLeast(1, dataRole(arguments[0]), {}), translate(arguments[1]));
      case Kind::DataPropertyRange:
        return everywhere(
            concepts().dataAtMost(0, dataRole(arguments[0]), translator_.range(arguments[1], true)));
      case Kind::FunctionalDataProperty:
        return everywhere(concepts().dataAtMost(1, dataRole(arguments[0]), {}));
      case Kind::DatatypeDefinition:
        kb_.dataRoles.datatypeDefinitions.try_emplace(arguments[0], arguments[1]);
        if (kb_.dataRoles.datatypeDefinitions.at(arguments[0]) != arguments[1])
          throw InputError("a datatype is defined twice");
        return;
      default:
        return addKey(arguments);
    }
  }

  void addKey(Arguments arguments) {
    Key key{translate(arguments[0]), {}, {}};
    for (const Term property : arguments.subspan(1)) {
      if (terms_.kind(property) == Kind::DataProperty) {
        key.dataRoles.push_back(dataRole(property));
      } else {
        key.roles.push_back(roles_.role(property));
      }
    }
    kb_.keys.push_back(std::move(key));
  }

  void addAssertion(Kind kind, Arguments arguments) {
    switch (kind) {
      case Kind::SameIndividual:
        for (const Term other : arguments.subspan(1))
          kb_.sameIndividuals.emplace_back(individual(arguments[0]), individual(other));
        return;
      case Kind::DifferentIndividuals:
        kb_.differentIndividuals.emplace_back();
        for (const Term member : arguments) kb_.differentIndividuals.back().push_back(individual(member));
        return;
      case Kind::ClassAssertion:
        return assertOf(arguments[1], translate(arguments[0]));
      case Kind::ObjectPropertyAssertion:
        if (const Role role = roles_.role(arguments[0]); !kb_.roles.isDefined(role)) {
          return kb_.roleAssertions.push_back({role, individual(arguments[1]), individual(arguments[2])});
        }
        return assertOf(arguments[1], translator_.hasValue(arguments[0], arguments[2]));
      case Kind::DataPropertyAssertion:
        return assertOf(arguments[1], translator_.hasValue(arguments[0], arguments[2]));
      default:
        return assertOf(arguments[1], negate(translator_.hasValue(arguments[0], arguments[2])));
    }
  }

  void joinEqualIndividuals() {
    if (kb_.sameIndividuals.empty()) return;
    boost::disjoint_sets_with_storage<> same(kb_.individuals.size());
    for (const auto& [a, b] : kb_.sameIndividuals)
      same.union_set(std::size_t{a.index()}, std::size_t{b.index()});
    kb_.sameIndividuals.clear();
    std::vector<Individual> firsts(kb_.individuals.size());
    for (const Individual individual : kb_.individuals.ids()) {
      Individual& first = firsts[same.find_set(std::size_t{individual.index()})];
      if (first.valid()) {
        kb_.sameIndividuals.emplace_back(first, individual);
      } else {
        first = individual;
      }
    }
  }

  void addBuiltInProperties() {
    if (roles_.hubRole().valid())
      everywhere(concepts().some(roles_.hubRole(), concepts().nominal(kb_.individuals.add())));
    if (roles_.bottomRole().valid()) everywhere(concepts().all(roles_.bottomRole(), Concepts::kBottom));
    for (const DataRole role : kb_.dataRoles.properties.ids()) {
      const Term property = kb_.dataRoles.properties[role];
      if (isTopData(property)) kb_.dataRoles.top = role;
      if (terms_.text(property) == iri::kBottomDataProperty) everywhere(concepts().dataAtMost(0, role, {}));
    }
  }

  const Ontology& ontology_;
  const Terms& terms_;
  RoleTable roles_;
  KnowledgeBase kb_;
  ConceptTranslator translator_;
  std::vector<Automaton> irreflexive_;
  std::map<Role, std::size_t> wellFounded_;  // with the position of its closure in irreflexive_
  std::vector<std::vector<Role>> disjointRoles_;
  Reachability<DataRole>::Graph dataAbove_;
  std::vector<Violation> violations_;
};

}  // namespace

KnowledgeBase normalise(const Ontology& ontology, const Budget& budget) {
  return Normaliser(ontology).run(budget);
}

}  // namespace starframe
