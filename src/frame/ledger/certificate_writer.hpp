// Writes a solution, with a label for each of its paths, in the ontology's own terms.
#pragma once

#include "frame/ledger/books.hpp"

namespace starframe::ledger {

Certificate certificateOf(const KnowledgeBase& kb, const Books& books, const Solution& solution,
                          const std::vector<std::vector<Atom>>& labels, const Budget& budget);

}  // namespace starframe::ledger
