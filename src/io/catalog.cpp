#include "io/catalog.hpp"

#include "io/bytes.hpp"
#include "io/encoding.hpp"
#include "io/iri.hpp"
#include "io/xml_document.hpp"

namespace starframe::io {

class Catalog::Reader : public XmlHandler {
 public:
  Reader(Catalog& catalog, Document& document)
      : catalog_(catalog), document_(document), scope_(document.base) {
    passOverExternalDtd = true;
  }

  void start(const XmlElement& element) override {
    if (atRoot_ && element.name.local != "catalog") {
      document_.fail(element.offset, "not an XML catalog: its root is " + excerpt(element.name.qualified()));
    }
    atRoot_ = false;
    scope_.enter(element);
    const auto entry = [&](std::string_view name, std::string_view from, std::string_view to,
                           std::vector<Entry>& entries) {
      if (element.name.local != name || !element.attribute(from) || !element.attribute(to)) return;
      entries.push_back({printableIri(std::string(trim(*element.attribute(from)))),
                         scope_.resolve(*element.attribute(to))});
    };
    entry("uri", "name", "uri", catalog_.uris_.exact);
    entry("rewriteURI", "uriStartString", "rewritePrefix", catalog_.uris_.rewrites);
    entry("uriSuffix", "uriSuffix", "uri", catalog_.uris_.suffixes);
    entry("system", "systemId", "uri", catalog_.systems_.exact);
    entry("rewriteSystem", "systemIdStartString", "rewritePrefix", catalog_.systems_.rewrites);
    if (const auto next = element.attribute("catalog"); next && element.name.local == "nextCatalog") {
      if (const auto path = pathOfIri(scope_.resolve(*next))) catalog_.next_.push_back(*path);
    }
  }
  void end() override { scope_.leave(); }

 private:
  Catalog& catalog_;
  Document& document_;
  XmlScope scope_;
  bool atRoot_ = true;
};

Catalog::Catalog(const std::string& path, const LoadOptions& options) {
  Ontology scratch;
  Document document(scratch, options, path, iriOfPath(path),
                    decode(readBytes(path, *options.budget), path, options.warn), {});
  Reader reader(*this, document);
  parseXml(document, reader);
}

std::optional<std::string> Catalog::lookUp(const std::string& iri) const {
  const std::optional<std::string> target = uris_.lookUp(iri);
  return target ? target : systems_.lookUp(iri);
}

std::optional<std::string> Catalog::Entries::lookUp(const std::string& iri) const {
  if (const auto found = std::ranges::find(exact, iri, &Entry::from); found != exact.end()) return found->to;
  const Entry* longest = nullptr;
  for (const Entry& entry : rewrites) {
    if (iri.starts_with(entry.from) && (longest == nullptr || entry.from.size() > longest->from.size())) {
      longest = &entry;
    }
  }
  if (longest != nullptr) return longest->to + iri.substr(longest->from.size());
  for (const Entry& entry : suffixes) {
    if (iri.ends_with(entry.from) && (longest == nullptr || entry.from.size() > longest->from.size()))
      longest = &entry;
  }
  return longest != nullptr ? std::optional(longest->to) : std::nullopt;
}

}  // namespace starframe::io
