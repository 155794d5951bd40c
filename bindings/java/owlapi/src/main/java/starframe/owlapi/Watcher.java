package starframe.owlapi;

import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.semanticweb.owlapi.reasoner.OWLReasonerConfiguration;
import org.semanticweb.owlapi.reasoner.ReasonerInterruptedException;
import org.semanticweb.owlapi.reasoner.ReasonerProgressMonitor;
import org.semanticweb.owlapi.reasoner.TimeOutException;

/** Watches over one call of the reasoner: its time-out, its interruption and its progress. */
final class Watcher {
  private final long start = System.nanoTime();
  private final long timeOut;
  private final ReasonerProgressMonitor monitor;
  private volatile boolean interrupted;
  private boolean inTask;
  private boolean measured;

  Watcher(OWLReasonerConfiguration configuration) {
    timeOut = configuration.getTimeOut();
    monitor = configuration.getProgressMonitor();
  }

  /** Any thread may call this. */
  void interrupt() {
    interrupted = true;
  }

  /** Does the work as a task of the progress monitor. Tasks do not nest. */
  <T> T task(String name, Supplier<T> work) {
    if (monitor == null) {
      return work.get();
    }
    monitor.reasonerTaskStarted(name);
    inTask = true;
    measured = false;
    try {
      return work.get();
    } finally {
      inTask = false;
      monitor.reasonerTaskStopped();
    }
  }

  /** Throws if the call must stop. Like HermiT, it takes a time-out of 0 or less for none. */
  void check() {
    if (interrupted || Thread.currentThread().isInterrupted()) {
      throw new ReasonerInterruptedException("starframe was interrupted");
    }
    if (timeOut > 0 && TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start) >= timeOut) {
      throw new TimeOutException("starframe has no answer after " + timeOut + " ms");
    }
  }

  /** The native code calls this on the asking thread while it works, and stops if it throws. */
  void tick(int done, int total) {
    if (inTask && total > 0) {
      measured = true;
      monitor.reasonerTaskProgressChanged(done, total);
    } else if (inTask && !measured) {
      monitor.reasonerTaskBusy();
    }
    check();
  }
}
