// XML as the readers take it: from a document, with the base and language in force.
#pragma once

#include "io/document.hpp"
#include "support/xml.hpp"

namespace starframe::io {

// Fails the document on a fault.
void parseXml(Document& document, XmlHandler& handler);

// The xml:base and xml:lang in force, for a handler that calls enter and leave for each element.
class XmlScope {
 public:
  explicit XmlScope(std::string base) : levels_{{0, std::move(base), {}}} {}
  void enter(const XmlElement& element);
  void leave();
  std::string resolve(std::string_view reference) const;
  const std::string& language() const { return levels_.back().language; }

 private:
  struct Level {
    std::size_t depth;
    std::string base;
    std::string language;
  };
  std::vector<Level> levels_;
  std::size_t depth_ = 0;
};

}  // namespace starframe::io
