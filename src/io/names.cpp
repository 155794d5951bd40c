#include "io/names.hpp"

#include <cctype>
#include <numeric>

#include "support/errors.hpp"
#include "syntax/print.hpp"
#include "syntax/term_tools.hpp"
#include "syntax/vocabulary.hpp"

namespace starframe {
namespace {

constexpr std::size_t kListedMatches = 8;

std::string_view localName(std::string_view iri) {
  const std::size_t cut = iri.find_last_of(iri.find_first_of("#/") == std::string_view::npos ? ":" : "#/");
  return cut == std::string_view::npos || cut + 1 == iri.size() ? iri : iri.substr(cut + 1);
}

std::string_view stripped(std::string_view text, char open, char close) {
  const bool enclosed = text.size() >= 2 && text.front() == open && text.back() == close;
  return enclosed ? text.substr(1, text.size() - 2) : text;
}

std::string lowerCase(std::string_view text) {
  std::string lower(text);
  for (char& c : lower) c = static_cast<char>(std::tolower(static_cast<unsigned char>(c)));
  return lower;
}

std::size_t editDistance(std::string_view a, std::string_view b) {
  std::vector<std::size_t> row(b.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (const char letter : a) {
    std::size_t diagonal = row[0]++;
    for (std::size_t j = 1; j < row.size(); ++j) {
      const std::size_t replaced = diagonal + (letter == b[j - 1] ? 0 : 1);
      diagonal = std::exchange(row[j], std::min({replaced, row[j] + 1, row[j - 1] + 1}));
    }
  }
  return row.back();
}

}  // namespace

Names::Names(const Ontology& ontology) : ontology_(ontology), terms_(*ontology.terms) {
  const Term labelProperty = terms_.findLeaf(Kind::AnnotationProperty, iri::kLabel);
  if (!labelProperty.valid()) return;
  const auto preferred = [&](Term literal) {
    const auto parts = terms_.arguments(literal);
    return parts.size() < 2 || terms_.text(parts[1]) == "en" || terms_.text(parts[1]).starts_with("en-");
  };
  for (const Axiom& axiom : ontology.axioms) {
    if (terms_.kind(axiom.term) != Kind::AnnotationAssertion) continue;
    const auto parts = terms_.arguments(axiom.term);
    if (parts[0] != labelProperty || terms_.kind(parts[2]) != Kind::Literal) continue;
    std::vector<Term>& labels = labels_[terms_.text(parts[1])];
    labels.push_back(parts[2]);
    if (preferred(labels.back()) && !preferred(labels.front())) std::swap(labels.front(), labels.back());
  }
}

std::string_view Names::label(Term entity) const {
  if (labels_.empty()) return {};
  const auto found = labels_.find(terms_.text(entity));
  return found == labels_.end() ? std::string_view() : terms_.text(found->second.front());
}

std::string Names::display(Term entity) const {
  const std::string_view text = label(entity).empty() ? localName(terms_.text(entity)) : label(entity);
  if (text.find_first_of(" \t\r\n()[]{},'\"") == std::string_view::npos) return std::string(text);
  std::string quoted = "'";
  for (const char c : text) quoted += c == '\'' || c == '\\' ? std::string{'\\', c} : std::string{c};
  return quoted + "'";
}

bool Names::matches(Term entity, std::string_view name) const {
  const std::string_view local = localName(terms_.text(entity));
  // OBO writes GO_0008150 as GO:0008150.
  const auto alike = [](char inIri, char typed) { return inIri == typed || (inIri == '_' && typed == ':'); };
  if (std::ranges::equal(local, name, alike)) return true;
  const auto found = labels_.find(terms_.text(entity));
  return found != labels_.end() && std::ranges::any_of(found->second, [&](Term literal) {
           return terms_.text(literal) == name || terms_.text(literal) == stripped(name, '\'', '\'');
         });
}

Term Names::resolve(Kind kind, std::string_view name) const {
  std::vector<Term> entities = signature(ontology_, kind);
  std::vector<Term> builtIn;
  if (kind == Kind::Class) builtIn = {thing(*ontology_.terms), nothing(*ontology_.terms)};

  std::vector<std::string> iris{std::string(stripped(name, '<', '>'))};
  for (const Prefix& prefix : ontology_.prefixes) {
    if (name.starts_with(prefix.name + ":"))
      iris.push_back(prefix.iri + std::string(name.substr(prefix.name.size() + 1)));
  }
  const auto byIri = [&](Term entity) { return std::ranges::count(iris, terms_.text(entity)) > 0; };
  const auto byName = [&](Term entity) { return matches(entity, name); };
  std::vector<Term> found;
  for (const auto* candidates : {&entities, &builtIn}) {
    std::ranges::copy_if(*candidates, std::back_inserter(found), byIri);
  }
  for (const auto* candidates : {&entities, &builtIn}) {
    if (found.empty()) std::ranges::copy_if(*candidates, std::back_inserter(found), byName);
  }
  if (found.size() == 1) return found.front();

  const std::string what = kind == Kind::Class ? "class" : "object property";
  const std::string quoted = "'" + std::string(name) + "'";
  if (!found.empty()) throw InputError("more than one " + what + " is called " + quoted + ":" + list(found));
  const std::vector<Term> near = nearMatches(entities, name);
  throw InputError("no " + what + " is called " + quoted + (near.empty() ? "" : "; near matches:") +
                   list(near));
}

std::vector<Term> Names::nearMatches(const std::vector<Term>& entities, std::string_view name) const {
  const std::string wanted = lowerCase(localName(stripped(name, '<', '>')));
  const std::size_t tolerance = 1 + wanted.size() / 4;
  std::vector<std::pair<std::size_t, Term>> ranked;
  for (const Term entity : entities) {
    std::size_t best = SIZE_MAX;
    for (const std::string& text : {lowerCase(localName(terms_.text(entity))), lowerCase(label(entity))}) {
      if (text.empty()) continue;
      const std::size_t gap = std::max(text.size(), wanted.size()) - std::min(text.size(), wanted.size());
      const std::size_t distance = gap > tolerance ? gap : editDistance(text, wanted);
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
  for (const Term entity : entities.first(std::min(entities.size(), kListedMatches))) {
    text += "\n  " + printIri(terms_.text(entity), ontology_.prefixes);
    if (!label(entity).empty()) text += " '" + std::string(label(entity)) + "'";
  }
  if (entities.size() > kListedMatches)
    text += "\n  and " + std::to_string(entities.size() - kListedMatches) + " more";
  return text;
}

}  // namespace starframe
