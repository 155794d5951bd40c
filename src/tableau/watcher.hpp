// How a trace follows the tableau.
#pragma once

#include <functional>

namespace starframe::tableau {

class Forest;

enum class Moment {
  Clash,
  Return,    // to an earlier level, after a clash or to start again
  Complete,  // no rule applies
};

using Watcher = std::function<void(const Forest&, Moment)>;

}  // namespace starframe::tableau
