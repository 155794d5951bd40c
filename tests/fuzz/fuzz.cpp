// libFuzzer targets: `fuzz TARGET [libFuzzer's arguments]`. Input may be refused with InputError. Anything
// else that is thrown is a fault, and so is a result that does not survive being written and read again.

#include <array>
#include <iostream>
#include <map>
#include <sstream>

#include "checker/check.hpp"
#include "datatypes/value_space.hpp"
#include "io/encoding.hpp"
#include "io/loader.hpp"
#include "io/manchester/printer.hpp"
#include "io/manchester/typed.hpp"
#include "io/models/frame_dot.hpp"
#include "io/models/frame_json.hpp"
#include "io/round_trip.hpp"
#include "model/well_formed.hpp"
#include "support/deep_stack.hpp"
#include "support/errors.hpp"
#include "syntax/term_tools.hpp"

extern "C" int LLVMFuzzerRunDriver(int* count, char*** words, int (*test)(const std::uint8_t*, std::size_t));

namespace starframe {
namespace {

void require(bool holds, const std::string& fault) {
  if (!holds) throw InternalError(fault);
}

// A writer may refuse. The syntaxes without paths name them, so then only reading is checked.
void checkRoundTrip(const Ontology& ontology, Syntax syntax) {
  const Terms& terms = *ontology.terms;
  const std::string text = test::written(ontology, {syntax});
  const auto isNamed = [&](Term term) {
    const bool inverseOfName =
        terms.kind(term) == Kind::ObjectInverseOf && isEntity(terms.kind(terms.argument(term, 0)));
    return isPath(terms.kind(term)) && !inverseOfName;
  };
  bool namesPaths = false;
  for (const Axiom& axiom : ontology.axioms) {
    const bool inclusion = terms.kind(axiom.term) == Kind::SubObjectPropertyOf &&
                           terms.kind(terms.argument(axiom.term, 0)) == Kind::ObjectPropertyChain;
    std::vector<Term> roots(terms.arguments(axiom.term).begin() + (inclusion ? 1 : 0),
                            terms.arguments(axiom.term).end());
    if (inclusion)
      std::ranges::copy(terms.arguments(terms.argument(axiom.term, 0)), std::back_inserter(roots));
    namesPaths = namesPaths || std::ranges::any_of(subterms(terms, roots), isNamed);
  }
  try {
    const std::string changes = test::difference(ontology, parseOntology(text), syntax);
    require(changes.empty() || (namesPaths && syntax != Syntax::Functional && syntax != Syntax::OwlXml),
            text + "is read back with\n" + changes);
  } catch (const InputError& error) {
    require(false, text + "is not read back: " + error.what());
  }
}

// The length of the input chooses the writer.
template <void (*Read)(io::Document&)>
void fuzzReader(std::string_view bytes) {
  io::Loader loader({.ignoreImports = true, .warn = [](const std::string& /*message*/) {}}, nullptr);
  loader.addText(std::string(bytes), "input", Read);
  Ontology ontology = std::move(loader).finish();
  std::erase_if(ontology.axioms,
                [&](const Axiom& axiom) { return ontology.terms->kind(axiom.term) == Kind::Unsupported; });
  checkRoundTrip(ontology, test::kSyntaxes[bytes.size() % test::kSyntaxes.size()]);
}

// Axioms as people type them, on the names of a sample. What is printed of each must be read back as it.
void fuzzTyped(std::string_view bytes) {
  if (!io::isText(bytes)) return;
  static const Ontology sample = parseOntology(R"(Prefix(:=<urn:t#>) Ontology(
    SubClassOf(:A :B) SubClassOf(:GO_01 :some) SubObjectPropertyOf(:p :q) SubDataPropertyOf(:d :e)
    DatatypeDefinition(:t xsd:int) ObjectPropertyAssertion(:p :a :b)
    AnnotationAssertion(rdfs:label :B "cell's wall") AnnotationAssertion(rdfs:label :q "part of"@en)))");
  Ontology ontology = sample;
  ontology.terms = std::make_shared<Terms>(*sample.terms);
  const Names names(ontology);
  const TypedReader reader{ontology, names, {}};
  for (const Axiom& axiom : reader.axioms(bytes, "input").axioms) {
    const std::string text = printManchester(ontology, names, axiom.term);
    try {
      const std::vector<Axiom> again = reader.axioms(text, "printed").axioms;
      require(again.size() == 1 && test::structureOf(*ontology.terms, again[0].term) ==
                                       test::structureOf(*ontology.terms, axiom.term),
              text + " is read back as another axiom");
    } catch (const InputError& error) {
      require(false, text + " is not read back: " + error.what());
    }
  }
}

void fuzzModel(std::string_view bytes) {
  const Ontology ontology;
  const Frame frame = std::get<Frame>(parseModelJson(bytes, *ontology.terms, "input"));
  std::ostringstream written;
  std::ostringstream rewritten;
  writeFrameJson(frame, *ontology.terms, written);
  writeFrameJson(std::get<Frame>(parseModelJson(written.str(), *ontology.terms, "written")), *ontology.terms,
                 rewritten);
  require(written.str() == rewritten.str(), written.str());
  if (!structuralFault(frame)) writeFrameDot(frame, ontology, written);
}

// The input is a lexical form of each datatype, and a pattern.
void fuzzDatatypes(std::string_view bytes) {
  if (!io::isText(bytes)) return;
  const std::string text(bytes);
  for (const char* type :
       {"2001/XMLSchema#decimal", "2001/XMLSchema#long", "2001/XMLSchema#float", "2001/XMLSchema#double",
        "2001/XMLSchema#dateTime", "2001/XMLSchema#hexBinary", "2001/XMLSchema#base64Binary",
        "2001/XMLSchema#NCName", "2002/07/owl#rational", "2002/07/owl#real",
        "1999/02/22-rdf-syntax-ns#XMLLiteral", "1999/02/22-rdf-syntax-ns#JSON", "2001/XMLSchema#date",
        "2001/XMLSchema#time", "2001/XMLSchema#gYearMonth", "2001/XMLSchema#gMonthDay", "2001/XMLSchema#gDay",
        "2001/XMLSchema#duration"}) {
    const std::optional<Value> value = valueOf({text, std::string("http://www.w3.org/") + type, ""});
    require(!value || valueOf(literalOf(*value)) == value, text + " changes as a " + type);
  }
  Terms terms;
  const auto xsd = [&](Kind kind, const char* name) {
    return terms.leaf(kind, std::string("http://www.w3.org/2001/XMLSchema#") + name);
  };
  const std::array datatype{xsd(Kind::Datatype, "string")};
  const Term range = terms.make(Kind::DatatypeRestriction, {datatype[0], xsd(Kind::Iri, "pattern"),
                                                            terms.make(Kind::Literal, text, datatype)});
  const Budget budget({.seconds = 0.05});
  ValueSpace space(terms, {}, budget);
  try {
    require(space.count(range, false, 1) == 1 || !space.contains(range, {Space::Text, text}),
            text + " is not empty");
  } catch (const Interrupted&) {
    return;
  }
}

// The ontology has most axioms of the seed, but is consistent.
void fuzzProof(std::string_view bytes) {
  static const Ontology premise = parseOntology(
      "Prefix(:=<urn:t#>) Ontology(SubClassOf(:A ObjectAllValuesFrom(:r :A)) SubClassOf(:A "
      "ObjectComplementOf(:G)) "
      "ClassAssertion(ObjectSomeValuesFrom(ObjectTransitiveClosure(:r) :G) :a))");
  std::istringstream proof{std::string(bytes)};
  const checker::Finding finding = checker::check(proof, premise);
  require(!finding.accepted || !finding.holes.empty(), "a consistent ontology is refuted");
}

void (*target)(std::string_view) = nullptr;

int runOnce(const std::uint8_t* bytes, std::size_t size) {
  try {
    target({reinterpret_cast<const char*>(bytes), size});
  } catch (const InputError&) {
    return 0;
  }
  return 0;
}

}  // namespace
}  // namespace starframe

int main(int count, char** words) {
  namespace sf = starframe;
  const std::map<std::string_view, void (*)(std::string_view)> targets{
      {"ofn", sf::fuzzReader<sf::io::readFunctional>},
      {"owx", sf::fuzzReader<sf::io::readOwlXml>},
      {"rdf", sf::fuzzReader<sf::io::readRdfXml>},
      {"ttl", sf::fuzzReader<sf::io::readTurtle>},
      {"omn", sf::fuzzReader<sf::io::readManchester>},
      {"obo", sf::fuzzReader<sf::io::readObo>},
      {"any", sf::fuzzReader<sf::io::readDocument>},
      {"typed", sf::fuzzTyped},
      {"json", sf::fuzzModel},
      {"datatypes", sf::fuzzDatatypes},
      {"proof", sf::fuzzProof}};
  const auto chosen = count > 1 ? targets.find(words[1]) : targets.end();
  if (chosen == targets.end()) {
    std::cerr << "usage: fuzz ofn|owx|rdf|ttl|omn|obo|any|typed|json|datatypes|proof [ARGUMENTS...]\n";
    return 2;
  }
  sf::target = chosen->second;
  words[1] = words[0];
  ++words;
  --count;
  int status = 0;
  sf::runOnDeepStack([&] { status = LLVMFuzzerRunDriver(&count, &words, sf::runOnce); });
  return status;
}
