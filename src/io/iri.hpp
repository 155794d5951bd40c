// Relative IRIs, and the IRIs of files.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace starframe::io {

bool hasScheme(std::string_view reference);

// Resolves as RFC 3986 does, but leaves an absolute IRI as it is. Angle brackets and control characters,
// which functional syntax could not write, are percent-encoded.
std::string resolveIri(std::string_view base, std::string_view reference);

std::string iriOfPath(const std::string& path);
// Nothing unless it is a file: IRI on this machine.
std::optional<std::string> pathOfIri(std::string_view iri);

}  // namespace starframe::io
