// From OBO identifiers to IRIs.
#pragma once

#include "io/obo/obo_syntax.hpp"

namespace starframe::io::obo {

inline constexpr std::string_view kObo = "http://purl.obolibrary.org/obo/";
inline constexpr std::string_view kOboInOwl = "http://www.geneontology.org/formats/oboInOwl#";

// GO:1 is obo:GO_1 and GO:a_b is obo:GO_#a_b.
std::string iriOfPrefixed(std::string_view id);

// An idspace clause may give a prefix another meaning. An identifier without a prefix belongs to the
// ontology, but for a relation with an xref it is a shorthand for that.
class Names {
 public:
  // Also gives the document its IRIs and imports.
  Names(Document& document, const std::vector<Stanza>& stanzas);

  std::string iriOf(std::string_view id);
  // Whether this document makes the identifier a shorthand for another.
  bool isShorthand(std::string_view id) const { return shorthands_.contains(id); }
  // One that some document has stated. This document's own come first.
  void addShorthand(std::string_view id, std::string_view name);

 private:
  Document& document_;
  std::string ownSpace_;
  TextMap<std::string> shorthands_;
  TextMap<std::string> imported_;
};

}  // namespace starframe::io::obo
