#include "star_type_picture.hpp"

#include <ostream>

#include "output.hpp"

namespace starframe::cli {
namespace {

// One to a line.
std::string dotLines(const std::vector<std::string>& lines) {
  std::string text;
  for (const std::string& line : lines) text += dotText(line) + "\\l";
  return text;
}

}  // namespace

StarTypePicture::~StarTypePicture() {
  if (begun_) out_ << "}\n";
}

void StarTypePicture::begin() {
  if (!begun_) out_ << "digraph starTypes {\n  rankdir=LR\n  node [shape=box, style=rounded]\n";
  begun_ = true;
}

void StarTypePicture::add(const api::StarType& starType) {
  begin();
  ++stars_;
  const std::string core = 's' + std::to_string(stars_);
  out_ << "  subgraph cluster_" << core << " {\n    label=\"σ" << stars_ << "\"\n    color=gray\n    " << core
       << " [style=\"rounded,filled,bold\", fillcolor=lightyellow, label=\"" << dotLines(starType.core)
       << "\"]\n";
  for (std::size_t i = 0; i < starType.rays.size(); ++i) {
    const auto& [count, roles, label] = starType.rays[i];
    out_ << "    " << core << '_' << i << " [label=\"" << dotLines(label) << "\"]\n    " << core << " -> "
         << core << '_' << i << " [label=\"" << dotLines(roles)
         << (count > 1 ? "×" + std::to_string(count) : "") << "\"]\n";
  }
  out_ << "  }\n";
}

}  // namespace starframe::cli
