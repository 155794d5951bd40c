// Runs sound but incomplete or unevenly fast methods against each other.
#pragma once

#include <functional>

#include "model/verdict.hpp"

namespace starframe {

// `share`, `delay` and `threads` are those of a Racer.
struct Rival {
  std::function<EngineResult(const EngineContext&)> decide;
  unsigned share = 1;
  double delay = 0;
  unsigned threads = 1;
};

struct RivalResult {
  EngineResult result;
  std::size_t rival;
};

// The first result that is not Unknown. If there is none, that of the first rival.
RivalResult firstVerdict(const std::vector<Rival>& rivals, const EngineContext& context);

}  // namespace starframe
