#include "frame/forest/tile_index.hpp"

#include "frame/tuning.hpp"

namespace starframe {
namespace {

template <std::size_t Words>
void sign(std::array<std::uint64_t, Words>& signature, Atom atom) {
  const std::size_t bit = ((atom.index() * 0x9E3779B1U) >> 8) % (64 * Words);
  signature[bit / 64] |= std::uint64_t{1} << (bit % 64);
}

}  // namespace

void TileIndex::add(const Tiles::Tile& tile) {
  const EntryId id = entries_.add({{}, &tile});
  for (const Atom atom : tile.star.label) {
    sign(entries_[id].signature, atom);
    std::vector<EntryId>& latest = withAtom_[atom].latest;
    if (latest.size() == 4 * tuning::tile_index::kTilesTried)
      latest.erase(latest.begin(), latest.end() - 2 * tuning::tile_index::kTilesTried);
    latest.push_back(id);
    ++withAtom_[atom].count;
  }
}

TileId TileIndex::find(const LinkType& link, FocusId focus) {
  Signature wanted{};
  Holders* rarest = &withAtom_[atomOf(kTrue)];
  for (const Lit lit : link.literals) {
    if (!isPositive(lit)) continue;
    sign(wanted, atomOf(lit));
    if (withAtom_[atomOf(lit)].count < rarest->count) rarest = &withAtom_[atomOf(lit)];
  }
  const auto covers = [](std::uint64_t has, std::uint64_t wants) { return (wants & ~has) == 0; };
  std::vector<EntryId>& latest = rarest->latest;
  for (auto at = latest.end() -
                 static_cast<std::ptrdiff_t>(std::min(tuning::tile_index::kTilesTried, latest.size()));
       at != latest.end();) {
    const Entry& entry = entries_[*at];
    const bool mayFit = std::ranges::equal(entry.signature, wanted, covers);
    if (mayFit && entry.tile->fits(theory_, link, focus)) return entry.tile->id;
    const bool isStale = mayFit && !entry.tile->alive;
    rarest->count -= isStale ? 1U : 0U;
    at = isStale ? latest.erase(at) : at + 1;
  }
  return {};
}

}  // namespace starframe
