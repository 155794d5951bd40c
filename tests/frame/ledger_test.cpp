#include "frame/ledger/ledger.hpp"

#include <gtest/gtest.h>

#include <filesystem>
#include <fstream>
#include <sstream>

#include "axioms.hpp"
#include "frame/folding.hpp"
#include "frame/ledger/wiring.hpp"
#include "io/models/certificate_json.hpp"
#include "io/models/frame_json.hpp"
#include "model/checker.hpp"
#include "model/multiplicity.hpp"
#include "random/generator.hpp"
#include "solve/solver.hpp"
#include "syntax/normalise.hpp"

namespace starframe::testing {
namespace {

EngineResult byLedger(const Ontology& ontology, bool finite, bool wantModel = false) {
  const Budget budget({.seconds = 600});
  Statistics statistics;
  return decideByLedger(ontology, normalise(ontology, budget), {budget, statistics, 2, wantModel, finite});
}

// Over finite models. Alone, the ledger is slow on some ontologies that the other methods find easy.
EngineResult brieflyByLedger(const Ontology& ontology) {
  const Budget budget({.ticks = 2'000'000});
  Statistics statistics;
  try {
    return decideByLedger(ontology, normalise(ontology, budget), {budget, statistics, 1, false, true});
  } catch (const Interrupted&) {
    return {};
  }
}

void expectLedgerTips(const std::string& axioms, const std::string& last, bool finite) {
  EXPECT_EQ(byLedger(ontologyOf(axioms), finite).verdict, Verdict::Consistent) << axioms;
  EXPECT_EQ(byLedger(ontologyOf(axioms + last), finite).verdict, Verdict::Inconsistent) << axioms << last;
}

Ontology ledgerCase(const std::string& name) {
  return loadOntology(std::vector{STARFRAME_SOURCE_DIR "/tests/frame/ledger-cases/" + name + ".ofn"});
}

std::string complaintAbout(const Ontology& ontology, const Certificate& certificate) {
  const std::optional<Rejection> rejection = checkCertificate(ontology, certificate, Budget());
  return rejection ? rejection->message : "";
}

// Each file opens with its verdict and the proof. Its axioms are taken in another order, and under other
// names.
TEST(Ledger, DecidesTheProvenCases) {
  std::size_t cases = 0;
  for (const auto& entry :
       std::filesystem::directory_iterator(STARFRAME_SOURCE_DIR "/tests/frame/ledger-cases")) {
    std::string hash;
    std::string word;
    std::ifstream(entry.path()) >> hash >> word;
    const std::string name = entry.path().stem();
    random::Dice dice(name.size());
    const Ontology ontology = random::renamedAndShuffled(dice, ledgerCase(name));
    const EngineResult result = byLedger(ontology, name.starts_with("finite-"));
    EXPECT_EQ(result.verdict, word.starts_with("Consistent") ? Verdict::Consistent : Verdict::Inconsistent)
        << name;
    ++cases;
    if (!result.certificate) continue;
    std::ostringstream written;
    writeCertificateJson(*result.certificate, *ontology.terms, written);
    EXPECT_EQ(
        complaintAbout(ontology, std::get<Certificate>(parseModelJson(written.str(), *ontology.terms, name))),
        "")
        << name;
  }
  EXPECT_GT(cases, 30U);
}

TEST(Ledger, WiresASmallSolutionIntoAFrame) {
  const Ontology ontology = ledgerCase("hub-of-300");
  const EngineResult result = byLedger(ontology, true, true);
  ASSERT_TRUE(result.model);
  EXPECT_GE(result.model->elements.size(), 300U);
  EXPECT_FALSE(checkFrame(ontology, *result.model, Budget()));
}

TEST(Ledger, CountsABillionElements) {
  const EngineResult result = byLedger(ledgerCase("finite-only-huge"), true, true);
  ASSERT_TRUE(result.certificate);
  EXPECT_FALSE(sizeOf(*result.certificate).endless);
  EXPECT_TRUE(sizeOf(*result.certificate).exceeds(1 << 30));
}

TEST(Ledger, PairsOffASymmetricPropertyThatHasNoLoop) {
  expectLedgerTips(
      "EquivalentClasses(:P one(:a :b :c)) DifferentIndividuals(:a :b :c) sub(:P some(:spouse :P)) "
      "fun(:spouse) "
      "SymmetricObjectProperty(:spouse)",
      "irreflexive(:spouse)", false);
}

// Each A must be reached from the other, so the two witness paths close a ring, and one of them has to cross.
TEST(Ledger, LetsAWitnessPathCrossARing) {
  expectLedgerTips(
      "fun(:n) inj(:n) is(:R :a) is(:R :b) sub(:R and(all(:n :R) some(plus(:n) one(:a)) some(plus(:n) "
      "one(:b))))"
      "is(all(:n and(not(one(:a :b)) all(:n not(one(:a :b))))) :a) is(all(:n and(not(one(:a :b)) all(:n "
      "not(one(:a :b))))) :b)"
      "DifferentIndividuals(:a :b)",
      "is(all(inv(:r) owl:Nothing) :a) sub(:R some(:r :R)) inj(:r)", false);
}

TEST(Ledger, FindsThatLocalLimitsMakeAFamilyThin) {
  const std::string line =
      "sub(:S and(max(1 :n owl:Thing) all(:n :S) all(inv(:n) :S) or(one(:z) some(plus(:n) one(:z)))"
      "  or(one(:a) some(plus(inv(:n)) one(:a))))) is(and(:S all(:n owl:Nothing)) :z)"
      "is(and(:S all(inv(:r) owl:Nothing)) :x) sub(:S some(:r :S))";
  expectLedgerTips(line, "inj(:r)", false);
  const Ontology thin = ontologyOf(line);
  EXPECT_EQ(whyOutsideLedger(thin, normalise(thin, Budget()), Budget()), "");
}

TEST(Ledger, NamesTheFamilyThatItDoesNotCover) {
  const Ontology ontology = ontologyOf(
      "sub(owl:Thing and(max(2 :link owl:Thing) some(plus(:link) one(:a)) some(plus(inv(:link)) one(:a)))) "
      "fun(:other)");
  const std::string why = whyOutsideLedger(ontology, normalise(ontology, Budget()), Budget());
  EXPECT_NE(why.find("link"), std::string::npos) << why;
  EXPECT_EQ(why.find("other"), std::string::npos) << why;
}

// The two are joined twice each way, beside an endless chain that keeps the solution from being wired.
TEST(Ledger, ColoursWitnessesThatTheNumbersDoNotKeepApart) {
  const Ontology ontology = ontologyOf(
      "is(and(min(2 :s :A) min(2 :t :B) max(2 :s owl:Thing) max(2 :t owl:Thing)) :o)"
      "sub(:A and(some(inv(:s) one(:o)) min(2 :r :B) max(2 :r owl:Thing))) DisjointClasses(:A :B)"
      "sub(:B and(some(inv(:t) one(:o)) min(2 inv(:r) :A) max(2 inv(:r) owl:Thing)))"
      "is(and(:C all(inv(:n) owl:Nothing)) :c) sub(:C some(:n :C)) inj(:n)");
  const EngineResult result = byLedger(ontology, false);
  ASSERT_TRUE(result.certificate) << result.reason.text;
  EXPECT_EQ(complaintAbout(ontology, *result.certificate), "");
}

// Whatever the checker accepts of a damaged certificate must still wire into a model.
TEST(Ledger, HasACheckerThatAgreesWithTheOneForFrames) {
  std::size_t rejected = 0;
  std::size_t accepted = 0;
  for (std::uint64_t seed = 1; seed <= 40; ++seed) {
    random::Dice dice(seed);
    const Ontology ontology = random::randomOntology(
        dice,
        {.closure = true, .inverses = true, .counting = true, .nominals = true, .frames = seed % 2 == 0});
    const EngineResult result = brieflyByLedger(ontology);
    for (int mutant = 0; result.certificate && mutant < 12; ++mutant) {
      Certificate certificate = *result.certificate;
      const auto anyOf = [&](auto& items) -> auto& {
        return *(items.begin() + static_cast<std::ptrdiff_t>(random::roll(dice, items.size())));
      };
      if (mutant % 3 == 0 || certificate.tilings.empty()) {
        anyOf(certificate.labels.elements).classes = anyOf(certificate.labels.elements).classes;
      } else if (Tiling::Joint& joint = anyOf(anyOf(certificate.tilings).joints); mutant % 3 == 1) {
        std::swap(joint.forward, joint.backward);
      } else {
        std::ranges::copy(anyOf(anyOf(result.certificate->tilings).joints).forward,
                          std::back_inserter(joint.backward));
      }
      const bool holds = complaintAbout(ontology, certificate).empty();
      ++(holds ? accepted : rejected);
      if (!holds || !ledger::wired(certificate, 0, Budget())) continue;
      bool wires = false;
      for (std::uint64_t attempt = 0; attempt < 20 && !wires; ++attempt)
        wires = !checkFrame(ontology, *ledger::wired(certificate, attempt, Budget()), Budget());
      EXPECT_TRUE(wires) << seed << ' ' << mutant;
    }
  }
  EXPECT_GT(rejected, 20U);
  EXPECT_GT(accepted, 20U);
}

TEST(Folding, GivesAFiniteModelWhereNoChildCountsItsParent) {
  const Ontology ontology = ontologyOf(
      "is(:A :a) sub(:A and(min(2 :r :B) some(:s :A))) sub(:B some(:s :A)) inj(:r) "
      "AsymmetricObjectProperty(:s)");
  const Budget budget;
  Statistics statistics;
  const KnowledgeBase kb = normalise(ontology, budget);
  const Decision forest =
      decide(ontology, kb, {.budget = budget, .statistics = statistics, .method = "forests"}, true);
  ASSERT_FALSE(isFinite(forest.model.value()));
  const Frame finite = folded(*forest.model, kb, budget).value();
  EXPECT_TRUE(isFinite(finite));
  EXPECT_FALSE(checkFrame(ontology, finite, budget));
}

TEST(Folding, KnowsWhenFinitenessCannotMatter) {
  const auto matters = [](const std::string& axioms) {
    return mayNeedInfinity(normalise(ontologyOf(axioms), Budget()));
  };
  EXPECT_FALSE(matters("sub(:A some(plus(:r) :A)) fun(:r) sub(:A all(inv(:r) :B))"));
  EXPECT_TRUE(matters("sub(:A some(plus(:r) :A)) inj(:r)"));
  EXPECT_TRUE(matters("sub(:A some(:r :A)) subrole(inv(:r) :s) sub(:B max(3 :s :C))"));
  EXPECT_TRUE(matters("sub(:A some(:r :A)) irreflexive(plus(:r))"));
}

}  // namespace
}  // namespace starframe::testing
