// What people type where a class, a property or an axiom is asked for: a name, Manchester syntax with labels
// and paths, or functional syntax. It reads back all that printManchester writes.
#pragma once

#include <string>
#include <string_view>

#include "io/load.hpp"
#include "io/names.hpp"

namespace starframe {

// Whether typed text is in functional syntax.
bool isFunctionalSyntax(std::string_view text);

// All throw InputError, with the line and the column. `names` are those of `ontology`, whose terms grow.
struct TypedReader {
  const Ontology& ontology;
  const Names& names;
  LoadOptions options;
  bool freshNames = false;  // a full IRI that the ontology does not have is a new entity, not an error

  Term classExpression(std::string_view text) const;
  Term path(std::string_view text) const;
  // A path or a data property.
  Term property(std::string_view text) const;
  Term individual(std::string_view text) const;
  // As parseAxioms, for Manchester syntax with an axiom to a line, or in frames.
  Ontology axioms(std::string_view text, const std::string& name) const;
};

}  // namespace starframe
