// Arguments are strings, with a language tag or without, or URIs. Results are strings without a tag.
#include <unicase.h>

#include <cmath>
#include <cstdlib>
#include <memory>

#include "datatypes/numbers.hpp"
#include "datatypes/pattern.hpp"
#include "datatypes/swrl/functions.hpp"
#include "support/errors.hpp"

namespace starframe::swrl {
namespace {

using Texts = std::vector<std::string>;

bool isString(const Value& value) { return value.space == Space::Text || value.space == Space::Uri; }

std::optional<Texts> textsOf(BuiltIn::Arguments values) {
  Texts texts;
  for (const Value& value : values) {
    if (!isString(value)) return std::nullopt;
    texts.push_back(value.text);
  }
  return texts;
}

// `convert` is one of libunistring's case mappings.
template <class Convert>
std::string recased(const std::string& text, Convert convert) {
  std::size_t length = 0;
  const std::vector<std::uint8_t> bytes(text.begin(), text.end());
  const std::unique_ptr<std::uint8_t, decltype(&std::free)> result(
      convert(bytes.data(), bytes.size(), nullptr, nullptr, nullptr, &length), &std::free);
  if (!result) throw std::bad_alloc();
  return {result.get(), result.get() + length};
}
std::string folded(const std::string& text) { return recased(text, u8_casefold); }

std::string withSingleSpaces(const Texts& texts) {
  std::string result;
  for (const char c : trim(texts[0])) {
    if (!isSpace(c) || result.back() != ' ') result += isSpace(c) ? ' ' : c;
  }
  return result;
}

std::string translated(const Texts& texts) {
  const std::u32string from = codePoints(texts[1]);
  const std::u32string to = codePoints(texts[2]);
  std::string result;
  for (const char32_t c : codePoints(texts[0])) {
    const std::size_t position = from.find(c);
    if (position == std::u32string::npos) appendUtf8(result, c);
    if (position < to.size()) appendUtf8(result, to[position]);
  }
  return result;
}

// Positions count characters, from 1.
std::optional<Value> substringOf(BuiltIn::Arguments arguments) {
  const auto isNumeric = [](const Value& value) { return value.space <= Space::Double; };
  if (!isString(arguments[0]) || !std::ranges::all_of(arguments.subspan(1), isNumeric)) return std::nullopt;
  const auto whole = [&](std::size_t i) { return std::floor(data::doubleOf(arguments[i]) + 0.5); };
  const double first = whole(1);
  const double end = arguments.size() > 2 ? first + whole(2) : INFINITY;
  Value result{Space::Text};
  double position = 0;
  for (const char32_t c : codePoints(arguments[0].text)) {
    ++position;
    if (position >= first && position < end) appendUtf8(result.text, c);
  }
  return result;
}

// XPath looks for a match anywhere, unless ^ or $ ties it to an end. XML Schema matches the whole text.
// A '?' after a quantifier only prefers shorter matches, so it is dropped.
std::string schemaExpression(std::string_view expression) {
  constexpr std::string_view kAnything = R"([\s\S]*)";
  std::string result;
  int groups = 0;
  int classes = 0;
  bool atStart = true;
  bool tied = false;
  bool quantified = false;
  for (std::size_t i = 0; i < expression.size(); ++i) {
    const char c = expression[i];
    const std::string_view next = expression.substr(i + 1, 1);
    const bool outermost = groups == 0 && classes == 0;
    if (atStart && c != '^') result += kAnything;
    if (c == '\\') {
      const std::size_t last =
          next == "p" || next == "P" ? std::min(expression.find('}', i), expression.size()) : i + 1;
      result += next == "$" ? "$" : expression.substr(i, last + 1 - i);
      i = last;
    } else if (c == '|' && outermost) {
      result.append(tied ? "" : kAnything) += c;
    } else if (classes > 0 || (c != '^' && c != '$')) {
      if (c != '?' || !quantified) result += c;
      classes += c == '[' ? 1 : c == ']' ? -1 : 0;
      if (classes == 0) groups += c == '(' ? 1 : c == ')' ? -1 : 0;
    } else if (c == '^' ? !atStart : !outermost || !(next.empty() || next == "|")) {
      throw InputError("the pattern " + excerpt(expression) + " of swrlb:matches has ^ or $ inside it");
    }
    atStart = c == '|' && outermost;
    tied = c == '$' && outermost;
    quantified = !quantified && classes == 0 && (c == '?' || c == '*' || c == '+' || c == '}');
  }
  return result.append(tied ? "" : kAnything);
}

bool hasMatch(const Texts& texts) {
  // A rule mostly tries one pattern on many texts.
  thread_local std::optional<std::pair<std::string, data::Pattern>> last;
  if (!last || last->first != texts[1]) last.emplace(texts[1], data::Pattern(schemaExpression(texts[1])));
  return last->second.matches(texts[0]);
}

}  // namespace

void addStringFunctions(Table& table) {
  const auto test = [&](const char* name, bool (*holds)(const Texts&)) {
    table[name] = {2, 2, [holds](BuiltIn::Arguments arguments) {
                     const std::optional<Texts> texts = textsOf(arguments);
                     return texts && holds(*texts);
                   }};
  };
  test("stringEqualIgnoreCase", [](const Texts& t) { return folded(t[0]) == folded(t[1]); });
  test("contains", [](const Texts& t) { return t[0].find(t[1]) != std::string::npos; });
  test("containsIgnoreCase",
       [](const Texts& t) { return folded(t[0]).find(folded(t[1])) != std::string::npos; });
  test("startsWith", [](const Texts& t) { return t[0].starts_with(t[1]); });
  test("endsWith", [](const Texts& t) { return t[0].ends_with(t[1]); });
  test("matches", hasMatch);

  const auto function = [&](const char* name, std::size_t arity, std::string (*result)(const Texts&),
                            Space space = Space::Text) {
    table[name] = {arity, arity, {}, [result, space](BuiltIn::Arguments arguments) {
                     const std::optional<Texts> texts = textsOf(arguments);
                     return texts ? std::optional(Value{space, result(*texts)}) : std::nullopt;
                   }};
  };
  function(
      "stringLength", 2, [](const Texts& t) { return std::to_string(codePoints(t[0]).size()); }, Space::Real);
  function("normalizeSpace", 2, withSingleSpaces);
  function("upperCase", 2, [](const Texts& t) { return recased(t[0], u8_toupper); });
  function("lowerCase", 2, [](const Texts& t) { return recased(t[0], u8_tolower); });
  function("translate", 4, translated);
  function("substringBefore", 3, [](const Texts& t) {
    const std::size_t at = t[0].find(t[1]);
    return at == std::string::npos ? "" : t[0].substr(0, at);
  });
  function("substringAfter", 3, [](const Texts& t) {
    const std::size_t at = t[0].find(t[1]);
    return at == std::string::npos ? "" : t[0].substr(at + t[1].size());
  });
  table["substring"] = {3, 4, {}, substringOf};
  // Numbers, truth values, dates and durations are written in their canonical forms.
  table["stringConcat"] = {1, SIZE_MAX, {}, [](BuiltIn::Arguments parts) -> std::optional<Value> {
                             Value whole{Space::Text};
                             for (const Value& part : parts) {
                               if (part.space > Space::Uri) return std::nullopt;
                               whole.text += part.text;
                             }
                             return whole;
                           }};
}

}  // namespace starframe::swrl
