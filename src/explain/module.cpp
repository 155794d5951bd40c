// An axiom is local if it is true once every class and property outside the signature is empty. A model of
// the other axioms, cut down in that way, is then a model of all. The signature grows by the names of each
// axiom that is not local.
#include "explain/module.hpp"

#include "syntax/term_tools.hpp"
#include "syntax/vocabulary.hpp"

namespace starframe {
namespace {

class ModuleExtractor {
 public:
  explicit ModuleExtractor(const Ontology& ontology) : ontology_(ontology), terms_(*ontology.terms) {}

  std::vector<Axiom> run(std::span<const Term> seeds, const Budget& budget) {
    std::vector<std::size_t> candidates;
    for (std::size_t position = 0; position < ontology_.axioms.size(); ++position) {
      const Term axiom = ontology_.axioms[position].term;
      if (!hasMeaning(terms_, axiom) || std::exchange(listed_.grown(axiom), 1) != 0) continue;
      budget.check();
      candidates.push_back(position);
      for (const Term name : namesOf(axiom)) users_.grown(name).push_back(position);
    }
    inSignature_.resize(terms_.size());
    users_.resize(terms_.size());
    for (const Term seed : seeds) extend(seed);
    // What the question's names lead to comes before what is in every module.
    spread(budget);
    for (const std::size_t position : candidates) consider(position);
    spread(budget);
    return std::move(module_);
  }

 private:
  std::vector<Term> namesOf(Term term) {
    if (isClosureAnnotation(terms_, term)) {
      const auto [closure, base] = closureAndBase(terms_, term);
      return {closure, base};
    }
    std::vector<Term> names = subterms(terms_, {&term, 1});
    std::erase_if(names, [&](Term part) { return terms_.kind(part) > Kind::AnonymousIndividual; });
    return names;
  }
  void extend(Term term) {
    for (const Term name : namesOf(term)) {
      if (std::exchange(inSignature_[name], 1) == 0) reached_.push_back(name);
    }
  }
  void spread(const Budget& budget) {
    for (; next_ < reached_.size(); ++next_) {
      budget.check();
      for (const std::size_t position : users_[reached_[next_]]) consider(position);
    }
  }
  void consider(std::size_t position) {
    const Axiom& axiom = ontology_.axioms[position];
    if (listed_[axiom.term] == 0 || isLocal(axiom.term)) return;
    listed_[axiom.term] = 0;
    module_.push_back(axiom);
    extend(axiom.term);
  }

  bool isZero(Term number) const {
    return terms_.text(number).find_first_not_of('0') == std::string_view::npos;
  }
  // The property or the filler of a restriction is empty.
  bool hasNoFiller(std::span<const Term> parts) const {
    return std::ranges::any_of(parts, [&](Term part) { return isEmpty(part); });
  }

  bool isEmpty(Term term) const {
    const auto arguments = terms_.arguments(term);
    switch (terms_.kind(term)) {
      case Kind::Class:
      case Kind::ObjectProperty:
      case Kind::DataProperty:
        return isBuiltIn(terms_, term) ? terms_.text(term) == iri::kNothing : inSignature_[term] == 0;
      case Kind::ObjectInverseOf:
      case Kind::ObjectTransitiveClosure:
      case Kind::ObjectPropertyChain:
      case Kind::ObjectIntersectionOf:
      case Kind::ObjectSomeValuesFrom:
      case Kind::ObjectHasValue:
      case Kind::ObjectHasSelf:
      case Kind::DataSomeValuesFrom:
      case Kind::DataHasValue:
        return hasNoFiller(arguments);
      case Kind::ObjectUnionOf:
        return std::ranges::all_of(arguments, [&](Term part) { return isEmpty(part); });
      case Kind::ObjectComplementOf:
        return isFull(arguments[0]);
      case Kind::ObjectMinCardinality:
      case Kind::ObjectExactCardinality:
      case Kind::DataMinCardinality:
      case Kind::DataExactCardinality:
        return !isZero(arguments[0]) && hasNoFiller(arguments);
      default:
        return false;
    }
  }

  bool isFull(Term term) const {
    const auto arguments = terms_.arguments(term);
    const auto full = [&](Term part) { return isFull(part); };
    switch (terms_.kind(term)) {
      case Kind::Class:
        return terms_.text(term) == iri::kThing;
      case Kind::ObjectIntersectionOf:
        return std::ranges::all_of(arguments, full);
      case Kind::ObjectUnionOf:
        return std::ranges::any_of(arguments, full);
      case Kind::ObjectComplementOf:
        return isEmpty(arguments[0]);
      case Kind::ObjectAllValuesFrom:
      case Kind::DataAllValuesFrom:
        return isEmpty(arguments[0]) || isFull(arguments[1]);
      case Kind::ObjectMaxCardinality:
      case Kind::DataMaxCardinality:
        return hasNoFiller(arguments);
      default:
        return false;
    }
  }

  bool isLocal(Term axiom) {
    const auto arguments = terms_.arguments(axiom);
    const auto inhabited = [&] {
      return std::ranges::count_if(arguments, [&](Term part) { return !isEmpty(part); });
    };
    switch (terms_.kind(axiom)) {
      case Kind::AnnotationAssertion:
        return std::ranges::all_of(namesOf(axiom), [&](Term property) { return isEmpty(property); });
      case Kind::SubClassOf:
      case Kind::ObjectPropertyDomain:
      case Kind::ObjectPropertyRange:
      case Kind::DataPropertyDomain:
        return isEmpty(arguments[0]) || isFull(arguments[1]);
      case Kind::EquivalentClasses:
      case Kind::DisjointUnion:
      case Kind::EquivalentObjectProperties:
      case Kind::InverseObjectProperties:
      case Kind::EquivalentDataProperties:
        return inhabited() == 0;
      case Kind::DisjointClasses:
      case Kind::DisjointObjectProperties:
      case Kind::DisjointDataProperties:
        return inhabited() <= 1;
      case Kind::HasKey:
        return hasNoFiller(arguments);
      case Kind::ClassAssertion:
        return isFull(arguments[0]);
      case Kind::ReflexiveObjectProperty:
        return false;
      default:
        // Says nothing of an empty first argument, or is a positive assertion or a datatype definition.
        return terms_.kind(axiom) != Kind::ObjectPropertyAssertion &&
               terms_.kind(axiom) != Kind::DataPropertyAssertion && isEmpty(arguments[0]);
    }
  }

  const Ontology& ontology_;
  Terms& terms_;
  IdVector<Term, char> listed_;  // the axiom is a candidate, and not yet in the module
  IdVector<Term, char> inSignature_;
  IdVector<Term, std::vector<std::size_t>> users_;
  std::vector<Term> reached_;
  std::size_t next_ = 0;
  std::vector<Axiom> module_;
};

}  // namespace

std::vector<Axiom> localityModule(const Ontology& ontology, std::span<const Term> seeds,
                                  const Budget& budget) {
  return ModuleExtractor(ontology).run(seeds, budget);
}

}  // namespace starframe
