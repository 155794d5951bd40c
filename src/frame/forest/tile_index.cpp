#include "frame/forest/tile_index.hpp"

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
    withAtom_[atom].push_back(id);
  }
}

TileId TileIndex::find(const LinkType& link, FocusId focus) {
  constexpr std::size_t kTried = 256;
  Signature wanted{};
  std::vector<EntryId>* candidates = &withAtom_[atomOf(kTrue)];
  for (const Lit lit : link.literals) {
    if (!isPositive(lit)) continue;
    sign(wanted, atomOf(lit));
    if (withAtom_[atomOf(lit)].size() < candidates->size()) candidates = &withAtom_[atomOf(lit)];
  }
  const auto covers = [](std::uint64_t has, std::uint64_t wants) { return (wants & ~has) == 0; };
  for (std::size_t at = candidates->size() - std::min(kTried, candidates->size()); at < candidates->size();
       ++at) {
    const Entry& entry = entries_[(*candidates)[at]];
    if (!std::ranges::equal(entry.signature, wanted, covers)) continue;
    if (entry.tile->fits(theory_, link, focus)) return entry.tile->id;
    if (!entry.tile->alive) candidates->erase(candidates->begin() + static_cast<std::ptrdiff_t>(at--));
  }
  return {};
}

}  // namespace starframe
