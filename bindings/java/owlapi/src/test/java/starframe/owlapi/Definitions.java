package starframe.owlapi;

import java.util.HashSet;
import java.util.Set;
import org.semanticweb.owlapi.model.OWLClass;
import org.semanticweb.owlapi.model.OWLClassExpression;
import org.semanticweb.owlapi.model.OWLNamedIndividual;
import org.semanticweb.owlapi.reasoner.Node;
import org.semanticweb.owlapi.reasoner.NodeSet;
import org.semanticweb.owlapi.reasoner.OWLReasoner;
import org.semanticweb.owlapi.reasoner.impl.OWLClassNodeSet;
import org.semanticweb.owlapi.reasoner.impl.OWLNamedIndividualNodeSet;

/** Answers as the documentation of OWLReasoner defines them, from a reasoner's plainer methods. */
final class Definitions {
  private Definitions() {}

  /** A direct instance is in no named class that lies strictly below. */
  static NodeSet<OWLNamedIndividual> instances(
      OWLReasoner reasoner, OWLClassExpression expression, boolean direct) {
    Set<Node<OWLNamedIndividual>> members =
        new HashSet<>(reasoner.getInstances(expression, false).getNodes());
    if (direct) {
      for (OWLClass below : reasoner.getSubClasses(expression, true).getFlattened()) {
        members.removeAll(reasoner.getInstances(below, false).getNodes());
      }
    }
    return new OWLNamedIndividualNodeSet(members);
  }

  /** A direct type lies strictly above no other type. */
  static NodeSet<OWLClass> directTypes(OWLReasoner reasoner, OWLNamedIndividual individual) {
    NodeSet<OWLClass> types = reasoner.getTypes(individual, false);
    Set<Node<OWLClass>> direct = new HashSet<>(types.getNodes());
    for (OWLClass type : types.getFlattened()) {
      direct.removeAll(reasoner.getSuperClasses(type, false).getNodes());
    }
    return new OWLClassNodeSet(direct);
  }

  /**
   * The domains of a property are the classes that include its subjects; the direct ones are the
   * least.
   */
  static NodeSet<OWLClass> including(
      OWLReasoner reasoner, OWLClassExpression subjects, boolean direct) {
    Node<OWLClass> equivalents = reasoner.getEquivalentClasses(subjects);
    Set<Node<OWLClass>> nodes = new HashSet<>();
    if (equivalents.getSize() > 0) {
      nodes.add(equivalents);
    }
    if (!direct || nodes.isEmpty()) {
      nodes.addAll(reasoner.getSuperClasses(subjects, direct).getNodes());
    }
    return new OWLClassNodeSet(nodes);
  }
}
