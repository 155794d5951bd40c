// Reads the role box from the axioms. path_roles.cpp adds closed roles and paths, and role_restrictions.cpp
// checks it.
#include "syntax/role_table.hpp"

#include <ranges>

#include "syntax/print.hpp"
#include "syntax/vocabulary.hpp"

namespace starframe {

RoleTable::RoleTable(const Ontology& ontology) : ontology_(ontology), terms_(*ontology.terms) {
  checkPlacesOfPaths();
  if (!violations_.empty()) return;
  readClosureAnnotations();
  readAliases();
  resolveAll();
  for (std::size_t axiom = 0; axiom < ontology.axioms.size(); ++axiom) readInclusions(axiom);
  for (const auto& [property, definition] : restatements_) {
    const Role closure = box_.addClosure(resolve(definition.target));
    include({{resolve(property)}, closure}, definition.axiom);
    include({{closure}, resolve(property)}, definition.axiom);
  }
  readFlags();
  addIdentities();
  checkRegular(box_.finish());
  for (const auto& [role, axiom] : closed_) box_.close(role);
  resolvePaths();
  complete_ = true;
  checkBelowClosures();
  checkSimple();
  checkUnions();
}

Role RoleTable::role(Term expression) const {
  const auto found = roles_.find(expression);
  return found == roles_.end() ? Role() : found->second;
}

std::string RoleTable::print(Term term) const { return printTerm(terms_, term, ontology_.prefixes); }

void RoleTable::readClosureAnnotations() {
  for (std::size_t axiom = 0; axiom < ontology_.axioms.size(); ++axiom) {
    const Term term = ontology_.axioms[axiom].term;
    if (!isClosureAnnotation(terms_, term)) continue;
    const Term closure = terms_.findLeaf(Kind::ObjectProperty, terms_.text(terms_.argument(term, 1)));
    const Term base = terms_.findLeaf(Kind::ObjectProperty, terms_.text(terms_.argument(term, 2)));
    if (!closure.valid() || !base.valid()) {
      const std::string stranger = print(terms_.argument(term, closure.valid() ? 2 : 1));
      violations_.push_back(
          {"a closure is defined with " + stranger + ", which is not an object property", {axiom}, {}});
      continue;
    }
    const Definition definition{base, false, true, axiom};
    const bool defined = define(closure, definition);
    if (!defined) restatements_.emplace_back(closure, definition);
  }
}

void RoleTable::readAliases() {
  for (bool grown = true; grown;) {
    grown = false;
    for (std::size_t axiom = 0; axiom < ontology_.axioms.size(); ++axiom) {
      const Term term = ontology_.axioms[axiom].term;
      const bool inverted = terms_.kind(term) == Kind::InverseObjectProperties;
      if (!inverted && terms_.kind(term) != Kind::EquivalentObjectProperties) continue;
      const auto sides = terms_.arguments(term);
      const auto closure = std::ranges::find_if(sides, [&](Term side) { return rootOf(side).closed; });
      if (closure == sides.end()) continue;
      for (const Term side : sides) grown |= define(side, {*closure, inverted, false, axiom});
    }
  }
}

// The undefined property that the expression rests on, and whether a closure lies between.
RoleTable::Root RoleTable::rootOf(Term expression) const {
  for (Root root{expression, false};;) {
    if (terms_.kind(root.property) != Kind::ObjectProperty) {
      root.closed |= terms_.kind(root.property) == Kind::ObjectTransitiveClosure;
      root.property = terms_.argument(root.property, 0);
    } else if (const auto defined = definitions_.find(root.property); defined != definitions_.end()) {
      root = {defined->second.target, true};
    } else {
      return root;
    }
  }
}

// False if `expression` is built in or already a closure, or the definition would be cyclic.
bool RoleTable::define(Term expression, Definition definition) {
  for (; terms_.kind(expression) == Kind::ObjectInverseOf; expression = terms_.argument(expression, 0)) {
    definition.inverted = !definition.inverted;
  }
  if (rootOf(expression).closed || rootOf(definition.target).property == expression ||
      terms_.text(expression) == iri::kTopObjectProperty ||
      terms_.text(expression) == iri::kBottomObjectProperty) {
    return false;
  }
  definitions_.emplace(expression, definition);
  return true;
}

Role RoleTable::resolve(Term expression) {
  if (const Role known = role(expression); known.valid()) return known;
  Role result;
  if (terms_.kind(expression) == Kind::ObjectInverseOf) {
    result = inverse(resolve(terms_.argument(expression, 0)));
  } else if (terms_.kind(expression) == Kind::ObjectTransitiveClosure) {
    result = box_.addClosure(resolve(terms_.argument(expression, 0)));
  } else if (const auto defined = definitions_.find(expression); defined != definitions_.end()) {
    result = resolve(defined->second.target);
    if (defined->second.closed) result = box_.addClosure(result);
    if (defined->second.inverted) result = inverse(result);
  } else {
    result = box_.addRole(expression);
    if (terms_.text(expression) == iri::kBottomObjectProperty) bottom_ = result;
    if (terms_.text(expression) == iri::kTopObjectProperty) {
      hub_ = box_.addRole(Term());
      include({{hub_, inverse(hub_)}, result}, SIZE_MAX);
    }
  }
  return roles_[expression] = result;
}

// Declaring the top property, or putting something below it, says nothing.
bool RoleTable::isIdle(Term axiom) const {
  const Kind kind = terms_.kind(axiom);
  return (kind == Kind::Declaration || kind == Kind::SubObjectPropertyOf ||
          kind == Kind::TransitiveObjectProperty || kind == Kind::SymmetricObjectProperty) &&
         terms_.is(terms_.arguments(axiom).back(), Kind::ObjectProperty, iri::kTopObjectProperty);
}

void RoleTable::resolveAll() {
  IdVector<Term, bool> seen(terms_.size());
  std::vector<Term> pending;
  const auto push = [&](std::span<const Term> parts) {
    pending.insert(pending.end(), parts.rbegin(), parts.rend());
  };
  for (const Axiom& axiom : ontology_.axioms) {
    const Kind kind = terms_.kind(axiom.term);
    if ((!isLogicalAxiom(kind) && kind != Kind::Declaration) || isIdle(axiom.term)) continue;
    if (kind == Kind::SubObjectPropertyOf) {
      // Its chain and its union are no paths.
      for (const Term& side : terms_.arguments(axiom.term) | std::views::reverse)
        push(isCompoundPath(terms_, side) ? terms_.arguments(side) : std::span(&side, 1));
    } else {
      pending.push_back(axiom.term);
    }
    while (!pending.empty()) {
      const Term term = pending.back();
      pending.pop_back();
      if (seen[term]) continue;
      seen[term] = true;
      const Kind part = terms_.kind(term);
      if (part == Kind::ObjectProperty || (isPath(part) && !isCompoundPath(terms_, term))) {
        resolve(term);
        continue;
      }
      const auto arguments = terms_.arguments(term);
      push(arguments);
      if (!isPath(part)) {
        std::ranges::copy_if(arguments, std::back_inserter(paths_),
                             [&](Term argument) { return isCompoundPath(terms_, argument); });
      } else if (part == Kind::ObjectTransitiveClosure || part == Kind::ObjectReflexiveTransitiveClosure) {
        paths_.push_back(term);
        if (!isCompoundPath(terms_, arguments[0]))
          closures_[arguments[0]] = box_.addClosure(resolve(arguments[0]));
      }
    }
  }
}

void RoleTable::readInclusions(std::size_t axiom) {
  const Term term = ontology_.axioms[axiom].term;
  if (isIdle(term)) return;
  const auto arguments = terms_.arguments(term);
  const auto at = [&](std::size_t position) { return role(arguments[position]); };
  switch (terms_.kind(term)) {
    case Kind::SubObjectPropertyOf:
      if (terms_.kind(arguments[1]) == Kind::ObjectPropertyUnionOf) return;
      return include({chain(arguments[0]), at(1)}, axiom);
    case Kind::EquivalentObjectProperties:
      for (std::size_t i = 0; i < arguments.size(); ++i)
        include({{at(i)}, at((i + 1) % arguments.size())}, axiom);
      return;
    case Kind::InverseObjectProperties:
      include({{at(0)}, inverse(at(1))}, axiom);
      return include({{at(1)}, inverse(at(0))}, axiom);
    case Kind::SymmetricObjectProperty:
      return include({{inverse(at(0))}, at(0)}, axiom);
    case Kind::TransitiveObjectProperty:
      return include({{at(0), at(0)}, at(0)}, axiom);
    default:
      return;
  }
}

std::vector<Role> RoleTable::chain(Term expression) const {
  if (terms_.kind(expression) != Kind::ObjectPropertyChain) return {role(expression)};
  std::vector<Role> roles;
  for (const Term link : terms_.arguments(expression)) roles.push_back(role(link));
  return roles;
}

void RoleTable::include(RoleInclusion inclusion, std::size_t axiom) {
  if (box_.isClosure(inclusion.super)) {
    belowClosures_.emplace_back(std::move(inclusion), axiom);
  } else {
    box_.addInclusion(std::move(inclusion));
    origins_.push_back(axiom);
  }
}

}  // namespace starframe
