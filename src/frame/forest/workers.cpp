#include "frame/forest/workers.hpp"

#include "frame/forest/tile_index.hpp"
#include "frame/tuning.hpp"
#include "support/spin_lock.hpp"
#include "support/worker_group.hpp"

namespace starframe {
namespace {

// Builds with assertions start the workers at once, so that small tests exercise them.
#ifdef NDEBUG
constexpr std::chrono::milliseconds kTimeAlone = tuning::workers::kTimeBeforeWorkers;
#else
constexpr std::chrono::milliseconds kTimeAlone{0};
#endif

}  // namespace

class Workers::Pool {
 public:
  Pool(const KnowledgeBase& kb, Lemmas& lemmas, Tiles& tiles, const Budget& budget)
      : kb_(kb), lemmas_(lemmas), tiles_(tiles), budget_(budget), workers_(tiles.workers()) {
    for (std::size_t index = workers_.size(); index-- > 1;) idle_.emplace_back(index);
  }

  StarSolver& solver() { return worker(kFirst).solver; }

  std::uint64_t solverCalls() const {
    std::uint64_t calls = 0;
    for (const auto& made : workers_) calls += made ? made->solver.calls() : 0;
    return calls;
  }

  bool closeRays() {
    const auto alone = std::chrono::steady_clock::now() + kTimeAlone;
    work(kFirst, nullptr, [&] { return workers_.size() == 1 || std::chrono::steady_clock::now() < alone; });
    if (tiles_.hasOpenRays() && !isLost()) {
      WorkerGroup::run(static_cast<unsigned>(workers_.size()),
                       [&](WorkerGroup& group) { workInGroup(kFirst, group); });
      std::erase(idle_, kFirst);
    }
    return tiles_.deadRoots() == 0;
  }

 private:
  static constexpr WorkerId kFirst{0};

  struct Worker {
    Worker(const KnowledgeBase& kb, Lemmas& lemmas, const Budget& budget)
        : solver(kb, lemmas, budget), index(lemmas.theory) {}
    StarSolver solver;
    TileIndex index;
  };

  Worker& worker(WorkerId id) {
    if (!workers_[id]) workers_[id] = std::make_unique<Worker>(kb_, lemmas_, budget_);
    return *workers_[id];
  }

  // With many roots, it pays to find several faults before the core is chosen again.
  bool isLost() const { return tiles_.deadRoots() > tiles_.roots() / 4; }

  void workInGroup(WorkerId id, WorkerGroup& group) {
    work(id, &group, [&] { return !group.failed(); });
    const std::lock_guard guard(lock_);
    idle_.push_back(id);
  }

  // A worker starts another when it leaves jobs behind, and stops when it finds none.
  void work(WorkerId id, WorkerGroup* group, const std::function<bool()>& mayGoOn) {
    Worker& own = worker(id);
    Tiles::Job job{id};
    std::vector<const Tiles::Tile*> made;
    for (std::unique_lock guard(lock_); !isLost() && mayGoOn();) {
      const bool found = tiles_.nextJob(job);
      if (!found) break;
      if (group != nullptr && !idle_.empty() && tiles_.hasOpenRays()) {
        group->spawn([this, group, other = idle_.back()] { workInGroup(other, *group); });
        idle_.pop_back();
      }
      guard.unlock();
      budget_.check();
      for (const Tiles::Tile* tile : made) own.index.add(*tile);
      made.clear();
      std::optional<WitnessPaths> paths = answer(own, job);
      guard.lock();
      if (paths) {
        tiles_.close(job, std::move(*paths), made);
      } else {
        tiles_.refute(job);
      }
    }
    for (const Tiles::Tile* tile : made) own.index.add(*tile);
  }

  std::optional<WitnessPaths> answer(Worker& own, const Tiles::Job& job) {
    if (const TileId known = own.index.find(job.link, job.focus); known.valid())
      return WitnessPaths{{}, {.known = known}};
    if (job.focus.valid()) {
      return findWitnessPaths(own.solver, job.link, job.focus, [&](const LinkType& link) {
        if (const TileId known = own.index.find(link, job.focus); known.valid()) return known;
        const std::lock_guard guard(lock_);
        return tiles_.madeFor(link, job.focus);
      });
    }
    StarAnswer found = own.solver.solve(job.link);
    if (const auto* refutation = std::get_if<Refutation>(&found)) {
      own.solver.learn(denial(refutation->core), Lemmas::Ground::NoLabel);
      return {};
    }
    return pathsOf(std::move(found));
  }

  const KnowledgeBase& kb_;
  Lemmas& lemmas_;
  Tiles& tiles_;
  const Budget& budget_;
  IdVector<WorkerId, std::unique_ptr<Worker>> workers_;
  std::vector<WorkerId> idle_;
  SpinLock lock_;
};

Workers::Workers(const KnowledgeBase& kb, Lemmas& lemmas, Tiles& tiles, const Budget& budget)
    : pool_(std::make_unique<Pool>(kb, lemmas, tiles, budget)) {}
Workers::~Workers() = default;

StarSolver& Workers::solver() { return pool_->solver(); }
bool Workers::closeRays() { return pool_->closeRays(); }
std::uint64_t Workers::solverCalls() const { return pool_->solverCalls(); }

}  // namespace starframe
