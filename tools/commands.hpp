// Each command as a question to the library.
#pragma once

#include "report.hpp"

namespace starframe::cli {

// Adds the axioms of --closure, --closed, --acyclic and --well-founded. Throws api::InputError on a flag that
// is malformed, or whose names are unknown.
void addFlagAxioms(api::Ontology& ontology, const Arguments& arguments);

// For info, convert and extract.
Report inspect(api::Ontology ontology, const Arguments& arguments, const api::Budget& budget);
Report diff(const api::Ontology& earlier, api::Reasoner& reasoner, const Arguments& arguments,
            const api::Budget& budget);
// For the other commands.
Report ask(api::Reasoner& reasoner, const Arguments& arguments, const api::Budget& budget);

}  // namespace starframe::cli
