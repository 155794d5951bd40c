// What it means for a writer to lose nothing, for the tests and the fuzz targets.
#pragma once

#include <array>
#include <set>
#include <sstream>

#include "io/load.hpp"
#include "io/operands.hpp"
#include "io/write.hpp"
#include "support/text.hpp"
#include "syntax/print.hpp"

namespace starframe::test {

inline constexpr std::array kSyntaxes{Syntax::Functional, Syntax::RdfXml, Syntax::Turtle, Syntax::OwlXml,
                                      Syntax::Manchester};

inline std::string written(const Ontology& ontology, const WriteOptions& options) {
  std::ostringstream out;
  writeOntology(ontology, out, options, Budget());
  return out.str();
}

// A text that is the same for structurally equivalent terms, whatever their anonymous individuals are called.
inline std::string structureOf(const Terms& terms, Term term) {
  const Kind kind = terms.kind(term);
  if (kind == Kind::AnonymousIndividual) return "_";
  if (kind <= Kind::Literal) return printTerm(terms, term);
  std::vector<std::string> parts;
  for (const Term argument : terms.arguments(term)) parts.push_back(structureOf(terms, argument));
  if (const std::optional<std::size_t> start = io::startOfSet(kind)) {
    const auto set = std::span(parts).subspan(*start);
    std::ranges::sort(set);
    parts.resize(parts.size() - std::ranges::unique(set).size());
  }
  std::string text = std::string(keyword(kind)) + '(';
  if (kind == Kind::Declaration) text += keyword(terms.kind(terms.argument(term, 0)));
  for (const std::string& part : parts) (text += ' ') += part;
  return text + ')';
}

// The axioms that RDF's mapping makes of one: it has no inverse in an assertion, and equates only pairs.
inline std::vector<Term> asInRdf(Terms& terms, Term axiom) {
  const Kind kind = terms.kind(axiom);
  const std::span<const Term> arguments = terms.arguments(axiom);
  const auto isInverse = [&](Term term) { return terms.kind(term) == Kind::ObjectInverseOf; };
  if (kind == Kind::ObjectPropertyAssertion && isInverse(arguments[0]))
    return {terms.make(kind, {terms.argument(arguments[0], 0), arguments[2], arguments[1]})};
  if (kind == Kind::InverseObjectProperties && std::ranges::all_of(arguments, isInverse))
    return {terms.make(kind, {terms.argument(arguments[0], 0), terms.argument(arguments[1], 0)})};
  if (kind != Kind::EquivalentClasses && kind != Kind::EquivalentObjectProperties &&
      kind != Kind::EquivalentDataProperties && kind != Kind::SameIndividual) {
    return {axiom};
  }
  std::vector<Term> pairs;
  for (std::size_t i = 1; i < arguments.size(); ++i)
    pairs.push_back(terms.make(kind, arguments.subspan(i - 1, 2)));
  return pairs;
}

// The header and the axioms, with their annotations. An axiom's bare form counts as stated with it.
inline std::set<std::string> contentOf(const Ontology& ontology, Syntax syntax) {
  Terms& terms = *ontology.terms;
  std::set<std::string> content{ontology.iri + ' ' + (ontology.iri.empty() ? "" : ontology.versionIri)};
  for (const Term annotation : ontology.annotations) content.insert(structureOf(terms, annotation));
  for (const Axiom& axiom : ontology.axioms) {
    std::set<std::string> annotations;
    for (const Term annotation : axiom.annotations) annotations.insert(structureOf(terms, annotation));
    const bool rdf = syntax == Syntax::RdfXml || syntax == Syntax::Turtle;
    for (const Term term : rdf ? asInRdf(terms, axiom.term) : std::vector{axiom.term}) {
      std::string text = structureOf(terms, term);
      content.insert(text);
      for (const std::string& annotation : annotations) text += annotation;
      content.insert(text);
    }
  }
  return content;
}

// What `after` lacks, and what it has gained besides bare declarations; a line each.
inline std::string difference(const Ontology& before, const Ontology& after, Syntax syntax) {
  const std::set<std::string> had = contentOf(before, syntax);
  const std::set<std::string> has = contentOf(after, syntax);
  std::string lines;
  for (const std::string& item : had) {
    if (!has.contains(item)) lines += "- " + item + '\n';
  }
  for (const std::string& item : has) {
    const bool declaration =
        item.starts_with("Declaration(") && item.find(")Annotation(") == std::string::npos;
    if (!had.contains(item) && !declaration) lines += "+ " + item + '\n';
  }
  return lines;
}

}  // namespace starframe::test
