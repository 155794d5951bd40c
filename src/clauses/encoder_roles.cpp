// The roles of a theory, and the axioms that let a ray end in a named individual.
#include "clauses/encoder.hpp"
#include "support/reachability.hpp"

namespace starframe {

void Encoder::encodeRoles() {
  for (const Role role : kb_.roles.roles()) {
    budget_.check();
    auto& supers = theory_.roles[theory_.roles.add()].supers;
    std::ranges::copy_if(kb_.roles.superRoles(role), std::back_inserter(supers),
                         [&](Role super) { return !kb_.roles.isClosure(super); });
  }
  functional_.resize(theory_.roles.size());
  const Concepts& store = kb_.concepts;
  for (const auto& [sub, super] : kb_.inclusions) {
    if (sub != Concepts::kTop || store.kind(super) != ConceptKind::AtMost || store.count(super) != 1 ||
        store.filler(super) != Concepts::kTop)
      continue;
    for (const Role below : kb_.roles.subRoles(store.role(super))) functional_[below] = store.role(super);
  }
  for (const auto& [a, b] : kb_.disjointRoles) {
    budget_.check();
    for (const auto& [one, other] : {std::pair(a, b), std::pair(b, a)}) {
      theory_.roles[one].disjoint.push_back(other);
      theory_.roles[inverse(one)].disjoint.push_back(inverse(other));
    }
    if (!features_.nominals) continue;
    const Role cover = disjointCovers_.emplace_back(addRole(Role()));
    for (const Role role : kb_.roles.roles()) {
      if (!kb_.roles.isSubRole(role, a) && !kb_.roles.isSubRole(role, b)) continue;
      theory_.roles[role].supers.push_back(cover);
      theory_.roles[inverse(role)].supers.push_back(inverse(cover));
    }
  }
  for (auto& info : theory_.roles) sortUnique(info.supers);
  encodeCovers();
  for (const auto& [first, second, both] : kb_.roleMeets) addMeet(first, second, both);
  if (features_.self) encodeLoops();
  // Without counting and nominals, a fresh copy of an element can stand in for the element itself.
  for (auto& info : theory_.roles)
    info.proper = info.self.valid() && (features_.counting || features_.nominals);
}

// A closed role that is simple is the union of those below it: P(x, y) ⟹ Q₁(x, y) ∨ … ∨ Qₙ(x, y).
void Encoder::encodeCovers() {
  for (const Role role : kb_.roles.roles()) {
    if (!kb_.roles.isClosed(role) || !kb_.roles.isSimple(role)) continue;
    theory_.roles[role].identity = kb_.roles.isTest(role);
    if (theory_.roles[role].identity) continue;
    RoleClause& cover = theory_.roles[role].clauses.emplace_back();
    for (const auto& [sub, end] : kb_.roles.definition(role).states[Automaton::kInitial].transitions)
      cover.choices.push_back(sub);
  }
}

void Encoder::addMeet(Role first, Role second, Role both) {
  theory_.roles[first].clauses.push_back({second, {both}});
}

// Gives a loop atom to every role that is connected to one in a Self concept.
void Encoder::encodeLoops() {
  Reachability<Role>::Graph related(theory_.roles.size());
  for (const Role role : theory_.roles.ids()) {
    related[role].push_back(inverse(role));
    for (const auto* others : {&theory_.roles[role].supers, &theory_.roles[role].disjoint}) {
      for (const Role other : *others) {
        related[role].push_back(other);
        related[other].push_back(role);
      }
    }
  }
  const Reachability<Role> connected(std::move(related));
  for (const Concept c : IdRange<Concept>(kb_.concepts.size())) {
    if (kb_.concepts.kind(c) != ConceptKind::Self || theory_.roles[kb_.concepts.role(c)].self.valid())
      continue;
    for (const Role role : connected[kb_.concepts.role(c)]) {
      theory_.roles[role].self =
          isInverse(role) ? theory_.roles[inverse(role)].self : addAtom(Theory::AtomKind::Self, role.index());
    }
  }
  for (const auto& info : theory_.roles) {
    if (!info.self.valid()) continue;
    for (const Role super : info.supers) addClause({fails(info.self), holds(theory_.roles[super].self)});
    for (const Role other : info.disjoint) addClause({fails(info.self), fails(theory_.roles[other].self)});
    for (const RoleClause& cover : info.clauses) {
      if (cover.with.valid()) continue;
      Clause loops{fails(info.self)};
      for (const Role sub : cover.choices) loops.push_back(holds(theory_.roles[sub].self));
      addClause(std::move(loops));
    }
  }
}

Role Encoder::addRole(Role super) {
  const Role role(theory_.roles.size());
  for (const bool inverted : {false, true}) {
    Theory::RoleInfo info;
    const Role above = inverted && super.valid() ? inverse(super) : super;
    if (super.valid()) info.supers = theory_.roles[above].supers;
    info.supers.push_back(inverted ? inverse(role) : role);
    theory_.roles.add(std::move(info));
    functional_.add(super.valid() ? functional_[above] : Role());
  }
  return role;
}

Role Encoder::addJump(Role super) {
  const Role role = addRole(super);
  theory_.roles[role].isJump = true;
  theory_.roles[inverse(role)].isJump = true;
  return role;
}

// Rays stand for distinct neighbours, but several may end in one individual o. Where that would matter,
// the theory says ≤1 R.{o}: for a demand of two or more, and for a role above two disjoint ones. And a
// proper neighbour of o is not o.
void Encoder::keepNominalsSingle() {
  for (const Individual target : rayTargets_) {
    budget_.check();
    const Lit other = fails(theory_.nominals[target]);
    if (!singled_.contains(target)) {
      markKeyValues(target, true);
      for (const Role cover : disjointCovers_) addClause({limit(1, cover, other)});
      for (const Role cover : disjointCovers_) addClause({limit(1, inverse(cover), other)});
    }
    for (std::size_t& done = singled_[target]; done < theory_.demands.size(); ++done) {
      const Demand demanded = theory_.demands[DemandId(done)];
      const bool proper = theory_.roles[demanded.role].proper;
      if (demanded.count >= 2) addClause({fails(demanded.atom), limit(1, demanded.role, other)});
      if (proper) addClause({fails(demanded.atom), other, limit(0, demanded.role, other)});
    }
  }
}

// A fresh atom marks the individual's successors. In the core it brings the edge, which takes the one place
// that the individual has among the neighbours.
bool Encoder::exposeEdges(Role role, Individual individual) {
  if (exposed_.contains({role, individual})) return false;
  exposed_.emplace(role, individual);
  const Lit successor = holds(addAtom(Theory::AtomKind::Edge, theory_.edges.size()));
  theory_.edges.push_back({role, individual});
  addClause({~nominal(individual), box(role, successor)});
  addClause({~successor, limit(1, inverse(role), ~nominal(individual))});
  return true;
}

}  // namespace starframe
