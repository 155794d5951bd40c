#include "io/obo/obo_syntax.hpp"

namespace starframe::io::obo {
namespace {

// Takes characters from the front of `text`, up to one of `ends` that is not escaped.
std::string takeUntil(std::string_view& text, std::string_view ends) {
  std::string taken;
  while (true) {
    const auto stop = std::ranges::find_if(
        text, [&](char c) { return c == '\\' || std::ranges::find(ends, c) != ends.end(); });
    taken.append(text.begin(), stop);
    text = {stop, text.end()};
    if (!text.starts_with('\\')) return taken;
    const char c = text.size() > 1 ? text[1] : '\\';
    taken += c == 'n' ? '\n' : c == 't' ? '\t' : c == 'W' ? ' ' : c;
    text.remove_prefix(std::min<std::size_t>(text.size(), 2));
  }
}

Clause::Word takeWord(std::string_view& text, std::string_view ends) {
  text = trim(text);
  if (!text.starts_with('"')) return {takeUntil(text, ends)};
  text.remove_prefix(1);
  Clause::Word word{takeUntil(text, "\""), true};
  text.remove_prefix(text.empty() ? 0 : 1);
  return word;
}

// Nothing unless all of the text is name=value, name=value.
std::optional<decltype(Clause::qualifiers)> parseQualifiers(std::string_view text) {
  decltype(Clause::qualifiers) qualifiers;
  for (; !text.empty(); text = trim(text.substr(text.starts_with(',') ? 1 : 0))) {
    const std::string name = takeUntil(text, "=");
    if (text.empty()) return std::nullopt;
    text.remove_prefix(1);
    qualifiers.emplace_back(trim(name), takeWord(text, ", \t").text);
    text = trim(text);
  }
  return qualifiers;
}

Clause parseClause(Document& document, std::string_view line, Location location) {
  const std::size_t colon = line.find(':');
  const std::string_view tag = trim(line.substr(0, colon));
  if (colon == std::string_view::npos || tag.empty() || std::ranges::any_of(tag, isSpace)) {
    document.fail(location, "expected 'tag: value' or a [Stanza], found " + excerpt(line));
  }
  Clause clause{location, tag, trim(line.substr(colon + 1))};
  std::string_view& value = clause.raw;
  if (tag == "owl-axioms") return clause;
  // In free text, such as a name, a quote is a character like any other.
  const bool hasStrings = tag == "def" || tag == "xref" || tag.ends_with("synonym") ||
                          tag == "property_value" || tag == "subsetdef" || tag == "synonymtypedef" ||
                          tag == "idspace" || tag.starts_with("expand_");
  bool quoted = false;
  std::size_t brace = std::string_view::npos;
  for (std::size_t at = 0; at < value.size(); ++at) {
    if (value[at] == '\\') {
      ++at;
    } else if (value[at] == '"' && (hasStrings || brace != std::string_view::npos)) {
      quoted = !quoted;
    } else if (value[at] == '{' && !quoted) {
      brace = at;
    } else if (value[at] == '!' && !quoted) {
      value = trim(value.substr(0, at));
    }
  }
  if (quoted && hasStrings && value.starts_with('"'))
    document.fail(location, "a quoted string is not closed; the file may be cut off");
  if (brace != std::string_view::npos && value.ends_with('}')) {
    if (auto qualifiers = parseQualifiers(value.substr(brace + 1, value.size() - brace - 2))) {
      clause.qualifiers = std::move(*qualifiers);
      value = trim(value.substr(0, brace));
    }
  }
  return clause;
}

}  // namespace

std::string Clause::text() const {
  std::string_view rest = raw;
  return takeUntil(rest, "");
}

std::vector<Clause::Word> Clause::words() const {
  std::vector<Word> found;
  for (std::string_view rest = raw; !rest.empty() && !rest.starts_with('['); rest = trim(rest)) {
    found.push_back(takeWord(rest, " \t\r"));
  }
  return found;
}

std::vector<std::string> Clause::references() const {
  std::vector<std::string> found;
  std::string_view rest = raw;
  for (; !rest.empty() && !rest.starts_with('['); rest = trim(rest)) takeWord(rest, " \t\r");
  while (rest.starts_with('[') || rest.starts_with(',')) {
    rest = trim(rest.substr(1));
    const std::string id = takeUntil(rest, ",]\"{");
    if (!trim(id).empty()) found.emplace_back(trim(id));
    if (rest.starts_with('"')) takeWord(rest, "");
    rest = trim(rest);
    if (rest.starts_with('{')) takeUntil(rest, "}");
    takeUntil(rest, ",]");
  }
  return found;
}

const std::string* Clause::qualifier(std::string_view name) const {
  const auto found = std::ranges::find_if(qualifiers, [&](const auto& each) { return each.first == name; });
  return found == qualifiers.end() ? nullptr : &found->second;
}

const Clause* Stanza::find(std::string_view tag) const {
  const auto found = std::ranges::find(clauses, tag, &Clause::tag);
  return found == clauses.end() ? nullptr : &*found;
}

bool Stanza::isTrue(std::string_view tag) const { return find(tag) != nullptr && find(tag)->raw == "true"; }

std::vector<Stanza> readStanzas(Document& document) {
  const std::string_view text = document.text;
  std::vector<Stanza> stanzas(1);
  for (std::size_t start = 0, end = 0, lineFeed = 0; start < text.size(); start = end + 1) {
    document.budget.check();
    if (start >= lineFeed) lineFeed = std::min(text.find('\n', start), text.size());
    end = std::min(lineFeed, text.substr(0, lineFeed).find('\r', start));
    const std::string_view line = trim(text.substr(start, end - start));
    if (line.empty() || line.starts_with('!') || line.starts_with('#')) continue;
    const Location location = document.locate(start);
    if (line.starts_with('[')) {
      const std::string_view head = trim(line.substr(0, line.find('!')));
      if (head != "[Term]" && head != "[Typedef]" && head != "[Instance]") {
        document.fail(location, "expected [Term], [Typedef] or [Instance], found " + excerpt(line));
      }
      stanzas.push_back({location, head.substr(1, head.size() - 2)});
    } else {
      stanzas.back().clauses.push_back(parseClause(document, line, location));
    }
  }
  return stanzas;
}

}  // namespace starframe::io::obo
