#include "support/xml.hpp"

// expat.h declares the limits on entity expansion only if this is defined, as it is in the library.
#define XML_DTD
#include <expat.h>

#include <exception>
#include <memory>
#include <vector>

#include "support/text.hpp"

namespace starframe {
namespace {

// Entities that abbreviate IRIs make a file two or three times as long.
constexpr unsigned long long kAlwaysExpandedBytes = 32ULL << 20;
constexpr float kLargestEntityRatio = 10;
constexpr std::size_t kDeepestElement = 200'000;
constexpr char kNameSeparator = '\x01';

XmlName splitName(std::string_view joined) {
  const std::size_t first = joined.find(kNameSeparator);
  if (first == std::string_view::npos) return {{}, joined, {}};
  const std::string_view rest = joined.substr(first + 1);
  const std::size_t second = rest.find(kNameSeparator);
  return {joined.substr(0, first), rest.substr(0, second),
          second == std::string_view::npos ? std::string_view() : rest.substr(second + 1)};
}

class ExpatParser {
 public:
  explicit ExpatParser(XmlHandler& handler)
      : handler_(handler), parser_(XML_ParserCreateNS("UTF-8", kNameSeparator), XML_ParserFree) {
    XML_Parser parser = parser_.get();
    if (parser == nullptr) throw std::bad_alloc();
    XML_SetUserData(parser, this);
    XML_SetReturnNSTriplet(parser, 1);
    XML_SetBillionLaughsAttackProtectionActivationThreshold(parser, kAlwaysExpandedBytes);
    XML_SetBillionLaughsAttackProtectionMaximumAmplification(parser, kLargestEntityRatio);
    // An external DTD may define entities and defaults, so it is refused as well, not passed over.
    if (!handler.passOverExternalDtd)
      XML_SetParamEntityParsing(parser, XML_PARAM_ENTITY_PARSING_UNLESS_STANDALONE);
    XML_SetElementHandler(parser, callback<&ExpatParser::start>, callback<&ExpatParser::end>);
    XML_SetCharacterDataHandler(parser, callback<&ExpatParser::characters>);
    XML_SetCommentHandler(parser, callback<&ExpatParser::comment>);
    XML_SetProcessingInstructionHandler(parser, callback<&ExpatParser::instruction>);
    XML_SetStartNamespaceDeclHandler(parser, callback<&ExpatParser::declarePrefix>);
    XML_SetSkippedEntityHandler(parser, callback<&ExpatParser::skippedEntity>);
    XML_SetExternalEntityRefHandler(
        parser, [](XML_Parser from, const char*, const char*, const char* system, const char*) {
          callback<&ExpatParser::externalEntity>(XML_GetUserData(from), system);
          return 0;
        });
  }

  std::optional<XmlFault> parse(std::string_view text) {
    // Nothing may precede an XML declaration, but pasted files often start with an empty line.
    while (skipped_ < text.size() && isSpace(text[skipped_])) ++skipped_;
    text.remove_prefix(skipped_);
    // A chunk that ends inside a token has it scanned again, so chunks grow.
    bool good = true;
    for (std::size_t size = 1 << 14; good && !text.empty(); size = std::min<std::size_t>(2 * size, 1 << 24)) {
      const std::string_view chunk = text.substr(0, size);
      text.remove_prefix(chunk.size());
      good = XML_Parse(parser_.get(), chunk.data(), static_cast<int>(chunk.size()), 0) == XML_STATUS_OK;
    }
    const bool wellFormedSoFar = good;
    good = good && XML_Parse(parser_.get(), nullptr, 0, 1) == XML_STATUS_OK;
    if (failure_) std::rethrow_exception(failure_);
    if (good || fault_ || handler_.done) return fault_;
    return XmlFault{offset(), faultMessage(wellFormedSoFar)};
  }

 private:
  // Exceptions must not pass through expat, which also reports some events after it is told to stop.
  template <auto Method, class... Arguments>
  static void callback(void* data, Arguments... arguments) {
    auto& self = *static_cast<ExpatParser*>(data);
    const auto stopped = [&] { return self.failure_ || self.fault_ || self.handler_.done; };
    if (stopped()) return;
    try {
      (self.*Method)(arguments...);
    } catch (...) {
      self.failure_ = std::current_exception();
    }
    if (stopped()) XML_StopParser(self.parser_.get(), XML_FALSE);
  }

  std::size_t offset() const {
    return skipped_ +
           static_cast<std::size_t>(std::max<XML_Index>(0, XML_GetCurrentByteIndex(parser_.get())));
  }

  std::string faultMessage(bool atEnd) const {
    const XML_Error code = XML_GetErrorCode(parser_.get());
    if (code == XML_ERROR_NO_MEMORY) throw std::bad_alloc();
    if (code == XML_ERROR_AMPLIFICATION_LIMIT_BREACH) {
      return "XML entities expand to more than 32 MB, and to over 10 times the size of the text";
    }
    const bool cutOff = atEnd && (code == XML_ERROR_NO_ELEMENTS || code == XML_ERROR_UNCLOSED_TOKEN ||
                                  code == XML_ERROR_UNCLOSED_CDATA_SECTION);
    return cutOff ? "the file is cut off: the XML is not closed"
                  : std::string("malformed XML: ") + XML_ErrorString(code);
  }

  void start(const char* name, const char** attributes) {
    ++depth_;
    if (depth_ > kDeepestElement) {
      fault_ = {offset(), "nested deeper than " + std::to_string(kDeepestElement) + " XML elements"};
      return;
    }
    attributes_.clear();
    for (; *attributes != nullptr; attributes += 2)
      attributes_.push_back({splitName(attributes[0]), attributes[1]});
    handler_.start({splitName(name), attributes_, offset()});
  }
  void end(const char* /*name*/) {
    --depth_;
    handler_.end();
  }
  void characters(const char* text, int length) {
    handler_.characters({text, static_cast<std::size_t>(length)});
  }
  void comment(const char* text) { handler_.comment(text); }
  void instruction(const char* target, const char* data) { handler_.instruction(target, data); }
  void declarePrefix(const char* prefix, const char* space) {
    if (space != nullptr) handler_.declarePrefix(prefix != nullptr ? prefix : "", space);
  }
  void skippedEntity(const char* name, int /*isParameter*/) {
    fault_ = {offset(), "the XML entity " + excerpt(name) + " is not defined"};
  }
  void externalEntity(const char* system) {
    fault_ = {offset(), "the external XML entity " + excerpt(system != nullptr ? system : "") +
                            " is not opened; put its content into the file"};
  }

  XmlHandler& handler_;
  std::unique_ptr<XML_ParserStruct, decltype(&XML_ParserFree)> parser_;
  std::size_t skipped_ = 0;
  std::size_t depth_ = 0;
  std::vector<XmlAttribute> attributes_;
  std::exception_ptr failure_;
  std::optional<XmlFault> fault_;
};

}  // namespace

std::string XmlName::qualified() const {
  return (prefix.empty() ? std::string() : std::string(prefix) + ':') += local;
}

std::optional<std::string_view> XmlElement::attribute(std::string_view local, std::string_view space) const {
  for (const XmlAttribute& candidate : attributes) {
    if (candidate.name.is(space, local)) return candidate.value;
  }
  return std::nullopt;
}

std::optional<XmlFault> parseXml(std::string_view text, XmlHandler& handler) {
  return ExpatParser(handler).parse(text);
}

}  // namespace starframe
