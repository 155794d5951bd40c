#include "io/markup.hpp"

#include "io/iri.hpp"
#include "io/outline.hpp"
#include "io/tuning.hpp"
#include "support/text.hpp"

namespace starframe::io {
namespace {

// A parser would turn a raw carriage return into a line feed, and white space in an attribute into spaces.
void appendEscapedXml(std::string& out, std::string_view text, bool inAttribute) {
  if (text.find("\xEF\xBF\xBE") != std::string_view::npos ||
      text.find("\xEF\xBF\xBF") != std::string_view::npos)
    throw Unwritable{"XML has no way to write U+FFFE and U+FFFF"};
  for (const char c : text) {
    if (c == '&' || c == '<' || c == '>' || (c == '"' && inAttribute)) {
      out += c == '&' ? "&amp;" : c == '<' ? "&lt;" : c == '>' ? "&gt;" : "&quot;";
    } else if (static_cast<unsigned char>(c) >= ' ' || (!inAttribute && (c == '\n' || c == '\t'))) {
      out += c;
    } else if (isSpace(c)) {
      out += "&#" + std::to_string(static_cast<int>(c)) + ';';
    } else {
      std::string reason = "XML has no way to write the control character U+00";
      appendHex(reason, static_cast<unsigned char>(c));
      throw Unwritable{reason};
    }
  }
}

}  // namespace

void newLine(std::string& out, std::size_t depth) {
  (out += '\n').append(4 * std::min(depth, tuning::markup::kDeepestIndentation), ' ');
}

void appendXmlText(std::string& out, std::string_view text) { appendEscapedXml(out, text, false); }

void appendXmlAttribute(std::string& out, std::string_view name, std::string_view value) {
  ((out += ' ') += name) += "=\"";
  appendEscapedXml(out, value, true);
  out += '"';
}

std::string_view absoluteIri(std::string_view name) {
  if (!hasScheme(name)) throw Unwritable{"the IRI <" + std::string(name) + "> is relative"};
  return name;
}

}  // namespace starframe::io
