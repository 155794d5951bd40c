package starframe.owlapi;

import java.util.Collection;
import org.semanticweb.owlapi.model.HasDomain;
import org.semanticweb.owlapi.model.HasFiller;
import org.semanticweb.owlapi.model.HasProperty;
import org.semanticweb.owlapi.model.HasRange;
import org.semanticweb.owlapi.model.HasSubject;
import org.semanticweb.owlapi.model.OWLObject;
import org.semanticweb.owlapi.reasoner.Node;
import org.semanticweb.owlapi.reasoner.impl.DefaultNode;

/**
 * Calls that both versions of the OWL API have in source, but under different signatures. These
 * forms link against either, so one jar serves both.
 */
final class Portable {
  private Portable() {}

  static <T extends OWLObject> T filler(HasFiller<T> restriction) {
    return restriction.getFiller();
  }

  static <T extends OWLObject> T property(HasProperty<T> axiom) {
    return axiom.getProperty();
  }

  static <T extends OWLObject> T subject(HasSubject<T> axiom) {
    return axiom.getSubject();
  }

  static <T extends OWLObject> T domain(HasDomain<T> axiom) {
    return axiom.getDomain();
  }

  static <T extends OWLObject> T range(HasRange<T> axiom) {
    return axiom.getRange();
  }

  static <E extends OWLObject> Node<E> filled(DefaultNode<E> empty, Collection<E> members) {
    members.forEach(empty::add);
    return empty;
  }
}
