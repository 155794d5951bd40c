// Builds the elements and edges that a finite certificate counts.
#pragma once

#include <optional>

#include "model/certificate.hpp"
#include "support/budget.hpp"

namespace starframe::ledger {

// A frame that is its own model, with as few doubled edges as a short search leaves. Another seed makes other
// choices. Nothing if it would be infinite or very large. Precondition: the certificate has no structural
// fault.
std::optional<Frame> wired(const Certificate& certificate, std::uint64_t seed, const Budget& budget);

}  // namespace starframe::ledger
