#include "io/document.hpp"

#include "io/operands.hpp"
#include "io/tuning.hpp"
#include "support/deep_stack.hpp"
#include "support/errors.hpp"
#include "syntax/print.hpp"
#include "syntax/vocabulary.hpp"

namespace starframe::io {
namespace {

// Leaves room below Terms::kMaxDepth for the terms that reasoning tasks wrap around an expression.
constexpr std::size_t kDeepestNesting = Terms::kMaxDepth - 1000;

bool isPortableName(std::string_view name) {
  return std::ranges::all_of(name, [](char c) {
    return isLetter(c) || isDigit(c) || c == '_' || c == '-' || c == '.' || !isAscii(c);
  });
}

bool isLanguageTag(std::string_view tag) {
  return isLetter(tag.front()) &&
         std::ranges::all_of(tag, [](char c) { return isLetter(c) || isDigit(c) || c == '-' || c == '_'; });
}

}  // namespace

Document::Document(Ontology& ontology, const LoadOptions& options, const std::string& name,
                   std::string baseIri, std::string content, std::span<const Prefix> inherited)
    : terms(*ontology.terms),
      budget(*options.budget),
      base(std::move(baseIri)),
      text(std::move(content)),
      ontology_(ontology),
      options_(options),
      cursor_{ontology.sources.add(name), 1, 1} {
  for (const Prefix& prefix : inherited) expansions_.emplace(prefix.name, prefix.iri);
}

Location Document::locate(std::size_t offset) {
  offset = std::min(offset, text.size());
  if (offset < cursorOffset_) {
    cursor_.line = cursor_.column = 1;
    cursorOffset_ = 0;
  }
  std::string_view passed = std::string_view(text).substr(cursorOffset_, offset - cursorOffset_);
  for (std::size_t end = passed.find('\n'); end != std::string_view::npos; end = passed.find('\n')) {
    ++cursor_.line;
    cursor_.column = 1;
    passed.remove_prefix(end + 1);
  }
  cursor_.column += static_cast<std::uint32_t>(std::ranges::count_if(passed, startsCharacter));
  cursorOffset_ = offset;
  return cursor_;
}

std::string Document::describe(Location location) const { return printLocation(ontology_, location); }

void Document::fail(Location location, const std::string& message) const {
  throw InputError(describe(location) + ": " + message);
}

void Document::warn(Location location, const std::string& message) const {
  if (options_.warn) options_.warn(describe(location) + ": " + message);
}

void Document::checkDepth(std::size_t depth, Location location) const {
  if (depth > kDeepestNesting)
    fail(location, "nested deeper than " + std::to_string(kDeepestNesting) + " levels");
  requireStackFor(depth);
}

void Document::checkDepth(std::size_t depth, std::size_t offset) {
  if (depth > kDeepestNesting) checkDepth(depth, locate(offset));
  requireStackFor(depth);
}

void Document::addPrefix(std::string_view name, std::string_view expansion) {
  expansions_.insert_or_assign(std::string(name), std::string(expansion));
  std::vector<Prefix>& kept = ontology_.prefixes;
  if (kept.size() < tuning::document::kMostPrefixesKept && name != "_" && isPortableName(name) &&
      std::ranges::find(kept, name, &Prefix::name) == kept.end()) {
    kept.push_back({std::string(name), std::string(expansion)});
  }
}

std::optional<std::string_view> Document::expand(std::string_view prefixedName) {
  const std::size_t colon = prefixedName.find(':');
  const auto found = expansions_.find(prefixedName.substr(0, colon));
  if (colon == std::string_view::npos || found == expansions_.end()) return std::nullopt;
  return expanded_.assign(found->second).append(prefixedName.substr(colon + 1));
}

Term Document::anonymous(std::string_view label) {
  if (const auto found = anonymous_.find(label); found != anonymous_.end()) return found->second;
  std::string name(!label.empty() && isPortableName(label) ? label : "anonymous");
  while (terms.findLeaf(Kind::AnonymousIndividual, name).valid()) name += '_' + std::to_string(terms.size());
  return anonymous_.emplace(label, terms.leaf(Kind::AnonymousIndividual, name)).first->second;
}

// The OWL API writes rdf:PlainLiteral without the '@' that it should have.
Term Document::literal(std::string_view lexical, std::string_view datatype, std::string_view language) {
  if (datatype == iri::kPlainLiteral && language.empty()) {
    const std::size_t at = lexical.rfind('@');
    return literal(lexical.substr(0, at), {}, at == std::string_view::npos ? "" : lexical.substr(at + 1));
  }
  if (!language.empty()) {
    if (!plainLiteral_.valid()) plainLiteral_ = terms.leaf(Kind::Datatype, iri::kPlainLiteral);
    if (!isLanguageTag(language))
      return terms.make(Kind::Literal, (std::string(lexical) += '@') += language,
                        std::span(&plainLiteral_, 1));
    const std::initializer_list<Term> arguments{plainLiteral_,
                                                terms.leaf(Kind::LanguageTag, lowerCase(language))};
    return terms.make(Kind::Literal, lexical, arguments);
  }
  if (datatype.empty() && !string_.valid()) string_ = terms.leaf(Kind::Datatype, iri::kString);
  const Term type = datatype.empty() ? string_ : terms.leaf(Kind::Datatype, datatype);
  return terms.make(Kind::Literal, lexical, std::span(&type, 1));
}

Term Document::number(std::string_view digits) {
  return terms.leaf(Kind::Number, digits.substr(std::min(digits.find_first_not_of('0'), digits.size() - 1)));
}

Term Document::annotation(Term property, Term value, std::vector<Term> nested) {
  nested.insert(nested.begin(), {property, value});
  return terms.make(Kind::Annotation, nested);
}

void Document::add(Term axiom, Location location, std::vector<Term> axiomAnnotations) {
  budget.check();
  if (axiom.valid())
    axioms.push_back({withDistinctOperands(terms, axiom), location, std::move(axiomAnnotations)});
}

Term Document::unsupported(std::string quotation) {
  std::ranges::replace_if(quotation, isSpace, ' ');
  return terms.leaf(Kind::Unsupported, quotation);
}

Document Document::embed(std::string content, Location location) {
  return {ontology_, options_, describe(location) + ", embedded text", base, std::move(content), prefixes()};
}

}  // namespace starframe::io
