// Reads a proof, and says whether it shows what is claimed.
#pragma once

#include <istream>
#include <string>
#include <vector>

#include "syntax/ontology.hpp"

namespace starframe::checker {

struct Hole {
  std::size_t line;
  std::string label;
};

struct Finding {
  bool accepted = false;
  std::string fault;  // why not
  std::size_t steps = 0;
  std::vector<Hole> holes;  // the steps that were taken on trust
};

// Without a conclusion, the claim is that the premise is inconsistent. The two share their terms.
Finding check(std::istream& proof, const Ontology& premise, const Ontology* conclusion = nullptr);

}  // namespace starframe::checker
