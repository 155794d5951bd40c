// Builds the inputs of the datatype tests from functional syntax.
#pragma once

#include <gtest/gtest.h>

#include "datatypes/data_solver.hpp"
#include "datatypes/value_space.hpp"
#include "io/load.hpp"
#include "syntax/normalise.hpp"

namespace starframe::test {

inline Ontology ontologyOf(const std::string& axioms) {
  return parseOntology("Prefix(:=<urn:t:>) Ontology(\n" + axioms + ")");
}

inline std::string typed(const std::string& lexical, const std::string& type) {
  return '"' + lexical + "\"^^" + (type.find(':') == std::string::npos ? "xsd:" : "") + type;
}
inline std::string integer(long number) { return typed(std::to_string(number), "integer"); }

// One element with the given data restrictions.
class DataElement {
 public:
  DataElement(const std::vector<std::string>& expressions, std::string axioms) {
    for (const std::string& expression : expressions) axioms += "ClassAssertion(" + expression + " :x)\n";
    ontology = ontologyOf(axioms);
    kb = normalise(ontology, budget);
    for (const ConceptAssertion& assertion : kb.conceptAssertions) restrictions.push_back(assertion.member);
    solver.emplace(kb, kb.concepts, budget);
    space.emplace(*ontology.terms, datatypeDefinitionsOf(ontology), budget);
  }

  // Holds the solver's values against the restrictions, one by one.
  void expectSatisfiedBy(const std::vector<DataValue>& values) {
    const DataRoleBox& box = kb.dataRoles;
    const auto fills = [&](const DataValue& value, DataRole role) {
      return std::ranges::count(value.properties, box.properties[role]) > 0;
    };
    std::vector<Value> distinct;
    for (const DataValue& value : values) {
      distinct.push_back(valueOf(value.literal).value());
      for (const auto& [first, second] : box.disjoint)
        EXPECT_FALSE(fills(value, first) && fills(value, second));
    }
    for (const Concept restriction : restrictions) {
      if (kb.concepts.dataRole(restriction) == box.top) continue;
      const DataRange range = kb.concepts.dataRange(restriction);
      std::uint64_t count = 0;
      for (std::size_t i = 0; i < values.size(); ++i) {
        if (fills(values[i], kb.concepts.dataRole(restriction)) &&
            space->contains(range.term, distinct[i]) != range.complemented) {
          ++count;
        }
      }
      const bool atLeast = kb.concepts.kind(restriction) == ConceptKind::DataAtLeast;
      EXPECT_TRUE(atLeast ? count >= kb.concepts.count(restriction)
                          : count <= kb.concepts.count(restriction));
    }
    sortUnique(distinct);
    EXPECT_EQ(distinct.size(), values.size());
  }

  // Also checks the values, or that the conflict is one by itself.
  bool satisfiable() {
    const auto conflict = solver->conflict(restrictions);
    if (conflict) {
      EXPECT_TRUE(solver->conflict(*conflict));
      for (const Concept part : *conflict) EXPECT_GT(std::ranges::count(restrictions, part), 0);
    } else {
      for (const std::uint32_t variant : {0U, 7U}) expectSatisfiedBy(solver->values(restrictions, variant));
    }
    return !conflict;
  }

  Budget budget;
  Ontology ontology;
  KnowledgeBase kb;
  std::vector<Concept> restrictions;
  std::optional<DataSolver> solver;
  std::optional<ValueSpace> space;
};

}  // namespace starframe::test
