// What the tests of the readers share.
#pragma once

#include <gtest/gtest.h>

#include <set>

#include "io/bytes.hpp"
#include "io/functional/functional_writer.hpp"
#include "io/load.hpp"
#include "support/errors.hpp"
#include "syntax/print.hpp"

namespace starframe::test {

inline std::string sample(const std::string& name) {
  return io::readBytes(STARFRAME_SOURCE_DIR "/tests/io/data/" + name, Budget());
}

using Axioms = std::set<std::string>;

// All axioms, with their annotations and full IRIs.
inline Axioms everythingIn(const Ontology& ontology) {
  Axioms texts{ontology.iri + ' ' + ontology.versionIri};
  for (const Term annotation : ontology.annotations) texts.insert(printTerm(*ontology.terms, annotation));
  for (const Axiom& axiom : ontology.axioms) {
    std::string text = printTerm(*ontology.terms, axiom.term);
    for (const Term annotation : axiom.annotations) text += printTerm(*ontology.terms, annotation);
    texts.insert(text);
  }
  return texts;
}

inline Axioms meaningOf(const Ontology& ontology) {
  Axioms texts;
  for (const Axiom& axiom : ontology.axioms) {
    if (hasMeaning(*ontology.terms, axiom.term))
      texts.insert(printTerm(*ontology.terms, axiom.term, ontology.prefixes));
  }
  return texts;
}

struct Warnings {
  std::string text;
  LoadOptions options() {
    return {.warn = [this](const std::string& line) { text += line + '\n'; }};
  }
};

inline testing::AssertionResult has(const std::string& text, const std::string& part) {
  if (text.find(part) != std::string::npos) return testing::AssertionSuccess();
  return testing::AssertionFailure() << '"' << text << "\" lacks \"" << part << '"';
}

inline std::string failureOf(const std::function<void()>& read) {
  try {
    read();
  } catch (const InputError& error) {
    return error.what();
  }
  return "accepted";
}
inline std::string refusalOf(const std::string& text) {
  return failureOf([&] { parseOntology(text, {}, "f"); });
}

inline std::string functional(const std::string& body) {
  return "Prefix(:=<urn:t:>) Ontology(\n" + body + ')';
}
inline std::string manchester(const std::string& body) { return "Prefix: : <urn:t:>\n" + body; }
inline std::string turtle(const std::string& body) { return "@prefix : <urn:t:> .\n" + body; }
inline std::string owlXml(const std::string& body) {
  return "<Ontology xmlns='http://www.w3.org/2002/07/owl#'><Prefix name='' IRI='urn:t:'/>\n" + body +
         "</Ontology>";
}
inline std::string rdfXml(const std::string& body) {
  return "<rdf:RDF xmlns:rdf='http://www.w3.org/1999/02/22-rdf-syntax-ns#' xmlns='http://t/#' "
         "xmlns:t='http://t/#' xml:base='http://t/' "
         "xmlns:rdfs='http://www.w3.org/2000/01/rdf-schema#' xmlns:owl='http://www.w3.org/2002/07/owl#'>\n" +
         body + "</rdf:RDF>";
}

}  // namespace starframe::test
