#include "io/manchester/typed_expressions.hpp"

#include "datatypes/builtin.hpp"
#include "io/builtin_entities.hpp"
#include "support/errors.hpp"
#include "syntax/term_tools.hpp"
#include "syntax/vocabulary.hpp"

namespace starframe::io {

TypedExpressions::TypedExpressions(Document& document, const TypedReader& reader)
    : ManchesterExpressions(document, true), reader_(reader) {
  in.escapeLineBreaks("n");
}

// The next name as Names takes it: a label without its quotes, an IRI with its brackets.
std::string TypedExpressions::spelling() {
  const std::size_t start = in.offset();
  std::string buffer;
  std::string text = in.peek() == '<' ? '<' + std::string(in.iri()) + '>'
                                      : std::string(in.peek() == '\'' ? in.quoted(buffer) : in.peekWord());
  in.seek(start);
  return text;
}

bool TypedExpressions::finds(std::initializer_list<Kind> kinds) {
  return atName() && !reader_.names.find(kinds, spelling()).empty();
}

// The IRI that the next name spells, whether the ontology has it or not.
std::optional<std::string> TypedExpressions::spelledIri(Kind kind) {
  const std::string text = spelling();
  if (in.peek() == '<') return text.substr(1, text.size() - 2);
  if (in.peek() == '\'') return std::nullopt;
  const std::string standard = std::string(iri::kXsd) + text;
  const bool abridged = kind == Kind::Datatype && data::builtinDatatype(standard) != nullptr &&
                        reader_.names.find({&kind, 1}, text).size() != 1;
  return abridged ? standard : reader_.names.expand(text);
}

// A class or a property comes before a datatype of the same name.
bool TypedExpressions::knows(Kind kind) {
  if (kind != Kind::Datatype) return finds({kind});
  return atName() && !finds({Kind::Class, Kind::ObjectProperty, Kind::DataProperty, Kind::NamedIndividual}) &&
         (finds({kind}) || builtinKind(spelledIri(kind).value_or("")) == kind);
}

// The kinds of names tell the forms of an axiom apart. So an IRI of one kind is not new as another, unless
// one of the two is an individual.
bool TypedExpressions::isFresh(Kind kind) {
  if (!reader_.freshNames || in.peek() != '<') return false;
  if (kind == Kind::NamedIndividual) return !finds({kind});
  return !finds({Kind::Class, Kind::ObjectProperty, Kind::DataProperty, Kind::Datatype}) &&
         builtinKind(spelledIri(kind).value_or("")) != Kind::Datatype;
}

std::string_view TypedExpressions::name(Kind kind) {
  if (!atName()) in.expected("a name");
  const std::optional<std::string> spelled = spelledIri(kind);
  if (!spelled && kind != Kind::Iri) return terms_.text(entity({kind}));
  if (!spelled)
    return terms_.text(
        entity({Kind::Class, Kind::ObjectProperty, Kind::DataProperty, Kind::NamedIndividual}));
  skipToken();
  return name_ = *spelled;
}

// Of the datatypes, only built-in ones need not occur in the ontology. Else any misspelt name would be one.
Term TypedExpressions::entity(std::initializer_list<Kind> kinds) {
  const Kind kind = *kinds.begin();
  if (!atName()) in.expected("a name");
  const bool logical = kind != Kind::AnnotationProperty && kind != Kind::Iri;
  const bool unlisted = logical ? kind == Kind::Datatype && builtinKind(spelledIri(kind).value_or("")) == kind
                                : kind == Kind::Iri || spelledIri(kind);
  if (unlisted || isFresh(kind)) return terms_.leaf(kind, name(kind));
  const std::string text = spelling();
  try {
    const Term found = reader_.names.resolve(kinds, text);
    skipToken();
    return found;
  } catch (const InputError& error) {
    document_.fail(in.offset(), error.what());
  }
}

// \n is a line break, as results print one. In a file it is two characters, and so it is here if the ontology
// has the literal only in that reading.
Term TypedExpressions::quotedLiteral() {
  const std::size_t start = in.offset();
  in.escapeLineBreaks("");
  const Term verbatim = ManchesterExpressions::quotedLiteral();
  in.escapeLineBreaks("n");
  in.seek(start);
  const Term unescaped = ManchesterExpressions::quotedLiteral();
  if (verbatim == unescaped) return verbatim;
  if (!used_) {
    const std::vector<Term> all = subterms(reader_.ontology);
    used_.emplace(all.begin(), all.end());
  }
  return used_->contains(verbatim) && !used_->contains(unescaped) ? verbatim : unescaped;
}

}  // namespace starframe::io
