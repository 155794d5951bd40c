// A proof in words, for a person.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "support/budget.hpp"
#include "syntax/ontology.hpp"

namespace starframe::proof {

struct Narration {
  struct Sentence {
    std::string text;
    std::vector<std::size_t> earlier;  // positions of sentences
    std::vector<Term> axioms;
  };

  std::vector<Sentence> sentences;
  std::string reason;  // why there are none
};

// From the premise to the conclusion, or to a contradiction if that is null. It is for the few axioms of a
// justification. `print` words an axiom or an expression. Throws Interrupted.
Narration narrate(const Ontology& premise, const Ontology* conclusion,
                  const std::function<std::string(Term)>& print, const Budget& budget);

}  // namespace starframe::proof
