// The program from the outside: exit status, the two streams, files, limits and signals.
#include "cli/shell.hpp"

namespace starframe::cli {
namespace {

struct Program : testing::Test, Shell {
  // `cause` is part of the first line of standard error; if it is empty, so is that stream.
  void expect(const std::string& commands, int status, const std::string& out,
              const std::string& cause = "") const {
    SCOPED_TRACE(commands);
    const Outcome outcome = run(commands);
    EXPECT_EQ(outcome.status, status);
    EXPECT_EQ(outcome.out, out);
    if (cause.empty()) {
      EXPECT_EQ(outcome.err, "");
    } else {
      EXPECT_PRED_FORMAT2(testing::IsSubstring, cause, outcome.err.substr(0, outcome.err.find('\n')));
    }
  }
};

TEST_F(Program, TheExitStatusFollowsTheVerdict) {
  writeOntology("a.ofn", "SubClassOf(:A owl:Nothing)");
  writeOntology("b.ofn", "ClassAssertion(:A :a)");
  expect("starframe check a.ofn", 0, "consistent\n");
  expect("gzip -c b.ofn | starframe check a.ofn -", 1, "inconsistent\n");
  expect("starframe sat a.ofn A", 1, "unsatisfiable\n");
  expect("starframe entails a.ofn b.ofn", 1, "not-entailed\n  b.ofn:2  a Type A\n");
  expect("starframe classify a.ofn b.ofn", 1, "inconsistent\n", "inconsistent");
  expect("starframe explain a.ofn", 1, "consistent\n", "nothing to explain");
}

TEST_F(Program, TracesOnlyWhatTheFrameEngineDecides) {
  expect("starframe check examples/eva.ofn --trace --engine tableau", 2, "", "only the frame engine");
  expect("starframe check examples/eva.ofn --full-labels", 2, "", "--model");
  expect("starframe check examples/eva.ofn --trace --format json | jq -r '.result, .engine, .trace[0]'", 0,
         "consistent\nframe\nForest 1\n");
  expect("starframe startypes examples/induction.ofn --core 'A and G'", 0, "", "no star-type has this core");
}

TEST_F(Program, BadUsageAndInputNameTheirCause) {
  write("cut.ofn", "Ontology(\nSubClassOf(");
  expect("starframe", 2, "", "no command");
  expect("starframe chek x", 2, "", "no command 'chek'");
  expect("starframe check", 2, "", "FILE");
  expect("starframe check missing.ofn", 2, "", "missing.ofn");
  expect("starframe check cut.ofn", 2, "", "cut.ofn:2:");
  expect("starframe check - -", 2, "", "only once");
  expect("starframe entails cut.ofn", 2, "", "CONCLUSION");
  for (const char* flags : {"--timeout 0", "--timeout nan", "--threads -1", "--max-memory x", "--engine fast",
                            "--blocking full", "--closure p", "--format pairs"})
    expect(std::string("starframe check examples/eva.ofn ") + flags, 2, "", std::string(flags).substr(0, 8));
  expect("starframe check --closure hasAncestor=hasParnt examples/eva.ofn", 2, "", "near matches");
}

TEST_F(Program, UnsupportedAxiomsAreRefusedOrListed) {
  const std::string closed = "starframe check examples/eva.ofn f.ofn --closure hasAncestor=hasParent";
  write("f.ofn", "Ontology(FunctionalObjectProperty(<http://example.org/eva#hasAncestor>))");
  expect(closed, 2, "", "f.ofn:1:10: FunctionalObjectProperty needs a simple property");
  EXPECT_PRED_FORMAT2(testing::IsSubstring, "\n  --closure hasAncestor=hasParent: ", run(closed).err);
  expect("starframe check examples/eva.ofn f.ofn --ignore-unsupported", 0,
         "consistent\nUnsupported axioms were ignored: this verdict covers the rest only.\n", "ignored");
  expect(
      closed + " --ignore-unsupported --format json 2>/dev/null | jq -r '.result, .ignored[].axioms[].file'",
      0, "inconsistent\nf.ofn\n");
}

TEST_F(Program, ALimitOrASignalGivesUnknownEvenWhileItWaitsForInput) {
  const std::string silence = "rm -f pipe; mkfifo pipe; exec 3<>pipe; ";
  expect(silence + "starframe check pipe --timeout 0.01", 3, "unknown\n", "timeout");
  expect(silence + "starframe check pipe --max-memory 1 --format json | jq -r .result", 0, "unknown\n",
         "memory limit");
  // Opening the pipe for writing returns once the program has opened it, and so handles signals.
  expect("mkfifo slow; env --default-signal=INT starframe check slow & exec 4>slow; kill -INT $!; wait $!", 3,
         "unknown\n", "interrupted");
}

TEST_F(Program, AFileGetsAWholeResultOrStaysAsItIs) {
  write("old", "old\n");
  expect("starframe classify examples/eva.ofn --closure hasAncestor=hasParent -o old; cat old", 0,
         "inconsistent\nold\n", "inconsistent");
  expect("(ulimit -f 0; starframe classify examples/eva.ofn -o old) 2>&1 | cat; cat old; ls -A", 0,
         "starframe: cannot write old: File too large\nold\nexamples\nold\nscripts\n");
  expect("ln -s old link; starframe classify examples/eva.ofn -o link; cat old", 0, "owl:Thing\n  :Human\n");
  expect("starframe check examples/eva.ofn --model no/model.json", 2, "", "cannot write no/model.json");
}

TEST_F(Program, AFullDiskIsAnErrorAndAClosedPipeIsNot) {
  expect("starframe check examples/eva.ofn >/dev/full", 2, "", "No space left");
  expect("starframe --help >/dev/full", 2, "", "No space left");
  std::string chain;
  for (int i = 0; i < 300; ++i)
    chain += "SubClassOf(:C" + std::to_string(i + 1) + " :C" + std::to_string(i) + ")";
  writeOntology("chain.ofn", chain);
  expect("starframe classify chain.ofn --format pairs | head -n 1; echo ${PIPESTATUS[0]}", 0,
         "urn:t#C1 urn:t#C0\n141\n");
}

TEST_F(Program, HierarchiesSayTheSameInEveryFormat) {
  writeOntology(
      "h.ofn",
      "SubClassOf(owl:Thing :All) EquivalentClasses(:A :B) SubClassOf(:C :A) SubClassOf(:No owl:Nothing)");
  const std::string pairs =
      " --format pairs | sed 's/[^ ]*#//g' | LC_ALL=C sort | xargs -d '\\n' printf '%s,'";
  const std::string all = "A All,A B,B A,B All,C A,C All,C B,No Nothing,Thing All,";
  expect("starframe classify h.ofn" + pairs, 0, all);
  expect("starframe classify h.ofn --format ofn | starframe classify -" + pairs, 0, all);
  expect("starframe classify h.ofn", 0, "owl:Thing = :All\n  :A = :B\n    :C\nowl:Nothing = :No\n");
  expect("starframe classify h.ofn --format json | jq -c '[.nodes[].parents]'", 0, "[[],[],[0],[2]]\n");
}

TEST_F(Program, ListsAreOneItemToALine) {
  writeOntology(
      "f.ofn",
      R"(SubObjectPropertyOf(:p :q) ObjectPropertyRange(:never owl:Nothing) SubClassOf(:A :B) ClassAssertion(:A :a)
    ObjectPropertyAssertion(:p :a :b) DataPropertyAssertion(:d :b "say \"x\"
"))");
  expect("starframe facts f.ofn --format ntriples", 0,
         "<urn:t#a> <urn:t#p> <urn:t#b> .\n<urn:t#a> <urn:t#q> <urn:t#b> .\n<urn:t#b> <urn:t#d> \"say "
         "\\\"x\\\"\\n\" .\n");
  expect("starframe facts f.ofn --property p+ --format ntriples", 2, "", "has no IRI");
  expect("starframe query f.ofn 'q some Thing' --instances --format list", 0, "urn:t#a\n");
  expect("starframe query f.ofn B --subclasses --format list", 0, "urn:t#A\n");
  expect("starframe realize f.ofn --format pairs", 0, "urn:t#a urn:t#A\nurn:t#a urn:t#B\n");
  expect("starframe classify f.ofn --properties object --format pairs", 0,
         "urn:t#never http://www.w3.org/2002/07/owl#bottomObjectProperty\nurn:t#p urn:t#q\n");
}

TEST_F(Program, MistakesAreWarningsOrUnderStrictErrors) {
  const std::string entails = "starframe entails examples/parts.ofn --axiom ";
  expect(entails + "''", 0, "entailed\n", "no logical axiom");
  write("v.ttl", "<urn:t#a> <urn:t#mass> 3 .");
  expect("starframe entails examples/parts.ofn v.ttl", 0, "entailed\n", "no logical axiom");
  expect(entails + "'' --strict", 2, "", "no logical axiom");
  expect(entails + "'SubClassOf(:Spook :Spook)'", 0, "entailed\n", "does not have :Spook; near matches");
  expect("starframe check examples/parts.ofn --model m.png", 0, "consistent\n", "m.png is JSON");
  writeOntology("e.ofn", "ObjectPropertyRange(:p owl:Nothing)");
  expect("starframe check e.ofn --coherent", 0, "consistent\n", ":p can have no edge");
  expect("echo old >log; starframe classify e.ofn -o /dev/stdout >>log; cat log", 0, "old\nowl:Thing\n");
}

TEST_F(Program, GatesExitWithOneAndWriteNoRelease) {
  writeOntology("s.ofn", "SubClassOf(:A :B) SubClassOf(:B :A)");
  expect("starframe reason s.ofn -e asserted-only -o r.ofn; ls r.ofn 2>/dev/null", 2,
         "equivalent-classes\n  :A = :B\n", "forbids");
  expect("starframe reason -i s.ofn -o r.obo", 2, "", "no syntax has the extension");
  expect(
      "starframe reason examples/parts.ofn --closed partOf -D d.ofn | head -n 1; starframe sat d.ofn "
      "SpareKit",
      1, "incoherent\nunsatisfiable\n", "incoherent");
  expect("starframe audit examples/parts.ofn --fail-on loop,unchecked >/dev/null", 0, "");
  expect("starframe audit examples/parts.ofn --fail-on change >/dev/null", 1, "", "found a change");
}

TEST_F(Program, MarkdownKeepsLabelsAsText) {
  writeOntology("m.ofn", "SubClassOf(:A owl:Nothing) AnnotationAssertion(rdfs:label :A \"`<b>`\")");
  expect("starframe explain m.ofn --class A --format markdown", 0,
         "## `A`: unsatisfiable\n\n- `` '`<b>`' SubClassOf owl:Nothing `` (`m.ofn:2`)\n");
}

TEST_F(Program, ATermFileMayComeFromWindows) {
  const std::string module = run("starframe extract examples/office.ofn --term Lead").out;
  for (const std::string encoding : {"UTF-8", "UTF-16LE"}) {
    expect("printf '\\xef\\xbb\\xbfLead # a class\\r\\n\\r\\n# no name\\r\\n' | iconv -f UTF-8 -t " +
               encoding + " > terms.txt; starframe extract examples/office.ofn --term-file terms.txt",
           0, module);
  }
}

TEST_F(Program, StarTypesAreCountedAsTheyAreListed) {
  writeOntology("s.ofn", "SubClassOf(:A ObjectSomeValuesFrom(:p :A))");
  const std::string count = run("starframe startypes s.ofn --count").out;
  expect("starframe startypes s.ofn | sort -u | wc -l", 0, count);
  expect("starframe startypes s.ofn --count --format json | jq -r .count", 0, count);
  expect("starframe startypes s.ofn --limit 2 --format json | jq -r '.result // (.core | type)'", 0,
         "array\narray\ndone\n");
}

TEST_F(Program, ColourNeedsATerminalAndLabelsCannotSteerIt) {
  const std::string onTerminal = "TERM=xterm script -qec 'starframe check examples/eva.ofn' /dev/null";
  expect("NO_COLOR= " + onTerminal, 0, "\x1b[32mconsistent\x1b[0m\r\n");
  expect("NO_COLOR=1 " + onTerminal, 0, "consistent\r\n");
  writeOntology("l.ofn", "Declaration(Class(:A)) AnnotationAssertion(rdfs:label :A \"\x1b[2J\n\")");
  expect("starframe classify l.ofn", 0, "owl:Thing\n  :A '\\x1b[2J\\n'\n");
}

}  // namespace
}  // namespace starframe::cli
