// Concepts and roles in description logic notation.
#pragma once

#include <functional>
#include <map>
#include <string>

#include "startypes/enumerate/closure.hpp"
#include "syntax/ontology.hpp"

namespace starframe {

// What has no name in the ontology gets a letter and its number: p for an individual, R for a role and N for
// a class.
struct Notation {
  const KnowledgeBase& kb;
  const Concepts& concepts;
  std::function<std::string(Term)> name;
  const Closure* closure = nullptr;  // if the concepts have its remainders
  std::map<Role, Term> paths;        // the expressions of such roles

  static Notation of(const Ontology& ontology, const Closure& closure);

  std::string individual(Individual individual) const;
  std::string role(Role r) const;
  std::string expression(Concept c) const;
};

}  // namespace starframe
