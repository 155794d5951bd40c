// What an OBO file says without logical meaning, as the annotations that the OWL API makes of it.
#pragma once

#include "io/obo/obo_names.hpp"

namespace starframe::io::obo {

class Annotations {
 public:
  Annotations(Document& document, Names& names)
      : document_(document), terms_(document.terms), names_(names) {}

  // Whether the format gives the tag no logical meaning.
  static bool isAnnotationTag(std::string_view tag);

  // The qualifiers of a clause, less those that shape its axiom.
  std::vector<Term> ofQualifiers(const Clause& clause);
  // A clause of the header annotates the ontology, or defines a subset or a type of synonym.
  void addHeaderClause(const Clause& clause);
  void add(Term subject, const Clause& clause);
  void add(Term subject, std::string_view tag, std::string_view value, Location location);
  // The axiom that `add` would add.
  Term assertion(Term subject, Term property, Term value);
  // For a tag or the name of a qualifier.
  Term property(std::string_view tag);
  Term text(std::string_view value) { return document_.literal(value, {}); }

 private:
  struct Statement {
    Term property;
    Term value;
    std::vector<Term> annotations;
  };

  Statement statementOf(const Clause& clause);
  Statement propertyValue(const Clause& clause);
  Statement quotedText(const Clause& clause);
  void addDefinition(const Clause& clause);
  Term iriOf(std::string_view id) { return terms_.leaf(Kind::Iri, names_.iriOf(id)); }

  Document& document_;
  Terms& terms_;
  Names& names_;
  TextMap<Term> properties_;
};

}  // namespace starframe::io::obo
