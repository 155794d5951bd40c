// Classification, realization and explanation against plain entailment, on seeded random ontologies.
// STARFRAME_ROUNDS=N runs N times as many.
#include <sstream>

#include "io/functional/functional_writer.hpp"
#include "library_helpers.hpp"
#include "random/generator.hpp"
#include "support/deep_stack.hpp"

namespace starframe::api {
namespace {

using random::roll;

// Without nominals, or else without counting, so that every question has an answer.
std::string anyOntology(random::Dice& dice) {
  random::Fragment fragment = random::randomFragment(dice);
  fragment.frames = false;
  if (fragment.closure && fragment.nominals) fragment.counting = false;
  std::ostringstream text;
  writeFunctional(random::randomOntology(dice, fragment), text);
  return text.str();
}

// Mostly Horn, with many functional and inverse properties, so that saturation has the last word. In a
// pattern, @ is a class, % a simple property and & any property.
std::string hornOntology(random::Dice& dice) {
  static const std::vector<std::string_view> patterns{
      "SubClassOf(@ @)", "SubClassOf(ObjectIntersectionOf(@ @) @)", "SubClassOf(@ ObjectSomeValuesFrom(% @))",
      "SubClassOf(@ ObjectSomeValuesFrom(% ObjectSomeValuesFrom(% @)))",
      "SubClassOf(@ ObjectSomeValuesFrom(& @))", "SubClassOf(@ ObjectAllValuesFrom(& @))",
      "SubClassOf(ObjectSomeValuesFrom(& @) @)",
      "EquivalentClasses(@ ObjectIntersectionOf(@ ObjectSomeValuesFrom(& @)))", "FunctionalObjectProperty(%)",
      "SubClassOf(@ ObjectMaxCardinality(1 % @))", "SubObjectPropertyOf(% %)", "ObjectPropertyRange(& @)",
      // The rest are rarer.
      "DisjointClasses(@ @ @)", "SubObjectPropertyOf(ObjectPropertyChain(:t %) :t)",
      "SubObjectPropertyOf(% :t) TransitiveObjectProperty(:t)", "SubClassOf(@ ObjectHasSelf(%))",
      "SubClassOf(ObjectHasSelf(%) @)", "DisjointObjectProperties(% %)",
      "SubClassOf(@ ObjectExactCardinality(2 % @))", "SubClassOf(ObjectMinCardinality(2 %) @)",
      "SubClassOf(@ ObjectUnionOf(@ ObjectComplementOf(@) ObjectAllValuesFrom(& @)))",
      "SubClassOf(@ DataHasValue(:d \"1\"^^xsd:int)) DataPropertyDomain(:d @)",
      "EquivalentClasses(@ DataAllValuesFrom(:d xsd:byte))"};
  const bool closure = roll(dice, 3) == 0;
  std::string text = "Prefix(:=<urn:t#>) Ontology(\n";
  for (std::size_t count = 4 + roll(dice, 10); count > 0; --count) {
    for (const char c : patterns[roll(dice, roll(dice, 3) == 0 ? patterns.size() : 12)]) {
      if (c == '@') {
        text += {':', static_cast<char>('A' + roll(dice, 6))};
      } else if (c == '%' || c == '&') {
        std::string role = c == '&' && roll(dice, 3) == 0 ? ":t" : roll(dice, 2) == 0 ? ":p" : ":q";
        if (roll(dice, 3) == 0) role = "ObjectInverseOf(" + role.append(")");
        text += c == '&' && closure && roll(dice, 2) == 0 ? "ObjectTransitiveClosure(" + role + ")" : role;
      } else {
        text += c;
      }
    }
    text += '\n';
  }
  return text + ")";
}

bool follows(Reasoner& reasoner, const std::string& axiom) {
  const Entailment result = reasoner.entails(Document::axioms(axiom));
  EXPECT_NE(result.answer, Answer::Unknown) << axiom << ": " << result.reason;
  return result.answer == Answer::Yes;
}

void expectJustified(Reasoner& reasoner, const std::string& axiom) {
  const Explanation explanation = reasoner.explainEntailment(Document::axioms(axiom), 2);
  ASSERT_EQ(explanation.answer, Answer::Yes) << axiom;
  for (const Justification& justification : explanation.justifications) {
    const std::size_t size = justification.axioms.size();
    for (std::size_t dropped = 0; dropped <= size; ++dropped) {
      std::string axioms;
      for (std::size_t i = 0; i < size; ++i) axioms += i == dropped ? "" : justification.axioms[i].functional;
      Reasoner part = reasonerOf(axioms);
      EXPECT_EQ(follows(part, axiom), dropped == size) << axiom << " from " << axioms;
    }
  }
}

void expectAgreement(const std::string& text, random::Dice& dice) {
  SCOPED_TRACE(text);
  Reasoner reasoner(Ontology::parse(text), {.threads = static_cast<unsigned>(1 + roll(dice, 2))});
  const Hierarchy hierarchy = reasoner.classify();
  ASSERT_EQ(hierarchy.answer, reasoner.check().answer);
  if (hierarchy.answer == Answer::No) return expectJustified(reasoner, "SubClassOf(owl:Thing owl:Nothing)");
  ASSERT_EQ(hierarchy.answer, Answer::Yes) << hierarchy.reason;

  Reasoner plain(Ontology::parse(text));  // it never classifies, so it has no results to recall
  auto above = superclassesOf(hierarchy);
  std::vector<Entity> classes;
  for (const Hierarchy::Node& node : hierarchy.nodes)
    classes.insert(classes.end(), node.classes.begin(), node.classes.end());
  std::vector<std::string> entailed;
  for (const Entity& sub : classes) {
    for (const Entity& super : classes) {
      if (&sub == &super || sub.name == "owl:Nothing" || super.name == "owl:Thing") continue;
      const std::string axiom = "SubClassOf(<" + sub.iri + "> <" + super.iri + ">)";
      const bool listed = above[sub.name].contains(super.name) || above[sub.name].contains("owl:Nothing");
      ASSERT_EQ(listed, follows(plain, axiom)) << axiom;
      if (listed) entailed.push_back(axiom);
    }
  }
  EXPECT_EQ(reasoner.checkCoherence().unsatisfiable.size() + 1,
            hierarchy.nodes[Hierarchy::kBottom].classes.size());

  const Realization realization = reasoner.realize();
  ASSERT_EQ(realization.answer, Answer::Yes);
  for (const Entity& type : classes) {
    std::vector<Entity> instances;
    for (const auto& [individual, types] : realization.individuals) {
      const std::string axiom = "ClassAssertion(<" + type.iri + "> <" + individual.iri + ">)";
      const bool listed = std::ranges::any_of(
          types, [&](const Entity& direct) { return above[direct.name].contains(type.name); });
      ASSERT_EQ(listed, follows(plain, axiom)) << axiom;
      if (listed) instances.push_back(individual);
      if (listed && type.name != "owl:Thing") entailed.push_back(axiom);
    }
    EXPECT_EQ(namesOf(reasoner.instancesOf(type.iri).individuals), namesOf(instances));
  }
  std::string all;
  for (const std::string& axiom : entailed) all += axiom;
  EXPECT_TRUE(follows(plain, all));
  EXPECT_FALSE(follows(plain, all + "SubClassOf(owl:Thing owl:Nothing)"));
  if (!entailed.empty()) expectJustified(reasoner, entailed[roll(dice, entailed.size())]);
}

void expectSaturationAgrees(const std::string& text, random::Dice&) {
  const Ontology ontology = Ontology::parse(text);
  const Engine engine = ontology.summary().eventualities ? Engine::Frame : Engine::Tableau;
  EXPECT_EQ(superclassesOf(Reasoner(ontology).classify()),
            superclassesOf(Reasoner(ontology, {.engine = engine}).classify()))
      << text;
}

void trySeeds(std::uint64_t count, std::string (*generate)(random::Dice&),
              void (*test)(const std::string&, random::Dice&)) {
  const char* rounds = std::getenv("STARFRAME_ROUNDS");
  if (rounds != nullptr) count *= std::stoull(rounds);
  for (std::uint64_t seed = 0; seed < count && !testing::Test::HasFailure(); ++seed) {
    random::Dice dice(seed);
    runOnDeepStack([&] { test(generate(dice), dice); });  // or each question would start a thread
  }
}

TEST(RandomSurvey, AgreesWithEntailment) { trySeeds(100, anyOntology, expectAgreement); }
TEST(RandomSurvey, AgreesWithEntailmentOnMostlyHornOntologies) {
  trySeeds(25, hornOntology, expectAgreement);
}
TEST(RandomSurvey, SaturationAgreesWithAForcedEngine) { trySeeds(300, hornOntology, expectSaturationAgrees); }

}  // namespace
}  // namespace starframe::api
