// What an ontology entails of its named classes and individuals, by terms, so that two ontologies that share
// their terms can be compared.
#pragma once

#include <unordered_map>

#include "solve/prepared.hpp"

namespace starframe {

// `subject` is a class below `super`, or an individual in it. Without either, the ontology is inconsistent.
struct Inference {
  Term subject;
  Term super;
  auto operator<=>(const Inference&) const = default;
};

class Inferences {
 public:
  // Classifies and realizes. Throws Interrupted if that is not decided.
  Inferences(PreparedOntology& prepared, const Job& job);

  bool consistent() const { return consistent_; }
  // An unsatisfiable class is below every class. A name that the ontology lacks is like owl:Thing.
  bool has(Inference inference) const;
  // Sorted, and without the trivial ones. Of an unsatisfiable class, only that it is below owl:Nothing.
  std::vector<Inference> all() const;
  // Those from which the others follow. Unsatisfiable classes come first, and of these the root causes.
  std::vector<Inference> direct(const KnowledgeBase& kb) const;

 private:
  const std::vector<Term>& above(Term subject) const;

  PreparedOntology& prepared_;
  Term thing_;
  Term nothing_;
  bool consistent_ = false;
  std::unordered_map<Term, std::vector<Term>> above_;  // sorted
};

}  // namespace starframe
