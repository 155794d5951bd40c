#include "io/obo/obo_ids.hpp"

#include "io/obo/obo_names.hpp"
#include "syntax/vocabulary.hpp"

namespace starframe::io::obo {
namespace {

bool isIdWord(std::string_view text, std::string_view more) {
  return !text.empty() && std::ranges::all_of(text, [&](char c) {
    return isLetter(c) || isDigit(c) || c == '-' || c == '.' || more.find(c) != std::string_view::npos;
  });
}

bool isStandardSpace(std::string_view space) {
  return space == iri::kOwl || space == iri::kRdf || space == iri::kRdfs || space == iri::kXsd;
}

}  // namespace

Ids::Ids(const Outline& outline) : prefixes_(outline.ontology.prefixes), ontology_(outline.ontology.iri) {
  if (ontology_.starts_with(kObo) && ontology_.ends_with(".owl") && ontology_.size() > kObo.size() + 4) {
    ownSpace_ = ontology_.substr(0, ontology_.size() - 4) + '#';
    ontology_ = ontology_.substr(kObo.size(), ontology_.size() - kObo.size() - 4);
  }
  std::erase_if(prefixes_, [&](const Prefix& prefix) {
    return prefix.name.empty() || kObo.starts_with(prefix.iri) || prefix.iri.starts_with(kObo) ||
           prefix.name == "urn" || prefix.name.starts_with("http") || prefix.name == "ftp";
  });
}

const std::string& Ids::of(std::string_view iri) {
  const auto found = known_.find(iri);
  return found != known_.end() ? found->second : known_.emplace(iri, make(iri)).first->second;
}

std::string Ids::make(std::string_view iri) {
  if (iri.find_first_of(" !{}\\\",[]") != std::string_view::npos) return {};
  for (const Prefix& prefix : prefixes_) {
    if (!iri.starts_with(prefix.iri) || !isIdWord(iri.substr(prefix.iri.size()), "_")) continue;
    if (!isStandardSpace(prefix.iri)) spaces_.emplace(prefix.name, prefix.iri);
    return prefix.name + ':' + std::string(iri.substr(prefix.iri.size()));
  }
  if (!ownSpace_.empty() && iri.starts_with(ownSpace_) && isIdWord(iri.substr(ownSpace_.size()), "_"))
    return std::string(iri.substr(ownSpace_.size()));
  const std::string_view name = iri.substr(iri.starts_with(kObo) ? kObo.size() : iri.size());
  // GO_#a_b, or else GO_1 and NCBI_Taxon_1.
  const std::size_t hash = name.find("_#");
  const std::size_t cut = hash != std::string_view::npos ? hash : name.rfind('_');
  if (cut != std::string_view::npos) {
    const std::string space(name.substr(0, cut));
    const std::string_view local = name.substr(cut + (cut == hash ? 2 : 1));
    const bool canonical =
        cut == hash ? local.find('_') != std::string_view::npos : name.find('_') == cut || isNumber(local);
    const bool taken =
        space == "obo" || space == "oboInOwl" || std::ranges::count(prefixes_, space, &Prefix::name) > 0;
    if (canonical && !taken && isIdWord(space, "_") && isIdWord(local, "_"))
      return space + ':' + std::string(local);
  }
  const bool known = iri.starts_with("http://") || iri.starts_with("https://") || iri.starts_with("ftp://") ||
                     iri.starts_with("urn:");
  return std::string(known ? iri : "");
}

std::string_view Ids::shortened(std::string_view iri) {
  const std::size_t hash = iri.rfind('#');
  const bool foreign = hash != std::string_view::npos && (of(iri) == iri || iri.starts_with(iri::kRdfs));
  return !ownSpace_.empty() && foreign && isIdWord(iri.substr(hash + 1), "_") ? iri.substr(hash + 1) : "";
}

}  // namespace starframe::io::obo
