// What an OBO file says without logical meaning, as the annotations that the OWL API makes of it.
#pragma once

#include <array>

#include "io/obo/obo_names.hpp"

namespace starframe::io::obo {

struct RelationTag {
  std::string_view tag;
  Kind axiom;
};

inline constexpr std::array<RelationTag, 12> kRelationTags{{
    {"is_a", Kind::SubObjectPropertyOf},
    {"equivalent_to", Kind::EquivalentObjectProperties},
    {"disjoint_from", Kind::DisjointObjectProperties},
    {"inverse_of", Kind::InverseObjectProperties},
    {"domain", Kind::ObjectPropertyDomain},
    {"range", Kind::ObjectPropertyRange},
    {"is_functional", Kind::FunctionalObjectProperty},
    {"is_inverse_functional", Kind::InverseFunctionalObjectProperty},
    {"is_reflexive", Kind::ReflexiveObjectProperty},
    {"is_symmetric", Kind::SymmetricObjectProperty},
    {"is_asymmetric", Kind::AsymmetricObjectProperty},
    {"is_transitive", Kind::TransitiveObjectProperty},
}};
inline constexpr std::array<std::string_view, 4> kSynonymTags{"exact_synonym", "broad_synonym",
                                                              "narrow_synonym", "related_synonym"};
// Why an entity is obsolete, and the value which says that it was merged into another.
inline constexpr std::string_view kObsolescenceTag = "has_obsolescence_reason";
inline constexpr std::string_view kTermsMerged = "http://purl.obolibrary.org/obo/IAO_0000227";

// The annotation property of a tag, or of the name of a qualifier, that has no prefix.
std::string propertyOfTag(std::string_view tag);
// Whether a qualifier changes the axiom of its clause, and is no annotation.
bool shapesAxiom(std::string_view qualifier);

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
  void addMerged(Term successor, const Clause& clause);
  void addDefinition(const Clause& clause);
  Term iriOf(std::string_view id) { return terms_.leaf(Kind::Iri, names_.iriOf(id)); }

  Document& document_;
  Terms& terms_;
  Names& names_;
  TextMap<Term> properties_;
};

}  // namespace starframe::io::obo
