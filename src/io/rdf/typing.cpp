#include "io/rdf/typing.hpp"

#include "io/builtin_entities.hpp"
#include "io/reserved_names.hpp"

namespace starframe::io::rdf {

std::optional<Kind> declaredKind(Node type) {
  switch (type) {
    case Node::Owl_Class:
    case Node::Rdfs_Class:
    case Node::Owl_Restriction:
      return Kind::Class;
    case Node::Rdfs_Datatype:
    case Node::Owl_DataRange:
      return Kind::Datatype;
    case Node::Owl_ObjectProperty:
      return Kind::ObjectProperty;
    case Node::Owl_DatatypeProperty:
      return Kind::DataProperty;
    case Node::Owl_AnnotationProperty:
    case Node::Owl_OntologyProperty:
      return Kind::AnnotationProperty;
    case Node::Owl_NamedIndividual:
      return Kind::NamedIndividual;
    default:
      return std::nullopt;
  }
}

std::optional<Kind> characteristic(Node type) {
  if (type < Node::Owl_FunctionalProperty || type > Node::Owl_TransitiveProperty) return std::nullopt;
  // Both enumerations have them in the order of the OWL 2 specification.
  return static_cast<Kind>(static_cast<std::size_t>(Kind::FunctionalObjectProperty) + indexOf(type) -
                           indexOf(Node::Owl_FunctionalProperty));
}

Typing::Typing(Document& document, Graph& graph, Evidence& evidence)
    : document_(document), graph_(graph), evidence_(evidence), nodes_(graph.nodeCount()) {
  for (const Triple& triple : graph_.triples()) {
    noteUse(triple);
    if (triple.predicate != Node::Rdf_type) continue;
    if (const std::optional<Kind> kind = declaredKind(triple.object))
      nodes_[indexOf(triple.subject)].kinds |= kindBit(*kind);
    if (triple.object == Node::Swrl_Variable && graph_.isIri(triple.subject))
      evidence_.variables.emplace(graph_.text(triple.subject));
  }
  for (const Triple& triple : graph_.triples()) {
    document_.budget.check();
    observe(triple);
  }
}

void Typing::noteUse(const Triple& triple) {
  const Node word = triple.predicate;
  const bool joinsClasses = word == Node::Rdfs_subClassOf || word == Node::Owl_disjointWith;
  if (joinsClasses) nodes_[indexOf(triple.subject)].usedAs |= kindBit(Kind::Class);
  if (joinsClasses || word == Node::Rdf_type || word == Node::Rdfs_domain)
    nodes_[indexOf(triple.object)].usedAs |= kindBit(Kind::Class);
  if (word == Node::Owl_onDataRange || word == Node::Owl_onDatatype || word == Node::Owl_datatypeComplementOf)
    nodes_[indexOf(triple.object)].usedAs |= kindBit(Kind::Datatype);
}

// A union or an intersection is what its first member is.
bool Typing::isDataRange(Node node) {
  std::vector<Node> path;
  while (!nodes_[indexOf(node)].dataRange.has_value()) {
    Info& info = nodes_[indexOf(node)];
    path.push_back(node);
    info.dataRange = false;  // also the answer for a cycle
    if (graph_.isIri(node)) {
      const std::string_view name = graph_.text(node);
      info.dataRange = builtinKind(name) == Kind::Datatype || (info.kinds & kindBit(Kind::Datatype)) != 0 ||
                       ((info.kinds & kindBit(Kind::Class)) == 0 && document_.declares(Kind::Datatype, name));
    } else if (graph_.isLiteral(node) || (info.kinds & kindBit(Kind::Datatype)) != 0 ||
               graph_.peek(node, Node::Owl_onDatatype) || graph_.peek(node, Node::Owl_datatypeComplementOf)) {
      info.dataRange = true;
    } else {
      for (const Node constructor : {Node::Owl_unionOf, Node::Owl_intersectionOf, Node::Owl_oneOf}) {
        const std::optional<Node> list = graph_.peek(path.back(), constructor);
        const std::optional<Node> first = list ? graph_.peek(*list, Node::Rdf_first) : std::nullopt;
        if (first && (constructor != Node::Owl_oneOf || graph_.isLiteral(*first))) node = *first;
      }
    }
  }
  const bool answer = nodes_[indexOf(node)].dataRange.value_or(false);
  for (const Node passed : path) nodes_[indexOf(passed)].dataRange = answer;
  return answer;
}

Kinds Typing::propertyKinds(Node node) {
  constexpr Kinds kProperties =
      kindBit(Kind::ObjectProperty) | kindBit(Kind::DataProperty) | kindBit(Kind::AnnotationProperty);
  if (!graph_.isIri(node)) return graph_.isBlank(node) ? kindBit(Kind::ObjectProperty) : 0;
  Info& info = nodes_[indexOf(node)];
  if (info.usage != nullptr) return info.usage->kind ? kindBit(*info.usage->kind) : 0;
  if (!info.lookedUp && (info.kinds & kProperties) == 0) {
    const std::string_view name = graph_.text(node);
    for (const Kind kind : kPropertyKinds) {
      if (builtinKind(name) == kind || document_.declares(kind, name)) info.kinds |= kindBit(kind);
    }
    info.madeUp = (info.kinds & kProperties) == 0 && isMadeUp(name) && !looksLogical(name);
    if (info.madeUp) info.kinds |= kindBit(Kind::AnnotationProperty);
  }
  info.lookedUp = true;
  return info.kinds & kProperties;
}

std::optional<Kind> Typing::commonKind(std::span<const Node> properties) {
  for (const Kind kind : kPropertyKinds) {
    if (std::ranges::all_of(properties, [&](Node property) { return is(property, kind); })) return kind;
  }
  return std::nullopt;
}

// Editors leave the variables of their two namespaces undeclared.
bool Typing::isVariable(Node node) const {
  if (graph_.find(node, Node::Rdf_type, Node::Swrl_Variable) != nullptr) return true;
  if (!graph_.isIri(node)) return false;
  const std::string_view name = graph_.text(node);
  const bool ofEditor = name.starts_with("urn:swrl#") || name.starts_with(kVariables);
  return evidence_.variables.contains(name) || (ofEditor && !document_.declares(Kind::NamedIndividual, name));
}

std::optional<Node> Typing::draftChain(Node node) const {
  if (!graph_.isBlank(node)) return std::nullopt;
  return graph_.peek(node, Node::Rdf_first) ? node : graph_.peek(node, Node::Owl_propertyChain);
}

bool Typing::isSchemaNode(Node node) {
  std::optional<bool>& known = nodes_[indexOf(node)].schema;
  if (known) return *known;
  const auto typesSchema = [&](const Triple* triple) {
    return triple->object < Node::FirstOther && triple->object != Node::Owl_NamedIndividual &&
           triple->object != Node::Owl_Thing;
  };
  const auto declared = [&](Kind kind) { return document_.declares(kind, graph_.text(node)); };
  const bool schema =
      std::ranges::any_of(graph_.about(node, Node::Rdf_type), typesSchema) ||
      (graph_.isIri(node) && (declared(Kind::Class) || std::ranges::any_of(kPropertyKinds, declared)));
  known = schema;
  return schema;
}

// Null unless the property is undeclared.
Typing::Usage* Typing::usageOf(Node property, Location location) {
  Usage*& usage = nodes_[indexOf(property)].usage;
  if (usage != nullptr || propertyKinds(property) != 0 || !graph_.isIri(property)) return usage;
  const bool plain = graph_.isPlainRdf(property);
  if (!plain && (graph_.isReserved(property) || builtinKind(graph_.text(property)))) return nullptr;
  usage = &evidence_.usageOf(graph_.text(property), plain ? Location() : location);
  usage->plainRdf = plain;
  return usage;
}

void Typing::observeAxiom(Node property, Location location, bool logical) {
  Usage* usage = usageOf(property, location);
  if (usage == nullptr) return;
  usage->inAxiom = true;
  usage->logical = usage->logical || logical;
}

void Typing::observeKind(Node property, Sign sign, Kind kind, Location location) {
  if (Usage* usage = usageOf(property, location)) usage->show(sign, kind);
}

// A name that nothing shows to be a class or a datatype shows nothing of the property either.
void Typing::observeFiller(Node property, Sign sign, Node filler, Location location) {
  const Kinds usedAs = nodes_[indexOf(filler)].usedAs;
  const bool unknown = graph_.isIri(filler) && !graph_.isReserved(filler) &&
                       !document_.declares(Kind::Class, graph_.text(filler));
  if (isDataRange(filler) || (unknown && usedAs == kindBit(Kind::Datatype)))
    return observeKind(property, sign, Kind::DataProperty, location);
  if (unknown && usedAs == 0) return observeAxiom(property, location, false);
  observeKind(property, sign, Kind::ObjectProperty, location);
}

// Only an annotation property can be related to a word of the language, such as rdf:type.
void Typing::observePeers(const std::vector<Node>& properties, Location location, bool logical) {
  for (std::size_t i = 0; i < properties.size(); ++i) {
    observeAxiom(properties[i], location, logical);
    Usage* usage = usageOf(properties[i], location);
    for (const std::size_t beside : {i - 1, i + 1}) {
      if (usage == nullptr || beside >= properties.size()) continue;
      if (Usage* peer = usageOf(properties[beside], location)) {
        // Properties of either kind may be below rdfs:member, so it passes no kind on.
        if (properties[i] != Node::Rdfs_member) usage->peers.push_back(peer);
      } else {
        usage->show(Sign::Peer,
                    commonKind(std::span(&properties[beside], 1)).value_or(Kind::AnnotationProperty));
      }
    }
  }
}

void Typing::observeRestriction(Node node, Node property, Location location) {
  if (usageOf(property, location) == nullptr) return;
  observeAxiom(property, location, true);
  if (graph_.peek(node, Node::Owl_hasSelf))
    observeKind(property, Sign::Construct, Kind::ObjectProperty, location);
  if (graph_.peek(node, Node::Owl_onDataRange) || graph_.peek(node, Node::Owl_targetValue))
    observeKind(property, Sign::Construct, Kind::DataProperty, location);
  for (const Node role : {Node::Owl_hasValue, Node::Owl_onClass, Node::Owl_targetIndividual}) {
    if (const std::optional<Node> filler = graph_.peek(node, role))
      observeKind(property, Sign::Construct, isDataRange(*filler) ? Kind::DataProperty : Kind::ObjectProperty,
                  location);
  }
  for (const Node role : {Node::Owl_someValuesFrom, Node::Owl_allValuesFrom}) {
    if (const std::optional<Node> filler = graph_.peek(node, role))
      observeFiller(property, Sign::Construct, *filler, location);
  }
}

void Typing::observe(const Triple& triple) {
  const auto& [subject, predicate, object, location, used] = triple;
  const auto showObject = [&](Node property) {
    observeKind(property, Sign::Construct, Kind::ObjectProperty, triple.location);
  };
  switch (predicate) {
    case Node::Rdf_type:
      if (object == Node::Owl_FunctionalProperty || object == Node::Owl_InverseFunctionalProperty)
        return observeAxiom(subject, location, true);
      if (characteristic(object)) showObject(subject);
      return;
    case Node::Rdfs_domain:
      return observeAxiom(subject, location, false);
    case Node::Rdfs_range:
      return observeFiller(subject, Sign::Range, object, location);
    case Node::Owl_inverseOf:
      showObject(subject);
      return showObject(object);
    case Node::Owl_propertyChainAxiom:
      std::ranges::for_each(graph_.peekList(object), showObject);
      return showObject(subject);
    case Node::Owl_hasKey:
      for (const Node member : graph_.peekList(object)) observeAxiom(member, location, true);
      return;
    case Node::Rdfs_subPropertyOf:
      if (const std::optional<Node> chain = draftChain(subject))
        std::ranges::for_each(graph_.peekList(*chain), showObject);
      return observePeers({subject, object}, location, false);
    case Node::Owl_equivalentProperty:
    case Node::Owl_propertyDisjointWith:
      return observePeers({subject, object}, location, predicate == Node::Owl_propertyDisjointWith);
    case Node::Owl_members:
      if (graph_.find(subject, Node::Rdf_type, Node::Owl_AllDisjointProperties) != nullptr)
        observePeers(graph_.peekList(object), location, true);
      return;
    case Node::Swrl_propertyPredicate: {
      const bool data = graph_.find(subject, Node::Rdf_type, Node::Swrl_DatavaluedPropertyAtom) != nullptr;
      return observeKind(object, Sign::Construct, data ? Kind::DataProperty : Kind::ObjectProperty, location);
    }
    case Node::Owl_onProperty:
    case Node::Owl_assertionProperty:
      return observeRestriction(subject, object, location);
    default:
      if (predicate < Node::FirstOther && (!graph_.isPlainRdf(predicate) || predicate <= Node::Rdf_rest))
        return;
      if (Usage* usage = usageOf(predicate, location)) {
        usage->hasLiteral = usage->hasLiteral || graph_.isLiteral(object);
        usage->describesSchema = usage->describesSchema || (!usage->hasLiteral && isSchemaNode(subject));
      }
  }
}

}  // namespace starframe::io::rdf
