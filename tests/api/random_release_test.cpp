// Whatever the generators, a release is admitted again and says what its source says. STARFRAME_ROUNDS=N runs
// N times as many.
#include <sstream>

#include "io/functional/functional_writer.hpp"
#include "library_helpers.hpp"
#include "random/generator.hpp"
#include "support/deep_stack.hpp"

namespace starframe::api {
namespace {

ReasonOptions randomReasonOptions(random::Dice& dice) {
  ReasonOptions options{.generators = {}};
  const bool all = random::roll(dice, 2) == 0;
  for (int generator = 0; generator <= static_cast<int>(Generator::ObjectPropertyDomain); ++generator) {
    if (all || random::roll(dice, 3) == 0) options.generators.push_back(static_cast<Generator>(generator));
  }
  for (bool* option : {&options.includeIndirect, &options.excludeOwlThing, &options.excludeDuplicateAxioms,
                       &options.materializeAll, &options.reduce, &options.relax, &options.includeSubclassOf,
                       &options.includeSubproperties})
    *option = random::roll(dice, 3) == 0;
  return options;
}

// False if the ontology has no release.
bool expectFaithfulRelease(const std::string& text, const ReasonOptions& options) {
  Reasoner source(Ontology::parse(text), {.threads = 1});
  const Release release = source.reason(options);
  if (!release.ontology) return false;
  std::ostringstream written;
  release.ontology->write(written, {});
  SCOPED_TRACE("the release is\n" + written.str());
  Reasoner again(Ontology::parse(written.str()), {.threads = 1});
  EXPECT_EQ(again.check().answer, Answer::Yes);
  EXPECT_EQ(superclassesOf(again.classify()), superclassesOf(source.classify()));
  EXPECT_EQ(superclassesOf(again.classifyProperties(Properties::ObjectAndInverses)),
            superclassesOf(source.classifyProperties(Properties::ObjectAndInverses)));
  return true;
}

TEST(RandomReleases, AreAdmittedAgainAndHaveTheSameHierarchies) {
  const char* rounds = std::getenv("STARFRAME_ROUNDS");
  const std::uint64_t count = 70 * (rounds == nullptr ? 1 : std::stoull(rounds));
  std::uint64_t released = 0;
  for (std::uint64_t seed = 0; seed < count && !HasFailure(); ++seed) {
    random::Dice dice(seed);
    runOnDeepStack([&] {
      random::Fragment fragment = random::widerFragment(dice);
      fragment.closure = true;
      fragment.closed = seed % 3 != 0;
      // The questions bring inverses and nominals, and with counting some would be undecided.
      fragment.counting = false;
      fragment.frames = false;
      std::ostringstream text;
      writeFunctional(random::randomOntology(dice, fragment), text);
      SCOPED_TRACE("seed " + std::to_string(seed) + "\n" + text.str());
      EXPECT_NO_THROW(released += expectFaithfulRelease(text.str(), randomReasonOptions(dice)) ? 1U : 0U);
    });
  }
  EXPECT_TRUE(HasFailure() || released > count / 10) << released;
}

TEST(Release, LeavesOutWhatWouldChangeAClosedPropertyOrLeaveTheLogic) {
  const std::string closed = R"(AnnotationAssertion(<urn:starframe:closed> :p "true"^^xsd:boolean))";
  const std::vector<std::pair<std::string, Generator>> cases{
      {closed + "SubObjectPropertyOf(:q :p) ObjectPropertyAssertion(:q :a :b)",
       Generator::EquivalentObjectProperty},
      {closed + "SubObjectPropertyOf(ObjectInverseOf(:q) :p) ObjectPropertyAssertion(:q :a :b)",
       Generator::InverseObjectProperties},
      {closed + R"(SubObjectPropertyOf(:m :p) TransitiveObjectProperty(:p) SubObjectPropertyOf(:m :q)
         AnnotationAssertion(<urn:starframe:transitiveClosureOf> :r :q) Declaration(ObjectProperty(:r)))",
       Generator::SubObjectProperty},
      {R"(TransitiveObjectProperty(:p) ObjectPropertyDomain(:p ObjectOneOf(:a)) ObjectPropertyRange(:p ObjectOneOf(:b))
         ObjectPropertyAssertion(:q :a :b) FunctionalObjectProperty(:q))",
       Generator::SubObjectProperty}};
  for (const auto& [axioms, generator] : cases) {
    SCOPED_TRACE(axioms);
    const ReasonOptions options{.generators = {generator}};
    EXPECT_TRUE(expectFaithfulRelease("Prefix(:=<urn:t#>) Ontology(" + axioms + ")", options));
    EXPECT_FALSE(reasonerOf(axioms).reason(options).withheld.empty());
  }
}

TEST(Release, KeepsAClassThatOnlyARedundantAxiomHad) {
  EXPECT_TRUE(expectFaithfulRelease("Ontology(SubClassOf(<urn:a> <urn:a>))", {.excludeOwlThing = true}));
}

}  // namespace
}  // namespace starframe::api
