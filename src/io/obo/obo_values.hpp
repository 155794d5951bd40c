// The values of OBO clauses: annotations as tags, qualifiers and lists of references.
#pragma once

#include "io/losses.hpp"
#include "io/obo/obo_ids.hpp"

namespace starframe::io::obo {

struct Line {
  std::string_view tag;  // empty if no clause can say it
  std::string value;
};

std::string escaped(std::string_view text, std::string_view special = "!{}\"");
std::string inQuotes(std::string_view text);

// `axiom` is what a loss is reported of.
class Values {
 public:
  Values(const Outline& outline, Ids& ids, Losses& losses)
      : terms_(outline.terms), ids_(ids), losses_(losses) {}

  // An annotation assertion in the stanza of a term, or of a relation.
  Line clause(const Axiom& assertion, bool ofRelation);
  Line headerClause(Term annotation);
  // ` {name="value", …}`, with `more` among them, or nothing.
  std::string qualifiers(std::span<const Term> annotations, Term axiom, std::string more = {});
  // The identifier of a subset, a type of synonym or an annotation property.
  std::string nameOf(Term named, Term axiom);
  std::string_view textOf(Term value, Term axiom);

 private:
  Line propertyValue(Term property, Term value, std::span<const Term> annotations, Term axiom);
  std::vector<Term> take(std::vector<Term>& annotations, std::string_view tag, std::size_t most, Term axiom);
  std::string references(std::vector<Term>& annotations, Term axiom);

  const Terms& terms_;
  Ids& ids_;
  Losses& losses_;
};

}  // namespace starframe::io::obo
