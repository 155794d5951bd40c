// Proofs that starframe-checker confirms. docs/proofs.md says which answers get one.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "starframe/results.hpp"

namespace starframe::api {

// What is to be proved: that a class is unsatisfiable, or a conclusion. With neither, the inconsistency.
struct ProofOptions {
  std::optional<std::string> className;
  std::optional<Document> conclusion;
};

// Yes: it holds, whether or not a proof was found. No: there is nothing to prove.
struct ProofResult : Entailment {
  std::optional<std::string> text;  // in the format of docs/proof-format.md
  std::string missing;              // for Yes without a text: why
  std::size_t steps = 0;
  std::vector<std::string> holes;  // the label of each step that the checker has to take on trust
};

}  // namespace starframe::api
