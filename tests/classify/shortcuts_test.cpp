// Compares the shortcuts of classification with the tableau alone, on random ontologies that call for them.
#include <gtest/gtest.h>

#include <map>

#include "questions/classify/survey.hpp"
#include "random/generator.hpp"
#include "rules/asking.hpp"
#include "rules/idle.hpp"

namespace starframe {
namespace {

// A capital letter after $ stands for one of its texts, which may have others.
using ShortcutGrammar = std::map<char, std::vector<std::string>>;

std::string expanded(const std::string& pattern, const ShortcutGrammar& grammar, random::Dice& dice) {
  std::string text;
  for (std::size_t i = 0; i < pattern.size(); ++i) {
    if (pattern[i] != '$') {
      text += pattern[i];
      continue;
    }
    const std::vector<std::string>& choices = grammar.at(pattern[++i]);
    text += expanded(choices[random::roll(dice, choices.size())], grammar, dice);
  }
  return text;
}

std::vector<std::string> shortcutRows(const Memberships& found) {
  std::vector<std::string> rows{std::to_string(static_cast<int>(found.verdict))};
  for (const Membership& entry : found.entries) {
    std::string& row = rows.emplace_back();
    for (const ConceptName name : entry.known) row += std::to_string(name.index()) + " ";
    if (entry.state == Membership::State::Unsatisfiable) row = "empty";
  }
  return rows;
}

struct ShortcutTally {
  std::size_t compared = 0;
  std::size_t idle = 0;       // all rules were
  std::size_t saturated = 0;  // they were not, or there were none, and saturation settled some class
};

ShortcutTally compareWithTheTableau(ShortcutGrammar grammar, const std::string& start, std::size_t rounds) {
  grammar['C'] = {":c0", ":c1", ":c2", ":c3", ":c4", ":c5"};
  grammar['I'] = {":i0", ":i1", ":i2"};
  ShortcutTally tally;
  for (std::size_t round = 0; round < rounds && !::testing::Test::HasFailure(); ++round) {
    random::Dice dice((static_cast<std::uint64_t>(GTEST_FLAG_GET(random_seed)) << 32U) + round);
    const std::string axioms = expanded(start, grammar, dice);
    const Ontology ontology = testing::withRules(axioms);
    const Budget budget({.ticks = 300'000});
    Statistics statistics;
    Statistics plainStatistics;
    PreparedOntology quick(ontology);
    PreparedOntology plain(ontology);
    const bool idle = withoutIdleRules(ontology, quick.kb(budget), budget).has_value();
    classify(quick, {budget, statistics});
    tally.idle += idle ? 1U : 0U;
    tally.saturated += !idle && statistics.counters()["saturation.settled"] > 0 ? 1U : 0U;
    const Memberships& individuals = realize(quick, {budget, statistics});
    const Memberships& expected = realize(plain, {budget, plainStatistics, EngineChoice::Tableau});
    if (budget.stopped()) continue;
    ++tally.compared;
    EXPECT_EQ(shortcutRows(quick.classes()), shortcutRows(plain.classes())) << axioms;
    EXPECT_EQ(shortcutRows(individuals), shortcutRows(expected)) << axioms;
  }
  return tally;
}

TEST(Shortcuts, ForRulesAgreeWithGrounding) {
  const ShortcutGrammar grammar{
      {'S', {":s0", ":s1", ":s2", ":s3"}},
      {'R', {"$S", "$S", "inv($S)"}},
      {'A',
       {"sub($C $C)", "sub($C some($R $C))", "sub(some($R $C) $C)", "sub($C all($R $C))", "sub($C or($C $C))",
        "DisjointClasses($C $C)", "subrole($S $R)", "sub($C some($R one($I)))", "sub($C one($I))",
        "is($C $I)", "edge($S $I $I)", "sub(all($R $C) $C)", "sub($C self($S))", "sub($C max(1 $R))"}},
      {'B',
       {"p($S ?x ?y)", "p($S ?x ?y) a($C ?y)", "a($C ?x) a($C ?y)", "a(some($R $C) ?x) a($C ?y)",
        "a(all($R $C) ?x) p($S ?x ?y)", "a(not($C) ?x) p($S $I ?y)"}},
      {'H',
       {"a($C ?x)", "p($S ?y ?x)", "", "same(?x ?y)", "a(all($R $C) ?y)",
        "a(all(owl:topObjectProperty $C) ?x)"}},
      {'U', {"[$B -> $H]", "[$B -> $H]", "[$B -> $H] [$B -> $H]"}}};
  const ShortcutTally tally = compareWithTheTableau(grammar, "$A $A $A $A $A $A $U", 300);
  EXPECT_GT(tally.compared, 250U);
  EXPECT_GT(tally.idle, 30U);
  EXPECT_GT(tally.saturated, 30U);
}

TEST(Shortcuts, ForNumberRestrictionsAgreeWithTheTableau) {
  const ShortcutGrammar grammar{
      {'N', {"0", "1", "2", "3", "4"}},
      {'F', {":s :c0", ":s :c0", ":s :c0", ":s", "inv(:s) :c0"}},
      {'X',
       {"min($N $F)", "max($N $F)", "ObjectExactCardinality($N $F)", "and($C min($N $F))",
        "some(:s max($N $F))"}},
      {'A',
       {"EquivalentClasses($C $X)", "EquivalentClasses($C $X)", "sub($C $X)", "sub($X $C)",
        "sub($C or($X $X))", "sub($C $C)", "is($X $I)", "edge(:s $I $I)"}}};
  const ShortcutTally tally = compareWithTheTableau(grammar, "$A $A $A $A", 300);
  EXPECT_GT(tally.compared, 250U);
  EXPECT_GT(tally.saturated, 100U);
}

TEST(Shortcuts, ForUniversalRestrictionsAgreeWithTheTableau) {
  const ShortcutGrammar grammar{
      {'F', {":f0", ":f1", ":f2"}},
      {'D', {"$F", "$F", "not($F)", "or($F $F)", "and($F $C)", "one($I $I)", "all(:s $F)"}},
      {'X', {"all(:s $D)", "all(:s $D)", "all(:s $D)", "all(inv(:s) $D)"}},
      {'A',
       {"EquivalentClasses($C $X)", "EquivalentClasses($C $X)", "sub($C $X)", "sub($X $C)", "sub($F $F)",
        "sub($F $D)", "sub($C some(:s $D))", "is($X $I)", "is($F $I)", "edge(:s $I $I)", "trans(:s)"}}};
  const ShortcutTally tally = compareWithTheTableau(grammar, "$A $A $A $A $A $A $A", 300);
  EXPECT_GT(tally.compared, 250U);
  EXPECT_GT(tally.saturated, 100U);
}

TEST(Shortcuts, ForDataValuesAgreeWithTheTableau) {
  const ShortcutGrammar grammar{
      {'P', {":p", ":p", ":p", ":q"}},
      {'N', {"#0", "#1", "#2", "#3", "#4"}},
      {'V',
       {"$N", "$N", "$N", R"("1.0"^^xsd:decimal)", R"("2.5"^^xsd:decimal)", R"("ab")", R"("1"^^xsd:float)"}},
      {'D',
       {"DatatypeRestriction(xsd:integer xsd:minInclusive $N)",
        "DatatypeRestriction(xsd:decimal xsd:maxExclusive $N)",
        "DatatypeRestriction(xsd:integer xsd:minExclusive $N xsd:maxInclusive $N)", "DataOneOf($V $V)",
        R"(DatatypeRestriction(xsd:float xsd:maxInclusive "1"^^xsd:float))", "xsd:integer", "rdfs:Literal",
        R"(DatatypeRestriction(xsd:string xsd:pattern "a.*"))", "DataComplementOf($D)",
        "DataIntersectionOf($D $D)"}},
      {'X',
       {"DataSomeValuesFrom($P $D)", "DataSomeValuesFrom($P $D)", "DataHasValue($P $V)",
        "DataAllValuesFrom($P $D)", "DataMinCardinality(2 $P $D)", "some(:s DataSomeValuesFrom($P $D))"}},
      {'A',
       {"EquivalentClasses($C $X)", "EquivalentClasses($C $X)", "sub($C $X)", "sub($X $C)", "sub($X $C)",
        "is($X $I)", "value($P $I $V)", "value($P $I $V)", "value($P $I $V)", "edge(:s $I $I)",
        "FunctionalDataProperty($P)", "SubDataPropertyOf(:q :p)"}}};
  const ShortcutTally tally = compareWithTheTableau(grammar, "$A $A $A $A $A $A", 300);
  EXPECT_GT(tally.compared, 250U);
  EXPECT_GT(tally.saturated, 100U);
}

}  // namespace
}  // namespace starframe
