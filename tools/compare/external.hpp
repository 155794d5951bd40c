// Other reasoners as columns, through a command template.
#pragma once

#include "record.hpp"

namespace starframe::cli::compare {

// Reads NAME=COMMAND. Throws api::InputError if that is malformed, or the name is one of starframe's own.
Method externalMethod(const std::string& definition, unsigned threads);

// Fills in the result of a record whose method has a command.
void measureExternal(const std::string& path, Record& record);

}  // namespace starframe::cli::compare
