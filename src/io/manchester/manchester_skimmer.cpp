#include "io/manchester/manchester_skimmer.hpp"

#include "io/manchester/manchester_words.hpp"

namespace starframe::io {

void ManchesterSkimmer::header() {
  while (in_.takeWord("Prefix:")) {
    const std::string_view name = in_.prefixName();
    if (in_.peek() != '<') in_.expected("a full IRI");
    document_.addPrefix(name, in_.iri());
  }
  if (in_.atEnd()) document_.fail(in_.offset(), "the file has only prefixes; it is empty or cut off");
  if (in_.takeWord("Ontology:")) {
    if (expressions_.atName()) document_.iri = expressions_.name(Kind::Iri);
    if (expressions_.atName()) document_.versionIri = expressions_.name(Kind::Iri);
  }
}

std::size_t ManchesterSkimmer::skim() {
  header();
  const std::size_t body = in_.offset();
  for (std::size_t last = body; !in_.atEnd();) {
    document_.budget.check();
    const std::size_t start = in_.offset();
    const std::string_view word = in_.peekWord();
    if (word == "Annotations:") {
      skipAnnotations(0);
      continue;
    }
    const bool comma = in_.peek() == ',';
    expressions_.skipToken();
    if (word == "Import:") {
      document_.imports.push_back({std::string(expressions_.name(Kind::Iri)), document_.locate(start)});
    } else if (const FrameWord* frame = word.ends_with(':') ? frameWord(word) : nullptr) {
      frame_ = frame->kind;
      section_ = {};
      if (isEntity(frame_)) declare(frame_);
    } else if (comma || isManchesterKeyword(word)) {
      if (!comma) section_ = word;
      item();
    } else if (isRestrictionWord(word)) {
      uses_.push_back({last, std::nullopt});
    }
    last = start;
  }
  return body;
}

// It stays at the name, which may also start an expression.
void ManchesterSkimmer::declare(Kind kind) {
  skipAnnotations(0);
  if (!expressions_.atName() || in_.rest().starts_with("_:")) return;
  const std::size_t start = in_.offset();
  const std::string entity(expressions_.ownName(kind));
  const std::string_view next = in_.peekWord();
  const bool alone = in_.atEnd() || isManchesterKeyword(next);
  in_.seek(start);
  // "Datatype: integer" declares XML Schema's, unless it goes on to say something about it.
  const bool described = next == "EquivalentTo:" || next == "Annotations:";
  if (alone)
    document_.terms.leaf(
        kind, kind != Kind::Datatype || described ? std::string_view(entity) : expressions_.name(kind));
  in_.seek(start);
}

void ManchesterSkimmer::item() {
  const bool ofProperty = frame_ == Kind::ObjectProperty || frame_ == Kind::DataProperty;
  const bool peer = ofProperty && !section_.empty() && section_ != "Domain:" && section_ != "Range:" &&
                    section_ != "Characteristics:";
  if (!peer && section_ != "Facts:") return;
  skipAnnotations(0);
  in_.takeWord("not");
  uses_.push_back({in_.offset(), peer ? std::optional(frame_) : std::nullopt});
}

void ManchesterSkimmer::skipAnnotations(std::size_t depth) {
  if (!in_.takeWord("Annotations:")) return;
  document_.checkDepth(depth, in_.offset());
  do {
    skipAnnotations(depth + 1);
    expressions_.skipToken();
    expressions_.skipToken();
  } while (in_.take(','));
}

void ManchesterSkimmer::survey(Evidence& evidence) {
  for (const auto& [offset, kind] : uses_) {
    document_.budget.check();
    in_.seek(offset);
    if (!expressions_.atName() || isRestrictionWord(in_.peekWord()) || in_.rest().starts_with("_:")) continue;
    const std::string_view property = expressions_.name(Kind::Iri);
    if (expressions_.isDeclared(property, Kind::ObjectProperty) ||
        expressions_.isDeclared(property, Kind::DataProperty))
      continue;
    Evidence::Usage& usage = evidence.usageOf(property, {});
    usage.inAxiom = usage.logical = true;
    if (const std::optional<Kind> shown = kind ? kind : expressions_.kindShownByFiller())
      usage.show(Evidence::Sign::Construct, *shown);
  }
}

}  // namespace starframe::io
