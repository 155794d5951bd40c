// What OWL 2 can say of a closure: Q⁺ becomes some transitive property above Q. Every model stays one.
#include "api/access.hpp"
#include "syntax/term_tools.hpp"

namespace starframe::api {
namespace {

class ClosureWeakener {
 public:
  explicit ClosureWeakener(starframe::Ontology& ontology)
      : ontology_(ontology), terms_(*ontology.terms), weakened_(terms_.size()) {}

  void run() {
    for (const Axiom& axiom : ontology_.axioms) {
      location_ = axiom.location;
      if (isClosureAnnotation(terms_, axiom.term)) {
        const auto [closure, base] = closureAndBase(terms_, axiom.term);
        putAbove(base, closure);
      } else if (!isClosedAnnotation(terms_, axiom.term)) {
        axioms_.push_back({weaken(axiom.term), axiom.location, axiom.annotations});
      }
    }
    ontology_.axioms = std::move(axioms_);
  }

 private:
  void putAbove(Term base, Term transitive) {
    axioms_.push_back({terms_.make(Kind::SubObjectPropertyOf, {base, transitive}), location_, {}});
    axioms_.push_back({terms_.make(Kind::TransitiveObjectProperty, {transitive}), location_, {}});
  }

  // One property serves Q⁺ and, as its inverse, (Q⁻)⁺.
  Term transitiveAbove(Term base) {
    const auto parts = terms_.arguments(base);
    if (terms_.kind(base) == Kind::ObjectInverseOf)
      return terms_.make(Kind::ObjectInverseOf, {transitiveAbove(parts[0])});
    if (const auto known = above_.find(base); known != above_.end()) return known->second;
    const Term transitive = freshLeaf(terms_, Kind::ObjectProperty);
    for (const Term choice : terms_.kind(base) == Kind::ObjectPropertyUnionOf ? parts : std::span(&base, 1))
      putAbove(choice, transitive);
    above_.emplace(base, transitive);
    return transitive;
  }

  Term weaken(Term term) {
    if (weakened_[term].valid()) return weakened_[term];
    std::vector<Term> parts;
    for (const Term part : terms_.arguments(term)) parts.push_back(weaken(part));
    const Kind kind = terms_.kind(term);
    if (kind == Kind::ObjectTransitiveClosure) {
      weakened_[term] = transitiveAbove(parts[0]);
    } else if (kind == Kind::ObjectReflexiveTransitiveClosure) {
      const Term stay = terms_.make(Kind::ObjectPropertyTest, {thing(terms_)});
      weakened_[term] = terms_.make(Kind::ObjectPropertyUnionOf, {stay, transitiveAbove(parts[0])});
    } else {
      weakened_[term] = terms_.make(kind, terms_.text(term), parts);
    }
    return weakened_[term];
  }

  starframe::Ontology& ontology_;
  Terms& terms_;
  IdVector<Term, Term> weakened_;
  std::unordered_map<Term, Term> above_;
  std::vector<Axiom> axioms_;
  Location location_;
};

}  // namespace

void Ontology::readClosuresAsTransitive() {
  guarded([&] { ClosureWeakener(implementation_->ontology).run(); });
}

}  // namespace starframe::api
