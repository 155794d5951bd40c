// Both kinds of loop are strongly connected components.
// - Individuals: the vertices are the elements of the certain part, each with a state of the property's
//   automaton.
// - Classes: each restriction ∃S.F gets two fresh classes, ∃S.F ⊑ H for those that have it and W ⊑ F for its
//   witnesses. An arc leads from H to W, and from each class to all that classification finds above it.
#include "explain/loops.hpp"

#include <array>
#include <functional>
#include <map>
#include <set>
#include <unordered_map>

#include "explain/tuning.hpp"
#include "model/surroundings.hpp"
#include "questions/classify/survey.hpp"
#include "questions/query/certain.hpp"
#include "questions/query/facts.hpp"
#include "support/components.hpp"
#include "support/errors.hpp"
#include "syntax/term_tools.hpp"

namespace starframe {
namespace {

using LoopMembers = std::vector<Term>;

// The transitive roles that are not symmetric, the most specific first, each with an expression for it.
std::vector<std::pair<Role, Term>> orderingRoles(const Ontology& ontology, const RoleTable& roles) {
  std::vector<std::pair<Role, Term>> found;
  std::vector<std::pair<Role, Term>> inverses;
  std::vector<Term> expressions = subterms(ontology);
  std::erase_if(expressions, [&](Term term) { return !roles.role(term).valid(); });
  sortByText(*ontology.terms, expressions);
  std::ranges::stable_partition(
      expressions, [&](Term term) { return ontology.terms->kind(term) == Kind::ObjectProperty; });
  for (const Term term : expressions) {
    const Role role = roles.role(term);
    if (!roles.box().isTransitive(role) || roles.box().isSubRole(role, inverse(role))) continue;
    found.emplace_back(role, term);
    inverses.emplace_back(inverse(role), ontology.terms->make(Kind::ObjectInverseOf, {term}));
  }
  found.insert(found.end(), inverses.begin(), inverses.end());
  std::ranges::stable_sort(found, {},
                           [&](const auto& entry) { return roles.box().subRoles(entry.first).size(); });
  return found;
}

// For each component that one of the `steps` lies in, what `membersOf` gives for its vertices.
template <class MembersOf>
std::map<std::size_t, std::vector<LoopMembers>> circlesOf(std::size_t vertices, Arcs arcs, const Arcs& steps,
                                                          MembersOf membersOf) {
  arcs.insert(arcs.end(), steps.begin(), steps.end());
  const std::vector<std::size_t> component = strongComponents(vertices, arcs);
  std::map<std::size_t, std::vector<LoopMembers>> circles;
  for (const auto& [from, to] : steps) {
    if (component[from] == component[to]) circles.try_emplace(component[from]);
  }
  for (std::size_t vertex = 0; vertex < vertices; ++vertex) {
    if (!circles.contains(component[vertex])) continue;
    if (LoopMembers members = membersOf(vertex); !members.empty())
      circles[component[vertex]].push_back(std::move(members));
  }
  return circles;
}

class LoopFinder {
 public:
  LoopFinder(PreparedOntology& prepared, const Job& job)
      : prepared_(prepared),
        ontology_(prepared.ontology()),
        terms_(*ontology_.terms),
        job_(job),
        certain_(prepared, {},
                 tuning::loops::kLeastEffort + tuning::loops::kEffortForAnAxiom * ontology_.axioms.size(),
                 job),
        roles_(certain_.roles()),
        box_(roles_.box()),
        ordering_(orderingRoles(ontology_, roles_)) {}

  std::vector<EdgeLoop> run() {
    if (ordering_.empty()) return {};
    indexStatedEdges();
    const Frame frame = certain_.stop().empty() ? certain_.frame() : entailedEdges();
    const Surroundings surroundings(frame, roles_);
    for (const auto& [role, expression] : ordering_)
      findAmongIndividuals(frame, surroundings, role, expression);
    findAmongClasses();
    return std::move(loops_);
  }

 private:
  // In place of a certain part that is not whole: all entailed edges of the properties that an ordering one
  // may run along. That takes longer, but any method can find them.
  Frame entailedEdges() {
    std::vector<FactTable::Property> properties{{FactTable::Relation::Same, {}}};
    for (const Term property : signature(ontology_, Kind::ObjectProperty)) {
      const Role role = roles_.role(property);
      const auto isAbove = [&](const auto& entry) { return box_.isSubRole(role, entry.first); };
      if (role.valid() && std::ranges::any_of(ordering_, isAbove))
        properties.push_back({FactTable::Relation::Object, property});
    }
    const std::vector<Term> individuals = signature(ontology_, Kind::NamedIndividual);
    FactTable table(prepared_.kb(job_.budget), terms_, individuals, individuals, properties);
    const FoundFacts found = findFacts(prepared_, table, job_);
    if (found.verdict != Verdict::Consistent) throw Interrupted(found.reason);
    std::vector<Term> facts;
    for (const Triple fact : found.entailed) {
      const Term subject = table.individuals()[fact.subject];
      const Term object = table.individuals()[fact.object];
      facts.push_back(fact.property == 0 ? terms_.make(Kind::SameIndividual, {subject, object})
                                         : terms_.make(Kind::ObjectPropertyAssertion,
                                                       {properties[fact.property].term, subject, object}));
    }
    return assertedFrame(prepared_.extendedBy(facts));
  }

  // Beside the automaton's states there is one for an element at which one edge of the role ends, and the
  // next starts.
  void findAmongIndividuals(const Frame& frame, const Surroundings& surroundings, Role role,
                            Term expression) {
    if (frame.links.empty()) return;
    const auto& states = box_.automaton(role).states;
    const std::size_t lap = states.size();
    const auto vertexOf = [&](ElementId element, std::size_t state) {
      return element.index() * (lap + 1) + state;
    };
    Arcs arcs;
    Arcs laps;
    for (const ElementId element : frame.elements.ids()) {
      job_.budget.check();
      arcs.emplace_back(vertexOf(element, lap), vertexOf(element, Automaton::kInitial.index()));
      for (const State state : states.ids()) {
        if (states[state].accepting)
          laps.emplace_back(vertexOf(element, state.index()), vertexOf(element, lap));
        for (const auto& [step, target] : states[state].transitions) {
          for (const Neighbours& next : surroundings.fixed(element)) {
            if (surroundings.carries(next, step))
              arcs.emplace_back(vertexOf(element, state.index()), vertexOf(next.element(), target.index()));
          }
        }
      }
    }
    const auto individualsOf = [&](std::size_t vertex) {
      return vertex % (lap + 1) == lap ? frame.elements[ElementId(vertex / (lap + 1))].individuals
                                       : LoopMembers();
    };
    for (const auto& [component, groups] :
         circlesOf(frame.elements.size() * (lap + 1), std::move(arcs), laps, individualsOf))
      report(role, expression, groups);
  }

  struct Restriction {
    Role role;
    Term holder;
    Term witness;
  };

  std::vector<Restriction> nameRestrictions(Ontology& extended) const {
    std::vector<std::pair<Role, Term>> ranges;
    for (const Axiom& axiom : ontology_.axioms) {
      const Kind kind = terms_.kind(axiom.term);
      if (kind != Kind::ObjectPropertyRange && kind != Kind::ObjectPropertyDomain) continue;
      const Role role = roles_.role(terms_.argument(axiom.term, 0));
      ranges.emplace_back(kind == Kind::ObjectPropertyRange ? role : inverse(role),
                          terms_.argument(axiom.term, 1));
    }
    std::vector<Restriction> restrictions;
    const auto include = [&](Term sub, Term super) {
      extended.axioms.push_back({terms_.make(Kind::SubClassOf, {sub, super}), {}, {}});
    };
    for (const Term term : subterms(ontology_)) {
      const Kind kind = terms_.kind(term);
      const bool counts = kind == Kind::ObjectMinCardinality || kind == Kind::ObjectExactCardinality;
      if (!counts && kind != Kind::ObjectSomeValuesFrom) continue;
      const auto parts = terms_.arguments(term).subspan(counts ? 1 : 0);
      const Role role = roles_.role(parts[0]);
      if (std::ranges::none_of(ordering_,
                               [&](const auto& entry) { return box_.isSubRole(role, entry.first); }))
        continue;
      const Term filler = parts.size() > 1 ? parts[1] : thing(terms_);
      const Restriction named{role, freshLeaf(terms_, Kind::Class), freshLeaf(terms_, Kind::Class)};
      include(terms_.make(Kind::ObjectSomeValuesFrom, {parts[0], filler}), named.holder);
      include(named.witness, filler);
      for (const Term name : {named.holder, named.witness})
        extended.axioms.push_back({terms_.make(Kind::Declaration, {name}), {}, {}});
      for (const auto& [ranged, range] : ranges) {
        if (box_.isSubRole(role, ranged)) include(named.witness, range);
      }
      restrictions.push_back(named);
    }
    return restrictions;
  }

  void findAmongClasses() {
    Ontology extended = withAxioms(ontology_, ontology_.axioms);
    const Term firstFresh(terms_.size());
    const std::vector<Restriction> restrictions = nameRestrictions(extended);
    if (restrictions.empty()) return;
    PreparedOntology prepared(extended);
    const Memberships& classes = classify(prepared, job_);
    if (classes.verdict != Verdict::Consistent) throw Interrupted(classes.reason);
    const KnowledgeBase& kb = prepared.kb(job_.budget);
    const NameIndex& names = prepared.names(job_.budget);

    Arcs above;
    for (const ConceptName name : kb.classes.ids()) {
      if (classes.entries[name.index()].state == Membership::State::Unsatisfiable) continue;
      for (const ConceptName super : classes.entries[name.index()].known)
        above.emplace_back(name.index(), super.index());
    }
    const auto classOf = [&](std::size_t vertex) {
      const Term name = kb.classes[ConceptName(vertex)];
      return name < firstFresh ? LoopMembers{name} : LoopMembers();
    };
    for (const auto& [role, expression] : ordering_) {
      job_.budget.check();
      Arcs steps;
      for (const Restriction& restriction : restrictions) {
        if (box_.isSubRole(restriction.role, role))
          steps.emplace_back(names.classOf(restriction.holder).index(),
                             names.classOf(restriction.witness).index());
      }
      if (steps.empty()) continue;
      for (auto& [component, groups] : circlesOf(kb.classes.size(), above, steps, classOf)) {
        // The loop of a most specific class is the shortest to explain.
        std::ranges::stable_sort(groups, std::greater(), [&](const LoopMembers& group) {
          return classes.entries[names.classOf(group[0]).index()].known.size();
        });
        report(role, expression, groups);
      }
    }
  }

  bool isReflexive(Role role) const {
    return std::ranges::any_of(ontology_.axioms, [&](const Axiom& axiom) {
      if (terms_.kind(axiom.term) != Kind::ReflexiveObjectProperty) return false;
      const Role looped = roles_.role(terms_.argument(axiom.term, 0));
      return box_.isSubRole(looped, role) || box_.isSubRole(inverse(looped), role);
    });
  }

  // `groups` has the members of each vertex. A reflexive property has a loop at every one of them.
  void report(Role role, Term expression, const std::vector<LoopMembers>& groups) {
    job_.budget.check();
    if (groups.empty()) return;
    if (!reflexive_.contains(role)) reflexive_[role] = isReflexive(role);
    if (groups.size() == 1 && reflexive_[role]) return;
    EdgeLoop loop{.property = expression};
    for (const LoopMembers& group : groups)
      loop.members.insert(loop.members.end(), group.begin(), group.end());
    sortUnique(loop.members);
    if (reported_.contains(loop.members)) return;
    reported_.insert(loop.members);
    addEdges(role, loop);

    // For a reflexive property the claim is of two members, or it would hold anyway.
    const std::array ends{groups.front().front(), groups.back().front()};
    for (std::size_t i = 0; i < ends.size(); ++i) {
      const bool ofClasses = terms_.kind(ends[i]) == Kind::Class;
      const Term from = ofClasses ? ends[i] : terms_.make(Kind::ObjectOneOf, {ends[i]});
      const Term to = terms_.make(ofClasses ? Kind::ObjectSomeValuesFrom : Kind::ObjectHasValue,
                                  {expression, reflexive_[role] ? ends[1 - i] : ends[i]});
      loop.claim.counterexamples.push_back(claimOfSubsumption(terms_, from, to).counterexamples[0]);
      if (!reflexive_[role]) break;
    }
    loops_.push_back(std::move(loop));
  }

  // R(from, to), or from ⊑ ∃R.to
  struct StatedEdge {
    std::size_t position;  // of the axiom
    Term property;
    Term from;
    Term to;
  };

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
  std::vector<StatedEdge> edgesAmong(const LoopMembers& members) const {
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

  void addEdges(Role role, EdgeLoop& loop) const {
    const auto positionOf = [&](Term member) {
      return static_cast<std::size_t>(std::ranges::lower_bound(loop.members, member) - loop.members.begin());
    };
    Arcs arcs;
    for (const auto& [position, property, from, to] : edgesAmong(loop.members)) {
      const Axiom& axiom = ontology_.axioms[position];
      if (box_.isSubRole(roles_.role(property), role)) {
        arcs.emplace_back(positionOf(from), positionOf(to));
      } else if (terms_.kind(axiom.term) == Kind::ObjectPropertyAssertion &&
                 box_.isSubRole(inverse(roles_.role(property)), role)) {
        arcs.emplace_back(positionOf(to), positionOf(from));
      } else {
        continue;
      }
      loop.edges.push_back(axiom);
    }
    loop.edgesSuffice = !arcs.empty() && std::ranges::max(strongComponents(loop.members.size(), arcs)) == 0;
  }

  PreparedOntology& prepared_;
  const Ontology& ontology_;
  Terms& terms_;
  const Job& job_;
  const CertainPart certain_;
  const RoleTable& roles_;
  const RoleBox& box_;
  std::vector<std::pair<Role, Term>> ordering_;
  std::unordered_map<Term, std::vector<StatedEdge>> edgesFrom_;
  std::map<Role, bool> reflexive_;
  std::set<LoopMembers> reported_;
  std::vector<EdgeLoop> loops_;
};

}  // namespace

std::vector<EdgeLoop> findLoops(PreparedOntology& prepared, const Job& job) {
  return LoopFinder(prepared, job).run();
}

}  // namespace starframe
