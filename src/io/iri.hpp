// Relative IRIs, and the IRIs of files.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace starframe::io {

bool hasScheme(std::string_view reference);

// Spaces, control characters, quotes and angle brackets would end an IRI where it is written, so they are
// percent-encoded.
bool isPrintableIri(std::string_view iri);
std::string printableIri(std::string iri);

// Resolves as RFC 3986 does, but leaves an absolute IRI as it is. The result is printable.
std::string resolveIri(std::string_view base, std::string_view reference);

std::string iriOfPath(const std::string& path);
// Nothing unless it is a file: IRI on this machine.
std::optional<std::string> pathOfIri(std::string_view iri);

}  // namespace starframe::io
