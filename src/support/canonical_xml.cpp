#include "support/canonical_xml.hpp"

#include <algorithm>
#include <tuple>

namespace starframe {
namespace {

void appendEscapedXml(std::string& out, std::string_view text, std::string_view special) {
  static const std::map<char, std::string_view> escapes{{'&', "&amp;"},  {'<', "&lt;"},   {'>', "&gt;"},
                                                        {'"', "&quot;"}, {'\t', "&#x9;"}, {'\n', "&#xA;"},
                                                        {'\r', "&#xD;"}};
  for (const char c : text) {
    if (special.find(c) == std::string_view::npos) {
      out += c;
    } else {
      out += escapes.at(c);
    }
  }
}

}  // namespace

void CanonicalXml::attribute(const std::string& name, std::string_view value) {
  text_.append(" ").append(name).append("=\"");
  appendEscapedXml(text_, value, "&<\"\t\n\r");
  text_ += '"';
}

// A namespace is declared on the outermost element that uses it.
void CanonicalXml::start(const XmlElement& element) {
  OpenElement& opened = open_.emplace_back(OpenElement{element.name.qualified(), {}});
  (text_ += '<') += opened.name;
  std::map<std::string, std::string_view> used{{std::string(element.name.prefix), element.name.space}};
  std::vector<XmlAttribute> attributes(element.attributes.begin(), element.attributes.end());
  for (const XmlAttribute& each : attributes) {
    if (!each.name.prefix.empty()) used.emplace(each.name.prefix, each.name.space);
  }
  for (const auto& [prefix, space] : used) {
    std::vector<std::string>& bound = bindings_[prefix];
    if (prefix == "xml" || (bound.empty() ? space.empty() : space == bound.back())) continue;
    bound.emplace_back(space);
    opened.declared.push_back(prefix);
    attribute(prefix.empty() ? "xmlns" : "xmlns:" + prefix, space);
  }
  std::ranges::sort(attributes, {},
                    [](const XmlAttribute& each) { return std::tie(each.name.space, each.name.local); });
  for (const XmlAttribute& each : attributes) attribute(each.name.qualified(), each.value);
  text_ += '>';
}

void CanonicalXml::end() {
  text_.append("</").append(open_.back().name) += '>';
  for (const std::string& prefix : open_.back().declared) bindings_[prefix].pop_back();
  open_.pop_back();
}

void CanonicalXml::characters(std::string_view text) { appendEscapedXml(text_, text, "&<>\r"); }

void CanonicalXml::comment(std::string_view text) { text_.append("<!--").append(text) += "-->"; }

void CanonicalXml::instruction(std::string_view target, std::string_view data) {
  text_.append("<?").append(target).append(data.empty() ? "" : " ").append(data) += "?>";
}

std::optional<std::string> canonicalXml(std::string_view content) {
  const std::string open = "<x>";
  const std::string close = "</x>";
  CanonicalXml writer;
  if (parseXml(open + std::string(content) + close, writer)) return std::nullopt;
  return writer.text().substr(open.size(), writer.text().size() - open.size() - close.size());
}

}  // namespace starframe
