// From OBO identifiers to IRIs.
#pragma once

#include "io/obo/obo_syntax.hpp"

namespace starframe::io::obo {

inline constexpr std::string_view kObo = "http://purl.obolibrary.org/obo/";
inline constexpr std::string_view kOboInOwl = "http://www.geneontology.org/formats/oboInOwl#";

// GO:1 is obo:GO_1, unless an idspace clause says otherwise. An identifier without a prefix belongs to the
// ontology, but for a relation with an xref it is a shorthand for that.
class Names {
 public:
  // Also gives the document its IRIs and imports.
  Names(Document& document, const std::vector<Stanza>& stanzas);

  std::string iriOf(std::string_view id);
  // Takes in the shorthands that other documents have stated.
  void importShorthands();

 private:
  Document& document_;
  std::string ownSpace_;
  TextMap<std::string> shorthands_;
};

}  // namespace starframe::io::obo
