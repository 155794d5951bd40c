// Random ontologies with rules, against the same with every instance of every rule written out.
#include <cstdlib>
#include <map>
#include <random>
#include <set>

#include "asking.hpp"
#include "questions/classify/survey.hpp"

namespace starframe::testing {
namespace {

class RuleAuthor {
 public:
  explicit RuleAuthor(unsigned seed) : random_(seed), closures_(seed % 3 == 0), nominals_(seed % 4 != 0) {
    for (const std::string& name : kIndividuals) shared_ += "Declaration(NamedIndividual(" + name + "))";
    for (const std::string& name : kClasses) shared_ += "Declaration(Class(" + name + "))";
    shared_ += "DataPropertyRange(:u DataOneOf(#0 #1 #2))";
    if (seed % 6 == 0)
      shared_ +=
          "Declaration(ObjectProperty(:t)) AnnotationAssertion(<urn:starframe:closed> :t "
          "\"true\"^^xsd:boolean)";
    for (std::size_t count = 5 + below(7); count > 0; --count) shared_ += axiom() + '\n';
    for (std::size_t count = 2 + below(3); count > 0; --count) addRule();
  }

  std::string withRules() const { return shared_ + rules_; }
  // A made-up property leads from :a to each individual, so an instance is one assertion on :a.
  std::string grounded() const {
    return shared_ + "edge(:toa :a :a) edge(:tob :a :b) edge(:toc :a :c)" + instances_;
  }

 private:
  inline static const std::vector<std::string> kIndividuals{":a", ":b", ":c"};
  inline static const std::vector<std::string> kClasses{":A", ":B", ":C"};

  // `predicate` is empty for an equality.
  struct RuleAtom {
    std::string form;
    std::string predicate;
    std::string subject;
    std::string object;
  };

  std::size_t below(std::size_t bound) { return random_() % bound; }
  std::string oneOf(const std::vector<std::string>& choices) { return choices[below(choices.size())]; }
  std::string role() { return oneOf({":r", ":r", ":s", "inv(:r)"}); }
  std::string path() {
    return oneOf({role(), role(), ":t",
                  closures_ ? oneOf({"plus(:r)", "chain(:s ObjectPropertyTest(:A))",
                                     "ObjectReflexiveTransitiveClosure(:s)"})
                            : ":s"});
  }

  std::string expression(int depth) {
    switch (below(depth == 0 ? 2 : 8)) {
      case 0:
        return oneOf(kClasses);
      case 1:
        return oneOf({oneOf(kClasses), "not(" + oneOf(kClasses) + ')',
                      nominals_ ? "one(" + oneOf(kIndividuals) + ')' : ":A"});
      case 2:
      case 3:
        return joined({oneOf({"or(", "or(", "and("}), expression(depth - 1), expression(depth - 1)});
      case 4:
      case 5:
        return joined({oneOf({"some(", "all("}), path(), expression(depth - 1)});
      case 6:
        return joined({"DataSomeValuesFrom(:u DataOneOf(", oneOf({"#0", "#1 #2"}), ")"});
      default:
        return oneOf(kClasses);
    }
  }

  // The braces fix the order in which the parts are drawn.
  static std::string joined(std::initializer_list<std::string> parts) {
    std::string text;
    for (const std::string& part : parts) text += part + ' ';
    return text + ')';
  }

  std::string axiom() {
    switch (below(9)) {
      case 0:
      case 1:
        return joined({"sub(", expression(1), expression(1)});
      case 2:
      case 3:
      case 4:
        return joined({"is(", expression(2), oneOf({":a", ":b", ":c", "_:z"})});
      case 5:
      case 6:
        return joined({"edge(", role(), oneOf(kIndividuals), oneOf({":a", ":b", ":c", "_:z"})});
      default:
        return oneOf({"fun(:s)", "subrole(:s :r)", "trans(:t) subrole(:r :t)", "subrole(chain(:r :s) :t)",
                      "value(:u :b #1)", "FunctionalDataProperty(:u)", "SameIndividual(:a :c)",
                      "DifferentIndividuals(:a :b)", "ObjectPropertyDomain(:r :A)",
                      "ReflexiveObjectProperty(:s)", "EquivalentClasses(:B some(:s :C))"});
    }
  }

  RuleAtom atom(bool mayHaveValue) {
    const auto operand = [&] { return oneOf({"?x", "?x", "?y", "?y", "?z", ":b"}); };
    const std::size_t choice = below(10);
    if (choice < 4) return {"a", expression(below(4) == 0 ? 1 : 0), operand(), ""};
    if (choice < 8) return {"p", path(), operand(), operand()};
    if (choice < 9) return {"d", ":u", operand(), mayHaveValue ? oneOf({"?v", "?v", "#2"}) : "#2"};
    return {oneOf({"same", "differ"}), "", operand(), operand()};
  }

  static std::string assertion(const RuleAtom& atom, std::map<std::string, std::string> values, bool holds) {
    values.insert({{":b", ":b"}, {"#2", "#2"}, {"", ""}});
    const std::string& object = values.at(atom.object);
    const std::string c = atom.form == "a"   ? atom.predicate
                          : atom.form == "p" ? "ObjectHasValue(" + atom.predicate + ' ' + object + ')'
                          : atom.form == "d" ? "DataHasValue(:u " + object + ')'
                                             : "one(" + object + ')';
    return "all(:to" + values.at(atom.subject).substr(1) + ' ' +
           (holds == (atom.form != "differ") ? c : "not(" + c + ')') + ')';
  }

  void addRule() {
    std::vector<RuleAtom> body(1 + below(5) / 2);
    for (RuleAtom& each : body) each = atom(true);
    const bool hasValue = std::ranges::count(body, "?v", &RuleAtom::object) > 0;
    const bool isPositive = hasValue && below(2) == 0;
    const RuleAtom head = atom(hasValue);
    const auto text = [](const RuleAtom& each) {
      return joined({each.form + '(', each.predicate, each.subject, each.object});
    };
    rules_ += '[';
    for (const RuleAtom& each : body) rules_ += text(each);
    rules_ += std::string(isPositive ? "swrlb:greaterThan(?v #0)" : "") + " -> " + text(head) + "]\n";

    std::set<std::string> instances;
    for (std::size_t n = isPositive ? 27 : 0; n < 81; ++n) {
      const std::map<std::string, std::string> values{{"?x", kIndividuals[n % 3]},
                                                      {"?y", kIndividuals[n / 3 % 3]},
                                                      {"?z", kIndividuals[n / 9 % 3]},
                                                      {"?v", '#' + std::to_string(n / 27)}};
      std::string choices = assertion(head, values, true);
      for (const RuleAtom& each : body) choices += assertion(each, values, false);
      instances.insert("is(or(" + choices + ") :a)\n");
    }
    for (const std::string& instance : instances) instances_ += instance;
  }

  std::mt19937 random_;
  bool closures_;
  bool nominals_;
  std::string shared_;
  std::string rules_;
  std::string instances_;
};

// Each entailed subsumption and membership between names. Nothing if one is undecided.
std::optional<std::set<std::string>> consequencesOf(Asking& asking) {
  PreparedOntology prepared(asking.ontology);
  const KnowledgeBase& kb = prepared.kb(asking.budget);
  const Memberships& individuals = realize(prepared, asking.job);
  const Memberships& classes = prepared.classes();
  if (individuals.verdict != Verdict::Consistent) return std::nullopt;
  std::set<std::string> lines;
  const auto list = [&](Term subject, const Membership& entry) {
    if (!subject.valid() || kb.terms->kind(subject) == Kind::AnonymousIndividual) return;
    const std::string name(kb.terms->text(subject));
    if (entry.state == Membership::State::Unsatisfiable) lines.insert(name + " is empty");
    for (const ConceptName super : entry.known) {
      if (kb.classes[super].valid())
        lines.insert(name + " in " + std::string(kb.terms->text(kb.classes[super])));
    }
  };
  for (const ConceptName name : kb.classes.ids()) list(kb.classes[name], classes.entries[name.index()]);
  for (const Individual name : kb.individuals.ids())
    list(kb.individuals[name], individuals.entries[name.index()]);
  return lines;
}

TEST(Rules, AreGroundedOnceForConsistencyAndTypes) {
  Asking asking(withRules("edge(:r :a :b) [p(:r ?x ?y) -> a(:A ?y)]"));
  PreparedOntology prepared(asking.ontology);
  EXPECT_EQ(realize(prepared, asking.job).verdict, Verdict::Consistent);
  EXPECT_EQ(prepared.decide(asking.job).verdict, Verdict::Consistent);
  EXPECT_EQ(asking.statistics.counters().at("rules.rounds"), 1U);
}

TEST(RandomRules, MeanTheirFullGrounding) {
  const char* wanted =
      std::getenv("STARFRAME_RULE_SEEDS");  // NOLINT(concurrency-mt-unsafe): no other thread runs
  const unsigned long seeds = wanted != nullptr ? std::stoul(wanted) : 80;
  std::map<Verdict, unsigned long> verdicts;
  for (unsigned seed = 0; seed < seeds && !HasFailure(); ++seed) {
    const RuleAuthor author(seed);
    SCOPED_TRACE("seed " + std::to_string(seed) + '\n' + author.withRules());
    Asking lazy(withRules(author.withRules()));
    Asking full(withRules(author.grounded()));
    const Verdict verdict = lazy.verdict();
    ++verdicts[verdict];
    ASSERT_EQ(verdict, full.verdict());
    if (verdict == Verdict::Consistent) {
      EXPECT_EQ(consequencesOf(lazy), consequencesOf(full));
    }
  }
  EXPECT_GT(verdicts[Verdict::Consistent], seeds / 4);
  EXPECT_GT(verdicts[Verdict::Inconsistent], seeds / 20);
}

}  // namespace
}  // namespace starframe::testing
