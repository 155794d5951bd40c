package starframe.robot;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.reasoner.OWLReasoner;
import org.semanticweb.owlapi.reasoner.OWLReasonerConfiguration;
import org.semanticweb.owlapi.reasoner.OWLReasonerFactory;
import starframe.owlapi.Diagnosis;
import starframe.owlapi.StarframeConfiguration;
import starframe.owlapi.StarframeReasonerFactory;

/**
 * A factory that disposes of its reasoners at the end, which ROBOT's operations do not all do. Its
 * settings are the user's, so they replace the defaults that an operation passes.
 */
final class Reasoners implements OWLReasonerFactory, AutoCloseable {
  private final OWLReasonerFactory factory;
  private final List<OWLReasoner> made = new ArrayList<>();
  private final boolean ignoresUnsupported;
  private final Set<OWLAxiom> listed = new HashSet<>();

  Reasoners(StarframeConfiguration defaults) {
    ignoresUnsupported = defaults.isIgnoringUnsupported();
    factory = new StarframeReasonerFactory(defaults);
  }

  @Override
  public String getReasonerName() {
    return factory.getReasonerName();
  }

  @Override
  public OWLReasoner createReasoner(OWLOntology ontology) {
    return keep(factory.createReasoner(ontology));
  }

  @Override
  public OWLReasoner createReasoner(OWLOntology ontology, OWLReasonerConfiguration configuration) {
    return createReasoner(ontology);
  }

  @Override
  public OWLReasoner createNonBufferingReasoner(OWLOntology ontology) {
    return keep(factory.createNonBufferingReasoner(ontology));
  }

  @Override
  public OWLReasoner createNonBufferingReasoner(
      OWLOntology ontology, OWLReasonerConfiguration configuration) {
    return createNonBufferingReasoner(ontology);
  }

  @Override
  public void close() {
    made.forEach(OWLReasoner::dispose);
  }

  private OWLReasoner keep(OWLReasoner reasoner) {
    made.add(reasoner);
    if (ignoresUnsupported) {
      new TreeMap<>(((Diagnosis) reasoner).getIgnoredAxioms()).forEach(this::list);
    }
    return reasoner;
  }

  /** ROBOT's log shows no warning unless it is asked to, and this one must be seen. */
  private void list(OWLAxiom ignored, String cause) {
    if (listed.add(ignored)) {
      System.err.println("starframe: warning: ignored " + ignored + ": " + cause);
    }
  }
}
