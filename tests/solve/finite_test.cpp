#include <gtest/gtest.h>

#include "io/load.hpp"
#include "questions/classify/survey.hpp"

namespace starframe {
namespace {

// A member of Start begins an endless chain. Horn axioms say so, which saturation would take for a model.
TEST(Finite, AnInfiniteModelSettlesNothing) {
  const Ontology ontology = parseOntology(R"(Prefix(:=<urn:t#>) Ontology(
    InverseFunctionalObjectProperty(:r) SubClassOf(:A ObjectSomeValuesFrom(:r :A)) SubClassOf(:B :A)
    SubClassOf(:Start ObjectIntersectionOf(:A ObjectAllValuesFrom(ObjectInverseOf(:r) owl:Nothing)))))",
                                          {});
  Statistics statistics;
  const Budget budget({.ticks = 1'000'000});
  PreparedOntology prepared(ontology);
  const Memberships classes =
      satisfiableClasses(prepared, {.budget = budget, .statistics = statistics, .finite = true});
  const KnowledgeBase& kb = prepared.kb(Budget());
  ASSERT_FALSE(classes.entries.empty());
  for (const ConceptName name : kb.classes.ids()) {
    const bool isStart = ontology.terms->text(kb.classes[name]).ends_with("Start");
    EXPECT_EQ(classes.entries[name.index()].state == Membership::State::Bounded, !isStart);
  }
}

}  // namespace
}  // namespace starframe
