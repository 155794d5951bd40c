#include "syntax/term_notation.hpp"

#include "syntax/phrases.hpp"
#include "syntax/vocabulary.hpp"

namespace starframe {
namespace {

class LogicWriter final : public PhraseWriter {
 public:
  explicit LogicWriter(const Ontology& ontology) : PhraseWriter(ontology, Style::Logic) {}

  void append(std::string& out, Term term) const override {
    const std::size_t start = out.size();
    if (terms_.is(term, Kind::Class, iri::kThing)) {
      out += "⊤";
    } else if (terms_.is(term, Kind::Class, iri::kNothing)) {
      out += "⊥";
    } else {
      PhraseWriter::append(out, term);
      if (out[start] == ':') out.erase(start, 1);
    }
  }
};

}  // namespace

std::string termNotation(const Ontology& ontology, Term term) {
  std::string text;
  LogicWriter(ontology).append(text, term);
  return text;
}

}  // namespace starframe
