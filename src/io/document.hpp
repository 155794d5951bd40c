// One document while it is read: what the readers of all syntaxes fill in, and what they have in common.
#pragma once

#include <optional>

#include "io/load.hpp"
#include "support/text.hpp"

namespace starframe::io {

struct Import {
  std::string iri;
  Location location;
};

class Evidence;

// Reading has three steps, because RDF, Manchester and OBO cannot be understood without the declarations of
// the other documents. A reader first finds the header and makes the terms of all declared entities. When all
// documents have done that, `survey` tells how this one uses the properties that none declares. When those
// have their kinds, `finish` reads the axioms.
class Document {
 public:
  // `options` has a budget. `content` is UTF-8. `inherited` are prefixes that it need not declare.
  Document(Ontology& ontology, const LoadOptions& options, const std::string& name, std::string baseIri,
           std::string content, std::span<const Prefix> inherited);

  Terms& terms;
  const Budget& budget;
  const std::string base;
  std::string text;

  std::string iri;
  std::string versionIri;
  std::vector<std::string> otherOntologies;  // whose headers it has too, as a merged RDF document does
  bool declaresAll = false;                  // its syntax asks for a declaration of every name
  std::vector<Import> imports;
  std::vector<Term> annotations;
  std::vector<Axiom> axioms;
  std::function<void(Evidence&)> survey;
  std::function<void()> finish;

  // Linear in the whole text, as long as the offsets of successive calls do not decrease.
  Location locate(std::size_t offset);
  std::string describe(Location location) const;
  [[noreturn]] void fail(Location location, const std::string& message) const;
  [[noreturn]] void fail(std::size_t offset, const std::string& message) { fail(locate(offset), message); }
  void warn(Location location, const std::string& message) const;
  // Refuses nesting that Terms or the stack could not hold.
  void checkDepth(std::size_t depth, Location location) const;
  void checkDepth(std::size_t depth, std::size_t offset);

  void addPrefix(std::string_view name, std::string_view expansion);
  // Nothing if the prefix is not declared. Valid until the next call.
  std::optional<std::string_view> expand(std::string_view prefixedName);
  // For quoting: these are the prefixes that the merged ontology is written with.
  std::span<const Prefix> prefixes() const { return ontology_.prefixes; }

  // Whether some document has declared the IRI to be of this kind, or has used it so in a syntax that leaves
  // no doubt.
  bool declares(Kind kind, std::string_view entity) const {
    const Term term = terms.findLeaf(kind, entity);
    return term.valid() && term.index() < declaredTerms_;
  }
  // Terms from this one on declare nothing, so that it does not matter which document finishes first.
  void endDeclarations(std::size_t termCount) { declaredTerms_ = termCount; }
  // The individual that this document calls `label`, which no other document can name.
  Term anonymous(std::string_view label);
  // An empty datatype stands for none. A malformed literal is kept, and refused only in a logical axiom.
  Term literal(std::string_view lexical, std::string_view datatype, std::string_view language = {});
  // Precondition: decimal digits.
  Term number(std::string_view digits);
  Term annotation(Term property, Term value, std::vector<Term> nested = {});
  // Does nothing with an invalid term, which stands for an axiom that states nothing.
  void add(Term axiom, Location location, std::vector<Term> axiomAnnotations = {});
  // The quotation is in functional syntax, with the prefixes of prefixes().
  Term unsupported(std::string quotation);
  // A document of its own that stands inside this one.
  Document embed(std::string content, Location location);

 private:
  Ontology& ontology_;
  const LoadOptions& options_;
  Location cursor_;
  std::size_t cursorOffset_ = 0;
  TextMap<std::string> expansions_;
  std::string expanded_;
  TextMap<Term> anonymous_;
  Term string_;
  Term plainLiteral_;
  std::size_t declaredTerms_ = SIZE_MAX;
};

}  // namespace starframe::io
