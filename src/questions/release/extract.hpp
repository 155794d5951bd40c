// A part of an ontology as an ontology of its own, with the declarations and annotations of its entities.
#pragma once

#include <span>
#include <vector>

#include "support/budget.hpp"
#include "syntax/ontology.hpp"

namespace starframe {

// include/starframe/release.hpp says what these mean.
enum class ModuleKind { Star, Bottom, Top };
enum class ModuleIndividuals { Include, Minimal, Definitions, Exclude };

std::vector<Axiom> extractLocal(const Ontology& ontology, std::span<const Term> seeds, ModuleKind kind,
                                ModuleIndividuals individuals, const Budget& budget);

// MIREOT (Courtot et al., "MIREOT: the minimum information to reference an external ontology term"): the
// stated hierarchy from the `lower` terms up to the `upper` ones or to the top, and all of it below the
// `branches`.
std::vector<Axiom> extractHierarchy(const Ontology& ontology, std::span<const Term> lower,
                                    std::span<const Term> upper, std::span<const Term> branches,
                                    const Budget& budget);

}  // namespace starframe
