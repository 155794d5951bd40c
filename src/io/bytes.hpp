// The bytes of an input, unpacked.
#pragma once

#include <string>

#include "support/budget.hpp"

namespace starframe::io {

// What messages call the input at `path`.
std::string displayName(const std::string& path);

// The content of a file, or of standard input for "-".
std::string readBytes(const std::string& path, const Budget& budget);

// Decompresses gzip data and passes other data through. Throws InputError on a damaged stream, and on one
// that grows as no ontology does.
std::string unpack(std::string bytes, const std::string& name, const Budget& budget);

// At most this many bytes from the start of a regular file, unpacked; none if it cannot be read.
std::string readHead(const std::string& path, std::size_t count);

}  // namespace starframe::io
