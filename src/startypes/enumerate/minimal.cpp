// A formula has a core and some places for rays, and its models are the valid star-types. A model is shrunk
// until no atom and no role can go, and then all that lie above it in those places are forbidden.
//
// Each ray of a minimal star-type serves a demand, so n places for each ∃ and ≥n are enough. To spare most
// permutations, the search fills such a place only if the rays before it leave its demand unmet. Shrinking is
// free of that order, so its result is minimal whatever the places of its rays.
#include "startypes/enumerate/minimal.hpp"

#include <cmath>
#include <deque>
#include <set>

#include "startypes/enumerate/elimination.hpp"
#include "startypes/limits.hpp"
#include "support/errors.hpp"

namespace starframe {
namespace {

class MinimalSearch {
 public:
  // May add clauses against the solver's model, and then returns true.
  using Objection = std::function<bool()>;

  struct Place {
    Place(const Closure& closure, SatSolver& solver, Concept own)
        : demand(own),
          used(holds(solver.addAtom())),
          label(closure, solver, used),
          roles(closure.kb().roles.size(), kFalse) {}

    Concept demand;
    Lit used;
    LabelFormula label;
    IdVector<Role, Lit> roles;
  };

  MinimalSearch(const Closure& source, std::optional<std::uint64_t> rays, const Budget& budget)
      : closure(source),
        solver(budget),
        core(source, solver, kTrue),
        budget_(budget),
        concepts_(source.concepts()),
        data_(source.kb(), concepts_, budget),
        ordered_(holds(solver.addAtom())) {
    solver.addClause({core[closure.core()]});
    double wanted = 0;
    for (const Concept member : closure.members())
      wanted += closure.isDemand(member) ? static_cast<double>(concepts_.count(member)) : 0;
    if (wanted * (wanted + static_cast<double>(closure.members().size())) >
        limits::minimal::kMostPlacedConcepts)
      throw InputError("too large to find minimal star-types: the restrictions ask for more than " +
                       std::to_string(std::llround(limits::minimal::kMostPlacedConcepts)) +
                       " concepts at their rays");
    for (const Concept member : closure.members()) {
      for (std::uint64_t i = 0; closure.isDemand(member) && i < concepts_.count(member); ++i)
        addPlace(member);
    }
    for (const Concept member : closure.members()) {
      if (closure.isDemand(member)) count(member);
      if (closure.isAtom(member)) parts_.push_back(core[member]);
    }
    if (rays && *rays < places.size()) {
      std::vector<Lit> atLeast(*rays + 1, kFalse);
      for (const Place& place : places) addToCount(atLeast, place.used);
      solver.addClause({~atLeast.back()});
    }
  }

  void run(const Objection& objects, const MinimalVisitor& visit) {
    std::set<MinimalStarType> seen;
    for (bool wanted = true; wanted;) {
      const bool found = solve({ordered_}, objects);
      if (!found) return;
      const MinimalStarType star = shrink(objects);
      const bool isNew = seen.insert(star).second;
      if (isNew) wanted = visit(star);
    }
  }

  // In the solver's model.
  MinimalStarType::Ray rayAt(const Place& place) const {
    MinimalStarType::Ray ray{{}, place.label.atoms()};
    std::ranges::copy_if(closure.roles(), std::back_inserter(ray.roles),
                         [&](Role role) { return solver.isTrue(place.roles[role]); });
    return ray;
  }

  const Closure& closure;
  SatSolver solver;
  LabelFormula core;
  std::deque<Place> places;

 private:
  void addPlace(Concept demand) {
    Place& place = places.emplace_back(closure, solver, demand);
    Clause someRole{~place.used};
    for (const Role role : closure.roles()) {
      place.roles[role] = holds(solver.addAtom());
      solver.addClause({~place.roles[role], place.used});
      someRole.push_back(place.roles[role]);
      parts_.push_back(place.roles[role]);
    }
    solver.addClause(someRole);
    for (const Role role : closure.roles()) {
      for (const Role super : closure.kb().roles.superRoles(role)) {
        if (super != role && place.roles[super] != kFalse)
          solver.addClause({~place.roles[role], place.roles[super]});
      }
    }
    for (const auto& [first, second] : closure.kb().disjointRoles) {
      solver.addClause({~place.roles[first], ~place.roles[second]});
      solver.addClause({~place.roles[inverse(first)], ~place.roles[inverse(second)]});
    }
    for (const Concept member : closure.members()) {
      budget_.check();
      if (closure.isAtom(member)) parts_.push_back(place.label[member]);
      for (const auto& [role, filler] : closure.pushesOf(negate(member)))
        solver.addClause({core[member], ~place.roles[role], place.label[filler]});
    }
  }

  // atLeast[i] says that more than i of the literals so far hold.
  void addToCount(std::vector<Lit>& atLeast, Lit literal) {
    for (std::size_t i = atLeast.size(); i-- > 0;) {
      budget_.check();
      const Lit rises = i == 0 ? literal : allOf(solver, {atLeast[i - 1], literal});
      atLeast[i] = ~allOf(solver, {~atLeast[i], ~rises});
    }
  }

  // The core has the demand exactly if enough rays serve it.
  void count(Concept demand) {
    std::vector<Lit> atLeast(concepts_.count(demand), kFalse);
    for (const Place& place : places) {
      const Lit serves =
          allOf(solver, {place.roles[concepts_.role(demand)], place.label[concepts_.filler(demand)]});
      if (place.demand == demand) {
        for (const Lit condition : {serves, core[demand], ~atLeast.back()})
          solver.addClause({~ordered_, ~place.used, condition});
      }
      addToCount(atLeast, serves);
    }
    solver.addClause({~core[demand], atLeast.back()});
    solver.addClause({core[demand], ~atLeast.back()});
  }

  bool learnDataConflict() {
    std::optional<std::vector<Concept>> conflict = core.dataConflict(data_);
    for (auto place = places.begin(); !conflict && place != places.end(); ++place)
      conflict = place->label.dataConflict(data_);
    if (!conflict) return false;
    core.forbid(*conflict);
    for (const Place& place : places) place.label.forbid(*conflict);
    return true;
  }

  bool solve(const std::vector<Lit>& assumptions, const Objection& objects) {
    for (;;) {
      budget_.check();
      const bool found = solver.solve(assumptions);
      if (!found) return false;
      bool learned = learnDataConflict();
      if (!learned && objects) learned = objects();
      if (!learned) return true;
    }
  }

  // Each model on the way is forbidden with all above it, so the next lies strictly below.
  MinimalStarType shrink(const Objection& objects) {
    for (;;) {
      MinimalStarType star{core.atoms()};
      for (const Place& place : places) {
        if (solver.isTrue(place.used)) star.rays.push_back(rayAt(place));
      }
      std::ranges::sort(star.rays);
      Clause fewer;
      std::vector<Lit> noMore{~ordered_};
      for (const Lit part : parts_) (solver.isTrue(part) ? fewer : noMore).push_back(~part);
      solver.addClause(fewer);
      const bool smaller = solve(noMore, objects);
      if (!smaller) return star;
    }
  }

  const Budget& budget_;
  const Concepts& concepts_;
  DataSolver data_;
  Lit ordered_;
  std::vector<Lit> parts_;  // the atoms and roles of the core and of all places
};

// Forbids, in every place, a label or a ray of the search's model that has been eliminated.
class SurvivalObjection {
 public:
  SurvivalObjection(const ClosureSet& closure, const Survivors& survivors, MinimalSearch& search)
      : closure_(closure), survivors_(survivors), search_(search) {
    for (const LabelId label : IdRange<LabelId>(closure.labels())) {
      Atoms atoms;
      std::ranges::copy_if(closure.members(), std::back_inserter(atoms), [&](Concept member) {
        return closure.isAtom(member) && closure.has(label, member);
      });
      labels_.emplace(std::move(atoms), label);
    }
    // The star-type at the other end pushes too. Saying so at once spares most objections.
    for (const MinimalSearch::Place& place : search.places) {
      for (const Concept member : closure.members()) {
        for (const auto& [role, filler] : closure.pushesOf(negate(member)))
          search.solver.addClause({place.label[member], ~place.roles[inverse(role)], search.core[filler]});
      }
    }
  }

  bool operator()() const {
    const Atoms core = search_.core.atoms();
    if (!survivors_.has(labels_.at(core))) return forbidLabel(core);
    for (const MinimalSearch::Place& place : search_.places) {
      if (!search_.solver.isTrue(place.used)) continue;
      const MinimalStarType::Ray ray = search_.rayAt(place);
      if (!survivors_.has(labels_.at(ray.label))) return forbidLabel(ray.label);
      const auto roles =
          std::ranges::lower_bound(closure_.edgeLabels(), ray.roles) - closure_.edgeLabels().begin();
      if (!survivors_.has(labels_.at(core),
                          {EdgeLabelId(static_cast<std::size_t>(roles)), labels_.at(ray.label)}))
        return forbidRay(core, ray);
    }
    return false;
  }

 private:
  bool forbidLabel(const Atoms& label) const {
    const auto forbidAt = [&](const LabelFormula& formula) {
      std::vector<Lit> together;
      formula.spell(label, together);
      search_.solver.addClause(denial(together));
    };
    forbidAt(search_.core);
    for (const MinimalSearch::Place& place : search_.places) forbidAt(place.label);
    return true;
  }

  bool forbidRay(const Atoms& core, const MinimalStarType::Ray& ray) const {
    for (const MinimalSearch::Place& place : search_.places) {
      std::vector<Lit> together;
      search_.core.spell(core, together);
      place.label.spell(ray.label, together);
      for (const Role role : closure_.roles())
        together.push_back(containsSorted(ray.roles, role) ? place.roles[role] : ~place.roles[role]);
      search_.solver.addClause(denial(together));
    }
    return true;
  }

  const ClosureSet& closure_;
  const Survivors& survivors_;
  MinimalSearch& search_;
  std::unordered_map<Atoms, LabelId, IdsHash> labels_;
};

}  // namespace

void listMinimalStarTypes(const Closure& closure, std::optional<std::uint64_t> rays, const Budget& budget,
                          const MinimalVisitor& visit) {
  MinimalSearch(closure, rays, budget).run({}, visit);
}

void listMinimalSurvivors(const ClosureSet& closure, const EnumerationOptions& options, const Budget& budget,
                          const MinimalVisitor& visit) {
  const Survivors survivors(closure, options.rays, options.threads, budget);
  MinimalSearch search(closure, options.rays, budget);
  search.run(SurvivalObjection(closure, survivors, search), visit);
}

}  // namespace starframe
