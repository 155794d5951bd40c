// The operands of OWL's constructs are sets. So one that is repeated counts once, and a tool that keeps them
// as sets may write fewer than the grammar allows.
#pragma once

#include "io/document.hpp"

namespace starframe::io {

// The position from which the arguments are a set, if they are.
std::optional<std::size_t> startOfSet(Kind kind);

// An axiom of disjointness or difference without its repeated operands, provided that two remain.
// DisjointClasses(A A) keeps saying that A is empty.
Term withDistinctOperands(Terms& terms, Term axiom);

// Gives the arguments of HasKey their order: the data properties come last.
void orderKey(const Terms& terms, std::vector<Term>& arguments);

// What an intersection, a union or an enumeration of nothing stands for.
std::optional<Term> emptyJunction(Terms& terms, Kind kind);

// What a construct with too few operands stands for, if it has a meaning: a union of one is its operand. An
// axiom that states nothing gives an invalid term, and a warning.
std::optional<Term> shortForm(Document& document, Kind kind, std::span<const Term> operands,
                              Location location);

// An inverse-functional data property, which OWL 2 DL lacks, as a key of everything. Warns.
Term inverseFunctionalAsKey(Document& document, Term property, Location location);

}  // namespace starframe::io
