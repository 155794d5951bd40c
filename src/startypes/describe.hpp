// Concepts and roles in description logic notation.
#pragma once

#include <string>

#include "startypes/closure.hpp"
#include "syntax/ontology.hpp"

namespace starframe {

struct Notation {
  const Ontology& ontology;
  const Closure& closure;

  std::string role(Role r) const;
  std::string expression(Concept c) const;
};

}  // namespace starframe
