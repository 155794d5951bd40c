#include "io/xml_document.hpp"

#include "io/iri.hpp"

namespace starframe::io {

void parseXml(Document& document, XmlHandler& handler) {
  if (const auto fault = parseXml(document.text, handler)) document.fail(fault->offset, fault->message);
}

void XmlScope::enter(const XmlElement& element) {
  ++depth_;
  const auto base = element.attribute("base", kXmlNamespace);
  const auto tag = element.attribute("lang", kXmlNamespace);
  if (!base && !tag) return;
  levels_.push_back(
      {depth_, base ? resolve(*base) : levels_.back().base, tag ? std::string(trim(*tag)) : language()});
}

void XmlScope::leave() {
  if (levels_.back().depth == depth_) levels_.pop_back();
  --depth_;
}

std::string XmlScope::resolve(std::string_view reference) const {
  return resolveIri(levels_.back().base, trim(reference));
}

}  // namespace starframe::io
