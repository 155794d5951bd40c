#include "classify/taxonomy.hpp"

namespace starframe {

ClassSet Taxonomy::equivalents(ConceptName name) const {
  ClassSet same;
  for (const ConceptName super : entries_[name.index()].known) {
    if (depth(super) == depth(name)) same.push_back(super);
  }
  return same;
}

ClassSet Taxonomy::parents(ConceptName name) {
  ClassSet supers = entries_[name.index()].known;
  std::erase_if(supers, [&](ConceptName super) { return depth(super) == depth(name); });
  return mostSpecific(std::move(supers));
}

// Takes the deepest class that is left, and strikes out all above it.
ClassSet Taxonomy::mostSpecific(ClassSet classes) {
  ClassSet direct;
  ++stamp_;
  for (const ConceptName name : entries_.back().known) covered_[name] = stamp_;
  const auto isCovered = [&](ConceptName name) { return covered_[name] == stamp_; };
  std::erase_if(classes, isCovered);
  while (!classes.empty()) {
    direct.push_back(std::ranges::max(classes, {}, [&](ConceptName name) { return depth(name); }));
    covered_[direct.back()] = stamp_;
    for (const ConceptName super : entries_[direct.back().index()].known) covered_[super] = stamp_;
    std::erase_if(classes, isCovered);
  }
  std::ranges::sort(direct);
  return direct;
}

}  // namespace starframe
