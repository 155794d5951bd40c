// The reflexive and transitive closure of a graph, worked out for one vertex at a time. All of it would take
// quadratic space.
#pragma once

#include <atomic>
#include <memory>
#include <mutex>

#include "support/id.hpp"

namespace starframe {

// Safe to read from many threads. Copies share what has been worked out.
template <class Vertex>
class Reachability {
 public:
  using Graph = IdVector<Vertex, std::vector<Vertex>>;

  Reachability() = default;
  explicit Reachability(Graph successors) : shared_(std::make_shared<Shared>(std::move(successors))) {}

  std::size_t size() const { return shared_ ? shared_->successors.size() : 0; }
  const std::vector<Vertex>& successors(Vertex vertex) const { return shared_->successors[vertex]; }
  // The sorted vertices that `start` reaches, itself included.
  const std::vector<Vertex>& operator[](Vertex start) const {
    if (!shared_->done[start.index()].load(std::memory_order_acquire)) shared_->explore(start);
    return shared_->reached[start];
  }

 private:
  struct Shared {
    explicit Shared(Graph graph)
        : successors(std::move(graph)),
          reached(successors.size()),
          done(successors.size()),
          seenFrom(successors.size()) {}

    void explore(Vertex start) {
      const std::lock_guard lock(mutex);
      if (done[start.index()]) return;
      std::vector<Vertex>& found = reached[start];
      found.push_back(start);
      seenFrom[start] = start;
      for (std::size_t i = 0; i < found.size(); ++i) {
        for (const Vertex next : successors[found[i]]) {
          if (seenFrom[next] == start) continue;
          seenFrom[next] = start;
          found.push_back(next);
        }
      }
      std::ranges::sort(found);
      done[start.index()].store(true, std::memory_order_release);
    }

    const Graph successors;
    Graph reached;
    std::vector<std::atomic<bool>> done;
    IdVector<Vertex, Vertex> seenFrom;
    std::mutex mutex;
  };

  std::shared_ptr<Shared> shared_;
};

}  // namespace starframe
