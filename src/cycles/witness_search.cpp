// A cube is a part of a link. A set of cubes is a trap if each element that satisfies one has a witness ray
// into the set. Witness paths are finite, so no element satisfies a cube of a trap, and each is learned as a
// clause.
//
// The search follows witness rays depth first and conjectures a trap as it goes. The cube of a visited link
// starts as the reason why the goal is not met there at once, and the next witness ray has to escape all
// cubes. When none can, the proof shows which literals of the link it needs. If these lie in the cube, the
// cube is closed. If not, the cube takes them in, and the proofs that used it are done again. Cubes only grow
// and links are finitely many, so it ends with the goal or with a trap.
#include "cycles/witness_search.hpp"

#include "cycles/cube_index.hpp"

namespace starframe {
namespace {

class WitnessSearch : StarSolver::Restraint {
 public:
  // A cautious search starts each cube as the whole link.
  WitnessSearch(StarSolver& solver, const LinkType& link, const Eventuality& eventuality,
                const std::function<bool(const LinkType&)>& isKnown, bool cautious)
      : solver_(solver),
        lemmas_(solver.lemmas()),
        eventuality_(eventuality),
        isKnown_(isKnown),
        cautious_(cautious),
        path_(visit(link, {}, {})) {}

  // Goes on for about so many calls of the solver. True once it has ended.
  bool advance(std::uint64_t calls) {
    const auto hasEnded = [&] { return path_ || stack_.empty() || visits_[kRoot].refuted; };
    for (const std::uint64_t until = solver_.calls() + calls; !hasEnded() && solver_.calls() < until;)
      path_ = step();
    return hasEnded();
  }

  // It has hardly ever had to turn back.
  bool isOnItsWay() const { return 10 * stack_.size() > 9 * visits_.size(); }

  std::optional<WitnessPath> finish() {
    learnTraps();
    for (const CubeId id : visits_.ids()) retireGuard(id);
    return std::move(path_);
  }

 private:
  static constexpr CubeId kRoot{0};
  static constexpr std::size_t kGuardsAssumed = 256;

  struct Visit {
    LinkType link;
    CubeId parent;
    StarType via;           // the parent's star-type, whose witness ray is `link`
    std::vector<Lit> cube;  // literals of the link, then global ones
    Atom guard;             // under which the cube is avoided, once it has been in the way
    bool closed = false;
    bool refuted = false;       // closed without the help of any cube
    bool literal = false;       // the cube is still the whole link
    std::vector<CubeId> users;  // whose proofs avoid this cube
  };

  std::span<const Lit> guards() const override { return assumed_; }

  std::optional<Objection> object(const LinkType& link) override {
    if (!containsSorted(link.roles, eventuality_.witness)) return {};
    const CubeId id = index_.subsetOf(link.literals);
    if (!id.valid()) return {};
    Visit& blocking = visits_[id];
    if (!blocking.guard.valid()) owners_[blocking.guard = solver_.freshGuard()] = id;
    if (std::ranges::find(assumed_, holds(blocking.guard)) == assumed_.end())
      assumed_.push_back(holds(blocking.guard));
    Objection objection{blocking.cube, eventuality_.witness};
    objection.literals.push_back(holds(blocking.guard));
    return objection;
  }

  std::span<const Lit> localPart(const std::vector<Lit>& cube) const {
    return {cube.begin(), std::ranges::find_if(cube, [&](Lit lit) { return lemmas_.isExtra(lit); })};
  }

  void retireGuard(CubeId id) {
    const Atom guard = std::exchange(visits_[id].guard, Atom());
    if (!guard.valid()) return;
    std::erase(assumed_, holds(guard));
    solver_.learn({fails(guard)});
  }

  void setCube(CubeId id, std::vector<Lit> cube) {
    index_.erase(localPart(visits_[id].cube), id);
    visits_[id].cube = std::move(cube);
    index_.insert(localPart(visits_[id].cube), id);
    retireGuard(id);
  }

  WitnessPath pathTo(CubeId id, StarAnswer last) {
    WitnessPath path = pathOf(std::move(last));
    for (; id != kRoot; id = visits_[id].parent) path.stars.push_back(std::move(visits_[id].via));
    std::ranges::reverse(path.stars);
    return path;
  }

  std::optional<WitnessPath> visit(LinkType link, CubeId parent, StarType via) {
    const CubeId id = visits_.add({std::move(link), parent, std::move(via)});
    StarAnswer answer = solver_.solve(visits_[id].link, fails(eventuality_.later));
    auto* refutation = std::get_if<Refutation>(&answer);
    if (refutation == nullptr) return pathTo(id, std::move(answer));
    visits_[id].literal = std::erase(refutation->core, fails(eventuality_.later)) > 0 && cautious_;
    setCube(id, visits_[id].literal ? visits_[id].link.literals : refutation->core);
    stack_.push_back(id);
    return {};
  }

  std::optional<WitnessPath> step() {
    const CubeId id = stack_.back();
    if (visits_[id].closed) {
      stack_.pop_back();
      return {};
    }
    if (assumed_.size() > kGuardsAssumed)
      assumed_.erase(assumed_.begin(), assumed_.end() - kGuardsAssumed / 2);
    StarAnswer answer = solver_.solve(visits_[id].link, kTrue, this);
    if (auto* refutation = std::get_if<Refutation>(&answer)) {
      close(id, std::move(refutation->core));
      return {};
    }
    auto* star = std::get_if<StarType>(&answer);
    const auto ray = star != nullptr ? witnessRay(*star, eventuality_) : std::nullopt;
    if (!ray || isKnown_(star->rays[*ray].link)) return pathTo(id, std::move(answer));
    LinkType next = star->rays[*ray].link;
    return visit(std::move(next), id, std::move(*star));
  }

  void close(CubeId id, std::vector<Lit> core) {
    std::vector<CubeId> used;
    std::erase_if(core, [&](Lit lit) {
      if (lemmas_.isGuard(lit)) used.push_back(owners_.at(atomOf(lit)));
      return lemmas_.isGuard(lit);
    });
    Visit& visit = visits_[id];
    if (used.empty()) {
      solver_.learn(denial(core));
      visit.refuted = visit.closed = true;
    }
    // A smaller cube keeps true what was proved with the larger one, so its guard may stay.
    if (std::exchange(visit.literal, false) && std::ranges::includes(visit.cube, localPart(core)) &&
        localPart(core).size() == core.size()) {
      const Atom guard = std::exchange(visit.guard, Atom());
      setCube(id, core);
      visit.guard = guard;
    }
    if (std::ranges::includes(visit.cube, core)) {
      visit.closed = true;
      for (const CubeId other : used) visits_[other].users.push_back(id);
      return;
    }

    if (!visit.refuted) core.insert(core.end(), visit.cube.begin(), visit.cube.end());
    sortUnique(core);
    setCube(id, std::move(core));
    for (const CubeId user : std::exchange(visit.users, {})) {
      if (!visits_[user].refuted && std::exchange(visits_[user].closed, false)) stack_.push_back(user);
    }
    stack_.push_back(id);
  }

  // The closed cubes whose proofs use only each other are a trap, however the search ended.
  void learnTraps() {
    std::vector<CubeId> open;
    for (const CubeId id : visits_.ids()) {
      if (!visits_[id].closed) open.push_back(id);
    }
    while (!open.empty()) {
      const CubeId id = open.back();
      open.pop_back();
      for (const CubeId user : visits_[id].users) {
        if (std::exchange(visits_[user].closed, false)) open.push_back(user);
      }
    }
    for (const Visit& visit : visits_) {
      if (visit.closed && !visit.refuted) solver_.learn(denial(visit.cube));
    }
  }

  StarSolver& solver_;
  const Lemmas& lemmas_;
  const Eventuality& eventuality_;
  const std::function<bool(const LinkType&)>& isKnown_;
  IdVector<CubeId, Visit> visits_;
  CubeIndex index_;
  std::vector<CubeId> stack_;
  std::unordered_map<Atom, CubeId> owners_;
  std::vector<Lit> assumed_;
  bool cautious_;
  std::optional<WitnessPath> path_;
};

}  // namespace

WitnessPath pathOf(StarAnswer answer) {
  WitnessPath path;
  if (auto* star = std::get_if<StarType>(&answer)) path.stars.push_back(std::move(*star));
  if (const auto* nominal = std::get_if<Individual>(&answer)) path.nominal = *nominal;
  return path;
}

std::optional<std::size_t> witnessRay(const StarType& star, const Eventuality& eventuality) {
  for (std::size_t ray = 0; ray < star.rays.size(); ++ray) {
    if (containsSorted(star.rays[ray].link.roles, eventuality.witness)) return ray;
  }
  return {};
}

std::optional<WitnessPath> findWitnessPath(StarSolver& solver, const LinkType& link,
                                           const Eventuality& eventuality,
                                           const std::function<bool(const LinkType&)>& isKnown) {
  constexpr std::uint64_t kTurn = 400;
  WitnessSearch bold(solver, link, eventuality, isKnown, false);
  if (bold.advance(kTurn)) return bold.finish();
  // On a long path small cubes keep being wrong, and each costs proofs. So a cautious search takes turns with
  // it.
  WitnessSearch cautious(solver, link, eventuality, isKnown, true);
  for (;;) {
    const bool byCaution = cautious.advance(cautious.isOnItsWay() ? 8 * kTurn : kTurn / 2);
    if (!byCaution && !bold.advance(kTurn)) continue;
    (byCaution ? bold : cautious).finish();
    return (byCaution ? cautious : bold).finish();
  }
}

}  // namespace starframe
