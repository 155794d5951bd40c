package starframe.owlapi;

import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClassExpression;
import org.semanticweb.owlapi.reasoner.AxiomNotInProfileException;
import org.semanticweb.owlapi.reasoner.ClassExpressionNotInProfileException;
import org.semanticweb.owlapi.reasoner.OWLReasonerRuntimeException;

/**
 * Some input lies outside the logic. Whoever knows which turns this into the standard exception.
 */
final class Refusal extends OWLReasonerRuntimeException {
  private static final long serialVersionUID = 1L;
  private static final IRI PROFILE = IRI.create("http://www.w3.org/ns/owl-profile/DL");

  Refusal(String message) {
    super(message);
  }

  OWLReasonerRuntimeException of(OWLAxiom axiom) {
    String message = "starframe cannot take " + axiom + "\n" + getMessage();
    return new AxiomNotInProfileException(axiom, PROFILE) {
      private static final long serialVersionUID = 1L;

      @Override
      public String getMessage() {
        return message;
      }
    };
  }

  OWLReasonerRuntimeException of(OWLClassExpression expression) {
    String message = "starframe cannot take " + expression + "\n" + getMessage();
    return new ClassExpressionNotInProfileException(expression, PROFILE) {
      private static final long serialVersionUID = 1L;

      @Override
      public String getMessage() {
        return message;
      }
    };
  }
}
