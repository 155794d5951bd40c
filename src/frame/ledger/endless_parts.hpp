// Which rules and arcs a model may use infinitely often. No arithmetic is needed for that.
#pragma once

#include "frame/ledger/books.hpp"

namespace starframe::ledger {

struct EndlessParts {
  IdVector<ArcId, bool> arcs;
  IdVector<FamilyId, IdVector<RuleId, bool>> rules;
};

EndlessParts endlessPartsOf(const Books& books, const Budget& budget);

}  // namespace starframe::ledger
