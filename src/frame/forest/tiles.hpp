// The graph of star-types under the core, as it is being built.
#pragma once

#include <atomic>
#include <deque>
#include <optional>

#include "cycles/witness_search.hpp"
#include "frame/trace/forest_narrator.hpp"
#include "support/intern_table.hpp"

namespace starframe {

using WorkerId = Id<struct WorkerTag>;

// A tile is a star-type with a focus and the ends of its rays. It was made after the tiles at the ends of the
// rays that keep its focus.
//
// Each worker goes depth first through an agenda of its own, and takes another's oldest ray when it has none.
// Workers call it under one lock.
class Tiles {
 public:
  struct RayId {
    TileId tile;
    std::uint32_t ray;
  };
  // One of the two, once the ray is closed.
  struct End {
    TileId tile;
    Individual nominal;
    bool valid() const { return tile.valid() || nominal.valid(); }
  };
  struct Tile {
    // Needs no lock, and neither do `id` and the label, which never change.
    bool fits(const Theory& theory, const LinkType& link, FocusId wanted) const;

    TileId id;
    StarType star;
    FocusId focus;
    WorkerId maker;  // invalid for a root
    std::atomic<bool> alive = true;
    bool parked = false;  // has open rays that nothing needs for now
    std::vector<End> ends;
    std::vector<RayId> users;
  };
  struct Job {
    WorkerId worker;
    RayId ray{};
    LinkType link;
    FocusId focus;
  };

  Tiles(const Lemmas& lemmas, std::size_t workers, const ForestNarrator& narrator)
      : lemmas_(lemmas), theory_(lemmas.theory), narrator_(narrator), agendas_(workers) {}

  const Tile& operator[](TileId id) const { return tiles_[id.index()]; }
  std::size_t size() const { return tiles_.size(); }
  std::size_t workers() const { return agendas_.size(); }
  bool hasOpenRays() const;
  std::uint64_t blocked() const { return blocked_; }

  // Forgets the roots, and opens the rays that no longer fit their nominal.
  void startRound();
  // The rays of an element of the core.
  TileId addRoot(std::vector<Ray> rays);
  std::size_t roots() const { return roots_.size(); }
  std::size_t deadRoots() const { return deadRoots_; }

  // Fills in the next open ray for job.worker that no tile was made for, and closes those before it that one
  // was. False if there is none.
  bool nextJob(Job& job);
  TileId madeFor(const LinkType& link, FocusId focus) const;
  // Answers a job, and appends the new tiles to `made`.
  void close(const Job& job, WitnessPaths paths, std::vector<const Tile*>& made);
  void refute(const Job& job) { kill(job.ray.tile, job.worker); }

 private:
  using JobId = Id<struct JobTag>;
  struct Agenda {
    std::deque<RayId> rays;
    TileId takenFrom;  // the tile of the ray that it last took from another
    TileId since;      // the first tile after that
  };

  Tile& at(TileId id) { return tiles_[id.index()]; }
  TileId add(StarType star, FocusId focus, WorkerId maker);
  void open(TileId id, WorkerId worker);
  // With `blocked`, the end is a tile that was made for another ray.
  void connect(RayId ray, End end, bool blocked, WorkerId worker);
  void kill(TileId id, WorkerId worker);
  std::optional<RayId> nextRay(WorkerId worker);
  JobId findJob(std::uint64_t hash) const;
  void remember(const LinkType& link, FocusId focus, TileId tile);
  bool reaches(TileId from, TileId to) const;
  bool isUsing(RayId user, TileId id) const;
  bool isWitness(RayId ray) const;

  const Lemmas& lemmas_;
  const Theory& theory_;
  const ForestNarrator& narrator_;
  std::deque<Tile> tiles_;
  IdVector<WorkerId, Agenda> agendas_;
  std::vector<RayId> toNominals_;
  std::vector<TileId> roots_;
  std::size_t deadRoots_ = 0;
  std::uint64_t blocked_ = 0;
  // The hash of a link and a focus, and its latest tile.
  IdVector<JobId, std::pair<std::uint64_t, TileId>> answers_;
  InternTable<JobId> answerIndex_;
};

}  // namespace starframe
