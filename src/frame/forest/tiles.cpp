#include "frame/forest/tiles.hpp"

namespace starframe {
namespace {

constexpr WorkerId kFirstWorker{0};

std::uint64_t hashJob(const LinkType& link, EventualityId focus) {
  return hashCombine(IdsHash{}(link.literals), focus.index());
}

}  // namespace

// A tile that leans on its parent fits only where that parent is counted the same way, since only then does
// the link say what the parent helps with.
bool Tiles::Tile::fits(const Theory& theory, const LinkType& link, EventualityId wanted) const {
  if (!alive || (wanted.valid() && focus != wanted)) return false;
  if (!std::ranges::all_of(link.literals, [&](Lit lit) { return satisfies(star.label, lit); })) return false;
  return !star.usesParent || std::ranges::all_of(star.label, [&](Atom atom) {
    return !theory.is(holds(atom), Theory::AtomKind::Counted) || containsSorted(link.literals, holds(atom));
  });
}

bool Tiles::hasOpenRays() const {
  return std::ranges::any_of(agendas_, [](const Agenda& agenda) { return !agenda.rays.empty(); });
}

void Tiles::startRound() {
  for (const TileId root : roots_) kill(root, kFirstWorker);
  roots_.clear();
  deadRoots_ = 0;
  std::erase_if(toNominals_, [&](RayId ray) {
    Tile& tile = at(ray.tile);
    if (!tile.alive || !tile.ends[ray.ray].nominal.valid()) return true;
    const std::vector<Atom>& label = lemmas_.coreLabel(tile.ends[ray.ray].nominal);
    const auto holdsThere = [&](Lit lit) { return theory_.isAboutParent(lit) || satisfies(label, lit); };
    if (std::ranges::all_of(tile.star.rays[ray.ray].link.literals, holdsThere)) return false;
    tile.ends[ray.ray] = {};
    agendas_[kFirstWorker].rays.push_back(ray);
    if (tile.witness == ray.ray) kill(ray.tile, kFirstWorker);
    return true;
  });
}

TileId Tiles::addRoot(std::vector<Ray> rays) {
  const TileId id = roots_.emplace_back(add({{}, std::move(rays)}, {}, {}));
  open(id, kFirstWorker);
  return id;
}

TileId Tiles::add(StarType star, EventualityId focus, WorkerId maker) {
  Tile& tile = tiles_.emplace_back();
  tile.id = TileId(tiles_.size() - 1);
  tile.ends.resize(star.rays.size());
  tile.focus = focus;
  tile.maker = maker;
  if (focus.valid()) tile.witness = witnessRay(star, theory_.eventualities[focus]);
  tile.star = std::move(star);
  return tile.id;
}

void Tiles::open(TileId id, WorkerId worker) {
  for (auto ray = static_cast<std::uint32_t>(at(id).ends.size()); ray-- > 0;) {
    if (!at(id).ends[ray].valid()) agendas_[worker].rays.push_back({id, ray});
  }
}

void Tiles::connect(RayId ray, End end, WorkerId worker) {
  at(ray.tile).ends[ray.ray] = end;
  if (end.nominal.valid()) return toNominals_.push_back(ray);
  at(end.tile).users.push_back(ray);
  if (std::exchange(at(end.tile).parked, false)) open(end.tile, worker);
}

bool Tiles::isUsing(RayId user, TileId id) const {
  return (*this)[user.tile].alive && (*this)[user.tile].ends[user.ray].tile == id;
}

// A tile whose witness ray loses its end has no claim to a finite path any more.
void Tiles::kill(TileId id, WorkerId worker) {
  for (std::vector<TileId> dying{id}; !dying.empty();) {
    Tile& dead = at(dying.back());
    dying.pop_back();
    if (!dead.alive.exchange(false)) continue;
    deadRoots_ += dead.maker.valid() ? 0U : 1U;
    dead.star.rays = std::vector<Ray>();
    dead.ends = std::vector<End>();
    for (const RayId user : std::exchange(dead.users, {})) {
      if (!isUsing(user, dead.id)) continue;
      at(user.tile).ends[user.ray] = {};
      agendas_[worker].rays.push_back(user);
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

Tiles::JobId Tiles::findJob(std::uint64_t hash) const {
  return answerIndex_.find(hash, [&](JobId job) { return answers_[job].first == hash; });
}

void Tiles::remember(const LinkType& link, EventualityId focus, TileId tile) {
  const std::uint64_t hash = hashJob(link, focus);
  if (const JobId job = findJob(hash); job.valid()) {
    answers_[job].second = tile;
  } else {
    answerIndex_.insert(hash, answers_.add({hash, tile}));
  }
}

TileId Tiles::madeFor(const LinkType& link, EventualityId focus) const {
  const JobId job = findJob(hashJob(link, focus));
  return job.valid() && (*this)[answers_[job].second].fits(theory_, link, focus) ? answers_[job].second
                                                                                 : TileId();
}

// Once the tile that a worker took its work from is gone, so is the need for what it has left unfinished.
std::optional<Tiles::RayId> Tiles::nextRay(WorkerId worker) {
  Agenda& own = agendas_[worker];
  while (!own.rays.empty()) {
    const RayId ray = own.rays.back();
    own.rays.pop_back();
    if (!own.takenFrom.valid() || at(own.takenFrom).alive || ray.tile < own.since ||
        at(ray.tile).maker != worker) {
      if (own.takenFrom.valid() && !at(own.takenFrom).alive) own.takenFrom = {};
      return ray;
    }
    kill(ray.tile, worker);
  }
  const auto other =
      std::ranges::find_if(agendas_, [](const Agenda& agenda) { return !agenda.rays.empty(); });
  if (other == agendas_.end()) return {};
  const RayId ray = other->rays.front();
  other->rays.pop_front();
  own.takenFrom = ray.tile;
  own.since = TileId(tiles_.size());
  return ray;
}

bool Tiles::nextJob(Job& job) {
  while (const std::optional<RayId> ray = nextRay(job.worker)) {
    Tile& tile = at(ray->tile);
    if (!tile.alive || tile.ends[ray->ray].valid()) continue;
    while (!tile.users.empty() && !isUsing(tile.users.back(), tile.id)) tile.users.pop_back();
    if (tile.users.empty() && tile.maker.valid()) {
      tile.parked = true;
      continue;
    }
    job.ray = *ray;
    job.link = tile.star.rays[ray->ray].link;
    job.focus = focusAfter(tile.focus, job.link);
    const TileId known = madeFor(job.link, job.focus);
    if (!known.valid()) return true;
    ++blocked_;
    connect(*ray, {known, {}}, job.worker);
  }
  return false;
}

void Tiles::close(const Job& job, WitnessPath path, TileId known, std::vector<const Tile*>& made) {
  // Another worker may just have removed it.
  if (known.valid() && !at(known).alive) return agendas_[job.worker].rays.push_back(job.ray);
  blocked_ += known.valid() ? 1U : 0U;
  End end{known, path.nominal};
  const TileId first(tiles_.size());
  for (; !path.stars.empty(); path.stars.pop_back()) {
    const Tile& tile = *made.emplace_back(&at(add(std::move(path.stars.back()), job.focus, job.worker)));
    if (tile.witness) connect({tile.id, static_cast<std::uint32_t>(*tile.witness)}, end, job.worker);
    if (tile.witness && end.tile.valid()) remember(tile.star.rays[*tile.witness].link, job.focus, end.tile);
    end = {tile.id, {}};
  }
  if (end.tile.valid()) remember(job.link, job.focus, end.tile);
  for (std::size_t index = tiles_.size(); index-- > first.index();) open(TileId(index), job.worker);
  if (at(job.ray.tile).alive) connect(job.ray, end, job.worker);
}

}  // namespace starframe
