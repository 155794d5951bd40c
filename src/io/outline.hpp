// An ontology as every writer takes it: complete with declarations, and in an order that depends only on its
// axioms, so that a change to one of them is a change to one place in the file.
#pragma once

#include <span>
#include <string>

#include "io/write.hpp"

namespace starframe::io {

// The axioms about one subject.
struct Section {
  Term subject;  // an entity, an Iri or an anonymous individual; invalid for a general axiom or a rule
  std::span<const Axiom> axioms;
};

class Outline {
 public:
  // Throws InputError on an Unsupported axiom.
  Outline(const Ontology& whole, const WriteOptions& options, const Budget& writingBudget);
  Outline(const Outline&) = delete;
  Outline& operator=(const Outline&) = delete;

  // It has terms of its own. Its prefixes are valid in every syntax, and the longest namespace comes first.
  Ontology ontology;
  Terms& terms;
  const Budget& budget;
  const std::function<void(const std::string&)> warn;
  std::vector<Section> sections;

  std::string_view syntaxName() const;
  std::vector<Prefix> prefixesByName() const;
  // Whether the ontology or an import of it has an entity of this kind and name.
  bool has(Kind kind, std::string_view name) const;
  bool hasPunnedDataProperty() const { return hasPunnedDataProperty_; }
  // Throws the InputError that says why this syntax cannot hold the axiom.
  [[noreturn]] void refuse(const Axiom& axiom, const std::string& reason) const;

 private:
  void choosePrefixes();
  void arrange();
  Term subjectOf(Term axiom) const;

  Syntax syntax_;
  IdVector<Term, char> used_;
  bool hasPunnedDataProperty_ = false;
};

// Thrown by a writer for a term that its syntax cannot hold.
struct Unwritable {
  std::string reason;
};

// Calls `write` with the axiom, and refuses it if that throws Unwritable.
template <class Write>
void writeAxiom(const Outline& outline, const Axiom& axiom, Write write) {
  outline.budget.check();
  try {
    write(axiom);
  } catch (const Unwritable& failure) {
    outline.refuse(axiom, failure.reason);
  }
}

// For the syntaxes that tell a property's kind by its declaration: throws Unwritable if the axiom has a data
// property that is an object property too, where no literal or data range shows which is meant.
void checkPropertiesAreDistinct(const Outline& outline, Term axiom);

// Whether it is an annotation assertion in a language other than English.
bool isForeign(const Terms& terms, Term axiom);

// Sixteen hexadecimal digits that depend only on the text.
std::string fingerprint(std::string_view text);

// Each returns the whole document.
std::string functionalText(const Outline& outline);
std::string owlXmlText(const Outline& outline);
std::string rdfXmlText(const Outline& outline);
std::string turtleText(const Outline& outline);
std::string manchesterText(const Outline& outline);
std::string oboText(const Outline& outline);
std::string oboGraphsText(const Outline& outline);

}  // namespace starframe::io
