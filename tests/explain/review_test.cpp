// What a maintainer asks: well-foundedness, loops, readings, root causes, repairs and differences.
#include <random>
#include <sstream>

#include "library_helpers.hpp"

namespace starframe::api {
namespace {

using Texts = std::vector<std::string>;

Texts textsOf(const std::vector<Statement>& axioms) {
  Texts texts;
  for (const Statement& axiom : axioms) texts.push_back(axiom.readable);
  std::ranges::sort(texts);
  return texts;
}

std::string needs(const std::string& sub, const std::string& property, const std::string& filler) {
  return "SubClassOf(:" + sub + " ObjectSomeValuesFrom(:" + property + " :" + filler + ")) ";
}

Texts loopsOf(const std::string& axioms, const LoopOptions& options = {}) {
  const Loops found = reasonerOf(axioms).loops(options);
  EXPECT_EQ(found.answer, Answer::Yes) << found.reason;
  Texts texts;
  for (const Loops::Loop& loop : found.loops)
    texts.push_back(namesOf(loop.members) + (loop.allowed ? " allowed" : ""));
  return texts;
}

TEST(WellFoundedness, ClassificationFindsWhatCannotEnd) {
  Ontology ontology = ontologyOf(needs("Biome", "partOf", "Forest") + needs("Tree", "in", "Biome") + R"(
    SubClassOf(:Forest :Biome) TransitiveObjectProperty(:partOf)
    SubClassOf(:Dough ObjectUnionOf(:Starter ObjectSomeValuesFrom(:partOf :Dough)))
    SubClassOf(:Either ObjectUnionOf(ObjectSomeValuesFrom(:partOf :Either) ObjectSomeValuesFrom(:partOf :Forest)))
    SubClassOf(:Ends ObjectUnionOf(:Starter :Either)))");
  ontology.addWellFounded("partOf");
  Reasoner reasoner(ontology);
  const Hierarchy hierarchy = reasoner.classify();
  ASSERT_EQ(hierarchy.answer, Answer::Yes);
  EXPECT_EQ(namesOf(hierarchy.nodes[Hierarchy::kBottom].classes), "owl:Nothing :Biome :Either :Forest :Tree");
  EXPECT_TRUE(superclassesOf(hierarchy)[":Ends"].contains(":Starter"));
  EXPECT_FALSE(superclassesOf(hierarchy)[":Dough"].contains(":Starter"));
  EXPECT_EQ(textsOf(reasoner.explainUnsatisfiable("Forest").justifications.at(0).axioms),
            (Texts{"Biome SubClassOf partOf some Forest", "Forest SubClassOf Biome", "WellFounded: partOf"}));
}

TEST(WellFoundedness, IsAConclusionToo) {
  Ontology ontology = ontologyOf("SubObjectPropertyOf(:q :p) Declaration(ObjectProperty(:r))");
  ontology.addWellFounded("p");
  Reasoner reasoner(ontology);
  EXPECT_EQ(reasoner.entails(Document::axioms("WellFounded: q+")).answer, Answer::Yes);
  EXPECT_EQ(reasoner.entails(Document::axioms("Irreflexive: q+")).answer, Answer::Yes);
  EXPECT_EQ(reasoner.entails(Document::axioms("WellFounded: inverse q")).answer, Answer::No);
  EXPECT_EQ(reasoner.entails(Document::axioms("WellFounded: q | r")).answer, Answer::No);
}

TEST(WellFoundedness, IsKeptInEverySyntax) {
  for (const auto& [path, consistent] : {std::pair{"p", Answer::Yes},
                                         {"p | q", Answer::No},
                                         {"inverse (p o q)", Answer::Yes},
                                         {"s", Answer::No},
                                         {"inverse t", Answer::No}}) {
    Ontology ontology = ontologyOf(needs("A", "p", "B") + needs("B", "q", "A") + needs("A", "s", "A") +
                                   "ClassAssertion(:A :a) InverseObjectProperties(:s :t)");
    ontology.addWellFounded(path);
    for (const Syntax syntax :
         {Syntax::Functional, Syntax::RdfXml, Syntax::Turtle, Syntax::OwlXml, Syntax::Manchester}) {
      std::ostringstream text;
      ontology.write(text, {syntax});
      EXPECT_EQ(Reasoner(Ontology::parse(text.str())).check().answer, consistent) << text.str();
    }
  }
}

TEST(Loops, ChecksWhatShouldHaveNone) {
  const std::string cycle = "ObjectPropertyAssertion(:p :a :b) ObjectPropertyAssertion(:p :b :a)";
  EXPECT_THROW(reasonerOf(cycle).loops(), InputError);
  EXPECT_THROW(reasonerOf(cycle + "TransitiveObjectProperty(:p) SymmetricObjectProperty(:p)").loops(),
               InputError);
  for (const char* why :
       {"TransitiveObjectProperty(:p)", "IrreflexiveObjectProperty(ObjectTransitiveClosure(:p))",
        "WellFoundedObjectProperty(:p)",
        "SubObjectPropertyOf(:p :q) AnnotationAssertion(<urn:starframe:closed> :q \"true\")",
        R"(DLSafeRule(Body(ObjectPropertyAtom(:p Variable(:y) Variable(:z))
                            ObjectPropertyAtom(:p Variable(:x) Variable(:y)))
                            Head(ObjectPropertyAtom(:p Variable(:x) Variable(:z)))))"})
    EXPECT_EQ(loopsOf(cycle + why), Texts{":a :b"}) << why;
  EXPECT_EQ(loopsOf("SubClassOf(:A ObjectSomeValuesFrom(<http://purl.obolibrary.org/obo/RO_0002202> :A))"),
            Texts{":A"});
}

TEST(Loops, FollowPathsOverSeveralRelations) {
  const std::string axioms = needs("Bud", "partOf", "Twig") + needs("Twig", "growsFrom", "Bud");
  EXPECT_EQ(loopsOf(axioms, {{"partOf", "growsFrom", "partOf o partOf o growsFrom"}}), Texts{});
  EXPECT_EQ(loopsOf(axioms, {{"partOf | growsFrom"}}), Texts{":Bud :Twig"});
  const Loops chained = reasonerOf(axioms).loops({{"partOf o growsFrom"}});
  ASSERT_EQ(chained.loops.size(), 1U);
  EXPECT_EQ(namesOf(chained.loops[0].members), ":Bud");
  EXPECT_EQ(chained.loops[0].axioms.size(), 2U);
  EXPECT_EQ(chained.loops[0].arrows.size(), 2U);
}

TEST(Loops, PutLikelyErrorsBeforeIdioms) {
  EXPECT_EQ(loopsOf(needs("A", "p", "A") + needs("B", "p", "C") + needs("C", "p", "B") +
                    needs("X", "p", "Y") + "SubClassOf(:Y :X) TransitiveObjectProperty(:p)"),
            (Texts{":X :Y", ":B :C", ":A"}));
}

TEST(Loops, FollowByCasesToo) {
  const std::string axioms = needs("A", "p", "B") + R"(TransitiveObjectProperty(:p)
    SubClassOf(:B ObjectUnionOf(:C :D)) SubClassOf(:C :A) SubClassOf(:D :A))";
  EXPECT_EQ(loopsOf(axioms), Texts{":A :B"});
  EXPECT_EQ(loopsOf(axioms, {.byCases = false}), Texts{});
}

TEST(Loops, AreAllowedUntilTheyGrow) {
  const std::string axioms =
      needs("A", "p", "B") + needs("B", "p", "A") +
      "TransitiveObjectProperty(:p) AnnotationAssertion(rdfs:label :A \"two\nurn:t#p\turn:t#C\")";
  const LoopOptions options{.allowed = Document::text(reasonerOf(axioms).loops().allowList)};
  EXPECT_EQ(loopsOf(axioms + needs("C", "p", "C"), options), (Texts{":C", ":A :B allowed"}));
  EXPECT_EQ(loopsOf(axioms + needs("B", "p", "C") + needs("C", "p", "A"), options), Texts{":A :B :C"});
  for (const char* wrong : {"urn:t#p urn:t#A", "# starframe: allowed loops, version 2"})
    EXPECT_THROW(reasonerOf(axioms).loops({.allowed = Document::text(wrong)}), InputError);
}

TEST(Readings, DoNotCloseAGeneralPropertyOverSpecialOnes) {
  const auto changes = [](const Audit& audit) {
    return std::ranges::any_of(audit.readings,
                               [](const Audit::Reading& reading) { return !reading.changes.empty(); });
  };
  const std::string farm = needs("Farmer", "owns", "Barn") +
                           "SubObjectPropertyOf(:ownsBoat :owns) ObjectPropertyRange(:ownsBoat :Boat) "
                           "DisjointClasses(:Boat :Barn)";
  for (const char* above : {"TransitiveObjectProperty(:owns)",
                            "TransitiveObjectProperty(:linkedTo) SubObjectPropertyOf(:owns :linkedTo)"}) {
    EXPECT_FALSE(changes(reasonerOf(farm + above).audit())) << above;
    EXPECT_TRUE(reasonerOf(farm + above).audit().unchecked.empty()) << above;
    EXPECT_TRUE(changes(reasonerOf(farm + above).auditAllReadings())) << above;
  }
  EXPECT_TRUE(changes(
      reasonerOf(
          farm +
          "TransitiveObjectProperty(:owns) SubClassOf(:Farmer ObjectAllValuesFrom(:ownsBoat owl:Nothing))")
          .audit()));
}

TEST(Debugging, ExplainsEveryRootCause) {
  const Explanation explanation =
      reasonerOf(needs("Y1", "p", "Y") + R"(DisjointClasses(:A :B) SubClassOf(:X :A) SubClassOf(:X :B)
    SubClassOf(:Y owl:Nothing) SubClassOf(:X1 :X))")
          .explain();
  ASSERT_EQ(explanation.causes.size(), 2U);
  EXPECT_EQ(explanation.causes[0].entity.name, ":X");
  EXPECT_EQ(explanation.causes[0].justifications.at(0).axioms.size(), 3U);
  EXPECT_EQ(namesOf(explanation.causes[1].dependants), ":Y1");
  EXPECT_EQ(reasonerOf("SubClassOf(:A :B)").explain().answer, Answer::No);
}

TEST(Debugging, MarksThePartThatMattersAndWhatIsShared) {
  const Explanation explanation = reasonerOf(R"(
    EquivalentClasses(:X ObjectIntersectionOf(:Long :A ObjectSomeValuesFrom(:p ObjectIntersectionOf(:B :Idle))))
    SubClassOf(:A ObjectAllValuesFrom(:p :C)) DisjointClasses(:B :C :D) SubClassOf(:C ObjectComplementOf(:B)))")
                                      .explain({.className = "X", .most = 5});
  ASSERT_EQ(explanation.justifications.size(), 2U);
  std::map<std::string, std::pair<std::string, bool>> marks;
  for (const Justification& justification : explanation.justifications) {
    for (const Statement& axiom : justification.axioms)
      marks[axiom.readable.substr(0, 4)] = {axiom.essence, axiom.shared.value()};
  }
  EXPECT_EQ(marks, (decltype(marks){{"X Eq", {"X SubClassOf A and (p some B)", true}},
                                    {"A Su", {"", true}},
                                    {"Disj", {"B DisjointWith C", false}},
                                    {"C Su", {"", false}}}));
}

TEST(Debugging, RanksMinimalRepairsByWhatTheyLose) {
  const std::string axioms =
      R"(SubClassOf(:X :A) SubClassOf(:X :M) SubClassOf(:M :A) SubClassOf(:X :B) SubClassOf(:X :B)
    SubClassOf(:B ObjectComplementOf(:A)) SubClassOf(:B :Top) SubClassOf(:N :M))";
  const Explanation explanation = reasonerOf(axioms).explain({.className = "X", .repairs = true});
  std::vector<std::pair<Texts, std::size_t>> repairs;
  for (const Repair& repair : explanation.repairs) {
    repairs.emplace_back(textsOf(repair.axioms), repair.lost);
    Reasoner repaired = reasonerOf(axioms);
    for (const Statement& axiom : repair.axioms) repaired.remove(Document::axioms(axiom.functional));
    EXPECT_EQ(repaired.satisfiable("X").answer, Answer::Yes);
  }
  EXPECT_EQ(repairs, (decltype(repairs){{{"B SubClassOf not A"}, 0},
                                        {{"X SubClassOf B", "X SubClassOf B"}, 2},
                                        {{"X SubClassOf A", "X SubClassOf M"}, 2},
                                        {{"M SubClassOf A", "X SubClassOf A"}, 3}}));
}

Texts changesOf(const std::vector<Difference::Change>& changes) {
  Texts texts;
  for (const Difference::Change& change : changes) {
    texts.push_back(namesOf(change.entities));
    for (const std::string& axiom : textsOf(change.added)) texts.back() += " + " + axiom;
    for (const std::string& axiom : textsOf(change.removed)) texts.back() += " - " + axiom;
  }
  return texts;
}

TEST(Difference, TracesEachChangeToItsEdits) {
  const std::string common =
      "EquivalentClasses(:Part ObjectSomeValuesFrom(:p :Whole)) ClassAssertion(:A :a) SubClassOf(:Z :X)";
  const Difference difference =
      reasonerOf(common + needs("A", "p", "B") +
                 "SubClassOf(:B :Whole) DisjointClasses(:Y :X) SubClassOf(:Z :Y)")
          .changesSince(ontologyOf(common + "DisjointClasses(:X :Y) SubClassOf(:Old :X)"));
  EXPECT_EQ(changesOf(difference.gained),
            (Texts{":Z + Z SubClassOf Y", ":A :Part + A SubClassOf p some B + B SubClassOf Whole",
                   ":B :Whole + B SubClassOf Whole"}));
  EXPECT_EQ(changesOf(difference.lost), Texts{":Old :X - Old SubClassOf X"});
  EXPECT_EQ(difference.gainedPairs.size(), 3U);
}

TEST(Difference, SeesThatAClosedPropertyGainsByLosingAnAxiom) {
  const std::string common = needs("A", "p", "B") + R"(SubObjectPropertyOf(:q :p) ObjectPropertyDomain(:q :Q)
    AnnotationAssertion(<urn:starframe:closed> :p "true"))";
  const Difference difference = reasonerOf(common + "IrreflexiveObjectProperty(:s)")
                                    .changesSince(ontologyOf(common + "SubObjectPropertyOf(:r :p)"));
  EXPECT_EQ(changesOf(difference.gained), Texts{":A :Q - r SubPropertyOf p"});
}

TEST(Difference, TellsOfInconsistency) {
  const std::string broken = "ClassAssertion(:A :a) SubClassOf(:A owl:Nothing) SubClassOf(:B :C)";
  const Difference difference =
      reasonerOf(broken).changesSince(ontologyOf("ClassAssertion(:A :a) SubClassOf(:C :D)"));
  EXPECT_EQ(changesOf(difference.gained), Texts{" + A SubClassOf owl:Nothing"});
  EXPECT_TRUE(difference.lost.empty());
  EXPECT_EQ(reasonerOf(broken).changesSince(ontologyOf(broken)).answer, Answer::No);
}

TEST(Difference, TracesAreSufficientAndMinimalOnRandomEdits) {
  std::mt19937 dice(25);
  const auto name = [&] { return std::string(1, static_cast<char>('A' + dice() % 6)); };
  const auto axioms = [&](int count) {
    std::string text;
    for (; count > 0; --count) {
      const Texts names{name(), name(), name()};
      const Texts forms{
          needs(names[0], "p", names[1]), "SubClassOf(:" + names[0] + " :" + names[1] + ")",
          "SubClassOf(ObjectSomeValuesFrom(:p :" + names[0] + ") :" + names[1] + ")",
          "SubClassOf(ObjectIntersectionOf(:" + names[0] + " :" + names[1] + ") :" + names[2] + ")"};
      text += forms[dice() % forms.size()];
    }
    return text;
  };
  std::size_t withSeveral = 0;
  for (int round = 0; round < 30; ++round) {
    const std::string old = axioms(4);
    for (const Difference::Change& change :
         reasonerOf(old + axioms(7)).changesSince(ontologyOf(old)).gained) {
      const Document gained = Document::axioms("SubClassOf(" + change.entities.at(0).name + " " +
                                               change.entities.at(1).name + ")");
      withSeveral += change.added.size() > 1 ? 1U : 0U;
      for (std::size_t left = 0; left <= change.added.size(); ++left) {
        std::string edited = old;
        for (std::size_t i = 0; i < change.added.size(); ++i)
          edited += i == left ? "" : change.added[i].functional;
        EXPECT_EQ(reasonerOf(edited).entails(gained).answer,
                  left == change.added.size() ? Answer::Yes : Answer::No)
            << edited;
      }
    }
  }
  EXPECT_GT(withSeveral, 5U);
}

}  // namespace
}  // namespace starframe::api
