// A document in Manchester syntax.

#include "io/manchester/manchester_frames.hpp"
#include "io/manchester/manchester_skimmer.hpp"
#include "io/readers.hpp"

namespace starframe::io {
namespace {

void readManchesterBody(Document& document, std::size_t body, const std::set<std::size_t>& markedComments) {
  FileExpressions expressions(document);
  ManchesterFrames frames(document, expressions);
  Scanner& in = expressions.in;
  in.seek(body);
  while (in.peekWord() == "Import:" || in.peekWord() == "Annotations:") {
    if (in.takeWord("Import:")) {
      expressions.name(Kind::Iri);
    } else {
      std::ranges::copy(frames.annotations(), std::back_inserter(document.annotations));
    }
  }
  while (!in.atEnd()) frames.frame();
  for (const std::size_t comment : markedComments) frames.unframedAnnotation(comment);
}

}  // namespace

bool isManchesterFrame(std::string_view word) { return frameWord(word) != nullptr; }

void readManchester(Document& document) {
  const auto skimmer = std::make_shared<ManchesterSkimmer>(document);
  const std::size_t body = skimmer->skim();
  document.survey = [skimmer](Evidence& evidence) { skimmer->survey(evidence); };
  document.finish = [&document, body, comments = skimmer->markedComments()] {
    readManchesterBody(document, body, comments);
  };
}

}  // namespace starframe::io
