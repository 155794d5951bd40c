// Closed properties and compound paths, as roles.
#include "syntax/role_table.hpp"
#include "syntax/term_tools.hpp"

namespace starframe {

bool isCompoundPath(const Terms& terms, Term expression) {
  while (terms.kind(expression) == Kind::ObjectInverseOf ||
         terms.kind(expression) == Kind::ObjectTransitiveClosure)
    expression = terms.argument(expression, 0);
  return isPath(terms.kind(expression));
}

// Those in number restrictions and the like are found with the other roles that are not simple.
void RoleTable::checkPlacesOfPaths() {
  for (std::size_t axiom = 0; axiom < ontology_.axioms.size(); ++axiom) {
    const Term term = ontology_.axioms[axiom].term;
    const Kind kind = terms_.kind(term);
    const auto arguments = terms_.arguments(term);
    const auto hasPath = [&](std::span<const Term> parts) {
      return std::ranges::any_of(parts, [&](Term part) { return isCompoundPath(terms_, part); });
    };
    const auto sideHasPath = [&](std::size_t side, Kind allowed) {
      return hasPath(terms_.kind(arguments[side]) == allowed ? terms_.arguments(arguments[side])
                                                             : arguments.subspan(side, 1));
    };
    bool misplaced = false;
    switch (kind) {
      case Kind::SubObjectPropertyOf:
        misplaced = sideHasPath(0, Kind::ObjectPropertyChain) || sideHasPath(1, Kind::ObjectPropertyUnionOf);
        break;
      case Kind::EquivalentObjectProperties:
      case Kind::InverseObjectProperties:
      case Kind::SymmetricObjectProperty:
      case Kind::TransitiveObjectProperty:
      case Kind::ReflexiveObjectProperty:
      case Kind::HasKey:
        misplaced = hasPath(arguments);
        break;
      default:
        break;
    }
    if (misplaced)
      violations_.push_back({"a path expression cannot stand in " + std::string(keyword(kind)), {axiom}, {}});
  }
}

// The annotations that say that a property is closed, or well-founded.
void RoleTable::readFlags() {
  for (std::size_t axiom = 0; axiom < ontology_.axioms.size(); ++axiom) {
    const Term term = ontology_.axioms[axiom].term;
    const bool closes = isClosedAnnotation(terms_, term);
    if (!closes && !isWellFoundedAnnotation(terms_, term)) continue;
    const std::string flag = closes ? "closed" : "well-founded";
    const Term subject = terms_.argument(term, 1);
    const Term value = terms_.argument(term, 2);
    const Term property = terms_.findLeaf(Kind::ObjectProperty, terms_.text(subject));
    if (terms_.text(value) != "true" && terms_.text(value) != "1") {
      violations_.push_back(
          {"whether a property is " + flag + " is true or false, not " + print(value), {axiom}, {}});
    } else if (!property.valid()) {
      violations_.push_back(
          {print(subject) + " is " + flag + ", but is not an object property", {axiom}, {}});
    } else if (!closes) {
      wellFounded_.emplace_back(resolve(property), axiom);
    } else if (isBuiltIn(terms_, property)) {
      violations_.push_back({"a built-in property cannot be closed", {axiom}, {}});
    } else {
      closed_.emplace_back(resolve(property), axiom);
    }
  }
}

// Reflexivity leads into a closed role as the inclusion of the identity does. Which roles are closed with one
// depends on the hierarchy, so a copy of the box is finished first.
void RoleTable::addIdentities() {
  std::vector<std::size_t> reflexive;
  for (std::size_t axiom = 0; axiom < ontology_.axioms.size() && !closed_.empty(); ++axiom) {
    if (terms_.kind(ontology_.axioms[axiom].term) == Kind::ReflexiveObjectProperty)
      reflexive.push_back(axiom);
  }
  if (reflexive.empty()) return;
  RoleBox trial = box_;
  trial.finish();
  for (const auto& [role, axiom] : closed_) trial.close(role);
  for (const std::size_t axiom : reflexive) {
    const Role looped = role(terms_.argument(ontology_.axioms[axiom].term, 0));
    if (trial.isClosed(looped)) include({{box_.addIdentity()}, looped}, axiom);
  }
}

// The automata of an irregular box cannot be built. The ontology is refused then, so any will do.
void RoleTable::resolvePaths() {
  const bool regular = violations_.empty();
  const Automaton none = AutomatonBuilder().build();
  for (const Term path : paths_) {
    if (roles_.contains(path)) continue;
    Automaton implying = regular ? automatonOfPath(path, false) : none;
    Automaton defining = regular ? automatonOfPath(path, true) : none;
    roles_[path] = box_.addPath(std::move(implying), std::move(defining));
  }
}

Automaton RoleTable::automatonOfPath(Term path, bool defining) {
  AutomatonBuilder builder;
  addPath(builder, AutomatonBuilder::kInitial, path, AutomatonBuilder::kFinal, false, defining);
  return builder.build();
}

// Thompson's construction. Nothing that it adds leads into `from` or out of `to`, so parts can share them.
void RoleTable::addPath(AutomatonBuilder& builder, State from, Term path, State to, bool inverted,
                        bool defining) {
  const auto parts = terms_.arguments(path);
  if (!isCompoundPath(terms_, path)) {
    const Role step = inverted ? inverse(role(path)) : role(path);
    return builder.embed(from, defining ? box_.definition(step) : box_.automaton(step), to);
  }
  switch (const Kind kind = terms_.kind(path)) {
    case Kind::ObjectInverseOf:
      return addPath(builder, from, parts[0], to, !inverted, defining);
    case Kind::ObjectPropertyUnionOf:
      for (const Term part : parts) addPath(builder, from, part, to, inverted, defining);
      return;
    case Kind::ObjectPropertyChain:
      for (std::size_t i = 0; i < parts.size(); ++i) {
        const State next = i + 1 < parts.size() ? builder.addState() : to;
        addPath(builder, from, parts[inverted ? parts.size() - 1 - i : i], next, inverted, defining);
        from = next;
      }
      return;
    case Kind::ObjectPropertyTest: {
      Role& test = tests_[parts[0]];
      if (!test.valid()) test = box_.addTest(parts[0]);
      return builder.addTransition(from, test, to);
    }
    default: {
      const State first = builder.addState();
      const State last = builder.addState();
      builder.addEpsilon(from, first);
      addPath(builder, first, parts[0], last, inverted, defining);
      builder.addEpsilon(last, first);
      builder.addEpsilon(last, to);
      if (kind == Kind::ObjectReflexiveTransitiveClosure) builder.addEpsilon(from, to);
    }
  }
}

}  // namespace starframe
