#include "io/rdf/rules.hpp"

#include "io/builtin_entities.hpp"
#include "io/conventions.hpp"

namespace starframe::io::rdf {

Term Rules::read(Node rule) {
  try {
    return terms_.make(Kind::DLSafeRule,
                       {side(rule, Node::Swrl_body, Kind::Body), side(rule, Node::Swrl_head, Kind::Head)});
  } catch (const Unmappable& failure) {
    throw Unmappable{failure.reason, failure.withoutLogic || isDormant(rule)};
  }
}

// As in conventions.cpp, for a rule that has no term: a query may give a built-in a class or an individual.
bool Rules::isDormant(Node rule) {
  const auto isSwitch = [&](const Triple* triple) {
    return switchesOff(graph_.text(triple->predicate), graph_.text(triple->object));
  };
  const auto isOperator = [&](Node member) {
    const std::optional<Node> name = graph_.peek(member, Node::Swrl_builtin);
    return name && isQueryOperator(graph_.text(*name));
  };
  const std::vector<Node> head = graph_.peekList(graph_.peek(rule, Node::Swrl_head).value_or(Node::Rdf_nil));
  return std::ranges::any_of(graph_.about(rule), isSwitch) ||
         (!head.empty() && std::ranges::all_of(head, isOperator));
}

// An empty side is written as rdf:nil. One that is missing is not taken for empty: that would make the rule
// say more than its author did.
Term Rules::side(Node rule, Node predicate, Kind kind) {
  std::vector<Term> atoms;
  for (const Node member : graph_.takeList(graph_.need(rule, predicate))) atoms.push_back(atom(member));
  return terms_.make(kind, atoms);
}

Kind Rules::kindOfAtom(Node node) {
  for (Triple* type : graph_.about(node, Node::Rdf_type)) {
    if (type->object < Node::Swrl_ClassAtom || type->object > Node::Swrl_DifferentIndividualsAtom) continue;
    type->used = true;
    // Both enumerations have the atoms in the same order.
    return static_cast<Kind>(static_cast<std::size_t>(Kind::ClassAtom) + indexOf(type->object) -
                             indexOf(Node::Swrl_ClassAtom));
  }
  throw Unmappable{"a rule has a member that is no atom"};
}

Term Rules::atom(Node node) {
  Kind kind = kindOfAtom(node);
  std::vector<Node> parts;
  if (kind == Kind::BuiltInAtom) {
    parts = graph_.takeList(graph_.need(node, Node::Swrl_arguments));
    parts.insert(parts.begin(), graph_.need(node, Node::Swrl_builtin));
  } else if (kind == Kind::ClassAtom || kind == Kind::DataRangeAtom) {
    parts = {graph_.need(node, kind == Kind::ClassAtom ? Node::Swrl_classPredicate : Node::Swrl_dataRange),
             graph_.need(node, Node::Swrl_argument1)};
  } else {
    parts = {graph_.need(node, Node::Swrl_argument1), graph_.need(node, Node::Swrl_argument2)};
    if (kind == Kind::ObjectPropertyAtom || kind == Kind::DataPropertyAtom)
      parts.insert(parts.begin(), graph_.need(node, Node::Swrl_propertyPredicate));
  }
  if (const std::optional<Kind> equality =
          parts.size() == 3 ? equalityAtomOf(graph_.text(parts[0])) : std::nullopt) {
    kind = *equality;
    parts.erase(parts.begin());
  }
  std::vector<Term> arguments;
  arguments.reserve(parts.size());
  for (const Node part : parts) arguments.push_back(argument(part, sortOfArgument(kind, arguments.size())));
  return terms_.make(kind, arguments);
}

Term Rules::argument(Node node, Sort sort) {
  // Where a value is expected, an IRI that is nothing else can only be a variable.
  const bool variable = typing_.isVariable(node) ||
                        (sort == Sort::DataArgument && graph_.isIri(node) && graph_.about(node).empty());
  if (!accepts(sort, Kind::Variable) || !variable) return expressions_.read(node, sort);
  const Term name =
      graph_.isIri(node)
          ? graph_.term(node, Kind::Iri)
          : terms_.leaf(Kind::Iri, std::string(kVariables) + 'b' + std::to_string(indexOf(node)));
  return terms_.make(Kind::Variable, {name});
}

}  // namespace starframe::io::rdf
