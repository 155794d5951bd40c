// The search finds proofs that the checker accepts, and only of the axioms that they were made from.
#include "proof/prove.hpp"

#include <gtest/gtest.h>

#include <sstream>

#include "axioms.hpp"
#include "checker/check.hpp"
#include "io/manchester/printer.hpp"
#include "proof/narration.hpp"
#include "proof/writer.hpp"
#include "syntax/term_tools.hpp"

namespace starframe::testing {
namespace {

checker::Finding checked(const std::string& text, const Ontology& premise, const Ontology* conclusion) {
  std::istringstream in(text);
  return checker::check(in, premise, conclusion);
}

// Each axiom is needed. Returns the labels of the holes.
std::vector<std::string> expectProof(const Ontology& premise, const Ontology* conclusion = nullptr) {
  const Budget budget;
  proof::Problem problem(premise, budget);
  const proof::Attempt attempt = proof::prove(problem, conclusion);
  EXPECT_EQ(attempt.reason, "");
  const proof::ProofText written = proof::writeProof(problem, attempt.last);
  const checker::Finding finding = checked(written.text, premise, conclusion);
  EXPECT_TRUE(finding.accepted) << finding.fault << '\n' << written.text;
  EXPECT_EQ(finding.holes.size(), written.holes.size());
  for (std::size_t i = 0; i < premise.axioms.size(); ++i) {
    if (!hasMeaning(*premise.terms, premise.axioms[i].term)) continue;
    Ontology less = premise;
    less.axioms.erase(less.axioms.begin() + static_cast<std::ptrdiff_t>(i));
    EXPECT_FALSE(checked(written.text, less, conclusion).accepted) << "without axiom " << i;
  }
  return written.holes;
}

void expectRefutations(const std::vector<std::string>& ontologies) {
  for (const std::string& axioms : ontologies) {
    SCOPED_TRACE(axioms);
    EXPECT_TRUE(expectProof(ontologyOf(axioms)).empty());
  }
}

TEST(Prove, WithoutClosure) {
  expectRefutations({
      "sub(owl:Thing some(:r :A)) sub(:A or(:B :C)) sub(:B all(inv(:r) :C)) sub(:C owl:Nothing)",
      "is(min(3 :r :A) :a) is(max(1 :r :B) :a) is(max(1 :r not(:B)) :a)",
      "sub(owl:Thing one(:a :b)) is(min(3 :r) :a)",
      "SameIndividual(:a :b) SameIndividual(:b :c) DifferentIndividuals(:c :z :a)",
      "trans(:t) subrole(:r :t) is(some(:r some(:r :A)) :a) is(all(:t not(:A)) :a)",
      "subrole(chain(:r :s) :r) edge(:r :a :b) edge(:s :b :c) NegativeObjectPropertyAssertion(:r :a :c)",
      "subrole(:r either(:s :t)) is(and(some(:r :A) all(:s not(:A)) all(:t not(:A))) :a)",
      "ReflexiveObjectProperty(:r) is(not(self(:r)) :a)",
      "DisjointObjectProperties(:r :s) InverseObjectProperties(:s :t) edge(:r :a :b) edge(:t :b :a)",
      "is(all(owl:topObjectProperty :A) :a) is(some(:r not(:A)) :b)",
      "is(some(owl:bottomObjectProperty :A) :a)",
      "HasKey(:A (:r) ()) is(and(:A :B) :a) is(and(:A not(:B)) :b) edge(:r :a :c) edge(:r :b :c)",
      "trans(:r) irreflexive(:r) edge(:r :a :b) edge(:r :b :c) edge(:r :c :a)",
  });
}

TEST(Prove, ByInduction) {
  expectRefutations({
      "sub(:A all(:r :A)) sub(:A not(:G)) is(and(:A some(plus(:r) :G)) :a)",
      "sub(:A all(:r not(:A))) sub(not(:A) all(:r :A)) is(and(:A some(plus(chain(:r :r)) not(:A))) :a)",
      "sub(:A all(:r :A)) is(and(:A some(chain(star(chain(test(:A) :r)) test(not(:A))) owl:Thing)) :a)",
      "fun(:r) edge(:r :a :b) edge(:r :b :a) is(and(not(:G) some(plus(:r) :G)) :a) is(not(:G) :b)",
      ("fun(:r) is(some(plus(:r) :A) :a) is(some(plus(:r) and(:B not(:A))) :a) "
       "sub(:A all(plus(:r) not(:B))) sub(:B all(plus(:r) not(:A)))"),
      "EquivalentClasses(:M one(:a :b :c)) sub(:M all(:r :M)) is(some(plus(:r) not(:M)) :a)",
      ("inj(:r) DifferentIndividuals(:a :b) is(and(all(inv(:r) owl:Nothing) some(plus(:r) one(:o))) :a) "
       "is(and(all(inv(:r) owl:Nothing) some(plus(:r) one(:o))) :b)"),
      closed(":p") + "subrole(:r :p) subrole(chain(:s :p) :p) sub(:A and(all(:r :A) all(:s :A))) "
                     "is(and(:A some(:p not(:A))) :a)",
      closed(":p") + "subrole(:r :p) subrole(:s :p) fun(:r) fun(:s) is(min(3 :p) :a)",
  });
}

TEST(Prove, ByWellFoundedness) {
  expectRefutations(
      {"WellFoundedObjectProperty(:r) edge(:r :a :b) edge(:r :b :a)",
       "WellFoundedObjectProperty(either(:r :s)) sub(:A some(:r :B)) sub(:B some(:s :A)) is(:A :a)"});
}

TEST(Prove, WithData) {
  expectRefutations({
      "FunctionalDataProperty(:d) DataPropertyAssertion(:d :a \"a \\\"%\") DataPropertyAssertion(:d :a "
      "\"a\"@en)",
      "DataPropertyAssertion(:d :a \"1\"^^xsd:int) NegativeDataPropertyAssertion(:d :a \"1.0\"^^xsd:decimal)",
      "is(DataMinCardinality(3 :d xsd:boolean) :a)",
      "DatatypeDefinition(:big DatatypeRestriction(xsd:integer xsd:minExclusive \"127\"^^xsd:integer)) "
      "DataPropertyRange(:d xsd:byte) SubDataPropertyOf(:e :d) is(DataSomeValuesFrom(:e :big) :a)",
  });
}

TEST(Prove, LabelsWhatTheCheckerCannotConfirm) {
  EXPECT_EQ(expectProof(ontologyOf("DataPropertyAssertion(:d :a \"b\") DataPropertyRange(:d "
                                   "DatatypeRestriction(xsd:string xsd:pattern \"a*\"))")),
            std::vector<std::string>{"values of http://www.w3.org/2001/XMLSchema#string"});
}

TEST(Prove, Conclusions) {
  for (const auto& [axioms, claim] : std::vector<std::pair<std::string, std::string>>{
           {"sub(:A all(:r :A))", "SubClassOf(:A ObjectAllValuesFrom(ObjectTransitiveClosure(:r) :A))"},
           {"sub(:A :B) sub(:B :A)", "EquivalentClasses(:A :B)"},
           {"AnnotationAssertion(<urn:starframe:transitiveClosureOf> :p :r)", "TransitiveObjectProperty(:p)"},
           {"subrole(:r :s) AsymmetricObjectProperty(:s)", "IrreflexiveObjectProperty(:r)"},
           {"SubDataPropertyOf(:d :e) SubDataPropertyOf(:e :f)", "SubDataPropertyOf(:d :f)"},
           {"is(some(:r :A) :a)", "ObjectPropertyAssertion(:r _:u _:v) ClassAssertion(:A _:v)"},
           {"is(owl:Nothing :a)", "HasKey(:A (:r) ())"}}) {
    SCOPED_TRACE(claim);
    const Ontology premise = ontologyOf(axioms);
    const Ontology conclusion = parseConclusion(premise, "Prefix(:=<urn:t#>) Ontology(" + claim + ")");
    EXPECT_TRUE(expectProof(premise, &conclusion).empty());
  }
}

TEST(Prove, SaysWhyThereIsNone) {
  const Budget budget;
  const Ontology premise = ontologyOf("HasKey(:B (:r) ()) sub(:A :B)");
  const Ontology conclusion = parseConclusion(premise, "Prefix(:=<urn:t#>) Ontology(HasKey(:A (:r) ()))");
  proof::Problem problem(premise, budget);
  const proof::Attempt attempt = proof::prove(problem, &conclusion);
  EXPECT_TRUE(attempt.last.empty());
  EXPECT_TRUE(attempt.reason.starts_with("proofs cannot yet conclude a key")) << attempt.reason;
}

std::string told(const std::string& axioms, const std::string& claim = "") {
  const Ontology premise = ontologyOf(axioms);
  const Ontology conclusion = parseConclusion(premise, "Prefix(:=<urn:t#>) Ontology(" + claim + ")");
  const Names names(premise);
  const auto print = [&](Term term) { return printManchester(premise, names, term); };
  const proof::Narration narration =
      proof::narrate(premise, claim.empty() ? nullptr : &conclusion, print, Budget());
  std::string text;
  std::set<Term> cited;
  for (const proof::Narration::Sentence& sentence : narration.sentences) {
    text += sentence.text + '\n';
    cited.insert(sentence.axioms.begin(), sentence.axioms.end());
  }
  EXPECT_EQ(cited.size(), premise.axioms.size()) << text;
  return text;
}

TEST(Narrate, AnInductionIsOneSentence) {
  EXPECT_EQ(told("sub(:A all(:r :A)) sub(:A not(:G)) is(and(:A some(plus(:r) :G)) :a)"),
            "By induction, nothing is in A and (r some (r* some G)): from such an element, every step along "
            "the path leads to one that has to put the goal off again.\n"
            "That is a contradiction.\n");
}

TEST(Narrate, SupposesTheOpposite) {
  EXPECT_EQ(told("sub(:A some(:r :B)) sub(:B :C) sub(:C all(inv(:r) :D))", "SubClassOf(:A :D)"),
            "Suppose that _:x Type A and (not D).\n"
            "So _:x Type r some B.\n"
            "Let _:y1 be a witness of _:x Type r some B. So _:y1 Type C.\n"
            "So _:y1 Type inverse r only D.\n"
            "That is a contradiction, so what was supposed is false.\n");
}

}  // namespace
}  // namespace starframe::testing
