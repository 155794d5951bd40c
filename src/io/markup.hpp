// Text for the writers of XML and Turtle.
#pragma once

#include <string>
#include <string_view>

namespace starframe::io {

// Starts a line at this depth.
void newLine(std::string& out, std::size_t depth);

// These throw Unwritable on a character that XML 1.0 lacks.
void appendXmlText(std::string& out, std::string_view text);
// ` name="value"`
void appendXmlAttribute(std::string& out, std::string_view name, std::string_view value);

// Throws Unwritable on a relative IRI, which these syntaxes would resolve to another.
std::string_view absoluteIri(std::string_view name);

}  // namespace starframe::io
