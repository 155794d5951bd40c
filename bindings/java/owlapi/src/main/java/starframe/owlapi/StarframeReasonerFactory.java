package starframe.owlapi;

import java.util.Objects;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.reasoner.BufferingMode;
import org.semanticweb.owlapi.reasoner.OWLReasoner;
import org.semanticweb.owlapi.reasoner.OWLReasonerConfiguration;
import org.semanticweb.owlapi.reasoner.OWLReasonerFactory;
import org.semanticweb.owlapi.reasoner.SimpleConfiguration;

/** Makes starframe reasoners. Dispose of each, since its memory lies outside the Java heap. */
public final class StarframeReasonerFactory implements OWLReasonerFactory {
  static final String NAME = "starframe";

  private final OWLReasonerConfiguration defaults;

  public StarframeReasonerFactory() {
    this(new SimpleConfiguration());
  }

  /**
   * For tools that take a factory: its reasoners have these settings unless they are given others.
   */
  public StarframeReasonerFactory(OWLReasonerConfiguration defaults) {
    this.defaults = Objects.requireNonNull(defaults);
    NativeLibrary.load();
  }

  @Override
  public String getReasonerName() {
    return NAME;
  }

  @Override
  public OWLReasoner createReasoner(OWLOntology ontology) {
    return createReasoner(ontology, defaults);
  }

  @Override
  public OWLReasoner createReasoner(OWLOntology ontology, OWLReasonerConfiguration configuration) {
    return new StarframeReasoner(
        ontology, StarframeConfiguration.of(configuration), BufferingMode.BUFFERING);
  }

  @Override
  public OWLReasoner createNonBufferingReasoner(OWLOntology ontology) {
    return createNonBufferingReasoner(ontology, defaults);
  }

  @Override
  public OWLReasoner createNonBufferingReasoner(
      OWLOntology ontology, OWLReasonerConfiguration configuration) {
    return new StarframeReasoner(
        ontology, StarframeConfiguration.of(configuration), BufferingMode.NON_BUFFERING);
  }
}
