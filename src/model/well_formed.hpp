// Whether a frame describes a structure at all, whatever the ontology.
#pragma once

#include <optional>
#include <string>

#include "model/frame.hpp"

namespace starframe {

// What is wrong with the frame, if anything.
std::optional<std::string> structuralFault(const Frame& frame);

}  // namespace starframe
