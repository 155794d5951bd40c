// From class expressions as written to concepts in negation normal form.
#pragma once

#include "syntax/knowledge_base.hpp"
#include "syntax/role_table.hpp"

namespace starframe {

// The value of a Number term. Throws InputError above 10¹⁸, so that sums of counts stay exact.
std::uint64_t cardinalityOf(const Terms& terms, Term number);

// Gives names their numbers in the knowledge base as it meets them.
class ConceptTranslator {
 public:
  ConceptTranslator(const Terms& terms, const RoleTable& roles, KnowledgeBase& kb)
      : terms_(terms), roles_(roles), kb_(kb), translated_(terms.size()), individuals_(terms.size()) {}

  Concept translate(Term expression);
  std::vector<Concept> translate(std::span<const Term> expressions);
  Individual individual(Term term);
  DataRole dataRole(Term property);
  DataRange range(Term term, bool complemented) const;
  // ∃R.C, for any object property expression.
  Concept some(Term path, Concept filler, bool inverted = false);
  // ∃R.{a} for an object property expression, and ∃P.{v} for a data property.
  Concept hasValue(Term property, Term value);

 private:
  Concept build(Term expression);
  Concept cardinality(Kind kind, std::span<const Term> arguments);

  const Terms& terms_;
  const RoleTable& roles_;
  KnowledgeBase& kb_;
  IdVector<Term, Concept> translated_;
  IdVector<Term, Individual> individuals_;
  std::unordered_map<Term, DataRole> dataRoles_;
};

}  // namespace starframe
