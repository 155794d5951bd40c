// Whether the witness paths of several eventualities fit one forest, but for one crossing each.
#pragma once

#include "frame/ledger/families.hpp"
#include "frame/ledger/label_solver.hpp"

namespace starframe::ledger {

// A family is *thin* if each witness edge is, at one of its ends, the only edge that one and the same limit
// of 1 counts. The witness edges then have at most one cycle in each connected component. Returns the
// eventualities whose paths may have to leave a spanning forest; nothing if the family is not thin.
std::optional<std::vector<FocusId>> crossingFoci(const Schema& schema, const Family& family,
                                                 LabelSolver& labels);

}  // namespace starframe::ledger
