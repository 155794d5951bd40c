// From expressions to nodes.

#include "io/rdf/description.hpp"

#include "io/markup.hpp"
#include "syntax/vocabulary.hpp"

namespace starframe::io::rdf {
namespace {

Node wordAfter(Node word, Kind kind, Kind firstKind) {
  return static_cast<Node>(indexOf(word) + static_cast<std::size_t>(kind) -
                           static_cast<std::size_t>(firstKind));
}

Description typedNode(Node type) {
  Description node;
  node.add(Node::Rdf_type, Description::of(type));
  return node;
}

class TermDescriber {
 public:
  explicit TermDescriber(const Outline& outline) : outline_(outline), terms_(outline.terms) {}

  Description of(Term term) {
    outline_.budget.check();
    const Kind kind = terms_.kind(term);
    if (kind == Kind::Literal) return {Description::Shape::Literal, {}, term};
    if (kind == Kind::Number)
      return literal(terms_.text(term), std::string(iri::kXsd) + "nonNegativeInteger");
    if (kind == Kind::AnonymousIndividual)
      return {Description::Shape::Blank, {}, {}, labelOf(terms_.text(term))};
    if (kind <= Kind::Iri) return Description::of(absoluteIri(terms_.text(term)));
    if (kind == Kind::Variable) return of(terms_.argument(term, 0));
    if (kind == Kind::Body || kind == Kind::Head) return atoms(term);
    if (kind > Kind::Variable) return atom(term);
    if (kind >= Kind::ObjectSomeValuesFrom) return restriction(term);
    if (kind == Kind::DatatypeRestriction) return datatypeRestriction(terms_.arguments(term));
    if (kind == Kind::ObjectPropertyChain) return listOf(terms_.arguments(term));
    if (kind != Kind::ObjectInverseOf) return booleanOrEnumeration(term);
    Description node;
    node.add(Node::Owl_inverseOf, of(terms_.argument(term, 0)));
    return node;
  }

 private:
  // The labels of axioms' nodes start with "axiom".
  static std::string labelOf(std::string_view name) {
    const auto plain = [](char c) { return isLetter(c) || isDigit(c) || c == '_' || c == '-'; };
    const bool fit = isLetter(name.front()) && std::ranges::all_of(name, plain) && !name.starts_with("axiom");
    return fit ? std::string(name) : 'n' + fingerprint(name);
  }

  Description literal(std::string_view text, std::string_view datatype) {
    const Term type = terms_.leaf(Kind::Datatype, datatype);
    return {Description::Shape::Literal, {}, terms_.make(Kind::Literal, text, {&type, 1})};
  }

  Description listOf(std::span<const Term> items) {
    std::vector<Description> members;
    members.reserve(items.size());
    for (const Term item : items) members.push_back(of(item));
    return Description::list(std::move(members));
  }

  // Intersection, union, complement and enumeration are in the same order in all three enumerations.
  Description booleanOrEnumeration(Term term) {
    const bool data = terms_.kind(term) < Kind::ObjectIntersectionOf;
    const Node word = wordAfter(Node::Owl_intersectionOf, terms_.kind(term),
                                data ? Kind::DataIntersectionOf : Kind::ObjectIntersectionOf);
    Description node = typedNode(data ? Node::Rdfs_Datatype : Node::Owl_Class);
    if (word == Node::Owl_complementOf) {
      node.add(data ? Node::Owl_datatypeComplementOf : word, of(terms_.argument(term, 0)));
    } else {
      node.add(word, listOf(terms_.arguments(term)));
    }
    return node;
  }

  Description datatypeRestriction(std::span<const Term> arguments) {
    Description node = typedNode(Node::Rdfs_Datatype);
    node.add(Node::Owl_onDatatype, of(arguments[0]));
    std::vector<Description> facets;
    for (std::size_t i = 1; i + 1 < arguments.size(); i += 2)
      facets.emplace_back().add(absoluteIri(terms_.text(arguments[i])), of(arguments[i + 1]));
    node.add(Node::Owl_withRestrictions, Description::list(std::move(facets)));
    return node;
  }

  Description restriction(Term term) {
    const Kind kind = terms_.kind(term);
    const std::span<const Term> arguments = terms_.arguments(term);
    const bool data = kind >= Kind::DataSomeValuesFrom;
    const bool counts = terms_.kind(arguments[0]) == Kind::Number;
    Description node = typedNode(Node::Owl_Restriction);
    node.add(Node::Owl_onProperty, of(arguments[counts ? 1 : 0]));
    if (kind == Kind::ObjectHasSelf) {
      node.add(Node::Owl_hasSelf, literal("true", iri::kBoolean));
    } else if (!counts) {
      node.add(wordAfter(Node::Owl_someValuesFrom, kind,
                         data ? Kind::DataSomeValuesFrom : Kind::ObjectSomeValuesFrom),
               of(arguments[1]));
    } else {
      const bool qualified = arguments.size() == 3;
      node.add(wordAfter(qualified ? Node::Owl_minQualifiedCardinality : Node::Owl_minCardinality, kind,
                         data ? Kind::DataMinCardinality : Kind::ObjectMinCardinality),
               of(arguments[0]));
      if (qualified) node.add(data ? Node::Owl_onDataRange : Node::Owl_onClass, of(arguments[2]));
    }
    return node;
  }

  // The cells are typed, as SWRL asks.
  Description atoms(Term side) {
    Description rest = Description::of(Node::Rdf_nil);
    const std::span<const Term> members = terms_.arguments(side);
    for (std::size_t i = members.size(); i-- > 0;) {
      Description cell = typedNode(Node::Swrl_AtomList);
      cell.add(Node::Rdf_first, of(members[i]));
      cell.add(Node::Rdf_rest, std::move(rest));
      rest = std::move(cell);
    }
    return rest;
  }

  Description atom(Term term) {
    const Kind kind = terms_.kind(term);
    std::span<const Term> arguments = terms_.arguments(term);
    Description node = typedNode(wordAfter(Node::Swrl_ClassAtom, kind, Kind::ClassAtom));
    if (kind <= Kind::BuiltInAtom) {
      node.add(kind == Kind::ClassAtom       ? Node::Swrl_classPredicate
               : kind == Kind::DataRangeAtom ? Node::Swrl_dataRange
               : kind == Kind::BuiltInAtom   ? Node::Swrl_builtin
                                             : Node::Swrl_propertyPredicate,
               of(arguments[0]));
      arguments = arguments.subspan(1);
    }
    if (kind == Kind::BuiltInAtom) {
      node.add(Node::Swrl_arguments, listOf(arguments));
      return node;
    }
    node.add(Node::Swrl_argument1, of(arguments[0]));
    if (arguments.size() == 2) node.add(Node::Swrl_argument2, of(arguments[1]));
    return node;
  }

  const Outline& outline_;
  Terms& terms_;
};

}  // namespace

Description Description::of(std::string_view name) { return {Shape::Iri, name}; }
Description Description::of(Node word) { return of(iriOf(word)); }

Description Description::list(std::vector<Description> items) {
  if (items.empty()) return of(Node::Rdf_nil);
  Description node{Shape::List};
  node.members = std::move(items);
  return node;
}

std::string_view Description::iriOf(Node word) {
  static const std::vector<std::string> names = [] {
    std::vector<std::string> all;
    for (const auto& [space, local] : words()) all.push_back(std::string(space).append(local));
    return all;
  }();
  return names[indexOf(word)];
}

void Description::add(std::string_view predicate, Description object) {
  properties.push_back({predicate, std::move(object)});
}

void Description::add(Node predicate, Description object) { add(iriOf(predicate), std::move(object)); }

Description Description::firstCell() && {
  Description cell;
  cell.add(Node::Rdf_first, std::move(members.front()));
  members.erase(members.begin());
  cell.add(Node::Rdf_rest, list(std::move(members)));
  return cell;
}

Description describeTerm(const Outline& outline, Term term) { return TermDescriber(outline).of(term); }

}  // namespace starframe::io::rdf
