#include "io/rdf/axioms.hpp"

#include <array>

#include "io/operands.hpp"
#include "io/rdf/rules.hpp"
#include "io/reserved_names.hpp"
#include "syntax/vocabulary.hpp"

namespace starframe::io::rdf {

Term Axioms::make(Kind kind, std::span<const Node> arguments) {
  std::vector<Term> read;
  read.reserve(arguments.size());
  for (const Node argument : arguments)
    read.push_back(expressions_.read(argument, sortOfArgument(kind, read.size())));
  return read.size() < signatureOf(kind).fewest ? Term() : terms_.make(kind, read);
}

Term Axioms::onProperties(std::span<const Node> properties, Kind object, Kind data,
                          std::optional<Kind> annotation) {
  const std::optional<Kind> kind = typing_.commonKind(properties);
  if (kind == Kind::ObjectProperty) return make(object, properties);
  if (kind == Kind::DataProperty) return make(data, properties);
  if (kind && annotation) return make(*annotation, properties);
  for (const Node property : properties) {
    if (typing_.isOnlyAnnotation(property))
      throw Unmappable{graph_.print(property) + " is an annotation property", true};
  }
  throw Unmappable{"the properties are of different kinds"};
}

// Below a word of the language, such as rdf:type, a property can say nothing that OWL 2 DL could hear. That
// is a loss only if the property has values.
Term Axioms::ofSubProperty(Node below, Node above) {
  const std::array sides{below, above};
  if (const std::optional<Node> chain = typing_.draftChain(below)) {
    graph_.take(below, Node::Owl_propertyChain);
    return ofList(above, Node::Owl_propertyChainAxiom, *chain);
  }
  if (above == Node::Rdfs_member) {
    const bool data = !typing_.is(below, Kind::ObjectProperty) && typing_.is(below, Kind::DataProperty);
    return make(data ? Kind::SubDataPropertyOf : Kind::SubObjectPropertyOf, sides);
  }
  if (above < Node::FirstOther && !typing_.commonKind(std::span(&above, 1)) &&
      !typing_.isOnlyAnnotation(below)) {
    const bool hasValues =
        std::ranges::find(graph_.triples(), below, &Triple::predicate) != graph_.triples().end();
    throw Unmappable{"no property can be below " + graph_.print(above), !hasValues};
  }
  return onProperties(sides, Kind::SubObjectPropertyOf, Kind::SubDataPropertyOf,
                      Kind::SubAnnotationPropertyOf);
}

Term Axioms::definition(Node name, Term expression, Sort sort) {
  if (sort == Sort::DataRange)
    return terms_.make(Kind::DatatypeDefinition, {expressions_.read(name, Sort::Datatype), expression});
  return terms_.make(Kind::EquivalentClasses, {expressions_.read(name, sort), expression});
}

std::optional<Term> Axioms::ofTriple(Node subject, Node predicate, Node object) {
  const std::array sides{subject, object};
  switch (predicate) {
    case Node::Rdf_type:
      return ofType(subject, object);
    case Node::Rdfs_subClassOf:
      return make(Kind::SubClassOf, sides);
    case Node::Owl_equivalentClass: {
      if (!typing_.isDataRange(subject) && !typing_.isDataRange(object))
        return make(Kind::EquivalentClasses, sides);
      const bool reversed = graph_.isBlank(subject);
      return definition(reversed ? object : subject,
                        expressions_.read(reversed ? subject : object, Sort::DataRange), Sort::DataRange);
    }
    case Node::Owl_disjointWith:
      return make(Kind::DisjointClasses, sides);
    case Node::Rdfs_subPropertyOf:
      return ofSubProperty(subject, object);
    case Node::Owl_equivalentProperty:
      return onProperties(sides, Kind::EquivalentObjectProperties, Kind::EquivalentDataProperties);
    case Node::Owl_propertyDisjointWith:
      return onProperties(sides, Kind::DisjointObjectProperties, Kind::DisjointDataProperties);
    case Node::Owl_inverseOf:
      if (graph_.isIri(subject) || graph_.peek(subject, predicate) != object)
        return make(Kind::InverseObjectProperties, sides);
      expressions_.read(subject, Sort::Property);
      return Term();
    case Node::Rdfs_domain:
    case Node::Rdfs_range:
      return ofDomainOrRange(subject, predicate == Node::Rdfs_range, object);
    case Node::Owl_disjointUnionOf:
    case Node::Owl_propertyChainAxiom:
    case Node::Owl_hasKey:
      return ofList(subject, predicate, object);
    case Node::Owl_sameAs:
      return make(Kind::SameIndividual, sides);
    case Node::Owl_differentFrom:
      return make(Kind::DifferentIndividuals, sides);
    default:
      if (predicate >= Node::FirstOther) return ofAssertion(subject, predicate, object);
      if (!Expressions::isConstructor(predicate)) return std::nullopt;
      if (!graph_.isIri(subject)) return std::nullopt;
      const Sort sort = expressions_.sortOfRange(subject);
      return definition(subject, expressions_.construct(subject, predicate, object, sort), sort);
  }
}

std::optional<Term> Axioms::ofType(Node subject, Node type) {
  if (const std::optional<Kind> kind = declaredKind(type)) {
    const bool repeatsDatatype = type == Node::Rdfs_Class && typing_.isDataRange(subject);
    if (graph_.isBlank(subject) || repeatsDatatype) return Term();
    return terms_.make(Kind::Declaration, {graph_.term(subject, *kind)});
  }
  if (type == Node::Owl_FunctionalProperty) {
    return onProperties(std::span(&subject, 1), Kind::FunctionalObjectProperty, Kind::FunctionalDataProperty);
  }
  if (type == Node::Owl_InverseFunctionalProperty &&
      typing_.commonKind(std::span(&subject, 1)) == Kind::DataProperty) {
    const Triple* stated = graph_.find(subject, Node::Rdf_type, type);
    return inverseFunctionalAsKey(document_, graph_.term(subject, Kind::DataProperty),
                                  stated != nullptr ? stated->location : document_.locate(0));
  }
  if (const std::optional<Kind> kind = characteristic(type)) return make(*kind, {subject});
  if (type == Node::Owl_DeprecatedClass || type == Node::Owl_DeprecatedProperty) {
    return terms_.make(
        Kind::AnnotationAssertion,
        {terms_.leaf(Kind::AnnotationProperty, std::string(iri::kOwl) + "deprecated"),
         graph_.term(subject, Kind::Iri), document_.literal("true", std::string(iri::kXsd) + "boolean")});
  }
  if (type == Node::Rdf_Property || type == Node::Owl_Ontology || type == Node::Swrl_Variable ||
      type == Node::Swrl_Builtin)
    return Term();
  const bool isClass = type == Node::Owl_Thing || type == Node::Owl_Nothing || !graph_.isReserved(type) ||
                       (type >= Node::FirstOther && graph_.text(type).starts_with(iri::kRdfs) &&
                        (!isMadeUp(graph_.text(type)) || document_.declares(Kind::Class, graph_.text(type))));
  return isClass ? std::optional(make(Kind::ClassAssertion, {type, subject})) : std::nullopt;
}

std::optional<Term> Axioms::ofPlainRdf(const Triple& triple) {
  if (triple.predicate != Node::Rdf_type) return ofAssertion(triple.subject, triple.predicate, triple.object);
  const bool isClass = terms_.findLeaf(Kind::Class, graph_.text(triple.object)).valid();
  return isClass ? std::optional(make(Kind::ClassAssertion, {triple.object, triple.subject})) : std::nullopt;
}

std::optional<Term> Axioms::ofAssertion(Node subject, Node predicate, Node object) {
  const std::array arguments{predicate, subject, object};
  const bool literal = graph_.isLiteral(object);
  if (typing_.is(predicate, literal ? Kind::DataProperty : Kind::ObjectProperty)) {
    return make(literal ? Kind::DataPropertyAssertion : Kind::ObjectPropertyAssertion, arguments);
  }
  if (typing_.is(predicate, Kind::AnnotationProperty)) return make(Kind::AnnotationAssertion, arguments);
  if (!typing_.commonKind(std::span(&predicate, 1))) return std::nullopt;
  throw Unmappable{literal ? "the object property " + graph_.print(predicate) + " cannot have a literal value"
                           : "the data property " + graph_.print(predicate) + " needs a literal value"};
}

Term Axioms::ofDomainOrRange(Node property, bool range, Node target) {
  const bool data = typing_.is(property, Kind::DataProperty);
  if (typing_.is(property, Kind::ObjectProperty) && !(data && range && typing_.isDataRange(target))) {
    return make(range ? Kind::ObjectPropertyRange : Kind::ObjectPropertyDomain, {property, target});
  }
  if (data) return make(range ? Kind::DataPropertyRange : Kind::DataPropertyDomain, {property, target});
  if (!typing_.is(property, Kind::AnnotationProperty))
    throw Unmappable{graph_.print(property) + " is not a property of OWL 2", property < Node::FirstOther};
  if (graph_.isIri(target))
    return make(range ? Kind::AnnotationPropertyRange : Kind::AnnotationPropertyDomain, {property, target});
  throw Unmappable{graph_.print(property) + " is an annotation property", true};
}

Term Axioms::ofList(Node subject, Node predicate, Node list) {
  if (predicate == Node::Owl_propertyChainAxiom) {
    const std::vector<Term> chain = expressions_.readList(list, Sort::Property);
    if (chain.empty()) throw Unmappable{"a property chain is empty"};
    return terms_.make(Kind::SubObjectPropertyOf,
                       {chain.size() == 1 ? chain[0] : terms_.make(Kind::ObjectPropertyChain, chain),
                        expressions_.read(subject, Sort::Property)});
  }
  const bool key = predicate == Node::Owl_hasKey;
  std::vector<Term> arguments = expressions_.readList(list, key ? Sort::KeyProperty : Sort::ClassExpression);
  if (!key && arguments.size() < 2) {
    return definition(subject, arguments.empty() ? terms_.leaf(Kind::Class, iri::kNothing) : arguments[0],
                      Sort::ClassExpression);
  }
  orderKey(terms_, arguments);
  arguments.insert(arguments.begin(), expressions_.read(subject, key ? Sort::ClassExpression : Sort::Class));
  return terms_.make(key ? Kind::HasKey : Kind::DisjointUnion, arguments);
}

Term Axioms::ofNode(Node node, Node type) {
  if (type == Node::Swrl_Imp) return Rules(terms_, graph_, typing_, expressions_).read(node);
  if (type == Node::Owl_NegativePropertyAssertion) {
    const std::optional<Node> value = graph_.take(node, Node::Owl_targetValue);
    return make(
        value ? Kind::NegativeDataPropertyAssertion : Kind::NegativeObjectPropertyAssertion,
        {graph_.need(node, Node::Owl_assertionProperty), graph_.need(node, Node::Owl_sourceIndividual),
         value ? *value : graph_.need(node, Node::Owl_targetIndividual)});
  }
  const bool oldStyle = type == Node::Owl_AllDifferent && graph_.peek(node, Node::Owl_distinctMembers);
  const std::vector<Node> members =
      graph_.takeList(graph_.need(node, oldStyle ? Node::Owl_distinctMembers : Node::Owl_members));
  if (type == Node::Owl_AllDisjointProperties)
    return onProperties(members, Kind::DisjointObjectProperties, Kind::DisjointDataProperties);
  return make(type == Node::Owl_AllDifferent ? Kind::DifferentIndividuals : Kind::DisjointClasses, members);
}

}  // namespace starframe::io::rdf
