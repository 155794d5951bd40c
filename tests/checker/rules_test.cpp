// Each rule confirms a sound use, and rejects unsound ones that differ from it in little.
#include <gtest/gtest.h>

#include "checker/scribe.hpp"

namespace starframe::testing {
namespace {

// The last step is the one on trial; those before it are holes, or sound.
void expectRule(const std::string& axioms, const std::string& sound,
                const std::vector<std::string>& unsound) {
  const auto faultOf = [&](const std::string& steps) {
    const std::string text = Scribe().write(steps);
    const checker::Finding finding = checkText(text, axioms);
    const auto total = static_cast<std::size_t>(std::ranges::count(steps, '\n')) + 1;
    EXPECT_GE(finding.steps + 1, total) << steps << '\n' << finding.fault;
    return finding.steps == total ? std::string() : finding.fault;
  };
  EXPECT_EQ(faultOf(sound), "") << sound;
  for (const std::string& steps : unsound) EXPECT_NE(faultOf(steps), "") << steps;
}

TEST(Rules, Axiom) {
  expectRule("sub(:A :B)", "axiom x:-(and A -B)", {"axiom x:-(and B -A)", "axiom x:(and A -B)", "axiom"});
  expectRule("is(:A :a)", "axiom a:A", {"axiom x:A", "axiom b:A"});
  expectRule("DisjointClasses(:A :B :C) DisjointClasses(:C :D)", "axiom x:-(and A C)",
             {"axiom x:-(and A D)", "axiom x:-(and A A)", "axiom x:-(and A -B)"});
  expectRule("DifferentIndividuals(:a :b) DifferentIndividuals(:b :c)", "axiom b:-(one a)",
             {"axiom a:-(one c)", "axiom a:-(one a)", "axiom a:(one b)"});
  expectRule("subrole(:r :s)", "axiom x:-(some r -(some (inverse s) (one x)))",
             {"axiom x:-(some r -(some s (one x)))"});
}

TEST(Rules, Instance) {
  const std::string general = "hole x:(some r (one x)) by \"given\"\n";
  expectRule(
      "", general + "instance a:(some r (one a)) by #1 a",
      {general + "instance a:(some r (one x)) by #1 a", general + "instance 1:(some r (one 1)) by #1 1",
       general + "instance (pick 0 a (some d (and))):(some r (one (pick 0 a (some d (and))))) by #1 "
                 "(pick 0 a (some d (and)))",
       "hole a:A by \"given\"\ninstance b:A by #1 b"});
}

TEST(Rules, Resolve) {
  const std::string given = "hole a:A a:B by \"given\"\nhole a:-A a:C by \"given\"\n";
  expectRule("", given + "resolve a:B a:C by #1 #2",
             {given + "resolve a:C by #1 #2", given + "resolve a:B by #1 #2",
              given + "resolve a:B b:C by #1 #2", given + "resolve by", given + "resolve a:B by #1 #1"});
}

TEST(Rules, Intersections) {
  expectRule("", "and-elim a:-(and A B) a:A by a (and A B) A",
             {"and-elim a:-(and A B) a:C by a (and A B) C", "and-elim a:(and A B) a:A by a -(and A B) A",
              "and-elim a:-(and A B) b:A by a (and A B) A"});
  expectRule("", "and-intro a:(and A B) a:-A a:-B by a (and A B)",
             {"and-intro a:(and A B) a:-A by a (and A B)"});
}

TEST(Rules, Equality) {
  expectRule("", "same a:(one a) by a", {"same a:(one b) by a"});
  expectRule("", "equal a:-(one b) a:-A b:A by a b A",
             {"equal a:-A b:A by a b A", "equal a:-(one b) b:A by a b A"});
}

TEST(Rules, Edges) {
  expectRule("", "some-intro a:-(some r (one b)) b:-A a:(some r A) by a r b A",
             {"some-intro a:-(some s (one b)) b:-A a:(some r A) by a r b A",
              "some-intro a:-(some r (one b)) a:-A a:(some r A) by a r b A"});
  const std::string chain = "converse a:-(some (chain r s) (one b)) b:(some (chain ";
  expectRule("", chain + "(inverse s) (inverse r)) (one a)) by a (chain r s) b",
             {chain + "(inverse r) (inverse s)) (one a)) by a (chain r s) b",
              "converse a:-(some r (one b)) b:(some r (one a)) by a r b",
              "converse a:-(some (closer A B) (one b)) b:(some (closer B A) (one a)) by a (closer A B) b"});
  const std::string top = "universal a:(some (property \"http://www.w3.org/2002/07/owl#topObjectProperty\") ";
  expectRule("", top + "(one b)) by a b", {top + "(one 1)) by a 1", "universal a:(some r (one b)) by a b"});
}

TEST(Rules, Picks) {
  const std::string pick = "(pick 0 a (some r A))";
  expectRule("", "pick-edge a:-(some r A) a:(some r (one " + pick + ")) by " + pick,
             {"pick-edge a:(some r (one " + pick + ")) by " + pick,
              "pick-edge a:-(some r A) a:(some s (one " + pick + ")) by " + pick});
  expectRule(
      "", "pick-member a:-(some r A) " + pick + ":A by " + pick,
      {"pick-member " + pick + ":A by " + pick, "pick-member a:-(some r A) " + pick + ":B by " + pick});
  const auto apart = [](const std::string& first, const std::string& second) {
    return "pick-apart a:-(min 2 r A) b:-(min 2 r A) " + first + ":-(one " + second + ") by " + first + ' ' +
           second;
  };
  const std::string first = "(pick 0 a (min 2 r A))";
  expectRule(
      "", apart(first, "(pick 1 a (min 2 r A))"),
      {apart(first, first), apart(first, "(pick 1 b (min 2 r A))"), apart(first, "(pick 2 a (min 2 r A))")});
}

TEST(Rules, MinIntro) {
  const std::string edges = "min-intro a:(min 2 r A) a:-(some r (one b)) a:-(some r (one c)) b:-A ";
  expectRule("", edges + "c:-A c:(one b) by a (min 2 r A) b c",
             {edges + "c:-A by a (min 2 r A) b c", edges + "c:(one b) by a (min 2 r A) b c",
              edges + "by a (min 2 r A) b"});
}

TEST(Rules, Unfolding) {
  const std::string star = "(some (star r) A)";
  expectRule("", "unfold a:-" + star + " a:A a:(some r " + star + ") by a " + star,
             {"unfold a:-" + star + " a:A by a " + star, "unfold a:-(some r A) by a (some r A)",
              "unfold a:-(some (plus r) A) a:(some r A) by a (some (plus r) A)"});
  expectRule("", "fold a:" + star + " a:-A by a " + star + " A",
             {"fold a:(some (plus r) A) a:-A by a (some (plus r) A) A",
              "fold a:(some (test B) A) a:-A by a (some (test B) A) A",
              "fold a:(self r) a:-(some r (one b)) by a (self r) (some r (one b))"});
  expectRule("", "test-elim a:-(some (test B) A) a:B by a (some (test B) A)",
             {"test-elim a:-(some (test B) A) a:C by a (some (test B) A)",
              "test-elim a:-(some r A) a:A by a (some r A)"});
}

TEST(Rules, Definitions) {
  const auto unfolds = [](const std::string& path) {
    return "unfold a:-(some (define p " + path + ") A) a:(some " + path + " A) by a (some p A)";
  };
  const std::string below = "subrole(:r :p) subrole(:s :p) trans(:p) ";
  expectRule(below + closed(":p"), unfolds("(plus (union r s))"),
             {unfolds("(plus r)"), unfolds("(union r s)"), unfolds("(star (union r s))")});
  expectRule(below, "same a:(one a) by a", {unfolds("(plus (union r s))")});
  // What leads into an equivalent or an inverse leads into the property.
  expectRule(closed(":p") + "subrole(:r :p) InverseObjectProperties(:p :q) subrole(:s :q)",
             unfolds("(union r (inverse s))"), {unfolds("r")});
  expectRule(closed(":p") + "subrole(:r :p) ReflexiveObjectProperty(:p) subrole(chain(:p :s) :p)",
             unfolds("(chain (union r (test (and))) (star s))"), {unfolds("(chain r (star s))")});
  expectRule("AnnotationAssertion(<urn:starframe:transitiveClosureOf> :p :r) subrole(:p :s)",
             unfolds("(plus r)"), {unfolds("r"), unfolds("s")});
  expectRule(closed(":p") + "subrole(:r :p) subrole(plus(inv(:p)) :p)",
             unfolds("(plus (union r (inverse r)))"),
             {unfolds("(plus r)"), unfolds("(union r (inverse r))")});
  // It would unfold to itself without getting closer to anything.
  EXPECT_EQ(checkText("starframe-proof 1\n1 property \"urn:t#p\"\n2 property \"urn:t#p\" 1\nend\n", "").fault,
            "line 3: the property has a line already");
}

TEST(Rules, Inclusions) {
  expectRule(
      "subrole(:r :s)",
      "include a:-(some (inverse r) A) a:(some (inverse s) A) by a (inverse r) (inverse s) A",
      {"include a:-(some s A) a:(some r A) by a s r A", "include a:-(some r A) a:(some s B) by a r s A"});
  const auto absorbs = [](const std::string& tails) {
    return "absorb a:-(some r (some (star " + tails + ") A)) a:(some r A) by a r " + tails + " A";
  };
  expectRule("subrole(chain(:r :s) :r) subrole(chain(:t :r) :r)", absorbs("(union s)"),
             {absorbs("(union t)"), absorbs("(union s r)")});
}

TEST(Rules, Distances) {
  const std::string e = "(some (star r) A)";
  const std::string f = "(some r " + e + ")";
  const auto step = [](const std::string& from, const std::string& to, const std::string& target) {
    return "(some (closer " + from + ' ' + to + ") (one " + target + "))";
  };
  expectRule("", "descend a:-" + e + " a:" + step(e, "A", "a") + " a:" + step(e, f, "a") + " by a " + e,
             {"descend a:-" + e + " a:" + step(e, f, "a") + " by a " + e});
  expectRule(
      "", "descend a:-" + f + " a:" + step(f, e, "(pick 0 a " + f + ")") + " by a " + f,
      {"descend a:-" + f + " a:" + step(f, e, "b") + " by a " + f,
       "descend a:-(some d A) a:" + step("(some d A)", "A", "(pick 0 a (some d A))") + " by a (some d A)"});
  expectRule("", "arrive a:-" + step("A", "B", "b") + " b:B by a (closer A B) b",
             {"arrive a:-" + step("A", "B", "b") + " b:A by a (closer A B) b"});
  expectRule("", "cycle a:-" + step("A", "B", "b") + " b:-" + step("B", "A", "a") + " by a A b B",
             {"cycle a:-" + step("A", "B", "b") + " by a A b B",
              "cycle a:-" + step("A", "B", "a") + " by a A", "cycle by"});
}

TEST(Rules, Induction) {
  const auto from = [](const std::string& premise, const std::string& rest = "") {
    return "hole " + premise + " by \"given\"\ninduction x:(and -(and A)) " + rest + " by E (and A) #1";
  };
  const std::string descends = "x:-A x:(some (closer E E) (and A))";
  expectRule("", from(descends + " a:B", "a:B"),
             {from(descends + " a:B"), from(descends + " x:-B"), from(descends + " x:B", "x:B"),
              from("x:-A x:(some r (and A))"), from("x:-A x:(some (closer E F) (and A))"),
              from("x:-A x:(some (closer F E) (and A))"), from("x:-A x:(some (closer E E) (and B))"),
              from(descends + " a:(one x)", "a:(one x)"), from("x:-A (pick 0 x (some r A)):-A"),
              ("hole x:-(one x) x:(some (closer E E) (and (one x))) by \"given\"\n"
               "induction x:(and -(and (one x))) by E (and (one x)) #1")});
}

TEST(Rules, Last) {
  const auto last = [](const std::string& path, const std::string& start) {
    return "last " + start + " a:(some (star " + path + ") (and A -(some (plus " + path + ") A))) by a " +
           path + " A";
  };
  expectRule("WellFoundedObjectProperty(:r)", last("r", "a:-A"),
             {last("r", ""), last("s", "a:-A"), last("(inverse r)", "a:-A")});
}

TEST(Rules, Key) {
  const auto key = [](const std::string& b, const std::string& value, const std::string& more) {
    const std::string has = ":-(some r (one " + value + ")) ";
    return "key a:-A " + b + ":-A a" + has + b + has + "a:-(some d (one 1)) " + b +
           ":-(some d (one 1)) a:(one " + b + ") by a " + b + " A r " + value + more;
  };
  const std::string unnamed = "(pick 0 a (some r A))";
  expectRule(
      "HasKey(:A (:r) (:d)) DifferentIndividuals(:a :b :c)", key("b", "c", " d 1"),
      {key("b", "c", ""), key("b", "c", " d 2"), key(unnamed, "c", " d 1"), key("b", unnamed, " d 1")});
}

TEST(Rules, Data) {
  const std::string v = "(pick 0 a (some d (and)))";
  const auto covers = [&](const std::vector<std::string>& ranges) {
    std::string step = "data";
    for (const std::string& range : ranges) step.append(" ").append(v).append(":").append(range);
    return step + " by " + v;
  };
  const auto between = [&](const std::string& type, const std::string& member) {
    return covers(
        {"-(facet ^" + type + " ^minExclusive 1)", "-(facet ^" + type + " ^maxInclusive 2)", member});
  };
  expectRule("", between("integer", "(one 2)"),
             {between("integer", "(one 1)"), between("decimal", "(one 2)"), between("float", "(one 2)")});
  expectRule(
      "", covers({"-(datatype ^byte)", "(datatype ^short)"}),
      {covers({"(datatype ^byte)", "-(datatype ^short)"}),
       covers({"(datatype ^string)", "(datatype ^decimal)"}),
       covers({"-(datatype ^string)", "-(datatype ^token)"}), covers({"-(datatype ^boolean)", "(one 1)"})});
  const auto differ = [](const std::string& first, const std::string& second) {
    return "data " + first + ":-(one " + second + ") by " + first;
  };
  expectRule("", differ("(value \"0\" ^float \"\")", "(value \"-0\" ^float \"\")"),
             {differ("1", "(value \"1.0\" ^decimal \"\")"), differ("010", "10"),
              differ("(value \"1\" ^boolean \"\")", "(value \"true\" ^boolean \"\")"),
              differ("(value \"1e0\" ^double \"\")", "(value \"1\" ^double \"\")"),
              differ("(value \"u\" ^token \"\")", "(value \"u\" ^string \"\")"),
              "data a:(datatype ^string) a:-(datatype ^string) by a"});
}

}  // namespace
}  // namespace starframe::testing
