#include "frame/tiles.hpp"

namespace starframe {
namespace {

std::uint64_t hashJob(const LinkType& link, EventualityId focus) {
  return hashCombine(IdsHash{}(link.literals), focus.index());
}

void sign(std::array<std::uint64_t, 4>& signature, Atom atom) {
  const std::uint32_t bit = (atom.index() * 0x9E3779B1U) >> 24;
  signature[bit / 64] |= std::uint64_t{1} << (bit % 64);
}

}  // namespace

void Tiles::startRound() {
  for (const TileId root : roots_) kill(root);
  roots_.clear();
  deadRoots_ = 0;
  std::erase_if(toNominals_, [&](RayId ray) {
    Tile& tile = at(ray.tile);
    if (!tile.alive || !tile.ends[ray.ray].nominal.valid()) return true;
    const std::vector<Atom>& label = lemmas_.coreLabel(tile.ends[ray.ray].nominal);
    const auto holdsThere = [&](Lit lit) { return theory_.isAboutParent(lit) || satisfies(label, lit); };
    if (std::ranges::all_of(tile.star.rays[ray.ray].link.literals, holdsThere)) return false;
    tile.ends[ray.ray] = {};
    agenda_.push_back(ray);
    if (tile.witness == ray.ray) kill(ray.tile);
    return true;
  });
}

TileId Tiles::addRoot(std::vector<Ray> rays) {
  const TileId id = add({{}, std::move(rays)}, {});
  at(id).root = true;
  roots_.push_back(id);
  open(id);
  return id;
}

TileId Tiles::add(StarType star, EventualityId focus) {
  const TileId id(tiles_.size());
  Tile& tile = tiles_.emplace_back();
  tile.ends.resize(star.rays.size());
  tile.focus = focus;
  if (focus.valid()) tile.witness = witnessRay(star, theory_.eventualities[focus]);
  for (const Atom atom : star.label) {
    sign(tile.signature, atom);
    withAtom_[atom].push_back(id);
  }
  tile.star = std::move(star);
  return id;
}

void Tiles::open(TileId id) {
  for (auto ray = static_cast<std::uint32_t>(at(id).ends.size()); ray-- > 0;) agenda_.push_back({id, ray});
}

void Tiles::connect(RayId ray, End end) {
  at(ray.tile).ends[ray.ray] = end;
  if (end.nominal.valid()) return toNominals_.push_back(ray);
  at(end.tile).users.push_back(ray);
  if (std::exchange(at(end.tile).parked, false)) open(end.tile);
}

bool Tiles::isUsing(RayId user, TileId id) const {
  return (*this)[user.tile].alive && (*this)[user.tile].ends[user.ray].tile == id;
}

// A tile whose witness ray loses its end has no claim to a finite path any more.
void Tiles::kill(TileId id) {
  for (std::vector<TileId> dying{id}; !dying.empty();) {
    const TileId dead = dying.back();
    dying.pop_back();
    if (!at(dead).alive) continue;
    deadRoots_ += at(dead).root ? 1U : 0U;
    const std::vector<RayId> users = std::move(at(dead).users);
    at(dead) = {.alive = false};
    for (const RayId user : users) {
      if (!isUsing(user, dead)) continue;
      at(user.tile).ends[user.ray] = {};
      agenda_.push_back(user);
      if (at(user.tile).witness == user.ray) dying.push_back(user.tile);
    }
  }
}

EventualityId Tiles::focusAfter(EventualityId focus, const LinkType& link) const {
  EventualityId first;
  for (const Role role : link.roles) {
    const EventualityId pending = theory_.roles[role].witnessOf;
    if (pending.valid() && (!focus.valid() || pending > focus)) return pending;
    first = std::min(first, pending);
  }
  return first;
}

// A tile that leans on its parent fits only where that parent is counted the same way, since only then does
// the link say what the parent helps with.
bool Tiles::fits(const Tile& tile, const LinkType& link, EventualityId focus) const {
  if (!tile.alive || (focus.valid() && tile.focus != focus)) return false;
  if (!std::ranges::all_of(link.literals, [&](Lit lit) { return satisfies(tile.star.label, lit); }))
    return false;
  return !tile.star.usesParent || std::ranges::all_of(tile.star.label, [&](Atom atom) {
    return !theory_.is(holds(atom), Theory::AtomKind::Counted) || containsSorted(link.literals, holds(atom));
  });
}

// Any tile that satisfies the link will do. Only the latest with the link's rarest atom are tried.
TileId Tiles::find(const LinkType& link, EventualityId focus) {
  constexpr std::size_t kTried = 256;
  const auto made = madeFor_.find(hashJob(link, focus));
  if (made != madeFor_.end() && fits(at(made->second), link, focus)) return made->second;
  std::array<std::uint64_t, 4> wanted{};
  std::vector<TileId>* candidates = &withAtom_[atomOf(kTrue)];
  for (const Lit lit : link.literals) {
    if (!isPositive(lit)) continue;
    sign(wanted, atomOf(lit));
    if (withAtom_[atomOf(lit)].size() < candidates->size()) candidates = &withAtom_[atomOf(lit)];
  }
  const auto from = candidates->end() - static_cast<std::ptrdiff_t>(std::min(kTried, candidates->size()));
  const auto offset = from - candidates->begin();
  candidates->erase(std::remove_if(from, candidates->end(), [&](TileId id) { return !at(id).alive; }),
                    candidates->end());
  const auto found = std::find_if(candidates->begin() + offset, candidates->end(), [&](TileId id) {
    const auto covers = [](std::uint64_t has, std::uint64_t wants) { return (wants & ~has) == 0; };
    return std::ranges::equal(at(id).signature, wanted, covers) && fits(at(id), link, focus);
  });
  return found == candidates->end() ? TileId() : *found;
}

std::optional<Tiles::Job> Tiles::nextJob() {
  while (!agenda_.empty()) {
    const RayId ray = agenda_.back();
    agenda_.pop_back();
    Tile& tile = at(ray.tile);
    if (!tile.alive || tile.ends[ray.ray].tile.valid() || tile.ends[ray.ray].nominal.valid()) continue;
    while (!tile.users.empty() && !isUsing(tile.users.back(), ray.tile)) tile.users.pop_back();
    if (tile.users.empty() && !tile.root) {
      tile.parked = true;
      continue;
    }
    const LinkType& link = tile.star.rays[ray.ray].link;
    const EventualityId focus = focusAfter(tile.focus, link);
    const TileId known = find(link, focus);
    if (!known.valid()) return Job{ray, link, focus};
    ++blocked_;
    connect(ray, {known, {}});
  }
  return {};
}

void Tiles::close(const Job& job, WitnessPath path) {
  End end{{}, path.nominal};
  if (job.focus.valid() && !path.nominal.valid()) {
    if (const auto ray = witnessRay(path.stars.back(), theory_.eventualities[job.focus])) {
      end.tile = find(path.stars.back().rays[*ray].link, job.focus);
      if (!end.tile.valid()) return agenda_.push_back(job.ray);  // another worker has just removed it
    }
  }
  std::vector<TileId> made;
  for (; !path.stars.empty(); path.stars.pop_back()) {
    const TileId id = made.emplace_back(add(std::move(path.stars.back()), job.focus));
    if (const auto witness = at(id).witness) {
      connect({id, static_cast<std::uint32_t>(*witness)}, end);
      if (end.tile.valid()) madeFor_[hashJob(at(id).star.rays[*witness].link, job.focus)] = end.tile;
    }
    end = {id, {}};
  }
  if (end.tile.valid()) madeFor_[hashJob(job.link, job.focus)] = end.tile;
  std::for_each(made.rbegin(), made.rend(), [&](TileId id) { open(id); });
  if (at(job.ray.tile).alive) connect(job.ray, end);
}

}  // namespace starframe
