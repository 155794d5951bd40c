#include "cycles/blocking.hpp"

namespace starframe {

// A star-type that leans on its parent fits only where that parent is counted the same way, since only then
// does the link say what the parent helps with.
bool blocks(const Theory& theory, const StarType& star, FocusId own, const LinkType& link, FocusId wanted) {
  if (wanted.valid() && own != wanted) return false;
  if (!std::ranges::all_of(link.literals, [&](Lit lit) { return satisfies(star.label, lit); })) return false;
  return !star.usesParent || std::ranges::all_of(star.label, [&](Atom atom) {
    return !theory.is(holds(atom), Theory::AtomKind::Counted) || containsSorted(link.literals, holds(atom));
  });
}

bool canEndIn(const Theory& theory, const std::vector<Atom>& label, const LinkType& link) {
  return std::ranges::all_of(link.literals,
                             [&](Lit lit) { return !theory.bindsNominal(lit) || satisfies(label, lit); });
}

}  // namespace starframe
