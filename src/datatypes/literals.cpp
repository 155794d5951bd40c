// From lexical forms to values, and back. A binary value's text is in hexadecimal, for both binary types.

#include "datatypes/builtin.hpp"
#include "datatypes/date_time.hpp"
#include "datatypes/json_text.hpp"
#include "datatypes/value_space.hpp"
#include "support/canonical_xml.hpp"
#include "support/text.hpp"
#include "syntax/vocabulary.hpp"

namespace starframe {
namespace {

constexpr std::string_view kBase64Digits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

std::optional<Value> parseBase64(std::string digits) {
  std::erase_if(digits, isSpace);
  const std::size_t length = digits.find_last_not_of('=') + 1;
  if (digits.size() % 4 != 0 || digits.size() - length > 2) return std::nullopt;
  Value value{Space::Base64};
  std::size_t pending = 0;
  unsigned bits = 0;
  for (const char c : std::string_view(digits).substr(0, length)) {
    const std::size_t digit = kBase64Digits.find(c);
    if (digit == std::string_view::npos) return std::nullopt;
    pending = pending << 6U | digit;
    bits += 6;
    if (bits < 8) continue;
    bits -= 8;
    appendHex(value.text, static_cast<unsigned char>(pending >> bits));
    pending %= std::size_t{1} << bits;
  }
  return pending == 0 ? std::optional(value) : std::nullopt;
}

std::string printBase64(std::string_view hex) {
  std::string digits;
  std::size_t pending = 0;
  unsigned bits = 0;
  for (const char c : hex) {
    pending = pending << 4U | static_cast<unsigned>(hexDigit(c));
    bits += 4;
    if (bits < 6) continue;
    bits -= 6;
    digits += kBase64Digits[pending >> bits & 63U];
  }
  if (bits > 0) digits += kBase64Digits[pending << (6 - bits) & 63U];
  return digits.append((4 - digits.size() % 4) % 4, '=');
}

std::optional<Value> parseHex(std::string_view digits) {
  if (digits.size() % 2 != 0) return std::nullopt;
  Value value{Space::Hex};
  for (std::size_t i = 0; i < digits.size(); i += 2) {
    if (hexDigit(digits[i]) < 0 || hexDigit(digits[i + 1]) < 0) return std::nullopt;
    appendHex(value.text, static_cast<unsigned char>(hexDigit(digits[i]) * 16 + hexDigit(digits[i + 1])));
  }
  return value;
}

std::optional<Value> parseNumber(std::string_view lexical, const data::Builtin& type) {
  // xsd:decimal has no exponent, but programs that print a small float write one, and it has one reading.
  if (type.widest == data::Stratum::Decimal) {
    const std::optional<mpq_class> number = data::parseScientific(lexical);
    return number ? std::optional(data::realValue({*number})) : std::nullopt;
  }
  const std::optional<data::Real> real = data::parseReal(lexical, type.widest);
  if (!real || (type.least != nullptr && real->factor < mpz_class(type.least)) ||
      (type.greatest != nullptr && real->factor > mpz_class(type.greatest))) {
    return std::nullopt;
  }
  return data::realValue(*real);
}

std::optional<Value> parseString(std::string_view lexical, const data::Builtin& type, std::string tag) {
  const auto plain = [](char c) { return c != '\0' && isAscii(c); };
  const auto allowed = [](char32_t c) { return data::stringCharacters().contains(c); };
  if (!std::ranges::all_of(lexical, plain) && !std::ranges::all_of(codePoints(lexical), allowed))
    return std::nullopt;
  if (type.pattern != nullptr && !patternOf(type).matches(lexical)) return std::nullopt;
  if (!tag.empty() && !data::languageTags().matches(tag)) return std::nullopt;
  return Value{type.space, std::string(lexical), std::move(tag)};
}

}  // namespace

std::optional<Value> valueOf(const LiteralText& literal) {
  const bool tagged = !literal.language.empty();
  if (literal.datatype == data::kOtherDatatype && !tagged) return Value{Space::Other, literal.lexical};
  const data::Builtin* type = data::builtinDatatype(literal.datatype);
  if (type == nullptr && !tagged && literal.datatype != iri::kLiteral && !literal.datatype.empty() &&
      !data::isMisspeltDatatype(literal.datatype)) {
    return Value{Space::Other, literal.lexical, literal.datatype};
  }
  if (type == nullptr || tagged != (type->space == Space::Text && type->marked != false)) return std::nullopt;
  // XML Schema removes the white space around all but strings before it reads them.
  const std::string_view trimmed = trim(literal.lexical);
  if (isTemporal(type->space)) {
    const std::optional<data::DateTime> time = data::parseDateTime(trimmed, type->space);
    if (!time || (type->marked == true && !time->zone)) return std::nullopt;
    return dateTimeValue(*time, type->space);
  }
  switch (type->space) {
    case Space::Real:
      return parseNumber(trimmed, *type);
    case Space::Float:
    case Space::Double:
      return data::parseFloat(trimmed, type->space);
    case Space::Boolean:
      if (trimmed == "true" || trimmed == "1") return Value{Space::Boolean, "true"};
      if (trimmed == "false" || trimmed == "0") return Value{Space::Boolean, "false"};
      return std::nullopt;
    case Space::Duration: {
      const std::optional<data::Duration> duration = data::parseDuration(trimmed, type->part);
      return duration ? std::optional(durationValue(*duration)) : std::nullopt;
    }
    case Space::Hex:
      return parseHex(trimmed);
    case Space::Base64:
      return parseBase64(literal.lexical);
    case Space::Xml:
    case Space::Json: {
      std::optional<std::string> canonical =
          type->space == Space::Xml ? canonicalXml(literal.lexical) : data::canonicalJson(literal.lexical);
      return canonical ? std::optional(Value{type->space, std::move(*canonical)}) : std::nullopt;
    }
    default:
      return parseString(literal.lexical, *type, lowerCase(literal.language));
  }
}

Term literalTerm(Terms& terms, const LiteralText& literal) {
  std::vector<Term> parts{terms.leaf(Kind::Datatype, literal.datatype)};
  if (!literal.language.empty()) parts.push_back(terms.leaf(Kind::LanguageTag, literal.language));
  return terms.make(Kind::Literal, literal.lexical, parts);
}

LiteralText literalOf(const Value& value) {
  const auto typed = [&](std::string_view space, const char* name) {
    return LiteralText{value.text, std::string(space) + name, value.tag};
  };
  switch (value.space) {
    case Space::Real: {
      const data::Stratum stratum = stratumOf(data::realOf(value));
      if (stratum <= data::Stratum::Decimal) {
        return typed(iri::kXsd, stratum == data::Stratum::Integer ? "integer" : "decimal");
      }
      return typed(iri::kOwl, stratum == data::Stratum::Rational ? "rational" : "real");
    }
    case Space::Text:
      return typed(value.tag.empty() ? iri::kString : iri::kPlainLiteral, "");
    case Space::Base64:
      return {printBase64(value.text), std::string(data::datatypeOf(value.space))};
    case Space::Other:
      return {value.text, value.tag.empty() ? std::string(data::kOtherDatatype) : value.tag};
    default:
      return typed(data::datatypeOf(value.space), "");
  }
}

Term termOfValue(Terms& terms, const Value& value) {
  const LiteralText literal = literalOf(value);
  const bool nameless = literal.datatype == data::kOtherDatatype ||
                        (value.space == Space::Real && data::realOf(value).timesRootTwo);
  if (!nameless) return literalTerm(terms, literal);
  return terms.make(
      Kind::Literal, literal.lexical,
      std::vector{terms.leaf(Kind::Datatype, literal.datatype), terms.leaf(Kind::LanguageTag, "")});
}

bool isOpaque(const Value& value) {
  if (value.space == Space::Html) return value.text.find_first_of("<&\r") != std::string::npos;
  return value.space == Space::Other && !value.tag.empty();
}

}  // namespace starframe
