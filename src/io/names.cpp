#include "io/names.hpp"

#include <algorithm>
#include <array>
#include <tuple>
#include <utility>

#include "io/builtin_entities.hpp"
#include "io/tuning.hpp"
#include "support/errors.hpp"
#include "support/spelling.hpp"
#include "support/text.hpp"
#include "syntax/print.hpp"
#include "syntax/term_tools.hpp"
#include "syntax/vocabulary.hpp"

namespace starframe {
namespace {

std::string_view stripped(std::string_view text, char open, char close) {
  const bool enclosed = text.size() >= 2 && text.front() == open && text.back() == close;
  return enclosed ? text.substr(1, text.size() - 2) : text;
}

// How well a label's language tag suits the reader: lower is better. Nothing if it is not to be shown.
std::optional<int> rankOfTag(std::string_view tag, std::string_view language) {
  const auto isVariant = [](std::string_view of, std::string_view general) {
    return of.starts_with(general) && of.substr(general.size()).starts_with('-');
  };
  if (!language.empty() && tag == language) return 0;
  if (!tag.empty() && (isVariant(tag, language) || isVariant(language, tag))) return 1;
  if (tag == "en") return 2;
  if (tag.empty()) return 3;
  return isVariant(tag, "en") ? std::optional(4) : std::nullopt;
}

std::string nounOf(std::span<const Kind> kinds) {
  const auto has = [&](Kind kind) { return std::ranges::count(kinds, kind) > 0; };
  if (kinds.size() > 1) return has(Kind::Class) ? "entity" : "property";
  if (has(Kind::Class)) return "class";
  if (has(Kind::ObjectProperty)) return "object property";
  if (has(Kind::DataProperty)) return "data property";
  return has(Kind::Datatype) ? "datatype" : "individual";
}

std::string quotedIfNeeded(std::string_view name) {
  const std::size_t sign = name.find_first_not_of("-.");
  const bool numeric = sign != std::string_view::npos && isDigit(name[sign]) &&
                       name.find_first_not_of("0123456789.-eEfF") == std::string_view::npos;
  const bool plain = name.find_first_of(" \t\r\n()[]{},'\"<>+*?|^#\\") == std::string_view::npos &&
                     name.find(kNoBreakSpace) == std::string_view::npos && !name.starts_with("_:");
  if (plain && !numeric && !isReservedWord(name)) return std::string(name);
  std::string quoted = "'";
  for (const char c : name) quoted += c == '\'' || c == '\\' ? std::string{'\\', c} : std::string{c};
  return quoted + "'";
}

}  // namespace

std::string_view localName(std::string_view iri) {
  const std::size_t cut = iri.find_last_of(iri.find_first_of("#/") == std::string_view::npos ? ":" : "#/");
  return cut == std::string_view::npos || cut + 1 == iri.size() ? iri : iri.substr(cut + 1);
}

bool isReservedWord(std::string_view word) {
  // clang-format off
  static constexpr auto kWords = std::to_array<std::string_view>({
      "and", "or", "not", "that", "some", "only", "value", "min", "max", "exactly", "Self", "inverse", "o",
      "true", "false", "-", "SubClassOf", "EquivalentTo", "DisjointWith", "DisjointUnionOf", "SubPropertyOf",
      "InverseOf", "Domain", "Range", "HasKey", "SameAs", "DifferentFrom", "Type", "TransitiveClosureOf"});
  // clang-format on
  return word.ends_with(':') || std::ranges::find(kWords, word) != kWords.end();
}

Names::Names(const Ontology& ontology, std::string_view language)
    : ontology_(ontology), terms_(*ontology.terms) {
  const Term labelProperty = terms_.findLeaf(Kind::AnnotationProperty, iri::kLabel);
  const Term skosProperty =
      terms_.findLeaf(Kind::AnnotationProperty, "http://www.w3.org/2004/02/skos/core#prefLabel");
  if (!labelProperty.valid() && !skosProperty.valid()) return;
  const std::string wanted = lowerCase(language);
  // The language counts most, and then rdfs:label comes before skos:prefLabel.
  const auto preference = [&](Term assertion) {
    const Term literal = terms_.argument(assertion, 2);
    const auto parts = terms_.arguments(literal);
    return std::tuple(rankOfTag(parts.size() < 2 ? "" : terms_.text(parts[1]), wanted),
                      terms_.argument(assertion, 0) != labelProperty, terms_.text(literal));
  };
  for (const Axiom& axiom : ontology.axioms) {
    if (terms_.kind(axiom.term) != Kind::AnnotationAssertion) continue;
    const auto parts = terms_.arguments(axiom.term);
    if ((parts[0] != labelProperty && parts[0] != skosProperty) || terms_.kind(parts[2]) != Kind::Literal)
      continue;
    Labels& labels = labels_[terms_.text(parts[1])];
    labels.all.push_back(axiom.term);
    if (!std::get<0>(preference(axiom.term))) continue;
    if (!labels.shown.valid() || preference(axiom.term) < preference(labels.shown)) labels.shown = axiom.term;
  }
}

const Names::Entities& Names::entities() const {
  if (entities_) return *entities_;
  Entities found;
  found.all = subterms(ontology_);
  std::erase_if(found.all, [&](Term term) { return !isEntity(terms_.kind(term)); });
  found.all.insert(found.all.end(), {thing(terms_), nothing(terms_),
                                     terms_.leaf(Kind::ObjectProperty, iri::kTopObjectProperty),
                                     terms_.leaf(Kind::ObjectProperty, iri::kBottomObjectProperty),
                                     terms_.leaf(Kind::DataProperty, iri::kTopDataProperty),
                                     terms_.leaf(Kind::DataProperty, iri::kBottomDataProperty)});
  sortUnique(found.all);
  for (const Term entity : found.all) {
    const std::string_view iri = terms_.text(entity);
    found.byIri[iri].push_back(entity);
    found.byName[localName(iri)].push_back(entity);
    if (const auto labels = labels_.find(iri); labels != labels_.end()) {
      for (const Term assertion : labels->second.all) {
        const bool plain = terms_.text(terms_.argument(assertion, 0)) == iri::kLabel;
        (plain ? found.byName : found.byPreferredLabel)[terms_.text(terms_.argument(assertion, 2))].push_back(
            entity);
      }
    }
  }
  return entities_.emplace(std::move(found));
}

std::optional<std::string> Names::expand(std::string_view prefixedName) const {
  const std::size_t colon = prefixedName.find(':');
  if (colon == std::string_view::npos) return std::nullopt;
  const std::string_view prefix = prefixedName.substr(0, colon);
  const std::string local(prefixedName.substr(colon + 1));
  const auto declared = std::ranges::find(ontology_.prefixes, prefix, &Prefix::name);
  if (declared != ontology_.prefixes.end()) return declared->iri + local;
  using Standard = std::pair<std::string_view, std::string_view>;
  for (const auto& [name, expansion] : {Standard{"owl", iri::kOwl},
                                        {"rdf", iri::kRdf},
                                        {"rdfs", iri::kRdfs},
                                        {"xsd", iri::kXsd},
                                        {"swrlb", io::kBuiltIns}}) {
    if (name == prefix) return std::string(expansion) + local;
  }
  return std::nullopt;
}

std::vector<Term> Names::find(std::span<const Kind> kinds, std::string_view name) const {
  std::vector<Term> found;
  const auto lookUp = [&](const Index& index, std::string_view key) {
    const auto entry = index.find(key);
    if (entry == index.end()) return;
    for (const Term entity : entry->second) {
      if (std::ranges::count(kinds, terms_.kind(entity)) > 0) found.push_back(entity);
    }
  };
  lookUp(entities().byIri, stripped(name, '<', '>'));
  if (const std::optional<std::string> expanded = expand(name)) lookUp(entities().byIri, *expanded);
  if (found.empty()) {
    lookUp(entities().byName, name);
    lookUp(entities().byName, stripped(name, '\'', '\''));
    // OBO writes GO_0008150 as GO:0008150.
    std::string local(name);
    std::ranges::replace(local, ':', '_');
    lookUp(entities().byName, local);
    // The ontology's own Thing comes before OWL's.
    const auto builtIn = [&](Term entity) { return isBuiltIn(terms_, entity); };
    if (std::ranges::all_of(found, builtIn)) {
      lookUp(entities().byPreferredLabel, name);
      lookUp(entities().byPreferredLabel, stripped(name, '\'', '\''));
    }
    if (!std::ranges::all_of(found, builtIn)) std::erase_if(found, builtIn);
  }
  sortUnique(found);
  sortByText(terms_, found);
  return found;
}

Term Names::resolve(std::span<const Kind> kinds, std::string_view name) const {
  const std::vector<Term> found = find(kinds, name);
  if (found.size() == 1) return found.front();
  const std::string called = nounOf(kinds) + " is called '" + std::string(name) + "'";
  if (!found.empty()) throw InputError("more than one " + called + ":" + list(found));
  throw InputError("no " + called + listNearMatches(kinds, name));
}

std::string Names::listNearMatches(std::span<const Kind> kinds, std::string_view name) const {
  const std::vector<Term> near = nearMatches(kinds, name);
  return near.empty() ? "" : "; near matches:" + list(near);
}

std::string_view Names::label(Term entity) const {
  if (labels_.empty()) return {};
  const auto found = labels_.find(terms_.text(entity));
  return found == labels_.end() || !found->second.shown.valid()
             ? std::string_view()
             : terms_.text(terms_.argument(found->second.shown, 2));
}

// No other entity that could stand in its place answers to the name.
bool Names::standsFor(std::string_view name, Term entity) const {
  std::vector<Kind> kinds{terms_.kind(entity)};
  if (kinds[0] != Kind::NamedIndividual) kinds = {Kind::Class, Kind::ObjectProperty, Kind::DataProperty};
  return !name.empty() && std::ranges::all_of(find(kinds, name), [&](Term other) {
    return terms_.text(other) == terms_.text(entity) || isBuiltIn(terms_, other);
  });
}

std::string Names::display(Term entity) const {
  for (const std::string_view name : {label(entity), localName(terms_.text(entity))}) {
    if (standsFor(name, entity)) return quotedIfNeeded(name);
  }
  return printIri(terms_.text(entity), ontology_.prefixes);
}

std::vector<Term> Names::nearMatches(std::span<const Kind> kinds, std::string_view name) const {
  const std::string wanted = lowerCase(localName(stripped(name, '<', '>')));
  const std::size_t tolerance = 1 + wanted.size() / 4;
  std::vector<std::pair<std::size_t, Term>> ranked;
  for (const Term entity : entities().all) {
    if (std::ranges::count(kinds, terms_.kind(entity)) == 0 || isBuiltIn(terms_, entity)) continue;
    std::size_t best = SIZE_MAX;
    std::vector<std::string> texts{lowerCase(localName(terms_.text(entity)))};
    if (const auto labels = labels_.find(terms_.text(entity)); labels != labels_.end()) {
      for (const Term assertion : labels->second.all)
        texts.push_back(lowerCase(terms_.text(terms_.argument(assertion, 2))));
    }
    for (const std::string& text : texts) {
      if (text.empty()) continue;
      const std::size_t gap = std::max(text.size(), wanted.size()) - std::min(text.size(), wanted.size());
      const std::size_t distance = gap > tolerance ? gap : typingErrors(text, wanted);
      if (distance <= tolerance || text.find(wanted) != std::string::npos) best = std::min(best, distance);
    }
    if (best != SIZE_MAX) ranked.emplace_back(best, entity);
  }
  std::ranges::sort(ranked);
  std::vector<Term> near;
  near.reserve(ranked.size());
  for (const auto& [distance, entity] : ranked) near.push_back(entity);
  return near;
}

std::string Names::list(std::span<const Term> entities) const {
  std::string text;
  for (const Term entity : entities.first(std::min(entities.size(), tuning::names::kListedMatches))) {
    text += "\n  " + printIri(terms_.text(entity), ontology_.prefixes);
    if (!label(entity).empty()) text += " '" + std::string(label(entity)) + "'";
  }
  if (entities.size() > tuning::names::kListedMatches)
    text += "\n  and " + std::to_string(entities.size() - tuning::names::kListedMatches) + " more";
  return text;
}

}  // namespace starframe
