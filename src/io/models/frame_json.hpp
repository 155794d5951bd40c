// Frames as JSON, and model files of any version. docs/model-format.md has the format.
#pragma once

#include <iosfwd>
#include <string>
#include <variant>

#include "model/certificate.hpp"

namespace starframe {

using StoredModel = std::variant<Frame, Certificate>;

void writeFrameJson(const Frame& frame, const Terms& terms, std::ostream& out);

// Adds the names that the model uses to `terms`. Throws InputError, which names `name` and the place, unless
// the text follows the format and every reference in a frame leads to an element or a segment.
StoredModel parseModelJson(std::string_view text, Terms& terms, const std::string& name);
// The same for a file, which may be gzipped; "-" is standard input.
StoredModel loadModelJson(const std::string& path, Terms& terms);

}  // namespace starframe
