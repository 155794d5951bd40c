#include "io/encoding.hpp"

#include <iconv.h>

#include <array>
#include <bit>
#include <cstring>
#include <memory>

#include "support/errors.hpp"
#include "support/text.hpp"

namespace starframe::io {
namespace {

// The length of the well-formed sequence of several bytes that starts `text`, or 0.
std::size_t sequenceLength(std::string_view text) {
  const auto lead = static_cast<unsigned char>(text[0]);
  const auto length = static_cast<std::size_t>(std::countl_one(lead));
  if (lead < 0xC2 || lead > 0xF4 || text.size() < length) return 0;
  if (std::ranges::any_of(text.substr(1, length - 1), startsCharacter)) return 0;
  const auto second = static_cast<unsigned char>(text[1]);
  const bool overlong = (lead == 0xE0 && second < 0xA0) || (lead == 0xF0 && second < 0x90);
  const bool noCharacter = (lead == 0xED && second > 0x9F) || (lead == 0xF4 && second > 0x8F);
  return overlong || noCharacter ? 0 : length;
}

struct Utf8Survey {
  std::size_t firstInvalid = std::string_view::npos;
  bool hasSequence = false;
};

Utf8Survey surveyUtf8(std::string_view text) {
  Utf8Survey survey;
  for (std::size_t at = 0; at < text.size();) {
    std::uint64_t word = 0;
    if (at + sizeof word <= text.size()) {
      std::memcpy(&word, text.data() + at, sizeof word);
      if ((word & 0x8080808080808080ULL) == 0) {
        at += sizeof word;
        continue;
      }
    }
    const std::size_t length = isAscii(text[at]) ? 1 : sequenceLength(text.substr(at));
    survey.hasSequence |= length > 1;
    if (length == 0) survey.firstInvalid = std::min(survey.firstInvalid, at);
    at += std::max<std::size_t>(length, 1);
  }
  return survey;
}

std::string transcode(std::string& bytes, const std::string& encoding, const std::string& name) {
  iconv_t converter = iconv_open("UTF-8", encoding.c_str());
  if (reinterpret_cast<std::intptr_t>(converter) == -1) {
    throw InputError(name + ":1:1: unknown encoding " + excerpt(encoding));
  }
  const std::unique_ptr<void, int (*)(iconv_t)> release(converter, iconv_close);
  std::string text;
  std::string chunk(std::size_t{1} << 16, '\0');
  char* in = bytes.data();
  for (std::size_t left = bytes.size(); left > 0;) {
    char* out = chunk.data();
    std::size_t room = chunk.size();
    const int fault = iconv(converter, &in, &left, &out, &room) == SIZE_MAX ? errno : 0;
    text.append(chunk.data(), out);
    if (fault == EINVAL)
      throw InputError(placeAfter(name, text) + ": the file is cut off inside a character");
    if (fault == EILSEQ) throw InputError(placeAfter(name, text) + ": bytes that are not valid " + encoding);
  }
  return text;
}

// Every syntax starts with ASCII, so the zero bytes tell a wide encoding that has no mark.
std::string wideEncoding(std::string_view bytes) {
  if (bytes.size() < 4) return bytes == "\xFF\xFE" ? "UTF-16LE" : "";
  const auto zero = [&](std::size_t at) { return bytes[at] == '\0'; };
  if (zero(0) && zero(1) && !zero(3)) return "UTF-32BE";
  if (!zero(0) && zero(2) && zero(3)) return "UTF-32LE";
  if (bytes.starts_with("\xFE\xFF") || (zero(0) && !zero(1))) return "UTF-16BE";
  if (bytes.starts_with("\xFF\xFE") || (!zero(0) && zero(1))) return "UTF-16LE";
  return "";
}

// In lower case, and empty if it is one that the bytes have shown not to be, or a part of UTF-8.
std::string declaredEncoding(std::string_view bytes) {
  if (!bytes.starts_with("<?xml")) return "";
  const std::string_view declaration = bytes.substr(0, bytes.find('>'));
  const std::size_t open = declaration.find_first_of("\"'", declaration.find("encoding"));
  if (open == std::string_view::npos) return "";
  const std::string_view rest = declaration.substr(open + 1);
  const std::string encoding = lowerCase(rest.substr(0, rest.find_first_of("\"'/")));
  return encoding.starts_with("utf") || encoding.ends_with("ascii") ? "" : encoding;
}

// Whether each line end stands between double quotes, as in one axiom whose literal has several lines.
bool breaksOnlyInLiterals(std::string_view text) {
  bool quoted = false;
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (text[at] == '"') quoted = !quoted;
    if (!quoted && (text[at] == '\r' || text[at] == '\n')) return false;
    if (quoted && text[at] == '\\') ++at;
  }
  return !quoted;
}

// Mixed line ends are left alone, since a CR among them may be part of a literal.
void normaliseLineEnds(std::string& text) {
  if (text.find('\r') == std::string::npos || breaksOnlyInLiterals(text)) return;
  std::size_t end = text.find('\n');
  if (end == std::string::npos) {
    std::ranges::replace(text, '\r', '\n');
    return;
  }
  for (; end != std::string::npos; end = text.find('\n', end + 1)) {
    if (end == 0 || text[end - 1] != '\r') return;
  }
  std::size_t size = 0;
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (text[at] != '\r' || text[at + 1] != '\n') text[size++] = text[at];
  }
  text.resize(size);
}

void refuseArchives(std::string_view bytes, const std::string& name) {
  constexpr std::array<std::pair<std::string_view, const char*>, 5> kSignatures{
      {{"PK\x03\x04", "zip"},
       {"BZh9", "bzip2"},
       {"\xFD\x37zXZ", "xz"},
       {"\x28\xB5\x2F\xFD", "zstd"},
       {"\x1F\x8B", "twice gzipped"}}};
  for (const auto& [signature, format] : kSignatures) {
    if (bytes.starts_with(signature))
      throw InputError(name + ": this is a " + format + " file; unpack it first");
  }
}

}  // namespace

std::string placeAfter(const std::string& name, std::string_view before) {
  const std::string_view line = before.substr(before.rfind('\n') + 1);
  return name + ':' + std::to_string(std::ranges::count(before, '\n') + 1) + ':' +
         std::to_string(std::ranges::count_if(line, startsCharacter) + 1);
}

bool isText(std::string_view text) {
  return text.find('\0') == std::string_view::npos && surveyUtf8(text).firstInvalid == std::string_view::npos;
}

std::string decode(std::string bytes, const std::string& name,
                   const std::function<void(const std::string&)>& warn) {
  refuseArchives(bytes, name);
  std::string encoding = wideEncoding(bytes);
  if (encoding.empty()) encoding = declaredEncoding(bytes);
  if (!encoding.empty()) bytes = transcode(bytes, encoding, name);
  if (const std::size_t zero = bytes.find('\0'); zero != std::string::npos) {
    throw InputError(placeAfter(name, std::string_view(bytes).substr(0, zero)) +
                     ": a zero byte; this is not a text file");
  }
  if (const Utf8Survey survey = surveyUtf8(bytes); survey.firstInvalid != std::string_view::npos) {
    const std::string place = placeAfter(name, std::string_view(bytes).substr(0, survey.firstInvalid));
    if (survey.hasSequence) {
      const bool atEnd =
          std::ranges::none_of(std::string_view(bytes).substr(survey.firstInvalid + 1), startsCharacter);
      throw InputError(place + (atEnd ? ": the file is cut off inside a character"
                                      : ": bytes that are not valid UTF-8, in a UTF-8 file"));
    }
    if (warn) warn(place + ": not valid UTF-8, so read as ISO-8859-1 (Windows-1252)");
    bytes = transcode(bytes, "Windows-1252", name);
  }
  constexpr std::string_view kMark = "\xEF\xBB\xBF";
  std::size_t marks = 0;
  while (std::string_view(bytes).substr(marks).starts_with(kMark)) marks += kMark.size();
  bytes.erase(0, marks);
  normaliseLineEnds(bytes);
  return bytes;
}

}  // namespace starframe::io
