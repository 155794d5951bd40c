#include "io/builtin_entities.hpp"

#include "support/text.hpp"
#include "syntax/vocabulary.hpp"

namespace starframe::io {

std::optional<Kind> builtinKind(std::string_view name) {
  static const TextMap<Kind> kinds = [] {
    TextMap<Kind> table{{std::string(iri::kTransitiveClosureOf), Kind::AnnotationProperty},
                        {std::string(iri::kClosed), Kind::AnnotationProperty},
                        {std::string(iri::kWellFounded), Kind::AnnotationProperty}};
    const auto define = [&](Kind kind, std::string_view space, std::initializer_list<const char*> locals) {
      for (const char* local : locals) table.emplace(std::string(space) + local, kind);
    };
    define(Kind::Datatype, iri::kOwl, {"real", "rational"});
    define(Kind::Datatype, iri::kRdf, {"PlainLiteral", "XMLLiteral", "langString", "HTML", "JSON"});
    define(Kind::Datatype, iri::kRdfs, {"Literal"});
    define(Kind::ObjectProperty, iri::kOwl, {"topObjectProperty", "bottomObjectProperty"});
    define(Kind::DataProperty, iri::kOwl, {"topDataProperty", "bottomDataProperty"});
    define(Kind::AnnotationProperty, iri::kRdfs, {"label", "comment", "seeAlso", "isDefinedBy"});
    define(Kind::AnnotationProperty, iri::kOwl,
           {"deprecated", "versionInfo", "priorVersion", "backwardCompatibleWith", "incompatibleWith"});
    return table;
  }();
  if (name.starts_with(iri::kXsd)) return Kind::Datatype;
  const auto found = kinds.find(name);
  return found == kinds.end() ? std::nullopt : std::optional(found->second);
}

bool isBuiltInName(std::string_view local) {
  constexpr std::string_view kNames =
      " equal notEqual lessThan lessThanOrEqual greaterThan greaterThanOrEqual add subtract multiply divide"
      " integerDivide mod pow unaryPlus unaryMinus abs ceiling floor round roundHalfToEven sin cos tan"
      " booleanNot stringEqualIgnoreCase stringConcat substring stringLength normalizeSpace upperCase"
      " lowerCase translate contains containsIgnoreCase startsWith endsWith substringBefore substringAfter"
      " matches replace tokenize yearMonthDuration dayTimeDuration dateTime date time addYearMonthDurations"
      " subtractYearMonthDurations multiplyYearMonthDuration divideYearMonthDurations addDayTimeDurations"
      " subtractDayTimeDurations multiplyDayTimeDurations divideDayTimeDuration subtractDates subtractTimes"
      " addYearMonthDurationToDateTime addDayTimeDurationToDateTime subtractYearMonthDurationFromDateTime"
      " subtractDayTimeDurationFromDateTime addYearMonthDurationToDate addDayTimeDurationToDate"
      " subtractYearMonthDurationFromDate subtractDayTimeDurationFromDate addDayTimeDurationToTime"
      " subtractDayTimeDurationFromTime subtractDateTimesYieldingYearMonthDuration"
      " subtractDateTimesYieldingDayTimeDuration resolveURI anyURI ";
  return kNames.find(' ' + std::string(local) + ' ') != std::string_view::npos;
}

}  // namespace starframe::io
