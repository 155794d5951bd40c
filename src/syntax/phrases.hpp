// The one table of phrases for Manchester documents, Manchester for people, and description logic notation.
#pragma once

#include <array>
#include <span>
#include <string>

#include "syntax/ontology.hpp"

namespace starframe {

// In a pattern, a digit stands for that argument, in parentheses if it is compound; "!" before it drops the
// parentheses, and "~" drops them from an inverse. "@" stands for all later arguments, with `separator`
// between them.
struct Phrase {
  std::string_view pattern;
  std::string_view separator = ", ";
};

struct FacetWord {
  std::string_view local;
  std::string_view sign;  // that Manchester syntax has for it, if any

  std::string iri() const;
};

// clang-format off
inline constexpr std::array<FacetWord, 11> kFacetWords{{
    {"minInclusive", ">="}, {"minExclusive", ">"}, {"maxInclusive", "<="}, {"maxExclusive", "<"}, {"length"},
    {"minLength"}, {"maxLength"}, {"pattern"}, {"langRange"}, {"totalDigits"}, {"fractionDigits"}}};
// clang-format on

// A subclass overrides `append` for its names, and for what it words differently.
class PhraseWriter {
 public:
  enum class Style : std::uint8_t { People, Document, Logic };

  PhraseWriter(const Ontology& ontology, Style style)
      : terms_(*ontology.terms), prefixes_(ontology.prefixes), style_(style) {}
  PhraseWriter(const PhraseWriter&) = delete;
  PhraseWriter& operator=(const PhraseWriter&) = delete;
  virtual ~PhraseWriter() = default;

  // By its phrase, or else in functional syntax.
  virtual void append(std::string& out, Term term) const;

 protected:
  void expand(std::string& out, Phrase phrase, std::span<const Term> arguments) const;

  const Terms& terms_;
  std::span<const Prefix> prefixes_;

 private:
  Phrase phraseOf(Term term) const;
  void appendFacets(std::string& out, std::span<const Term> arguments) const;

  Style style_;
};

}  // namespace starframe
