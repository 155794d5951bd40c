// The names that people use for entities: labels, local names and prefixed names.
#pragma once

#include <string>
#include <unordered_map>

#include "syntax/ontology.hpp"

namespace starframe {

// The ontology must outlive it.
class Names {
 public:
  explicit Names(const Ontology& ontology);

  // The entity of this kind that `name` stands for: its IRI, with or without angle brackets, a prefixed name,
  // or a unique local name or label. Throws InputError, which lists the near matches.
  Term resolve(Kind kind, std::string_view name) const;

  // An English or untagged rdfs:label if there is one, else any, else nothing.
  std::string_view label(Term entity) const;
  // The label or the local name, in quotes unless it is one plain word.
  std::string display(Term entity) const;

 private:
  bool matches(Term entity, std::string_view name) const;
  std::string list(std::span<const Term> entities) const;
  std::vector<Term> nearMatches(const std::vector<Term>& entities, std::string_view name) const;

  const Ontology& ontology_;
  const Terms& terms_;
  std::unordered_map<std::string_view, std::vector<Term>>
      labels_;  // literals by IRI, the preferred one first
};

}  // namespace starframe
