package starframe.protege;

import org.protege.editor.owl.model.inference.AbstractProtegeOWLReasonerInfo;
import org.semanticweb.owlapi.reasoner.BufferingMode;
import org.semanticweb.owlapi.reasoner.OWLReasonerFactory;
import starframe.owlapi.StarframeReasonerFactory;

/** The entry of starframe in Protégé's Reasoner menu. */
public final class StarframeReasonerInfo extends AbstractProtegeOWLReasonerInfo {
  @Override
  public OWLReasonerFactory getReasonerFactory() {
    return new StarframeReasonerFactory();
  }

  @Override
  public BufferingMode getRecommendedBuffering() {
    return BufferingMode.BUFFERING;
  }
}
