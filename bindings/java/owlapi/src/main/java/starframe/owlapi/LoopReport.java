package starframe.owlapi;

import java.util.List;
import java.util.Set;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLEntity;

/** The classes and individuals that a property leads back to. */
public final class LoopReport {
  /** How far to look for the loops of classes that follow only by cases, as from a disjunction. */
  public enum Cases {
    NONE,
    /** With little effort, if there already is a loop that is not allowed. */
    UNTIL_FAILURE,
    ALL
  }

  /** Classes, or individuals, that reach each other. */
  public static final class Loop {
    private final String property;
    private final List<OWLEntity> members;
    private final Set<OWLAxiom> axioms;
    private final boolean allowed;

    Loop(String property, List<OWLEntity> members, Set<OWLAxiom> axioms, boolean allowed) {
      this.property = property;
      this.members = List.copyOf(members);
      this.axioms = axioms;
      this.allowed = allowed;
    }

    /** The property or the path, in Manchester syntax. */
    public String getProperty() {
      return property;
    }

    public List<OWLEntity> getMembers() {
      return members;
    }

    /** Those from which the loop follows. */
    public Set<OWLAxiom> getAxioms() {
      return axioms;
    }

    public boolean isAllowed() {
      return allowed;
    }
  }

  private final String gap;
  private final String allowList;
  private final List<Loop> loops;

  LoopReport(String gap, String allowList, List<Loop> loops) {
    this.gap = gap;
    this.allowList = allowList;
    this.loops = List.copyOf(loops);
  }

  /** Likely errors first, then those that are stated as such, and then those that are allowed. */
  public List<Loop> getLoops() {
    return loops;
  }

  /** Why there may be more loops; empty if the search has finished. */
  public String getGap() {
    return gap;
  }

  /** A text that allows just these loops, as starframe loops --write-allow writes it. */
  public String getAllowList() {
    return allowList;
  }
}
