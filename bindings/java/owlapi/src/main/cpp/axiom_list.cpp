#include "axiom_list.hpp"

#include <algorithm>
#include <cstdint>
#include <span>
#include <string_view>
#include <utility>

namespace starframe::bindings {
namespace {

struct Written {
  std::string_view text;
  std::size_t position;
  std::uint64_t key = 0;
};

// Eight bytes from `offset` on, with zeros after the end, as a number that is ordered as they are.
std::uint64_t keyAt(std::string_view text, std::size_t offset) {
  std::uint64_t key = 0;
  for (std::size_t at = offset; at < offset + sizeof key; ++at)
    key = key << 8U | (at < text.size() ? static_cast<unsigned char>(text[at]) : 0U);
  return key;
}

// The texts have long beginnings in common, and lie far apart in memory. So they are sorted by the first
// eight bytes in which any differ, and then each group that agrees in those in the same way.
void sortByText(std::vector<Written>& axioms) {
  for (std::vector<std::span<Written>> groups{axioms}; !groups.empty();) {
    const std::span<Written> group = groups.back();
    groups.pop_back();
    if (group.empty()) continue;
    std::string_view common = group[0].text;
    for (const Written& axiom : group) {
      if (!axiom.text.starts_with(common))
        common = {common.begin(), std::ranges::mismatch(common, axiom.text).in1};
    }
    for (Written& axiom : group) axiom.key = keyAt(axiom.text, common.size());
    std::ranges::sort(group, {}, &Written::key);
    for (auto first = group.begin(); first != group.end();) {
      const auto last =
          std::find_if(first, group.end(), [&](const Written& next) { return next.key != first->key; });
      const std::span<Written> alike(first, last);
      if (alike.size() > 1 && alike.size() < group.size()) groups.push_back(alike);
      first = last;
    }
  }
}

}  // namespace

std::string AxiomList::takeDocument() {
  const std::deque<std::string> pieces = std::exchange(pieces_, {});
  std::vector<Written> declarations;
  std::vector<Written> others;
  std::size_t size = 0;
  for (std::string_view rest : pieces) {
    size += rest.size();
    for (std::size_t end = rest.find(kEndOfAxiom); end != std::string_view::npos;
         end = rest.find(kEndOfAxiom)) {
      const Written axiom{rest.substr(0, end), declarations.size() + others.size()};
      (axiom.text.starts_with(" Declaration(") ? declarations : others).push_back(axiom);
      rest.remove_prefix(end + 1);
    }
  }

  std::string document = "Ontology(";
  document.reserve(document.size() + size + 1);
  places_.reserve(declarations.size() + others.size());
  std::size_t line = 1;
  for (std::vector<Written>* axioms : {&declarations, &others}) {
    sortByText(*axioms);
    for (const auto& [text, position, key] : *axioms) {
      places_.push_back({line, position});
      document += text;
      for (std::size_t at = text.find('\n'); at != std::string_view::npos; at = text.find('\n', at + 1))
        ++line;
    }
  }
  document += ')';
  return document;
}

std::optional<std::size_t> AxiomList::axiomOnLine(std::size_t line) const {
  const auto after = std::ranges::upper_bound(places_, line, {}, &Place::firstLine);
  return after == places_.begin() ? std::nullopt : std::optional((after - 1)->position);
}

}  // namespace starframe::bindings
