#include "tableau/unrestricted/unrestricted.hpp"

#include "tableau/deciding.hpp"
#include "tableau/worlds.hpp"

namespace starframe::testing {
namespace {

constexpr std::array kForms{BlockingForm::Full, BlockingForm::Subset, BlockingForm::NoAbox,
                            BlockingForm::Exists, BlockingForm::DeltaStar};

EngineResult decideWith(Problem& problem, BlockingForm form) {
  return decideByUnrestrictedBlocking(problem.kb, form, {problem.budget, problem.statistics});
}

// The subset form need not terminate, so it gets a budget, and may run out of it.
TEST(UnrestrictedBlocking, AgreesWithTheTableauOnShoiAndFindsFiniteModels) {
  Author author({.maxCount = 0, .beyondShoiq = false});
  int consistent = 0;
  constexpr int kRounds = 300;
  for (int round = 0; round < kRounds && !HasFailure(); ++round) {
    std::vector<Statement> axioms(3 + author.below(16));
    for (Statement& axiom : axioms) axiom = author.axiom();
    SCOPED_TRACE(textOf(axioms));
    Problem problem(textOf(axioms));
    const Verdict expected = problem.decide(false).verdict;
    consistent += expected == Verdict::Consistent ? 1 : 0;
    for (const BlockingForm form : kForms) {
      const Budget budget(form == BlockingForm::Subset ? Limits{.seconds = 0.02} : Limits{});
      try {
        const EngineResult result =
            decideByUnrestrictedBlocking(problem.kb, form, {budget, problem.statistics});
        ASSERT_EQ(result.verdict, expected);
        if (expected != Verdict::Consistent) continue;
        EXPECT_EQ(result.model->segments, 1U);
        EXPECT_EQ(problem.objection(*result.model), "");
      } catch (const Interrupted&) {
        EXPECT_EQ(form, BlockingForm::Subset);
      }
    }
  }
  EXPECT_GT(consistent, kRounds / 10);
  EXPECT_LT(consistent, kRounds - kRounds / 10);
}

TEST(UnrestrictedBlocking, FoldsAnEndlessChainIntoItsShortestLoop) {
  Problem problem(
      "ClassAssertion(:A :a) SubClassOf(:A ObjectSomeValuesFrom(:r :B)) SubClassOf(:B "
      "ObjectSomeValuesFrom(:r :A))"
      "DisjointClasses(:A :B)");
  for (const BlockingForm form : kForms) EXPECT_EQ(decideWith(problem, form).model->elements.size(), 2U);
}

TEST(UnrestrictedBlocking, OnlyTheFullFormMergesIndividualsThatNeedNoWitness) {
  Problem problem("ClassAssertion(:A :a) ClassAssertion(:B :b)");
  for (const BlockingForm form : kForms)
    EXPECT_EQ(decideWith(problem, form).model->elements.size(), form == BlockingForm::Full ? 1U : 2U);
}

TEST(UnrestrictedBlocking, NamesAConstructOutsideShoi) {
  Problem problem("FunctionalObjectProperty(:r)");
  try {
    decideWith(problem, BlockingForm::Full);
    FAIL();
  } catch (const InputError& error) {
    EXPECT_NE(std::string(error.what()).find("number restrictions"), std::string::npos);
  }
}

}  // namespace
}  // namespace starframe::testing
