// From axioms to triples. The triples about a section's subject form one description. What cannot be nested
// in it follows: the nodes that annotate its triples, and the blank nodes that those have to name.

#include <array>
#include <set>

#include "io/builtin_entities.hpp"
#include "io/markup.hpp"
#include "io/rdf/description.hpp"
#include "io/reserved_names.hpp"
#include "syntax/print.hpp"
#include "syntax/term_tools.hpp"
#include "syntax/vocabulary.hpp"

namespace starframe::io::rdf {
namespace {

// In the order of Kind.
constexpr std::array kDeclaringTypes{
    Node::Owl_Class,     Node::Owl_ObjectProperty, Node::Owl_DatatypeProperty, Node::Owl_AnnotationProperty,
    Node::Rdfs_Datatype, Node::Owl_NamedIndividual};

// For an axiom that is one triple between its two arguments.
std::optional<Node> predicateOf(Kind kind) {
  using enum Kind;
  switch (kind) {
    case SubClassOf:
      return Node::Rdfs_subClassOf;
    case EquivalentClasses:
    case DatatypeDefinition:
      return Node::Owl_equivalentClass;
    case DisjointClasses:
      return Node::Owl_disjointWith;
    case SubObjectPropertyOf:
    case SubDataPropertyOf:
    case SubAnnotationPropertyOf:
      return Node::Rdfs_subPropertyOf;
    case EquivalentObjectProperties:
    case EquivalentDataProperties:
      return Node::Owl_equivalentProperty;
    case DisjointObjectProperties:
    case DisjointDataProperties:
      return Node::Owl_propertyDisjointWith;
    case InverseObjectProperties:
      return Node::Owl_inverseOf;
    case ObjectPropertyDomain:
    case DataPropertyDomain:
    case AnnotationPropertyDomain:
      return Node::Rdfs_domain;
    case ObjectPropertyRange:
    case DataPropertyRange:
    case AnnotationPropertyRange:
      return Node::Rdfs_range;
    case SameIndividual:
      return Node::Owl_sameAs;
    case DifferentIndividuals:
      return Node::Owl_differentFrom;
    default:
      return std::nullopt;
  }
}

bool isSameLeaf(const Description& a, const Description& b) {
  const bool leaf = a.shape == Description::Shape::Iri || a.shape == Description::Shape::Literal;
  return leaf && a.shape == b.shape && a.iri == b.iri && a.literal == b.literal;
}

class AxiomDescriber {
 public:
  AxiomDescriber(const Outline& outline, const std::function<void(const Description&)>& write)
      : outline_(outline), terms_(outline.terms), write_(write) {}

  void run() {
    header();
    for (const Section& section : outline_.sections) {
      subject_ = section.subject;
      for (const Axiom& axiom : section.axioms)
        writeAxiom(outline_, axiom, [&](const Axiom& each) { describe(each); });
      flush(section);
    }
    for (const std::string_view variable : variables_) {
      Description node = Description::of(variable);
      node.add(Node::Rdf_type, Description::of(Node::Swrl_Variable));
      write_(node);
    }
  }

 private:
  Description of(Term term) const { return describeTerm(outline_, term); }
  Description listOf(std::span<const Term> items) const {
    std::vector<Description> members;
    members.reserve(items.size());
    for (const Term item : items) members.push_back(of(item));
    return Description::list(std::move(members));
  }

  void header() {
    const Ontology& ontology = outline_.ontology;
    Description node = ontology.iri.empty() ? Description() : Description::of(absoluteIri(ontology.iri));
    node.add(Node::Rdf_type, Description::of(Node::Owl_Ontology));
    if (!ontology.iri.empty() && !ontology.versionIri.empty())
      node.add(Node::Owl_versionIRI, Description::of(absoluteIri(ontology.versionIri)));
    for (const std::string& import : ontology.imports) node.add(Node::Owl_imports, Description::of(import));
    annotate(std::move(node), ontology.annotations);
    writeFollowing();
  }

  void writeFollowing() {
    for (const Description& node : following_) write_(node);
    following_.clear();
  }

  // If that fails, the axioms are tried one by one, to say which is at fault.
  void flush(const Section& section) {
    try {
      if (!main_.properties.empty()) write_(main_);
      main_ = {};
      writeFollowing();
    } catch (const Unwritable& failure) {
      if (section.axioms.size() == 1) outline_.refuse(section.axioms.front(), failure.reason);
      for (const Axiom& axiom : section.axioms) {
        main_ = {};
        following_.clear();
        describe(axiom);
        flush({section.subject, {&axiom, 1}});
      }
      throw;
    }
  }

  // It depends only on the axiom, so that no other change to the ontology renames it.
  std::string freshLabel() {
    if (labelStem_.empty()) {
      std::string text;
      if (axiom_ != nullptr) {
        text = printTerm(terms_, axiom_->term);
        for (const Term annotation : axiom_->annotations) text += printTerm(terms_, annotation);
      }
      labelStem_ = "axiom" + fingerprint(text);
      while (stems_.contains(labelStem_)) labelStem_ += 'x';
      stems_.insert(labelStem_);
    }
    return labelStem_ + '-' + std::to_string(++labelCount_);
  }

  // What can stand for the node in several places. A nested one is moved out, and gets a label.
  Description shareable(Description node) {
    if (node.shape == Description::Shape::List) node = std::move(node).firstCell();
    if (node.properties.empty()) return node;
    node.label = freshLabel();
    following_.push_back(std::move(node));
    return {Description::Shape::Blank, {}, {}, following_.back().label};
  }

  static Description reified(Node type, Description subject, std::string_view predicate, Description object) {
    Description node;
    node.add(Node::Rdf_type, Description::of(type));
    node.add(Node::Owl_annotatedSource, std::move(subject));
    node.add(Node::Owl_annotatedProperty, Description::of(predicate));
    node.add(Node::Owl_annotatedTarget, std::move(object));
    return node;
  }

  // Adds the annotations to the node, and the node to the document.
  void annotate(Description node, std::span<const Term> annotations) {
    const std::size_t place = following_.size();
    following_.emplace_back();
    for (const Term annotation : annotations) {
      const std::span<const Term> parts = terms_.arguments(annotation);
      const std::string_view predicate = predicateFor(parts[0]);
      node.add(predicate, of(parts[1]));
      if (parts.size() == 2) continue;
      if (node.shape == Description::Shape::Blank && node.label.empty()) node.label = freshLabel();
      annotate(reified(Node::Owl_Annotation, {node.shape, node.iri, {}, node.label}, predicate, of(parts[1])),
               parts.subspan(2));
    }
    following_[place] = std::move(node);
  }

  void triple(Term subject, std::string_view predicate, Description object) {
    Description node = of(subject);
    const bool annotated = !axiom_->annotations.empty();
    if (annotated) {
      object = shareable(std::move(object));
      if (!node.properties.empty()) node.label = freshLabel();
      annotate(reified(Node::Owl_Axiom, {node.shape, node.iri, {}, node.label}, predicate, object),
               axiom_->annotations);
    }
    const bool own = subject_.valid() &&
                     (subject == subject_ ||
                      (terms_.kind(subject) == Kind::Iri && terms_.text(subject) == terms_.text(subject_)));
    if (own) {
      if (main_.properties.empty()) main_ = std::move(node);
      // Axioms that differ only in their annotations share one triple.
      const bool repeated = !main_.properties.empty() && main_.properties.back().predicate == predicate &&
                            isSameLeaf(main_.properties.back().object, object);
      if (!repeated) main_.add(predicate, std::move(object));
      return;
    }
    node.add(predicate, std::move(object));
    following_.push_back(std::move(node));
  }
  void triple(Term subject, Node predicate, Description object) {
    triple(subject, Description::iriOf(predicate), std::move(object));
  }

  void describe(const Axiom& axiom) {
    axiom_ = &axiom;
    labelStem_.clear();
    labelCount_ = 0;
    checkPunning(axiom.term);
    const Kind kind = terms_.kind(axiom.term);
    const std::span<const Term> arguments = terms_.arguments(axiom.term);
    if (kind == Kind::SubObjectPropertyOf && terms_.kind(arguments[0]) == Kind::ObjectPropertyChain)
      return triple(arguments[1], Node::Owl_propertyChainAxiom, of(arguments[0]));
    if (const std::optional<Node> predicate = predicateOf(kind)) return relate(*predicate, arguments);
    using enum Kind;
    switch (kind) {
      case Declaration:
        return triple(arguments[0], Node::Rdf_type,
                      Description::of(kDeclaringTypes[static_cast<std::size_t>(terms_.kind(arguments[0]))]));
      case AnnotationAssertion:
        return triple(arguments[1], predicateFor(arguments[0]), of(arguments[2]));
      case DisjointUnion:
      case HasKey:
        return triple(arguments[0], kind == HasKey ? Node::Owl_hasKey : Node::Owl_disjointUnionOf,
                      listOf(arguments.subspan(1)));
      case ClassAssertion:
        return triple(arguments[1], Node::Rdf_type, of(arguments[0]));
      case ObjectPropertyAssertion:
      case DataPropertyAssertion:
        if (terms_.kind(arguments[0]) != ObjectInverseOf)
          return triple(arguments[1], predicateFor(arguments[0]), of(arguments[2]));
        return triple(arguments[2], predicateFor(terms_.argument(arguments[0], 0)), of(arguments[1]));
      case NegativeObjectPropertyAssertion:
      case NegativeDataPropertyAssertion:
        return axiomNode(
            Node::Owl_NegativePropertyAssertion,
            {Node::Owl_assertionProperty, Node::Owl_sourceIndividual,
             kind == NegativeDataPropertyAssertion ? Node::Owl_targetValue : Node::Owl_targetIndividual});
      case DLSafeRule:
        for (const Term part : subterms(terms_, arguments)) {
          if (terms_.kind(part) == Variable) variables_.insert(terms_.text(terms_.argument(part, 0)));
        }
        return axiomNode(Node::Swrl_Imp, {Node::Swrl_body, Node::Swrl_head});
      default:
        return triple(arguments[0], Node::Rdf_type, Description::of(characteristicOf(kind)));
    }
  }

  // Both enumerations have them in the order of the OWL 2 specification.
  static Node characteristicOf(Kind kind) {
    if (kind == Kind::FunctionalDataProperty) return Node::Owl_FunctionalProperty;
    return static_cast<Node>(indexOf(Node::Owl_FunctionalProperty) + static_cast<std::size_t>(kind) -
                             static_cast<std::size_t>(Kind::FunctionalObjectProperty));
  }

  // More than two that are disjoint or differ are a list. More than two that are equal are a chain of pairs.
  void relate(Node predicate, std::span<const Term> arguments) {
    if (arguments.size() == 2) {
      const bool swapped =
          arguments[0] != subject_ && arguments[1] == subject_ && predicate != Node::Rdfs_subPropertyOf;
      if (predicate == Node::Owl_inverseOf && !subject_.valid())
        return triple(terms_.argument(arguments[0], 0), predicate, of(terms_.argument(arguments[1], 0)));
      return triple(arguments[swapped ? 1 : 0], predicate, of(arguments[swapped ? 0 : 1]));
    }
    const std::optional<Node> type =
        predicate == Node::Owl_disjointWith           ? std::optional(Node::Owl_AllDisjointClasses)
        : predicate == Node::Owl_propertyDisjointWith ? std::optional(Node::Owl_AllDisjointProperties)
        : predicate == Node::Owl_differentFrom        ? std::optional(Node::Owl_AllDifferent)
                                                      : std::nullopt;
    if (!type) {
      for (std::size_t i = 1; i < arguments.size(); ++i)
        triple(arguments[i - 1], predicate, of(arguments[i]));
      return;
    }
    Description node;
    node.add(Node::Rdf_type, Description::of(*type));
    node.add(type == Node::Owl_AllDifferent ? Node::Owl_distinctMembers : Node::Owl_members,
             listOf(arguments));
    annotate(std::move(node), axiom_->annotations);
  }

  // A node with one property for each argument.
  void axiomNode(Node type, std::initializer_list<Node> predicates) {
    Description node;
    node.add(Node::Rdf_type, Description::of(type));
    std::size_t position = 0;
    for (const Node predicate : predicates)
      node.add(predicate, of(terms_.argument(axiom_->term, position++)));
    annotate(std::move(node), axiom_->annotations);
  }

  std::string_view predicateFor(Term property) const {
    const std::string_view name = absoluteIri(terms_.text(property));
    for (std::size_t word = 0; inReservedNamespace(name) && word < indexOf(Node::FirstOther); ++word) {
      const auto node = static_cast<Node>(word);
      const bool plain = (node > Node::Rdf_type && node <= Node::Rdf_Alt) || node == Node::Rdfs_member;
      if (name == Description::iriOf(node) && (!plain || terms_.kind(property) == Kind::AnnotationProperty))
        throw Unwritable{printIri(name, outline_.ontology.prefixes) +
                         " would be read as a word of the language"};
    }
    return name;
  }

  void checkClassNames(Term term) const {
    outline_.budget.check();
    for (const Term argument : terms_.arguments(term)) checkClassNames(argument);
    if (terms_.kind(term) != Kind::Class) return;
    const std::string_view name = terms_.text(term);
    if (outline_.has(Kind::Datatype, name) || builtinKind(name) == Kind::Datatype)
      throw Unwritable{printIri(name, outline_.ontology.prefixes) + " is both a class and a datatype"};
    if (name.starts_with(iri::kOwl) && isMadeUp(name))
      throw Unwritable{printIri(name, outline_.ontology.prefixes) +
                       " would be read as a misspelt word of the language"};
  }

  // A triple does not say which of two properties of one name it means. It is read as the first of object,
  // data and annotation property that its object allows.
  void checkPunning(Term axiom) const {
    const Kind kind = terms_.kind(axiom);
    if (kind == Kind::Declaration || kind == Kind::DataPropertyAssertion) return;
    if (isLogicalAxiom(kind)) {
      checkClassNames(axiom);
      return checkPropertiesAreDistinct(outline_, axiom);
    }
    const std::span<const Term> arguments = terms_.arguments(axiom);
    const auto allAre = [&](Kind other) {
      return outline_.has(other, terms_.text(arguments[0])) &&
             (kind != Kind::SubAnnotationPropertyOf || outline_.has(other, terms_.text(arguments[1])));
    };
    const bool assertion = kind == Kind::AnnotationAssertion;
    const bool literal = terms_.kind(arguments.back()) == Kind::Literal;
    if ((!literal && allAre(Kind::ObjectProperty)) || ((literal || !assertion) && allAre(Kind::DataProperty)))
      throw Unwritable{printTerm(terms_, arguments[0], outline_.ontology.prefixes) +
                       " is not only an annotation property, so this would be read as a logical axiom"};
  }

  const Outline& outline_;
  const Terms& terms_;
  const std::function<void(const Description&)>& write_;
  Term subject_;
  Description main_;
  std::vector<Description> following_;
  const Axiom* axiom_ = nullptr;
  std::string labelStem_;
  std::size_t labelCount_ = 0;
  std::set<std::string> stems_;
  std::set<std::string_view> variables_;
};

}  // namespace

void describeOntology(const Outline& outline, const std::function<void(const Description&)>& write) {
  AxiomDescriber(outline, write).run();
}

}  // namespace starframe::io::rdf
