// Instances of rules as axioms that the engines read.
#pragma once

#include <unordered_set>

#include "model/frame.hpp"
#include "rules/chainer.hpp"

namespace starframe::rules {

// Data variables that an instance leaves open, each with a data range: p(x, v) then says that x has some
// value of p in the range.
using Ranges = std::map<Term, Term>;

// Keeps the ontology without its rules, and with the instances so far. That has terms of its own, among which
// the ontology's keep their handles.
class InstanceWriter {
 public:
  InstanceWriter(const Ontology& ontology, Constants& constants);

  Ontology& ontology() { return ontology_; }
  // Adds that `premises` imply the conclusion, or a contradiction if that is null. All are atoms of the
  // match's rule. False if it was added before.
  bool add(const Match& match, std::span<const Term> premises, const Term* conclusion,
           const Ranges& ranges = {});
  // The assertion that the atom makes under the match.
  Term assertionOf(const Match& match, Term atom);
  // Takes out of a model the properties that were made up here.
  void tidy(Frame& model) const;

 private:
  // An individual, and a class that it may be in.
  using Disjunct = std::pair<Term, Term>;

  Term termOf(const Match& match, Term operand);
  Disjunct disjunctOf(const Match& match, Term atom, const Ranges& ranges);
  Term link(Term from, Term to);
  bool addAxiom(Term axiom);

  Constants& constants_;
  Ontology ontology_;
  Terms& terms_;
  IdVector<Term, bool> added_;
  std::unordered_set<std::vector<Term>, IdsHash> clauses_;
  std::vector<Term> linkProperties_;
  std::map<std::pair<Term, Term>, Term> links_;
  std::unordered_map<Term, std::size_t> linkCounts_;
};

}  // namespace starframe::rules
