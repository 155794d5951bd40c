#include "io/manchester/typed.hpp"

#include <algorithm>

#include "io/manchester/typed_axioms.hpp"
#include "io/manchester/typed_expressions.hpp"
#include "support/errors.hpp"
#include "syntax/term_tools.hpp"

namespace starframe {
namespace {

// Typed text as a document, which is added to the sources of `result`.
struct TypedText {
  TypedText(const TypedReader& reader, Ontology& result, std::string_view text, const std::string& name)
      : options{.warn = reader.options.warn,
                .budget = reader.options.budget != nullptr ? reader.options.budget : &unlimited},
        document(result, options, name, {}, std::string(text), reader.ontology.prefixes),
        expressions(document, reader) {}

  Budget unlimited;
  LoadOptions options;
  io::Document document;
  io::TypedExpressions expressions;
};

// `kinds` are those of the names that can stand alone.
Term readTyped(const TypedReader& reader, std::string_view text, io::Sort sort,
               std::initializer_list<Kind> kinds) {
  // A label needs no quotes when it stands alone.
  if (!reader.names.find(kinds, text).empty()) return reader.names.resolve(kinds, text);
  Terms& terms = *reader.ontology.terms;
  if (!trim(text).empty() && isFunctionalSyntax(text)) {
    const Term term = parseFunctionalExpression(
        reader.ontology, text, sort == io::Sort::KeyProperty ? io::Sort::Property : sort, reader.options);
    for (const Term part : subterms(terms, {&term, 1})) {
      if (isEntity(terms.kind(part)) && terms.kind(part) != Kind::Datatype && !reader.freshNames)
        reader.names.resolve(terms.kind(part), '<' + std::string(terms.text(part)) + '>');
    }
    return term;
  }
  Ontology scratch{reader.ontology.terms};
  TypedText source(reader, scratch, text, "<expression>");
  io::Scanner& in = source.expressions.in;
  const std::size_t start = in.offset();
  bool plainWords = !in.atEnd();
  for (; !in.atEnd(); source.expressions.skipGroup())
    plainWords = plainWords && !in.peekWord().empty() && !isReservedWord(in.peekWord());
  in.seek(start);
  try {
    const Term term =
        sort == io::Sort::Individual ? source.expressions.entity(kinds) : source.expressions.read(sort);
    if (!in.atEnd()) in.expected("the end");
    return term;
  } catch (const InputError&) {
    // Plain words are a misspelt name, unless the first is a name already.
    if (plainWords && in.offset() == start) return reader.names.resolve(kinds, text);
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
  return readTyped(*this, text, io::Sort::ClassExpression, {Kind::Class});
}

Term TypedReader::path(std::string_view text) const {
  return readTyped(*this, text, io::Sort::Property, {Kind::ObjectProperty});
}

Term TypedReader::property(std::string_view text) const {
  return readTyped(*this, text, io::Sort::KeyProperty, {Kind::ObjectProperty, Kind::DataProperty});
}

Term TypedReader::individual(std::string_view text) const {
  return readTyped(*this, text, io::Sort::Individual, {Kind::NamedIndividual});
}

Ontology TypedReader::axioms(std::string_view text, const std::string& name) const {
  Ontology result = withAxioms(ontology, {});
  result.importedSources = ontology.importedSources;
  TypedText source(*this, result, text, name);
  io::readTypedAxioms(source.document, source.expressions);
  result.axioms = std::move(source.document.axioms);
  return result;
}

}  // namespace starframe
