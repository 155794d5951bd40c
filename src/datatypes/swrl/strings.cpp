// Arguments are strings, with a language tag or without, or URIs. Results are strings without a tag.
#include <unicase.h>

#include <array>
#include <charconv>
#include <cmath>
#include <cstdlib>
#include <memory>

#include "datatypes/pattern.hpp"
#include "datatypes/swrl/arithmetic.hpp"
#include "datatypes/swrl/functions.hpp"
#include "datatypes/value_space.hpp"

namespace starframe::swrl {
namespace {

using Texts = std::vector<std::string>;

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
  if (!isString(arguments[0]) || !std::ranges::all_of(arguments.subspan(1), isNumeric)) return std::nullopt;
  const auto whole = [&](std::size_t i) { return roundedHalfUp(data::doubleOf(arguments[i])); };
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

// As XPath casts it. A float or a double from 0.000001 up to a million is written as a decimal, and any other
// as 1.0E6 is.
std::string castToString(const Value& value) {
  if (value.space == Space::Base64) return literalOf(value).lexical;
  const bool floating = value.space == Space::Float || value.space == Space::Double;
  const std::optional<mpq_class> number = floating ? data::parseScientific(value.text) : std::nullopt;
  if (!number || *number == 0) return value.text;
  if (abs(*number) >= mpq_class(1, 1'000'000) && abs(*number) < 1'000'000) return data::printDecimal(*number);
  std::array<char, 32> buffer{};
  const double exact = data::doubleOf(value);
  constexpr auto kFormat = std::chars_format::scientific;
  const std::string text(
      buffer.data(), value.space == Space::Float
                         ? std::to_chars(buffer.begin(), buffer.end(), static_cast<float>(exact), kFormat).ptr
                         : std::to_chars(buffer.begin(), buffer.end(), exact, kFormat).ptr);
  const std::size_t mark = text.find('e');
  return text.substr(0, mark) + (text.find('.') == std::string::npos ? ".0E" : "E") +
         std::to_string(std::stoi(text.substr(mark + 1)));
}

bool hasMatch(const Texts& texts) {
  // A rule mostly tries one pattern on many texts.
  thread_local std::optional<std::pair<std::string, data::Pattern>> last;
  if (!last || last->first != texts[1])
    last.emplace(texts[1], data::Pattern(texts[1], data::Pattern::Dialect::XPath));
  return last->second.matches(texts[0]);
}

}  // namespace

std::string quotedExpression(const std::string& text) {
  std::string expression;
  for (const char c : text) {
    if (std::string_view(R"(\|.?*+(){}-[]^$)").find(c) != std::string_view::npos) expression += '\\';
    expression += c;
  }
  return expression;
}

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
  table["contains"].expression = quotedExpression;
  table["startsWith"].expression = [](const std::string& text) { return '^' + quotedExpression(text); };
  table["endsWith"].expression = [](const std::string& text) { return quotedExpression(text) + '$'; };
  table["matches"].expression = [](const std::string& text) { return text; };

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
  table["stringConcat"] = {1, SIZE_MAX, {}, [](BuiltIn::Arguments parts) -> std::optional<Value> {
                             Value whole{Space::Text};
                             for (const Value& part : parts) {
                               if (part.space > Space::Base64) return std::nullopt;
                               whole.text += castToString(part);
                             }
                             return whole;
                           }};
}

}  // namespace starframe::swrl
