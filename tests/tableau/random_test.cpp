// Soundness by planted models, and completeness by the model checker.
#include "tableau/deciding.hpp"
#include "tableau/worlds.hpp"

namespace starframe::testing {
namespace {

class RandomOntologies : public ::testing::TestWithParam<Fragment> {};

// Each axiom holds in one world. Then axioms that need not are added, until there is no model.
TEST_P(RandomOntologies, KeepAPlantedModelAndGetCheckedOnes) {
  Author author(GetParam());
  int refuted = 0;
  for (int round = 0; round < 100; ++round) {
    const World world = author.world();
    std::vector<Statement> axioms;
    for (const unsigned wanted = 2 + author.below(14); axioms.size() < wanted;) {
      if (Statement axiom = author.axiom(); axiom.in(world)) axioms.push_back(std::move(axiom));
    }
    ASSERT_TRUE(isConsistent(textOf(axioms))) << textOf(axioms);
    for (int extra = 0; extra < 4; ++extra) {
      axioms.insert(axioms.end(), {author.axiom(), author.axiom()});
      if (isConsistent(textOf(axioms))) continue;
      ++refuted;
      break;
    }
    if (HasFailure()) return;
  }
  EXPECT_GT(refuted, 5);
}

INSTANTIATE_TEST_SUITE_P(Fragments, RandomOntologies,
                         ::testing::Values(Fragment{}, Fragment{.nominals = false, .beyondShoiq = false},
                                           Fragment{.classes = 2, .roles = {0}, .beyondShoiq = false},
                                           Fragment{.maxCount = 5, .nominals = false, .beyondShoiq = false}));

}  // namespace
}  // namespace starframe::testing
