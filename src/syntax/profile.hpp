// The OWL 2 EL profile (OWL 2 Profiles, section 2).
#pragma once

#include <string>

#include "syntax/ontology.hpp"

namespace starframe {

// The construct that puts an axiom outside the profile's grammar, or nothing if there is none.
std::string whyNotInEl(const Terms& terms, Term axiom);

}  // namespace starframe
