#include "explain/loops.hpp"

#include <array>
#include <map>
#include <unordered_map>

#include "explain/justify.hpp"
#include "explain/loop_circles.hpp"
#include "explain/tuning.hpp"
#include "questions/query/certain.hpp"
#include "support/components.hpp"
#include "syntax/term_tools.hpp"

namespace starframe {
namespace {

class LoopFinder {
 public:
  LoopFinder(PreparedOntology& prepared, const LoopSearch& search, const Job& job)
      : prepared_(prepared),
        ontology_(prepared.ontology()),
        terms_(*ontology_.terms),
        search_(search),
        job_(job),
        mentioned_(mentioning(ontology_, search.paths)),
        roles_(mentioned_),
        box_(roles_.box()) {}

  FoundLoops run() {
    if (search_.paths.empty()) return {};
    indexStatedEdges();
    if (std::ranges::any_of(search_.paths, [&](Term path) { return hasTest(roles_.role(path)); }))
      found_.stop = "the search does not follow the tests of a path; --well-founded does";
    attempt([&] { return circlesOfIndividuals(prepared_, search_.paths, job_); });
    searchClasses();
    std::ranges::stable_sort(found_.loops, {}, [&](const EdgeLoop& loop) {
      const bool stated = loop.edgesSuffice && terms_.kind(loop.members[0]) == Kind::Class;
      return std::tuple(loop.allowed, loop.idiom, stated, terms_.text(loop.members[0]));
    });
    return std::move(found_);
  }

 private:
  // R(from, to), or from ⊑ ∃R.to
  struct StatedEdge {
    std::size_t position;  // of the axiom
    Term property;
    Term from;
    Term to;
  };

  bool hasTest(Role role) const {
    return std::ranges::any_of(box_.automaton(role).states, [&](const Automaton::Node& state) {
      return std::ranges::any_of(state.transitions,
                                 [&](const auto& step) { return box_.condition(step.role).valid(); });
    });
  }

  // False if it does not finish.
  template <class Search>
  bool attempt(Search circles) {
    try {
      for (const Circle& circle : circles()) report(circle);
      return true;
    } catch (const Interrupted& stop) {
      found_.stop = stop.reason();
      return false;
    }
  }

  // Three stages, each of which may take far longer than the one before.
  void searchClasses() {
    std::optional<SaturatedCircles> saturation;
    const bool started = attempt(
        [&] { return saturation.emplace(ontology_, search_.paths, job_.budget).shallow(job_.budget); });
    const bool saturated = started && deepen([&](const Job& job) { return saturation->all(job.budget); });
    if (!saturated || !search_.byCases || (saturation->isWhole() && !job_.finite)) return;
    saturation.reset();
    deepen([&](const Job& job) { return circlesByClassification(ontology_, search_.paths, job); });
  }

  template <class Search>
  bool deepen(Search circles) {
    const bool failsAnyway = !search_.exhaustive && !std::ranges::all_of(found_.loops, &EdgeLoop::allowed);
    const Budget budget(failsAnyway ? Limits{.ticks = tuning::loops::kEffortAfterFailure} : Limits{},
                        &job_.budget);
    const bool finished = attempt([&] { return circles(job_.under(budget)); });
    if (!finished && failsAnyway && found_.stop.cause == StopCause::Effort)
      found_.stop.text = "the search goes deeper once these loops are mended or allowed";
    return finished;
  }

  bool isReflexive(Role role) const {
    return box_.automaton(role).acceptsEmptyPath() ||
           std::ranges::any_of(ontology_.axioms, [&](const Axiom& axiom) {
             if (terms_.kind(axiom.term) != Kind::ReflexiveObjectProperty) return false;
             const Role looped = roles_.role(terms_.argument(axiom.term, 0));
             return box_.isSubRole(looped, role) || box_.isSubRole(inverse(looped), role);
           });
  }

  // A reflexive property has a loop at every vertex. A later search may find more members of a known loop.
  void report(const Circle& circle) {
    const auto& [path, groups, passed] = circle;
    const Role role = roles_.role(path);
    if (!reflexive_.contains(role)) reflexive_[role] = isReflexive(role);
    if (groups.size() == 1 && reflexive_[role]) return;
    EdgeLoop loop{.property = path, .passed = passed};
    for (const std::vector<Term>& group : groups)
      loop.members.insert(loop.members.end(), group.begin(), group.end());
    sortUnique(loop.members);
    const auto covers = [](const EdgeLoop& a, const EdgeLoop& b) {
      return a.property == b.property ? std::ranges::includes(a.members, b.members) : a.members == b.members;
    };
    job_.budget.check(found_.loops.size());
    if (std::ranges::any_of(found_.loops, [&](const EdgeLoop& known) { return covers(known, loop); })) return;
    std::erase_if(found_.loops, [&](const EdgeLoop& known) { return covers(loop, known); });
    addEdges(role, loop);

    // For a reflexive property the claim is of two members, or it would hold anyway.
    const Term repeated = box_.isTransitive(role) ? path : terms_.make(Kind::ObjectTransitiveClosure, {path});
    const std::array ends{groups.front().front(), groups.back().front()};
    for (std::size_t i = 0; i < ends.size(); ++i) {
      const bool ofClasses = terms_.kind(ends[i]) == Kind::Class;
      const Term from = ofClasses ? ends[i] : terms_.make(Kind::ObjectOneOf, {ends[i]});
      const Term to = terms_.make(ofClasses ? Kind::ObjectSomeValuesFrom : Kind::ObjectHasValue,
                                  {repeated, reflexive_[role] ? ends[1 - i] : ends[i]});
      loop.claim.counterexamples.push_back(claimOfSubsumption(terms_, from, to).counterexamples[0]);
      if (!reflexive_[role]) break;
    }
    loop.allowed = search_.allows && search_.allows(loop);
    found_.loops.push_back(std::move(loop));
  }

  void indexStatedEdges() {
    for (std::size_t position = 0; position < ontology_.axioms.size(); ++position) {
      const Kind kind = terms_.kind(ontology_.axioms[position].term);
      const auto parts = terms_.arguments(ontology_.axioms[position].term);
      if (kind == Kind::ObjectPropertyAssertion)
        edgesFrom_[parts[1]].push_back({position, parts[0], parts[1], parts[2]});
      if (kind == Kind::SubClassOf && terms_.kind(parts[1]) == Kind::ObjectSomeValuesFrom)
        edgesFrom_[parts[0]].push_back(
            {position, terms_.argument(parts[1], 0), parts[0], terms_.argument(parts[1], 1)});
    }
  }

  // In the order of the ontology. `members` is sorted.
  std::vector<StatedEdge> edgesAmong(const std::vector<Term>& members) const {
    std::vector<StatedEdge> among;
    for (const Term member : members) {
      const auto edges = edgesFrom_.find(member);
      if (edges == edgesFrom_.end()) continue;
      std::ranges::copy_if(edges->second, std::back_inserter(among),
                           [&](const StatedEdge& edge) { return containsSorted(members, edge.to); });
    }
    std::ranges::sort(among, {}, &StatedEdge::position);
    return among;
  }

  // Whether one edge of `step` is a whole link of `role`.
  bool isLink(Role step, Role role) const {
    const Automaton& automaton = box_.automaton(role);
    return box_.isSubRole(step, role) ||
           std::ranges::any_of(automaton.states[Automaton::kInitial].transitions, [&](const auto& first) {
             return automaton.states[first.target].accepting && box_.isSubRole(step, first.role);
           });
  }

  void addEdges(Role role, EdgeLoop& loop) const {
    const auto positionOf = [&](Term member) {
      return static_cast<std::size_t>(std::ranges::lower_bound(loop.members, member) - loop.members.begin());
    };
    Arcs arcs;
    std::vector<Term> ownKind;
    for (const auto& [position, property, from, to] : edgesAmong(loop.members)) {
      const Axiom& axiom = ontology_.axioms[position];
      const bool asserted = terms_.kind(axiom.term) == Kind::ObjectPropertyAssertion;
      if (isLink(roles_.role(property), role)) {
        arcs.emplace_back(positionOf(from), positionOf(to));
      } else if (asserted && isLink(inverse(roles_.role(property)), role)) {
        arcs.emplace_back(positionOf(to), positionOf(from));
      } else {
        continue;
      }
      if (!asserted && from == to) ownKind.push_back(from);
      loop.edges.push_back(axiom);
    }
    sortUnique(ownKind);
    loop.idiom = ownKind == loop.members;
    loop.edgesSuffice = !arcs.empty() && std::ranges::max(strongComponents(loop.members.size(), arcs)) == 0;
  }

  PreparedOntology& prepared_;
  const Ontology& ontology_;
  Terms& terms_;
  const LoopSearch& search_;
  const Job& job_;
  const Ontology mentioned_;
  const RoleTable roles_;
  const RoleBox& box_;
  std::unordered_map<Term, std::vector<StatedEdge>> edgesFrom_;
  std::map<Role, bool> reflexive_;
  FoundLoops found_;
};

// What most loops of classes follow from: the property box, the hierarchy of names, and what leads from one
// class on the loop to another.
Ontology axiomsNear(const Ontology& ontology, const EdgeLoop& loop) {
  const Terms& terms = *ontology.terms;
  const auto isPassed = [&](Term term) { return containsSorted(loop.passed, term); };
  Ontology near = withAxioms(ontology, {});
  std::ranges::copy_if(ontology.axioms, std::back_inserter(near.axioms), [&](const Axiom& axiom) {
    const auto parts = terms.arguments(axiom.term);
    switch (terms.kind(axiom.term)) {
      case Kind::SubClassOf:
        if (terms.kind(parts[0]) == Kind::Class && terms.kind(parts[1]) == Kind::Class) return true;
        return isPassed(parts[0]) && std::ranges::any_of(subterms(terms, parts.last(1)), isPassed);
      case Kind::EquivalentClasses:
        return std::ranges::any_of(parts, isPassed);
      case Kind::SubObjectPropertyOf:
      case Kind::EquivalentObjectProperties:
      case Kind::InverseObjectProperties:
      case Kind::SymmetricObjectProperty:
      case Kind::TransitiveObjectProperty:
        return true;
      default:
        return isClosureAnnotation(terms, axiom.term);
    }
  });
  return near;
}

// From a name to each name that the expression puts it in, or relates it to.
void addArrows(const Terms& terms, Term from, Term property, Term expression,
               std::vector<LoopArrow>& arrows) {
  const Kind kind = terms.kind(expression);
  const auto parts = terms.arguments(expression);
  if (isEntity(kind)) {
    arrows.push_back({from, property, expression});
  } else if (kind == Kind::ObjectIntersectionOf) {
    for (const Term part : parts) addArrows(terms, from, property, part, arrows);
  } else if (property.valid()) {
    return;
  } else if (kind == Kind::ObjectSomeValuesFrom || kind == Kind::ObjectHasValue) {
    addArrows(terms, from, parts[0], parts[1], arrows);
  } else if ((kind == Kind::ObjectMinCardinality || kind == Kind::ObjectExactCardinality) &&
             parts.size() == 3) {
    addArrows(terms, from, parts[1], parts[2], arrows);
  }
}

}  // namespace

FoundLoops findLoops(PreparedOntology& prepared, const LoopSearch& search, const Job& job) {
  return LoopFinder(prepared, search, job).run();
}

bool explainLoop(const Ontology& ontology, EdgeLoop& loop, const Job& job) {
  Proofs found;
  if (ontology.terms->kind(loop.members[0]) == Kind::Class)
    found = justify(axiomsNear(ontology, loop), {&loop.claim, 1}, 1, job);
  if (found.verdict != Verdict::Inconsistent) found = justify(ontology, {&loop.claim, 1}, 1, job);
  if (found.proofs.empty() || !found.proofs.front().minimal) return false;
  std::vector<Axiom> axioms = found.proofs.front().axioms;
  for (const Axiom& edge : loop.edges) {
    if (std::ranges::count(axioms, edge.term, &Axiom::term) == 0) axioms.push_back(edge);
  }
  loop.edges = std::move(axioms);
  return true;
}

std::vector<LoopArrow> arrowsOf(const Terms& terms, const EdgeLoop& loop) {
  std::vector<LoopArrow> arrows;
  for (const Axiom& axiom : loop.edges) {
    const Kind kind = terms.kind(axiom.term);
    const auto parts = terms.arguments(axiom.term);
    if (kind == Kind::ObjectPropertyAssertion) arrows.push_back({parts[1], parts[0], parts[2]});
    if (kind == Kind::ClassAssertion) addArrows(terms, parts[1], {}, parts[0], arrows);
    const bool bothWays = kind == Kind::EquivalentClasses || kind == Kind::SameIndividual;
    if (kind != Kind::SubClassOf && !bothWays) continue;
    for (const Term name : bothWays ? parts : parts.first(1)) {
      for (const Term other : parts) {
        if (other != name && isEntity(terms.kind(name))) addArrows(terms, name, {}, other, arrows);
      }
    }
  }
  sortUnique(arrows);
  return arrows;
}

}  // namespace starframe
