#include "io/manchester/typed.hpp"

#include <algorithm>

#include "io/manchester/typed_axioms.hpp"
#include "support/text.hpp"
#include "syntax/term_tools.hpp"

namespace starframe {
namespace {

struct TypedSort {
  io::Sort sort;
  std::vector<Kind> kinds;  // of the names that can stand alone
  Term (io::TypedExpressions::*read)();
};

Term readTyped(const TypedReader& reader, std::string_view text, const TypedSort& wanted) {
  // A label needs no quotes when it stands alone.
  if (!reader.names.find(wanted.kinds, text).empty()) return reader.names.resolve(wanted.kinds, text);
  Terms& terms = *reader.ontology.terms;
  if (!trim(text).empty() && isFunctionalSyntax(text)) {
    const Term term = parseFunctionalExpression(reader.ontology, text, wanted.sort, reader.options);
    for (const Term part : subterms(terms, {&term, 1})) {
      if (isEntity(terms.kind(part)) && terms.kind(part) != Kind::Datatype && !reader.freshNames)
        reader.names.resolve(terms.kind(part), '<' + std::string(terms.text(part)) + '>');
    }
    return term;
  }
  const io::TypedTokens tokens(text, "<expression>", false);
  io::TypedExpressions in(tokens, reader.names, terms, reader.freshNames);
  try {
    const Term term = (in.*wanted.read)();
    in.expectEnd();
    return term;
  } catch (const io::TypedError& error) {
    // Plain words are a misspelt name, unless the first is a name already.
    bool words = error.offset == tokens[0].offset && tokens.size() > 1;
    for (std::size_t i = 0; i + 1 < tokens.size(); ++i)
      words = words && tokens[i].type != io::TypedToken::Type::Symbol && !isReservedWord(tokens[i].text);
    if (words) return reader.names.resolve(wanted.kinds, text);
    throw;
  }
}

}  // namespace

// Functional syntax starts with a word and a parenthesis, or has nothing but comments.
bool isFunctionalSyntax(std::string_view text) {
  for (text = trim(text); text.starts_with('#');)
    text = trim(text.substr(std::min(text.size(), text.find('\n'))));
  const auto length = static_cast<std::size_t>(std::ranges::find_if_not(text, isLetter) - text.begin());
  const std::string_view word = text.substr(0, length);
  const std::string_view rest = text.substr(length);
  if (kindOfKeyword(word)) return trim(rest).starts_with('(');
  return text.empty() || (!word.empty() && !isReservedWord(word) && rest.starts_with('('));
}

Term TypedReader::classExpression(std::string_view text) const {
  return readTyped(*this, text,
                   {io::Sort::ClassExpression, {Kind::Class}, &io::TypedExpressions::classExpression});
}

Term TypedReader::property(std::string_view text) const {
  return readTyped(
      *this, text,
      {io::Sort::Property, {Kind::ObjectProperty, Kind::DataProperty}, &io::TypedExpressions::property});
}

Term TypedReader::individual(std::string_view text) const {
  return readTyped(*this, text,
                   {io::Sort::Individual, {Kind::NamedIndividual}, &io::TypedExpressions::namedIndividual});
}

Ontology TypedReader::axioms(std::string_view text, const std::string& name) const {
  Ontology result = withAxioms(ontology, {});
  result.importedSources = ontology.importedSources;
  const SourceId source = result.sources.add(name);
  const io::TypedTokens tokens(text, name, true);
  io::TypedExpressions in(tokens, names, *ontology.terms, freshNames);
  for (; in.position < tokens.size(); ++in.position) {
    if (options.budget != nullptr) options.budget->check();
    if (in.next().type == io::TypedToken::Type::End) continue;
    const auto [line, column] = tokens.placeOf(in.next().offset);
    result.axioms.push_back(
        {io::readTypedAxiom(tokens, in, names, *ontology.terms), {source, line, column}, {}});
  }
  return result;
}

}  // namespace starframe
