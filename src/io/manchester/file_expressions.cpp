#include "io/manchester/file_expressions.hpp"

#include "io/builtin_entities.hpp"
#include "syntax/vocabulary.hpp"

namespace starframe::io {

std::string_view FileExpressions::ownName(Kind kind) {
  const std::string_view word = in.peekWord();
  const bool bare = atName() && !word.empty() && word.find_first_of(":'") == std::string_view::npos;
  const auto expanded = bare ? document_.expand(':' + std::string(word)) : std::nullopt;
  if (!expanded) return name(kind);
  in.skip(word.size());
  return *expanded;
}

std::optional<std::string_view> FileExpressions::expandBare(std::string_view word, Kind kind) {
  const auto expanded = document_.expand(':' + std::string(word));
  const bool shortDatatype = word == "integer" || word == "decimal" || word == "float" || word == "string";
  const auto undeclared = [&] { return !expanded || !document_.declares(kind, *expanded); };
  if (shortDatatype && (kind == Kind::Datatype || kind == Kind::Class) && undeclared())
    return name_.assign(iri::kXsd).append(word);
  if (kind == Kind::Class && (word == "Thing" || word == "Nothing") && undeclared())
    return word == "Thing" ? iri::kThing : iri::kNothing;
  return expanded ? std::optional<std::string_view>(name_ = *expanded) : std::nullopt;
}

std::string_view FileExpressions::name(Kind kind) {
  if (!atName()) in.expected("a name");
  const std::string_view word = in.peekWord();
  if (word.empty() || word.find(':') != std::string_view::npos) return in.iri();
  if (word.starts_with('\'')) {
    document_.fail(in.offset(), "a file cannot name an entity by a label in quotes, as in " +
                                    std::string(word) + "; write its name or its IRI");
  }
  if (word.ends_with(';')) document_.fail(in.offset(), excerpt(word) + " ends in punctuation");
  const std::optional<std::string_view> expanded = expandBare(word, kind);
  if (!expanded) {
    document_.fail(in.offset(),
                   "the name " + excerpt(word) + " needs the default prefix, which no 'Prefix: :' declares");
  }
  in.skip(word.size());
  return *expanded;
}

Term FileExpressions::entity(std::initializer_list<Kind> kinds) {
  const std::size_t start = in.offset();
  const Kind kind = *kinds.begin();
  const std::string_view named = name(kind);
  if (kind == Kind::Class && builtinKind(named) == Kind::Datatype && !document_.declares(kind, named))
    document_.fail(start, "expected a class expression, found a datatype");
  return terms_.leaf(kind, named);
}

// A class called "string" comes before the datatype.
bool FileExpressions::knows(Kind kind) {
  if (!atName()) return false;
  const std::size_t start = in.offset();
  const std::string_view word = in.peekWord();
  const auto named = word.empty() ? in.iri()
                     : word.find(':') != std::string_view::npos
                         ? document_.expand(word)
                         : expandBare(word, kind == Kind::Datatype ? Kind::Class : kind);
  in.seek(start);
  return named && isDeclared(*named, kind);
}

bool FileExpressions::isDeclared(std::string_view iri, Kind kind) const {
  return document_.declares(kind, iri) || builtinKind(iri) == kind;
}

}  // namespace starframe::io
