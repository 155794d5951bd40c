#include <gtest/gtest.h>

#include "axioms.hpp"
#include "clauses/encoder.hpp"
#include "cycles/blocking.hpp"
#include "cycles/focus.hpp"
#include "cycles/witness_search.hpp"
#include "syntax/normalise.hpp"

namespace starframe::testing {
namespace {

struct Setting {
  explicit Setting(const std::string& axioms) : kb(normalise(ontologyOf(axioms), budget)) {}

  // A ray that takes the first step of each of these foci.
  LinkType stepping(std::initializer_list<FocusId> foci) const {
    LinkType link;
    for (const FocusId focus : foci) {
      const auto step = std::ranges::find_if(
          theory.roles, [&](const auto& role) { return role.witnessOf == focus && role.to.valid(); });
      link.roles.insert(link.roles.end(), step->supers.begin(), step->supers.end());
      link.literals.push_back(holds(theory.phases[step->to].pending));
    }
    sortUnique(link.roles);
    sortUnique(link.literals);
    return link;
  }

  std::optional<WitnessPaths> search(LinkType link) {
    startFocus(theory, FocusId(0), link);
    return findWitnessPaths(solver, link, FocusId(0), [](const LinkType&) { return TileId(); });
  }

  Budget budget;
  KnowledgeBase kb;
  Encoder encoder{kb, budget};
  const Theory& theory = encoder.finish();
  Lemmas lemmas{theory};
  StarSolver solver{kb, lemmas, budget};
};

constexpr FocusId kFirst{0};
constexpr FocusId kSecond{1};
constexpr FocusId kThird{2};

TEST(Focus, GoesRoundThePendingEventualities) {
  const Setting setting("is(and(some(plus(:r) :A) some(plus(:r) :B) some(plus(:r) :C)) :a)");
  const LinkType link = setting.stepping({kFirst, kThird});
  EXPECT_EQ(focusAfter(setting.theory, {}, link), kFirst);
  EXPECT_EQ(focusAfter(setting.theory, kFirst, link), kThird);
  EXPECT_EQ(focusAfter(setting.theory, kSecond, link), kThird);
  EXPECT_EQ(focusAfter(setting.theory, kThird, link), kFirst);
  EXPECT_FALSE(focusAfter(setting.theory, kFirst, {}).valid());
  EXPECT_TRUE(keepsFocus(setting.theory, kThird, link));
  EXPECT_FALSE(keepsFocus(setting.theory, kSecond, link));
}

TEST(Focus, IsKeptOnlyWhileAPhaseIsOwed) {
  const Setting setting("is(some(plus(chain(:r :s)) :A) :a)");
  const LinkType link = setting.stepping({kFirst});
  EXPECT_FALSE(keepsFocus(setting.theory, kFirst, link));
  LinkType started = link;
  startFocus(setting.theory, kFirst, started);
  EXPECT_TRUE(keepsFocus(setting.theory, kFirst, started));
  Clause lemma = withoutFocus(setting.theory, kFirst, denial(started.literals));
  sortUnique(lemma);
  EXPECT_EQ(lemma, denial(link.literals));
}

TEST(Blocking, NeedsTheLinkAndTheFocus) {
  const Setting setting("is(and(some(plus(:r) :A) some(plus(:r) :B)) :a)");
  const LinkType link = setting.stepping({kFirst});
  StarType star;
  for (const Lit lit : setting.stepping({kFirst, kSecond}).literals) star.label.push_back(atomOf(lit));
  EXPECT_TRUE(blocks(setting.theory, star, kFirst, link, kFirst));
  EXPECT_TRUE(blocks(setting.theory, star, kSecond, link, {}));
  EXPECT_FALSE(blocks(setting.theory, star, kSecond, link, kFirst));
  EXPECT_FALSE(blocks(setting.theory, StarType(), kFirst, link, kFirst));
}

TEST(WitnessSearch, FindsALineOfStarTypesToTheGoal) {
  Setting setting("is(some(plus(chain(:r :r :r)) :A) :a)");
  const std::optional<WitnessPaths> paths = setting.search(setting.stepping({kFirst}));
  ASSERT_TRUE(paths);
  ASSERT_EQ(paths->stars.size(), 2U);
  EXPECT_TRUE(paths->stars[0].ends.empty());
  EXPECT_EQ(paths->stars[1].ends.at(0).second.star, 0U);
  EXPECT_EQ(paths->start.star, 1U);
}

TEST(WitnessSearch, LearnsATrapAgainstTheLink) {
  for (const char* path : {"plus(:r)", "plus(chain(:r :r))"}) {
    Setting setting(std::string("is(some(") + path + " :A) :a) sub(:A owl:Nothing)");
    const LinkType link = setting.stepping({kFirst});
    EXPECT_FALSE(setting.search(link));
    EXPECT_TRUE(std::holds_alternative<Refutation>(setting.solver.solve(link))) << path;
  }
}

}  // namespace
}  // namespace starframe::testing
