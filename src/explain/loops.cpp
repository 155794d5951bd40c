#include "explain/loops.hpp"

#include <map>
#include <set>

#include "support/components.hpp"
#include "syntax/role_table.hpp"
#include "syntax/term_tools.hpp"

namespace starframe {
namespace {

struct AssertedEdge {
  Role role;
  Term from;
  Term to;
  std::size_t axiom;
};

std::vector<AssertedEdge> assertedEdges(const Ontology& ontology, const RoleTable& roles) {
  const Terms& terms = *ontology.terms;
  std::vector<AssertedEdge> edges;
  for (std::size_t axiom = 0; axiom < ontology.axioms.size(); ++axiom) {
    const Kind kind = terms.kind(ontology.axioms[axiom].term);
    const auto parts = terms.arguments(ontology.axioms[axiom].term);
    if (kind == Kind::ObjectPropertyAssertion) {
      edges.push_back({roles.role(parts[0]), parts[1], parts[2], axiom});
      edges.push_back({inverse(roles.role(parts[0])), parts[2], parts[1], axiom});
    } else if (kind == Kind::SubClassOf && terms.kind(parts[0]) == Kind::Class &&
               terms.kind(parts[1]) == Kind::ObjectSomeValuesFrom) {
      const auto restriction = terms.arguments(parts[1]);
      if (terms.kind(restriction[1]) == Kind::Class)
        edges.push_back({roles.role(restriction[0]), parts[0], restriction[1], axiom});
    }
  }
  return edges;
}

// The edges inside each strongly connected component that has any.
std::map<std::size_t, std::vector<AssertedEdge>> circles(const std::vector<AssertedEdge>& edges) {
  std::unordered_map<Term, std::size_t> vertices;
  Arcs arcs;
  for (const AssertedEdge& edge : edges) {
    const std::size_t from = vertices.try_emplace(edge.from, vertices.size()).first->second;
    arcs.emplace_back(from, vertices.try_emplace(edge.to, vertices.size()).first->second);
  }
  const std::vector<std::size_t> component = strongComponents(vertices.size(), arcs);
  std::map<std::size_t, std::vector<AssertedEdge>> inside;
  for (std::size_t i = 0; i < arcs.size(); ++i) {
    if (component[arcs[i].first] == component[arcs[i].second])
      inside[component[arcs[i].first]].push_back(edges[i]);
  }
  return inside;
}

// The transitive roles that are not symmetric, the most specific first, each with an expression for it.
std::vector<std::pair<Role, Term>> orderingRoles(const Ontology& ontology, const RoleTable& roles) {
  std::vector<std::pair<Role, Term>> found;
  std::vector<std::pair<Role, Term>> inverses;
  for (const Term term : subterms(ontology)) {
    const Role role = roles.role(term);
    if (!role.valid() || !roles.box().isTransitive(role) || roles.box().isSubRole(role, inverse(role)))
      continue;
    found.emplace_back(role, term);
    inverses.emplace_back(inverse(role), ontology.terms->make(Kind::ObjectInverseOf, {term}));
  }
  found.insert(found.end(), inverses.begin(), inverses.end());
  std::ranges::stable_sort(found, {},
                           [&](const auto& entry) { return roles.box().subRoles(entry.first).size(); });
  return found;
}

}  // namespace

std::vector<EdgeLoop> findLoops(const Ontology& ontology, const Budget& budget) {
  const RoleTable roles(ontology);
  const std::vector<AssertedEdge> all = assertedEdges(ontology, roles);
  std::vector<EdgeLoop> loops;
  std::set<std::vector<std::size_t>> reported;
  for (const auto& [role, expression] : orderingRoles(ontology, roles)) {
    budget.check();
    std::vector<AssertedEdge> edges;
    for (const AssertedEdge& edge : all) {
      if (roles.box().isSubRole(edge.role, role)) edges.push_back(edge);
    }
    for (const auto& [component, inside] : circles(edges)) {
      EdgeLoop loop{expression, {}, {}};
      std::vector<std::size_t> axioms;
      for (const AssertedEdge& edge : inside) {
        axioms.push_back(edge.axiom);
        loop.members.push_back(edge.from);
      }
      sortUnique(axioms);
      if (!reported.insert(axioms).second) continue;
      sortUnique(loop.members);
      for (const std::size_t axiom : axioms) loop.edges.push_back(ontology.axioms[axiom]);
      loops.push_back(std::move(loop));
    }
  }
  return loops;
}

}  // namespace starframe
