// The frames of Manchester syntax, and their sections.
#pragma once

#include "io/manchester/manchester_expressions.hpp"
#include "io/manchester/manchester_words.hpp"

namespace starframe::io {

class ManchesterFrames {
 public:
  ManchesterFrames(Document& document, ManchesterExpressions& expressions)
      : document_(document), terms_(document.terms), expressions_(expressions), in_(expressions.in) {}

  // Adds the axioms of the next frame to the document.
  void frame();
  // Adds the annotation in the comment at this offset, if that has the form of kUnframedMark.
  void unframedAnnotation(std::size_t comment);
  // "Annotations: …", if that comes next.
  std::vector<Term> annotations();
  Term subjectOf(Kind frame);
  // The axiom that the next item of a section states of the subject.
  Term item(const SectionWord& section, Term subject, Location location);
  // Reads a property and its value.
  Term fact(Term subject, bool negative);

 private:
  Term checked(Kind kind, const std::vector<Term>& arguments, Location location);
  void listFrame(Kind kind, Location location);
  void entityFrame(Kind kind, Location location);
  Term annotationAssertion(Term subject, Location location);
  Term characteristic(Kind frame, Term property, Location location);

  Document& document_;
  Terms& terms_;
  ManchesterExpressions& expressions_;
  Scanner& in_;
  std::size_t depth_ = 0;
};

}  // namespace starframe::io
