// Answers that classification and realization have given already.
#pragma once

#include <optional>
#include <span>

#include "solve/membership.hpp"
#include "solve/name_index.hpp"

namespace starframe {

// Whether the ontology is consistent with these axioms, if they put a new element in one named class and
// outside another, or an individual outside one, and the results settle that.
std::optional<Verdict> recallVerdict(const Terms& terms, std::span<const Term> axioms, const NameIndex& names,
                                     const Memberships& classes, const Memberships& individuals);

}  // namespace starframe
