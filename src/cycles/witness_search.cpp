// A cube is a part of a link. A set of cubes is a trap if each element that satisfies one has a witness ray
// into the set. Witness paths are finite, so no element satisfies a cube of a trap, and each is learned as a
// clause.
//
// The search follows witness rays depth first and conjectures a trap as it goes. The cube of a visited link
// starts as the reason why the goal is not met there at once, and the next witness ray has to escape all
// cubes. When none can, the proof shows which literals of the link it needs. If these lie in the cube, the
// cube is closed. If not, the cube takes them in, and the proofs that used it are done again. Cubes only grow
// and links are finitely many, so it ends with the goal or with a trap.
//
// A witness ray is one that keeps the focus. With several phases the distance that it shortens is the
// greatest among the phases that a cube says are owed; the proofs hold if just these, and what they lead to,
// are read as owed. A star-type may then have several witness rays, and is finished once they all are.
#include "cycles/witness_search.hpp"

#include "cycles/cube_index.hpp"
#include "cycles/focus.hpp"
#include "cycles/tuning.hpp"

namespace starframe {
namespace {

class WitnessSearch : StarSolver::Restraint {
 public:
  // A cautious search starts each cube as the whole link.
  WitnessSearch(StarSolver& solver, const LinkType& link, FocusId focus, const KnownEnd& known, bool cautious)
      : solver_(solver),
        lemmas_(solver.lemmas()),
        focusId_(focus),
        focus_(lemmas_.theory.foci[focus]),
        known_(known),
        cautious_(cautious) {
    visit(link, {}, {});
  }

  // From now on, each proof is made as short as it can be before its cube grows.
  void becomeThorough() { thorough_ = true; }

  bool hasEnded() const { return found_ || (arrivals_.empty() && stack_.empty()) || visits_[kRoot].refuted; }

  // Goes on for about so many calls of the solver.
  void advance(std::uint64_t calls) {
    for (const std::uint64_t until = solver_.calls() + calls; !hasEnded() && solver_.calls() < until;) step();
  }

  // It has hardly ever had to turn back.
  bool isOnItsWay() const { return 10 * stack_.size() > 9 * visits_.size(); }

  std::optional<WitnessPaths> finish() {
    learnTraps();
    for (const CubeId id : visits_.ids()) retireGuard(id);
    return found_ ? std::optional(std::move(paths_)) : std::nullopt;
  }

 private:
  static constexpr CubeId kRoot{0};
  using End = WitnessPaths::End;
  using Star = WitnessPaths::Star;

  struct Visit {
    LinkType link;
    CubeId parent;
    Star via;               // the parent's star-type, whose first witness ray without an end is `link`
    std::vector<Lit> cube;  // literals of the link, then global ones
    Atom guard;             // under which the cube is avoided, once it has been in the way
    bool closed = false;
    bool finished = false;      // all witness paths from the link end
    bool refuted = false;       // closed without the help of any cube
    bool literal = false;       // the cube is still the whole link
    std::vector<CubeId> users;  // whose proofs avoid this cube
  };

  // A visit with a star-type that may finish it.
  struct Arrival {
    CubeId id;
    Star star;
  };

  std::span<const Lit> guards() const override { return assumed_; }

  std::optional<Objection> object(const LinkType& link) override {
    if (!keepsFocus(lemmas_.theory, focusId_, link)) return {};
    const CubeId id = index_.subsetOf(link.literals);
    if (!id.valid()) return {};
    Visit& blocking = visits_[id];
    if (!blocking.guard.valid()) {
      blocking.guard = solver_.freshGuard();
      owners_[blocking.guard] = id;
    }
    if (std::ranges::find(assumed_, holds(blocking.guard)) == assumed_.end())
      assumed_.push_back(holds(blocking.guard));
    Objection objection{blocking.cube, focus_.witness};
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
    solver_.retire(guard);
  }

  void setCube(CubeId id, std::vector<Lit> cube) {
    index_.erase(localPart(visits_[id].cube), id);
    visits_[id].cube = std::move(cube);
    index_.insert(localPart(visits_[id].cube), id);
    retireGuard(id);
  }

  void visit(LinkType link, CubeId parent, Star via) {
    const CubeId id = visits_.add({std::move(link), parent, std::move(via)});
    StarAnswer answer = solver_.solve(visits_[id].link, fails(focus_.later));
    auto* refutation = std::get_if<Refutation>(&answer);
    if (refutation == nullptr) return arrive(id, answer);
    const bool mustStep = std::erase(refutation->core, fails(focus_.later)) > 0;
    visits_[id].literal = mustStep && cautious_;
    setCube(id, visits_[id].literal ? visits_[id].link.literals : refutation->core);
    stack_.push_back(id);
  }

  void arrive(CubeId id, StarAnswer& answer) {
    if (const auto* nominal = std::get_if<Individual>(&answer)) return succeed(id, {.nominal = *nominal});
    arrivals_.push_back({id, {std::move(std::get<StarType>(answer)), {}}});
  }

  void step() {
    if (!arrivals_.empty()) {
      Arrival arrival = std::move(arrivals_.back());
      arrivals_.pop_back();
      return follow(arrival.id, std::move(arrival.star));
    }
    withdrawFinished();
    const CubeId id = stack_.back();
    if (visits_[id].closed || visits_[id].finished) return stack_.pop_back();
    if (assumed_.size() > tuning::witness_search::kGuardsAssumed)
      assumed_.erase(assumed_.begin(), assumed_.end() - static_cast<std::ptrdiff_t>(
                                                            tuning::witness_search::kGuardsAssumed / 2));
    StarAnswer answer = solver_.solve(visits_[id].link, kTrue, this);
    auto* refutation = std::get_if<Refutation>(&answer);
    if (refutation == nullptr) return arrive(id, answer);
    close(id, thorough_ ? shortened(id, std::move(refutation->core)) : std::move(refutation->core));
  }

  // The same proof is tried without each of its literals in turn, as IC3 generalises a cube.
  std::vector<Lit> shortened(CubeId id, std::vector<Lit> core) {
    const std::vector<Lit> suspects(localPart(core).begin(), localPart(core).end());
    for (const Lit suspect : suspects) {
      if (!containsSorted(core, suspect)) continue;
      LinkType link{visits_[id].link.roles, {}};
      std::ranges::set_union(localPart(core), localPart(visits_[id].cube), std::back_inserter(link.literals));
      std::erase(link.literals, suspect);
      StarAnswer answer = solver_.solve(link, kTrue, this);
      if (auto* refutation = std::get_if<Refutation>(&answer)) core = std::move(refutation->core);
    }
    return core;
  }

  std::size_t nextWitnessRay(const Star& star) const {
    std::size_t ray = star.ends.empty() ? 0 : star.ends.back().first + 1;
    while (ray < star.type.rays.size() && !keepsFocus(lemmas_.theory, focusId_, star.type.rays[ray].link))
      ++ray;
    return ray;
  }

  // Visits the first witness ray of the star-type that has no end yet.
  void follow(CubeId id, Star star) {
    if (visits_[id].finished) return;
    for (std::size_t ray = nextWitnessRay(star); ray < star.type.rays.size(); ray = nextWitnessRay(star)) {
      LinkType link = star.type.rays[ray].link;
      const std::optional<End> end = endOf(link);
      if (!end) return visit(std::move(link), id, std::move(star));
      star.ends.emplace_back(ray, *end);
    }
    paths_.stars.push_back(std::move(star));
    succeed(id, {.star = paths_.stars.size() - 1});
  }

  std::optional<End> endOf(const LinkType& link) {
    withdrawFinished();
    if (const auto own = ends_.find(link.literals); own != ends_.end()) return own->second;
    const TileId known = known_(link);
    return known.valid() ? std::optional(End{.known = known}) : std::nullopt;
  }

  void succeed(CubeId id, End end) {
    Visit& visit = visits_[id];
    visit.finished = true;
    if (id == kRoot) {
      paths_.start = end;
      found_ = true;
      return;
    }
    finished_.emplace_back(id, end);
    visit.via.ends.emplace_back(nextWitnessRay(visit.via), end);
    arrivals_.push_back({visit.parent, std::move(visit.via)});
  }

  // A finished link is part of no trap, so what was proved by avoiding its cube has to be proved again. On a
  // single line the search ends before it comes to this.
  void withdrawFinished() {
    for (const auto& [id, end] : finished_) {
      Visit& visit = visits_[id];
      ends_.emplace(visit.link.literals, end);
      index_.erase(localPart(visit.cube), id);
      retireGuard(id);
      visit.closed = visit.refuted;
      reopenUsers(id);
    }
    finished_.clear();
  }

  void reopenUsers(CubeId id) {
    for (const CubeId user : visits_[id].users) {
      if (!visits_[user].closed || visits_[user].refuted) continue;
      visits_[user].closed = false;
      stack_.push_back(user);
    }
    visits_[id].users.clear();
  }

  // `core` proves that each element with its literals has a witness ray into a cube whose guard it names.
  //   no guard is named                ⟹  no element has the literals
  //   the literals lie in the cube     ⟹  the cube is closed, for as long as the cubes that it uses stand
  // Otherwise the cube grows by the literals. It then covers less, so the proofs that avoided it are void.
  void close(CubeId id, std::vector<Lit> core) {
    std::vector<CubeId> used;
    for (const Lit lit : core) {
      if (lemmas_.isGuard(lit)) used.push_back(owners_.at(atomOf(lit)));
    }
    std::erase_if(core, [&](Lit lit) { return lemmas_.isGuard(lit); });
    Visit& visit = visits_[id];
    if (used.empty()) {
      solver_.learn(denial(core), Lemmas::Ground::NoLabel);
      visit.refuted = visit.closed = true;
    }
    // A smaller cube keeps true what was proved with the larger one, so its guard may stay.
    const bool wasLiteral = visit.literal;
    visit.literal = false;
    if (wasLiteral && std::ranges::includes(visit.cube, localPart(core)) &&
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
    reopenUsers(id);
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
        if (visits_[user].closed) open.push_back(user);
        visits_[user].closed = false;
      }
    }
    for (const Visit& visit : visits_) {
      if (visit.closed && !visit.refuted) solver_.learn(denial(visit.cube), Lemmas::Ground::Trap);
    }
  }

  StarSolver& solver_;
  const Lemmas& lemmas_;
  FocusId focusId_;
  const Focus& focus_;
  const KnownEnd& known_;
  IdVector<CubeId, Visit> visits_;
  CubeIndex index_;
  std::vector<CubeId> stack_;
  std::unordered_map<Atom, CubeId> owners_;
  std::vector<Lit> assumed_;
  bool cautious_;
  bool thorough_ = false;
  std::vector<Arrival> arrivals_;
  std::vector<std::pair<CubeId, End>> finished_;  // and not yet withdrawn
  std::unordered_map<std::vector<Lit>, End, IdsHash> ends_;
  WitnessPaths paths_;
  bool found_ = false;
};

std::optional<WitnessPaths> search(StarSolver& solver, const LinkType& link, FocusId focus,
                                   const KnownEnd& known) {
  WitnessSearch bold(solver, link, focus, known, false);
  bold.advance(tuning::witness_search::kTurn);
  if (bold.hasEnded()) return bold.finish();
  // A needless literal in a cube doubles the cubes that a trap takes.
  bold.becomeThorough();
  // On a long path small cubes keep being wrong, and each costs proofs. So a cautious search takes turns with
  // it.
  WitnessSearch cautious(solver, link, focus, known, true);
  while (!bold.hasEnded() && !cautious.hasEnded()) {
    cautious.advance(cautious.isOnItsWay() ? 8 * tuning::witness_search::kTurn
                                           : tuning::witness_search::kTurn / 2);
    if (!cautious.hasEnded()) bold.advance(tuning::witness_search::kTurn);
  }
  const bool byCaution = cautious.hasEnded();
  (byCaution ? bold : cautious).finish();
  return (byCaution ? cautious : bold).finish();
}

}  // namespace

WitnessPaths pathsOf(StarAnswer answer) {
  if (const auto* nominal = std::get_if<Individual>(&answer)) return {{}, {.nominal = *nominal}};
  WitnessPaths paths{{}, {.star = 0}};
  paths.stars.push_back({std::get<StarType>(std::move(answer)), {}});
  return paths;
}

std::optional<WitnessPaths> findWitnessPaths(StarSolver& solver, const LinkType& link, FocusId focus,
                                             const KnownEnd& known) {
  std::optional<WitnessPaths> paths = search(solver, link, focus, known);
  const Theory& theory = solver.lemmas().theory;
  if (paths || theory.foci[focus].hasOnePhase) return paths;
  const StarAnswer refuted = solver.solve(link);
  solver.learn(withoutFocus(theory, focus, denial(std::get<Refutation>(refuted).core)), Lemmas::Ground::Trap);
  return {};
}

}  // namespace starframe
