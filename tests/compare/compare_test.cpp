// `starframe compare`, as a user runs it.

#include <gtest/gtest.h>
#include <sys/wait.h>

#include <algorithm>
#include <filesystem>
#include <fstream>
#include <regex>
#include <sstream>

namespace {

class Compare : public testing::Test {
 protected:
  Compare() {
    std::string pattern = testing::TempDir() + "starframe-XXXXXX";
    folder_ = mkdtemp(pattern.data());
    std::filesystem::create_directory(folder_ / "in");
    ontology("in/yes.ofn", "ClassAssertion(ObjectSomeValuesFrom(:p :A) :a)");
  }
  ~Compare() override { std::filesystem::remove_all(folder_); }

  void write(const std::string& name, const std::string& text) const {
    std::ofstream(folder_ / name) << text;
  }
  void ontology(const std::string& name, const std::string& axioms) const {
    write(name, "Prefix(:=<urn:t:>) Ontology(" + axioms + ')');
  }
  std::string read(const std::string& name) const {
    std::ostringstream text;
    text << std::ifstream(folder_ / name).rdbuf();
    return text.str();
  }
  // Leaves standard output in "out" and standard error in "err".
  int run(const std::string& words) const {
    const int status = std::system(
        ("cd '" + folder_.string() + "' && '" STARFRAME_PROGRAM "' compare >out 2>err " + words).c_str());
    return WEXITSTATUS(status);
  }
  testing::AssertionResult shows(const std::string& name, const std::string& pattern) const {
    if (std::regex_search(read(name), std::regex(pattern))) return testing::AssertionSuccess();
    return testing::AssertionFailure() << "no " << pattern << " in\n" << read(name);
  }
  bool exists(const std::string& name) const { return std::filesystem::exists(folder_ / name); }
  long lines(const std::string& name) const { return std::ranges::count(read(name), '\n'); }

 private:
  std::filesystem::path folder_;
};

TEST_F(Compare, TellsRefusalsFromBadInput) {
  ontology("in/counting.ofn", "ClassAssertion(ObjectMinCardinality(2 :p) :a) FunctionalObjectProperty(:p)");
  ontology("in/rule.ofn", "DLSafeRule(Body(BuiltInAtom(:unheardOf)) Head())");
  write("in/cut.owl", "Ontology(");
  write("in/notes.txt", "");
  EXPECT_EQ(run("in --engines tableau,unrestricted:delta-star"), 0);
  EXPECT_TRUE(shows(
      "out",
      R"(counting.ofn +inconsistent [\d.]+ s +not-applicable\n.*cut.owl +bad-input +bad-input\n)"
      R"(.*rule.ofn +bad-input +bad-input\n.*yes.ofn +consistent [\d.]+ s +consistent [\d.]+ s\n\ndecided +2 +1)"));
  EXPECT_TRUE(shows("err", "cut.owl:1:10: the file is cut off"));
  EXPECT_EQ(run("in/cut.owl"), 2);
  EXPECT_EQ(run("absent"), 2);
  EXPECT_EQ(run("in --engines fastest"), 2);
}

TEST_F(Compare, AddsTheRelaxationForEventualitiesOnly) {
  ontology("in/never.ofn",
           "SubClassOf(:A ObjectSomeValuesFrom(ObjectTransitiveClosure(:p) ObjectComplementOf(:A)))"
           "SubClassOf(:A ObjectAllValuesFrom(:p :A)) ClassAssertion(:A :a)");
  EXPECT_EQ(run("in --engines tableau --relaxation"), 0);
  EXPECT_TRUE(shows("out", "tableau on the relaxation"));
  EXPECT_TRUE(shows("out", R"(never.ofn +unknown \S+ s +consistent)"));
  EXPECT_TRUE(shows("out", "yes.ofn.*not-applicable\n"));
}

TEST_F(Compare, TakesAnyMethod) {
  ontology("in/soon.ofn", "ClassAssertion(ObjectSomeValuesFrom(ObjectTransitiveClosure(:p) :A) :a)");
  EXPECT_EQ(run("in --engines segments,strengthened,abridged"), 0);
  EXPECT_TRUE(shows("out", R"(soon.ofn +consistent \S+ s +consistent \S+ s +unknown)"));
  EXPECT_TRUE(shows("out", R"(yes.ofn +consistent \S+ s +not-applicable +not-applicable)"));
}

TEST_F(Compare, TimesOutByCpuTime) {
  ontology("in/no.ofn", "ClassAssertion(owl:Nothing :a)");
  EXPECT_EQ(run("in/no.ofn --engines segments --timeout 0.2 --external 'busy=yes {file} | cat >/dev/null' "
                "--format jsonl"),
            0);
  EXPECT_TRUE(shows("out", R"("unknown".*"segments".*"clock":"cpu")"));
  EXPECT_TRUE(shows("out", R"("busy".*killed after the timeout.*"cpu_seconds":(0\.[2-9]|[1-9]))"));
  EXPECT_EQ(run("in/yes.ofn --wall-clock --format jsonl"), 0);
  EXPECT_TRUE(shows("out", R"("clock":"wall")"));
}

TEST_F(Compare, TellsTransitivityFromTheRelaxation) {
  ontology("in/stuck.ofn",
           "ClassAssertion(ObjectSomeValuesFrom(ObjectTransitiveClosure(:p) :A) :a)"
           "ClassAssertion(ObjectAllValuesFrom(:p owl:Nothing) :a)");
  EXPECT_EQ(run("in --engines frame --relaxation --transitive"), 0);
  EXPECT_TRUE(shows("out", R"(stuck.ofn +inconsistent \S+ s +inconsistent \S+ s +consistent)"));
  EXPECT_TRUE(shows("out", "yes.ofn.*not-applicable +not-applicable\n"));
  EXPECT_TRUE(shows("out", "Reading closure as transitivity misses the inconsistency of in/stuck.ofn"));
}

TEST_F(Compare, ScoresPairsOnTheInputsThatBothTake) {
  std::string results;
  const auto add = [&](const char* file, const char* engine, const char* outcome, double seconds) {
    results +=
        std::string(R"({"version":1,"outcome":")") + outcome + R"(","file":")" + file + R"(","engine":")" +
        engine + R"(","seconds":)" + std::to_string(seconds) +
        R"(,"digest":"0","options":[],"threads":1,"repetition":1,"timeout":10,"max_megabytes":0,"reason":"",)"
        R"("cpu_seconds":0,"peak_kilobytes":0,"counts":{},"machine":"m","starframe":"0.1.0"})"
        "\n";
  };
  add("alone", "frame", "consistent", 1);
  add("alone", "tableau", "not-applicable", 0);
  add("close", "frame", "consistent", 1);
  add("close", "tableau", "consistent", 1.05);
  add("fast", "frame", "consistent", 1);
  add("fast", "tableau", "consistent", 1.95);
  add("hard", "frame", "unknown", 10);
  add("hard", "tableau", "consistent", 9);
  write("results", results);
  EXPECT_EQ(run("--merge results --html page"), 0);
  EXPECT_TRUE(shows("out", R"(frame against tableau +3 +1 +1 +1 +7\.33 against 4\.00\n)"));
  EXPECT_TRUE(shows("out", R"(PAR-2 on the common inputs +7\.33 +4\.00\n)"));
  EXPECT_TRUE(shows("page", "frame against tableau</th><td>3</td>"));
}

TEST_F(Compare, HoldsHierarchiesAgainstEachOther) {
  ontology("in/yes.ofn", "SubClassOf(:A :B) SubClassOf(:C ObjectUnionOf(:A :B))");
  EXPECT_EQ(run("in --task classify --journal a"), 0);
  EXPECT_TRUE(shows("a", R"("task":"classify".*"hierarchy":"\w+")"));
  write("b", std::regex_replace(read("a"), std::regex(R"("hierarchy":")"), R"("hierarchy":"0)"));
  EXPECT_EQ(run("--merge a b"), 1);
}

TEST_F(Compare, RunsOtherReasonersThroughATemplate) {
  ontology("in/$(touch made) is inconsistent.ofn", "");
  EXPECT_EQ(run("in --engines tableau --timeout 1 --external 'echoing=test -f {file} && echo is consistent: "
                "{file}' "
                "--external 'failing=cat {file} >/dev/null; exit 7'"),
            0);
  EXPECT_TRUE(shows("out", R"(inconsistent.ofn +consistent \S+ s +consistent \S+ s +crash)"));
  EXPECT_FALSE(exists("made"));
  EXPECT_EQ(run("in/yes.ofn --engines tableau --external 'wrong=echo {file} is not satisfiable'"), 1);
  EXPECT_EQ(run("in/yes.ofn --timeout 0.2 --external 'slow=sleep 60 | cat {file} -' --format jsonl"), 0);
  EXPECT_TRUE(shows("out", R"("slow".*killed after the timeout)"));
  EXPECT_EQ(run("in/yes.ofn --timeout 0.2 --external 'mute=exec sleep 60 <{file} >log 2>&1' --format jsonl"),
            0);
  EXPECT_TRUE(shows("out", R"("mute".*killed after the timeout)"));
  EXPECT_EQ(run("in --external 'frame=cat {file}'"), 2);
  EXPECT_EQ(run("in --external cat"), 2);
}

TEST_F(Compare, ARunThatExhaustsItsMemoryCostsOneCell) {
  std::string axioms;
  for (int i = 0; i < 100'000; ++i) axioms += "ClassAssertion(:A :a" + std::to_string(i) + ')';
  ontology("in/large.ofn", axioms);
  EXPECT_EQ(run("in/large.ofn --engines tableau --max-memory 1 --format jsonl"), 0);
  EXPECT_TRUE(shows("out", R"("outcome":"unknown".*"reason":"memory limit)"));
}

TEST_F(Compare, ResumesFromItsJournal) {
  const std::string words = "in --engines tableau --threads 1,2 --journal j --format jsonl";
  EXPECT_EQ(run(words), 0);
  EXPECT_TRUE(shows("j", R"("peak_kilobytes":[1-9].*"counts":\{.*"nodes":)"));
  const std::string whole = read("j");
  write("j", whole.substr(0, whole.size() - 20));
  EXPECT_EQ(run(words + " --repetitions 2"), 0);
  EXPECT_TRUE(read("out").starts_with(whole.substr(0, whole.find('\n'))));
  EXPECT_EQ(lines("out"), 4);
  EXPECT_EQ(lines("j"), 5);
  ontology("in/yes.ofn", "ClassAssertion(owl:Nothing :a)");
  EXPECT_EQ(run(words), 0);
  EXPECT_FALSE(shows("out", "\"consistent\""));
  EXPECT_EQ(run("in --journal in/yes.ofn"), 2);
}

TEST_F(Compare, MergesResultsAndFailsOnDisagreement) {
  EXPECT_EQ(run("in --engines tableau --journal a"), 0);
  const auto altered = [&](const std::string& engine, const std::string& outcome) {
    return std::regex_replace(read("a"), std::regex(R"x("consistent"(.*"engine":)"tableau")x"),
                              '"' + outcome + "\"$1\"" + engine + '"');
  };
  write("b", altered("frame", "crash"));
  EXPECT_EQ(run("--merge a a b --format csv"), 0);
  EXPECT_EQ(lines("out"), 3);
  write("b", altered("frame", "inconsistent"));
  EXPECT_EQ(run("--merge a b"), 1);
  EXPECT_TRUE(shows("err", "^starframe: the verdicts on in/yes.ofn disagree"));
  write("c", altered("relaxation", "consistent"));
  EXPECT_EQ(run("--merge b c"), 0);
  EXPECT_TRUE(shows("out", "The relaxation misses the inconsistency of in/yes.ofn"));
  write("c", altered("relaxation", "inconsistent"));
  EXPECT_EQ(run("--merge a c"), 1);
}

TEST_F(Compare, FileNamesStayText) {
  ontology("=1,\"<script>\xFF.ofn", "");
  ontology("-x.ofn", "");
  EXPECT_EQ(run("--engines tableau,auto --format csv --html page -- *.ofn"), 0);
  EXPECT_TRUE(shows("out", R"(\n1,"'=1,""<script>)"));
  EXPECT_TRUE(shows("out", R"(\n1,"'-x.ofn".*,consistent,)"));
  EXPECT_TRUE(shows("page", "&#60;script&#62;"));
  EXPECT_FALSE(shows("page", "<script"));
  EXPECT_TRUE(shows("page", "<polyline"));
}

}  // namespace
