// A reasoner that is changed and asked again and again, against fresh ones. STARFRAME_ROUNDS=N runs N times
// as many.
#include <algorithm>
#include <cstdlib>

#include "library_helpers.hpp"
#include "random/generator.hpp"
#include "support/deep_stack.hpp"
#include "syntax/print.hpp"

namespace starframe::api {
namespace {

using random::roll;

// Two ontologies over the same names, so that there is enough to add.
std::vector<std::string> drawAxioms(random::Dice& dice) {
  random::Fragment fragment = random::randomFragment(dice);
  fragment.frames = false;
  if (roll(dice, 4) > 0) fragment.closure = false;  // the kept tableau serves the others
  if (fragment.closure && fragment.nominals) fragment.counting = false;
  std::vector<std::string> axioms;
  for (int i = 0; i < 2; ++i) {
    const starframe::Ontology ontology = random::randomOntology(dice, fragment);
    for (const Axiom& axiom : ontology.axioms) {
      const std::string text = printTerm(*ontology.terms, axiom.term, {});
      if (text.find("_:") == std::string::npos) axioms.push_back(text);
      // The sides of an inclusion make assertions on concepts that the ontology may not have.
      if (ontology.terms->kind(axiom.term) != Kind::SubClassOf) continue;
      axioms.push_back("ClassAssertion(" +
                       printTerm(*ontology.terms, ontology.terms->argument(axiom.term, 1), {}) +
                       " <urn:t#new" + std::to_string(roll(dice, 2)) + ">)");
    }
  }
  return axioms;
}

std::string joined(const std::vector<std::string>& axioms) {
  std::string text;
  for (const std::string& axiom : axioms) text += axiom + '\n';
  return text;
}

// The answer to `question`, or "refused".
template <class Question>
std::string outcomeOf(Question question) {
  try {
    const Result result = question();
    return result.answer == Answer::Yes ? "yes" : result.answer == Answer::No ? "no" : result.reason;
  } catch (const InputError&) {
    return "refused";
  }
}

std::map<std::string, std::string> typesOf(const Realization& realization) {
  std::map<std::string, std::string> types;
  for (const auto& [individual, classes] : realization.individuals) types[individual.iri] = namesOf(classes);
  return types;
}

void expectSameAsFresh(random::Dice& dice) {
  const std::vector<std::string> pool = drawAxioms(dice);
  if (pool.empty()) return;
  std::vector<std::string> present;
  for (const std::string& axiom : pool) {
    if (roll(dice, 3) == 0) present.push_back(axiom);
  }
  Reasoner changed = reasonerOf(joined(present));
  for (int step = 0; step < 10; ++step) {
    const std::string& axiom = pool[roll(dice, pool.size())];
    if (std::ranges::count(present, axiom) > 0) {
      ASSERT_EQ(changed.remove(Document::axioms(axiom)), std::erase(present, axiom));
    } else if (axiom.find("Assertion(") != std::string::npos || roll(dice, 4) == 0) {
      changed.add(Document::axioms(axiom));
      present.push_back(axiom);
    }
    SCOPED_TRACE(joined(present));
    Reasoner fresh = reasonerOf(joined(present));
    const std::string consistent = outcomeOf([&] { return fresh.check(); });
    ASSERT_EQ(outcomeOf([&] { return changed.check(); }), consistent);
    if (consistent == "refused") continue;

    // Forced on the frame engine, a reasoner keeps no tableau and normalises each question with the ontology.
    const Document question = Document::axioms(pool[roll(dice, pool.size())]);
    const std::string expected = outcomeOf([&] {
      return reasonerOf(joined(present), {.engine = Engine::Frame}).entails(question, Budget({.seconds = 1}));
    });
    if (expected == "yes" || expected == "no") {
      ASSERT_EQ(outcomeOf([&] { return changed.entails(question); }), expected) << *question.content;
    }
    if (roll(dice, 5) > 0) continue;
    ASSERT_EQ(superclassesOf(changed.classify()), superclassesOf(fresh.classify()));
    ASSERT_EQ(typesOf(changed.realize()), typesOf(fresh.realize()));
  }
}

TEST(Changes, LeaveAReasonerThatAnswersLikeAFreshOne) {
  const char* rounds = std::getenv("STARFRAME_ROUNDS");
  const std::uint64_t count = 60 * (rounds == nullptr ? 1 : std::stoull(rounds));
  for (std::uint64_t seed = 0; seed < count && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    random::Dice dice(seed);
    runOnDeepStack([&] { expectSameAsFresh(dice); });  // or each question would start a thread
  }
}

}  // namespace
}  // namespace starframe::api
