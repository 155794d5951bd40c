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
  expect("starframe explain a.ofn", 0,
         "incoherent\n:A is a root cause\n  a.ofn:2  A SubClassOf owl:Nothing\n");
  expect("starframe explain b.ofn", 1, "consistent\n", "nothing to explain");
}

TEST_F(Program, TracesBothEnginesAndEachTest) {
  expect("starframe check examples/eva.ofn --trace --engine unrestricted", 2, "", "has no trace");
  expect("starframe sat examples/eva.ofn Human --trace | head -n 2", 0,
         "satisfiable\nIs there a model with this?\n");
  expect("STARFRAME_TUNING=race.kTurns=9 starframe check examples/eva.ofn", 2, "", "no tuning constant");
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

TEST_F(Program, TheElProfileSaysWhatItLeavesOutAndKeepsItsNames) {
  expect("echo 'Prefix(:=<urn:x#>) Ontology(SubClassOf(:A ObjectComplementOf(:A)))' > p.ofn", 0, "");
  expect("starframe sat p.ofn A", 1, "unsatisfiable\n");
  expect("starframe sat p.ofn A --profile EL", 0,
         "satisfiable\nAxioms outside OWL 2 EL were ignored: this verdict covers the rest only.\n",
         "these axioms are ignored");
  expect("starframe check p.ofn --profile EL 2>&1 >/dev/null | tail -n 1", 0,
         "  1 axiom: ObjectComplementOf is outside OWL 2 EL\n");
  expect("starframe check p.ofn --profile EL --format json 2>/dev/null | jq -r '.ignored[].axioms[].file'", 0,
         "p.ofn\n");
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

TEST_F(Program, NoReportReplacesAnInput) {
  write("a.ofn", "Ontology(<urn:a> Import(<urn:b>) SubClassOf(<urn:A> <urn:B>))\n");
  write("b.ofn", "Ontology(<urn:b>)\n");
  write("catalog-v001.xml",
        "<catalog xmlns='urn:oasis:names:tc:entity:xmlns:xml:catalog'><uri name='urn:b' "
        "uri='b.ofn'/></catalog>");
  writeOntology("c.ofn", "SubClassOf(:A :A)");
  write("terms", "A\n");
  const std::string sums = "cksum *.ofn *.xml terms";
  const std::string before = run("ln -s a.ofn link; " + sums).out;
  for (const std::string command :
       {"classify a.ofn -o a.ofn", "facts a.ofn -o ./link", "classify a.ofn -o b.ofn",
        "realize - -o c.ofn <c.ofn", "audit a.ofn -o catalog-v001.xml", "check a.ofn --model a.ofn",
        "entails a.ofn c.ofn --model c.ofn", "reason a.ofn -D a.ofn", "reason a.ofn -o b.ofn",
        "extract a.ofn --term A -o a.ofn", "extract a.ofn --term-file terms -o terms",
        "compare . --html c.ofn", "compare c.ofn -o c.ofn"})
    expect("starframe " + command, 2, "", "is an input");
  expect(sums, 0, before);
  expect("starframe reason c.ofn -o c.ofn && starframe convert c.ofn -o c.ofn && grep -c owl:Thing c.ofn", 0,
         "1\n");
}

TEST_F(Program, AnUnfinishedFileIsNeitherLeftNorInTheWay) {
  expect("touch .starframe-$$-0.part; exec starframe classify examples/eva.ofn -o tree", 0, "");
  expect("cat tree; rm tree .starframe-*", 0, "owl:Thing\n  :Human\n");
  expect(
      "mkfifo slow; env --default-signal=HUP starframe convert slow -o out & exec 4>slow; kill -HUP $!; wait "
      "$!; "
      "echo $?; ls -A",
      0, "unknown\n3\nexamples\nscripts\nslow\n", "interrupted");
}

TEST_F(Program, ANameThatEndsInGzIsPacked) {
  expect("starframe reason examples/eva.ofn -o r.ttl.gz; gzip -dc r.ttl.gz | head -c 7", 0, "@prefix");
  expect(
      "starframe check examples/eva.ofn --model m.json.gz; gzip -t m.json.gz; "
      "starframe verify examples/eva.ofn m.json.gz",
      0, "consistent\nvalid\n");
  expect("ln -s /dev/full full.gz; starframe convert examples/eva.ofn -o full.gz", 2, "", "No space left");
}

TEST_F(Program, VerifySaysThatAModelInWordsIsNone) {
  expect("starframe check examples/eva.ofn --model m.txt; starframe verify examples/eva.ofn m.txt", 2,
         "consistent\n", "this is prose");
}

// The sanitizers reserve far more.
#if !defined(__SANITIZE_ADDRESS__) && !defined(__SANITIZE_THREAD__)
TEST_F(Program, StacksFitALimitOnTheAddressSpace) {
  expect("ulimit -v 2000000; starframe check examples/ladder.ofn --threads 8", 0, "consistent\n");
  std::string deep;
  for (int i = 0; i < 40'000; ++i) deep += "ObjectComplementOf(";
  writeOntology("deep.ofn", "SubClassOf(:A " + deep + ":B" + std::string(40'001, ')'));
  expect("ulimit -v 1000000; starframe check deep.ofn", 3, "unknown\n", "address space");
}
#endif

TEST_F(Program, ALiteralKeepsItsLineEnds) {
  for (const std::string end : {"\r\n", "\r"}) {
    const std::string axiom = "DataPropertyAssertion(:d :a \"x" + end + "y\")";
    writeOntology("l.ofn", axiom);
    expect("starframe entails l.ofn --axiom '" + axiom + "'", 0, "entailed\n");
    expect("starframe query l.ofn 'DataHasValue(:d \"x" + end + "y\")' --instances --format list", 0,
           "urn:t#a\n");
  }
}

TEST_F(Program, ALabelComesBeforeAPreferredLabel) {
  writeOntology(
      "l.ofn",
      R"(SubClassOf(:C2 owl:Nothing) Declaration(Class(:C1)) AnnotationAssertion(rdfs:label :C1 "bank")
    AnnotationAssertion(<http://www.w3.org/2004/02/skos/core#prefLabel> :C2 "bank")
    AnnotationAssertion(<http://www.w3.org/2004/02/skos/core#prefLabel> :C2 "C1"@de)
    AnnotationAssertion(<http://www.w3.org/2004/02/skos/core#prefLabel> :C2 "Ufer"@de))");
  expect("for name in bank C1 Ufer; do starframe sat l.ofn $name; done", 1,
         "satisfiable\nsatisfiable\nunsatisfiable\n");
}

TEST_F(Program, TheKindsChooseBetweenTwoPropertiesOfOneName) {
  writeOntology("p.ofn", R"(ObjectPropertyAssertion(:p :a :b) DataPropertyAssertion(:p :a "x"))");
  const std::string facts = "starframe facts p.ofn --property p --format ntriples 2>/dev/null";
  expect(facts + " --kinds object", 0, "<urn:t#a> <urn:t#p> <urn:t#b> .\n");
  expect(facts + " --kinds data", 0, "<urn:t#a> <urn:t#p> \"x\" .\n");
  expect(facts + " | wc -l", 0, "2\n");
}

TEST_F(Program, ARefutationHoldsWithTheIgnoredAxiomsToo) {
  writeOntology("i.ofn",
                "ClassAssertion(owl:Nothing :a) TransitiveObjectProperty(:p) FunctionalObjectProperty(:p)");
  expect("starframe explain i.ofn --ignore-unsupported | head -n 2", 0,
         "inconsistent\nUnsupported axioms were ignored: this verdict holds for the whole ontology all the "
         "same.\n",
         "holds with them too");
}

TEST_F(Program, TheAuditSeesThePathsThatRulesDemand) {
  for (const std::string atoms :
       {"Body(ClassAtom(:A Variable(:x))) Head(ObjectPropertyAtom(:in Variable(:x) :b))",
        "Body(ClassAtom(:A Variable(:x))) Head(ClassAtom(ObjectSomeValuesFrom(:in :B) Variable(:x)))",
        "Body(ClassAtom(ObjectAllValuesFrom(:in :B) Variable(:x))) Head(ClassAtom(ObjectComplementOf(:A) "
        "Variable(:x)))"}) {
    writeOntology("r.ofn",
                  "TransitiveObjectProperty(:in) SubObjectPropertyOf(:at :in) ClassAssertion(:A :a) "
                  "ClassAssertion(ObjectAllValuesFrom(:at owl:Nothing) :a) DLSafeRule(" +
                      atoms + ")");
    expect("starframe audit r.ofn --fail-on change >/dev/null", 1, "", "found a change");
  }
}

TEST_F(Program, AnImportedClassIsExternalUnlessTheOntologyDeclaresIt) {
  write("base.ofn", "Prefix(:=<urn:t#>) Ontology(<urn:base> SubClassOf(:B :C) SubClassOf(:D :C))");
  writeOntology("edit.ofn",
                "Import(<urn:base>) SubClassOf(:A :B) Declaration(Class(:D)) ClassAssertion(:C :c) "
                "ClassAssertion(ObjectIntersectionOf(:B :C) :b)");
  expect(
      "starframe reason edit.ofn -X true -T true -A 'SubClass ClassAssertion' | grep -E "
      "'^(SubClassOf|ClassAssertion.:B)'",
      0, "SubClassOf(:A :B)\nSubClassOf(:D :C)\nClassAssertion(:B :b)\n");
}

TEST_F(Program, APathThatIsSpeltOutHasStarTypes) {
  writeOntology("star.ofn", "SubClassOf(:A ObjectSomeValuesFrom(ObjectReflexiveTransitiveClosure(:p) :B))");
  writeOntology("plus.ofn",
                "SubClassOf(:A ObjectUnionOf(:B ObjectSomeValuesFrom(ObjectTransitiveClosure(:p) :B)))");
  expect("starframe startypes star.ofn --count", 0, run("starframe startypes plus.ofn --count").out);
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
  expect("starframe reason -i s.ofn -o r.xyz", 2, "", "no syntax has the extension");
  expect(
      "starframe reason examples/parts.ofn --closed partOf -D d.ofn | head -n 1; starframe sat d.ofn "
      "SpareKit",
      1, "incoherent\nunsatisfiable\n", "incoherent");
  expect("starframe audit examples/parts.ofn --fail-on loop,unchecked >/dev/null", 0, "");
  expect("starframe audit examples/parts.ofn --fail-on change >/dev/null", 1, "", "found a change");
}

TEST_F(Program, TakesTheOptionsOfAnOboPipeline) {
  write("base.ofn", "Prefix(:=<urn:t#>) Ontology(<urn:base> SubClassOf(:B :C) SubClassOf(:C :D))");
  writeOntology(
      "edit.ofn",
      "Import(<urn:base>) EquivalentClasses(:A ObjectIntersectionOf(:B ObjectSomeValuesFrom(:p :A)))");
  write("terms", "A\nZZ:1\n");
  const std::string links = " | grep ^SubClassOf";
  expect("starframe reason edit.ofn -X TRUE -T True -p False -e Asserted-Only --relax --reduce" + links, 0,
         "SubClassOf(:A :B)\nSubClassOf(:A ObjectSomeValuesFrom(:p :A))\n");
  expect("starframe extract edit.ofn -m Mireot -L terms -u C" + links, 0,
         "SubClassOf(:A :B)\nSubClassOf(:B :C)\n", "ZZ:1");
  expect("starframe extract edit.ofn -T terms --imports exclude" + links, 1, "", "ZZ:1");
  expect("starframe extract edit.ofn -T terms --strict", 2, "", "ZZ:1");
  expect("starframe extract edit.ofn -t ZZ:1 --force True -O urn:m | grep ^Ontology", 0, "Ontology(<urn:m>\n",
         "ZZ:1");
  expect("starframe extract edit.ofn -m mireot -t A", 2, "", "--lower-term");
  expect("starframe reason edit.ofn -T yes", 2, "", "'yes' is not one of");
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
