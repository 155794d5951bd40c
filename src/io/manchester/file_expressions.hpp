// Manchester expressions in a file, where a name is an IRI, in full or abbreviated.
#pragma once

#include "io/manchester/manchester_expressions.hpp"

namespace starframe::io {

class FileExpressions final : public ManchesterExpressions {
 public:
  explicit FileExpressions(Document& document) : ManchesterExpressions(document, false) {}

  // Thing, Nothing, integer, decimal, float and string are OWL's and XML Schema's, unless the default
  // namespace has an entity of this kind and name.
  std::string_view name(Kind kind) override;
  // The same, but a bare name is always in the default namespace, if there is one.
  std::string_view ownName(Kind kind);
  Term entity(std::initializer_list<Kind> kinds) override;
  bool knows(Kind kind) override;
  bool isDeclared(std::string_view iri, Kind kind) const;

 private:
  std::optional<std::string_view> expandBare(std::string_view word, Kind kind);

  std::string name_;
};

}  // namespace starframe::io
