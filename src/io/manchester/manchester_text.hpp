// Terms as a Manchester document has them: with IRIs for names, and with nothing left for a reader to guess.
#pragma once

#include "io/outline.hpp"

namespace starframe::io {

class ManchesterText {
 public:
  explicit ManchesterText(const Outline& outline) : outline_(outline), terms_(outline.terms) {}

  // A name, a literal, an expression, an atom or a side of a rule.
  void append(std::string& out, Term term) const;
  void appendAll(std::string& out, std::span<const Term> list, std::string_view separator) const;
  // The same, but an IRI in full, which is all that the OWL API takes as the value of an annotation.
  void appendValue(std::string& out, Term value) const;
  // "Annotations: … " if there are any.
  void appendAnnotations(std::string& out, std::span<const Term> annotations) const;

 private:
  void appendOperand(std::string& out, Term term) const;
  void appendRestriction(std::string& out, Term term) const;
  void appendFacets(std::string& out, std::span<const Term> arguments) const;
  void appendAtom(std::string& out, Term atom) const;

  const Outline& outline_;
  const Terms& terms_;
};

}  // namespace starframe::io
