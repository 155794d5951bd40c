package starframe.robot;

import java.util.ArrayList;
import java.util.List;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.reasoner.OWLReasoner;
import org.semanticweb.owlapi.reasoner.OWLReasonerConfiguration;
import org.semanticweb.owlapi.reasoner.OWLReasonerFactory;
import starframe.owlapi.StarframeReasonerFactory;

/**
 * A factory that disposes of its reasoners at the end, which ROBOT's operations do not all do. Its
 * settings are the user's, so they replace the defaults that an operation passes.
 */
final class Reasoners implements OWLReasonerFactory, AutoCloseable {
  private final OWLReasonerFactory factory;
  private final List<OWLReasoner> made = new ArrayList<>();

  Reasoners(OWLReasonerConfiguration defaults) {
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
    return reasoner;
  }
}
