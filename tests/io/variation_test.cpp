// Files as they are really saved, files that are not ontologies, and files beyond the limits.

#include <zlib.h>

#include <array>

#include "reading.hpp"
#include "support/text.hpp"

namespace starframe::test {
namespace {

constexpr std::array kSamples{"library.ofn", "library.owx", "library.rdf", "library.ttl",
                              "library.nt",  "library.omn", "anatomy.obo"};

std::string replaced(std::string text, const std::string& from, const std::string& to) {
  for (std::size_t at = text.find(from); at != std::string::npos; at = text.find(from, at + to.size()))
    text.replace(at, from.size(), to);
  return text;
}

// Each character in `width` bytes, which is ISO-8859-1 for one. The samples need no surrogates.
std::string encoded(const std::string& text, unsigned width, bool bigEndian = false) {
  std::string bytes;
  for (const char32_t c : codePoints(text)) {
    for (unsigned i = 0; i < width; ++i)
      bytes += static_cast<char>(c >> (8 * (bigEndian ? width - 1 - i : i)));
  }
  return bytes;
}

std::string gzipped(std::string text) {
  z_stream stream{};
  deflateInit2(&stream, Z_BEST_COMPRESSION, Z_DEFLATED, MAX_WBITS + 16, 8, Z_DEFAULT_STRATEGY);
  std::string bytes(deflateBound(&stream, text.size()), '\0');
  stream.next_in = reinterpret_cast<Bytef*>(text.data());
  stream.avail_in = static_cast<uInt>(text.size());
  stream.next_out = reinterpret_cast<Bytef*>(bytes.data());
  stream.avail_out = static_cast<uInt>(bytes.size());
  deflate(&stream, Z_FINISH);
  bytes.resize(stream.total_out);
  deflateEnd(&stream);
  return bytes;
}

std::string repeated(const std::string& text, std::size_t count) {
  std::string all;
  while (count-- > 0) all += text;
  return all;
}

TEST(Variation, EncodingsAndLineEndsChangeNothing) {
  const std::string mark = "\xEF\xBB\xBF";
  for (const char* name : kSamples) {
    const std::string text = sample(name);
    const Axioms expected = everythingIn(parseOntology(text));
    int variant = 0;
    for (const std::string& bytes :
         {mark + text, encoded(mark + text, 2), encoded(mark + text, 2, true), encoded(text, 2),
          encoded(text, 2, true), encoded(mark + text, 4), encoded(text, 1),
          encoded(replaced(text, "utf-8", "ISO-8859-1"), 1), replaced(text, "\n", "\r\n"),
          replaced(text, "\n", "\r"), "\n\n" + text, std::string(trim(text)), gzipped(text),
          gzipped(text) + "\r\n", gzipped(text.substr(0, 99)) + gzipped(text.substr(99))}) {
      EXPECT_EQ(everythingIn(parseOntology(bytes)), expected) << name << ", variant " << variant;
      ++variant;
    }
  }
}

TEST(Variation, NamesMayBeInAnyScript) {
  for (const std::string word : {"Книга", "本", "كتاب", "पुस्तक", "𐌱𐍉𐌺𐌰"}) {
    for (const std::string name : kSamples) {
      const std::string original = name == "anatomy.obo" ? "left" : "emma";
      Axioms expected;
      for (const std::string& axiom : everythingIn(parseOntology(sample(name))))
        expected.insert(replaced(axiom, original, word));
      EXPECT_EQ(everythingIn(parseOntology(replaced(sample(name), original, word))), expected)
          << name << ' ' << word;
    }
  }
}

TEST(Variation, NoBreakSpacesNeverJoinNames) {
  EXPECT_EQ(meaningOf(parseOntology(manchester("Class: A SubClassOf: p\u00A0some\u00A0B"))),
            Axioms{"SubClassOf(:A ObjectSomeValuesFrom(:p :B))"});
  EXPECT_TRUE(has(refusalOf("[Term]\nid: A:1\nis_a:\u00A0A:2\n"), "f:3:1: a no-break space"));
}

TEST(Variation, AGuessedEncodingIsAnnounced) {
  Warnings warnings;
  parseOntology(functional("Declaration(Class(:\xE9))"), warnings.options(), "f");
  EXPECT_TRUE(has(warnings.text, "f:2:20: not valid UTF-8, so read as ISO-8859-1"));
  EXPECT_TRUE(
      has(refusalOf(functional("Declaration(Class(:é\xE9))")), "f:2:21: bytes that are not valid UTF-8"));
}

TEST(Variation, WhatIsNoOntologyIsRefusedWithItsCause) {
  for (const auto& [text, cause] : std::vector<std::pair<std::string, std::string>>{
           {"", "the file is empty"},
           {"\xEF\xBB\xBF \n", "the file is empty"},
           {"# a\n", "only comments"},
           {turtle(""), "no triples"},
           {"<urn:a> <urn:b>", "cut off"},
           {manchester(""), "empty or cut off"},
           {"<!DOCTYPE html><html><TITLE>404 Not Found</title><br>",
            "an HTML page, not an ontology; its title is '404 Not Found'"},
           {"<?xml version='1.0'?>\n<!-- a > b -->\n<html lang=en>", "an HTML page"},
           {"404: Not Found", "it starts with '404: Not Found'"},
           {"<Error><Code>AccessDenied</Code></Error>", "its root element is 'Error'"},
           {"{\"@context\": {}}", "this is JSON"},
           {"version https://git-lfs.github.com/spec/v1\n", "Git LFS"},
           {"PK\x03\x04", "zip"},
           {std::string("\x89PNG\r\n\x1A\n\0", 9), "not a text file"},
           {gzipped("Ontology()").substr(0, 20), "gzip data is cut off"}}) {
    EXPECT_TRUE(has(refusalOf(text), cause));
  }
}

TEST(Variation, ACutOffFileIsRefused) {
  for (const std::string name : {"library.ofn", "library.owx", "library.rdf", "library.ttl", "library.nt"}) {
    const std::string text(trim(sample(name)));
    for (std::size_t size = 100; size < text.size(); size += text.size() / 200) {
      const std::string cut = text.substr(0, size);
      // Turtle has no end mark, so a cut between two statements leaves a valid file.
      if (trim(cut).ends_with('.') && (name == "library.ttl" || name == "library.nt")) continue;
      EXPECT_TRUE(has(refusalOf(cut), "cut off")) << name << " at " << size;
    }
  }
  EXPECT_TRUE(has(refusalOf(manchester("Class: A SubClassOf: p some")), "cut off"));
  Warnings warnings;
  parseOntology(manchester("Class: A SubClassOf: Pers"), warnings.options());
  EXPECT_TRUE(has(warnings.text, "may be cut off"));
  EXPECT_TRUE(has(refusalOf("[Term]\nid: A:1\ndef: \"a"), "cut off"));
}

std::vector<std::string> nestedInEachSyntax(std::size_t depth) {
  const auto nest = [&](const std::string& open, const std::string& core, const std::string& close) {
    return repeated(open, depth) + core + repeated(close, depth);
  };
  return {
      functional("SubClassOf(:A " + nest("ObjectComplementOf(", ":B", ")") + ')'),
      manchester("Class: A SubClassOf: " + nest("not (", "B", ")")),
      turtle(":A rdfs:subClassOf " + nest("[ owl:complementOf ", ":B", "]") + '.'),
      owlXml("<SubClassOf><Class IRI='urn:a'/>" +
             nest("<ObjectComplementOf>", "<Class IRI='urn:b'/>", "</ObjectComplementOf>") + "</SubClassOf>"),
      rdfXml("<rdf:Description rdf:ID='A'><rdfs:subClassOf>" +
             nest("<owl:Class><owl:complementOf>", "<rdf:Description rdf:ID='B'/>",
                  "</owl:complementOf></owl:Class>") +
             "</rdfs:subClassOf></rdf:Description>")};
}

TEST(Limits, DeepNestingWorks) {
  for (const std::string& text : nestedInEachSyntax(10'000)) {
    const Ontology ontology = parseOntology(text);
    const Terms& terms = *ontology.terms;
    std::size_t depth = 0;
    for (Term term = terms.argument(ontology.axioms.back().term, 1); terms.kind(term) != Kind::Class; ++depth)
      term = terms.argument(term, 0);
    EXPECT_EQ(depth, 10'000U);
  }
}

TEST(Limits, DeeperNestingIsRefused) {
  for (const std::string& text : nestedInEachSyntax(50'000))
    EXPECT_TRUE(has(refusalOf(text), "nested deeper than"));
  EXPECT_TRUE(has(refusalOf(turtle(":a :b " + repeated("(", 2'000'000))), "nested deeper than"));
  EXPECT_TRUE(has(refusalOf(rdfXml("<A><p rdf:parseType='Literal'>" + repeated("<b>", 200'000))),
                  "nested deeper than"));
  EXPECT_TRUE(has(refusalOf(functional(repeated("Annotation(", 50'000))), "nested deeper than"));
}

TEST(Limits, ExpansionIsBounded) {
  std::string entities = "<!DOCTYPE rdf:RDF [<!ENTITY e0 '" + repeated("x", 10'000) + "'>";
  std::string shared = ":A rdfs:subClassOf _:n40 . _:n0 owl:complementOf :B .";
  for (int level = 1; level <= 40; ++level) {
    const std::string below = std::to_string(level - 1);
    entities += "<!ENTITY e" + std::to_string(level) + " '" + repeated("&e" + below + ';', 2) + "'>";
    shared += " _:n" + std::to_string(level) + " owl:unionOf (" + repeated(" _:n" + below, 2) + ") .";
  }
  EXPECT_TRUE(has(refusalOf(entities + "]>" + rdfXml("<A><p>&e40;</p></A>")), "XML entities expand"));
  EXPECT_TRUE(has(refusalOf(turtle(shared)), "shared blank nodes"));
  EXPECT_TRUE(has(refusalOf(repeated(gzipped(std::string(1 << 20, ' ')), 3000)), "the gzip data expands"));
}

TEST(Limits, ExternalEntitiesAreNotOpened) {
  const std::string file = "SYSTEM '" STARFRAME_SOURCE_DIR "/tests/io/data/anatomy.obo'";
  EXPECT_TRUE(has(refusalOf("<!DOCTYPE rdf:RDF [<!ENTITY e " + file + ">]>" + rdfXml("<A><p>&e;</p></A>")),
                  "external XML entity"));
  EXPECT_TRUE(has(refusalOf("<!DOCTYPE rdf:RDF " + file + '>' + rdfXml("<A rdf:about='&e;'/>")),
                  "external XML entity"));
}

TEST(Limits, TheBudgetStopsEveryReader) {
  Budget budget;
  budget.cancel();
  for (const char* name : kSamples)
    EXPECT_THROW(parseOntology(sample(name), {.budget = &budget}), Interrupted) << name;
}

}  // namespace
}  // namespace starframe::test
