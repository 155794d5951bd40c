#include "model/certificate.hpp"

#include <gtest/gtest.h>

#include "axioms.hpp"
#include "model/checker.hpp"

namespace starframe::testing {
namespace {

// A line of `next` edges from the individual o, on which each element's witness is the one before it.
class LineCertificate : public ::testing::Test {
 protected:
  using JointKind = Tiling::Joint::Kind;
  static constexpr RayId kFirst{0};
  static constexpr RayId kBack{1};
  static constexpr RayId kOn{2};

  LineCertificate() {
    const Term next = ontology.terms->leaf(Kind::ObjectProperty, "urn:t#next");
    const Count one{1};
    const Count all{1, true};
    certificate.labels.elements.add(
        {Frame::kCore, {}, {ontology.terms->leaf(Kind::NamedIndividual, "urn:t#o")}});
    certificate.labels.elements.add({Frame::kCore});
    certificate.counts = {one, all};
    Tiling& own = certificate.tilings.emplace_back();
    own.cells = {{ElementId(0)}, {ElementId(1)}};
    own.rays = {{}, {{WitnessId(0)}}, {}};
    own.stars = {{CellId(0), {}, {{kFirst, 1}}, one}, {CellId(1), kBack, {{kOn, 1}}, all}};
    own.joints = {{JointKind::Tree, {next}, {}, {{kFirst, one}, {kOn, all}}, {{kBack, {2, true}}}}};
  }

  Tiling& tiling() { return certificate.tilings[0]; }
  void expectFault(const std::string& words) {
    const std::optional<Rejection> rejection = checkCertificate(ontology, certificate, Budget());
    ASSERT_TRUE(rejection) << words;
    EXPECT_NE(rejection->message.find(words), std::string::npos) << rejection->message;
  }

  Ontology ontology = ontologyOf(
      "fun(:next) inj(:next) sub(owl:Thing and(some(:next owl:Thing) or(one(:o) some(plus(inv(:next)) "
      "one(:o)))))");
  Certificate certificate;
};

TEST_F(LineCertificate, IsAccepted) { EXPECT_FALSE(checkCertificate(ontology, certificate, Budget())); }

TEST_F(LineCertificate, NeedsItsWitnessMarks) {
  tiling().rays[kBack].witnesses.clear();
  expectFault("cannot confirm");
}

TEST_F(LineCertificate, MustBalance) {
  tiling().joints[0].targets[0].count.prefix = 3;
  expectFault("is not used as often as it occurs");
}

TEST_F(LineCertificate, MustHaveAsManyStarsAsElements) {
  certificate.counts[ElementId(1)] = {5};
  expectFault("not as many star-types");
}

TEST_F(LineCertificate, HasOneElementForAName) {
  certificate.counts[ElementId(0)] = {2};
  expectFault("names several");
}

// The root's ray leads nowhere, so that the other elements form a ring, or a line with no start.
TEST_F(LineCertificate, MustHangFromARoot) {
  tiling().rays[kFirst].idle = {1};
  tiling().joints[0].sources.erase(tiling().joints[0].sources.begin());
  tiling().joints[0].targets[0].count.prefix = 1;
  expectFault("from no root");
  tiling().joints[0].targets[0].count.prefix = tiling().joints[0].sources[0].count.prefix =
      tiling().stars[1].count.prefix = 0;
  expectFault("no open ray");
}

TEST_F(LineCertificate, CannotEndAgainAndAgain) {
  tiling().rays[kOn].idle = {0, true};
  expectFault("never forks");
}

TEST_F(LineCertificate, IsNoWitnessPathItself) {
  tiling().rays[kOn].witnesses = {WitnessId(1)};
  expectFault("one witness path");
  tiling().rays[kOn].witnesses = {WitnessId(0)};
  expectFault("two rays");
}

// With a fork the endless part is more than the path, which still cannot end.
TEST_F(LineCertificate, LetsEachDescendingPathEnd) {
  const RayId fork = tiling().rays.add({{WitnessId(1)}});
  tiling().stars[1].rays.emplace_back(fork, 1);
  tiling().joints[0].sources.push_back({fork, {1, true}});
  expectFault("cannot end");
}

TEST_F(LineCertificate, CountsEveryRayAgainstALimit) {
  tiling().stars[1].rays[0].second = 2;
  expectFault("FunctionalObjectProperty");
}

TEST(Certificate, DoesNotTakeTwoRaysToOneElementForTwoNeighbours) {
  const Ontology ontology = ontologyOf("is(min(2 :r :B) :a)");
  Terms& terms = *ontology.terms;
  Certificate certificate;
  certificate.labels.elements.add({Frame::kCore, {}, {terms.leaf(Kind::NamedIndividual, "urn:t#a")}});
  certificate.labels.elements.add({Frame::kCore, {terms.leaf(Kind::Class, "urn:t#B")}});
  for (const int absorbers : {1, 2}) {
    certificate.counts = {{1}, {absorbers}};
    certificate.tilings = {{{{ElementId(0)}, {ElementId(1)}},
                            IdVector<RayId, Tiling::Ray>(1),
                            {{CellId(0), {}, {{RayId(0), 2}}, {1}}, {CellId(1), {}, {}, {absorbers}}},
                            {{Tiling::Joint::Kind::Absorbed,
                              {terms.leaf(Kind::ObjectProperty, "urn:t#r")},
                              {},
                              {{RayId(0), {2}}},
                              {},
                              {CellId(1)}}}}};
    EXPECT_EQ(checkCertificate(ontology, certificate, Budget()).has_value(), absorbers == 1);
  }
}

}  // namespace
}  // namespace starframe::testing
