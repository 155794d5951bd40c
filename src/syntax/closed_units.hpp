// The axioms that give a closed property its meaning.
#pragma once

#include <unordered_map>
#include <vector>

#include "syntax/ontology.hpp"

namespace starframe {

// A closed property is the least one that satisfies the axioms which lead into it, so to drop one of those
// makes the ontology stronger. Entailment is monotone only in the *units*: a closed annotation with all of
// them.
class ClosedUnits {
 public:
  // The ontology must outlive it.
  explicit ClosedUnits(const Ontology& ontology);

  // The property, and those that are equivalent to it or to its inverse.
  std::vector<Term> closedWith(Term property) const;
  // The positions of the axioms that lead into one of those, in order.
  std::vector<std::size_t> leadingInto(Term property) const;
  // The axioms, with the rest of the unit after each closed annotation.
  std::vector<Axiom> completed(const std::vector<Axiom>& axioms) const;

 private:
  const Ontology& ontology_;
  std::unordered_map<Term, std::vector<std::size_t>> into_;
  std::unordered_map<Term, std::size_t> groups_;
};

}  // namespace starframe
