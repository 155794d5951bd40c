#include "explain/loop_paths.hpp"

#include <set>

#include "questions/query/certain.hpp"
#include "syntax/role_table.hpp"
#include "syntax/term_tools.hpp"

namespace starframe {
namespace {

constexpr std::string_view kPartOf = "http://purl.obolibrary.org/obo/BFO_0000050";
constexpr std::string_view kDevelopsFrom = "http://purl.obolibrary.org/obo/RO_0002202";

// P, if the rule is P(x, y) ∧ P(y, z) → P(x, z), perhaps with further atoms.
Term madeTransitiveByRule(const Terms& terms, Term rule) {
  const auto body = terms.arguments(terms.argument(rule, 0));
  for (const Term head : terms.arguments(terms.argument(rule, 1))) {
    if (terms.kind(head) != Kind::ObjectPropertyAtom) continue;
    const auto whole = terms.arguments(head);
    const auto isEdgeFrom = [&](Term atom, Term from) {
      return terms.kind(atom) == Kind::ObjectPropertyAtom && terms.argument(atom, 0) == whole[0] &&
             terms.argument(atom, 1) == from;
    };
    for (const Term first : body) {
      if (!isEdgeFrom(first, whole[1])) continue;
      const auto goesOn = [&](Term second) {
        return isEdgeFrom(second, terms.argument(first, 2)) && terms.argument(second, 2) == whole[2];
      };
      if (std::ranges::any_of(body, goesOn)) return whole[0];
    }
  }
  return {};
}

// The path on which the axiom forbids loops, if it does.
Term acyclicPath(const Terms& terms, const RoleTable& roles, Term axiom) {
  const Kind kind = terms.kind(axiom);
  if (kind != Kind::IrreflexiveObjectProperty && kind != Kind::AsymmetricObjectProperty) return {};
  const Term path = terms.argument(axiom, 0);
  return roles.role(path).valid() && !roles.box().isSimple(roles.role(path)) ? path : Term();
}

class PathLister {
 public:
  explicit PathLister(const Ontology& ontology)
      : ontology_(ontology), terms_(*ontology.terms), roles_(ontology) {
    if (!roles_.isComplete()) throw OutsideLogic(ontology, roles_.violations());
  }

  void addTransitive() {
    std::vector<Term> expressions = subterms(ontology_);
    std::erase_if(expressions, [&](Term term) { return !roles_.role(term).valid(); });
    sortByText(terms_, expressions);
    std::ranges::stable_partition(expressions,
                                  [&](Term term) { return terms_.kind(term) == Kind::ObjectProperty; });
    for (const Term term : expressions) {
      if (roles_.box().isTransitive(roles_.role(term))) addBothWays(term);
    }
  }

  void addOthers() {
    for (const std::string_view known : {kPartOf, kDevelopsFrom})
      addBothWays(terms_.findLeaf(Kind::ObjectProperty, known));
    for (const Axiom& axiom : ontology_.axioms) {
      if (terms_.kind(axiom.term) == Kind::DLSafeRule) addBothWays(madeTransitiveByRule(terms_, axiom.term));
      if (isClosedAnnotation(terms_, axiom.term)) addBothWays(closedProperty(terms_, axiom.term));
      addBothWays(acyclicPath(terms_, roles_, axiom.term));
      if (const Term path = wellFoundedPath(terms_, axiom.term); path.valid())
        paths_.emplace_back(roles_.role(path), path);
    }
  }

  // Of two expressions for one role, the first is kept.
  std::vector<Term> list() {
    paths_.insert(paths_.end(), inverses_.begin(), inverses_.end());
    std::ranges::stable_sort(paths_, {}, [&](const auto& entry) {
      return roles_.box().isPath(entry.first) ? SIZE_MAX : roles_.box().subRoles(entry.first).size();
    });
    std::set<Role> listed;
    std::vector<Term> paths;
    for (const auto& [role, path] : paths_) {
      if (listed.contains(role)) continue;
      paths.push_back(path);
      listed.insert(role);
      for (const Role super : roles_.box().superRoles(role)) {
        if (roles_.box().isSubRole(super, role)) listed.insert(super);
      }
    }
    return paths;
  }

 private:
  void addBothWays(Term path) {
    const Role role = roles_.role(path);
    if (!role.valid() || roles_.box().isSubRole(role, inverse(role))) return;
    paths_.emplace_back(role, path);
    inverses_.emplace_back(inverse(role), terms_.make(Kind::ObjectInverseOf, {path}));
  }

  const Ontology& ontology_;
  Terms& terms_;
  RoleTable roles_;
  std::vector<std::pair<Role, Term>> paths_;
  std::vector<std::pair<Role, Term>> inverses_;
};

}  // namespace

std::vector<Term> transitivePaths(const Ontology& ontology) {
  PathLister lister(ontology);
  lister.addTransitive();
  return lister.list();
}

std::vector<Term> orderingPaths(const Ontology& ontology) {
  PathLister lister(ontology);
  lister.addTransitive();
  lister.addOthers();
  return lister.list();
}

Ontology allowingLoops(const Ontology& ontology, std::span<const Term> paths) {
  const Terms& terms = *ontology.terms;
  const RoleTable roles(ontology);
  Ontology rest = withAxioms(ontology, {});
  for (const Axiom& axiom : ontology.axioms) {
    const bool forbids =
        wellFoundedPath(terms, axiom.term).valid() || acyclicPath(terms, roles, axiom.term).valid();
    if (!forbids && (hasMeaning(terms, axiom.term) || terms.kind(axiom.term) == Kind::Declaration))
      rest.axioms.push_back({axiom.term, axiom.location, {}});
  }
  return mentioning(rest, paths);
}

}  // namespace starframe
