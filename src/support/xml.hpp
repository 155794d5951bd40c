// XML as a stream of events, from expat. External entities are refused, never opened.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>

namespace starframe {

inline constexpr std::string_view kXmlNamespace = "http://www.w3.org/XML/1998/namespace";

struct XmlName {
  std::string_view space;
  std::string_view local;
  std::string_view prefix;

  bool is(std::string_view otherSpace, std::string_view otherLocal) const {
    return local == otherLocal && space == otherSpace;
  }
  std::string qualified() const;
};

struct XmlAttribute {
  XmlName name;
  std::string_view value;
};

struct XmlElement {
  XmlName name;
  std::span<const XmlAttribute> attributes;
  std::size_t offset;  // of its start tag

  std::optional<std::string_view> attribute(std::string_view local, std::string_view space = {}) const;
};

// Views are valid during the call. A handler may throw.
class XmlHandler {
 public:
  virtual ~XmlHandler() = default;
  virtual void start(const XmlElement& element) = 0;
  virtual void end() {}
  virtual void characters(std::string_view /*text*/) {}
  virtual void comment(std::string_view /*text*/) {}
  virtual void instruction(std::string_view /*target*/, std::string_view /*data*/) {}
  virtual void declarePrefix(std::string_view /*prefix*/, std::string_view /*space*/) {}

  bool done = false;                 // set to stop parsing
  bool passOverExternalDtd = false;  // for a format whose DTD is known to add nothing
};

struct XmlFault {
  std::size_t offset;
  std::string message;
};

// The text is UTF-8, whatever its declaration says.
std::optional<XmlFault> parseXml(std::string_view text, XmlHandler& handler);

}  // namespace starframe
