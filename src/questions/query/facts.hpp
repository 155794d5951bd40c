// The entailed facts about named individuals.
#pragma once

#include "questions/query/fact_table.hpp"
#include "solve/prepared.hpp"

namespace starframe {

// The verdict is Consistent if nothing is open, Inconsistent if the ontology is, and else Unknown.
struct FoundFacts {
  Verdict verdict = Verdict::Unknown;
  StopReason reason;
  Triples entailed;
  Triples open;
  bool bounded = false;  // no other fact is entailed
};

// When the budget stops, it returns what is settled so far. `table` is made for the ontology.
FoundFacts findFacts(PreparedOntology& prepared, FactTable& table, const Job& job);

}  // namespace starframe
