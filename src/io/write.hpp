// Writes ontologies in any syntax that has a writer. docs/output.md describes what is written.
#pragma once

#include <cstdint>
#include <functional>
#include <iosfwd>

#include "support/budget.hpp"
#include "syntax/ontology.hpp"

namespace starframe {

enum class Syntax : std::uint8_t { Functional, RdfXml, Turtle, OwlXml, Manchester, Obo, OboGraphs };

struct WriteOptions {
  Syntax syntax = Syntax::Functional;
  bool keepImports = false;  // import declarations stand in place of the imported axioms
  std::function<void(const std::string&)>
      warn;  // gets a line for each kind of thing that OBO and OBO Graphs lose
};

// The order depends only on the axioms. Throws InputError, before it writes anything, if the syntax cannot
// hold one of them.
void writeOntology(const Ontology& ontology, std::ostream& out, const WriteOptions& options,
                   const Budget& budget);

}  // namespace starframe
