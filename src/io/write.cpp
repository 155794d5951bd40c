#include "io/write.hpp"

#include <algorithm>
#include <array>
#include <optional>
#include <ostream>

#include "io/outline.hpp"
#include "support/deep_stack.hpp"
#include "support/errors.hpp"

namespace starframe {

void writeOntology(const Ontology& ontology, std::ostream& out, const WriteOptions& options,
                   const Budget& budget) {
  // In the order of Syntax.
  constexpr std::array kWriters{io::functionalText, io::rdfXmlText, io::turtleText,   io::owlXmlText,
                                io::manchesterText, io::oboText,    io::oboGraphsText};
  std::optional<Ontology> whole;
  if (!ontology.dormantRules.empty())
    std::ranges::copy(ontology.dormantRules, std::back_inserter(whole.emplace(ontology).axioms));
  std::string text;
  runOnDeepStack([&] {
    try {
      text = kWriters[static_cast<std::size_t>(options.syntax)](
          io::Outline(whole ? *whole : ontology, options, budget));
    } catch (const io::Unwritable& failure) {
      throw InputError("the header of the ontology cannot be written in this syntax: " + failure.reason);
    }
  });
  out << text;
}

}  // namespace starframe
