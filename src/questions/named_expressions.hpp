// Gives each class expression a fresh class, so that one classification orders them all.
#pragma once

#include <map>

#include "solve/prepared.hpp"

namespace starframe {

class NamedExpressions {
 public:
  // How the fresh class N is tied to its expression C. One half of the equivalence is cheaper, and enough to
  // find one side.
  enum class Link {
    Equivalent,
    Below,  // N ⊑ C: N has just the superclasses of C
    Above,  // C ⊑ N: N has just the subclasses and the instances of C
  };

  explicit NamedExpressions(Ontology ontology);
  NamedExpressions(const NamedExpressions&) = delete;
  NamedExpressions& operator=(const NamedExpressions&) = delete;

  // Returns the class. A named one stands for itself, and an expression keeps its first link.
  Term add(Term expression, Link link = Link::Equivalent);

  // After either of these, no more can be added.
  PreparedOntology& prepared() { return prepared_; }
  const Memberships& classify(const Job& job);

  // These two need classify().
  ConceptName handleOf(Term expression) const { return handles_.at(expression); }
  // Invalid for a class that was not added.
  Term expressionOf(ConceptName name) const { return expressions_[name]; }

 private:
  Ontology ontology_;
  Terms& terms_;
  PreparedOntology prepared_;
  std::map<Term, Term> names_;
  std::map<Term, ConceptName> handles_;
  IdVector<ConceptName, Term> expressions_;
};

}  // namespace starframe
