// The meaning of literals and data ranges.
#pragma once

#include <memory>
#include <optional>
#include <unordered_map>

#include "datatypes/data_value.hpp"
#include "datatypes/value.hpp"
#include "support/budget.hpp"
#include "syntax/ontology.hpp"

namespace starframe {

// From a Datatype to the range that defines it.
using DatatypeDefinitions = std::unordered_map<Term, Term>;
DatatypeDefinitions datatypeDefinitionsOf(const Ontology& ontology);

// Nothing if the literal is malformed. Also reads the two forms that models use for values that no literal
// names (docs/model-format.md). A datatype that is not built in is taken to be undefined.
std::optional<Value> valueOf(const LiteralText& literal);
// A literal with this value.
LiteralText literalOf(const Value& value);
Term literalTerm(Terms& terms, const LiteralText& literal);
// A Literal for any value. One that no literal names gets an empty language tag, which no reader makes.
Term termOfValue(Terms& terms, const Value& value);
// Whether it is not known which value the literal names: its datatype is undefined, or it is HTML with
// markup.
bool isOpaque(const Value& value);

// An undefined datatype has the plain reading (datatypes/ranges.hpp).
// A range is a data range term, a Literal for its one value, or an invalid term for rdfs:Literal.
// Throws InputError on what validateDatatypes reports. Keeps caches, so each thread has its own.
class ValueSpace {
 public:
  // `terms` and `budget` must outlive it.
  ValueSpace(const Terms& terms, DatatypeDefinitions definitions, const Budget& budget);
  ~ValueSpace();

  // The reference stays valid.
  const Value& value(Term literal);
  bool contains(Term range, const Value& value);
  // Whether contains() would answer the same in every reading of the undefined datatypes.
  bool isCertain(Term range, const Value& value);
  // The number of values in the range, or outside it; `cap` if there are more. For owl:topDataProperty.
  std::uint64_t count(Term range, bool complemented, std::uint64_t cap);

 private:
  struct Implementation;
  std::unique_ptr<Implementation> implementation_;
};

}  // namespace starframe
