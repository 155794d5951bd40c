package starframe.owlapi;

import org.semanticweb.owlapi.reasoner.OWLReasonerConfiguration;
import org.semanticweb.owlapi.reasoner.SimpleConfiguration;

/** The standard settings of a reasoner, and starframe's own. */
public final class StarframeConfiguration extends SimpleConfiguration {
  private static final long serialVersionUID = 1L;

  private final int threads;
  private final long maxMegabytes;
  private final boolean ignoringUnsupported;
  private final boolean finite;

  /**
   * Adds to the standard settings.
   *
   * @param threads how many threads may work on a question; 0 for one for each core
   * @param maxMegabytes the resident size of the whole process, the JVM included, at which a
   *     question ends with an {@link UndecidedException}; 0 for no limit
   */
  public StarframeConfiguration(OWLReasonerConfiguration standard, int threads, long maxMegabytes) {
    this(standard, threads, maxMegabytes, false, false);
  }

  private StarframeConfiguration(
      OWLReasonerConfiguration standard,
      int threads,
      long maxMegabytes,
      boolean ignoringUnsupported,
      boolean finite) {
    super(
        standard.getProgressMonitor(),
        standard.getFreshEntityPolicy(),
        standard.getTimeOut(),
        standard.getIndividualNodeSetPolicy());
    if (threads < 0 || maxMegabytes < 0) {
      throw new IllegalArgumentException(
          "the number of threads and the memory limit cannot be negative");
    }
    this.threads = threads;
    this.maxMegabytes = maxMegabytes;
    this.ignoringUnsupported = ignoringUnsupported;
    this.finite = finite;
  }

  /**
   * These settings, for a reasoner that leaves out the axioms outside the logic and does not refuse
   * them. {@link Diagnosis#getIgnoredAxioms} lists them.
   */
  public StarframeConfiguration ignoringUnsupported() {
    return new StarframeConfiguration(this, threads, maxMegabytes, true, finite);
  }

  public boolean isIgnoringUnsupported() {
    return ignoringUnsupported;
  }

  /** These settings, for a reasoner to which only finite models count. */
  public StarframeConfiguration finite() {
    return new StarframeConfiguration(this, threads, maxMegabytes, ignoringUnsupported, true);
  }

  public boolean isFinite() {
    return finite;
  }

  /** Standard settings get the system properties starframe.threads, .maxMegabytes and .finite. */
  static StarframeConfiguration of(OWLReasonerConfiguration configuration) {
    if (configuration instanceof StarframeConfiguration) {
      return (StarframeConfiguration) configuration;
    }
    return new StarframeConfiguration(
        configuration,
        Integer.getInteger("starframe.threads", 0),
        Long.getLong("starframe.maxMegabytes", 0),
        false,
        Boolean.getBoolean("starframe.finite"));
  }

  public int getThreads() {
    return threads;
  }

  public long getMaxMegabytes() {
    return maxMegabytes;
  }
}
