// Decides whether an eventuality can be met from a link, or is put off round a cycle for ever.
#pragma once

#include <functional>

#include "startypes/star_solver.hpp"

namespace starframe {

using TileId = Id<struct TileTag>;

// Star-types in which all witness paths of a focus end. Mostly they form one line.
struct WitnessPaths {
  // Where a link ends: in one of these three.
  struct End {
    std::optional<std::size_t> star;  // a position in `stars`
    TileId known;
    Individual nominal;
  };
  struct Star {
    StarType type;
    std::vector<std::pair<std::size_t, End>> ends;  // of the rays that keep the focus, in earlier star-types
  };

  std::vector<Star> stars;
  End start;  // of the link that they were found for
};

// Just this star-type or nominal.
WitnessPaths pathsOf(StarAnswer answer);

// A star-type outside the search in which a link can end with the focus, or an invalid handle.
using KnownEnd = std::function<TileId(const LinkType&)>;

// The focus has been started on `link`. Nothing if there are no such paths. Then `solver` has learned a
// clause against the link, with or without the focus.
std::optional<WitnessPaths> findWitnessPaths(StarSolver& solver, const LinkType& link, FocusId focus,
                                             const KnownEnd& known);

}  // namespace starframe
