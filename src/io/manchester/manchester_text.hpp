// Terms as a Manchester document has them: with IRIs for names, and with nothing left for a reader to guess.
#pragma once

#include "io/outline.hpp"
#include "syntax/phrases.hpp"

namespace starframe::io {

class ManchesterText final : public PhraseWriter {
 public:
  explicit ManchesterText(const Outline& outline)
      : PhraseWriter(outline.ontology, Style::Document), budget_(outline.budget) {}

  // A name, a literal, an expression, an atom or a side of a rule.
  void append(std::string& out, Term term) const override;
  void appendAll(std::string& out, std::span<const Term> list, std::string_view separator) const;
  // The same, but an IRI in full, which is all that the OWL API takes as the value of an annotation.
  void appendValue(std::string& out, Term value) const;
  // "Annotations: … " if there are any.
  void appendAnnotations(std::string& out, std::span<const Term> annotations) const;

 private:
  const Budget& budget_;
};

}  // namespace starframe::io
