// --proof and starframe-checker, as a user runs them.
#include "cli/shell.hpp"

namespace starframe::cli {
namespace {

TEST(Proofs, EachQuestionHasItsOwn) {
  const Shell shell;
  shell.writeOntology("o.ofn", "SubClassOf(:A :B) SubClassOf(:C ObjectComplementOf(:C))");
  shell.writeOntology("c.ofn", "SubClassOf(:A ObjectUnionOf(:B :C))");
  EXPECT_EQ(shell.run("starframe sat o.ofn C --proof c.proof").status, 1);
  EXPECT_EQ(shell.run("starframe-checker --proof c.proof o.ofn --class C").status, 0);
  EXPECT_EQ(shell.run("starframe-checker --proof c.proof o.ofn --class A").status, 1);
  EXPECT_EQ(shell.run("starframe-checker --proof c.proof o.ofn").status, 1);
  EXPECT_EQ(shell.run("starframe entails o.ofn <(cat c.ofn) --proof e.proof").out, "entailed\n");
  EXPECT_EQ(shell.run("starframe-checker --proof e.proof o.ofn --conclusion c.ofn").out, "valid\n");
  EXPECT_EQ(shell.run("starframe-checker --proof e.proof o.ofn --axiom 'A SubClassOf B or C'").status, 0);
  EXPECT_EQ(shell.run("starframe-checker --proof e.proof o.ofn --axiom 'A SubClassOf C'").status, 1);
}

TEST(Proofs, TheCheckerNeedsTheSameFlags) {
  const Shell shell;
  for (const std::string input :
       {"examples/eva.ofn --closure hasAncestor=hasParent", "examples/pedigree.ofn --acyclic hasParent",
        "examples/pedigree.ofn --well-founded hasParent"}) {
    EXPECT_EQ(shell.run("starframe check --proof p " + input).out, "inconsistent\n");
    EXPECT_EQ(shell.run("starframe-checker --proof p " + input).status, 0);
    EXPECT_EQ(shell.run("starframe-checker --proof p " + input.substr(0, input.find(' '))).status, 1);
  }
}

TEST(Proofs, NoFileWithoutAProof) {
  const Shell shell;
  EXPECT_EQ(shell.run("starframe check examples/eva.ofn --proof p; ls p").out, "consistent\n");
  const Shell::Outcome rules = shell.run("starframe check examples/cargo.ofn --proof p --format json");
  EXPECT_EQ(rules.status, 1);
  EXPECT_PRED_FORMAT2(testing::IsSubstring, "no proof was written", rules.err);
  EXPECT_PRED_FORMAT2(testing::IsSubstring, "\"proof\":{\"missing\":", rules.out);
  EXPECT_NE(shell.run("ls p").status, 0);
}

TEST(Proofs, HolesAreNeverSilent) {
  const Shell shell;
  shell.writeOntology("o.ofn", "DataPropertyRange(:d xsd:dateTime) DataPropertyAssertion(:d :a \"soon\")");
  EXPECT_PRED_FORMAT2(testing::IsSubstring, "1 hole", shell.run("starframe check o.ofn --proof p").err);
  const Shell::Outcome checked = shell.run("starframe-checker --proof p o.ofn");
  EXPECT_EQ(checked.status, 3);
  EXPECT_PRED_FORMAT2(testing::IsSubstring, "XMLSchema#dateTime", checked.out);
}

TEST(Proofs, BadUsageLosesNothing) {
  const Shell shell;
  for (const char* command :
       {"starframe check examples/induction.ofn --proof examples/induction.ofn",
        "starframe check examples/induction.ofn --proof -",
        "starframe check examples/induction.ofn --proof no/p", "starframe-checker examples/induction.ofn",
        "starframe-checker --proof absent examples/induction.ofn",
        "starframe-checker --proof examples examples/induction.ofn",
        "starframe-checker --proof examples/eva.ofn --guess"})
    EXPECT_EQ(shell.run(command).status, 2) << command;
  EXPECT_EQ(shell.run("starframe check examples/induction.ofn").out, "inconsistent\n");
}

}  // namespace
}  // namespace starframe::cli
