#include <filesystem>
#include <fstream>

#include "reading.hpp"

namespace starframe::test {
namespace {

class Imports : public testing::Test {
 protected:
  Imports() {
    std::string pattern = testing::TempDir() + "starframe-XXXXXX";
    folder_ = mkdtemp(pattern.data());
  }
  ~Imports() override { std::filesystem::remove_all(folder_); }

  std::string write(const std::string& name, const std::string& text) const {
    std::filesystem::create_directories((folder_ / name).parent_path());
    std::ofstream(folder_ / name) << text;
    return folder_ / name;
  }
  std::string writeCatalog(const std::string& name, const std::string& entries) const {
    return write(name,
                 "<catalog xmlns='urn:oasis:names:tc:entity:xmlns:xml:catalog'>" + entries + "</catalog>");
  }
  Axioms load(const std::string& text, const LoadOptions& options = {}) const {
    return meaningOf(loadOntology(std::vector{write("main.owl", text)}, options));
  }

  const std::string importer = functional("<http://t/main> Import(<http://t/part>) SubClassOf(:A :B)");
  const std::string part = functional("<http://t/part> SubClassOf(:B :C)");
  const Axioms both{"SubClassOf(:A :B)", "SubClassOf(:B :C)"};

 private:
  std::filesystem::path folder_;
};

TEST_F(Imports, ResolveThroughTheCatalogBesideTheInput) {
  write("my imports/x", part);
  writeCatalog("catalog-v001.xml",
               "<group xml:base='my%20imports/'><uri name='http://t/part' uri='x'/></group>");
  EXPECT_EQ(load(importer), both);
}

TEST_F(Imports, AGivenCatalogComesFirst) {
  write("part.owl", functional("<http://t/part> SubClassOf(:B :Stale)"));
  write("mirror/part", part);
  writeCatalog(
      "mirror/next.xml",
      "<rewriteURI uriStartString='http://t/' rewritePrefix='./'/><nextCatalog catalog='next.xml'/>");
  EXPECT_EQ(
      load(importer, {.catalogs = {writeCatalog("given.xml", "<nextCatalog catalog='mirror/next.xml'/>")}}),
      both);
}

TEST_F(Imports, TheOntologyIriCountsMoreThanTheFileName) {
  write("part.owl", functional("<http://t/other> SubClassOf(:B :C)"));
  Warnings warnings;
  EXPECT_EQ(load(importer, warnings.options()), both);
  EXPECT_TRUE(has(warnings.text, "by its name"));
  write("renamed.ofn", functional("<http://t/part> SubClassOf(:B :D)"));
  EXPECT_TRUE(load(importer).contains("SubClassOf(:B :D)"));
}

TEST_F(Imports, MayBeCyclicAndShareDeclarations) {
  write(
      "part.omn",
      manchester(
          "Ontology: <http://t/part> Import: <http://t/main> DataProperty: d Class: A SubClassOf: e min 1"));
  EXPECT_EQ(load(turtle("<http://t/main> a owl:Ontology; owl:imports <http://t/part> . :e a "
                        "owl:DatatypeProperty . :a :d 'x' .")),
            (Axioms{"DataPropertyAssertion(:d :a \"x\")", "SubClassOf(:A DataMinCardinality(1 :e))"}));
}

TEST_F(Imports, OboShorthandsAreImportedToo) {
  write("relations.obo", "[Typedef]\nid: part_of\nxref: BFO:0000050\n");
  EXPECT_EQ(load("import: relations.obo\n[Term]\nid: A:1\nrelationship: part_of A:2\n"),
            Axioms{"SubClassOf(obo:A_1 ObjectSomeValuesFrom(obo:BFO_0000050 obo:A_2))"});
}

TEST_F(Imports, AMissingOneNamesThePlacesTried) {
  writeCatalog("catalog-v001.xml", "<uri name='http://t/part' uri='gone.owl'/>");
  const std::string message = failureOf([&] { load(importer); });
  for (const char* piece :
       {"main.owl:2:17: cannot import <http://t/part>", "catalog-v001.xml", "gone.owl, which is missing"}) {
    EXPECT_TRUE(has(message, piece));
  }
}

TEST_F(Imports, ABrokenOneIsAnErrorOrAWarning) {
  for (const std::string& broken : {part.substr(0, part.size() - 1), manchester("Class: B SubClassOf: C,")}) {
    write("part.owl", broken);
    EXPECT_TRUE(has(failureOf([&] { load(importer); }), "cannot import <http://t/part>"));
    Warnings warnings;
    LoadOptions options = warnings.options();
    options.ignoreImports = true;
    EXPECT_EQ(load(importer, options), Axioms{"SubClassOf(:A :B)"});
    EXPECT_TRUE(has(warnings.text, "part.owl:2:"));
  }
}

TEST_F(Imports, MergedFilesSatisfyImportsAndKeepAnonymousIndividualsApart) {
  const std::vector paths{write("a/one", functional("Import(<urn:two>) ClassAssertion(:A _:x)")),
                          write("b/two", functional("<urn:two> ClassAssertion(:A _:x)"))};
  EXPECT_EQ(meaningOf(loadOntology(paths)).size(), 2U);
}

TEST(Conclusions, AreReadWithThePremisesDeclarations) {
  const Ontology premise =
      parseOntology(functional("Declaration(DataProperty(:d)) DataPropertyAssertion(:d _:x \"v\")"));
  const Ontology conclusion = parseConclusion(premise, ":a :d 'v' . _:x :d 'v' .");
  EXPECT_EQ(conclusion.terms, premise.terms);
  ASSERT_EQ(conclusion.axioms.size(), 2U);
  EXPECT_TRUE(meaningOf(conclusion).contains("DataPropertyAssertion(:d :a \"v\")"));
  EXPECT_NE(conclusion.axioms[1].term, premise.axioms[1].term);
}

}  // namespace
}  // namespace starframe::test
