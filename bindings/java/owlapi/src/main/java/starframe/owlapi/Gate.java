package starframe.owlapi;

import java.util.List;
import java.util.function.Function;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLDataFactory;
import org.semanticweb.owlapi.reasoner.InferenceType;
import org.semanticweb.owlapi.reasoner.OWLReasonerRuntimeException;
import org.semanticweb.owlapi.reasoner.ReasonerProgressMonitor;

/**
 * The only way to the native reasoner. It lets one question through at a time, keeps the reasoner
 * in step with the axioms, and frees it when no question is using it.
 */
final class Gate {
  private final AxiomBuffer buffer;
  private final OWLDataFactory factory;
  private final StarframeConfiguration configuration;
  private volatile Inferences inferences;
  private volatile Watcher running;
  private volatile boolean closed;

  Gate(AxiomBuffer buffer, OWLDataFactory factory, StarframeConfiguration configuration) {
    this.buffer = buffer;
    this.factory = factory;
    this.configuration = configuration;
  }

  synchronized <T> T ask(Function<Inferences, T> question) {
    if (running != null) {
      throw new IllegalStateException(
          "a progress monitor cannot ask the reasoner that it monitors");
    }
    // In this order, close() either finds the watcher or is seen here.
    running = new Watcher(configuration);
    try {
      if (closed) {
        throw new IllegalStateException("the reasoner has been disposed of");
      }
      return question.apply(upToDate());
    } catch (Refusal refusal) {
      throw new OWLReasonerRuntimeException(refusal.getMessage());
    } finally {
      running = null;
      if (closed) {
        release();
      }
    }
  }

  /** Does not wait for a running question. */
  boolean isPrecomputed(InferenceType type) {
    Inferences known = inferences;
    return known != null && known.session.holds(buffer.axioms()) && known.isPrecomputed(type);
  }

  void interrupt() {
    Watcher watcher = running;
    if (watcher != null) {
      watcher.interrupt();
    }
  }

  void close() {
    closed = true;
    interrupt();
    synchronized (this) {
      // Otherwise this is a progress monitor inside a question, which will release on its way out.
      if (running == null) {
        release();
      }
    }
  }

  private Inferences upToDate() {
    List<OWLAxiom> axioms = buffer.axioms();
    if (inferences == null || !inferences.session.holds(axioms)) {
      release();
      running.task(
          ReasonerProgressMonitor.LOADING,
          () -> {
            Session session = new Session(axioms, factory, configuration, () -> running);
            inferences =
                new Inferences(session, factory, configuration.getIndividualNodeSetPolicy());
            return inferences;
          });
    }
    return inferences;
  }

  private void release() {
    if (inferences != null) {
      inferences.session.close();
    }
    inferences = null;
  }
}
