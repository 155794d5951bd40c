// loops and diff from the outside.
#include "cli/shell.hpp"

namespace starframe::cli {
namespace {

struct Review : testing::Test, Shell {};

TEST_F(Review, LoopsFailsOnlyOnNewOnes) {
  const std::string loop =
      "TransitiveObjectProperty(:p) SubClassOf(:A ObjectSomeValuesFrom(:p :B)) SubClassOf(:B :A)";
  writeOntology("a.ofn", loop);
  writeOntology("b.ofn", loop + "ObjectPropertyAssertion(:p :x :x)");
  writeOntology("c.ofn", "SubClassOf(:A :B)");
  EXPECT_EQ(run("starframe loops a.ofn").status, 1);
  EXPECT_EQ(run("starframe loops c.ofn").status, 2);
  EXPECT_EQ(run("starframe loops a.ofn --allow missing.txt").status, 2);
  EXPECT_EQ(run("starframe loops a.ofn --write-allow a.ofn").status, 2);
  EXPECT_EQ(run("starframe loops a.ofn --property 'p o B?'").status, 3);
  EXPECT_EQ(run("starframe loops a.ofn --write-allow known.txt").status, 0);
  const Outcome known = run("starframe loops a.ofn --allow known.txt");
  EXPECT_EQ(known.status, 0);
  EXPECT_EQ(known.out, "0 loops, besides 1 allowed\n");
  EXPECT_EQ(run("starframe loops b.ofn --allow known.txt").status, 1);
  EXPECT_EQ(
      run("starframe loops b.ofn --allow known.txt --format json | jq -c '[.loops[] | [.kind, .allowed]]'")
          .out,
      "[[\"individuals\",false],[\"classes\",true]]\n");
}

TEST_F(Review, DiffListsPairsAndKeepsItsInputs) {
  writeOntology("old.ofn", "SubClassOf(:A :B) SubClassOf(:C :D)");
  writeOntology("new.ofn", "SubClassOf(:A :B) SubClassOf(:B :C)");
  const Outcome pairs = run("starframe diff old.ofn new.ofn --format pairs");
  EXPECT_EQ(pairs.status, 1);
  EXPECT_EQ(pairs.out, "+ urn:t#A urn:t#C\n+ urn:t#B urn:t#C\n- urn:t#C urn:t#D\n");
  EXPECT_EQ(run("starframe convert old.ofn --to turtle | starframe diff - old.ofn").status, 0);
  EXPECT_EQ(run("starframe diff old.ofn new.ofn -o old.ofn").status, 2);
}

TEST_F(Review, LabelsStayText) {
  const std::string label = R"(AnnotationAssertion(rdfs:label :A "` <b>@all</b> \" &lt;
# x") TransitiveObjectProperty(:p))";
  writeOntology("old.ofn", label);
  writeOntology("new.ofn", label + "SubClassOf(:A :B) SubClassOf(:B ObjectSomeValuesFrom(:p :A))");
  const std::string markdown = run("starframe diff old.ofn new.ofn --format markdown").out;
  EXPECT_PRED_FORMAT2(testing::IsSubstring, "\n- `` :A '` <b>@all</b> \" &lt;", markdown);
  EXPECT_PRED_FORMAT2(testing::IsNotSubstring, "\n# x", markdown);
  EXPECT_PRED_FORMAT2(testing::IsSubstring, R"(label="` <b>@all</b> \" &amp;lt;)",
                      run("starframe loops new.ofn --format dot").out);
}

}  // namespace
}  // namespace starframe::cli
