#include "frame/workers.hpp"

#include "support/worker_group.hpp"

namespace starframe {

class Workers::Pool {
 public:
  Pool(const KnowledgeBase& kb, Lemmas& lemmas, Tiles& tiles, unsigned threads, const Budget& budget)
      : kb_(kb), lemmas_(lemmas), tiles_(tiles), budget_(budget), solvers_(std::max(1U, threads)) {
    for (std::size_t slot = solvers_.size(); slot-- > 0;) idle_.push_back(slot);
  }

  StarSolver& solver(std::size_t slot) {
    if (!solvers_[slot]) solvers_[slot] = std::make_unique<StarSolver>(kb_, lemmas_, budget_);
    return *solvers_[slot];
  }

  std::uint64_t solverCalls() const {
    std::uint64_t calls = 0;
    for (const auto& made : solvers_) calls += made ? made->calls() : 0;
    return calls;
  }

  // Most inputs need so few jobs that starting threads and their solvers would cost more than it saves.
  bool closeRays() {
    constexpr std::size_t kJobsAlone = 100;
    work(takeSlot(), solvers_.size() == 1 ? SIZE_MAX : kJobsAlone, nullptr);
    if (tiles_.openRays() > 0 && !isLost()) {
      WorkerGroup::run(static_cast<unsigned>(solvers_.size()),
                       [&](WorkerGroup& group) { work(takeSlot(), SIZE_MAX, &group); });
    }
    return tiles_.deadRoots() == 0;
  }

 private:
  // With many roots, it pays to find several faults before the core is chosen again.
  bool isLost() const { return tiles_.deadRoots() > tiles_.roots() / 4; }

  std::size_t takeSlot() {
    const std::size_t slot = idle_.back();
    idle_.pop_back();
    return slot;
  }

  // A worker starts another when it leaves jobs behind, and stops when it finds none.
  void work(std::size_t slot, std::size_t jobs, WorkerGroup* group) {
    StarSolver& own = solver(slot);
    std::unique_lock lock(mutex_);
    for (; jobs > 0 && !isLost(); --jobs) {
      const std::optional<Tiles::Job> job = tiles_.nextJob();
      if (!job) break;
      if (group != nullptr && tiles_.openRays() > 0 && !idle_.empty()) {
        group->spawn([this, group, other = takeSlot()] { work(other, SIZE_MAX, group); });
      }
      lock.unlock();
      if (group != nullptr && group->failed()) return;
      std::optional<WitnessPath> path = answer(own, *job);
      lock.lock();
      if (path) {
        tiles_.close(*job, std::move(*path));
      } else {
        tiles_.refute(*job);
      }
    }
    idle_.push_back(slot);
  }

  std::optional<WitnessPath> answer(StarSolver& own, const Tiles::Job& job) {
    if (job.focus.valid()) {
      return findWitnessPath(own, job.link, lemmas_.theory.eventualities[job.focus],
                             [&](const LinkType& link) {
                               const std::lock_guard lock(mutex_);
                               return tiles_.find(link, job.focus).valid();
                             });
    }
    StarAnswer found = own.solve(job.link);
    if (const auto* refutation = std::get_if<Refutation>(&found)) {
      own.learn(denial(refutation->core));
      return {};
    }
    return pathOf(std::move(found));
  }

  const KnowledgeBase& kb_;
  Lemmas& lemmas_;
  Tiles& tiles_;
  const Budget& budget_;
  std::vector<std::unique_ptr<StarSolver>> solvers_;
  std::vector<std::size_t> idle_;
  std::mutex mutex_;
};

Workers::Workers(const KnowledgeBase& kb, Lemmas& lemmas, Tiles& tiles, unsigned threads,
                 const Budget& budget)
    : pool_(std::make_unique<Pool>(kb, lemmas, tiles, threads, budget)) {}
Workers::~Workers() = default;

StarSolver& Workers::solver() { return pool_->solver(0); }
bool Workers::closeRays() { return pool_->closeRays(); }
std::uint64_t Workers::solverCalls() const { return pool_->solverCalls(); }

}  // namespace starframe
