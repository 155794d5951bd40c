#include "io/losses.hpp"

#include "syntax/print.hpp"
#include "syntax/vocabulary.hpp"

namespace starframe::io {

void Losses::note(const std::string& what, Term term) {
  Cases& cases = cases_.try_emplace(what, Cases{term}).first->second;
  if (std::exchange(cases.last, term) != term) ++cases.count;
}

std::string_view Losses::textOf(Term value, Term axiom, bool typed) {
  const Terms& terms = outline_.terms;
  const std::span<const Term> parts = terms.arguments(value);
  if (parts.size() == 2) note("has no language tags, so these are left out", axiom);
  if (parts.size() == 1 && !typed && terms.text(parts[0]) != iri::kString)
    note("has no datatype in some places, so the value becomes a string", axiom);
  return terms.text(value);
}

void Losses::report() const {
  if (!outline_.warn) return;
  for (const auto& [what, cases] : cases_) {
    outline_.warn(std::string(outline_.syntaxName()) + ' ' + what +
                  (cases.count == 1 ? ": " : ", in " + std::to_string(cases.count) + " cases such as ") +
                  quote(outline_.ontology, {cases.first, {}, {}}));
  }
}

}  // namespace starframe::io
