#include "frame/forest/tiles.hpp"

#include "cycles/blocking.hpp"
#include "cycles/focus.hpp"

namespace starframe {
namespace {

constexpr WorkerId kFirstWorker{0};

std::uint64_t hashJob(const LinkType& link, FocusId focus) {
  return hashCombine(IdsHash{}(link.literals), focus.index());
}

}  // namespace

bool Tiles::Tile::fits(const Theory& theory, const LinkType& link, FocusId wanted) const {
  return alive && blocks(theory, star, focus, link, wanted);
}

bool Tiles::isWitness(RayId ray) const {
  const Tile& tile = (*this)[ray.tile];
  return keepsFocus(theory_, tile.focus, tile.star.rays[ray.ray].link);
}

bool Tiles::hasOpenRays() const {
  return std::ranges::any_of(agendas_, [](const Agenda& agenda) { return !agenda.rays.empty(); });
}

void Tiles::startRound() {
  for (const TileId root : roots_) kill(root, kFirstWorker);
  roots_.clear();
  deadRoots_ = 0;
  for (const RayId ray : std::exchange(toNominals_, {})) {
    Tile& tile = at(ray.tile);
    if (!tile.alive || !tile.ends[ray.ray].nominal.valid()) continue;
    if (canEndIn(theory_, lemmas_.coreLabel(tile.ends[ray.ray].nominal), tile.star.rays[ray.ray].link)) {
      toNominals_.push_back(ray);
      continue;
    }
    tile.ends[ray.ray] = {};
    agendas_[kFirstWorker].rays.push_back(ray);
    if (isWitness(ray)) kill(ray.tile, kFirstWorker);
  }
}

TileId Tiles::addRoot(std::vector<Ray> rays) {
  const TileId id = roots_.emplace_back(add({{}, std::move(rays)}, {}, {}));
  open(id, kFirstWorker);
  return id;
}

TileId Tiles::add(StarType star, FocusId focus, WorkerId maker) {
  Tile& tile = tiles_.emplace_back();
  tile.id = TileId(tiles_.size() - 1);
  tile.ends.resize(star.rays.size());
  tile.focus = focus;
  tile.maker = maker;
  tile.star = std::move(star);
  return tile.id;
}

// Jumps are there to refute early, so they are taken first.
void Tiles::open(TileId id, WorkerId worker) {
  const Tile& tile = at(id);
  for (const bool jumps : {false, true}) {
    for (auto ray = static_cast<std::uint32_t>(tile.ends.size()); ray-- > 0;) {
      if (!tile.ends[ray].valid() && theory_.roles[tile.star.rays[ray].link.roles[0]].isJump == jumps)
        agendas_[worker].rays.push_back({id, ray});
    }
  }
}

void Tiles::connect(RayId ray, End end, bool blocked, WorkerId worker) {
  narrator_.closed(ray.tile, at(ray.tile).star.rays[ray.ray].link, end.tile, end.nominal, blocked,
                   [&] { return reaches(end.tile, ray.tile); });
  blocked_ += blocked ? 1U : 0U;
  at(ray.tile).ends[ray.ray] = end;
  if (end.nominal.valid()) return toNominals_.push_back(ray);
  at(end.tile).users.push_back(ray);
  if (!at(end.tile).parked) return;
  at(end.tile).parked = false;
  open(end.tile, worker);
}

bool Tiles::reaches(TileId from, TileId to) const {
  IdVector<TileId, bool> seen(tiles_.size());
  for (std::vector<TileId> pending{from}; !pending.empty();) {
    const TileId id = pending.back();
    pending.pop_back();
    if (id == to) return true;
    for (const End& end : (*this)[id].ends) {
      if (!end.tile.valid() || seen[end.tile]) continue;
      seen[end.tile] = true;
      pending.push_back(end.tile);
    }
  }
  return false;
}

bool Tiles::isUsing(RayId user, TileId id) const {
  return (*this)[user.tile].alive && (*this)[user.tile].ends[user.ray].tile == id;
}

// A tile whose witness ray loses its end has no claim to a finite path any more.
void Tiles::kill(TileId id, WorkerId worker) {
  for (std::vector<TileId> dying{id}; !dying.empty();) {
    Tile& dead = at(dying.back());
    dying.pop_back();
    if (!dead.alive) continue;
    dead.alive = false;
    if (dead.maker.valid()) narrator_.withdrew(dead.id);
    deadRoots_ += dead.maker.valid() ? 0U : 1U;
    dead.star.rays = std::vector<Ray>();
    dead.ends = std::vector<End>();
    const std::vector<RayId> users = std::exchange(dead.users, {});
    for (const RayId user : users) {
      if (!isUsing(user, dead.id)) continue;
      at(user.tile).ends[user.ray] = {};
      agendas_[worker].rays.push_back(user);
      if (isWitness(user)) dying.push_back(user.tile);
    }
  }
}

Tiles::JobId Tiles::findJob(std::uint64_t hash) const {
  return answerIndex_.find(hash, [&](JobId job) { return answers_[job].first == hash; });
}

void Tiles::remember(const LinkType& link, FocusId focus, TileId tile) {
  const std::uint64_t hash = hashJob(link, focus);
  if (const JobId job = findJob(hash); job.valid()) {
    answers_[job].second = tile;
  } else {
    answerIndex_.insert(hash, answers_.add({hash, tile}));
  }
}

TileId Tiles::madeFor(const LinkType& link, FocusId focus) const {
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
    job.focus = focusAfter(theory_, tile.focus, job.link);
    startFocus(theory_, job.focus, job.link);
    const TileId known = madeFor(job.link, job.focus);
    if (!known.valid()) return true;
    connect(*ray, {known, {}}, true, job.worker);
  }
  return false;
}

void Tiles::close(const Job& job, WitnessPaths paths, std::vector<const Tile*>& made) {
  // Another worker may just have removed a tile that they end in.
  const auto isGone = [&](const WitnessPaths::End& end) { return end.known.valid() && !at(end.known).alive; };
  const auto endsInGone = [&](const WitnessPaths::Star& star) {
    return std::ranges::any_of(star.ends, [&](const auto& entry) { return isGone(entry.second); });
  };
  if (isGone(paths.start) || std::ranges::any_of(paths.stars, endsInGone))
    return agendas_[job.worker].rays.push_back(job.ray);
  const std::size_t first = tiles_.size();
  const auto resolve = [&](const WitnessPaths::End& found, const LinkType& link) {
    const End end{found.star ? TileId(first + *found.star) : found.known, found.nominal};
    if (end.tile.valid()) remember(link, job.focus, end.tile);
    return end;
  };
  for (WitnessPaths::Star& star : paths.stars) {
    const Tile& tile = *made.emplace_back(&at(add(std::move(star.type), job.focus, job.worker)));
    narrator_.made(tile.id, tile.star);
    for (const auto& [ray, end] : star.ends)
      connect({tile.id, static_cast<std::uint32_t>(ray)}, resolve(end, tile.star.rays[ray].link),
              end.known.valid(), job.worker);
  }
  const End start = resolve(paths.start, job.link);
  for (std::size_t index = tiles_.size(); index-- > first;) open(TileId(index), job.worker);
  if (at(job.ray.tile).alive) connect(job.ray, start, paths.start.known.valid(), job.worker);
}

}  // namespace starframe
