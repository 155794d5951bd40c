#include "io/rdf/expressions.hpp"

#include "io/operands.hpp"
#include "io/reserved_names.hpp"
#include "syntax/vocabulary.hpp"

namespace starframe::io::rdf {
namespace {

// Blank nodes may be shared, so a small graph can describe an expression of astronomical size.
constexpr std::size_t kLargestExpression = 10'000'000;

Kind advance(Kind kind, std::size_t steps) {
  return static_cast<Kind>(static_cast<std::size_t>(kind) + steps);
}

}  // namespace

void Expressions::mismatch(Node node, Sort sort) const {
  const bool madeUp = graph_.isIri(node) && isMadeUp(graph_.text(node));
  throw Unmappable{(graph_.isBlank(node) ? "a blank node" : graph_.print(node)) + " is not " +
                   describe(sort) + (madeUp ? didYouMean(graph_.text(node), document_.prefixes()) : "")};
}

Term Expressions::read(Node node, Sort sort) {
  if (sort == Sort::KeyProperty)
    sort = isDataProperty(node, std::nullopt) ? Sort::DataProperty : Sort::Property;
  if (graph_.isIri(node)) return named(node, sort);
  if (accepts(sort, graph_.isBlank(node) ? Kind::AnonymousIndividual : Kind::Literal))
    return graph_.term(node, Kind::Iri);
  const bool complex = sort == Sort::ClassExpression || sort == Sort::DataRange || sort == Sort::Property;
  if (!complex || graph_.isLiteral(node)) mismatch(node, sort);
  const Term term = shared(node, sort);
  if (!accepts(sort, terms_.kind(term))) mismatch(node, sort);
  return term;
}

std::vector<Term> Expressions::readList(Node head, Sort sort) {
  std::vector<Term> members;
  for (const Node member : graph_.takeList(head)) members.push_back(read(member, sort));
  return members;
}

Term Expressions::named(Node node, Sort sort) {
  const std::optional<Kind> kind = kindOfIri(sort);
  bool fits = kind.has_value();
  if (kind == Kind::Class) {
    const bool misspelt = node >= Node::FirstOther && graph_.text(node).starts_with(iri::kOwl);
    fits = !misspelt && !typing_.isDataRange(node);
  } else if (kind == Kind::Datatype) {
    fits = typing_.isDataRange(node) || !document_.declares(Kind::Class, graph_.text(node));
  } else if (kind == Kind::ObjectProperty || kind == Kind::DataProperty) {
    if (typing_.isOnlyAnnotation(node) && !typing_.isMadeUpAnnotation(node))
      throw Unmappable{graph_.print(node) + " is an annotation property", true};
    fits = typing_.is(node, *kind) || node == Node::Rdfs_member;
  }
  if (!fits) mismatch(node, sort);
  return graph_.term(node, *kind);
}

Term Expressions::shared(Node node, Sort sort) {
  const auto [entry, isNew] = built_.try_emplace(node);
  Built& built = entry->second;
  if (!isNew) {
    if (!built.term.valid()) throw Unmappable(built.fault);
    written_ += built.size;
    return built.term;
  }
  if (graph_.about(node).empty()) {
    built_.erase(entry);
    mismatch(node, sort);
  }
  const Location location = graph_.about(node).front()->location;
  const std::size_t before = written_++;
  document_.checkDepth(++depth_, location);
  try {
    built.term = build(node, sort);
  } catch (const Unmappable& failure) {
    --depth_;
    built.fault = failure;
    throw;
  }
  --depth_;
  built.size = written_ - before;
  if (built.size > kLargestExpression) {
    document_.fail(location, "shared blank nodes make this expression larger than " +
                                 std::to_string(kLargestExpression) + " nodes");
  }
  return built.term;
}

Term Expressions::build(Node node, Sort sort) {
  if (sort == Sort::Property) {
    // A second owl:inverseOf is an axiom about this expression.
    const auto inverses = graph_.about(node, Node::Owl_inverseOf);
    if (inverses.empty()) mismatch(node, sort);
    inverses.front()->used = true;
    graph_.takeTypes(node, {Node::Owl_ObjectProperty, Node::Rdf_Property});
    return terms_.make(Kind::ObjectInverseOf, {read(inverses.front()->object, sort)});
  }
  for (const Triple* triple : graph_.about(node)) {
    if (!isConstructor(triple->predicate)) continue;
    checkWhole(node, triple->predicate);
    graph_.takeTypes(node, {Node::Owl_Class, Node::Rdfs_Class, Node::Owl_Restriction, Node::Rdfs_Datatype,
                            Node::Owl_DataRange});
    return construct(node, triple->predicate, graph_.need(node, triple->predicate), sort);
  }
  mismatch(node, sort);
}

// An expression is read whole or not at all: without one of its triples it might say more than was meant.
void Expressions::checkWhole(Node node, Node constructor) {
  for (const Triple* triple : graph_.about(node)) {
    const Node word = triple->predicate;
    if (word >= Node::FirstOther) {
      if (graph_.isReserved(word) && !graph_.isPlainRdf(word) && !typing_.commonKind(std::span(&word, 1)))
        throw Unmappable{graph_.print(word) + " is not a word of OWL 2" +
                         didYouMean(graph_.text(word), document_.prefixes())};
      continue;
    }
    const Node owner = isConstructor(word)                  ? word
                       : word == Node::Owl_withRestrictions ? Node::Owl_onDatatype
                                                            : Node::Owl_onProperty;
    if (isPart(word) && owner != constructor)
      throw Unmappable{"a node has both " + graph_.print(constructor) + " and " + graph_.print(word)};
  }
}

Term Expressions::construct(Node node, Node constructor, Node operand, Sort sort) {
  const bool data = sort == Sort::DataRange;
  switch (constructor) {
    case Node::Owl_complementOf:
    case Node::Owl_datatypeComplementOf:
      return terms_.make(data ? Kind::DataComplementOf : Kind::ObjectComplementOf, {read(operand, sort)});
    case Node::Owl_onDatatype:
      if (!data) mismatch(node, sort);
      return datatypeRestriction(node, operand);
    case Node::Owl_onProperty:
      if (data) mismatch(node, sort);
      return restriction(node, operand);
    default:
      return junction(constructor, operand, sort);
  }
}

// OWL 1 allows lists of one member and of none.
Term Expressions::junction(Node constructor, Node list, Sort sort) {
  const bool data = sort == Sort::DataRange;
  const bool enumeration = constructor == Node::Owl_oneOf;
  const bool intersection = constructor == Node::Owl_intersectionOf;
  const std::vector<Term> members = readList(list, !enumeration ? sort
                                                   : data       ? Sort::Literal
                                                                : Sort::Individual);
  const Kind kind = enumeration    ? (data ? Kind::DataOneOf : Kind::ObjectOneOf)
                    : intersection ? (data ? Kind::DataIntersectionOf : Kind::ObjectIntersectionOf)
                                   : (data ? Kind::DataUnionOf : Kind::ObjectUnionOf);
  if (members.empty()) return *emptyJunction(terms_, kind);
  return members.size() == 1 && !enumeration ? members[0] : terms_.make(kind, members);
}

Term Expressions::datatypeRestriction(Node node, Node base) {
  std::vector<Term> arguments{read(base, Sort::Datatype)};
  const std::optional<Node> list = graph_.take(node, Node::Owl_withRestrictions);
  for (const Node facet : graph_.takeList(list.value_or(Node::Rdf_nil))) {
    if (graph_.about(facet).empty()) throw Unmappable{"a member of owl:withRestrictions has no facet"};
    for (Triple* triple : graph_.about(facet)) addFacet(*triple, arguments);
  }
  // OWL 1.1 has the facets on the node itself.
  for (Triple* triple : graph_.about(node)) {
    if (graph_.text(triple->predicate).starts_with(iri::kXsd)) addFacet(*triple, arguments);
  }
  if (!list && arguments.size() == 1) throw Unmappable{"a node lacks its owl:withRestrictions"};
  return arguments.size() == 1 ? arguments[0] : terms_.make(Kind::DatatypeRestriction, arguments);
}

void Expressions::addFacet(Triple& triple, std::vector<Term>& arguments) {
  arguments.push_back(graph_.term(triple.predicate, Kind::Iri));
  arguments.push_back(read(triple.object, Sort::Literal));
  triple.used = true;
}

// The filler decides for a property that is declared as both.
bool Expressions::isDataProperty(Node property, std::optional<Node> filler) {
  return typing_.is(property, Kind::DataProperty) &&
         (!typing_.is(property, Kind::ObjectProperty) || (filler && typing_.isDataRange(*filler)));
}

// Editors leave a minimum behind when it is changed to owl:someValuesFrom. It is spare if that implies it.
bool Expressions::isSpareMinimum(const Triple& triple) const {
  if (triple.predicate != Node::Owl_minCardinality && triple.predicate != Node::Owl_minQualifiedCardinality)
    return false;
  const std::string_view number = trim(graph_.text(triple.object));
  const std::optional<Node> some = graph_.peek(triple.subject, Node::Owl_someValuesFrom);
  const auto differs = [&](Node word) { return graph_.peek(triple.subject, word).value_or(*some) != *some; };
  return some &&
         (number == "0" || (number == "1" && !differs(Node::Owl_onClass) && !differs(Node::Owl_onDataRange)));
}

// The one word that says what a restriction restricts.
Node Expressions::constraintOf(Node node, Node property) {
  std::optional<Node> constraint;
  for (const Triple* triple : graph_.about(node)) {
    const Node word = triple->predicate;
    if (word < Node::Owl_someValuesFrom || word > Node::Owl_qualifiedCardinality || isSpareMinimum(*triple))
      continue;
    if (constraint && constraint != word)
      throw Unmappable{"a restriction has both " + graph_.print(*constraint) + " and " + graph_.print(word)};
    constraint = word;
  }
  if (!constraint) throw Unmappable{"a restriction on " + graph_.print(property) + " restricts nothing"};
  for (const Node word : {Node::Owl_onClass, Node::Owl_onDataRange}) {
    const std::optional<Node> filler = graph_.peek(node, word);
    if (filler && *constraint < Node::Owl_minCardinality && filler != graph_.peek(node, *constraint))
      throw Unmappable{"a restriction has both " + graph_.print(*constraint) + " and " + graph_.print(word)};
  }
  return *constraint;
}

Term Expressions::restriction(Node node, Node property) {
  const Node constraint = constraintOf(node, property);
  const Node value = graph_.need(node, constraint);
  if (constraint >= Node::Owl_minCardinality) return cardinality(node, property, constraint, value);
  if (constraint == Node::Owl_hasSelf) {
    if (!graph_.isLiteral(value) || (trim(graph_.text(value)) != "true" && trim(graph_.text(value)) != "1")) {
      throw Unmappable{"owl:hasSelf can only be true"};
    }
    return terms_.make(Kind::ObjectHasSelf, {read(property, Sort::Property)});
  }
  // Some, all and has-value are in the same order in both enumerations.
  const Kind kind =
      advance(isDataProperty(property, value) ? Kind::DataSomeValuesFrom : Kind::ObjectSomeValuesFrom,
              indexOf(constraint) - indexOf(Node::Owl_someValuesFrom));
  return terms_.make(kind, {read(property, sortOfArgument(kind, 0)), read(value, sortOfArgument(kind, 1))});
}

// OWL 1 documents give the number any numeric datatype, or none.
Term Expressions::cardinality(Node node, Node property, Node constraint, Node number) {
  std::string_view digits = trim(graph_.text(number));
  if (digits.starts_with('+')) digits.remove_prefix(1);
  if (const std::size_t last = digits.find_last_not_of('0');
      last != std::string_view::npos && digits[last] == '.') {
    digits = digits.substr(0, last);
  }
  if (!graph_.isLiteral(number) || !isNumber(digits)) mismatch(number, Sort::Number);
  // OWL 1.1 qualifies the plain cardinalities.
  const std::optional<Node> range = graph_.take(node, Node::Owl_onDataRange);
  if (range && graph_.peek(node, Node::Owl_onClass))
    throw Unmappable{"a restriction has both owl:onClass and owl:onDataRange"};
  const std::optional<Node> filler = range ? range : graph_.take(node, Node::Owl_onClass);
  if (!filler && constraint >= Node::Owl_minQualifiedCardinality)
    throw Unmappable{"a node lacks its owl:onClass"};
  // Minimum, maximum and exact are in the same order in both enumerations.
  const Kind kind =
      advance(isDataProperty(property, filler) ? Kind::DataMinCardinality : Kind::ObjectMinCardinality,
              (indexOf(constraint) - indexOf(Node::Owl_minCardinality)) % 3);
  std::vector<Term> arguments{document_.number(digits), read(property, sortOfArgument(kind, 1))};
  if (filler) arguments.push_back(read(*filler, sortOfArgument(kind, 2)));
  return terms_.make(kind, arguments);
}

}  // namespace starframe::io::rdf
