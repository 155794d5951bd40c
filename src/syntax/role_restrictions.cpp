// The restrictions on roles that keep the logic decidable.
#include <functional>
#include <map>

#include "syntax/role_table.hpp"

namespace starframe {
namespace {

// ≥0 R.C is ⊤, ≥1 R.C is ∃R.C, and ≤0 R.C and =0 R.C are ∀R.¬C. None of these counts.
bool counts(const Terms& terms, Term restriction) {
  std::string_view digits = terms.text(terms.argument(restriction, 0));
  digits.remove_prefix(std::min(digits.find_first_not_of('0'), digits.size()));
  return !digits.empty() && (digits != "1" || terms.kind(restriction) != Kind::ObjectMinCardinality);
}

// The arguments of a term that must be simple roles.
std::span<const Term> simplePositions(const Terms& terms, Term term) {
  switch (terms.kind(term)) {
    case Kind::ObjectMinCardinality:
    case Kind::ObjectMaxCardinality:
    case Kind::ObjectExactCardinality:
      return terms.arguments(term).subspan(1, counts(terms, term) ? 1 : 0);
    case Kind::ObjectHasSelf:
    case Kind::FunctionalObjectProperty:
    case Kind::InverseFunctionalObjectProperty:
    case Kind::DisjointObjectProperties:
      return terms.arguments(term);
    default:
      return {};
  }
}

// The arguments of a term that must not be roles of a union. Some of them are no roles at all.
std::span<const Term> unionFreePositions(const Terms& terms, Term term) {
  const Kind kind = terms.kind(term);
  const bool restricted = kind == Kind::HasKey || kind == Kind::IrreflexiveObjectProperty ||
                          kind == Kind::AsymmetricObjectProperty || kind == Kind::WellFoundedObjectProperty ||
                          kind == Kind::ObjectTransitiveClosure ||
                          kind == Kind::ObjectReflexiveTransitiveClosure;
  return restricted ? terms.arguments(term) : simplePositions(terms, term);
}

// Finds, below a term, one that has an unfit role in a restricted position.
struct MisuseFinder {
  struct Use {
    Term construct;
    Term property;
  };

  const Terms& terms;
  std::span<const Term> (*positions)(const Terms&, Term);
  std::function<bool(Term)> unfit;
  IdVector<Term, bool> clean = IdVector<Term, bool>(terms.size());

  Use find(Term term) {
    if (clean[term]) return {};
    for (const Term property : positions(terms, term)) {
      if (unfit(property)) return {term, property};
    }
    for (const Term argument : terms.arguments(term)) {
      if (const Use use = find(argument); use.construct.valid()) return use;
    }
    clean[term] = true;
    return {};
  }
};

}  // namespace

void RoleTable::checkRegular(const std::vector<std::size_t>& irregular) {
  if (irregular.empty()) return;
  Violation violation{"the property chains are not regular: they make a property depend on itself", {}, {}};
  for (const std::size_t inclusion : irregular) {
    if (origins_[inclusion] == SIZE_MAX) continue;
    const bool isChain = box_.inclusions()[inclusion].chain.size() > 1;
    (isChain ? violation.culprits : violation.context).push_back(origins_[inclusion]);
  }
  if (violation.culprits.empty()) violation.culprits.swap(violation.context);
  sortUnique(violation.culprits);
  sortUnique(violation.context);
  violations_.push_back(std::move(violation));
}

// w ⊑ Q⁺ follows from the definition of Q⁺ when each role of w is below Q⁺, or is the closure of one that is.
void RoleTable::checkBelowClosures() {
  std::size_t reported = SIZE_MAX;
  for (const auto& [inclusion, axiom] : belowClosures_) {
    const Role closure = inclusion.super;
    const auto below = [&](Role role) {
      return box_.isSubRole(box_.isClosure(role) ? box_.base(role) : role, closure);
    };
    if (std::ranges::all_of(inclusion.chain, below) || reported == axiom) continue;
    reported = axiom;
    violations_.push_back({"another property is put below a transitive closure" + offerToClose(closure),
                           {axiom},
                           definitionsOf(closure)});
  }
}

std::string RoleTable::offerToClose(Role closure) const {
  Term named;
  for (const auto& [property, definition] : definitions_) {
    if (definition.closed && (role(property) == closure || role(property) == inverse(closure)))
      named = std::min(named, property);
  }
  if (!named.valid()) return {};
  return "; to have it hold along all that is below it, use --closed " + print(named) +
         " in place of the closure";
}

void RoleTable::checkSimple() {
  MisuseFinder finder{terms_, simplePositions, [&](Term property) { return !box_.isSimple(role(property)); }};
  for (std::size_t axiom = 0; axiom < ontology_.axioms.size(); ++axiom) {
    const Term term = ontology_.axioms[axiom].term;
    if (!isLogicalAxiom(terms_.kind(term))) continue;
    if (terms_.kind(term) == Kind::ReflexiveObjectProperty &&
        box_.isClosure(role(terms_.argument(term, 0)))) {
      violations_.push_back({"a transitive closure cannot be declared reflexive",
                             {axiom},
                             definitionsOf(role(terms_.argument(term, 0)))});
    }
    const auto [construct, property] = finder.find(term);
    if (!construct.valid()) continue;
    const char* what = box_.isClosure(role(property)) ? " is a transitive closure"
                       : box_.isPath(role(property))  ? " is a path expression"
                                                      : " is transitive or includes a chain or a closure";
    violations_.push_back({std::string(keyword(terms_.kind(construct))) + " needs a simple property, but " +
                               print(property) + what,
                           {axiom},
                           whyComposite(role(property))});
  }
}

// The restrictions of SR⊔IQ: a role of a union is not simple, and is on the left of no inclusion. So an edge
// that a union calls for implies no other edge, and is never counted.
void RoleTable::checkUnions() {
  std::multimap<Role, std::size_t> unions;  // a role or its inverse, and an axiom that has it in a union
  std::vector<std::pair<std::vector<Role>, std::size_t>> leftSides;
  for (std::size_t axiom = 0; axiom < ontology_.axioms.size(); ++axiom) {
    const Term term = ontology_.axioms[axiom].term;
    const auto sides = terms_.arguments(term);
    if (terms_.kind(term) != Kind::SubObjectPropertyOf ||
        terms_.kind(sides[1]) != Kind::ObjectPropertyUnionOf)
      continue;
    leftSides.emplace_back(chain(sides[0]), axiom);
    for (const Term choice : terms_.arguments(sides[1]))
      unions.insert({{role(choice), axiom}, {inverse(role(choice)), axiom}});
  }
  if (unions.empty()) return;

  std::map<std::pair<std::size_t, std::string>, std::vector<std::size_t>> found;
  const auto report = [&](Role used, const std::string& how, const std::vector<std::size_t>& axioms) {
    for (auto [at, end] = unions.equal_range(used); at != end; ++at)
      std::ranges::copy(axioms, std::back_inserter(found[{at->second, how}]));
  };
  for (std::size_t i = 0; i < origins_.size(); ++i) {
    if (origins_[i] != SIZE_MAX) leftSides.emplace_back(box_.inclusions()[i].chain, origins_[i]);
  }
  for (const auto& [inclusion, axiom] : belowClosures_) leftSides.emplace_back(inclusion.chain, axiom);
  for (const auto& [roles, axiom] : leftSides) {
    for (const Role used : roles)
      report(used, "be transitive, symmetric, or otherwise included in a property", {axiom});
  }
  const std::string closed = "be or have a transitive closure";
  for (const Role closure : box_.roles()) {
    if (!box_.isClosure(closure)) continue;
    for (const Role used : {closure, box_.base(closure)}) report(used, closed, definitionsOf(closure));
  }
  for (const auto& [used, axiom] : closed_) report(used, "be closed", {axiom});
  for (const auto& [used, axiom] : wellFounded_) report(used, "be well-founded", {axiom});
  for (const Role path : box_.roles()) {
    if (!box_.isPath(path)) continue;
    for (const Automaton::Node& state : box_.automaton(path).states) {
      for (const auto& [used, target] : state.transitions) report(used, "stand in a path expression", {});
    }
  }
  MisuseFinder finder{terms_, unionFreePositions,
                      [&](Term property) { return unions.contains(role(property)); }};
  for (std::size_t axiom = 0; axiom < ontology_.axioms.size(); ++axiom) {
    const Term term = ontology_.axioms[axiom].term;
    const auto [construct, property] =
        isLogicalAxiom(terms_.kind(term)) ? finder.find(term) : MisuseFinder::Use{};
    if (!construct.valid()) continue;
    const Kind kind = terms_.kind(construct);
    report(role(property), isPath(kind) ? closed : "stand in " + std::string(keyword(kind)), {axiom});
  }
  for (auto& [misuse, context] : found) {
    sortUnique(context);
    std::erase(context, misuse.first);
    violations_.push_back({"a property of a union cannot " + misuse.second, {misuse.first}, context});
  }
}

std::vector<std::size_t> RoleTable::definitionsOf(Role closure) const {
  std::vector<std::size_t> axioms;
  for (const auto& [property, definition] : definitions_) {
    if (role(property) == closure || role(property) == inverse(closure)) axioms.push_back(definition.axiom);
  }
  sortUnique(axioms);
  return axioms;
}

// The axioms on a shortest way down the hierarchy to a chain or a closure.
std::vector<std::size_t> RoleTable::whyComposite(Role role) const {
  std::vector<std::pair<Role, std::vector<std::size_t>>> queue{{role, {}}};
  IdVector<Role, bool> seen(box_.size());
  for (std::size_t next = 0; next < queue.size(); ++next) {
    auto [at, axioms] = queue[next];
    if (box_.isClosure(at)) {
      for (const std::size_t axiom : definitionsOf(at)) axioms.push_back(axiom);
      return axioms;
    }
    for (std::size_t i = 0; i < origins_.size(); ++i) {
      const auto& [chain, super] = box_.inclusions()[i];
      if (super != at && super != inverse(at)) continue;
      std::vector<std::size_t> longer = axioms;
      if (origins_[i] != SIZE_MAX) longer.push_back(origins_[i]);
      if (chain.size() > 1) return longer;
      if (!seen[chain[0]]) queue.emplace_back(chain[0], std::move(longer));
      seen[chain[0]] = true;
    }
  }
  return {};
}

}  // namespace starframe
