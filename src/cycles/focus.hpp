// The focus: how every eventuality gets its turn on a cycle.
//
// A cycle of star-types unravels to a model only if no eventuality is put off round it for ever. Definition 9
// of Le Duc, Lamolle and Curé asks for cycles Θ₁ … Θₖ between a blocking cycle and the one that it blocks, in
// which those of Θ₁ are met. Here they are met one at a time. Each star-type has a *focus*, one loop of an
// eventuality that its incoming link takes a step in. The rays that *keep* the focus lead to older
// star-types, so following them ends. On all other rays the focus moves on to the next one that is pending,
// round and round. A witness path that went on for ever would come into focus, and would keep it.
//
// With one phase, the rays that keep the focus are those of its witness role. With several, a ray may carry
// the steps of paths that began later, and these must not hold the focus up. So the phases that are pending
// when the focus starts are *owed*, the steps hand that on, and a ray keeps the focus while something is owed
// on it. This is the breakpoint construction of Miyano and Hayashi. The descents of a
// well-founded role take their turn in the same way.
#pragma once

#include "clauses/theory.hpp"
#include "startypes/star_type.hpp"

namespace starframe {

// The focus at the end of a ray that does not keep `current`. Invalid if the ray takes no step.
FocusId focusAfter(const Theory& theory, FocusId current, const LinkType& link);

// Makes the phases owed that the link leads into. What is owed above it no longer matters.
void startFocus(const Theory& theory, FocusId focus, LinkType& link);

bool keepsFocus(const Theory& theory, FocusId focus, const LinkType& link);

// A clause that was proved with owed phases, for the link before startFocus. All that is pending may be read
// as owed, so it follows.
Clause withoutFocus(const Theory& theory, FocusId focus, Clause clause);

}  // namespace starframe
