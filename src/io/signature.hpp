// The number and the sorts of each construct's arguments, for the syntaxes that spell constructs out.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "syntax/terms.hpp"

namespace starframe::io {

enum class Sort : std::uint8_t {
  Class,
  ClassExpression,
  Property,     // an object property expression
  KeyProperty,  // or a data property
  DataProperty,
  AnnotationProperty,
  Datatype,
  DataRange,
  Individual,
  Literal,
  Number,
  Iri,
  AnnotationSubject,
  AnnotationValue,
  Entity,
  Body,
  Head,
  Atom,
  IndividualArgument,  // an individual or a variable
  DataArgument,        // a literal or a variable
  Axiom,
};

struct Signature {
  std::vector<Sort> sorts;  // the last one repeats
  std::size_t fewest = 0;
  std::size_t most = 0;
};

// Empty for leaves.
const Signature& signatureOf(Kind kind);
Sort sortOfArgument(Kind kind, std::size_t position);
// What is wrong with giving `kind` this many arguments, if anything.
std::optional<std::string> arityFault(Kind kind, std::size_t count);
// The same for the number and the sorts of these arguments.
std::optional<std::string> argumentFault(const Terms& terms, Kind kind, std::span<const Term> arguments);

bool accepts(Sort sort, Kind kind);
// What a bare IRI is where this sort is expected, if it may stand there.
std::optional<Kind> kindOfIri(Sort sort);
// With its article, for messages.
std::string describe(Sort sort);

}  // namespace starframe::io
