// The file format: a proof that version 1 wrote stays valid, and a damaged one is refused with its cause.
#include <gtest/gtest.h>

#include <fstream>
#include <random>

#include "checker/scribe.hpp"

namespace starframe::testing {
namespace {

const std::string kInduction = "sub(:A all(:r :A)) sub(:A not(:G)) is(and(:A some(plus(:r) :G)) :a)";

std::string storedProof() {
  std::ostringstream text;
  text << std::ifstream(STARFRAME_SOURCE_DIR "/tests/checker/induction.proof").rdbuf();
  return text.str();
}

TEST(Reading, AcceptsAStoredProofOfVersion1) {
  const checker::Finding finding = checkText(storedProof(), kInduction);
  EXPECT_TRUE(finding.accepted) << finding.fault;
  EXPECT_TRUE(finding.holes.empty());
}

TEST(Reading, RefusesEachBeginningOfIt) {
  const std::string text = storedProof();
  for (std::size_t size = 0; size + 1 < text.size(); size += size + 12 < text.size() ? 11U : 1U)
    EXPECT_FALSE(checkText(text.substr(0, size), kInduction).accepted) << size;
}

TEST(Reading, SaysWhatIsWrong) {
  const std::string head = "starframe-proof 1\n";
  for (const auto& [text, fault] : std::vector<std::pair<std::string, std::string>>{
           {"Ontology()\n", "line 1: this is not a proof"},
           {"starframe-proof 2\nend\n",
            "line 1: the proof has a version of the format that this checker does not know"},
           {head + "1 variable\n", "line 2: the proof is cut short"},
           {head + "end\n", "the proof does not reach a contradiction"},
           {head + "end\n1 variable\n", "line 3: the proof goes on after its end"},
           {head + "2 variable\n", "line 2: the line does not have the next number"},
           {head + "1 one 1\n", "line 2: a number is not that of an earlier line"},
           {head + "1 resolve by 1\n", "line 2: a number is not that of an earlier line"},
           {head + "1 one 99999999999\n", "line 2: a number is malformed or too large"},
           {head + "1 variable\n2 one -1\n", "line 3: only a concept has a complement"},
           {head + "1 variable\n2 some 1 1\n", "line 3: the expression is not well formed"},
           {head + "1 class \"%4\"\n", "line 2: a number is malformed or too large"},
           {head + "1 guess\n", "line 2: this version of the format has no such rule or form"},
           {head + "1 hole\n", "line 2: a hole has no label"}})
    EXPECT_EQ(checkText(text, "").fault, fault) << text;
}

TEST(Reading, RefusesEndlessNesting) {
  std::string text = "starframe-proof 1\n1 and\n";
  for (int line = 2; line < 200'010; ++line)
    text += std::to_string(line) + " and " + std::to_string(line - 1) + '\n';
  EXPECT_EQ(checkText(text, "").fault, "line 200003: the expression is nested too deeply");
}

TEST(Reading, ListsHoles) {
  const checker::Finding finding =
      checkText("# why\r\nstarframe-proof 1\r\n\r\n1 hole by \"a%20guess\"\r\nend", "");
  ASSERT_TRUE(finding.accepted);
  ASSERT_EQ(finding.holes.size(), 1U);
  EXPECT_EQ(finding.holes[0].label, "a guess");
  EXPECT_EQ(finding.holes[0].line, 4U);
}

// The ontology is consistent, so no text without a hole may pass.
TEST(Reading, AcceptsNoVariationForAConsistentOntology) {
  const std::string text = storedProof();
  std::mt19937 dice(1);
  for (int round = 0; round < 100; ++round) {
    std::string changed = text;
    for (auto edits = dice() % 3; edits > 0; --edits)
      changed[dice() % changed.size()] = "0123456789- \n"[dice() % 13];
    EXPECT_FALSE(
        checkText(changed, "sub(:A all(:r :A)) sub(:B not(:G)) is(and(:A some(plus(:r) :G)) :a)").accepted);
  }
}

bool shows(const std::string& steps, const std::string& conclusion) {
  const Ontology premise = ontologyOf("");
  const Ontology claimed = parseConclusion(premise, "Prefix(:=<urn:t#>) Ontology(" + conclusion + ")");
  std::istringstream in(Scribe().write(steps));
  return checker::check(in, premise, &claimed).accepted;
}

TEST(Goals, AllOfTheConclusionIsNeeded) {
  const std::string oneWay = "hole (arbitrary):-(and A -B) by \"given\"";
  EXPECT_TRUE(shows(oneWay, "SubClassOf(:A :B)"));
  EXPECT_FALSE(shows(oneWay, "EquivalentClasses(:A :B)"));
  EXPECT_FALSE(shows(oneWay, "SubClassOf(:A :B) HasKey(:A (:r) ())"));
  EXPECT_FALSE(shows(oneWay, "SubClassOf(:A :B) " + closed(":r")));
  EXPECT_FALSE(shows("hole (arbitrary):-(some (plus r) (one (arbitrary))) by \"given\"",
                     "WellFoundedObjectProperty(:r)"));
  EXPECT_FALSE(shows("hole a:-(and A -B) by \"given\"", "SubClassOf(:A :B)"));
  EXPECT_FALSE(shows("hole (arbitrary):-(and A -B) a:A by \"given\"", "SubClassOf(:A :B)"));
}

TEST(Goals, OnlyATreeOfAnonymousIndividualsIsRolledUp) {
  const std::string given = "hole a:(some r (and)) by \"given\"\nhole b:(some r (and)) by \"given\"";
  EXPECT_TRUE(shows(given, "ObjectPropertyAssertion(:r :a _:u) ObjectPropertyAssertion(:r :b _:v)"));
  EXPECT_FALSE(shows(given, "ObjectPropertyAssertion(:r :a _:u) ObjectPropertyAssertion(:r :b _:u)"));
  EXPECT_FALSE(shows(given, "ObjectPropertyAssertion(:r _:u _:u)"));
  EXPECT_FALSE(shows(given, "ObjectPropertyAssertion(:r :a _:u) ClassAssertion(:A _:u)"));
}

}  // namespace
}  // namespace starframe::testing
