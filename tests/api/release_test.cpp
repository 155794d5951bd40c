// Facts, releases and small models.
#include <sstream>

#include "library_helpers.hpp"

namespace starframe::api {
namespace {

using Readable = std::set<std::string>;

Readable readableOf(const std::vector<Statement>& statements) {
  Readable texts;
  for (const Statement& statement : statements) texts.insert(statement.readable);
  return texts;
}

Readable factsOf(const std::string& axioms, const FactOptions& options = {}) {
  const Facts facts = reasonerOf(axioms).facts(options);
  EXPECT_EQ(facts.answer, Answer::Yes);
  Readable texts;
  for (const auto& [kind, subject, property, object] : facts.facts) {
    texts.insert(
        facts.individuals[subject].name + " " + facts.properties[property].name + " " +
        (kind == Facts::Kind::Data ? facts.literals[object].lexical : facts.individuals[object].name));
  }
  return texts;
}

TEST(Facts, FollowThroughUnnamedElementsAndByCases) {
  EXPECT_EQ(factsOf(R"(SubObjectPropertyOf(ObjectPropertyChain(:p :q) :r)
    ClassAssertion(ObjectSomeValuesFrom(:p ObjectHasValue(:q :b)) :a)
    ClassAssertion(ObjectUnionOf(ObjectHasValue(:s :a) ObjectHasValue(:t :a)) :b) SubObjectPropertyOf(:s :u) SubObjectPropertyOf(:t :u))"),
            (Readable{":a :r :b", ":b :u :a"}));
}

TEST(Facts, HaveOnlyTheValuesThatAreForced) {
  EXPECT_EQ(
      factsOf(R"(ClassAssertion(DataSomeValuesFrom(:free xsd:boolean) :a) SubDataPropertyOf(:told :above)
    DataPropertyAssertion(:told :a "01"^^xsd:int) ClassAssertion(DataSomeValuesFrom(:pinned DatatypeRestriction(xsd:integer
      xsd:minExclusive "6"^^xsd:integer xsd:maxExclusive "8"^^xsd:integer)) :a))"),
      (Readable{":a :above 01", ":a :pinned 7", ":a :told 01"}));
}

TEST(Facts, ManyThatHoldByCasesAreProvedTogether) {
  std::string axioms =
      "SubClassOf(:A ObjectUnionOf(ObjectHasValue(:s :z) ObjectHasValue(:t :z))) SubObjectPropertyOf(:s :u) "
      "SubObjectPropertyOf(:t :u)";
  for (int i = 0; i < 100; ++i) axioms += "ClassAssertion(:A :a" + std::to_string(i) + ")";
  Reasoner reasoner = reasonerOf(axioms);
  EXPECT_EQ(reasoner.facts({.properties = {"u"}}).facts.size(), 100U);
  EXPECT_LE(reasoner.statistics().at("facts.tests"), 2U);
}

TEST(Facts, TakePathsAndRules) {
  const std::string chain =
      "ObjectPropertyAssertion(:p :a :b) ObjectPropertyAssertion(:p :b :c) ClassAssertion(:B :b)";
  EXPECT_EQ(factsOf(chain, {.properties = {"p+"}, .individuals = {"a"}}), (Readable{":a p+ :b", ":a p+ :c"}));
  EXPECT_EQ(factsOf(chain, {.properties = {"p+ o B?"}}), Readable{":a p+ o B? :b"});
  EXPECT_EQ(
      factsOf(
          chain +
              R"(DLSafeRule(Body(ClassAtom(:B Variable(:x)) ObjectPropertyAtom(:p Variable(:x) Variable(:y)))
    Head(ObjectPropertyAtom(:q Variable(:y) Variable(:x)))))",
          {.properties = {"q"}}),
      Readable{":c :q :b"});
}

TEST(Facts, ThatRulesDeriveNeedNoTest) {
  Reasoner reasoner =
      reasonerOf(R"(ObjectPropertyAssertion(:p :a :b) DataPropertyAssertion(:d :b "1"^^xsd:integer)
    SubObjectPropertyOf(:q :r) DLSafeRule(
      Body(ObjectPropertyAtom(:p Variable(:x) Variable(:y)) DataPropertyAtom(:d Variable(:y) Variable(:n))
           BuiltInAtom(<http://www.w3.org/2003/11/swrlb#add> Variable(:m) Variable(:n) Variable(:n)))
      Head(ObjectPropertyAtom(:q Variable(:y) Variable(:x)) DataPropertyAtom(:e Variable(:x) Variable(:m)))))");
  const Facts facts = reasoner.facts({.properties = {"r", "e"}});
  ASSERT_EQ(facts.facts.size(), 2U);
  EXPECT_EQ(facts.literals.at(facts.facts[0].object).lexical, "2");
  EXPECT_FALSE(reasoner.statistics().contains("facts.tests"));
}

const char* const kWheels =
    R"(EquivalentClasses(:Part ObjectSomeValuesFrom(:in :Car)) SubClassOf(:Part :Item) TransitiveObjectProperty(:in)
  SubClassOf(:Wheel ObjectSomeValuesFrom(:in :Car)) SubClassOf(:Wheel :Item)
  SubClassOf(:Spoke ObjectSomeValuesFrom(:in :Wheel)) SubClassOf(:Spoke ObjectSomeValuesFrom(:in :Car)))";

TEST(Release, AddsDirectSuperclassesAndRemovesTheOthers) {
  const Release release = reasonerOf(kWheels).reason({.excludeOwlThing = true});
  EXPECT_EQ(readableOf(release.added), (Readable{"Spoke SubClassOf Part", "Wheel SubClassOf Part"}));
  EXPECT_EQ(readableOf(release.removed), Readable{"Wheel SubClassOf Item"});
  EXPECT_TRUE(readableOf(reasonerOf(kWheels).reason().added).contains("Car SubClassOf owl:Thing"));
}

TEST(Release, ReducesAndMaterializes) {
  EXPECT_EQ(readableOf(reasonerOf(kWheels).reason({.reduce = true}).removed),
            (Readable{"Spoke SubClassOf in some Car", "Wheel SubClassOf Item"}));
  const Release release = reasonerOf("SubClassOf(:A ObjectSomeValuesFrom(:q :B)) SubObjectPropertyOf(:q :p)")
                              .reason({.excludeOwlThing = true, .materialize = {"p"}});
  EXPECT_EQ(readableOf(release.added), Readable{"A SubClassOf p some B"});
}

TEST(Release, MaterializesIndirectSuperclassesIfAsked) {
  Reasoner reasoner = reasonerOf(R"(TransitiveObjectProperty(:p) SubClassOf(:A :B)
    SubClassOf(:B ObjectSomeValuesFrom(:p :C)) SubClassOf(:C ObjectSomeValuesFrom(:p :D)))");
  EXPECT_EQ(readableOf(reasoner.reason({.excludeOwlThing = true, .materializeAll = true}).added), Readable{});
  EXPECT_EQ(
      readableOf(
          reasoner.reason({.includeIndirect = true, .excludeOwlThing = true, .materializeAll = true}).added),
      (Readable{"A SubClassOf p some C", "A SubClassOf p some D", "B SubClassOf p some D"}));
}

TEST(Release, RelaxesOnlyToWhatFollows) {
  Reasoner reasoner = reasonerOf(R"(EquivalentClasses(:A ObjectIntersectionOf(:B ObjectMinCardinality(2 :p :C)
      ObjectIntersectionOf(ObjectMaxCardinality(1 :q :C) ObjectMinCardinality(0 :r :C) ObjectAllValuesFrom(:r :C)
        ObjectSomeValuesFrom(ObjectInverseOf(:p) :C))))
    EquivalentClasses(:D :E) SubClassOf(:F ObjectIntersectionOf(:B ObjectExactCardinality(1 :p))))");
  ReasonOptions options{.generators = {}, .removeRedundantSubclassAxioms = false, .relax = true};
  EXPECT_EQ(readableOf(reasoner.reason(options).added),
            (Readable{"A SubClassOf B", "A SubClassOf p some C", "A SubClassOf inverse p some C"}));
  options.enforceOboFormat = true;
  options.excludeNamedClasses = false;
  options.includeSubclassOf = true;
  EXPECT_EQ(readableOf(reasoner.reason(options).added),
            (Readable{"A SubClassOf B", "A SubClassOf p some C", "D SubClassOf E", "E SubClassOf D",
                      "F SubClassOf B", "F SubClassOf p some owl:Thing"}));
}

TEST(Release, RelaxesBeforeItReduces) {
  Reasoner reasoner = reasonerOf(R"(EquivalentClasses(:A ObjectIntersectionOf(:B ObjectSomeValuesFrom(:p :C)))
    EquivalentClasses(:D ObjectIntersectionOf(:A :E ObjectSomeValuesFrom(:p :C))))");
  EXPECT_EQ(readableOf(reasoner.reason({.excludeOwlThing = true, .reduce = true, .relax = true}).added),
            (Readable{"A SubClassOf B", "A SubClassOf p some C", "D SubClassOf A", "D SubClassOf E"}));
}

TEST(Release, NeverSaysLessThanItsSource) {
  Release release = reasonerOf("SubClassOf(:A :B) SubClassOf(:B :A)").reason({.reduce = true});
  EXPECT_EQ(Reasoner(std::move(release.ontology).value())
                .entails(Document::axioms("EquivalentClasses(:A :B)"))
                .answer,
            Answer::Yes);
}

TEST(Release, FailsOnIncoherenceAndOnForbiddenEquivalences) {
  using enum ReasonOptions::Equivalences;
  EXPECT_EQ(reasonerOf("SubClassOf(:A owl:Nothing)").reason().unsatisfiable.size(), 1U);
  EXPECT_EQ(namesOf(reasonerOf("ObjectPropertyRange(:p owl:Nothing)").reason().emptyProperties), ":p");
  EXPECT_EQ(reasonerOf("EquivalentClasses(:A :B)").reason({.equivalentClassesAllowed = AssertedOnly}).answer,
            Answer::Yes);
  EXPECT_EQ(reasonerOf("EquivalentClasses(:A :B)").reason({.equivalentClassesAllowed = None}).answer,
            Answer::No);
  EXPECT_EQ(reasonerOf("SubClassOf(:A :B) SubClassOf(:B :A)")
                .reason({.equivalentClassesAllowed = AssertedOnly})
                .equivalences.size(),
            1U);
}

TEST(Extract, EachMethodTakesItsSideOfTheTerms) {
  const Ontology ontology =
      ontologyOf("SubClassOf(:A :B) SubClassOf(:B :C) SubClassOf(:C :D) SubClassOf(:D :E) SubClassOf(:E :F)");
  const auto size = [&](ExtractOptions::Method method) {
    return extractModule(ontology, {"B", "D"}, {method}).summary().axioms.at("SubClassOf");
  };
  EXPECT_EQ(size(ExtractOptions::Method::Bottom), 4U);
  EXPECT_EQ(size(ExtractOptions::Method::Top), 3U);
  EXPECT_EQ(size(ExtractOptions::Method::Star), 2U);
}

// The axioms of a module, but for its declarations.
Readable extracted(const Ontology& ontology, const std::vector<std::string>& terms,
                   const ExtractOptions& options) {
  std::stringstream text;
  extractModule(ontology, terms, options).write(text, {});
  Readable axioms;
  for (std::string line; std::getline(text, line);) {
    if (line.ends_with(')') && line.size() > 1 && !line.starts_with("Prefix") &&
        !line.starts_with("Declaration"))
      axioms.insert(line);
  }
  return axioms;
}

TEST(Extract, KeepsTheAssertionsThatItIsAskedFor) {
  using enum ExtractOptions::Individuals;
  const std::string definition = "EquivalentClasses(:A ObjectHasValue(:p :d))";
  const Ontology ontology = ontologyOf(definition + R"(ClassAssertion(:A :a) ObjectPropertyAssertion(:q :a :o)
    ClassAssertion(:D :d) ClassAssertion(:O :o) AnnotationAssertion(rdfs:label :a "a"))");
  EXPECT_EQ(extracted(ontology, {"A"}, {.individuals = Include}).size(), 6U);
  EXPECT_EQ(extracted(ontology, {"A"}, {.individuals = Minimal}),
            (Readable{definition, "ClassAssertion(:A :a)", "ObjectPropertyAssertion(:q :a :o)",
                      "AnnotationAssertion(rdfs:label :a \"a\")"}));
  EXPECT_EQ(extracted(ontology, {"A"}, {.individuals = Definitions}),
            (Readable{definition, "ClassAssertion(:D :d)"}));
  EXPECT_EQ(extracted(ontology, {"A"}, {.individuals = Exclude}), Readable{definition});
}

TEST(Extract, MireotFollowsTheStatedHierarchy) {
  const Ontology ontology = ontologyOf(R"(SubClassOf(:A ObjectIntersectionOf(:B ObjectSomeValuesFrom(:p :X)))
    SubClassOf(:B :C) SubClassOf(:C :B) SubClassOf(:C :D) SubClassOf(:Y :X) SubObjectPropertyOf(:q :p)
    AnnotationAssertion(:note :D "d") AnnotationAssertion(rdfs:label :note "note") AnnotationAssertion(:note :Y "y"))");
  const auto mireot = ExtractOptions::Method::Mireot;
  EXPECT_EQ(extracted(ontology, {"A"}, {.method = mireot}),
            (Readable{"SubClassOf(:A :B)", "SubClassOf(:A :C)", "SubClassOf(:B :D)", "SubClassOf(:C :D)",
                      "SubClassOf(:D owl:Thing)", "AnnotationAssertion(:note :D \"d\")",
                      "AnnotationAssertion(rdfs:label :note \"note\")"}));
  EXPECT_EQ(extracted(ontology, {"A"}, {.method = mireot, .upperTerms = {"B", "C"}, .branchTerms = {"p"}}),
            (Readable{"SubClassOf(:A :B)", "SubClassOf(:A :C)", "SubObjectPropertyOf(:q :p)"}));
}

TEST(Extract, GoesOnPastAMissingTermButNotPastAll) {
  std::string warnings;
  const Ontology ontology = Ontology::parse("Prefix(:=<urn:t#>) Ontology(SubClassOf(:Oak :Tree))",
                                            {.warn = [&](const std::string& text) { warnings += text; }});
  EXPECT_EQ(extracted(ontology, {"ZZ:1", "Oak"}, {}), Readable{"SubClassOf(:Oak :Tree)"});
  EXPECT_CONTAINS(warnings, "ZZ:1");
  EXPECT_CONTAINS(refusalOf([&] { extractModule(ontology, {"Oka"}); }), "near matches");
  EXPECT_EQ(extracted(ontology, {"Oka"}, {.force = true}), Readable{});
}

TEST(Counterexample, IsSmallFiniteAndAModel) {
  Reasoner reasoner = reasonerOf(
      "SubClassOf(:A ObjectSomeValuesFrom(:p :A)) IrreflexiveObjectProperty(:p) Declaration(Class(:B))");
  const Entailment found = reasoner.findCounterexample(Document::axioms("A SubClassOf B"));
  ASSERT_EQ(found.answer, Answer::No);
  std::ostringstream words;
  std::ostringstream json;
  found.model.value().writeText(words);
  found.model.value().writeJson(json);
  EXPECT_EQ(words.str(),
            "thing 1 is in A; p thing 2.\nthing 2 is in A; p thing 1.\nNothing else holds, but what the "
            "property axioms add.\n");
  EXPECT_EQ(reasoner.verify(Document::text(json.str())).answer, Answer::Yes);
  EXPECT_FALSE(reasoner.findMember("A and not (p some A)").model.has_value());
}

TEST(PlainModels, InventAnElementRatherThanGiveAnIndividualItsPart) {
  Reasoner reasoner = reasonerOf(
      "SubClassOf(:Pizza ObjectSomeValuesFrom(:hasBase :Base)) DisjointClasses(:Pizza :Base)"
      "ClassAssertion(:Country :italy)");
  std::ostringstream words;
  reasoner.findMember("Pizza").model.value().writeText(words);
  EXPECT_EQ(words.str(),
            "thing 1 is in Pizza; hasBase thing 2.\nthing 2 is in Base.\nitaly is in Country.\n"
            "Nothing else holds, but what the property axioms add.\n");
}

TEST(EntailsEach, AnswersEveryAxiom) {
  EXPECT_EQ(
      reasonerOf("SubClassOf(:A :B)").entailsEach(Document::axioms("B SubClassOf A\nA SubClassOf B")).answers,
      (std::vector{Answer::No, Answer::Yes}));
}

}  // namespace
}  // namespace starframe::api
