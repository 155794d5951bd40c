// A data variable ranges over all values, also those that no literal of the ontology names.
#include <map>
#include <random>

#include "asking.hpp"
#include "datatypes/swrl/outcome_ranges.hpp"
#include "datatypes/value_space.hpp"
#include "io/load.hpp"
#include "questions/query/entailment.hpp"

namespace starframe::testing {
namespace {

std::string valueIn(const std::string& property, const std::string& restriction,
                    const std::string& subject = ":a") {
  return "is(DataSomeValuesFrom(" + property + " DatatypeRestriction(" + restriction + ")) " + subject + ") ";
}

TEST(OpenValues, AreRolledUpIntoRanges) {
  const std::string above20 = valueIn(":u", "xsd:decimal xsd:minExclusive #20");
  for (const std::string test :
       {"", "swrlb:greaterThan(?v #17)", "swrlb:lessThanOrEqual(#20 ?v)", "swrlb:notEqual(?v #3)",
        "swrlb:notEqual(?v \"x\")", "DataRangeAtom(owl:real ?v)",
        "swrlb:greaterThanOrEqual(?v \"20\"^^xsd:float)",
        "d(:w ?x ?z) swrlb:add(?s ?z #1) swrlb:greaterThan(?v ?s)"}) {
    const std::string rest = "value(:w :a #19) [d(:u ?x ?v) " + test + " -> ]";
    EXPECT_EQ(verdictOf(above20 + rest), Verdict::Inconsistent) << test;
  }
  EXPECT_EQ(verdictOf(above20 + "[d(:u ?x ?v) -> swrlb:lessThan(?v #20)]"), Verdict::Inconsistent);
  EXPECT_EQ(verdictOf(above20 + "[d(:u ?x ?v) swrlb:lessThan(?v #1000000) -> ]"), Verdict::Consistent);
  EXPECT_EQ(verdictOf(above20 + valueIn(":w", "xsd:decimal xsd:maxExclusive #5") +
                      "[d(:u ?x ?v) d(:w ?x ?z) swrlb:lessThan(?z ?v) -> ]"),
            Verdict::Inconsistent);
  const std::string code = valueIn(":u", "xsd:string xsd:pattern \"k\\\\..+\"");
  EXPECT_EQ(verdictOf(code + "[d(:u ?x ?v) swrlb:startsWith(?v \"k.\") -> ]"), Verdict::Inconsistent);
  EXPECT_EQ(verdictOf(code + "[d(:u ?x ?v) swrlb:lessThan(?v \"l\") -> ]"), Verdict::Inconsistent);
  EXPECT_EQ(verdictOf(code + "[d(:u ?x ?v) -> swrlb:endsWith(?v \"tail\")]"), Verdict::Consistent);
}

TEST(OpenValues, AreCopiedAndComputedWith) {
  const std::string above20 = valueIn(":u", "xsd:integer xsd:minExclusive #20");
  const std::string copying = above20 + "[d(:u ?x ?v) -> d(:w ?x ?v)] ";
  EXPECT_EQ(verdictOf(copying), Verdict::Consistent);
  EXPECT_EQ(verdictOf(copying + "DataPropertyRange(:w xsd:negativeInteger)"), Verdict::Inconsistent);
  EXPECT_EQ(
      verdictOf("is(DataSomeValuesFrom(:u DataIntersectionOf(owl:real DataComplementOf(owl:rational))) :a)"
                "[d(:u ?x ?v) -> d(:w ?x ?v)]"),
      Verdict::Consistent);
  EXPECT_EQ(verdictOf(above20 + "[d(:u ?x ?v) swrlb:mod(?m ?v #7) -> swrlb:equal(?m #5)]"),
            Verdict::Consistent);
  const std::string squaring = "[d(:u ?x ?v) swrlb:multiply(?s ?v ?v) swrlb:greaterThan(?s #99) -> ]";
  EXPECT_EQ(verdictOf(valueIn(":u", "xsd:integer xsd:minExclusive #20 xsd:maxExclusive #30") + squaring),
            Verdict::Inconsistent);
  EXPECT_EQ(verdictOf(above20 + squaring), Verdict::Unknown);
}

TEST(OpenValues, MayBreakAKeyThatARuleKeepsForSomeValues) {
  const auto deny = [](const std::string& test) {
    Asking asking(
        withRules("DataPropertyRange(:u xsd:integer) [d(:u ?x ?v) d(:u ?y ?v) " + test + " -> same(?x ?y)]"));
    const Ontology key = parseAxioms(asking.ontology, "HasKey(owl:Thing () (:u))");
    return refute(asking.ontology, claimsOf(asking.ontology, key, asking.budget), asking.job).verdict;
  };
  EXPECT_EQ(deny(""), Verdict::Inconsistent);
  EXPECT_EQ(deny("swrlb:multiply(?s ?v ?v) swrlb:lessThan(?s #200)"), Verdict::Consistent);
}

TEST(OutcomeRanges, HaveOnlyValuesWithTheSameOutcome) {
  std::vector<Value> values{{Space::Text, "a", "en"}, {Space::Real, "1/3"}};
  for (const auto& [type, forms] : std::map<std::string, std::vector<std::string>>{
           {"decimal",
            {"0", "0.1", "0.100000001", "0.1000000001", "1", "16777217", "16777217.000000000001", "1e400"}},
           {"float", {"-0", "0.1", "1", "16777216", "16777218", "INF", "NaN"}},
           {"double", {"0", "0.1", "1", "1e300", "-INF", "NaN"}},
           {"dateTime",
            {"2001-01-01T00:00:00", "2001-01-01T00:00:00Z", "2001-01-01T01:00:00+01:00",
             "2001-01-02T00:00:00Z"}},
           {"duration", {"P1M", "P30D", "P32D"}},
           {"string", {"", "a", "a$", "ab", "b", "^"}},
           {"anyURI", {"a", "b"}},
           {"boolean", {"true", "false"}}}) {
    for (const std::string& form : forms)
      values.push_back(valueOf({form, "http://www.w3.org/2001/XMLSchema#" + type, ""}).value());
  }
  Terms terms;
  const Budget budget;
  ValueSpace space(terms, {}, budget);
  std::size_t ranges = 0;
  for (const std::string name : {"notEqual", "lessThan", "greaterThan", "startsWith"}) {
    const swrl::BuiltIn& test = *swrl::builtInNamed(std::string(swrl::kNamespace) + name);
    for (const Value& other : values) {
      const auto outcome = [&](const Value& value) { return test.test(std::vector{value, other}); };
      std::map<Term, bool> outcomes;
      for (const Value& value : values) {
        const Term range = swrl::rangeOfOutcome(terms, test, 0, value, other);
        if (!range.valid()) continue;
        ++ranges;
        EXPECT_TRUE(space.contains(range, value)) << name << ' ' << value.text << ' ' << other.text;
        outcomes[range] = outcome(value);
      }
      for (const auto& [range, expected] : outcomes) {
        for (const Value& value : values) {
          EXPECT_TRUE(!space.contains(range, value) || outcome(value) == expected)
              << name << ' ' << value.text << ' ' << other.text;
        }
      }
    }
  }
  EXPECT_GT(ranges, values.size() * values.size() * 3);
}

// Values lie from 0 to 5, and most are named by no literal unless `listed`.
class ValueAuthor {
 public:
  explicit ValueAuthor(unsigned seed) : random_(seed) {
    for (std::size_t count = 2 + random_() % 3; count > 0; --count) axioms_ += fact();
    for (std::size_t count = 1 + random_() % 2; count > 0; --count) axioms_ += rule();
  }

  // With `listed`, the engines choose among landmarks, so nothing is guessed.
  std::string axioms(bool listed) const {
    const std::string range =
        listed ? "DataOneOf(#0 #1 #2 #3 #4 #5)"
               : "DatatypeRestriction(xsd:integer xsd:minExclusive #-1 xsd:maxExclusive #6)";
    return axioms_ + "DataPropertyRange(:u " + range + ") DataPropertyRange(:w " + range + ')';
  }
  std::string expression() {
    return oneOf({":A", ":B", "not(:A)", joined({"DataHasValue(", property(), number(), ")"}), restriction(),
                  restriction()});
  }

 private:
  // The braces fix the order in which the parts are drawn.
  static std::string joined(std::initializer_list<std::string> parts) {
    std::string text;
    for (const std::string& part : parts) text += part + ' ';
    return text;
  }
  std::string oneOf(const std::vector<std::string>& choices) { return choices[random_() % choices.size()]; }
  std::string property() { return oneOf({":u", ":w"}); }
  std::string number() { return '#' + std::to_string(random_() % 6); }
  std::string restriction() {
    return joined({"DataSomeValuesFrom(", property(), "DatatypeRestriction(xsd:integer",
                   oneOf({"xsd:minExclusive", "xsd:maxExclusive"}), oneOf({"#1", "#4"}), "))"});
  }
  std::string fact() {
    return oneOf({joined({"is(", restriction(), oneOf({":a", ":b"}), ")"}),
                  joined({"is(", restriction(), ":a)"}),
                  joined({"is(or(", expression(), expression(), ") :a)"}), "is(not(:A) :a)",
                  joined({"FunctionalDataProperty(", property(), ")"})});
  }
  std::string rule() {
    const std::string comparison =
        oneOf({"swrlb:lessThan(", "swrlb:greaterThanOrEqual(", "swrlb:notEqual(", "swrlb:equal("});
    return joined(
        {"[d(", property(), "?x ?v)",
         oneOf({"", "a(:B ?x)", joined({comparison, "?v", number(), ")"}), "d(:w ?y ?v)",
                joined({"d(:w ?y ?z)", comparison, "?v ?z)"}), "swrlb:mod(#1 ?v #2)"}),
         "->", oneOf({"a(:A ?x)", "a(:A ?x)", "d(:w ?x ?v)", "d(:u :b ?v)", joined({comparison, "?v #2)"})}),
         "]\n"});
  }

  std::mt19937 random_;
  std::string axioms_;
};

// A claim is entailed if its denial has no model. The denial may name values that the ontology does not.
TEST(RandomRules, NeverEntailAClaimAndItsNegationWhileConsistent) {
  const char* wanted =
      std::getenv("STARFRAME_RULE_SEEDS");  // NOLINT(concurrency-mt-unsafe): no other thread runs
  const unsigned long seeds = wanted != nullptr ? std::stoul(wanted) : 100;
  std::map<Verdict, unsigned long> verdicts;
  for (unsigned seed = 0; seed < seeds && !HasFailure(); ++seed) {
    ValueAuthor author(seed);
    const std::string axioms = author.axioms(false);
    const std::string claim = author.expression();
    SCOPED_TRACE(::testing::Message() << "seed " << seed << '\n' << axioms << "\nclaim " << claim);
    const std::string denied = "is(not(" + claim + ") :a)";
    const std::string asserted = "is(" + claim + " :a)";
    const Verdict verdict = verdictOf(axioms);
    ++verdicts[verdict];
    const bool entailsClaim = verdictOf(axioms + denied) == Verdict::Inconsistent;
    const bool entailsNegation = verdictOf(axioms + asserted) == Verdict::Inconsistent;
    EXPECT_EQ(verdict, entailsClaim && entailsNegation ? Verdict::Inconsistent : Verdict::Consistent);
    EXPECT_EQ(verdict, verdictOf(author.axioms(true)));
  }
  EXPECT_GT(verdicts[Verdict::Consistent], seeds / 4);
  EXPECT_GT(verdicts[Verdict::Inconsistent], seeds / 30);
}

}  // namespace
}  // namespace starframe::testing
