#include <sstream>

#include "io/models/frame_dot.hpp"
#include "io/models/frame_json.hpp"
#include "reading.hpp"

namespace starframe::test {
namespace {

TEST(ModelJson, RoundTrips) {
  Terms terms;
  const Frame frame = std::get<Frame>(parseModelJson(sample("ladder.json"), terms, "m"));
  EXPECT_EQ(frame.cycles[1].copies, 2U);
  EXPECT_EQ(frame.elements[ElementId(2)].classes, std::vector{terms.findLeaf(Kind::Class, "urn:t:A")});
  std::ostringstream written;
  writeFrameJson(frame, terms, written);
  EXPECT_EQ(written.str(), sample("ladder.json"));
}

TEST(ModelJson, DamageIsRefusedWithItsPlace) {
  for (const auto& [from, to, message] : std::vector<std::tuple<std::string, std::string, std::string>>{
           {"\"version\": 1", "\"version\": 99", "m: #/version: this starframe reads "},
           {"starframe-model", "other", "not a starframe model"},
           {"\"segments\": 2", "\"segments\": 1",
            "#/elements/2/segment: expected a whole number from 0 to 0"},
           {"\"to\":1,", "\"to\":4,", "#/links/0/to: expected a whole number from 0 to 3"},
           {"\"to\":1,", "", "#/links/0: the key 'to' is missing"},
           {"\"copies\":2", "\"copies\":-2", "#/cycles/1/copies"},
           {"\"copies\":2", "\"copies\":1e999", "out of range"},
           {"\"classes\"", "\"clases\"", "unknown key 'clases'"},
           {"[\"urn:t:A\"]", "\"urn:t:A\"", "#/elements/2/classes: expected a list"},
           {"\"links\": [", "\"links\" [", "m:11:9: the model is not valid JSON"},
           {"]\n}", "]", "the model is cut off"}}) {
    std::string text = sample("ladder.json");
    text.replace(text.find(from), from.size(), to);
    Terms terms;
    const auto read = [&] { std::get<Frame>(parseModelJson(text, terms, "m")); };
    EXPECT_TRUE(has(failureOf(read), message));
  }
}

TEST(ModelDot, ShowsTheFrameAndKeepsNamesAsText) {
  const Ontology ontology = parseOntology(functional(""));
  std::ostringstream written;
  writeFrameDot(std::get<Frame>(parseModelJson(sample("ladder.json"), *ontology.terms, "m")), ontology,
                written);
  for (const char* part : {"label=\"core\"", "σ2   δ = ∞\\nA", "blocking cycle Θ1", "cycle Θ2, blocked by Θ1",
                           "R ×2", "firebrick", "cross\\nlink", R"(motto: '<b>\"&amp;amp;\\N'@en)"}) {
    EXPECT_TRUE(has(written.str(), part));
  }
}

}  // namespace
}  // namespace starframe::test
