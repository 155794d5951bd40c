// The first two steps of reading Manchester syntax. A property may be used before its frame says what kind
// it is, so the text is skimmed for declarations before it is parsed.
#pragma once

#include "io/evidence.hpp"
#include "io/manchester/file_expressions.hpp"
#include "io/manchester/manchester_words.hpp"

namespace starframe::io {

class ManchesterSkimmer {
 public:
  explicit ManchesterSkimmer(Document& document)
      : document_(document), expressions_(document), in_(expressions_.in) {
    in_.collectComments(kUnframedMark, markedComments_);
  }

  // Returns the offset of what follows the prefixes and the ontology's names.
  std::size_t skim();
  void survey(Evidence& evidence);
  const std::set<std::size_t>& markedComments() const { return markedComments_; }

 private:
  // Where a property is named.
  struct Use {
    std::size_t offset;
    std::optional<Kind> kind;  // if its frame shows it; otherwise what follows may
  };

  void header();
  void declare(Kind kind);
  void item();
  void skipAnnotations(std::size_t depth);

  Document& document_;
  FileExpressions expressions_;
  Scanner& in_;
  Kind frame_ = Kind::Unsupported;
  std::string_view section_;
  std::vector<Use> uses_;
  std::set<std::size_t> markedComments_;
};

}  // namespace starframe::io
