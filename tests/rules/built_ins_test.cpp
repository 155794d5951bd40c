#include <gtest/gtest.h>

#include "datatypes/numbers.hpp"
#include "datatypes/swrl/functions.hpp"
#include "datatypes/value_space.hpp"
#include "support/errors.hpp"

namespace starframe::swrl {
namespace {

// "lexical^^type", or a decimal if it reads as one, or a string.
Value valueFrom(const std::string& text) {
  const auto typed = [](const std::string& lexical, const std::string& type) {
    return valueOf({lexical, "http://www.w3.org/2001/XMLSchema#" + type, ""});
  };
  const std::size_t mark = text.rfind("^^");
  if (mark != std::string::npos) return typed(text.substr(0, mark), text.substr(mark + 2)).value();
  return typed(text, "decimal").value_or(Value{Space::Text, text});
}

// "?" is a missing argument. Nothing if the built-in is false.
std::optional<std::vector<Value>> call(const std::string& name, const std::vector<std::string>& texts) {
  std::vector<std::optional<Value>> arguments;
  arguments.reserve(texts.size());
  for (const std::string& text : texts)
    arguments.push_back(text == "?" ? std::nullopt : std::optional(valueFrom(text)));
  const BuiltIn* builtIn = builtInNamed(std::string(kNamespace) + name);
  if (builtIn == nullptr) throw InternalError("no built-in " + name);
  const bool holds = apply(*builtIn, arguments);
  std::vector<Value> filled;
  filled.reserve(arguments.size());
  for (const std::optional<Value>& argument : arguments) filled.push_back(argument.value_or(Value()));
  return holds ? std::optional(filled) : std::nullopt;
}

// Each row is a name, the result and the other arguments.
void expectResults(const std::vector<std::vector<std::string>>& rows) {
  for (const std::vector<std::string>& row : rows) {
    std::vector<std::string> arguments(row.begin() + 1, row.end());
    EXPECT_TRUE(call(row[0], arguments)) << row[0];
    arguments[0] = "?";
    const Value result = call(row[0], arguments).value_or(std::vector<Value>(1))[0];
    EXPECT_EQ(result, valueFrom(row[1])) << row[0] << " gives " << result.text;
  }
}

TEST(BuiltIns, Compare) {
  EXPECT_TRUE(call("equal", {"0.1", "0.1^^float"}));
  EXPECT_EQ(likenessOf(valueFrom("0.1")), likenessOf(valueFrom("0.1^^double")));
  EXPECT_EQ(data::doubleOf({Space::Real, "5/6"}), 5.0 / 6);
  EXPECT_EQ(data::doubleOf({Space::Real, "-1/3"}), -1.0 / 3);
  EXPECT_TRUE(call("equal", {"12:00:00Z^^time", "13:00:00+01:00^^time"}));
  EXPECT_TRUE(call("lessThan", {"9", "10^^double"}));
  EXPECT_TRUE(call("lessThan", {"Z", "a"}));
  EXPECT_TRUE(call("greaterThan", {"P1Y^^duration", "P364D^^duration"}));
  EXPECT_FALSE(call("greaterThanOrEqual", {"P1Y^^duration", "P365D^^duration"}));
  EXPECT_FALSE(call("lessThan", {"1", "a"}));
  EXPECT_FALSE(call("equal", {"NaN^^double", "NaN^^double"}));
  EXPECT_TRUE(call("notEqual", {"1", "1^^string"}));
}

TEST(BuiltIns, Calculate) {
  expectResults({{"add", "0.6", "0.1", "0.2", "0.3"},
                 {"multiply", "24^^float", "2^^float", "12"},
                 {"subtract", "-1^^double", "1^^float", "2^^double"},
                 {"divide", "0.666666666666666667", "2", "3"},
                 {"divide", "INF^^double", "1^^double", "0"},
                 {"integerDivide", "-1", "-3", "2"},
                 {"mod", "-1", "-7", "3"},
                 {"pow", "0.125", "2", "-3"},
                 {"pow", "2^^double", "4", "0.5"},
                 {"abs", "2", "-2"},
                 {"unaryMinus", "-2", "2"},
                 {"floor", "-3", "-2.5"},
                 {"ceiling", "-2", "-2.5"},
                 {"round", "-2", "-2.5"},
                 {"roundHalfToEven", "2", "2.5"},
                 {"roundHalfToEven", "35600", "35612.25", "-2"},
                 {"cos", "1^^double", "0"},
                 {"booleanNot", "false^^boolean", "1^^boolean"}});
  EXPECT_FALSE(call("divide", {"?", "1", "0"}));
  EXPECT_FALSE(call("add", {"?", "1", "a"}));
  EXPECT_THROW(call("pow", {"?", "10", "1000000000000"}), Interrupted);
}

TEST(BuiltIns, WorkOnCharacters) {
  expectResults({{"stringConcat", "a-5", "a", "-", "5"},
                 {"substring", "öß", "größe", "3", "2"},
                 {"stringLength", "5", "größe"},
                 {"upperCase", "GRÖSSE", "größe"},
                 {"lowerCase", "", ""},
                 {"normalizeSpace", "a b", " a \t b "},
                 {"translate", "BAr", "b-ar", "ab-", "AB"},
                 {"substringBefore", "a", "a@b@c", "@"},
                 {"substringAfter", "b@c", "a@b@c", "@"}});
  EXPECT_TRUE(call("containsIgnoreCase", {"Größe", "RÖSS"}));
  EXPECT_TRUE(call("matches", {"abc", "b"}));
  EXPECT_TRUE(call("matches", {"abc", "^b|[^a]$"}));
  EXPECT_FALSE(call("matches", {"abc", "^b|(a|b)$"}));
  EXPECT_THROW(call("matches", {"aa", R"((a)\1)"}), InputError);
}

TEST(BuiltIns, TakeAnchorsAnywhere) {
  for (const char* pattern : {"(^|,)b(,|$)", "(^a)", "(?:b$)", "^*a", "$^|b", "^(^a),b$$", R"(^a[^$]b\$?)"})
    EXPECT_TRUE(call("matches", {"a,b", pattern})) << pattern;
  for (const char* pattern : {"(^|;)b", "a^,", "a$,", "(a$)+", "$^"})
    EXPECT_FALSE(call("matches", {"a,b", pattern})) << pattern;
  EXPECT_TRUE(call("matches", {"", "$^"}));
}

TEST(BuiltIns, PromoteAndCastAsXPathDoes) {
  EXPECT_TRUE(call("equal", {"urn:a^^anyURI", "urn:a"}));
  EXPECT_FALSE(call("notEqual", {"urn:a", "urn:a^^anyURI"}));
  EXPECT_TRUE(call("lessThan", {"urn:a^^anyURI", "urn:b"}));
  EXPECT_EQ(likenessOf(valueFrom("urn:a^^anyURI")), likenessOf(valueFrom("urn:a")));
  EXPECT_FALSE(call("equal", {"P400Y^^duration", "P146097D^^duration"}));
  expectResults({{"stringConcat", "100000^^string", "1e5^^double"},
                 {"stringConcat", "0.000001^^string", "1e-6^^float"},
                 {"stringConcat", "1.0E6 -1.25E-7 1.234567E6", "1e6^^double", " ", "-125e-9^^double", " ",
                  "1234567^^float"},
                 {"stringConcat", "-0INFNaN", "-0^^double", "INF^^float", "NaN^^double"},
                 {"stringConcat", "0AQQ==", "0a^^hexBinary", "QQ==^^base64Binary"},
                 {"integerDivide", "10", "1^^double", "0.1^^double"},
                 {"integerDivide", "0", "3", "INF^^float"},
                 {"roundHalfToEven", "-0^^double", "-0.3^^double"},
                 {"roundHalfToEven", "1.25", "1.25", "4294967296"},
                 {"roundHalfToEven", "0", "999", "-4294967296"},
                 {"substring", "a", "ab", "0.49999999999999994^^double", "2"},
                 {"multiplyDayTimeDuration", "PT11H^^duration", "PT10H^^duration", "1.1^^double"},
                 {"multiplyYearMonthDuration", "P6Y9M^^duration", "P2Y11M^^duration", "2.3^^double"},
                 {"divideDayTimeDuration", "PT0S^^duration", "P1D^^duration", "-INF^^double"},
                 {"divideYearMonthDurations", "-2.5", "P3Y4M^^duration", "-P1Y4M^^duration"},
                 {"time", "01:02:03.1^^time", "1", "2", "3.1^^double"}});
  EXPECT_FALSE(call("integerDivide", {"?", "1^^double", "0"}));
}

TEST(BuiltIns, AReluctantQuantifierMatchesWhatAGreedyOneDoes) {
  for (const char* pattern :
       {"^a.*?c$", "^a.+?c$", "^ab??c$", "^a.{1,2}?c$", R"(^abc\p{L}?$)", R"(^abc\*?$)"})
    EXPECT_TRUE(call("matches", {"abc", pattern})) << pattern;
  EXPECT_FALSE(call("matches", {"ac", "^a.+?c$"}));
  EXPECT_TRUE(call("matches", {"a?", "^a[*?]$"}));
}

TEST(BuiltIns, ReckonWithDates) {
  expectResults(
      {{"date", "0987-03-01^^date", "987", "3", "1"},
       {"dateTime", "2024-02-29T01:02:03.5+01:00^^dateTime", "2024", "2", "29", "1", "2", "3.5", "+01:00"},
       {"dayTimeDuration", "-P1DT2H^^duration", "-1", "-2", "0", "0"},
       {"addYearMonthDurationToDate", "2023-02-28^^date", "2023-01-31^^date", "P1M^^duration"},
       {"subtractDayTimeDurationFromDate", "2024-02-29^^date", "2024-03-01^^date", "PT1H^^duration"},
       {"addDayTimeDurationToDate", "2024-03-01^^date", "2024-03-01^^date", "PT0.5S^^duration"},
       {"subtractDayTimeDurationFromDate", "2024-02-29Z^^date", "2024-03-01Z^^date", "PT0.25S^^duration"},
       {"yearMonthDuration", "P1Y6M^^duration", "0", "18"},
       {"dayTimeDuration", "P1DT12H^^duration", "0", "36", "0", "0"},
       {"time", "12:00:00Z^^time", "12", "0", "0", "+00:00"},
       {"addDayTimeDurationToTime", "01:00:00Z^^time", "23:00:00Z^^time", "PT2H^^duration"},
       {"subtractDates", "P366D^^duration", "2025-01-01^^date", "2024-01-01^^date"},
       {"subtractDateTimesYieldingYearMonthDuration", "P17Y11M^^duration", "2018-06-14T00:00:00^^dateTime",
        "2000-06-15T00:00:00^^dateTime"},
       {"subtractDateTimesYieldingYearMonthDuration", "PT0S^^duration", "2000-06-15T00:00:00^^dateTime",
        "2000-06-15T00:00:00^^dateTime"},
       {"addYearMonthDurations", "P2Y^^duration", "P18M^^duration", "P6M^^duration"},
       {"divideDayTimeDuration", "PT8H^^duration", "P1D^^duration", "3"}});
  EXPECT_EQ(call("date", {"2002-02-03Z^^date", "?", "?", "?", "?"}).value()[3], valueFrom("3"));
  EXPECT_TRUE(call("date", {"2002-02-03Z^^date", "2002", "2", "3"}));
  EXPECT_FALSE(call("yearMonthDuration", {"P1Y6M^^duration", "0", "17"}));
  EXPECT_FALSE(call("date", {"?", "2023", "2", "29"}));
  EXPECT_FALSE(call("subtractDates", {"?", "2025-01-01Z^^date", "2024-01-01^^date"}));
}

}  // namespace
}  // namespace starframe::swrl
