// Compares classification and realization of random ontologies with one decision for each question.
#include <gtest/gtest.h>

#include "axioms.hpp"
#include "questions/classify/outline.hpp"
#include "questions/classify/survey.hpp"
#include "questions/classify/taxonomy.hpp"
#include "random/generator.hpp"
#include "solve/admission.hpp"
#include "syntax/print.hpp"
#include "syntax/term_tools.hpp"

namespace starframe {
namespace {

class Comparison {
 public:
  explicit Comparison(Ontology ontology) : ontology_(std::move(ontology)), terms_(*ontology_.terms) {}

  // How many questions it compared in the time.
  std::size_t run(void (Comparison::*how)()) {
    try {
      (this->*how)();
    } catch (const Interrupted&) {
      EXPECT_TRUE(budget_.stopped()) << text();
    }
    return questions_;
  }

  void compareWithDecisions() {
    const Memberships& individuals = realize(prepared_, job_);
    const Memberships& classes = prepared_.classes();
    if (classes.verdict == Verdict::Unknown) return;
    expect(classes.verdict == Verdict::Inconsistent, {});
    const KnowledgeBase& kb = prepared_.kb(unlimited_);
    const Term element = freshLeaf(terms_, Kind::AnonymousIndividual);
    for (std::size_t i = 0; i < classes.entries.size(); ++i) {
      const Term sub = i < kb.classes.size() ? kb.classes[ConceptName(i)] : thing(terms_);
      compare(classes.entries[i], element, sub);
    }
    if (individuals.verdict != Verdict::Consistent) return;
    for (const Individual individual : kb.individuals.ids()) {
      const Term term = kb.individuals[individual];
      if (term.valid() && terms_.kind(term) == Kind::NamedIndividual)
        compare(individuals.entries[individual.index()], term, thing(terms_));
    }
  }

  void compareWithTableau() {
    PreparedOntology forced(ontology_);
    const Memberships& individuals = realize(prepared_, job_);
    const Memberships& expected = realize(forced, {budget_, statistics_, EngineChoice::Tableau});
    if (budget_.stopped()) return;
    ++questions_;
    EXPECT_EQ(rowsOf(prepared_.classes()), rowsOf(forced.classes())) << text();
    EXPECT_EQ(rowsOf(individuals), rowsOf(expected)) << text();
  }

  void compareWithOutline() {
    const Memberships& individuals = realize(prepared_, job_);
    const Memberships& classes = prepared_.classes();
    const std::optional<Outlined> outlined = classifyByOutline(prepared_, job_, true);
    if (classes.verdict == Verdict::Unknown || budget_.stopped()) return;
    ASSERT_EQ(outlined.has_value(), classes.verdict == Verdict::Consistent) << text();
    if (!outlined) return;
    ++questions_;
    EXPECT_EQ(canonical(outlined->graph), canonical(graphOf(classes.entries))) << text();
    Taxonomy taxonomy(classes.entries);
    for (auto [term, nodes] : outlined->types) {
      std::vector<ClassNode> expected;
      const Individual individual = prepared_.names(unlimited_).individualOf(term);
      for (const ConceptName name : taxonomy.mostSpecific(individuals.entries[individual.index()].known))
        expected.push_back(outlined->graph.nodeOf[name]);
      if (expected.empty()) expected.push_back(outlined->graph.top);
      EXPECT_TRUE(std::ranges::is_permutation(nodes, expected)) << text();
    }
  }

 private:
  static std::vector<std::string> rowsOf(const Memberships& found) {
    std::vector<std::string> rows;
    for (const Membership& entry : found.entries) {
      std::string& row = rows.emplace_back();
      for (const ConceptName name : entry.known) row += std::to_string(name.index()) + " ";
      if (entry.state == Membership::State::Unsatisfiable) row = "empty";
    }
    return rows;
  }

  // For each class, the first of its node and then those of the parents; -1 is ⊤ and -2 is ⊥.
  static std::vector<std::vector<int>> canonical(const ClassGraph& graph) {
    std::map<ClassNode, int> firsts{{graph.top, -1}, {graph.bottom, -2}};
    for (const ConceptName name : graph.nodeOf.ids()) firsts.emplace(graph.nodeOf[name], name.index());
    std::vector<std::vector<int>> rows;
    for (const ClassNode node : graph.nodeOf) {
      std::vector<int>& row = rows.emplace_back(1, firsts.at(node));
      for (const ClassNode parent : graph.parents[node]) row.push_back(firsts.at(parent));
      std::sort(row.begin() + 1, row.end());
    }
    return rows;
  }

  std::string text() const {
    std::string axioms;
    for (const Axiom& axiom : ontology_.axioms)
      axioms += printTerm(terms_, axiom.term, ontology_.prefixes) + "\n";
    return axioms;
  }

  void compare(const Membership& entry, Term element, Term sub) {
    const Term inside = terms_.make(Kind::ClassAssertion, {sub, element});
    expect(entry.state == Membership::State::Unsatisfiable, {inside});
    if (entry.state == Membership::State::Unsatisfiable) return;
    const auto& classes = prepared_.kb(unlimited_).classes;
    for (const ConceptName name : classes.ids()) {
      const Term complement = terms_.make(Kind::ObjectComplementOf, {classes[name]});
      expect(containsSorted(entry.known, name),
             {inside, terms_.make(Kind::ClassAssertion, {complement, element})});
    }
  }

  // The frame engine shares no reasoning with saturation and the tableau.
  void expect(bool refuted, const std::vector<Term>& axioms) {
    const Ontology extended = prepared_.extendedBy(axioms);
    const Budget budget({.seconds = kSeconds / 10});
    Verdict verdict = Verdict::Unknown;
    try {
      verdict = decide(extended, admit(extended, budget), {budget, statistics_, EngineChoice::Frame}).verdict;
    } catch (const Interrupted&) {
      return;
    }
    if (verdict == Verdict::Unknown) return;
    ++questions_;
    std::string question;
    for (const Term axiom : axioms) question += printTerm(terms_, axiom, ontology_.prefixes) + "\n";
    EXPECT_EQ(refuted, verdict == Verdict::Inconsistent) << text() << "with\n" << question;
  }

  static constexpr double kSeconds = 0.5;

  Ontology ontology_;
  Terms& terms_;
  Budget unlimited_;
  Budget budget_{{.seconds = kSeconds}};
  Statistics statistics_;
  Job job_{budget_, statistics_};
  PreparedOntology prepared_{ontology_};
  std::size_t questions_ = 0;
};

constexpr std::size_t kOntologies = 300;

// Other ontologies come with --gtest_random_seed.
random::Dice diceFor(std::size_t round) {
  return random::Dice((static_cast<std::uint64_t>(GTEST_FLAG_GET(random_seed)) << 32U) + round);
}

// Makes some right sides into definitions of new classes, since the generator has few of those.
void addDefinitions(random::Dice& dice, Ontology& ontology) {
  Terms& terms = *ontology.terms;
  for (std::size_t i = 0, count = ontology.axioms.size(); i < count; ++i) {
    const Term axiom = ontology.axioms[i].term;
    const Kind kind = terms.kind(axiom);
    if ((kind != Kind::SubClassOf && kind != Kind::ClassAssertion) || random::roll(dice, 3) != 0) continue;
    std::vector<Term> sides(terms.arguments(axiom).begin(), terms.arguments(axiom).end());
    Term& side = sides[kind == Kind::SubClassOf ? 1 : 0];
    const Term name = terms.leaf(Kind::Class, "urn:t#Defined" + std::to_string(i));
    ontology.axioms.push_back({terms.make(Kind::EquivalentClasses, {name, side}), {}, {}});
    side = name;
    const bool staysInForce = random::roll(dice, 2) == 0;
    ontology.axioms[i].term = staysInForce ? terms.make(kind, sides) : terms.make(Kind::Declaration, {name});
  }
}

// Shallow axioms over many names, as in real ontologies, so that saturation settles most of them. In a
// pattern C is a class, R a property that may be inverted, S one that is also simple, and I an individual.
Ontology terminology(random::Dice& dice, bool withClosure) {
  const std::vector<std::string> common{"sub(C C)",
                                        "sub(C some(R C))",
                                        "sub(C some(R C))",
                                        "sub(C some(R and(C C)))",
                                        "sub(some(R C) C)",
                                        "sub(and(C C) C)",
                                        "sub(C all(R C))",
                                        "sub(C or(C C))",
                                        "sub(C or(some(R C) C))",
                                        "sub(C or(all(R C) all(R C)))",
                                        "sub(C all(R not(C)))",
                                        "EquivalentClasses(C and(C some(R C)))",
                                        "EquivalentClasses(C some(R some(R C)))",
                                        "is(C I)",
                                        "edge(R I I)"};
  const std::vector<std::string> rare{"DisjointClasses(C C)",
                                      "EquivalentClasses(C or(C C))",
                                      "EquivalentClasses(C and(C all(R C)))",
                                      "sub(C max(1 S C))",
                                      "sub(C max(2 S C))",
                                      "sub(C max(2 S))",
                                      "sub(C min(2 S C))",
                                      "EquivalentClasses(C min(2 S))",
                                      "fun(S)",
                                      "sub(C some(R one(I)))",
                                      "EquivalentClasses(C some(R one(I)))",
                                      "sub(C one(I I))",
                                      "sub(C self(S))",
                                      "subrole(S S)",
                                      "subrole(S :t)",
                                      "trans(:t)",
                                      "subrole(chain(:t S) :t)",
                                      "DifferentIndividuals(:i0 :i1)"};
  const std::size_t classes = 4 + random::roll(dice, 6);
  const auto pick = [&](const std::string& stem, std::size_t count) {
    return stem + std::to_string(random::roll(dice, count));
  };
  const auto property = [&](bool simple) {
    const std::string name = !simple && random::roll(dice, 3) == 0 ? ":t" : pick(":s", 2);
    return random::roll(dice, 4) == 0 ? "inv(" + name + ")" : name;
  };
  std::string axioms = withClosure ? testing::closed(":t") + "subrole(:s0 :t) trans(:t)" : "";
  for (std::size_t count = 6 + random::roll(dice, 12); count > 0; --count) {
    const std::vector<std::string>& patterns = random::roll(dice, 3) == 0 ? rare : common;
    const std::string& pattern = patterns[random::roll(dice, patterns.size())];
    for (std::size_t i = 0; i < pattern.size(); ++i) {
      const char letter = pattern[i];
      const bool stands = i > 0 && (pattern[i - 1] == '(' || pattern[i - 1] == ' ');
      axioms += stands && letter == 'C'                      ? pick(":c", classes)
                : stands && letter == 'I'                    ? pick(":i", 3)
                : stands && (letter == 'R' || letter == 'S') ? property(letter == 'S')
                                                             : std::string(1, letter);
    }
  }
  return testing::ontologyOf(axioms);
}

TEST(RandomTerminologies, AreClassifiedAndRealizedAsByTheTableauAlone) {
  std::size_t compared = 0;
  for (std::size_t round = 0; round < 4 * kOntologies && !HasFailure(); ++round) {
    random::Dice dice = diceFor(round);
    compared += Comparison(terminology(dice, false)).run(&Comparison::compareWithTableau);
  }
  EXPECT_GT(compared, kOntologies);
}

TEST(RandomTerminologies, WithAClosedPropertyAreClassifiedAndRealizedAsSingleDecisionsSay) {
  std::size_t questions = 0;
  for (std::size_t round = 0; round < kOntologies / 10 && !HasFailure(); ++round) {
    random::Dice dice = diceFor(round);
    questions += Comparison(terminology(dice, true)).run(&Comparison::compareWithDecisions);
  }
  EXPECT_GT(questions, kOntologies);
}

TEST(RandomOntologies, AreClassifiedAndRealizedAsSingleDecisionsSay) {
  std::size_t questions = 0;
  for (std::size_t round = 0; round < kOntologies && !HasFailure(); ++round) {
    random::Dice dice = diceFor(round);
    Ontology ontology = random::randomOntology(dice, random::widerFragment(dice));
    addDefinitions(dice, ontology);
    questions += Comparison(std::move(ontology)).run(&Comparison::compareWithDecisions);
  }
  EXPECT_GT(questions, kOntologies);
}

TEST(RandomOntologies, HaveTheHierarchyThatTheirOutlineGives) {
  std::size_t compared = 0;
  for (std::size_t round = 0; round < kOntologies && !HasFailure(); ++round) {
    random::Dice dice = diceFor(round);
    Ontology ontology = random::randomOntology(dice, {});
    Terms& terms = *ontology.terms;
    std::vector<Term> classes = signature(ontology, Kind::Class);
    for (int i = 0; i < 12; ++i) classes.push_back(terms.leaf(Kind::Class, "urn:t#Idle" + std::to_string(i)));
    const auto any = [&] { return classes[random::roll(dice, classes.size())]; };
    for (int i = 0; i < 16; ++i) {
      const Kind kind = random::roll(dice, 16) == 0 ? Kind::EquivalentClasses : Kind::SubClassOf;
      ontology.axioms.push_back({terms.make(kind, {any(), any()}), {}, {}});
    }
    compared += Comparison(std::move(ontology)).run(&Comparison::compareWithOutline);
  }
  EXPECT_GT(compared, kOntologies / 10);
}

}  // namespace
}  // namespace starframe
