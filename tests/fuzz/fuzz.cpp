// libFuzzer targets: `fuzz TARGET [libFuzzer's arguments]`. Input may be refused with InputError. Anything
// else that is thrown is a fault, and so is a result that does not survive being written and read again.

#include <array>
#include <iostream>
#include <map>
#include <sstream>

#include "datatypes/value_space.hpp"
#include "io/bytes.hpp"
#include "io/encoding.hpp"
#include "io/functional/functional_writer.hpp"
#include "io/readers.hpp"
#include "model/frame_dot.hpp"
#include "model/frame_json.hpp"
#include "model/well_formed.hpp"
#include "support/deep_stack.hpp"
#include "support/errors.hpp"

extern "C" int LLVMFuzzerRunDriver(int* count, char*** words, int (*test)(const std::uint8_t*, std::size_t));

namespace starframe {
namespace {

void require(bool holds, const std::string& fault) {
  if (!holds) throw InternalError(fault);
}

void checkRoundTrip(const Ontology& ontology) {
  std::ostringstream written;
  writeFunctional(ontology, written);
  try {
    const Ontology again = parseOntology(written.str());
    std::ostringstream rewritten;
    writeFunctional(again, rewritten);
    const auto unsupported = [&](const Axiom& axiom) {
      return ontology.terms->kind(axiom.term) == Kind::Unsupported;
    };
    require(again.axioms.size() == ontology.axioms.size() &&
                (rewritten.str() == written.str() || std::ranges::any_of(ontology.axioms, unsupported)),
            written.str() + "is read back as\n" + rewritten.str());
  } catch (const InputError& error) {
    require(false, written.str() + "is not read back: " + error.what());
  }
}

template <void (*Read)(io::Document&)>
void fuzzReader(std::string_view bytes) {
  const Budget budget;
  const LoadOptions options{.budget = &budget};
  Ontology ontology = parseOntology("Ontology()");
  io::Document document(ontology, options, "input", "file:///input",
                        io::decode(io::unpack(std::string(bytes), "input", budget), "input", {}),
                        ontology.prefixes);
  Read(document);
  if (document.finish) document.finish();
  ontology.axioms = document.axioms;
  ontology.annotations = document.annotations;
  ontology.iri = document.iri;
  checkRoundTrip(ontology);
}

void fuzzModel(std::string_view bytes) {
  const Ontology ontology;
  const Frame frame = parseFrameJson(bytes, *ontology.terms, "input");
  std::ostringstream written;
  std::ostringstream rewritten;
  writeFrameJson(frame, *ontology.terms, written);
  writeFrameJson(parseFrameJson(written.str(), *ontology.terms, "written"), *ontology.terms, rewritten);
  require(written.str() == rewritten.str(), written.str());
  if (!structuralFault(frame)) writeFrameDot(frame, ontology, written);
}

// The input is a lexical form of each datatype, and a pattern.
void fuzzDatatypes(std::string_view bytes) {
  if (!io::isText(bytes)) return;
  const std::string text(bytes);
  for (const char* type : {"2001/XMLSchema#decimal", "2001/XMLSchema#long", "2001/XMLSchema#float",
                           "2001/XMLSchema#double", "2001/XMLSchema#dateTime", "2001/XMLSchema#hexBinary",
                           "2001/XMLSchema#base64Binary", "2001/XMLSchema#NCName", "2002/07/owl#rational",
                           "2002/07/owl#real", "1999/02/22-rdf-syntax-ns#XMLLiteral"}) {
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
      {"json", sf::fuzzModel},
      {"datatypes", sf::fuzzDatatypes}};
  const auto chosen = count > 1 ? targets.find(words[1]) : targets.end();
  if (chosen == targets.end()) {
    std::cerr << "usage: fuzz ofn|owx|rdf|ttl|omn|obo|any|json|datatypes [ARGUMENTS...]\n";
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
