#include "io/mirror/folder.hpp"

#include <unistd.h>

#include <cstdio>
#include <random>

#include "io/bytes.hpp"
#include "io/iri.hpp"
#include "io/markup.hpp"
#include "io/outline.hpp"
#include "support/errors.hpp"
#include "support/text.hpp"

namespace starframe::io {
namespace {

constexpr std::string_view kCatalogEnd = "</catalog>";

// A relative path as a URI reference.
std::string referenceOf(const std::string& path) {
  std::string reference;
  for (const char c : path) {
    if (isLetter(c) || isDigit(c) || std::string_view("/._-").find(c) != std::string_view::npos) {
      reference += c;
    } else {
      appendHex(reference += '%', static_cast<unsigned char>(c));
    }
  }
  return reference;
}

}  // namespace

MirrorFolder::MirrorFolder(const std::string& path, const LoadOptions& options)
    : path_(path), catalogPath_(path_ / "catalog-v001.xml") {
  std::error_code failed;
  std::filesystem::create_directories(path_, failed);
  if (failed) throw InputError(path + ": cannot make this folder: " + failed.message());
  if (std::filesystem::exists(catalogPath_, failed)) text_ = readBytes(catalogPath_, *options.budget);
  if (trim(text_).empty()) {
    text_ =
        "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"no\"?>\n"
        "<catalog prefer=\"public\" xmlns=\"urn:oasis:names:tc:entity:xmlns:xml:catalog\">\n</catalog>\n";
    store(catalogPath_, text_);
  }
  earlier_.emplace(catalogPath_, options);
  if (text_.find(kCatalogEnd) == std::string::npos && trim(text_).ends_with("/>"))
    text_.replace(text_.rfind("/>"), 2, ">\n" + std::string(kCatalogEnd));
  if (text_.find(kCatalogEnd) == std::string::npos)
    throw InputError(catalogPath_ + ": rows can be added only before a </catalog> in UTF-8");
}

std::string MirrorFolder::pathFor(std::string_view url) const {
  constexpr std::size_t kLongestName = 80;
  std::string_view name = url.substr(0, url.find('?'));
  while (name.ends_with('/')) name.remove_suffix(1);
  name = name.substr(name.rfind('/') + 1);
  const std::size_t dot = name.rfind('.');
  const std::string_view extension = dot == std::string_view::npos ? "" : name.substr(dot);
  const bool known = std::string_view(" .owl .rdf .ttl .nt .owx .ofn .omn .obo .json .gz ")
                         .find(' ' + std::string(extension) + ' ') != std::string_view::npos;
  std::string stem(name.substr(0, std::min(known ? dot : name.size(), kLongestName)));
  std::ranges::replace_if(stem, [](char c) { return !isLetter(c) && !isDigit(c); }, '_');
  return path_ / (stem + (stem.empty() ? "" : "-") + lowerCase(fingerprint(url)) +
                  std::string(known ? extension : ".owl"));
}

// Neither the exclusive creation nor the renaming follows a link.
void MirrorFolder::store(const std::string& path, std::string_view bytes) const {
  const std::string temporary = path_ / (".starframe-" + std::to_string(std::random_device()()) + ".part");
  std::FILE* file = std::fopen(temporary.c_str(), "wbxe");
  bool written = file != nullptr && std::fwrite(bytes.data(), 1, bytes.size(), file) == bytes.size() &&
                 std::fflush(file) == 0 && fsync(fileno(file)) == 0;
  written = file != nullptr && std::fclose(file) == 0 && written &&
            std::rename(temporary.c_str(), path.c_str()) == 0;
  if (written) return;
  const std::string cause = std::generic_category().message(errno);
  if (file != nullptr) unlink(temporary.c_str());
  throw InputError(path + ": cannot write: " + cause);
}

void MirrorFolder::map(const std::string& iri, const std::string& path, const std::string& origin) {
  std::error_code failed;
  const auto added = added_.find(iri);
  const std::optional<std::string> target =
      added != added_.end() ? iriOfPath(added->second) : earlier_->lookUp(iri);
  if (target && std::filesystem::equivalent(pathOfIri(*target).value_or(""), path, failed)) return;
  if (target)
    throw InputError(catalogPath_ + " already maps <" + iri + "> to <" + *target + ">; remove that row");
  std::string row = "    <uri";
  try {
    appendXmlAttribute(row, "id", origin);
    appendXmlAttribute(row, "name", iri);
  } catch (const Unwritable& failure) {
    throw InputError(failure.reason);
  }
  appendXmlAttribute(row, "uri", referenceOf(std::filesystem::proximate(path, path_, failed)));
  std::string text = text_;
  store(catalogPath_, text.insert(text.rfind(kCatalogEnd), row + "/>\n"));
  text_ = std::move(text);
  added_.emplace(iri, path);
}

}  // namespace starframe::io
