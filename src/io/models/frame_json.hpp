// Frames as JSON, in the format of docs/model-format.md.
#pragma once

#include <iosfwd>
#include <string>

#include "model/frame.hpp"

namespace starframe {

void writeFrameJson(const Frame& frame, const Terms& terms, std::ostream& out);

// Adds the names that the model uses to `terms`. Throws InputError, which names `name` and the place, unless
// the text follows the format and every reference in it leads to an element or a segment.
Frame parseFrameJson(std::string_view text, Terms& terms, const std::string& name);
// The same for a file, which may be gzipped; "-" is standard input.
Frame loadFrameJson(const std::string& path, Terms& terms);

}  // namespace starframe
