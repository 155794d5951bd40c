#include "frame/segments/segment_formula.hpp"

#include "frame/tuning.hpp"

namespace starframe {
namespace {

IdVector<Role, Lit> reversedRoles(const IdVector<Role, Lit>& roles) {
  IdVector<Role, Lit> result;
  for (const Role role : roles.ids()) result.add(roles[inverse(role)]);
  return result;
}

// The solver tries the literals of a clause in their order. Where all elements have to exist, a path that
// meets its goal early leaves the others without one. So there it first tries one line through them all, in
// the order of breakSymmetry: each element steps to the one before, and only the first unnamed one to the
// goal.
std::vector<Clause> withGoalsLast(const Theory& theory) {
  IdVector<Lit, bool> putsOff(2 * theory.atoms.size());
  for (const Focus& focus : theory.foci) putsOff[holds(focus.later)] = true;
  std::vector<Clause> clauses = theory.clauses;
  for (Clause& clause : clauses) std::ranges::stable_partition(clause, [&](Lit lit) { return putsOff[lit]; });
  return clauses;
}

}  // namespace

SegmentFormula::SegmentFormula(const KnowledgeBase& kb, const Theory& theory, Shape shape, SatSolver& sat,
                               const Budget& budget)
    : theory_(theory),
      shape_(shape),
      sat_(sat),
      budget_(budget),
      atoms_(shape.core + shape.width),
      slots_(atoms_.size()) {
  const std::vector<Clause> goalsLast = shape.full ? withGoalsLast(theory) : std::vector<Clause>();
  for (const Vertex vertex : vertices()) {
    budget_.check();
    for (const Atom atom : theory.atoms.ids()) {
      const bool never = theory.isAboutParent(holds(atom)) ||
                         (!inCore(vertex) && theory.is(holds(atom), Theory::AtomKind::Nominal));
      atoms_[vertex].add(never ? kFalse : fresh());
      sat_.addClause({has(vertex, fails(atom)), has(vertex, kTrue)});
    }
    const bool putsGoalsOff = shape.full && vertex.index() != theory.nominals.size();
    for (Clause clause : putsGoalsOff ? goalsLast : theory.clauses) {
      for (Lit& lit : clause) lit = has(vertex, lit);
      clause.push_back(has(vertex, kFalse));
      sat_.addClause(clause);
    }
    if (shape.full && vertex.index() >= theory.nominals.size()) sat_.addClause({has(vertex, kTrue)});
    // Elements without a name are used in order.
    if (vertex.index() > theory.nominals.size() && vertex.index() != shape.core) {
      sat_.addClause({has(vertex, kFalse), has(Vertex(vertex.index() - 1), kTrue)});
    }
  }
  for (const Vertex from : vertices()) {
    for (const Vertex to : vertices()) {
      if (inCore(from) == inCore(to) && from <= to) addEdge(from, to, Span::Inside);
      if (inCore(to)) continue;
      addEdge(from, to, inCore(from) ? Span::Entry : Span::Next);
      if (inCore(from)) addEdge(from, to, Span::Jump);
    }
  }
  while (crosses.size() < shape.crossLinks) addCross();
  breakSymmetry();
  placeIndividuals(kb);
  addAssertions(kb);
  for (const Vertex vertex : vertices()) addRestrictions(vertex);
}

std::vector<Atom> SegmentFormula::labelOf(Vertex vertex) const {
  std::vector<Atom> label;
  for (const Atom atom : theory_.atoms.ids()) {
    if (sat_.isTrue(has(vertex, holds(atom)))) label.push_back(atom);
  }
  return label;
}

// A loop can be a witness step only if it changes the phase.
IdVector<Role, Lit> SegmentFormula::addRoles(bool loop, bool witnessForward, bool witnessBackward) {
  const auto isBarredStep = [&](const Theory::RoleInfo& info, bool allowed) {
    if (!info.witnessOf.valid() || allowed) return false;
    return !loop || theory_.foci[info.witnessOf].hasOnePhase || (info.from.valid() && info.from == info.to);
  };
  IdVector<Role, Lit> roles;
  for (const Role role : theory_.roles.ids()) {
    const bool barred = isBarredStep(theory_.roles[role], witnessForward) ||
                        isBarredStep(theory_.roles[inverse(role)], witnessBackward) ||
                        (theory_.roles[role].identity && !loop) || !theory_.isSubRole(role, role);
    roles.add(barred ? kFalse : loop && isInverse(role) ? roles.back() : fresh());
  }
  for (const Role role : roles.ids()) {
    for (const Role super : theory_.roles[role].supers) sat_.addClause({~roles[role], roles[super]});
    for (const Role other : theory_.roles[role].disjoint) sat_.addClause({~roles[role], ~roles[other]});
    // The other role clauses serve to find round trips in trees.
    for (const RoleClause& cover : theory_.roles[role].clauses) {
      if (cover.with.valid()) continue;
      Clause clause{~roles[role]};
      for (const Role sub : cover.choices) clause.push_back(roles[sub]);
      sat_.addClause(clause);
    }
  }
  return roles;
}

void SegmentFormula::addEdge(Vertex from, Vertex to, Span span) {
  budget_.check();
  using When = Slot::When;
  const bool loop = from == to && span == Span::Inside;
  edgeBetween_[{from, to, span}] = edges.size();
  const Edge& edge =
      edges.emplace_back(Edge{from, to, span, addRoles(loop, !loop && span != Span::Jump, !loop), fresh()});
  const Lit used = edge.used;
  for (const Lit role : edge.roles) sat_.addClause({~role, used});
  sat_.addClause({~used, has(from, kTrue)});
  sat_.addClause({~used, has(to, kTrue)});
  slots_[from].push_back({.roles = edge.roles, .vertex = to, .loop = loop, .endless = span == Span::Jump});
  if (!loop) {
    slots_[to].push_back({.roles = reversedRoles(edge.roles),
                          .vertex = from,
                          .when = span == Span::Entry  ? When::First
                                  : span == Span::Next ? When::Later
                                                       : When::Always});
  }
  for (const Role role : theory_.roles.ids()) {
    if (span == Span::Jump)
      sat_.addClause({~used, ~edges[edgeBetween_.at({from, to, Span::Entry})].roles[role]});
    if (const Atom self = theory_.roles[role].self; loop && self.valid()) {
      sat_.addClause({~edge.roles[role], has(from, holds(self))});
      sat_.addClause({edge.roles[role], has(from, fails(self))});
    }
  }
}

// Rays can be paired off if both sides have an element of the segment, and no edge to the core is doubled.
void SegmentFormula::addCross() {
  Cross& cross = crosses.emplace_back(Cross{addRoles(false, false, false), {}, {}});
  for (const std::size_t side : {0U, 1U}) {
    const IdVector<Role, Lit> outward = side == 0 ? cross.roles : reversedRoles(cross.roles);
    for (const Vertex vertex : vertices()) {
      std::vector<Lit>& rays = cross.rays[side].grown(vertex);
      while (rays.size() < shape_.crossRays) {
        const Lit ray = fresh();
        sat_.addClause({~ray, rays.empty() ? has(vertex, kTrue) : rays.back()});
        rays.push_back(ray);
        Slot slot{.cross = crosses.size() - 1, .side = 1 - side};
        for (const Lit role : outward) {
          const Lit both = slot.roles[slot.roles.add(fresh())];
          sat_.addClause({~both, ray});
          sat_.addClause({~both, role});
          sat_.addClause({both, ~ray, ~role});
        }
        slots_[vertex].push_back(std::move(slot));
      }
    }
  }
  for (const std::size_t side : {0U, 1U}) {
    for (const Vertex vertex : vertices()) {
      Clause partnered{~cross.rays[side][vertex][0]};
      for (const Vertex other : vertices()) {
        if (inCore(other)) continue;
        partnered.push_back(cross.rays[1 - side][other][0]);
        if (!inCore(vertex)) continue;
        for (const Lit role : edges[edgeBetween_.at({vertex, other, Span::Jump})].roles)
          sat_.addClause({partnered[0], ~partnered.back(), ~role});
      }
      sat_.addClause(partnered);
    }
  }
}

// The unnamed elements of the core can be renumbered at will. So let them be in the order in which a breadth
// first search from the named ones meets them: if i has an edge to a later j, then j - 1 is named, or is i,
// or has an edge from i or before. The search follows the role that is likeliest to lead everywhere, which is
// backwards from a nominal goal. On a ring that leaves one order of the n! there were.
void SegmentFormula::breakSymmetry() {
  const auto anchored = std::ranges::find_if(theory_.eventualities, [&](const Eventuality& eventuality) {
    return isPositive(eventuality.goal) && theory_.is(eventuality.goal, Theory::AtomKind::Nominal);
  });
  const auto leads = [&](std::size_t from, std::size_t to) {
    const Edge& edge = edges[edgeBetween_.at({Vertex(from), Vertex(to), Span::Inside})];
    return anchored == theory_.eventualities.end() ? edge.used : edge.roles[inverse(anchored->base)];
  };
  for (std::size_t to = theory_.nominals.size() + 1; to < shape_.core; ++to) {
    Lit met = kFalse;  // to - 1 has an edge from `from` or before
    for (std::size_t from = 0; from + 1 < to; ++from) {
      const Lit earlier = met;
      met = fresh();
      sat_.addClause({~met, leads(from, to - 1), earlier});
      sat_.addClause({~leads(from, to), met});
    }
  }
}

// An individual is its own element or an earlier one. In a large core, only the first few may be shared.
void SegmentFormula::placeIndividuals(const KnowledgeBase& kb) {
  IdVector<Individual, std::vector<Vertex>> sameAs(theory_.nominals.size());
  for (const auto& [a, b] : kb.sameIndividuals) sameAs[std::max(a, b)].emplace_back(std::min(a, b).index());
  for (const Individual individual : theory_.nominals.ids()) {
    const Atom nominal = theory_.nominals[individual];
    auto& places = placements.grown(individual);
    std::vector<Lit> somewhere;
    for (std::size_t index = shape_.core; index-- > 0;) {
      const Vertex vertex(index);
      const bool asserted = std::ranges::find(sameAs[individual], vertex) != sameAs[individual].end();
      if (index == individual.index() || asserted ||
          (index < individual.index() && index < tuning::segment_formula::kShared)) {
        places.emplace_back(vertex,
                            somewhere.emplace_back(nominal.valid() ? has(vertex, holds(nominal)) : fresh()));
        sat_.addClause({~somewhere.back(), has(vertex, kTrue)});
      } else if (nominal.valid()) {
        sat_.addClause({has(vertex, fails(nominal))});
      }
    }
    sat_.addClause(somewhere);
    atMost(kTrue, somewhere, 1);
  }
}

void SegmentFormula::addAssertions(const KnowledgeBase& kb) {
  for (const auto& facts : theory_.groundClauses) {
    Clause clause;
    for (const auto& [individual, lit] : facts) {
      clause.push_back(fresh());
      for (const auto& [vertex, there] : placements[individual])
        sat_.addClause({~clause.back(), ~there, has(vertex, lit)});
    }
    sat_.addClause(clause);
  }
  const auto forPlacements = [&](Individual a, Individual b, auto consequence) {
    budget_.check();
    for (const auto& [first, here] : placements[a]) {
      for (const auto& [second, there] : placements[b])
        sat_.addClause({~here, ~there, consequence(first, second)});
    }
  };
  for (const RoleAssertion& assertion : kb.roleAssertions) {
    forPlacements(assertion.from, assertion.to, [&](Vertex from, Vertex to) {
      return edges[edgeBetween_.at({std::min(from, to), std::max(from, to), Span::Inside})]
          .roles[from <= to ? assertion.role : inverse(assertion.role)];
    });
  }
  for (const auto& [a, b] : kb.sameIndividuals)
    forPlacements(a, b, [](Vertex first, Vertex second) { return first == second ? kTrue : kFalse; });
  for (const auto& members : kb.differentIndividuals) {
    std::map<Vertex, std::vector<Lit>> at;
    for (const Individual member : members) {
      for (const auto& [vertex, there] : placements[member]) at[vertex].push_back(there);
    }
    for (const auto& entry : at) atMost(kTrue, entry.second, 1);
  }
}

Lit SegmentFormula::neighbourHas(const Slot& slot, Lit lit) {
  if (atomOf(lit) == atomOf(kTrue)) return lit;
  if (slot.vertex.valid()) return has(slot.vertex, lit);
  Cross& cross = crosses[slot.cross];
  Lit& shared = cross.shared[slot.side][lit];
  if (!shared.valid()) {
    shared = fresh();
    for (const Vertex vertex : vertices())
      sat_.addClause({~shared, ~cross.rays[slot.side][vertex][0], has(vertex, lit)});
  }
  return shared;
}

void SegmentFormula::addRestrictions(Vertex vertex) {
  if (shape_.full) {
    std::ranges::sort(slots_[vertex], std::greater(),
                      [&](const Slot& slot) { return std::pair(slot.vertex < vertex, slot.vertex); });
  }
  for (const Box& box : theory_.boxes) {
    budget_.check();
    for (const Slot& slot : slots_[vertex])
      sat_.addClause({has(vertex, fails(box.atom)), ~slot.roles[box.role], neighbourHas(slot, box.target)});
  }
  addCounts(vertex, Slot::When::First);
  if (!inCore(vertex)) addCounts(vertex, Slot::When::Later);
}

void SegmentFormula::addCounts(Vertex vertex, Slot::When when) {
  const auto applies = [&](const Slot& slot, Role role) {
    return (slot.when == Slot::When::Always || slot.when == when) &&
           !(slot.loop && theory_.roles[role].proper) && slot.roles[role] != kFalse;
  };
  for (const Demand& demand : theory_.demands) {
    budget_.check();
    Clause enough{has(vertex, fails(demand.atom))};
    std::vector<Lit> helping;
    for (const Slot& slot : slots_[vertex]) {
      if (!applies(slot, demand.role)) continue;
      const Lit helps = (slot.endless || demand.count == 1 ? enough : helping)
                            .emplace_back(demand.filler == kTrue ? slot.roles[demand.role] : fresh());
      sat_.addClause({~helps, slot.roles[demand.role]});
      sat_.addClause({~helps, neighbourHas(slot, demand.filler)});
    }
    if (demand.count > 1 && demand.count <= helping.size()) {
      enough.insert(enough.begin() + 1, fresh());
      atLeast(enough[1], helping, demand.count);
    }
    sat_.addClause(enough);
  }
  for (const Limit& limit : theory_.limits) {
    budget_.check();
    std::vector<Lit> counted;
    for (const Slot& slot : slots_[vertex]) {
      if (!applies(slot, limit.role)) continue;
      const Lit counts =
          slot.endless ? has(vertex, fails(limit.atom))
                       : counted.emplace_back(limit.exempt == kFalse ? slot.roles[limit.role] : fresh());
      sat_.addClause({~slot.roles[limit.role], counts, neighbourHas(slot, limit.exempt)});
    }
    atMost(has(vertex, holds(limit.atom)), counted, limit.count);
  }
}

// A sequential counter: after each literal, reached[k] follows from more than k of them being true.
void SegmentFormula::atMost(Lit condition, const std::vector<Lit>& literals, std::uint64_t count) {
  if (count >= literals.size()) return;
  std::vector<Lit> reached(count, kFalse);
  for (const Lit lit : literals) {
    sat_.addClause({~condition, ~lit, count == 0 ? kFalse : ~reached.back()});
    for (std::size_t k = count; k-- > 0;) {
      const Lit next = fresh();
      sat_.addClause({~reached[k], next});
      sat_.addClause({~lit, k == 0 ? kFalse : ~reached[k - 1], next});
      reached[k] = next;
    }
  }
}

// The converse: reached[k] implies that more than k of the literals so far are true.
void SegmentFormula::atLeast(Lit condition, const std::vector<Lit>& literals, std::uint64_t count) {
  std::vector<Lit> reached(count, kFalse);
  for (const Lit lit : literals) {
    for (std::size_t k = count; k-- > 0;) {
      const Lit next = fresh();
      sat_.addClause({~next, reached[k], lit});
      if (k > 0) sat_.addClause({~next, reached[k - 1]});
      reached[k] = next;
    }
  }
  sat_.addClause({~condition, reached.back()});
}

}  // namespace starframe
