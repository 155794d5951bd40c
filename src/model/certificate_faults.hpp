// Whether a certificate describes any structure at all, whatever the ontology.
#pragma once

#include <optional>
#include <string>

#include "model/certificate.hpp"
#include "support/budget.hpp"

namespace starframe {

// Nothing, if its numbers can be wired.
std::optional<std::string> structuralFault(const Certificate& certificate, const Budget& budget);

}  // namespace starframe
