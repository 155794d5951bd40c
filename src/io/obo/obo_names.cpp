#include "io/obo/obo_names.hpp"

#include "io/iri.hpp"

namespace starframe::io::obo {
namespace {

bool isWrittenAsIri(std::string_view id) {
  return hasScheme(id) && (id.starts_with("urn:") || id.substr(id.find(':')).starts_with("://"));
}

// BFO and RO are preferred, as the OBO specification asks.
std::optional<std::string> expansionOf(const Stanza& relation) {
  std::optional<std::string> expansion;
  for (const Clause& clause : relation.clauses) {
    if (clause.tag != "xref" || clause.words().empty()) continue;
    std::string reference = clause.words()[0].text;
    if (reference.starts_with("BFO:") || reference.starts_with("RO:")) return reference;
    if (!expansion && reference.find(':') != std::string::npos) expansion = reference;
  }
  return expansion;
}

}  // namespace

Names::Names(Document& document, const std::vector<Stanza>& stanzas) : document_(document) {
  const Stanza& header = stanzas.front();
  const Clause* ontology = header.find("ontology");
  const std::string name = ontology != nullptr ? ontology->text() : "TEMP";
  const std::string stem = resolveIri(kObo, isWrittenAsIri(name) ? name : std::string(kObo) + name);
  ownSpace_ = stem + '#';
  if (ontology != nullptr) document.iri = isWrittenAsIri(name) ? stem : stem + ".owl";
  if (const Clause* version = header.find("data-version");
      version != nullptr && ontology != nullptr && !isWrittenAsIri(name)) {
    document.versionIri = resolveIri(kObo, stem + '/' + version->text() + '/' + name + ".owl");
  }
  for (const Clause& clause : header.clauses) {
    if (clause.tag == "import") document.imports.push_back({printableIri(clause.text()), clause.location});
    if (clause.tag != "idspace") continue;
    const std::vector<Clause::Word> words = clause.words();
    if (words.size() < 2) document.fail(clause.location, "idspace takes a prefix and an IRI");
    document.addPrefix(words[0].text, resolveIri(kObo, words[1].text));
  }
  if (!document.expand("obo:")) document.addPrefix("obo", kObo);
  if (!document.expand("oboInOwl:")) document.addPrefix("oboInOwl", kOboInOwl);

  for (const Stanza& stanza : stanzas) {
    const Clause* id = stanza.type == "Typedef" ? stanza.find("id") : nullptr;
    if (id == nullptr || id->raw.find(':') != std::string_view::npos) continue;
    const std::optional<std::string> expansion = expansionOf(stanza);
    if (expansion) shorthands_.insert_or_assign(id->text(), iriOf(*expansion));
  }
}

void Names::addShorthand(std::string_view id, std::string_view name) {
  const auto [entry, isNew] = imported_.emplace(id, name);
  if (!isNew && name < entry->second) entry->second = name;  // so that the order of documents does not matter
}

std::string Names::iriOf(std::string_view id) {
  if (isWrittenAsIri(id)) return resolveIri(kObo, id);
  const std::size_t colon = id.find(':');
  if (colon == std::string_view::npos) {
    for (const TextMap<std::string>* known : {&shorthands_, &imported_}) {
      if (const auto shorthand = known->find(id); shorthand != known->end()) return shorthand->second;
    }
    return resolveIri(kObo, ownSpace_ + std::string(id));
  }
  if (const auto expanded = document_.expand(id)) return resolveIri(kObo, *expanded);
  return iriOfPrefixed(id);
}

std::string iriOfPrefixed(std::string_view id) {
  const std::size_t colon = id.find(':');
  const std::string_view local = id.substr(colon + 1);
  std::string name(kObo);
  name.append(id.substr(0, colon)).append(local.find('_') == std::string_view::npos ? "_" : "_#");
  for (const char c : local) {
    if (isLetter(c) || isDigit(c) || !isAscii(c) || c == '_' || c == '-' || c == '.' || c == '*') {
      name += c;
    } else {
      appendHex(name += '%', static_cast<unsigned char>(c));
    }
  }
  return printableIri(std::move(name));
}

}  // namespace starframe::io::obo
