// What matters in a justification: the parts of its long axioms, and the axioms that no other one can avoid.
#pragma once

#include <optional>

#include "explain/justify.hpp"

namespace starframe {

// For each axiom of a minimal justification, a consequence of it with fewer operands, or an invalid term if
// none of its operands can go. The claims follow from all of these together.
std::vector<Term> essentialParts(const Ontology& justification, std::span<const Claim> claims,
                                 const Job& job);

// For each of its axioms, whether every justification in the ontology has it. Nothing if that is not decided.
std::optional<std::vector<bool>> sharedAxioms(const Ontology& ontology, const Proof& proof,
                                              std::span<const Claim> claims, const Job& job);

// The part of the ontology that has every justification of the claims.
Ontology moduleOfClaims(const Ontology& ontology, std::span<const Claim> claims, const Budget& budget);

}  // namespace starframe
