// Manchester expressions as people type them, where a name is anything that Names finds.
#pragma once

#include <unordered_set>

#include "io/manchester/manchester_expressions.hpp"
#include "io/manchester/typed.hpp"

namespace starframe::io {

class TypedExpressions final : public ManchesterExpressions {
 public:
  TypedExpressions(Document& document, const TypedReader& reader);

  std::string_view name(Kind kind) override;
  Term entity(std::initializer_list<Kind> kinds) override;
  bool knows(Kind kind) override;

 private:
  Term quotedLiteral() override;
  std::string spelling();
  std::optional<std::string> spelledIri(Kind kind);
  bool finds(std::initializer_list<Kind> kinds);
  bool isFresh(Kind kind);

  const TypedReader& reader_;
  std::string name_;
  std::optional<std::unordered_set<Term>> used_;  // the terms of the ontology, once they are needed
};

}  // namespace starframe::io
