#include <array>
#include <random>

#include "fixture.hpp"

namespace starframe::test {
namespace {

TEST(DataSolver, CountsByArithmetic) {
  const auto conflicts = [](const std::string& most) {
    DataElement element(
        {"DataMinCardinality(1000000 :p xsd:int)", "DataMinCardinality(1000000 :q xsd:negativeInteger)",
         "DataMaxCardinality(" + most + " :r)"},
        "SubDataPropertyOf(:p :r) SubDataPropertyOf(:q :r) DisjointDataProperties(:p :q)");
    return element.solver->conflict(element.restrictions).has_value();
  };
  EXPECT_TRUE(conflicts("1999999"));
  EXPECT_FALSE(conflicts("2000000"));
}

TEST(DataSolver, ManyFunctionalSubpropertiesAreNotTriedInAllCombinations) {
  std::vector<std::string> expressions{"DataMaxCardinality(2 :all)"};
  std::string axioms;
  for (int i = 0; i < 40; ++i) {
    const std::string property = ":p" + std::to_string(i);
    axioms += "SubDataPropertyOf(" + property + " :all)";
    expressions.push_back("DataSomeValuesFrom(" + property + (i % 2 == 0 ? " xsd:int)" : " xsd:string)"));
    expressions.push_back("DataMaxCardinality(1 " + property + ')');
  }
  EXPECT_TRUE(DataElement(expressions, axioms).satisfiable());
  expressions.emplace_back("DataSomeValuesFrom(:all xsd:float)");
  EXPECT_FALSE(DataElement(expressions, axioms).satisfiable());
}

TEST(DataSolver, ConflictsLeaveOutBystanders) {
  for (const std::string& demand :
       {"DataHasValue(:p " + integer(1) + ')', std::string("DataSomeValuesFrom(:p xsd:int)")}) {
    DataElement element(
        {demand, "DataHasValue(:p \"a\")", "DataMaxCardinality(1 :p)", "DataMaxCardinality(5 :p)",
         "DataAllValuesFrom(:p DataComplementOf(xsd:float))", "DataSomeValuesFrom(:q xsd:int)"},
        "");
    EXPECT_EQ(element.solver->conflict(element.restrictions).value().size(), 3U);
  }
}

TEST(DataSolver, TheTopPropertyHasEveryValue) {
  EXPECT_FALSE(DataElement({"DataAllValuesFrom(owl:topDataProperty xsd:integer)"}, "").satisfiable());
  EXPECT_FALSE(DataElement({"DataMaxCardinality(1 owl:topDataProperty xsd:boolean)"}, "").satisfiable());
  EXPECT_TRUE(DataElement({"DataMaxCardinality(2 owl:topDataProperty xsd:boolean)"}, "").satisfiable());
  EXPECT_FALSE(DataElement({"DataMinCardinality(3 owl:topDataProperty xsd:boolean)"}, "").satisfiable());
}

TEST(DataSolver, FollowsDefinitions) {
  const std::string definitions =
      "DatatypeDefinition(:a DataUnionOf(:b :b)) DatatypeDefinition(:b xsd:boolean)";
  EXPECT_TRUE(DataElement({"DataMinCardinality(2 :p :a)"}, definitions).satisfiable());
  EXPECT_FALSE(DataElement({"DataMinCardinality(3 :p :a)"}, definitions).satisfiable());
}

TEST(DataSolver, FillersCanBeRuledOut) {
  DataElement element({"DataSomeValuesFrom(:p xsd:boolean)"}, "");
  Concepts& concepts = element.kb.concepts;
  const DataRole role = concepts.dataRole(element.restrictions[0]);
  EXPECT_NE(element.solver->fillers(element.restrictions, role, 0),
            element.solver->fillers(element.restrictions, role, 1));
  for (int round = 0; round < 2; ++round) {
    ASSERT_FALSE(element.solver->conflict(element.restrictions));
    const std::vector<DataRange> fillers = element.solver->fillers(element.restrictions, role, 0);
    ASSERT_EQ(fillers.size(), 1U);
    element.restrictions.push_back(concepts.dataAtMost(0, role, fillers[0]));
  }
  EXPECT_TRUE(element.solver->conflict(element.restrictions));
}

// Three properties over the values 0 to 3, so that every assignment can be tried. Sets are bit masks.
class SmallDataProblem {
 public:
  explicit SmallDataProblem(unsigned seed) : random_(seed) {
    for (unsigned p = 0; p < 3; ++p) {
      expressions.push_back("DataAllValuesFrom(" + name(p) + ' ' + interval(0, 3) + ')');
      for (unsigned q = 0; q < 3; ++q) {
        if (p == q || pick(3) != 0) continue;
        const bool disjoint = pick(3) == 0;
        axioms +=
            (disjoint ? "DisjointDataProperties(" : "SubDataPropertyOf(") + name(p) + ' ' + name(q) + ')';
        rules_.emplace_back(
            [=](const Sets& sets) { return (sets[p] & (disjoint ? sets[q] : ~sets[q])) == 0; });
      }
    }
    for (unsigned i = 2 + pick(5); i > 0; --i) addRestriction();
  }

  // Enough forbidden ranges that the solver first tries values without them.
  void addBans() {
    for (unsigned p = 0; p < 3; ++p) {
      for (unsigned i = 0; i < 4; ++i) {
        const unsigned value = pick(16);
        expressions.push_back("DataMaxCardinality(0 " + name(p) + " DataOneOf(" + integer(value) + "))");
        rules_.emplace_back([=](const Sets& sets) { return (sets[p] >> value & 1U) == 0; });
      }
    }
  }

  bool satisfiable() const {
    for (unsigned bits = 0; bits < 4096; ++bits) {
      const Sets sets{bits & 15U, bits >> 4U & 15U, bits >> 8U};
      if (std::ranges::all_of(rules_, [&](const auto& rule) { return rule(sets); })) return true;
    }
    return false;
  }

  std::vector<std::string> expressions;
  std::string axioms;

 private:
  using Sets = std::array<unsigned, 3>;

  unsigned pick(unsigned count) { return static_cast<unsigned>(random_() % count); }
  static std::string name(unsigned property) { return ":p" + std::to_string(property); }
  static std::string interval(unsigned low, unsigned high) {
    return "DatatypeRestriction(xsd:int xsd:minInclusive " + integer(low) + " xsd:maxExclusive " +
           integer(high + 1) + ')';
  }

  std::pair<std::string, unsigned> range() {
    const unsigned a = pick(4);
    const unsigned b = pick(4);
    const unsigned shape = pick(4);
    if (shape == 0) return {"rdfs:Literal", 15};
    if (shape == 1) return {"DataOneOf(" + integer(a) + ' ' + integer(b) + ')', 1U << a | 1U << b};
    if (shape == 2)
      return {interval(std::min(a, b), std::max(a, b)), (2U << std::max(a, b)) - (1U << std::min(a, b))};
    const auto [text, mask] = range();
    return {"DataUnionOf(DataOneOf(\"x\") DataComplementOf(" + text + "))", 15 & ~mask};
  }

  void addRestriction() {
    const unsigned p = pick(3);
    if (pick(4) == 0) {
      const unsigned value = pick(4);
      expressions.push_back("DataHasValue(" + name(p) + ' ' + integer(value) + ')');
      rules_.emplace_back([=](const Sets& sets) { return (sets[p] >> value & 1U) != 0; });
      return;
    }
    const bool atLeast = pick(2) == 0;
    const int count = static_cast<int>(atLeast ? 1 + pick(2) : pick(3));
    const auto [text, mask] = range();
    expressions.push_back((atLeast ? "DataMinCardinality(" : "DataMaxCardinality(") + std::to_string(count) +
                          ' ' + name(p) + ' ' + text + ')');
    rules_.emplace_back([=, within = mask](const Sets& sets) {
      return atLeast ? std::popcount(sets[p] & within) >= count : std::popcount(sets[p] & within) <= count;
    });
  }

  std::mt19937 random_;
  std::vector<std::function<bool(const Sets&)>> rules_;
};

TEST(DataSolver, AgreesWithExhaustiveSearch) {
  constexpr unsigned kProblems = 900;
  unsigned satisfiable = 0;
  for (unsigned seed = 0; seed < kProblems; ++seed) {
    SCOPED_TRACE(seed);
    SmallDataProblem problem(seed);
    if (seed % 3 == 0) problem.addBans();
    const bool expected = problem.satisfiable();
    ASSERT_EQ(DataElement(problem.expressions, problem.axioms).satisfiable(), expected);
    satisfiable += expected ? 1 : 0;
  }
  EXPECT_GT(satisfiable, kProblems / 5);
  EXPECT_LT(satisfiable, kProblems * 4 / 5);
}

}  // namespace
}  // namespace starframe::test
