// A data value of a model's element.
#pragma once

#include <string>
#include <vector>

#include "syntax/terms.hpp"

namespace starframe {

// A literal that need not be a term of the ontology. The parts are those of Kind::Literal.
struct LiteralText {
  std::string lexical;
  std::string datatype;
  std::string language;
};

struct DataValue {
  std::vector<Term> properties;  // the data properties that lead to it; those above them do too
  LiteralText literal;
};

}  // namespace starframe
