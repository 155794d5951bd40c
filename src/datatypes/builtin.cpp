#include "datatypes/builtin.hpp"

#include <map>

#include "support/spelling.hpp"
#include "support/text.hpp"
#include "syntax/vocabulary.hpp"

namespace starframe::data {
namespace {

TextMap<Builtin> makeBuiltins() {
  TextMap<Builtin> table;
  const auto define = [&](std::string_view space, const char* name, Builtin builtin) {
    table.emplace(std::string(space) + name, builtin);
  };
  const auto integers = [&](const char* name, const char* least, const char* greatest) {
    define(iri::kXsd, name,
           {.space = Space::Real, .widest = Stratum::Integer, .least = least, .greatest = greatest});
  };
  const auto strings = [&](const char* name, const char* pattern) {
    define(iri::kXsd, name, {Space::Text, false, pattern});
  };
  define(iri::kOwl, "real", {Space::Real});
  define(iri::kOwl, "rational", {.space = Space::Real, .widest = Stratum::Rational});
  define(iri::kXsd, "decimal", {.space = Space::Real, .widest = Stratum::Decimal});
  integers("integer", nullptr, nullptr);
  integers("nonNegativeInteger", "0", nullptr);
  integers("positiveInteger", "1", nullptr);
  integers("nonPositiveInteger", nullptr, "0");
  integers("negativeInteger", nullptr, "-1");
  integers("long", "-9223372036854775808", "9223372036854775807");
  integers("int", "-2147483648", "2147483647");
  integers("short", "-32768", "32767");
  integers("byte", "-128", "127");
  integers("unsignedLong", "0", "18446744073709551615");
  integers("unsignedInt", "0", "4294967295");
  integers("unsignedShort", "0", "65535");
  integers("unsignedByte", "0", "255");
  define(iri::kXsd, "float", {Space::Float});
  define(iri::kXsd, "double", {Space::Double});
  define(iri::kXsd, "boolean", {Space::Boolean});
  define(iri::kXsd, "dateTime", {Space::DateTime});
  define(iri::kXsd, "dateTimeStamp", {Space::DateTime, true});
  define(iri::kXsd, "date", {Space::Date});
  define(iri::kXsd, "time", {Space::Time});
  define(iri::kXsd, "gYear", {Space::GYear});
  define(iri::kXsd, "gYearMonth", {Space::GYearMonth});
  define(iri::kXsd, "gMonth", {Space::GMonth});
  define(iri::kXsd, "gMonthDay", {Space::GMonthDay});
  define(iri::kXsd, "gDay", {Space::GDay});
  define(iri::kXsd, "duration", {Space::Duration});
  define(iri::kXsd, "yearMonthDuration", {.space = Space::Duration, .part = DurationPart::YearMonth});
  define(iri::kXsd, "dayTimeDuration", {.space = Space::Duration, .part = DurationPart::DayTime});
  define(iri::kRdf, "PlainLiteral", {Space::Text});
  define(iri::kRdf, "langString", {Space::Text, true});
  strings("string", nullptr);
  strings("normalizedString", R"([^\t\n\r]*)");
  strings("token", R"((\S+( \S+)*)?)");
  strings("language", "[a-zA-Z]{1,8}(-[a-zA-Z0-9]{1,8})*");
  strings("Name", R"(\i\c*)");
  for (const char* name : {"NCName", "ID", "IDREF", "ENTITY"}) strings(name, R"([\i-[:]][\c-[:]]*)");
  strings("NMTOKEN", R"(\c+)");
  define(iri::kXsd, "anyURI", {Space::Uri});
  define(iri::kXsd, "hexBinary", {Space::Hex});
  define(iri::kXsd, "base64Binary", {Space::Base64});
  define(iri::kRdf, "XMLLiteral", {Space::Xml});
  define(iri::kRdf, "HTML", {Space::Html});
  define(iri::kRdf, "JSON", {Space::Json});
  return table;
}

const TextMap<Builtin>& builtins() {
  static const TextMap<Builtin> table = makeBuiltins();
  return table;
}

}  // namespace

const Builtin* builtinDatatype(std::string_view datatype) {
  const auto found = builtins().find(datatype);
  return found == builtins().end() ? nullptr : &found->second;
}

std::string_view datatypeOf(Space space) {
  static const auto names = [] {
    std::map<Space, std::string_view> whole;
    for (const auto& [name, each] : builtins()) {
      if (!each.marked && each.part == DurationPart::Both) whole.emplace(each.space, name);
    }
    return whole;
  }();
  return names.at(space);
}

bool isMisspeltDatatype(std::string_view datatype) {
  if (datatype == iri::kLiteral || builtinDatatype(datatype) != nullptr) return false;
  if (!datatype.starts_with(iri::kXsd))
    return datatype.starts_with(iri::kRdf) || datatype.starts_with(iri::kRdfs) ||
           datatype.starts_with(iri::kOwl);
  // The values of these depend on a document, or are lists.
  static const Pattern contextual("QName|NOTATION|IDREFS|ENTITIES|NMTOKENS|any(Simple|Atomic)?Type");
  return !contextual.matches(datatype.substr(iri::kXsd.size()));
}

std::string_view nearestDatatype(std::string_view datatype) {
  const auto localName = [](std::string_view name) { return lowerCase(name.substr(name.find('#') + 1)); };
  const std::string local = localName(datatype);
  std::pair nearest{typingErrors(local, localName(iri::kLiteral)), iri::kLiteral};
  for (const auto& [name, each] : builtins())
    nearest = std::min(nearest, {typingErrors(local, localName(name)), name});
  return nearest.first <= std::min<std::size_t>(3, (local.size() + 1) / 3) ? nearest.second : "";
}

const Pattern& patternOf(const Builtin& builtin) {
  static const auto patterns = [] {
    std::map<const Builtin*, Pattern> compiled;
    for (const auto& [name, each] : builtins()) {
      if (each.pattern != nullptr) compiled.emplace(&each, each.pattern);
    }
    return compiled;
  }();
  return patterns.at(&builtin);
}

const CharSet& stringCharacters() {
  static const CharSet set = CharSet(1, 0xD7FF) | CharSet(0xE000, 0xFFFD) | CharSet(0x10000, 0x10FFFF);
  return set;
}

const Pattern& languageTags() {
  static const Pattern pattern("[a-z]{1,8}(-[a-z0-9]{1,8})*");
  return pattern;
}

}  // namespace starframe::data
