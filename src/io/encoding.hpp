// The one place where encodings and line ends are dealt with: every reader gets valid UTF-8.
#pragma once

#include <functional>
#include <string>

namespace starframe::io {

// Follows a byte-order mark, the zero bytes of UTF-16 and UTF-32, or an XML declaration. Unmarked text is
// UTF-8, unless none of its bytes above 127 can be: then it is read as Windows-1252, which extends
// ISO-8859-1, with a warning. If all lines end in CRLF, or all in CR, they end in LF afterwards,
// unless the text has line ends only inside its literals.
std::string decode(std::string bytes, const std::string& name,
                   const std::function<void(const std::string&)>& warn);

// "name:line:column" of what follows the text `before`.
std::string placeAfter(const std::string& name, std::string_view before);

// Valid UTF-8 without a zero.
bool isText(std::string_view text);

}  // namespace starframe::io
