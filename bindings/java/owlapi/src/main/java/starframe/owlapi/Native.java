package starframe.owlapi;

/**
 * The calls of jni.cpp. Texts are functional syntax in UTF-8, and results are what {@link Reply}
 * reads. A session serves one call at a time, and none after {@link #close}.
 */
final class Native {
  // The parts of a query.
  static final int EQUIVALENTS = 1;
  static final int SUPERCLASSES = 2;
  static final int SUBCLASSES = 4;
  static final int INSTANCES = 8;
  static final int DIRECT = 16;

  /** A byte that UTF-8 never has. */
  static final char END_OF_AXIOM = 0xFF;

  /** In the order of the library's Facts::Kind. */
  enum FactKind {
    OBJECT,
    DATA,
    SAME,
    DIFFERENT
  }

  private Native() {}

  static native String version();

  /** A new session, or 0 if there is no memory for one. */
  static native long open(int threads, long megabytes, boolean finite);

  static native void close(long session);

  /** Takes some of the axioms for {@link #load}, each with END_OF_AXIOM after it. */
  static native void append(long session, byte[] axioms, int size);

  static native byte[] load(long session, Watcher watcher, boolean dropUnsupported);

  /** The position of the appended axiom that a message places on this line, or -1. */
  static native int axiomOnLine(long session, int line);

  static native byte[] check(long session, Watcher watcher);

  static native byte[] satisfiable(long session, Watcher watcher, byte[] expression);

  static native byte[] entails(long session, Watcher watcher, byte[] axioms);

  static native byte[] entailsEach(long session, Watcher watcher, byte[] axioms);

  static native byte[] rootCauses(long session, Watcher watcher);

  /** With no axioms, it explains the inconsistency. */
  static native byte[] explain(long session, Watcher watcher, byte[] axioms, int most);

  /** The text has each path with a NUL after it, and then the list of allowed loops. */
  static native byte[] loops(long session, Watcher watcher, byte[] text, int paths, int cases);

  static native byte[] classify(long session, Watcher watcher);

  static native byte[] classifyProperties(long session, Watcher watcher, boolean data);

  static native byte[] realize(long session, Watcher watcher);

  static native byte[] query(long session, Watcher watcher, byte[] expression, int parts);

  static native byte[] facts(long session, Watcher watcher, int kind, byte[] filter);
}
