package starframe.owlapi;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClass;
import org.semanticweb.owlapi.model.OWLClassExpression;
import org.semanticweb.owlapi.model.OWLLiteral;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLOntologyManager;
import org.semanticweb.owlapi.reasoner.AxiomNotInProfileException;
import org.semanticweb.owlapi.reasoner.ClassExpressionNotInProfileException;
import org.semanticweb.owlapi.reasoner.OWLReasoner;
import org.semanticweb.owlapi.reasoner.SimpleConfiguration;
import org.semanticweb.owlapi.reasoner.UnsupportedEntailmentTypeException;
import org.semanticweb.owlapi.vocab.OWL2Datatype;

/** All that the OWL API can hold reaches the library with its meaning, or is refused by name. */
class InputTest extends Fixture {
  /**
   * Premises, and a conclusion that needs them. Together they have every type of axiom and
   * expression.
   */
  static Stream<String> entailments() {
    return Stream.of(
        "DisjointUnion(:A :B :C) => SubClassOf(ObjectIntersectionOf(:A ObjectComplementOf(:B)) :C)",
        "EquivalentClasses(:A ObjectUnionOf(:B :C)) DisjointClasses(:B :C) => DisjointUnion(:A :B"
            + " :C)",
        "SubClassOf(:A ObjectExactCardinality(2 :p :B)) => SubClassOf(:A ObjectMinCardinality(2"
            + " :p))",
        "FunctionalObjectProperty(:p) => SubClassOf(:A ObjectMaxCardinality(1 :p :B))",
        "InverseFunctionalObjectProperty(:p) InverseObjectProperties(:p :q) =>"
            + " FunctionalObjectProperty(:q)",
        "ReflexiveObjectProperty(:p) => SubClassOf(:A ObjectHasSelf(:p))",
        "AsymmetricObjectProperty(:p) => IrreflexiveObjectProperty(:p)",
        "SymmetricObjectProperty(:p) => EquivalentObjectProperties(:p ObjectInverseOf(:p))",
        "SubObjectPropertyOf(ObjectPropertyChain(:p :p) :p) => TransitiveObjectProperty(:p)",
        "ObjectPropertyDomain(:p :A) => ObjectPropertyRange(ObjectInverseOf(:p) :A)",
        "DisjointObjectProperties(:p :q) ObjectPropertyAssertion(:p :a :b) =>"
            + " NegativeObjectPropertyAssertion(:q :a :b)",
        "ClassAssertion(ObjectHasValue(:p :b) :a) ClassAssertion(ObjectAllValuesFrom(:p"
            + " ObjectOneOf(:c)) :a) => SameIndividual(:b :c)",
        "ObjectPropertyAssertion(:p :a _:x) ClassAssertion(:A _:x) =>"
            + " ClassAssertion(ObjectSomeValuesFrom(:p :A) :a)",
        "HasKey(:A (:p) (:d)) ClassAssertion(:C :a) ClassAssertion(:C :b) SubClassOf(:C"
            + " ObjectIntersectionOf(:A ObjectHasValue(:p :c) DataHasValue(:d \"x\"@en))) =>"
            + " SameIndividual(:a :b)",
        "FunctionalDataProperty(:d) DataPropertyAssertion(:d :a \"x\"@en) DataPropertyAssertion(:d"
            + " :b \"x\") => DifferentIndividuals(:a :b)",
        "DisjointDataProperties(:d :e) DataPropertyAssertion(:d :a \"x\") =>"
            + " NegativeDataPropertyAssertion(:e :a \"x\"^^xsd:string)",
        "EquivalentDataProperties(:d :e) DataPropertyDomain(:e :A) =>"
            + " SubClassOf(DataMinCardinality(1 :d) :A)",
        "SubDataPropertyOf(:d :e) DataPropertyRange(:e xsd:boolean) => SubClassOf(:A"
            + " DataMaxCardinality(2 :d))",
        "SubClassOf(:A DataExactCardinality(2 :d xsd:boolean)) => SubClassOf(:A DataHasValue(:d"
            + " \"true\"^^xsd:boolean))",
        "DatatypeDefinition(:T DatatypeRestriction(xsd:byte xsd:minExclusive \"125\"^^xsd:integer))"
            + " DataPropertyRange(:d :T) => SubClassOf(:A DataAllValuesFrom(:d"
            + " DataOneOf(\"126\"^^xsd:integer \"127\"^^xsd:integer)))",
        "DataPropertyRange(:d DataIntersectionOf(DataUnionOf(xsd:int xsd:string)"
            + " DataComplementOf(xsd:string))) => DataPropertyRange(:d xsd:int)",
        "SubClassOf(:A ObjectIntersectionOf(:B :B)) EquivalentClasses(:C :C) =>"
            + " SubClassOf(ObjectUnionOf(:A :A) :B)");
  }

  @ParameterizedTest
  @MethodSource("entailments")
  void axiomsKeepTheirMeaning(String entailment) {
    String[] sides = entailment.split("=>");
    assertTrue(reasonerFor(ontologyOf(sides[0])).isEntailed(axiom(sides[1])));
    assertFalse(reasonerFor(ontologyOf("")).isEntailed(axiom(sides[1])));
  }

  @Test
  void setsOfOneOperandOrNoneMeanWhatTheyShould() {
    OWLReasoner reasoner = reasonerFor(ontologyOf("EquivalentClasses(:A :A)"));
    assertEquals("A", names(reasoner.getSubClasses(FACTORY.getOWLThing(), true)));
    assertEquals(
        "A", names(reasoner.getEquivalentClasses(FACTORY.getOWLObjectUnionOf(Set.of(named("A"))))));
    assertTrue(
        reasoner.isEntailed(FACTORY.getOWLDisjointUnionAxiom(named("A"), Set.of(named("A")))));
    assertTrue(
        reasoner.isEntailed(FACTORY.getOWLSubPropertyChainOfAxiom(List.of(role("p")), role("p"))));
    assertTrue(reasoner.isEntailed(Set.of()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a b",
        "a> owl:Nothing) SubClassOf(<b",
        "\"\\\n\r\t#",
        "ü😀",
        "a%u0041",
        "A",
        "relative:%/a",
        "http://www.w3.org/a>b"
      })
  void anyTextInAnIriOrALiteralStaysText(String text) {
    OWLClass odd = FACTORY.getOWLClass(IRI.create(text));
    OWLLiteral literal = FACTORY.getOWLLiteral(text);
    OWLOntology ontology = ontologyOf("ClassAssertion(:A :a)");
    OWLOntologyManager manager = ontology.getOWLOntologyManager();
    manager.addAxiom(ontology, FACTORY.getOWLSubClassOfAxiom(named("A"), odd));
    manager.addAxiom(
        ontology,
        FACTORY.getOWLSubClassOfAxiom(odd, FACTORY.getOWLDataHasValue(attribute("d"), literal)));
    OWLReasoner reasoner = reasonerFor(ontology);
    assertEquals(Set.of(odd), reasoner.getSuperClasses(named("A"), true).getFlattened());
    assertEquals(Set.of(literal), reasoner.getDataPropertyValues(individual("a"), attribute("d")));
  }

  @Test
  void literalsComeBackInTheFormThatTheOwlApiGaveThem() {
    List<OWLLiteral> literals =
        List.of(
            FACTORY.getOWLLiteral(Double.POSITIVE_INFINITY),
            FACTORY.getOWLLiteral(Float.NEGATIVE_INFINITY),
            FACTORY.getOWLLiteral("Leo@", FACTORY.getRDFPlainLiteral()),
            FACTORY.getOWLLiteral("Leo", FACTORY.getRDFPlainLiteral()),
            FACTORY.getOWLLiteral("1 High St\r\nTown"));
    for (OWLLiteral literal : literals) {
      OWLOntology ontology = ontologyOf("");
      ontology
          .getOWLOntologyManager()
          .addAxiom(
              ontology,
              FACTORY.getOWLDataPropertyAssertionAxiom(attribute("d"), individual("a"), literal));
      OWLReasoner reasoner = reasonerFor(ontology);
      OWLClassExpression having = FACTORY.getOWLDataHasValue(attribute("d"), literal);
      assertEquals("a", names(reasoner.getInstances(having, false)));
      assertEquals(
          Set.of(literal), reasoner.getDataPropertyValues(individual("a"), attribute("d")));
    }
  }

  @Test
  void aNameMayBeAnObjectAndADataProperty() {
    OWLReasoner reasoner =
        reasonerFor(
            ontologyOf("ObjectPropertyAssertion(:p :a :b) DataPropertyAssertion(:p :a \"x\")"));
    assertEquals("b", names(reasoner.getObjectPropertyValues(individual("a"), role("p"))));
    assertEquals(1, reasoner.getDataPropertyValues(individual("a"), attribute("p")).size());
  }

  @Test
  void aPunnedNameIsTwoEntities() {
    OWLReasoner reasoner =
        reasonerFor(ontologyOf("ClassAssertion(:Species :Lion) ClassAssertion(:Lion :leo)"));
    assertEquals("Lion", names(reasoner.getInstances(named("Species"), false)));
    assertEquals("Lion", names(reasoner.getTypes(individual("leo"), true)));
  }

  @Test
  void anAxiomOutsideTheLogicIsNamed() {
    String counted = "SubClassOf(:Crowd ObjectMaxCardinality(2 :ancestor))";
    OWLReasoner reasoner =
        reasonerFor(
            ontologyOf(
                series("DataPropertyAssertion(:d :a%d \"two\nlines\") SubClassOf(:A%d :B)", 5)
                    + counted
                    + " TransitiveObjectProperty(:ancestor)"));
    AxiomNotInProfileException refusal =
        assertThrows(AxiomNotInProfileException.class, reasoner::isConsistent);
    assertEquals(axiom(counted), refusal.getAxiom());
    assertTrue(refusal.getMessage().contains("simple"), refusal.getMessage());
  }

  @Test
  void axiomsOutsideTheLogicCanBeIgnoredAndTheRestExplained() {
    String counted = "SubClassOf(:A ObjectMaxCardinality(2 :p))";
    OWLOntology ontology =
        ontologyOf(counted + "TransitiveObjectProperty(:p) SubClassOf(:A :B) SubClassOf(:B :C)");
    OWLAxiom malformed =
        FACTORY.getOWLDataPropertyAssertionAxiom(
            attribute("d"), individual("a"), FACTORY.getOWLLiteral("\ud800"));
    ontology.getOWLOntologyManager().addAxiom(ontology, malformed);
    Diagnosis diagnosis =
        (Diagnosis)
            reasonerFor(
                ontology,
                new StarframeConfiguration(new SimpleConfiguration(), 1, 0).ignoringUnsupported());
    assertEquals(Set.of(axiom(counted), malformed), diagnosis.getIgnoredAxioms().keySet());
    assertEquals(
        List.of(Set.of(axiom("SubClassOf(:A :B)"), axiom("SubClassOf(:B :C)"))),
        diagnosis.getJustifications(axiom("SubClassOf(:A :C)"), 3));
    assertEquals(List.of(), diagnosis.getJustifications(axiom("SubClassOf(:C :A)"), 1));
    assertEquals(List.of(), diagnosis.getJustificationsOfInconsistency(1));
  }

  @Test
  void aQuestionOutsideTheLogicLeavesTheReasonerUsable() {
    OWLReasoner reasoner = reasonerFor(zoo());
    String counted = "ObjectMinCardinality(2 :hasDescendant)";
    assertEquals(
        expression(counted),
        assertThrows(
                ClassExpressionNotInProfileException.class,
                () -> reasoner.getInstances(expression(counted), false))
            .getClassExpression());
    OWLAxiom refused = axiom("SubClassOf(:Lion " + counted + ")");
    Set<OWLAxiom> both = Set.of(refused, axiom("SubClassOf(:Lion :Animal)"));
    assertEquals(
        refused,
        assertThrows(AxiomNotInProfileException.class, () -> reasoner.isEntailed(both)).getAxiom());
    OWLAxiom rule =
        axiom("DLSafeRule(Body(ClassAtom(:Lion Variable(:x))) Head(ClassAtom(:Old Variable(:x))))");
    assertThrows(UnsupportedEntailmentTypeException.class, () -> reasoner.isEntailed(rule));
    assertTrue(reasoner.isSatisfiable(named("Lion")));
  }

  @Test
  void malformedLiteralsAreRefused() {
    OWLReasoner reasoner = reasonerFor(zoo());
    List<OWLLiteral> literals =
        List.of(
            FACTORY.getOWLLiteral("\ud800"),
            FACTORY.getOWLLiteral("x", "en) "),
            FACTORY.getOWLLiteral("soon", OWL2Datatype.XSD_DATE_TIME));
    for (OWLLiteral literal : literals) {
      OWLClassExpression having = FACTORY.getOWLDataHasValue(attribute("nickname"), literal);
      assertThrows(
          ClassExpressionNotInProfileException.class, () -> reasoner.isSatisfiable(having));
    }
  }

  @Test
  void aClosureOfALiteralIsRefused() {
    OWLReasoner reasoner =
        reasonerFor(
            ontologyOf("AnnotationAssertion(<urn:starframe:transitiveClosureOf> :p \"q\")"));
    assertThrows(AxiomNotInProfileException.class, reasoner::isConsistent);
  }

  @Test
  void nestingTooDeepForJavaIsAnErrorOfJava() {
    OWLReasoner reasoner = reasonerFor(zoo());
    OWLClassExpression nested = named("Lion");
    for (int depth = 0; depth < 200_000; ++depth) {
      nested = FACTORY.getOWLObjectComplementOf(nested);
    }
    OWLClassExpression deep = nested;
    assertThrows(StackOverflowError.class, () -> reasoner.isSatisfiable(deep));
    assertTrue(reasoner.isConsistent());
  }
}
