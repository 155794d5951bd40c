package starframe.owlapi;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.semanticweb.owlapi.model.AddImport;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLOntologyCreationException;
import org.semanticweb.owlapi.model.OWLOntologyManager;
import org.semanticweb.owlapi.reasoner.InferenceType;
import org.semanticweb.owlapi.reasoner.OWLReasoner;

/** Buffering, and the imports closure. */
class ChangesTest extends Fixture {
  private final OWLAxiom first = axiom("SubClassOf(:A :B)");
  private final OWLAxiom second = axiom("SubClassOf(:B :C)");
  private final OWLOntology ontology = ontologyOf("SubClassOf(:A :B)");
  private final OWLOntologyManager manager = ontology.getOWLOntologyManager();

  @Test
  void aBufferingReasonerSeesChangesOnlyOnceFlushed() {
    OWLReasoner reasoner = reasonerFor(ontology);
    manager.addAxiom(ontology, second);
    manager.removeAxiom(ontology, first);
    assertEquals(2, reasoner.getPendingChanges().size());
    assertEquals(Set.of(second), reasoner.getPendingAxiomAdditions());
    assertEquals(Set.of(first), reasoner.getPendingAxiomRemovals());
    assertEquals("B|Thing", names(reasoner.getSuperClasses(named("A"), false)));
    assertTrue(reasoner.isPrecomputed(InferenceType.CLASS_HIERARCHY));

    reasoner.flush();
    assertEquals(List.of(), reasoner.getPendingChanges());
    assertFalse(reasoner.isPrecomputed(InferenceType.CLASS_HIERARCHY));
    assertFalse(reasoner.isEntailed(first));
    assertTrue(reasoner.isEntailed(second));
  }

  @Test
  void aNonBufferingReasonerSeesThemAtOnce() {
    OWLReasoner reasoner =
        kept(new StarframeReasonerFactory().createNonBufferingReasoner(ontology));
    assertEquals("B|Thing", names(reasoner.getSuperClasses(named("A"), false)));
    manager.addAxiom(ontology, second);
    assertEquals(List.of(), reasoner.getPendingChanges());
    assertEquals("B|C|Thing", names(reasoner.getSuperClasses(named("A"), false)));
  }

  @Test
  void aChangeThatIsUndoneAddsAndRemovesNothing() {
    OWLReasoner reasoner = reasonerFor(ontology);
    manager.removeAxiom(ontology, first);
    manager.addAxiom(ontology, first);
    assertEquals(Set.of(), reasoner.getPendingAxiomAdditions());
    assertEquals(Set.of(), reasoner.getPendingAxiomRemovals());
  }

  @Test
  void labelsAndOtherOntologiesDoNotMatter() throws OWLOntologyCreationException {
    OWLReasoner reasoner = reasonerFor(ontology);
    manager.addAxiom(ontology, axiom("AnnotationAssertion(rdfs:label :A \"a\")"));
    manager.addAxiom(manager.createOntology(), second);
    assertEquals(List.of(), reasoner.getPendingChanges());
  }

  @Test
  void importsCount() throws OWLOntologyCreationException {
    IRI name = IRI.create("urn:example:imported");
    OWLOntology imported = manager.createOntology(name);
    manager.addAxiom(imported, second);
    OWLReasoner reasoner = reasonerFor(ontology);
    manager.applyChange(new AddImport(ontology, FACTORY.getOWLImportsDeclaration(name)));
    assertEquals(Set.of(second), reasoner.getPendingAxiomAdditions());
    reasoner.flush();
    assertTrue(reasoner.isEntailed(axiom("SubClassOf(:A :C)")));

    manager.removeAxiom(imported, second);
    reasoner.flush();
    assertFalse(reasoner.isEntailed(axiom("SubClassOf(:A :C)")));
  }

  @Test
  void aReasonerThatIsDisposedOfListensNoMore() {
    OWLReasoner reasoner = reasonerFor(ontology);
    reasoner.dispose();
    manager.addAxiom(ontology, second);
    assertEquals(List.of(), reasoner.getPendingChanges());
    assertThrows(IllegalStateException.class, reasoner::isConsistent);
  }
}
