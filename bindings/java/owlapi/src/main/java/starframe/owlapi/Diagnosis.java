package starframe.owlapi;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClass;

/**
 * What a starframe reasoner can tell beyond the OWL API's questions. Every reasoner of {@link
 * StarframeReasonerFactory} can be cast to this.
 */
public interface Diagnosis {
  /**
   * Up to {@code most} minimal sets of axioms from which the axiom follows, and none if it does
   * not. The annotations of {@link Closures} are among them where they matter.
   */
  List<Set<OWLAxiom>> getJustifications(OWLAxiom entailment, int most);

  /** The same for the inconsistency of the ontology. */
  List<Set<OWLAxiom>> getJustificationsOfInconsistency(int most);

  /** The unsatisfiable classes that are not so for needing another such class. */
  Set<OWLClass> getRootUnsatisfiableClasses();

  /**
   * The loops of the paths, such as {@code partOf | growsFrom}; with none, of each property that is
   * transitive, closed, acyclic or well-founded. The list of those that are allowed may be empty.
   */
  LoopReport getLoops(List<String> paths, String allowList, LoopReport.Cases cases);

  /** The axioms that {@link StarframeConfiguration#ignoringUnsupported} left out, and why. */
  Map<OWLAxiom, String> getIgnoredAxioms();
}
