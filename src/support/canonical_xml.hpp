// Exclusive canonical XML with comments: the form in which rdf:XMLLiteral values are compared.
#pragma once

#include <map>
#include <vector>

#include "support/xml.hpp"

namespace starframe {

// Writes the events that it is given.
class CanonicalXml : public XmlHandler {
 public:
  void start(const XmlElement& element) override;
  void end() override;
  void characters(std::string_view text) override;
  void comment(std::string_view text) override;
  void instruction(std::string_view target, std::string_view data) override;

  std::size_t depth() const { return open_.size(); }
  const std::string& text() const { return text_; }

 private:
  struct OpenElement {
    std::string name;
    std::vector<std::string> declared;  // prefixes
  };

  void attribute(const std::string& name, std::string_view value);

  std::string text_;
  std::vector<OpenElement> open_;
  std::map<std::string, std::vector<std::string>> bindings_;  // of each prefix, innermost last
};

// Nothing unless `content` is well-formed as the content of an element.
std::optional<std::string> canonicalXml(std::string_view content);

}  // namespace starframe
