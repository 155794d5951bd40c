#include "io/iri.hpp"

#include <array>
#include <filesystem>

#include "support/text.hpp"

namespace starframe::io {
namespace {

constexpr bool isUnprintable(char c) {
  return static_cast<unsigned char>(c) <= ' ' || c == '<' || c == '>' || c == '"' || c == 0x7F;
}

template <class Predicate>
std::string percentEncode(std::string text, Predicate needsEscape) {
  if (std::ranges::none_of(text, needsEscape)) return text;
  std::string encoded;
  for (const char c : text) {
    if (needsEscape(c)) {
      appendHex(encoded += '%', static_cast<unsigned char>(c));
    } else {
      encoded += c;
    }
  }
  return encoded;
}

std::string withoutDotSegments(std::string_view path) {
  std::string result;
  while (!path.empty()) {
    const std::string_view segment = path.substr(0, path.find('/', 1));
    path.remove_prefix(segment.size());
    if (segment == "/..") result.erase(result.find('/') == std::string::npos ? 0 : result.rfind('/'));
    if (segment != "/." && segment != "/..") {
      result += segment;
    } else if (path.empty()) {
      result += '/';
    }
  }
  return result;
}

std::string mergeWithBase(std::string_view base, std::string_view reference) {
  base = base.substr(0, base.find('#'));
  if (reference.empty() || reference.front() == '#') return std::string(base) += reference;
  base = base.substr(0, base.find('?'));
  if (reference.front() == '?') return std::string(base) += reference;
  std::size_t pathStart = base.find(':') + 1;
  if (reference.starts_with("//")) return std::string(base.substr(0, pathStart)) += reference;
  const bool authority = base.substr(pathStart).starts_with("//");
  if (authority) pathStart = std::min(base.size(), base.find('/', pathStart + 2));
  const std::string_view basePath = base.substr(pathStart);
  std::string path;
  if (reference.front() != '/') {
    path = authority && basePath.empty() ? "/" : basePath.substr(0, basePath.rfind('/') + 1);
  }
  const std::string_view ownPath = reference.substr(0, reference.find_first_of("?#"));
  return (std::string(base.substr(0, pathStart)) += withoutDotSegments(path += ownPath)) +=
         reference.substr(ownPath.size());
}

}  // namespace

bool hasScheme(std::string_view reference) {
  if (reference.empty() || !isLetter(reference.front())) return false;
  const auto end = std::ranges::find_if_not(
      reference, [](char c) { return isLetter(c) || isDigit(c) || c == '+' || c == '-' || c == '.'; });
  return end != reference.end() && *end == ':';
}

bool isPrintableIri(std::string_view iri) {
  static constexpr auto kUnprintable = [] {
    std::array<unsigned char, 256> table{};
    for (std::size_t byte = 0; byte < table.size(); ++byte)
      table[byte] = isUnprintable(static_cast<char>(byte)) ? 1 : 0;
    return table;
  }();
  unsigned found = 0;
  for (const char c : iri) found |= kUnprintable[static_cast<unsigned char>(c)];
  return found == 0;
}

std::string printableIri(std::string iri) {
  if (isPrintableIri(iri)) return iri;
  return percentEncode(std::move(iri), isUnprintable);
}

std::string resolveIri(std::string_view base, std::string_view reference) {
  return printableIri(hasScheme(reference) ? std::string(reference) : mergeWithBase(base, reference));
}

std::string iriOfPath(const std::string& path) {
  std::error_code ignored;
  const std::string absolute = std::filesystem::absolute(path, ignored).lexically_normal().string();
  return "file://" + percentEncode(absolute, [](char c) {
           return !isLetter(c) && !isDigit(c) && std::string_view("/-._~+").find(c) == std::string_view::npos;
         });
}

std::optional<std::string> pathOfIri(std::string_view iri) {
  if (!iri.starts_with("file:")) return std::nullopt;
  iri = iri.substr(0, iri.find('#')).substr(5);
  if (iri.starts_with("//localhost/")) iri.remove_prefix(11);
  if (iri.starts_with("///")) iri.remove_prefix(2);
  if (iri.starts_with("//")) return std::nullopt;
  std::string path;
  for (std::size_t at = 0; at < iri.size(); ++at) {
    const bool escape =
        iri[at] == '%' && at + 2 < iri.size() && hexDigit(iri[at + 1]) >= 0 && hexDigit(iri[at + 2]) >= 0;
    path += escape ? static_cast<char>(hexDigit(iri[at + 1]) * 16 + hexDigit(iri[at + 2])) : iri[at];
    if (escape) at += 2;
  }
  return path;
}

}  // namespace starframe::io
