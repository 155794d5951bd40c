// The generators have the names of the OWL API's, and give the same kinds of axiom.
#include <map>

#include "questions/classify/survey.hpp"
#include "questions/classify/taxonomy.hpp"
#include "questions/named_expressions.hpp"
#include "questions/query/entailment.hpp"
#include "questions/query/facts.hpp"
#include "questions/query/property_order.hpp"
#include "questions/release/inferences.hpp"
#include "support/errors.hpp"
#include "syntax/term_tools.hpp"
#include "syntax/vocabulary.hpp"

namespace starframe {
namespace {

// A finished classification of classes or properties, in terms.
class TermOrder {
 public:
  TermOrder(const IdVector<ConceptName, Term>& names, const Memberships& found, Term top)
      : names_(names), entries_(wholeEntries(found)), top_(top), taxonomy_(entries_) {}

  std::vector<Term> equivalents(ConceptName name) const {
    return taxonomy_.isTop(name) ? termsOf(entries_.back().known, true)
                                 : termsOf(taxonomy_.equivalents(name), false);
  }
  std::vector<Term> strictlyAbove(ConceptName name, bool indirect) {
    if (taxonomy_.isTop(name)) return {};
    return among(taxonomy_.strictlyAbove(name, true), indirect);
  }
  // The classes and the top, or only the most specific of them.
  std::vector<Term> among(ClassSet classes, bool indirect) {
    if (indirect) return termsOf(classUnion(classes, entries_.back().known), true);
    const ClassSet direct = taxonomy_.withEquivalents(taxonomy_.mostSpecific(std::move(classes)));
    return direct.empty() ? termsOf(entries_.back().known, true) : termsOf(direct, false);
  }

 private:
  std::vector<Term> termsOf(const ClassSet& classes, bool withTop) const {
    std::vector<Term> terms;
    terms.reserve(classes.size() + 1);
    for (const ConceptName name : classes) terms.push_back(names_[name]);
    if (withTop) terms.push_back(top_);
    std::erase(terms, Term());
    return terms;
  }

  const IdVector<ConceptName, Term>& names_;
  const std::vector<Membership>& entries_;
  Term top_;
  Taxonomy taxonomy_;
};

class AxiomGenerator {
 public:
  AxiomGenerator(PreparedOntology& prepared, bool indirect, const Job& job)
      : prepared_(prepared),
        ontology_(prepared.ontology()),
        terms_(*ontology_.terms),
        kb_(prepared.kb(job.budget)),
        indirect_(indirect),
        job_(job) {}

  std::vector<Term> run(Generator generator) {
    using enum Kind;
    switch (generator) {
      case Generator::SubClass:
      case Generator::EquivalentClass:
        addOrder(kb_.classes, classify(prepared_, job_), thing(terms_),
                 generator == Generator::SubClass ? SubClassOf : EquivalentClasses);
        break;
      case Generator::SubObjectProperty:
        addPropertyOrder(orderObjectProperties(prepared_, true, job_), SubObjectPropertyOf);
        break;
      case Generator::EquivalentObjectProperty:
        addPropertyOrder(orderObjectProperties(prepared_, true, job_), EquivalentObjectProperties);
        break;
      case Generator::InverseObjectProperties:
        addInverses();
        break;
      case Generator::SubDataProperty:
      case Generator::EquivalentDataProperties:
        addPropertyOrder(orderDataProperties(prepared_, job_), generator == Generator::SubDataProperty
                                                                   ? SubDataPropertyOf
                                                                   : EquivalentDataProperties);
        break;
      case Generator::DisjointClasses:
        addDisjointClasses();
        break;
      case Generator::DataPropertyCharacteristic:
        addCharacteristics(DataProperty, {FunctionalDataProperty});
        break;
      case Generator::ObjectPropertyCharacteristic:
        addCharacteristics(ObjectProperty,
                           {FunctionalObjectProperty, InverseFunctionalObjectProperty,
                            SymmetricObjectProperty, AsymmetricObjectProperty, TransitiveObjectProperty,
                            ReflexiveObjectProperty, IrreflexiveObjectProperty});
        break;
      case Generator::ClassAssertion:
        addTypes();
        break;
      case Generator::PropertyAssertion:
        addValues();
        break;
      case Generator::ObjectPropertyDomain:
      case Generator::ObjectPropertyRange:
        addEnds(generator == Generator::ObjectPropertyDomain ? ObjectPropertyDomain : ObjectPropertyRange);
        break;
    }
    return std::move(axioms_);
  }

 private:
  void add(Kind kind, std::initializer_list<Term> arguments) {
    axioms_.push_back(terms_.make(kind, arguments));
  }
  bool isNamed(Term term) const { return term.valid() && isEntity(terms_.kind(term)); }

  void addOrder(const IdVector<ConceptName, Term>& names, const Memberships& found, Term top, Kind kind) {
    TermOrder order(names, found, top);
    const bool inclusions =
        kind == Kind::SubClassOf || kind == Kind::SubObjectPropertyOf || kind == Kind::SubDataPropertyOf;
    for (const ConceptName name : names.ids()) {
      job_.budget.check();
      if (!isNamed(names[name]) || found.entries[name.index()].state == Membership::State::Unsatisfiable)
        continue;
      if (inclusions) {
        for (const Term super : order.strictlyAbove(name, indirect_)) add(kind, {names[name], super});
      } else if (const std::vector<Term> same = order.equivalents(name); same.size() > 1) {
        axioms_.push_back(terms_.make(kind, same));
      }
    }
  }

  void addPropertyOrder(const PropertyOrder& order, Kind kind) {
    const Term top = kind >= Kind::SubDataPropertyOf
                         ? terms_.leaf(Kind::DataProperty, iri::kTopDataProperty)
                         : terms_.leaf(Kind::ObjectProperty, iri::kTopObjectProperty);
    addOrder(order.properties, order.found, top, kind);
  }

  void addInverses() {
    const PropertyOrder found = orderObjectProperties(prepared_, true, job_);
    const TermOrder order(found.properties, found.found, {});
    for (std::size_t named = 0; named < found.properties.size(); named += 2) {
      for (const Term other : order.equivalents(ConceptName(named + 1))) {
        if (isNamed(other)) add(Kind::InverseObjectProperties, {found.properties[ConceptName(named)], other});
      }
    }
  }

  // General classes come first, since what is disjoint from a class is so from all below it.
  void addDisjointClasses() {
    const std::vector<Membership>& entries = wholeEntries(classify(prepared_, job_));
    ClassSet names;
    for (const ConceptName name : kb_.classes.ids()) {
      if (kb_.classes[name].valid()) names.push_back(name);
    }
    std::ranges::stable_sort(names, {}, [&](ConceptName name) { return entries[name.index()].known.size(); });
    IdVector<ConceptName, IdVector<ConceptName, bool>> apart(kb_.classes.size(),
                                                             IdVector<ConceptName, bool>(kb_.classes.size()));
    for (std::size_t i = 0; i < names.size(); ++i) {
      if (job_.progress) job_.progress("disjoint classes", i, names.size());
      job_.budget.check();
      const ConceptName a = names[i];
      const ClassSet& supers = entries[a.index()].known;
      add(Kind::DisjointClasses, {kb_.classes[a], nothing(terms_)});
      for (const ConceptName b : std::span(names).first(i)) {
        if (containsSorted(supers, b)) continue;
        const Term axiom = terms_.make(Kind::DisjointClasses, {kb_.classes[a], kb_.classes[b]});
        const bool inherited =
            std::ranges::any_of(supers, [&](ConceptName super) { return bool{apart[super][b]}; }) ||
            std::ranges::any_of(entries[b.index()].known,
                                [&](ConceptName super) { return bool{apart[super][a]}; });
        if (!inherited && !follows(prepared_, axiom, job_)) continue;
        apart[a][b] = true;
        apart[b][a] = true;
        axioms_.push_back(axiom);
      }
    }
  }

  // A characteristic that OWL 2 DL allows only for simple properties is not stated of others.
  void addCharacteristics(Kind sort, std::initializer_list<Kind> kinds) {
    const RoleTable roles(ontology_);
    for (const Term property : signature(ontology_, sort)) {
      const bool simple = sort == Kind::DataProperty || roles.box().isSimple(roles.role(property));
      for (const Kind kind : kinds) {
        const bool free = kind == Kind::SymmetricObjectProperty || kind == Kind::ReflexiveObjectProperty ||
                          kind == Kind::TransitiveObjectProperty;
        const Term axiom = terms_.make(kind, {property});
        if (!simple && !free) continue;
        // A simple property is transitive only by chance, and to say so would make it composite.
        if (simple && kind == Kind::TransitiveObjectProperty) continue;
        if (follows(prepared_, axiom, job_)) axioms_.push_back(axiom);
      }
    }
  }

  void addTypes() {
    TermOrder order(kb_.classes, classify(prepared_, job_), thing(terms_));
    const std::vector<Membership>& types = wholeEntries(realize(prepared_, job_));
    for (const Individual individual : kb_.individuals.ids()) {
      if (!isNamed(kb_.individuals[individual])) continue;
      for (const Term type : order.among(types[individual.index()].known, indirect_))
        add(Kind::ClassAssertion, {type, kb_.individuals[individual]});
    }
  }

  void addValues() {
    std::vector<FactTable::Property> properties;
    for (const Term property : signature(ontology_, Kind::ObjectProperty))
      properties.push_back({FactTable::Relation::Object, property});
    for (const Term property : signature(ontology_, Kind::DataProperty))
      properties.push_back({FactTable::Relation::Data, property});
    const std::vector<Term> individuals = signature(ontology_, Kind::NamedIndividual);
    FactTable table(kb_, terms_, individuals, individuals, std::move(properties));
    const FoundFacts found = findFacts(prepared_, table, job_);
    if (found.verdict != Verdict::Consistent) throw Interrupted(found.reason);
    for (const Triple fact : found.entailed) {
      const Term restriction = table.restrictionOf(fact);
      add(terms_.kind(restriction) == Kind::DataHasValue ? Kind::DataPropertyAssertion
                                                         : Kind::ObjectPropertyAssertion,
          {terms_.argument(restriction, 0), individuals[fact.subject], terms_.argument(restriction, 1)});
    }
  }

  // One classification gives the domains, or the ranges, of all properties.
  void addEnds(Kind kind) {
    NamedExpressions named(withAxioms(ontology_, ontology_.axioms));
    std::map<Term, Term> havingEdge;
    for (const Term property : signature(ontology_, Kind::ObjectProperty)) {
      const Term role =
          kind == Kind::ObjectPropertyDomain ? property : terms_.make(Kind::ObjectInverseOf, {property});
      havingEdge[property] = terms_.make(Kind::ObjectSomeValuesFrom, {role, thing(terms_)});
      named.add(havingEdge[property], NamedExpressions::Link::Below);
    }
    TermOrder order(named.prepared().kb(job_.budget).classes, named.classify(job_), thing(terms_));
    for (const auto& [property, expression] : havingEdge) {
      for (const Term end : order.strictlyAbove(named.handleOf(expression), indirect_))
        if (end != thing(terms_)) add(kind, {property, end});
    }
  }

  PreparedOntology& prepared_;
  const Ontology& ontology_;
  Terms& terms_;
  const KnowledgeBase& kb_;
  bool indirect_;
  const Job& job_;
  std::vector<Term> axioms_;
};

}  // namespace

const std::vector<Membership>& wholeEntries(const Memberships& found) {
  if (found.verdict != Verdict::Consistent) throw Interrupted(found.reason);
  return found.entries;
}

bool follows(PreparedOntology& prepared, Term axiom, const Job& job) {
  const std::vector<Claim> claims = claimsOf(
      prepared.ontology(), {.terms = prepared.ontology().terms, .axioms = {{axiom, {}, {}}}}, job.budget);
  const ClaimVerdict found = refute(prepared, claims, job);
  if (found.verdict == Verdict::Unknown) throw Interrupted(found.reason);
  return found.verdict == Verdict::Inconsistent;
}

std::vector<Term> generateAxioms(PreparedOntology& prepared, Generator generator, bool includeIndirect,
                                 const Job& job) {
  return AxiomGenerator(prepared, includeIndirect, job).run(generator);
}

}  // namespace starframe
