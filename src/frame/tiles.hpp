// The graph of star-types under the core, as it is being built.
#pragma once

#include <array>
#include <deque>
#include <optional>
#include <unordered_map>

#include "cycles/witness_search.hpp"

namespace starframe {

using TileId = Id<struct TileTag>;

// A cycle in this graph unravels to a model only if no eventuality is put off round it. So each tile has a
// focus, one eventuality that its incoming link is a witness ray for. The tile was made after the one at the
// end of its own witness ray for the focus, so following those rays ends. On all other rays the focus moves
// on to the next pending eventuality. It thus comes to each one that stays pending.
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
  };
  struct Tile {
    StarType star;
    std::vector<End> ends;
    EventualityId focus;
    std::optional<std::size_t> witness;  // the ray that keeps the focus
    std::vector<RayId> users;
    std::array<std::uint64_t, 4> signature{};
    bool alive = true;
    bool root = false;
    bool parked = false;  // has open rays that nothing needs for now
  };
  struct Job {
    RayId ray;
    LinkType link;
    EventualityId focus;
  };

  explicit Tiles(const Lemmas& lemmas)
      : lemmas_(lemmas), theory_(lemmas.theory), withAtom_(theory_.atoms.size()) {}

  const Tile& operator[](TileId id) const { return tiles_[id.index()]; }
  std::size_t size() const { return tiles_.size(); }
  std::size_t openRays() const { return agenda_.size(); }
  std::uint64_t blocked() const { return blocked_; }

  // Forgets the roots, and opens the rays that no longer fit their nominal.
  void startRound();
  // The rays of an element of the core.
  TileId addRoot(std::vector<Ray> rays);
  std::size_t roots() const { return roots_.size(); }
  std::size_t deadRoots() const { return deadRoots_; }

  // The next open ray that no tile fits. Closes those before it that one does.
  std::optional<Job> nextJob();
  TileId find(const LinkType& link, EventualityId focus);
  // The answers to a job. A job without a focus has a path of at most one star-type.
  void close(const Job& job, WitnessPath path);
  void refute(const Job& job) { kill(job.ray.tile); }

 private:
  Tile& at(TileId id) { return tiles_[id.index()]; }
  TileId add(StarType star, EventualityId focus);
  void open(TileId id);
  void connect(RayId ray, End end);
  void kill(TileId id);
  bool isUsing(RayId user, TileId id) const;
  bool fits(const Tile& tile, const LinkType& link, EventualityId focus) const;
  EventualityId focusAfter(EventualityId focus, const LinkType& link) const;

  const Lemmas& lemmas_;
  const Theory& theory_;
  std::deque<Tile> tiles_;
  std::vector<RayId> agenda_;
  std::vector<RayId> toNominals_;
  std::vector<TileId> roots_;
  std::size_t deadRoots_ = 0;
  std::uint64_t blocked_ = 0;
  std::unordered_map<std::uint64_t, TileId> madeFor_;  // by the hash of a link and a focus
  IdVector<Atom, std::vector<TileId>> withAtom_;
};

}  // namespace starframe
