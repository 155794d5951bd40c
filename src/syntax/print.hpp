// Terms as text in functional syntax, for messages and writers.
#pragma once

#include <span>
#include <string>

#include "syntax/ontology.hpp"

namespace starframe {

// A prefixed name where one of `prefixes` gives a plain one, else <IRI>.
std::string printIri(std::string_view iri, std::span<const Prefix> prefixes);

std::string printTerm(const Terms& terms, Term term, std::span<const Prefix> prefixes = {});

// "file:line:column", as far as it is known.
std::string printLocation(const Ontology& ontology, Location location);

// "file:line:column: Axiom(…)" on one line, shortened when very long.
std::string quote(const Ontology& ontology, const Axiom& axiom);

}  // namespace starframe
