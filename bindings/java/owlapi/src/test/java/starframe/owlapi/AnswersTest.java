package starframe.owlapi;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.reasoner.FreshEntitiesException;
import org.semanticweb.owlapi.reasoner.FreshEntityPolicy;
import org.semanticweb.owlapi.reasoner.InconsistentOntologyException;
import org.semanticweb.owlapi.reasoner.IndividualNodeSetPolicy;
import org.semanticweb.owlapi.reasoner.InferenceType;
import org.semanticweb.owlapi.reasoner.NullReasonerProgressMonitor;
import org.semanticweb.owlapi.reasoner.OWLReasoner;
import org.semanticweb.owlapi.reasoner.SimpleConfiguration;
import org.semanticweb.owlapi.util.Version;

/** Answers that the comparison with HermiT does not cover. */
class AnswersTest extends Fixture {
  @Test
  void onlyFiniteModelsMayCount() {
    OWLOntology courses = load(inRepository("examples/courses.ofn"));
    StarframeConfiguration settings = new StarframeConfiguration(new SimpleConfiguration(), 1, 0);
    assertTrue(reasonerFor(courses, settings).isConsistent());
    assertFalse(reasonerFor(courses, settings.finite()).isConsistent());
  }

  @Test
  void equalHermits() {
    HermitComparison comparison =
        new HermitComparison(zoo(), Integer.MAX_VALUE, Duration.ofSeconds(60));
    comparison.run();
    assertEquals(List.of(), comparison.unsettled());
    assertTrue(comparison.equal() > 500, comparison.toString());
  }

  @Test
  void closureAndClosedPropertiesComeFromTheAnnotations() {
    OWLAxiom closure = Closures.closureOf(FACTORY, role("ancestor"), role("parent"));
    OWLAxiom induction = axiom("SubClassOf(:Human ObjectAllValuesFrom(:ancestor :Human))");
    for (OWLAxiom annotation : List.of(closure, Closures.closed(FACTORY, role("ancestor")))) {
      OWLOntology ontology =
          ontologyOf(
              "SubObjectPropertyOf(:parent :ancestor) TransitiveObjectProperty(:ancestor)"
                  + " SubClassOf(:Human ObjectAllValuesFrom(:parent :Human))");
      OWLReasoner reasoner = reasonerFor(ontology);
      assertFalse(reasoner.isEntailed(induction));
      assertFalse(reasoner.isEntailed(closure));
      ontology.getOWLOntologyManager().addAxiom(ontology, annotation);
      assertEquals(Set.of(annotation), reasoner.getPendingAxiomAdditions());
      reasoner.flush();
      assertTrue(reasoner.isEntailed(induction));
      assertTrue(reasoner.isEntailed(closure));
    }
  }

  @Test
  void rulesApply() {
    OWLReasoner reasoner =
        reasonerFor(
            ontologyOf(
                "DLSafeRule(Body(ClassAtom(:Lion Variable(:x)) ObjectPropertyAtom(:cub Variable(:x)"
                    + " Variable(:y)) DataPropertyAtom(:age Variable(:y) Variable(:n))"
                    + " DataRangeAtom(xsd:integer Variable(:n))"
                    + " DifferentIndividualsAtom(Variable(:x) Variable(:y))"
                    + " BuiltInAtom(<http://www.w3.org/2003/11/swrlb#lessThan> Variable(:n)"
                    + " \"2\"^^xsd:integer)) Head(SameIndividualAtom(Variable(:y) :youngest)))"
                    + " ClassAssertion(:Lion :leo) DifferentIndividuals(:leo :a :b)"
                    + " ObjectPropertyAssertion(:cub :leo :a) DataPropertyAssertion(:age :a"
                    + " \"1\"^^xsd:integer) ObjectPropertyAssertion(:cub :leo :b)"
                    + " DataPropertyAssertion(:age :b \"3\"^^xsd:integer)"));
    assertEquals("a youngest", names(reasoner.getSameIndividuals(individual("youngest"))));
  }

  @Test
  void rulesThatAreSwitchedOffDoNotApply() {
    for (boolean enabled : new boolean[] {true, false}) {
      String axioms =
          "DLSafeRule(Annotation(<http://swrl.stanford.edu/ontologies/3.3/swrla.owl#isRuleEnabled>"
              + (" \"" + enabled + "\"^^xsd:boolean) Body(ClassAtom(:Lion Variable(:x)))")
              + " Head(ClassAtom(owl:Nothing Variable(:x)))) ClassAssertion(:Lion :leo)";
      assertEquals(!enabled, reasonerFor(ontologyOf(axioms)).isConsistent());
    }
  }

  @Test
  void freshEntitiesLieBetweenTopAndBottom() {
    OWLReasoner reasoner = reasonerFor(zoo());
    assertTrue(reasoner.isSatisfiable(named("New")));
    assertEquals("New", names(reasoner.getEquivalentClasses(named("New"))));
    assertEquals("Thing", names(reasoner.getSuperClasses(named("New"), false)));
    assertEquals("Chimera ChimeraCub Nothing", names(reasoner.getSubClasses(named("New"), true)));
    assertEquals(
        "Zebra",
        names(reasoner.getSuperClasses(expression("ObjectIntersectionOf(:New :Zebra)"), true)));
    assertEquals(
        "Thing",
        names(reasoner.getSuperClasses(expression("ObjectIntersectionOf(:New :Newer)"), true)));
    assertEquals(
        "Zebra", names(reasoner.getSubClasses(expression("ObjectUnionOf(:New :Zebra)"), true)));
    assertEquals("", names(reasoner.getInstances(named("New"), false)));
    assertEquals("Thing", names(reasoner.getTypes(individual("new"), false)));
    assertEquals("new", names(reasoner.getSameIndividuals(individual("new"))));
    assertEquals("", names(reasoner.getDifferentIndividuals(individual("new"))));
    assertEquals("topObjectProperty", names(reasoner.getSuperObjectProperties(role("new"), true)));
    assertEquals("^new", names(reasoner.getInverseObjectProperties(role("new"))));
    assertEquals("", names(reasoner.getObjectPropertyValues(individual("leo"), role("new"))));
    assertEquals(Set.of(), reasoner.getDataPropertyValues(individual("new"), attribute("age")));
    // Asking has not made them part of the ontology.
    assertFalse(reasoner.getSubClasses(FACTORY.getOWLThing(), false).containsEntity(named("New")));
    assertEquals(
        7,
        reasoner
            .getInstances(expression("ObjectComplementOf(owl:Nothing)"), false)
            .getFlattened()
            .size());
  }

  @Test
  void whatHoldsOfEverythingHoldsOfAFreshIndividual() {
    OWLReasoner reasoner =
        reasonerFor(
            ontologyOf(
                "SubClassOf(owl:Thing ObjectHasValue(:under :sun)) SubClassOf(owl:Thing"
                    + " DataHasValue(:age \"1\"^^xsd:integer))"));
    assertEquals("sun", names(reasoner.getObjectPropertyValues(individual("new"), role("under"))));
    assertEquals(
        Set.of(FACTORY.getOWLLiteral(1)),
        reasoner.getDataPropertyValues(individual("new"), attribute("age")));
  }

  @Test
  void freshEntitiesCanBeDisallowed() {
    OWLReasoner reasoner =
        reasonerFor(zoo(), new SimpleConfiguration(FreshEntityPolicy.DISALLOW, Long.MAX_VALUE));
    assertTrue(reasoner.isSatisfiable(expression("ObjectSomeValuesFrom(:eats owl:Thing)")));
    for (int attempt = 0; attempt < 2; ++attempt) {
      FreshEntitiesException fresh =
          assertThrows(
              FreshEntitiesException.class,
              () -> reasoner.isEntailed(axiom("SubClassOf(:Lion :New)")));
      assertEquals(List.of(named("New")), new ArrayList<>(fresh.getEntities()));
    }
    assertThrows(
        FreshEntitiesException.class,
        () -> reasoner.getObjectPropertyValues(individual("leo"), role("new")));
  }

  @Test
  void individualsAreGroupedAsThePolicySays() {
    assertEquals("ann|annie", names(reasonerFor(zoo()).getInstances(named("Keeper"), false)));
    OWLReasoner grouping =
        reasonerFor(
            zoo(),
            new SimpleConfiguration(
                new NullReasonerProgressMonitor(),
                FreshEntityPolicy.ALLOW,
                Long.MAX_VALUE,
                IndividualNodeSetPolicy.BY_SAME_AS));
    assertEquals("ann annie", names(grouping.getInstances(named("Keeper"), false)));
    assertEquals(
        "ann annie", names(grouping.getObjectPropertyValues(individual("leo"), role("hasKeeper"))));
  }

  @Test
  void precomputingChangesNoAnswer() {
    OWLReasoner reasoner = reasonerFor(zoo());
    Set<InferenceType> types = reasoner.getPrecomputableInferenceTypes();
    assertTrue(types.stream().noneMatch(reasoner::isPrecomputed));
    reasoner.precomputeInferences(InferenceType.values());
    assertTrue(types.stream().allMatch(reasoner::isPrecomputed));
    for (Question question : new Questions(zoo(), 4).all()) {
      OWLReasoner untouched = reasonerFor(reasoner.getRootOntology());
      assertEquals(question.ask(untouched), question.ask(reasoner), question.toString());
      untouched.dispose();
    }
  }

  @Test
  void anInconsistentOntologyAnswersOnlyThat() {
    OWLOntology ontology = zoo();
    ontology.getOWLOntologyManager().addAxiom(ontology, axiom("ClassAssertion(:Zebra :leo)"));
    OWLReasoner reasoner = reasonerFor(ontology);
    for (Question question : new Questions(ontology, 2).all()) {
      assertThrows(
          InconsistentOntologyException.class, () -> question.ask(reasoner), question.toString());
    }
    assertFalse(reasoner.isConsistent());
  }

  @Test
  void theJarHasTheVersionOfTheLibrary() {
    Version version = reasonerFor(zoo()).getReasonerVersion();
    assertEquals(
        System.getProperty("starframe.version"),
        version.getMajor() + "." + version.getMinor() + "." + version.getPatch());
  }
}
