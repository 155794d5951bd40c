package starframe.owlapi;

import java.util.List;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLAnnotationAssertionAxiom;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLDataFactory;
import org.semanticweb.owlapi.model.OWLObjectProperty;

/** The annotations that starframe reads as logical axioms. Other reasoners ignore them. */
public final class Closures {
  /** Its subject is exactly the transitive closure of its value. */
  public static final IRI TRANSITIVE_CLOSURE_OF = IRI.create("urn:starframe:transitiveClosureOf");

  /** Its subject is the least relation that satisfies the property axioms which lead into it. */
  public static final IRI CLOSED = IRI.create("urn:starframe:closed");

  /** No endless sequence has each element related to the next by its subject. */
  public static final IRI WELL_FOUNDED = IRI.create("urn:starframe:wellFounded");

  static final List<IRI> ALL = List.of(TRANSITIVE_CLOSURE_OF, CLOSED, WELL_FOUNDED);

  private Closures() {}

  /** The axiom that {@code closure} holds just where a finite path of {@code base} edges leads. */
  public static OWLAxiom closureOf(
      OWLDataFactory factory, OWLObjectProperty closure, OWLObjectProperty base) {
    return factory.getOWLAnnotationAssertionAxiom(
        factory.getOWLAnnotationProperty(TRANSITIVE_CLOSURE_OF), closure.getIRI(), base.getIRI());
  }

  /** The axiom that {@code property} holds only where its subproperties and chains make it hold. */
  public static OWLAxiom closed(OWLDataFactory factory, OWLObjectProperty property) {
    return factory.getOWLAnnotationAssertionAxiom(
        factory.getOWLAnnotationProperty(CLOSED), property.getIRI(), factory.getOWLLiteral(true));
  }

  /** The axiom that every path along {@code property} ends, and so that none is a cycle. */
  public static OWLAxiom wellFounded(OWLDataFactory factory, OWLObjectProperty property) {
    return factory.getOWLAnnotationAssertionAxiom(
        factory.getOWLAnnotationProperty(WELL_FOUNDED),
        property.getIRI(),
        factory.getOWLLiteral(true));
  }

  /** Whether the axiom is one of the three. */
  static boolean states(OWLAxiom axiom) {
    if (!(axiom instanceof OWLAnnotationAssertionAxiom)) {
      return false;
    }
    IRI property = Portable.property((OWLAnnotationAssertionAxiom) axiom).getIRI();
    return ALL.contains(property);
  }
}
