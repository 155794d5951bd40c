// Why an ontology is outside the logic.
#pragma once

#include <string>
#include <vector>

#include "support/errors.hpp"
#include "syntax/ontology.hpp"

namespace starframe {

// Axioms are positions in Ontology::axioms.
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

}  // namespace starframe
