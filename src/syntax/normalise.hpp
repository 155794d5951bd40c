// From an ontology as written to the normal form that engines read.
#pragma once

#include <string>
#include <vector>

#include "support/budget.hpp"
#include "support/errors.hpp"
#include "syntax/knowledge_base.hpp"
#include "syntax/ontology.hpp"

namespace starframe {

// One reason why an ontology is outside the logic. Axioms are positions in Ontology::axioms.
struct Violation {
  std::string cause;
  std::vector<std::size_t> culprits;  // dropping these removes the violation
  std::vector<std::size_t> context;   // also involved, such as the axiom that makes a role transitive
};

// The message gives each cause and quotes its axioms.
class OutsideLogic : public InputError {
 public:
  OutsideLogic(const Ontology& ontology, std::vector<Violation> violations);
  const std::vector<Violation>& violations() const { return *violations_; }

 private:
  std::shared_ptr<const std::vector<Violation>> violations_;
};

// Throws OutsideLogic. Adds no terms, so it may run on several threads at once. Data ranges and
// literals are not looked into: see datatypes/validate.hpp.
KnowledgeBase normalise(const Ontology& ontology, const Budget& budget);

}  // namespace starframe
