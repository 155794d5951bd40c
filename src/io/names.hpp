// The names that people use for entities: labels, local names and prefixed names.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <unordered_map>
#include <vector>

#include "syntax/ontology.hpp"

namespace starframe {

// The ontology must outlive it. For one thread.
class Names {
 public:
  // Labels in `language` are shown, and failing those, English or untagged ones.
  explicit Names(const Ontology& ontology, std::string_view language = {});

  // The entities of these kinds that `name` may stand for: as an IRI, with or without angle brackets, or as a
  // prefixed name; failing those, as a local name, an OBO id or an rdfs:label in any language; and failing
  // those, as a skos:prefLabel.
  std::vector<Term> find(std::span<const Kind> kinds, std::string_view name) const;
  // The only one. Throws InputError, which lists the near matches.
  Term resolve(std::span<const Kind> kinds, std::string_view name) const;
  Term resolve(Kind kind, std::string_view name) const { return resolve({&kind, 1}, name); }
  // "; near matches:" and a line for each, or nothing.
  std::string listNearMatches(std::span<const Kind> kinds, std::string_view name) const;
  // The IRI that a prefixed name stands for. owl, rdf, rdfs, xsd and swrlb need no declaration.
  std::optional<std::string> expand(std::string_view prefixedName) const;

  // Empty if it has none to show.
  std::string_view label(Term entity) const;
  // A name that resolves to the entity: its label, its local name or its prefixed name, in quotes unless it
  // is one plain word.
  std::string display(Term entity) const;

 private:
  using Index = std::unordered_map<std::string_view, std::vector<Term>>;
  struct Labels {
    std::vector<Term> all;  // annotation assertions
    Term shown;
  };
  struct Entities {
    std::vector<Term> all;
    Index byIri;
    Index byName;
    Index byPreferredLabel;
  };

  const Entities& entities() const;
  bool standsFor(std::string_view name, Term entity) const;
  std::string list(std::span<const Term> entities) const;
  std::vector<Term> nearMatches(std::span<const Kind> kinds, std::string_view name) const;

  const Ontology& ontology_;
  Terms& terms_;
  std::unordered_map<std::string_view, Labels> labels_;  // by IRI
  mutable std::optional<Entities> entities_;             // made on first use
};

// What follows the last '#' or '/' of an IRI, or else its last ':'.
std::string_view localName(std::string_view iri);
// Whether the word has a meaning of its own in a typed expression or axiom.
bool isReservedWord(std::string_view word);

}  // namespace starframe
