// What a proof has to derive for a conclusion to follow.
#pragma once

#include "checker/translation.hpp"

namespace starframe::checker {

// The conclusion follows if each of these literals does. Nothing if the language cannot say it.
std::optional<std::set<Literal>> goalsOf(const Ontology& conclusion, Translation& translation,
                                         Expressions& expressions);

}  // namespace starframe::checker
