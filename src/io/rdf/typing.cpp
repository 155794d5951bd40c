#include "io/rdf/typing.hpp"

#include "io/builtin_entities.hpp"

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

Typing::Typing(Document& document, Graph& graph)
    : document_(document), graph_(graph), nodes_(graph.nodeCount()) {
  for (const Triple& triple : graph_.triples()) {
    if (triple.predicate != Node::Rdf_type) continue;
    if (const std::optional<Kind> kind = declaredKind(triple.object))
      nodes_[indexOf(triple.subject)].kinds |= bit(*kind);
  }
  for (const Triple& triple : graph_.triples()) {
    document_.budget.check();
    observe(triple);
  }
  inferKinds();
}

// A union or an intersection is what its first member is.
bool Typing::isDataRange(Node node) {
  std::vector<Node> path;
  std::optional<bool> answer;
  while (!(answer = nodes_[indexOf(node)].dataRange)) {
    Info& info = nodes_[indexOf(node)];
    path.push_back(node);
    info.dataRange = false;  // also the answer for a cycle
    if (graph_.isIri(node)) {
      const std::string_view name = graph_.text(node);
      info.dataRange = builtinKind(name) == Kind::Datatype || (info.kinds & bit(Kind::Datatype)) != 0 ||
                       ((info.kinds & bit(Kind::Class)) == 0 && document_.declares(Kind::Datatype, name));
    } else if (graph_.isLiteral(node) || (info.kinds & bit(Kind::Datatype)) != 0 ||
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
  for (const Node passed : path) nodes_[indexOf(passed)].dataRange = answer;
  return *answer;
}

Typing::Kinds Typing::propertyKinds(Node node) {
  constexpr Kinds kProperties =
      bit(Kind::ObjectProperty) | bit(Kind::DataProperty) | bit(Kind::AnnotationProperty);
  if (!graph_.isIri(node)) return graph_.isBlank(node) ? bit(Kind::ObjectProperty) : 0;
  Info& info = nodes_[indexOf(node)];
  if (!info.lookedUp && (info.kinds & kProperties) == 0) {
    for (const Kind kind : {Kind::ObjectProperty, Kind::DataProperty, Kind::AnnotationProperty}) {
      if (builtinKind(graph_.text(node)) == kind || document_.declares(kind, graph_.text(node)))
        info.kinds |= bit(kind);
    }
  }
  info.lookedUp = true;
  return info.kinds & kProperties;
}

std::optional<Kind> Typing::commonKind(std::span<const Node> properties) {
  for (const Kind kind : {Kind::ObjectProperty, Kind::DataProperty, Kind::AnnotationProperty}) {
    if (std::ranges::all_of(properties, [&](Node property) { return is(property, kind); })) return kind;
  }
  return std::nullopt;
}

bool Typing::isSchemaNode(Node node) {
  return std::ranges::any_of(graph_.about(node, Node::Rdf_type), [&](const Triple* triple) {
    return triple->object < Node::FirstOther && triple->object != Node::Owl_NamedIndividual &&
           triple->object != Node::Owl_Thing;
  });
}

// Null unless the property is undeclared.
Typing::Usage* Typing::usageOf(Node property, Location location) {
  if (propertyKinds(property) != 0 || !graph_.isIri(property) || graph_.isReserved(property) ||
      builtinKind(graph_.text(property)))
    return nullptr;
  return &undeclared_.try_emplace(property, Usage{location}).first->second;
}

void Typing::observeAxiom(Node property, std::optional<Kind> shown, Location location) {
  Usage* usage = usageOf(property, location);
  if (usage == nullptr) return;
  usage->inAxiom = true;
  if (!usage->shown) usage->shown = shown;
}

void Typing::observePeers(const std::vector<Node>& properties, Location location) {
  for (std::size_t i = 0; i < properties.size(); ++i) {
    for (const std::size_t beside : {i - 1, i + 1}) {
      if (beside >= properties.size()) continue;
      observeAxiom(properties[i], commonKind(std::span(&properties[beside], 1)), location);
      if (Usage* usage = usageOf(properties[i], location)) usage->peers.push_back(properties[beside]);
    }
  }
}

void Typing::observe(const Triple& triple) {
  const auto& [subject, predicate, object, location, used] = triple;
  const auto kindFor = [&](Node range) {
    return isDataRange(range) ? Kind::DataProperty : Kind::ObjectProperty;
  };
  switch (predicate) {
    case Node::Rdf_type:
      if (object == Node::Owl_FunctionalProperty) return observeAxiom(subject, std::nullopt, location);
      if (characteristic(object)) observeAxiom(subject, Kind::ObjectProperty, location);
      return;
    case Node::Rdfs_domain:
      return observeAxiom(subject, std::nullopt, location);
    case Node::Rdfs_range:
      return observeAxiom(subject, kindFor(object), location);
    case Node::Owl_inverseOf:
      observeAxiom(subject, Kind::ObjectProperty, location);
      return observeAxiom(object, Kind::ObjectProperty, location);
    case Node::Owl_propertyChainAxiom:
      for (const Node link : graph_.peekList(object)) observeAxiom(link, Kind::ObjectProperty, location);
      return observeAxiom(subject, Kind::ObjectProperty, location);
    case Node::Owl_hasKey:
      for (const Node member : graph_.peekList(object)) observeAxiom(member, std::nullopt, location);
      return;
    case Node::Rdfs_subPropertyOf:
    case Node::Owl_equivalentProperty:
    case Node::Owl_propertyDisjointWith:
      return observePeers({subject, object}, location);
    case Node::Owl_members:
      if (graph_.find(subject, Node::Rdf_type, Node::Owl_AllDisjointProperties) != nullptr) {
        observePeers(graph_.peekList(object), location);
      }
      return;
    case Node::Swrl_propertyPredicate: {
      const bool data = graph_.find(subject, Node::Rdf_type, Node::Swrl_DatavaluedPropertyAtom) != nullptr;
      return observeAxiom(object, data ? Kind::DataProperty : Kind::ObjectProperty, location);
    }
    case Node::Owl_onProperty:
    case Node::Owl_assertionProperty:
      if (graph_.peek(subject, Node::Owl_hasSelf))
        return observeAxiom(object, Kind::ObjectProperty, location);
      for (const Node role :
           {Node::Owl_someValuesFrom, Node::Owl_allValuesFrom, Node::Owl_hasValue, Node::Owl_onClass,
            Node::Owl_onDataRange, Node::Owl_targetIndividual, Node::Owl_targetValue}) {
        if (const std::optional<Node> filler = graph_.peek(subject, role))
          observeAxiom(object, kindFor(*filler), location);
      }
      return observeAxiom(object, std::nullopt, location);
    default:
      if (Usage* usage = predicate < Node::FirstOther ? nullptr : usageOf(predicate, location)) {
        usage->hasLiteral |= graph_.isLiteral(object);
        usage->describesSchema = usage->describesSchema || isSchemaNode(subject);
      }
  }
}

// Stronger evidence goes first, and each choice spreads to the peers. A property that no axiom mentions is an
// object property if it only joins individuals, and else an annotation property.
void Typing::inferKinds() {
  std::map<Kind, std::vector<Node>> inferred;
  const auto spread = [&](Node start, Kind kind) {
    for (std::vector<Node> pending{start}; !pending.empty();) {
      const Node property = pending.back();
      pending.pop_back();
      const auto usage = undeclared_.find(property);
      if (usage == undeclared_.end() || propertyKinds(property) != 0) continue;
      nodes_[indexOf(property)].kinds |= bit(kind);
      inferred[kind].push_back(property);
      pending.insert(pending.end(), usage->second.peers.begin(), usage->second.peers.end());
    }
  };
  for (const auto& [property, usage] : undeclared_) {
    if (usage.shown) spread(property, *usage.shown);
  }
  for (const auto& [property, usage] : undeclared_) {
    if (usage.inAxiom && usage.hasLiteral) spread(property, Kind::DataProperty);
  }
  for (const auto& [property, usage] : undeclared_) {
    const bool logical = usage.inAxiom || !(usage.hasLiteral || usage.describesSchema);
    spread(property, logical ? Kind::ObjectProperty : Kind::AnnotationProperty);
  }

  constexpr std::size_t kMostNamed = 8;
  for (const auto& [kind, properties] : inferred) {
    std::string message = "not declared, and read as " + std::string(keyword(kind)) + ':';
    for (std::size_t i = 0; i < std::min(properties.size(), kMostNamed); ++i)
      (message += ' ') += graph_.print(properties[i]);
    if (properties.size() > kMostNamed)
      message += " and " + std::to_string(properties.size() - kMostNamed) + " more";
    document_.warn(undeclared_.at(properties.front()).location, message);
  }
}

}  // namespace starframe::io::rdf
