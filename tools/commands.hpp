// Each command as a question to the library.
#pragma once

#include "report.hpp"

namespace starframe::cli {

// Throws api::InputError on a flag that is not P=Q, or whose names are unknown.
void addClosureFlag(api::Ontology& ontology, const std::string& flag);

// For info and convert.
Report inspect(api::Ontology ontology, const Arguments& arguments, const api::Budget& budget);
// For the other commands.
Report ask(api::Reasoner& reasoner, const Arguments& arguments, const api::Budget& budget);

}  // namespace starframe::cli
