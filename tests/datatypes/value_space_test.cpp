#include "datatypes/pattern.hpp"
#include "datatypes/validate.hpp"
#include "fixture.hpp"

namespace starframe::test {
namespace {

std::optional<Value> xsd(const std::string& lexical, const std::string& type) {
  return valueOf({lexical, "http://www.w3.org/2001/XMLSchema#" + type, ""});
}

TEST(Literals, EqualValuesHaveOneForm) {
  EXPECT_EQ(xsd("+01", "byte").value(), xsd("1.00", "decimal"));
  EXPECT_EQ(xsd(".5", "decimal").value(), valueOf({"2/4", "http://www.w3.org/2002/07/owl#rational", ""}));
  EXPECT_EQ(xsd("1e0", "float").value(), xsd("1.00000001", "float"));
  EXPECT_EQ(xsd("1e40", "float").value(), xsd("INF", "float"));
  EXPECT_EQ(xsd("1", "boolean").value(), xsd("true", "boolean"));
  EXPECT_EQ(xsd("0a", "hexBinary").value(), xsd("0A", "hexBinary"));
  EXPECT_EQ(xsd("ab", "NCName").value(), xsd("ab", "string"));
  EXPECT_EQ(xsd("1999-12-31T24:00:00Z", "dateTime").value(),
            xsd("2000-01-01T00:00:00.0+00:00", "dateTimeStamp"));
  const std::string xml = "http://www.w3.org/1999/02/22-rdf-syntax-ns#XMLLiteral";
  EXPECT_EQ(valueOf({"<a y='1' x='2'/>", xml, ""}).value(), valueOf({R"(<a x="2" y="1"></a>)", xml, ""}));
}

TEST(Literals, ValuesThatOnlyLookAlikeDiffer) {
  EXPECT_NE(xsd("1", "float"), xsd("1", "integer"));
  EXPECT_NE(xsd("1", "float"), xsd("1", "double"));
  EXPECT_NE(xsd("0", "float"), xsd("-0", "float"));
  EXPECT_NE(xsd("a", "anyURI"), xsd("a", "string"));
  EXPECT_NE(xsd("", "hexBinary"), xsd("", "base64Binary"));
  EXPECT_NE(xsd("9007199254740993", "integer"), xsd("9007199254740992", "integer"));
  EXPECT_NE(xsd("2000-01-01T01:00:00+01:00", "dateTime"), xsd("2000-01-01T00:00:00Z", "dateTime"));
}

using Forms = std::vector<std::pair<const char*, const char*>>;

TEST(Literals, ADecimalMayHaveAnExponent) {
  EXPECT_EQ(xsd("5e-05", "decimal"), xsd("0.00005", "decimal"));
  EXPECT_EQ(xsd("-1.5E+3", "decimal"), xsd("-1500", "integer"));
}

TEST(Literals, MalformedOnesHaveNoValue) {
  for (const auto& [lexical, type] : Forms{{"128", "byte"},
                                           {"1.0", "integer"},
                                           {"", "decimal"},
                                           {"1e", "decimal"},
                                           {"1e99999", "decimal"},
                                           {"1e3", "integer"},
                                           {"0x1", "float"},
                                           {"inf", "double"},
                                           {"1e", "double"},
                                           {"yes", "boolean"},
                                           {"0", "positiveInteger"},
                                           {"abc", "hexBinary"},
                                           {"QR==", "base64Binary"},
                                           {"a b", "Name"},
                                           {"a:b", "NCName"},
                                           {" a", "token"},
                                           {"1900-02-29T00:00:00", "dateTime"},
                                           {"2000-01-01T24:00:01", "dateTime"},
                                           {"2000-01-01", "dateTime"},
                                           {"2000-01-01T00:00:00", "dateTimeStamp"},
                                           {"2000-01-01T00:00:00+14:01", "dateTime"}}) {
    EXPECT_FALSE(xsd(lexical, type)) << lexical << ' ' << type;
  }
}

TEST(Literals, CanonicalFormsAreKept) {
  for (const auto& [lexical, type] : Forms{{"-0.025", "decimal"},
                                           {"QQ==", "base64Binary"},
                                           {"QUI=", "base64Binary"},
                                           {"QUJD", "base64Binary"},
                                           {"-0", "double"},
                                           {"NaN", "float"},
                                           {"2000-02-29T23:59:09.5-05:30", "dateTime"},
                                           {"-0044-03-15T00:00:00", "dateTime"},
                                           {"123456789012345678901-12-31T00:00:00Z", "dateTime"}}) {
    EXPECT_EQ(literalOf(xsd(lexical, type).value()).lexical, lexical);
  }
}

TEST(Patterns, FollowXmlSchema) {
  const auto matches = [](const char* expression, const char* text) {
    return data::Pattern(expression).matches(text);
  };
  EXPECT_TRUE(matches("^a$", "^a$"));
  EXPECT_FALSE(matches("a", "ab"));
  EXPECT_TRUE(matches("(a|bc?){2,3}", "bca"));
  EXPECT_FALSE(matches("(a|bc?){2,3}", "aaaa"));
  EXPECT_TRUE(matches("[a-z-[aeiou]]+", "xyz"));
  EXPECT_FALSE(matches("[a-z-[aeiou]]+", "xaz"));
  EXPECT_TRUE(matches(R"([+-]\d\p{Lu}\P{Lu}\p{IsCyrillic}.)", "-٣Éxж😀"));
  EXPECT_TRUE(matches(R"(\p{IsPrivateUse}\p{IsGreek}\p{IsCombiningMarksforSymbols})", "\uE000\u03B1\u20D7"));
  EXPECT_TRUE(matches("(a*)*|", ""));
  for (const char* malformed :
       {"(a", "a)", "[a", "a**", "[z-a]", R"(\b)", "a{2,1}", R"(\p{Xx})", "(a{999}){999}"}) {
    EXPECT_THROW(data::Pattern{malformed}, InputError) << malformed;
  }
}

// Counts the range, and has the solver list all its values and fail on one more.
void expectSize(const std::string& range, std::uint64_t size) {
  SCOPED_TRACE(range);
  const auto atLeast = [&](std::uint64_t count) {
    return "DataMinCardinality(" + std::to_string(count) + " :p " + range + ')';
  };
  DataElement tooMany({atLeast(size + 1)}, "");
  EXPECT_FALSE(tooMany.satisfiable());
  const DataRange own = tooMany.kb.concepts.dataRange(tooMany.restrictions[0]);
  EXPECT_EQ(tooMany.space->count(own.term, own.complemented, UINT64_MAX), size);
  if (size > 0 && size < 2000) {
    EXPECT_TRUE(DataElement({atLeast(size)}, "").satisfiable());
  }
}

std::string between(const std::string& base, const std::string& type, const std::string& low,
                    const std::string& high, const std::string& ends = "Inclusive") {
  return "DatatypeRestriction(" + base + " xsd:min" + ends + ' ' + typed(low, type) + " xsd:max" + ends +
         ' ' + typed(high, type) + ')';
}
std::string without(const std::string& range, const std::string& other) {
  return "DataIntersectionOf(" + range + " DataComplementOf(" + other + "))";
}
std::string strings(const std::string& pattern, const std::string& facets = "") {
  return "DatatypeRestriction(xsd:string xsd:pattern \"" + pattern + "\" " + facets + ')';
}

TEST(Counting, Numbers) {
  expectSize("xsd:byte", 256);
  expectSize(without("xsd:int", "xsd:short"), 4294967296 - 65536);
  expectSize(between("xsd:integer", "decimal", "-1.5", "2.0"), 4);
  expectSize(between("xsd:decimal", "owl:rational", "1/3", "1/3"), 0);
  expectSize(between("owl:real", "owl:rational", "1/3", "1/3"), 1);
  expectSize(
      without("xsd:unsignedByte", "DataOneOf(" + typed("1.0", "decimal") + integer(1) + integer(300) + ')'),
      255);
  expectSize("DataUnionOf(xsd:boolean DataOneOf(" + typed("1", "boolean") + "\"1\"))", 3);
}

TEST(Counting, Floats) {
  expectSize("xsd:float", 4278190083);
  expectSize(between("xsd:float", "float", "0", "1.401298464324817e-45", "Exclusive"), 0);
  expectSize(between("xsd:float", "float", "0", "-0"), 2);
  expectSize(between("xsd:double", "double", "-5e-324", "1e-323"), 5);
  expectSize(without("xsd:double", between("xsd:double", "double", "-INF", "INF")), 1);
  expectSize(between("xsd:float", "float", "NaN", "NaN"), 0);
}

TEST(Counting, Instants) {
  expectSize(between("xsd:dateTime", "dateTime", "2000-01-01T00:00:00Z", "2000-01-01T01:00:00+01:00"), 1681);
  expectSize(between("xsd:dateTime", "dateTime", "2000-01-01T00:00:00", "2000-01-01T00:00:00"), 1);
  expectSize(without(between("xsd:dateTime", "dateTime", "2000-01-01T00:00:00Z", "2000-01-02T04:00:00Z"),
                     "xsd:dateTimeStamp"),
             0);
}

TEST(Counting, Words) {
  expectSize(strings("a(b|c)?"), 3);
  expectSize(strings("[0-9]{12}"), 1'000'000'000'000);
  expectSize(strings("(aa)*", "xsd:maxLength " + integer(2'000'000'001)), 1'000'000'001);
  expectSize(without(strings("[ a]{3}"), "xsd:token"), 6);
  expectSize(without("xsd:NCName", "xsd:Name"), 0);
  expectSize("DatatypeRestriction(xsd:hexBinary xsd:maxLength " + integer(1) + ')', 257);
  expectSize("DatatypeRestriction(xsd:base64Binary xsd:length " + integer(1) + ')', 256);
  expectSize(without(R"(DatatypeRestriction(rdf:PlainLiteral rdf:langRange "de-CH"))",
                     R"(DatatypeRestriction(rdf:PlainLiteral rdf:langRange "DE"))"),
             0);
}

TEST(Literals, DatesAndDurationsHaveOneForm) {
  for (const auto& [lexical, type, canonical] :
       std::vector<std::tuple<std::string, std::string, std::string>>{
           {"2024-02-29+00:00", "date", "2024-02-29Z"},
           {"-0001-12-31-14:00", "date", "-0001-12-31-14:00"},
           {"24:00:00", "time", "00:00:00"},
           {"01:30:05.250+02:00", "time", "01:30:05.25+02:00"},
           {"12024-05:00", "gYear", "12024-05:00"},
           {"1999-12", "gYearMonth", "1999-12"},
           {"--02Z", "gMonth", "--02Z"},
           {"--02-29", "gMonthDay", "--02-29"},
           {"---31", "gDay", "---31"},
           {"P14M", "yearMonthDuration", "P1Y2M"},
           {"-PT36H0.50S", "dayTimeDuration", "-P1DT12H0.5S"},
           {"-P0Y", "duration", "PT0S"}}) {
    const Value value = xsd(lexical, type).value();
    EXPECT_EQ(value.text, canonical);
    EXPECT_EQ(valueOf(literalOf(value)), value);
  }
  for (const auto& [lexical, type] :
       std::vector<std::pair<std::string, std::string>>{{"2023-02-29", "date"},
                                                        {"2023-01-01T00:00:00", "date"},
                                                        {"1:00:00", "time"},
                                                        {"24", "gYear"},
                                                        {"--13", "gMonth"},
                                                        {"--04-31", "gMonthDay"},
                                                        {"---00", "gDay"},
                                                        {"P", "duration"},
                                                        {"P1DT", "duration"},
                                                        {"P1M1Y", "duration"},
                                                        {"P1.5D", "duration"},
                                                        {"P1D", "yearMonthDuration"},
                                                        {"P1M", "dayTimeDuration"}}) {
    EXPECT_FALSE(xsd(lexical, type)) << lexical;
  }
  EXPECT_NE(xsd("2000-01-01", "date"), xsd("2000-01-01T00:00:00", "dateTime"));
}

TEST(Literals, JsonIsComparedByValue) {
  const auto json = [](const std::string& text) {
    return valueOf({text, "http://www.w3.org/1999/02/22-rdf-syntax-ns#JSON", ""});
  };
  EXPECT_EQ(json(R"({"b": [1.0, "\u0041"], "a": null})").value(), json(R"({"a":null,"b":[1,"A"]})"));
  EXPECT_NE(json("[1,2]"), json("[2,1]"));
  EXPECT_FALSE(json("{a}"));
}

TEST(Counting, Dates) {
  const auto zoned = [](const std::string& type, const std::string& low, const std::string& high) {
    return between("xsd:" + type, type, low, high);
  };
  expectSize("xsd:gDay", 31 * 1682UL);
  expectSize("xsd:gMonth", 12 * 1682UL);
  expectSize("xsd:gMonthDay", 366 * 1682UL);
  expectSize(zoned("date", "2024-02-28", "2024-02-28"), 1);
  // Noon of UTC starts a day in two zones, and midnight in one.
  expectSize(zoned("date", "2024-03-01+12:00", "2024-03-01+12:00"), 2);
  expectSize(zoned("date", "2024-03-01Z", "2024-03-01Z"), 1);
  // Three days without a zone, and the one in the middle in the 1,199 zones less than ten hours from UTC.
  expectSize(zoned("date", "2024-02-28", "2024-03-01"), 3 + 1199);
  expectSize(zoned("gYear", "2000", "2003"), 4 + 2 * 1681);
  expectSize(zoned("gYearMonth", "1999-12", "2000-01"), 2);
  expectSize(zoned("time", "12:00:00", "12:00:00"), 1);
  expectSize(zoned("time", "12:00:00Z", "12:00:00Z"), 1440);
  expectSize(zoned("time", "13:00:00", "12:00:00"), 0);
}

TEST(Counting, Durations) {
  expectSize("DataIntersectionOf(xsd:yearMonthDuration xsd:dayTimeDuration)", 1);
  expectSize(between("xsd:yearMonthDuration", "duration", "-P1M", "P1Y"), 14);
  expectSize(between("xsd:yearMonthDuration", "duration", "P27D", "P32D"), 1);
  expectSize(between("xsd:yearMonthDuration", "duration", "P28D", "P32D"), 0);
  expectSize(between("xsd:duration", "duration", "P1M", "P1M"), 1);
  expectSize(between("xsd:duration", "duration", "P1M", "P31D"), 0);
  expectSize(between("xsd:dayTimeDuration", "duration", "PT24H", "P1D"), 1);
}

TEST(UndefinedDatatypes, AreUnknownSets) {
  const auto can = [](const std::vector<std::string>& expressions) {
    return DataElement(expressions, "").satisfiable();
  };
  const std::string five = "DataHasValue(:p " + integer(5) + ')';
  const std::string own = "DataHasValue(:p " + typed("a", ":d") + ')';
  const std::string none = "DataMaxCardinality(0 :p :d)";
  const std::string only = "DataAllValuesFrom(:p :d)";
  EXPECT_TRUE(can({five, own, only}));
  EXPECT_TRUE(can({"DataMinCardinality(3 :p :e)", none}));
  EXPECT_FALSE(can({"DataSomeValuesFrom(:p :d)", none}));
  EXPECT_FALSE(can({own, none}));
  EXPECT_FALSE(can({five, only, none}));
  EXPECT_FALSE(can({"DataMinCardinality(2 :p :d)", "DataMaxCardinality(1 :p)"}));
  EXPECT_FALSE(can({five, none, "DataAllValuesFrom(:p xsd:string)"}));
  // Each of these has a model, but not in the reading that models have.
  EXPECT_THROW(can({five, none}), Interrupted);
  EXPECT_THROW(can({five, own, "DataMaxCardinality(1 :p)"}), Interrupted);
  EXPECT_THROW(can({"DataHasValue(:p " + typed("<b>x</b>", "rdf:HTML") + ')',
                    "DataHasValue(:p " + typed("<B>x</B>", "rdf:HTML") + ')', "DataMaxCardinality(1 :p)"}),
               Interrupted);
  EXPECT_FALSE(
      can({"DataHasValue(:p " + typed("<b>x</b>", "rdf:HTML") + ')', "DataAllValuesFrom(:p xsd:string)"}));
  EXPECT_EQ(undefinedDatatypes(ontologyOf("DataPropertyRange(:p DataUnionOf(:d :e xsd:date)) "
                                          "DatatypeDefinition(:e xsd:int) Declaration(Datatype(:f))"))
                .size(),
            1U);
}

TEST(Counting, InfiniteRangesYieldValues) {
  const std::string everyDatatype =
      "DataUnionOf(owl:real xsd:float xsd:double xsd:boolean xsd:dateTime rdf:PlainLiteral xsd:anyURI "
      "xsd:hexBinary xsd:base64Binary rdf:XMLLiteral)";
  for (const std::string& range : std::vector<std::string>{
           without(between("owl:real", "decimal", "-0.001", "0.001"), "owl:rational"),
           without("owl:real", "owl:rational"),
           without(between("owl:rational", "integer", "0", "1"), "xsd:decimal"),
           without("xsd:decimal", "xsd:integer"),
           "xsd:negativeInteger",
           "xsd:language",
           "xsd:anyURI",
           "xsd:date",
           "xsd:time",
           "xsd:gYear",
           "xsd:yearMonthDuration",
           "rdf:JSON",
           "rdf:HTML",
           "DatatypeRestriction(xsd:gYearMonth xsd:maxExclusive " + typed("0001-03Z", "gYearMonth") + ')',
           "DatatypeRestriction(xsd:time xsd:maxExclusive " + typed("00:00:01+14:00", "time") + ')',
           without(between("xsd:duration", "duration", "P1M", "P32D"), "xsd:dayTimeDuration"),
           "rdf:XMLLiteral",
           "xsd:dateTimeStamp",
           "xsd:base64Binary",
           "DatatypeRestriction(rdf:PlainLiteral rdf:langRange \"*-ch\" xsd:length " + integer(0) + ')',
           without(between("xsd:dateTime", "dateTime", "2000-01-01T00:00:00Z", "2000-01-02T04:00:01Z"),
                   "xsd:dateTimeStamp"),
           without("rdfs:Literal", everyDatatype)}) {
    EXPECT_TRUE(DataElement({"DataMinCardinality(40 :p " + range + ')'}, "").satisfiable()) << range;
  }
}

TEST(Validate, NamesTheCauseAndTheAxioms) {
  const Budget budget;
  const auto range = [](const std::string& text) { return "DataPropertyRange(:p " + text + ')'; };
  for (const auto& [axioms, cause, culprits] : std::vector<std::tuple<std::string, std::string, std::size_t>>{
           {range("xsd:dait") + "DataPropertyAssertion(:p :a " + typed("2000-01-01", "dait") + ')',
            "no datatype xsd:dait", 2},
           {range("DataOneOf(" + typed("x", "int") + ')'), "'x' is not a valid xsd:int", 1},
           {range("DataOneOf(" + typed("1/1*sqrt(2)", "owl:real") + ')'), "has no literals", 1},
           {range("DatatypeRestriction(xsd:int xsd:totalDigits " + integer(2) + ')'),
            "no facet xsd:totalDigits", 1},
           {range("DatatypeRestriction(xsd:float xsd:minInclusive " + integer(2) + ')'),
            "needs a value of that type", 1},
           {range(strings("(")), "the pattern '('", 1},
           {"DatatypeDefinition(:a DataComplementOf(:b)) DatatypeDefinition(:b :a)", "in terms of itself", 2},
           {"DatatypeDefinition(:a xsd:int) DatatypeDefinition(:a xsd:long)", "more than one definition", 1},
           {"DatatypeDefinition(xsd:int xsd:long)", "built-in", 1},
           {"DataPropertyRange(:p xsd:intger)", "did you mean xsd:integer?", 1},
           {"DataPropertyRange(:p xsd:Literal)", "did you mean rdfs:Literal?", 1},
           {"DisjointDataProperties(:p owl:topDataProperty)", "owl:topDataProperty", 1}}) {
    const std::vector<Violation> violations = validateDatatypes(ontologyOf(axioms), budget);
    ASSERT_EQ(violations.size(), 1U) << axioms;
    EXPECT_NE(violations[0].cause.find(cause), std::string::npos) << violations[0].cause;
    EXPECT_EQ(violations[0].culprits.size(), culprits) << axioms;
  }
}

TEST(Validate, LeavesAnnotationsAlone) {
  const Ontology ontology =
      ontologyOf("Declaration(Datatype(xsd:date)) AnnotationAssertion(:a :b " + typed("x", "date") + ')');
  EXPECT_TRUE(validateDatatypes(ontology, Budget()).empty());
}

}  // namespace
}  // namespace starframe::test
