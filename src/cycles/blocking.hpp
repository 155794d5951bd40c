// Blocking and blocked cycles: when a ray may end in a star-type that is there already.
//
// In Le Duc, Lamolle and Curé a *path* (Definition 7) is a sequence of star-types joined by rays, and stands
// for an element. A *cycle* (Definition 8) is a set of rays that cuts all paths beyond it off from the
// nominals. A cycle is *blocked* by an earlier one (Definition 9) if the two have the same labels and the
// eventualities of the earlier are met between them; the model then goes on from the blocked cycle as from
// the blocking one.
//
// Under the core of a forest each ray is a cycle by itself. It is blocked when it ends in a star-type that
// was made for another ray, the blocking one. Labels need not be the same, since a link holds all that the
// two ends ask of each other; and cycles/focus.hpp sees to the eventualities. model/frame.hpp has the cycles
// of several rays that other frames need.
#pragma once

#include "clauses/theory.hpp"
#include "startypes/star_type.hpp"

namespace starframe {

// Whether `star`, which was made with the focus `own`, can be the end of `link`, which wants the focus
// `wanted` if that is valid.
bool blocks(const Theory& theory, const StarType& star, FocusId own, const LinkType& link, FocusId wanted);

// Whether the link can end in a nominal that has this label.
bool canEndIn(const Theory& theory, const std::vector<Atom>& label, const LinkType& link);

}  // namespace starframe
