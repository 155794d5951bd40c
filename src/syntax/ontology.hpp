// An ontology as users wrote it: axioms, with the places they came from.
#pragma once

#include <memory>
#include <string>
#include <vector>

#include "syntax/terms.hpp"

namespace starframe {

using SourceId = Id<struct SourceTag>;

// Lines and columns count from 1; 0 means not known. An axiom that starframe made has no source.
struct Location {
  SourceId source;
  std::uint32_t line = 0;
  std::uint32_t column = 0;
};

struct Axiom {
  Term term;
  Location location;
  std::vector<Term> annotations;
};

struct Prefix {
  std::string name;  // without the colon
  std::string iri;
};

// Copies share their terms, so that parts and extensions of an ontology are cheap.
struct Ontology {
  std::shared_ptr<Terms> terms = std::make_shared<Terms>();
  std::vector<Axiom> axioms;
  IdVector<SourceId, std::string> sources;  // file names, or the flag that made an axiom
  std::vector<Prefix> prefixes;
  std::string iri;
  std::string versionIri;
  std::vector<Term> annotations;
  std::vector<std::string> imports;       // the IRIs that the inputs import, other than each other's
  std::vector<SourceId> importedSources;  // those that were read only as imports, in order
  std::vector<Axiom>
      dormantRules;  // stored queries and rules that are switched off: written, and never applied
};

bool isImported(const Ontology& ontology, const Axiom& axiom);

// Whether the axiom bears on verdicts: a logical axiom, or one of the two annotations below.
bool hasMeaning(const Terms& terms, Term axiom);
// <urn:starframe:transitiveClosureOf>
bool isClosureAnnotation(const Terms& terms, Term axiom);
// <urn:starframe:closed>, with any value but false.
bool isClosedAnnotation(const Terms& terms, Term axiom);

}  // namespace starframe
