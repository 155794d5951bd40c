package starframe.owlapi;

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

  /** Whether the axiom is one of the two. */
  static boolean states(OWLAxiom axiom) {
    if (!(axiom instanceof OWLAnnotationAssertionAxiom)) {
      return false;
    }
    IRI property = Portable.property((OWLAnnotationAssertionAxiom) axiom).getIRI();
    return property.equals(TRANSITIVE_CLOSURE_OF) || property.equals(CLOSED);
  }
}
