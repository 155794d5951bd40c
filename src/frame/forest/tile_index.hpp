// Finds, among the tiles that one worker has made, one that can be used for another link.
#pragma once

#include <array>

#include "frame/forest/tiles.hpp"

namespace starframe {

// It reads only those parts of tiles that need no lock.
class TileIndex {
 public:
  explicit TileIndex(const Theory& theory) : theory_(theory), withAtom_(theory.atoms.size()) {}

  void add(const Tiles::Tile& tile);
  // Invalid if there is none. Only the latest tiles with the link's rarest atom are tried.
  TileId find(const LinkType& link, FocusId focus);

 private:
  using EntryId = Id<struct TileEntryTag>;
  using Signature = std::array<std::uint64_t, 7>;  // a Bloom filter of a label
  struct Entry {
    Signature signature{};
    const Tiles::Tile* tile = nullptr;
  };

  struct Holders {
    std::size_t count = 0;
    std::vector<EntryId> latest;
  };

  const Theory& theory_;
  IdVector<EntryId, Entry> entries_;
  IdVector<Atom, Holders> withAtom_;
};

}  // namespace starframe
