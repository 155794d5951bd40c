package starframe.owlapi;

import java.util.function.Supplier;
import org.semanticweb.owlapi.model.EntityType;
import org.semanticweb.owlapi.model.OWLDataProperty;
import org.semanticweb.owlapi.model.OWLObjectInverseOf;
import org.semanticweb.owlapi.model.OWLObjectPropertyExpression;
import org.semanticweb.owlapi.model.OWLPropertyExpression;
import org.semanticweb.owlapi.reasoner.Node;
import org.semanticweb.owlapi.reasoner.NodeSet;
import org.semanticweb.owlapi.reasoner.impl.OWLDataPropertyNode;
import org.semanticweb.owlapi.reasoner.impl.OWLDataPropertyNodeSet;
import org.semanticweb.owlapi.reasoner.impl.OWLObjectPropertyNode;
import org.semanticweb.owlapi.reasoner.impl.OWLObjectPropertyNodeSet;

/**
 * The answers about object properties, or about data properties. The hierarchy is asked for once.
 */
final class Properties<P extends OWLPropertyExpression> {
  private final Session session;
  private final Supplier<Taxonomy<P>> classifier;
  private Taxonomy<P> taxonomy;

  private Properties(Session session, Supplier<Taxonomy<P>> classifier) {
    this.session = session;
    this.classifier = classifier;
  }

  static Properties<OWLObjectPropertyExpression> ofObjects(Session session) {
    return new Properties<>(
        session,
        () ->
            new Taxonomy<>(
                session.classifyProperties(false),
                Vocabulary::objectProperty,
                OWLObjectPropertyNode::new,
                OWLObjectPropertyNodeSet::new));
  }

  static Properties<OWLDataProperty> ofData(Session session) {
    return new Properties<>(
        session,
        () ->
            new Taxonomy<>(
                session.classifyProperties(true),
                (names, name) -> names.entity(EntityType.DATA_PROPERTY, name),
                OWLDataPropertyNode::new,
                OWLDataPropertyNodeSet::new));
  }

  /** The same property with at most one inverse, and none around the top and bottom ones. */
  static OWLObjectPropertyExpression simplified(OWLObjectPropertyExpression expression) {
    boolean inverse = false;
    OWLObjectPropertyExpression inner = expression;
    while (inner instanceof OWLObjectInverseOf) {
      inner = ((OWLObjectInverseOf) inner).getInverse();
      inverse = !inverse;
    }
    return inverse && !inner.asOWLObjectProperty().isBuiltIn() ? inner.getInverseProperty() : inner;
  }

  Taxonomy<P> taxonomy() {
    if (taxonomy == null) {
      taxonomy = classifier.get();
    }
    return taxonomy;
  }

  boolean isClassified() {
    return taxonomy != null;
  }

  Node<P> node(int number) {
    return taxonomy().node(number);
  }

  Node<P> equivalents(P property) {
    return taxonomy().node(taxonomy().placeOf(property));
  }

  NodeSet<P> above(P property, boolean direct) {
    return taxonomy().nodes(taxonomy().above(taxonomy().placeOf(property), direct));
  }

  NodeSet<P> below(P property, boolean direct) {
    return taxonomy().nodes(taxonomy().below(taxonomy().placeOf(property), direct));
  }

  NodeSet<P> disjointWith(P property) {
    return taxonomy()
        .nodes(
            taxonomy()
                .searchUpwards(
                    nodes -> {
                      AxiomWriter conclusions = session.newDocument();
                      nodes.forEach(
                          node -> conclusions.addDisjoint(property, taxonomy.representative(node)));
                      return session.entailsEach(conclusions);
                    }));
  }
}
