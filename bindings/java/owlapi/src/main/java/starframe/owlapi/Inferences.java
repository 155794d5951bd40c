package starframe.owlapi;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClassExpression;
import org.semanticweb.owlapi.model.OWLDataFactory;
import org.semanticweb.owlapi.model.OWLDataProperty;
import org.semanticweb.owlapi.model.OWLLiteral;
import org.semanticweb.owlapi.model.OWLNamedIndividual;
import org.semanticweb.owlapi.model.OWLObjectProperty;
import org.semanticweb.owlapi.model.OWLObjectPropertyExpression;
import org.semanticweb.owlapi.reasoner.IndividualNodeSetPolicy;
import org.semanticweb.owlapi.reasoner.InferenceType;
import org.semanticweb.owlapi.reasoner.Node;
import org.semanticweb.owlapi.reasoner.NodeSet;
import org.semanticweb.owlapi.reasoner.impl.OWLNamedIndividualNode;
import org.semanticweb.owlapi.reasoner.impl.OWLNamedIndividualNodeSet;

/** All that has been inferred from one list of axioms. */
final class Inferences {
  final Session session;
  final Classes classes;
  final Properties<OWLObjectPropertyExpression> objectProperties;
  final Properties<OWLDataProperty> dataProperties;

  private final OWLDataFactory factory;
  private final IndividualNodeSetPolicy grouping;
  private final FactTable<OWLNamedIndividual> edges;
  private final FactTable<OWLLiteral> data;
  private final FactTable<OWLNamedIndividual> same;
  private final FactTable<OWLNamedIndividual> different;

  Inferences(Session session, OWLDataFactory factory, IndividualNodeSetPolicy grouping) {
    this.session = session;
    this.factory = factory;
    this.grouping = grouping;
    classes = new Classes(session);
    objectProperties = Properties.ofObjects(session);
    dataProperties = Properties.ofData(session);
    edges = new FactTable<>(session, Native.FactKind.OBJECT, OWLNamedIndividual.class);
    data = new FactTable<>(session, Native.FactKind.DATA, OWLLiteral.class);
    same = new FactTable<>(session, Native.FactKind.SAME, OWLNamedIndividual.class);
    different = new FactTable<>(session, Native.FactKind.DIFFERENT, OWLNamedIndividual.class);
  }

  /**
   * Disjoint classes and different individuals come in quadratic numbers, so they wait for a
   * question.
   */
  static Set<InferenceType> precomputable() {
    return EnumSet.complementOf(
        EnumSet.of(InferenceType.DISJOINT_CLASSES, InferenceType.DIFFERENT_INDIVIDUALS));
  }

  void precompute(InferenceType type) {
    switch (type) {
      case CLASS_HIERARCHY:
        classes.taxonomy();
        break;
      case CLASS_ASSERTIONS:
        classes.realize();
        break;
      case OBJECT_PROPERTY_HIERARCHY:
        objectProperties.taxonomy();
        break;
      case DATA_PROPERTY_HIERARCHY:
        dataProperties.taxonomy();
        break;
      case OBJECT_PROPERTY_ASSERTIONS:
        edges.fill();
        break;
      case DATA_PROPERTY_ASSERTIONS:
        data.fill();
        break;
      case SAME_INDIVIDUAL:
        same.fill();
        break;
      default:
        break;
    }
  }

  boolean isPrecomputed(InferenceType type) {
    switch (type) {
      case CLASS_HIERARCHY:
        return classes.isClassified();
      case CLASS_ASSERTIONS:
        return classes.isRealized();
      case OBJECT_PROPERTY_HIERARCHY:
        return objectProperties.isClassified();
      case DATA_PROPERTY_HIERARCHY:
        return dataProperties.isClassified();
      case OBJECT_PROPERTY_ASSERTIONS:
        return edges.isWhole();
      case DATA_PROPERTY_ASSERTIONS:
        return data.isWhole();
      case SAME_INDIVIDUAL:
        return same.isWhole();
      default:
        return false;
    }
  }

  boolean entails(Collection<? extends OWLAxiom> axioms) {
    session.requireConsistent();
    List<OWLAxiom> open = new ArrayList<>();
    for (OWLAxiom axiom : axioms) {
      Optional<Boolean> known = classes.lookUp(axiom);
      if (known.isEmpty()) {
        open.add(axiom);
      } else if (!known.get()) {
        return false;
      }
    }
    return open.isEmpty() || session.entails(open);
  }

  NodeSet<OWLNamedIndividual> instances(OWLClassExpression expression, boolean direct) {
    return group(classes.instances(expression, direct));
  }

  NodeSet<OWLNamedIndividual> values(
      OWLNamedIndividual subject, OWLObjectPropertyExpression expression) {
    OWLObjectProperty property = expression.getNamedProperty();
    // The facts leave out the top property and have no fresh values, and a fresh property has no
    // facts.
    if (property.isBuiltIn() || session.isFresh(property) || session.isFresh(subject)) {
      return instances(
          factory.getOWLObjectHasValue(
              Properties.simplified(expression.getInverseProperty()), subject),
          false);
    }
    return group(
        expression.isAnonymous()
            ? edges.subjects(property, subject)
            : edges.values(subject, property));
  }

  /**
   * The top property has all values; of those, this gives the ones that some other property has.
   */
  Set<OWLLiteral> values(OWLNamedIndividual subject, OWLDataProperty property) {
    session.requireConsistent();
    if (property.isOWLTopDataProperty()) {
      return data.values(subject);
    }
    return property.isBuiltIn() || session.isFresh(property)
        ? new HashSet<>()
        : data.values(subject, property);
  }

  Node<OWLNamedIndividual> sameAs(OWLNamedIndividual individual) {
    same.fill();
    Set<OWLNamedIndividual> names = same.values(individual);
    names.add(individual);
    return Portable.filled(new OWLNamedIndividualNode(), names);
  }

  NodeSet<OWLNamedIndividual> differentFrom(OWLNamedIndividual individual) {
    return group(different.values(individual));
  }

  private NodeSet<OWLNamedIndividual> group(Set<OWLNamedIndividual> individuals) {
    Set<Node<OWLNamedIndividual>> nodes = new HashSet<>();
    for (OWLNamedIndividual individual : individuals) {
      nodes.add(
          grouping == IndividualNodeSetPolicy.BY_SAME_AS
              ? sameAs(individual)
              : new OWLNamedIndividualNode(individual));
    }
    return new OWLNamedIndividualNodeSet(nodes);
  }
}
