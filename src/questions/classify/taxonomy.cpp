#include "questions/classify/taxonomy.hpp"

namespace starframe {

ClassSet Taxonomy::equivalents(ConceptName name) const {
  ClassSet same;
  for (const ConceptName super : entries_[name.index()].known) {
    if (depth(super) >= depth(name) && isBelow(super, name)) same.push_back(super);
  }
  return same;
}

ClassSet Taxonomy::withEquivalents(const ClassSet& classes) const {
  ClassSet all = classes;
  for (const ConceptName name : classes) std::ranges::copy(equivalents(name), std::back_inserter(all));
  sortUnique(all);
  return all;
}

ClassSet Taxonomy::parents(ConceptName name) { return mostSpecific(strictlyAbove(name, true)); }

ClassSet Taxonomy::strictlyAbove(ConceptName name, bool indirect) {
  if (!indirect) return withEquivalents(parents(name));
  ClassSet supers = entries_[name.index()].known;
  std::erase_if(supers,
                [&](ConceptName super) { return depth(super) >= depth(name) && isBelow(super, name); });
  return supers;
}

ClassSet Taxonomy::mostGeneral(ClassSet classes) const {
  std::erase_if(classes, [&, all = classes](ConceptName name) {
    return std::ranges::any_of(entries_[name.index()].known, [&](ConceptName super) {
      return containsSorted(all, super) && !isBelow(super, name);
    });
  });
  return classes;
}

// Takes the deepest class that is left, and strikes out all above it.
ClassSet Taxonomy::mostSpecific(ClassSet classes) {
  ClassSet direct;
  ++stamp_;
  for (const ConceptName name : entries_.back().known) covered_[name] = stamp_;
  std::ranges::sort(
      classes, [&](ConceptName a, ConceptName b) { return std::pair(depth(b), a) < std::pair(depth(a), b); });
  for (const ConceptName name : classes) {
    if (covered_[name] == stamp_) continue;
    direct.push_back(name);
    for (const ConceptName super : entries_[name.index()].known) covered_[super] = stamp_;
  }
  std::ranges::sort(direct);
  return direct;
}

}  // namespace starframe
