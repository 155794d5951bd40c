#include <filesystem>
#include <fstream>

#include "reading.hpp"
#include "round_trip.hpp"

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

TEST_F(Imports, AreMappedByUriEntriesFirst) {
  write("lib/stale", functional("SubClassOf(:B :Stale)"));
  write("lib/part", part);
  const std::string system = "<system systemId='http://t/part' uri='lib/stale'/>";
  for (const char* entry :
       {"<uri name='http://t/part' uri='lib/part'/>", "<uriSuffix uriSuffix='/part' uri='lib/part'/>",
        "<rewriteURI uriStartString='http://t/' rewritePrefix='lib/'/>"}) {
    writeCatalog("catalog-v001.xml", system + entry);
    EXPECT_EQ(load(importer), both) << entry;
  }
  for (const char* entry : {"<system systemId='http://t/part' uri='lib/part'/>",
                            "<rewriteSystem systemIdStartString='http://t/' rewritePrefix='lib/'/>"}) {
    writeCatalog("catalog-v001.xml", entry);
    EXPECT_EQ(load(importer), both) << entry;
  }
  writeCatalog("catalog-v001.xml", "");
  EXPECT_FALSE(has(failureOf([&] { load(importer); }), "could not be read"));
}

TEST_F(Imports, ANextCatalogComesRightAfterItsOwn) {
  write("lib/stale", functional("SubClassOf(:B :Stale)"));
  write("lib/part", part);
  writeCatalog("catalog-v001.xml", "<uri name='http://t/part' uri='lib/stale'/>");
  writeCatalog("lib/next.xml", "<uri name='http://t/part' uri='part'/>");
  EXPECT_EQ(
      load(importer, {.catalogs = {writeCatalog("given.xml", "<nextCatalog catalog='lib/next.xml'/>")}}),
      both);
}

TEST_F(Imports, MayBeMergedIntoTheImporterIfNoFileHasThem) {
  const std::string merged = turtle(
      "<http://t/main> a owl:Ontology; owl:imports <http://t/part> . <http://t/part> a owl:Ontology . :A "
      "rdfs:subClassOf :B .");
  Warnings warnings;
  EXPECT_EQ(load(merged, warnings.options()), Axioms{"SubClassOf(:A :B)"});
  EXPECT_TRUE(has(warnings.text, "is taken to be merged into"));
  write("part.owl", part);
  EXPECT_EQ(load(merged), both);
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

TEST_F(Imports, ARelativeIriMeansAnotherFileInEachFolder) {
  for (const std::string side : {"left", "right"}) {
    write(side + "/part.ofn", functional("Import(<terms.ofn>)"));
    write(side + "/terms.ofn", functional("<terms.ofn> SubClassOf(:A :" + side + ')'));
  }
  EXPECT_EQ(load(functional("Import(<left/part.ofn>) Import(<right/part.ofn>)")),
            (Axioms{"SubClassOf(:A :left)", "SubClassOf(:A :right)"}));
}

TEST_F(Imports, AnEqualIriComesBeforeANearlyEqualOne) {
  write("a.ofn", functional("<http://t/part#> SubClassOf(:B :Near)"));
  EXPECT_TRUE(load(importer).contains("SubClassOf(:B :Near)"));
  write("b.ofn", part);
  EXPECT_EQ(load(importer), both);
  EXPECT_EQ(load(functional("<http://t/part/> Import(<http://t/part>) SubClassOf(:A :B)")), both);
}

TEST_F(Imports, UndeclaredPropertiesAreTypedOnceInAnyOrder) {
  std::vector paths{write("1", turtle(":box :size 'large' .")),
                    write("2", turtle(":size rdfs:subPropertyOf :extent .")),
                    write("3", manchester("Class: A SubClassOf: size min 1\n")),
                    write("4", turtle(":extent rdfs:range xsd:int ."))};
  do {
    EXPECT_EQ(meaningOf(loadOntology(paths)),
              (Axioms{"DataPropertyAssertion(:size :box \"large\")", "SubDataPropertyOf(:size :extent)",
                      "SubClassOf(:A DataMinCardinality(1 :size))", "DataPropertyRange(:extent xsd:int)"}));
  } while (std::ranges::next_permutation(paths).found);
}

TEST_F(Imports, AllThatAreMissingAreListedWithCatalogEntries) {
  const std::string message = failureOf([&] { load(functional("Import(<urn:one>) Import(<urn:two?a&b>)")); });
  for (const char* piece :
       {"cannot import <urn:one>", "cannot import <urn:two?a&b>", "--ignore-imports",
        "<uri name=\"urn:one\" uri=\"FILE\"/>", "<uri name=\"urn:two?a&amp;b\" uri=\"FILE\"/>"}) {
    EXPECT_TRUE(has(message, piece));
  }
}

TEST_F(Imports, ADoubtfulChoiceGetsAWarning) {
  const auto warningsOfLoad = [&] {
    Warnings warnings;
    EXPECT_EQ(load(importer, warnings.options()), both);
    return warnings.text;
  };
  write("a.ofn", part);
  EXPECT_EQ(warningsOfLoad(), "");
  write("catalog-v001.xml", "");
  EXPECT_TRUE(has(warningsOfLoad(), "going on without this catalog"));
  writeCatalog("catalog-v001.xml", "<uri name='http://t/part' uri='gone.owl'/>");
  EXPECT_TRUE(has(warningsOfLoad(), "gone.owl, which is missing"));
  write("backup.ttl", "<http://t/part> a owl:Ontology .");
  EXPECT_TRUE(has(warningsOfLoad(), "backup.ttl has this IRI too"));
}

TEST_F(Imports, ABrokenFileIsKnownByItsIri) {
  write("vocabulary.ttl", "<http://t/part> a owl:Ontology . oops");
  EXPECT_TRUE(has(failureOf([&] { load(importer); }), "vocabulary.ttl could not be read"));
}

TEST_F(Imports, AreWrittenAsDeclarationsOrAsTheirAxioms) {
  write("part.ofn", part);
  const Ontology ontology = loadOntology(std::vector{write("root.txt", importer)});
  for (const Syntax syntax : kSyntaxes) {
    EXPECT_EQ(meaningOf(parseOntology(written(ontology, {syntax}))), both);
    const std::string release = written(ontology, {syntax, true});
    EXPECT_EQ(meaningOf(parseOntology(release, {.ignoreImports = true})), Axioms{"SubClassOf(:A :B)"});
    EXPECT_EQ(load(release), both);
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
