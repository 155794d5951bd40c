// From IRIs to OBO identifiers: the inverse of Names.
#pragma once

#include <map>

#include "io/outline.hpp"
#include "support/text.hpp"

namespace starframe::io::obo {

class Ids {
 public:
  explicit Ids(const Outline& outline);

  // The value of the header's `ontology`; empty if it has no IRI.
  const std::string& ontology() const { return ontology_; }
  const std::string& ownSpace() const { return ownSpace_; }
  void assign(std::string_view iri, std::string_view id) {
    known_.insert_or_assign(std::string(iri), std::string(id));
  }
  // One that is read back as the IRI. Empty if there is none.
  const std::string& of(std::string_view iri);
  // Of an IRI with no idspace, OBO's tools know only what follows a '#', and
  // read that in the ontology's own namespace. Empty unless that is another IRI.
  std::string_view shortened(std::string_view iri);
  // The prefixes of the identifiers so far that need an idspace clause.
  const std::map<std::string, std::string>& spaces() const { return spaces_; }

 private:
  std::string make(std::string_view iri);

  std::vector<Prefix> prefixes_;
  std::string ontology_;
  std::string ownSpace_;
  TextMap<std::string> known_;
  std::map<std::string, std::string> spaces_;
};

}  // namespace starframe::io::obo
