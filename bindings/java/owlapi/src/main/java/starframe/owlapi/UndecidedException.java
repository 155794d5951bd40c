package starframe.owlapi;

import org.semanticweb.owlapi.reasoner.OWLReasonerRuntimeException;

/**
 * starframe has no verdict: memory ran out, or a search ended with no proof. The reasoner stays
 * usable. Time-outs and interruptions have the OWL API's own exceptions.
 */
public final class UndecidedException extends OWLReasonerRuntimeException {
  private static final long serialVersionUID = 1L;

  UndecidedException(String reason) {
    super("unknown: " + reason);
  }
}
