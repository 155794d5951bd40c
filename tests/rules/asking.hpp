// Questions to an ontology with rules, written briefly.
#pragma once

#include <gtest/gtest.h>

#include <regex>

#include "axioms.hpp"
#include "model/checker.hpp"
#include "solve/admission.hpp"
#include "solve/solver.hpp"

namespace starframe::testing {

// Adds to the short forms of ontologyOf: ?x, #5 for an integer, a(C x), p(R x y), d(P x v), same(x y),
// differ(x y), swrlb:name(arguments), and [body -> head].
inline Ontology withRules(std::string axioms) {
  static const std::vector<std::pair<std::regex, std::string>> forms{
      {std::regex(R"(#(-?\d+))"), "\"$1\"^^xsd:integer"},
      {std::regex(R"(\?([a-z]\w*))"), "Variable(:$1)"},
      {std::regex(R"(\ba\()"), "ClassAtom("},
      {std::regex(R"(\bp\()"), "ObjectPropertyAtom("},
      {std::regex(R"(\bd\()"), "DataPropertyAtom("},
      {std::regex(R"(\bsame\()"), "SameIndividualAtom("},
      {std::regex(R"(\bdiffer\()"), "DifferentIndividualsAtom("},
      {std::regex(R"(\bvalue\()"), "DataPropertyAssertion("},
      {std::regex(R"(swrlb:(\w+)\()"), "BuiltInAtom(<http://www.w3.org/2003/11/swrlb#$1> "},
      {std::regex(R"(\[(.*?)->(.*?)\])"), "DLSafeRule(Body($1) Head($2))"}};
  for (const auto& [brief, full] : forms) axioms = std::regex_replace(axioms, brief, full);
  return ontologyOf(axioms);
}

struct Asking {
  explicit Asking(Ontology source) : ontology(std::move(source)), kb(admit(ontology, budget)) {}

  // A model is held against the rules by the checker.
  Verdict verdict() {
    const Decision decision = decide(ontology, kb, job, true);
    if (decision.verdict == Verdict::Consistent) {
      const std::optional<Rejection> rejection = checkFrame(ontology, decision.model.value(), budget);
      EXPECT_FALSE(rejection) << rejection->message;
    }
    return decision.verdict;
  }

  Budget budget;
  Statistics statistics;
  Job job{budget, statistics};
  Ontology ontology;
  KnowledgeBase kb;
};

inline Verdict verdictOf(const std::string& axioms) { return Asking(withRules(axioms)).verdict(); }

}  // namespace starframe::testing
