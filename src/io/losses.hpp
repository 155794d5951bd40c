// What a writer leaves out or simplifies, for the formats that hold only a part of OWL.
#pragma once

#include <map>

#include "io/outline.hpp"

namespace starframe::io {

class Losses {
 public:
  explicit Losses(const Outline& outline) : outline_(outline) {}

  // `what` goes on a sentence that starts with the name of the format. `term` is an axiom, or an annotation
  // of the ontology.
  void note(const std::string& what, Term term);
  // The text of an IRI or a literal. A language tag is noted as lost, and so is a datatype unless `typed`.
  std::string_view textOf(Term value, Term axiom, bool typed = false);
  // One warning for each kind of loss, with its count and its first case.
  void report() const;

 private:
  struct Cases {
    Term first;
    Term last;
    std::size_t count = 0;
  };

  const Outline& outline_;
  std::map<std::string, Cases> cases_;
};

}  // namespace starframe::io
