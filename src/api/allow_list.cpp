#include "api/allow_list.hpp"

#include "support/text.hpp"
#include "syntax/print.hpp"

namespace starframe::api {
namespace {

constexpr std::string_view kAllowListHead = "# starframe: allowed loops, version ";
constexpr std::string_view kAllowListVersion = "1";

std::string fieldOf(const Terms& terms, Term term) {
  return onOneLine(terms.arguments(term).empty() ? std::string(terms.text(term)) : printTerm(terms, term));
}

// Cuts it off the text, with the separator.
std::string_view upTo(char separator, std::string_view& text) {
  const std::string_view part = text.substr(0, text.find(separator));
  text.remove_prefix(std::min(text.size(), part.size() + 1));
  return trim(part);
}

}  // namespace

AllowList::AllowList(std::string_view text, const std::string& name) {
  if (text.starts_with("\xEF\xBB\xBF")) text.remove_prefix(3);
  for (std::size_t number = 1; !text.empty(); ++number) {
    const std::string place = name + ':' + std::to_string(number) + ": ";
    std::string_view line = upTo('\n', text);
    if (line.starts_with(kAllowListHead) && line.substr(kAllowListHead.size()) != kAllowListVersion)
      throw starframe::InputError(place +
                                  "this list of loops has a version that this starframe does not know");
    if (line.empty() || line.starts_with('#')) continue;
    const std::string_view property = upTo('\t', line);
    if (line.empty())
      throw starframe::InputError(place +
                                  "expected a property and the members of a loop, with tabs between them");
    std::set<std::string>& members = members_.emplace(property, std::set<std::string>())->second;
    while (!line.empty()) members.emplace(upTo('\t', line));
  }
}

bool AllowList::allows(const Terms& terms, const EdgeLoop& loop) const {
  const auto [first, last] = members_.equal_range(fieldOf(terms, loop.property));
  return std::any_of(first, last, [&](const auto& entry) {
    return std::ranges::all_of(loop.members,
                               [&](Term member) { return entry.second.contains(fieldOf(terms, member)); });
  });
}

// Sorted, so that a change to the loops is a small change to the file.
std::string allowListOf(const Terms& terms, const Presenter& presenter, const std::vector<EdgeLoop>& loops) {
  const auto wordsFor = [](const Entity& entity) {
    return onOneLine(entity.label.empty() ? entity.name : entity.label);
  };
  std::map<std::string, std::string> comments;
  for (const EdgeLoop& loop : loops) {
    std::string line = fieldOf(terms, loop.property);
    std::string comment = "# " + wordsFor(presenter.entity(loop.property));
    const char* separator = ": ";
    for (const Entity& member : presenter.entities(loop.members)) {
      line += '\t' + onOneLine(member.iri);
      comment += std::exchange(separator, ", ") + wordsFor(member);
    }
    comments[line] = comment;
  }
  std::string text = std::string(kAllowListHead).append(kAllowListVersion) + '\n';
  for (const auto& [line, comment] : comments) (((text += comment) += '\n') += line) += '\n';
  return text;
}

}  // namespace starframe::api
