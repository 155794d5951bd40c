package starframe.owlapi;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.semanticweb.owlapi.model.AnnotationChange;
import org.semanticweb.owlapi.model.AxiomType;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLDataFactory;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLOntologyChange;
import org.semanticweb.owlapi.model.OWLOntologyChangeListener;
import org.semanticweb.owlapi.model.OWLOntologyManager;
import org.semanticweb.owlapi.model.parameters.Imports;
import org.semanticweb.owlapi.reasoner.BufferingMode;
import org.semanticweb.owlapi.util.OWLAxiomSearchFilter;

/**
 * The axioms that a reasoner answers for, and the changes since they were read. It has a lock of
 * its own, so that an editor can go on while a question runs.
 */
final class AxiomBuffer implements OWLOntologyChangeListener {
  /** A search gives a list. The other ways to these axioms put each into a hash set first. */
  private enum LogicalOrDeclaration implements OWLAxiomSearchFilter {
    FILTER;

    @Override
    public Iterable<AxiomType<?>> getAxiomTypes() {
      List<AxiomType<?>> types = new ArrayList<>(List.of(AxiomType.DECLARATION));
      for (AxiomType<?> type : AxiomType.AXIOM_TYPES) {
        if (type.isLogical()) {
          types.add(type);
        }
      }
      return types;
    }

    @Override
    public boolean pass(OWLAxiom axiom, Object key) {
      return true;
    }
  }

  private final OWLOntology root;
  private final OWLOntologyManager manager;
  private final BufferingMode mode;
  private final List<OWLOntologyChange> pending = new ArrayList<>();
  private List<OWLAxiom> axioms;
  private boolean stale;

  AxiomBuffer(OWLOntology root, BufferingMode mode) {
    this.root = root;
    this.mode = mode;
    manager = root.getOWLOntologyManager();
    axioms = read();
    manager.addOntologyChangeListener(this);
  }

  /** The same list for as long as the answers stay the same. */
  List<OWLAxiom> axioms() {
    if (mode == BufferingMode.NON_BUFFERING) {
      flush();
    }
    synchronized (this) {
      return axioms;
    }
  }

  /**
   * The ontology is read outside the lock, since a manager may hold its own while it reports
   * changes.
   */
  void flush() {
    synchronized (this) {
      if (!stale) {
        return;
      }
      stale = false;
      pending.clear();
    }
    List<OWLAxiom> current = read();
    synchronized (this) {
      axioms = current;
    }
  }

  synchronized List<OWLOntologyChange> pendingChanges() {
    return new ArrayList<>(pending);
  }

  Set<OWLAxiom> pendingAdditions() {
    return pendingChanges().isEmpty() ? new HashSet<>() : difference(read(), axioms());
  }

  Set<OWLAxiom> pendingRemovals() {
    return pendingChanges().isEmpty() ? new HashSet<>() : difference(axioms(), read());
  }

  void close() {
    manager.removeOntologyChangeListener(this);
    synchronized (this) {
      pending.clear();
      axioms = List.of();
      stale = false;
    }
  }

  @Override
  public void ontologiesChanged(List<? extends OWLOntologyChange> changes) {
    if (!manager.contains(root)) {
      return;
    }
    Set<OWLOntology> closure = root.getImportsClosure();
    for (OWLOntologyChange change : changes) {
      if (closure.contains(change.getOntology()) && matters(change)) {
        note(change);
      }
    }
  }

  private synchronized void note(OWLOntologyChange change) {
    stale = true;
    if (mode == BufferingMode.BUFFERING) {
      pending.add(change);
    }
  }

  private static boolean matters(OWLOntologyChange change) {
    if (!change.isAxiomChange()) {
      return !(change instanceof AnnotationChange);
    }
    OWLAxiom axiom = change.getAxiom();
    return axiom.isLogicalAxiom()
        || axiom.isOfType(AxiomType.DECLARATION)
        || Closures.states(axiom);
  }

  private List<OWLAxiom> read() {
    OWLDataFactory factory = manager.getOWLDataFactory();
    List<OWLAxiom> found = new ArrayList<>();
    for (OWLOntology ontology : root.getImportsClosure()) {
      found.addAll(ontology.filterAxioms(LogicalOrDeclaration.FILTER, this, Imports.EXCLUDED));
      for (IRI property : Closures.ALL) {
        ontology
            .getReferencingAxioms(factory.getOWLAnnotationProperty(property), Imports.EXCLUDED)
            .stream()
            .filter(Closures::states)
            .forEach(found::add);
      }
    }
    return found;
  }

  private static Set<OWLAxiom> difference(List<OWLAxiom> these, List<OWLAxiom> without) {
    Set<OWLAxiom> rest = new HashSet<>(these);
    without.forEach(rest::remove);
    return rest;
  }
}
