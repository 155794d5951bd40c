#include "io/evidence.hpp"

#include "io/tuning.hpp"
#include "syntax/print.hpp"

namespace starframe::io {
namespace {

bool canBecome(const Evidence::Usage& usage, Kind kind) {
  return !usage.kind && !(usage.logical && kind == Kind::AnnotationProperty) &&
         (usage.inAxiom || !usage.plainRdf);
}

}  // namespace

void Evidence::Usage::show(Sign sign, Kind shownKind) {
  shown[static_cast<std::size_t>(sign)] |= kindBit(shownKind);
  inAxiom = true;
  logical = logical || sign == Sign::Construct;
}

Evidence::Usage& Evidence::usageOf(std::string_view property, Location location) {
  auto found = index_.find(property);
  if (found == index_.end())
    found = index_.emplace(property, &usages_.emplace_back(Usage{std::string(property)})).first;
  Usage& usage = *found->second;
  if (!usage.location.source.valid()) usage.location = location;
  return usage;
}

template <class Fits>
void Evidence::assign(Kind kind, Fits fits, std::vector<Usage*>& chosen) {
  for (Usage& usage : usages_) {
    if (!canBecome(usage, kind) || !fits(usage)) continue;
    usage.kind = kind;
    chosen.push_back(&usage);
  }
}

// One kind spreads as far as it can before the next does.
void Evidence::spread(std::vector<Usage*> chosen) {
  std::ranges::reverse(chosen);
  while (!chosen.empty()) {
    const Usage& usage = *chosen.back();
    chosen.pop_back();
    for (Usage* peer : usage.peers) {
      if (!usage.kind || !canBecome(*peer, *usage.kind)) continue;
      peer->kind = usage.kind;
      chosen.push_back(peer);
    }
  }
}

// Where signs conflict, one kind is chosen, and the axioms that need another are refused. A property that no
// axiom mentions is an object property if it only joins individuals, and else an annotation property.
void Evidence::decide(Ontology& ontology, const LoadOptions& options) {
  const auto choose = [&](Kind kind, auto fits) {
    std::vector<Usage*> chosen;
    assign(kind, fits, chosen);
    spread(std::move(chosen));
  };
  for (const Sign sign : {Sign::Construct, Sign::Peer, Sign::Range}) {
    std::vector<Usage*> chosen;
    for (const Kind kind : kPropertyKinds) {
      const auto shows = [&](const Usage& usage) {
        return (usage.shown[static_cast<std::size_t>(sign)] & kindBit(kind)) != 0;
      };
      assign(kind, shows, chosen);
    }
    spread(std::move(chosen));
  }
  choose(Kind::DataProperty, [](const Usage& usage) { return usage.inAxiom && usage.hasLiteral; });
  choose(Kind::ObjectProperty,
         [](const Usage& usage) { return usage.inAxiom || !(usage.hasLiteral || usage.describesSchema); });
  choose(Kind::AnnotationProperty, [](const Usage& /*usage*/) { return true; });

  for (const Usage& usage : usages_) {
    if (usage.kind) ontology.terms->leaf(*usage.kind, usage.iri);
  }
  for (const Kind kind : kPropertyKinds) warn(kind, ontology, options);
}

void Evidence::warn(Kind kind, const Ontology& ontology, const LoadOptions& options) const {
  std::string message;
  std::size_t count = 0;
  for (const Usage& usage : usages_) {
    if (usage.kind != kind || !usage.location.source.valid()) continue;
    if (count == 0)
      message = printLocation(ontology, usage.location) + ": not declared, and read as " +
                std::string(keyword(kind)) + ':';
    if (count < tuning::evidence::kMostNamed) (message += ' ') += printIri(usage.iri, ontology.prefixes);
    ++count;
  }
  if (count > tuning::evidence::kMostNamed)
    message += " and " + std::to_string(count - tuning::evidence::kMostNamed) + " more";
  if (count > 0 && options.warn) options.warn(message);
}

}  // namespace starframe::io
