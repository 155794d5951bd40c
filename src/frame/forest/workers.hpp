// Closes the open rays of the tiles. Links are independent jobs, so it runs them on TBB workers.
#pragma once

#include <memory>

#include "frame/forest/tiles.hpp"

namespace starframe {

class Workers {
 public:
  Workers(const KnowledgeBase& kb, Lemmas& lemmas, Tiles& tiles, const Budget& budget);
  ~Workers();

  // For use between calls of closeRays.
  StarSolver& solver();
  // True if all rays under the roots are closed; false if a root has turned out to be impossible.
  bool closeRays();
  std::uint64_t solverCalls() const;

 private:
  class Pool;
  std::unique_ptr<Pool> pool_;
};

}  // namespace starframe
