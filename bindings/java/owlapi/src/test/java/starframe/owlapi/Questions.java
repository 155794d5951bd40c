package starframe.owlapi;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClass;
import org.semanticweb.owlapi.model.OWLClassExpression;
import org.semanticweb.owlapi.model.OWLDataFactory;
import org.semanticweb.owlapi.model.OWLDataProperty;
import org.semanticweb.owlapi.model.OWLLiteral;
import org.semanticweb.owlapi.model.OWLNamedIndividual;
import org.semanticweb.owlapi.model.OWLObject;
import org.semanticweb.owlapi.model.OWLObjectProperty;
import org.semanticweb.owlapi.model.OWLObjectPropertyExpression;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.SWRLRule;
import org.semanticweb.owlapi.reasoner.OWLReasoner;

/**
 * Calls of every question of OWLReasoner, on a seeded sample of an ontology's entities and axioms.
 */
final class Questions {
  private static final OWLDataFactory FACTORY = Fixture.FACTORY;

  private final Random random = new Random(1);
  private final int most;
  private final List<Question> questions = new ArrayList<>();

  /** Takes at most so many of each kind of entity, expression and axiom. */
  Questions(OWLOntology ontology, int most) {
    this.most = most;
    List<OWLClass> classes =
        sample(ontology.getClassesInSignature(), FACTORY.getOWLThing(), FACTORY.getOWLNothing());
    List<OWLObjectProperty> roles =
        sample(
            ontology.getObjectPropertiesInSignature(),
            FACTORY.getOWLTopObjectProperty(),
            FACTORY.getOWLBottomObjectProperty());
    List<OWLDataProperty> attributes =
        sample(
            ontology.getDataPropertiesInSignature(),
            FACTORY.getOWLTopDataProperty(),
            FACTORY.getOWLBottomDataProperty());
    List<OWLNamedIndividual> individuals = sample(ontology.getIndividualsInSignature());
    List<OWLClassExpression> expressions =
        sample(
            ontology.getLogicalAxioms().stream()
                .flatMap(axiom -> axiom.getNestedClassExpressions().stream())
                .filter(OWLClassExpression::isAnonymous)
                .collect(Collectors.toSet()));

    // The named classes cost nothing once classified, so all of them are compared.
    new TreeSet<>(ontology.getClassesInSignature())
        .forEach(
            one ->
                add(
                    "getSuperClasses",
                    one + ", direct",
                    reasoner -> reasoner.getSuperClasses(one, true),
                    null));
    add("getUnsatisfiableClasses", "", OWLReasoner::getUnsatisfiableClasses, null);
    add("getTopClassNode", "", OWLReasoner::getTopClassNode, null);
    Stream.concat(classes.stream(), expressions.stream()).forEach(this::aboutClass);
    roles.forEach(this::aboutRole);
    roles.stream()
        .filter(role -> !role.isBuiltIn())
        .forEach(role -> aboutRole(role.getInverseProperty()));
    attributes.forEach(this::aboutAttribute);
    individuals.forEach(one -> aboutIndividual(one, roles, attributes));
    sample(ontology.getLogicalAxioms()).stream()
        .filter(axiom -> !(axiom instanceof SWRLRule) && axiom.getAnonymousIndividuals().isEmpty())
        .forEach(this::aboutAxiom);
    guessAxioms(classes, expressions, roles, individuals);
  }

  List<Question> all() {
    return questions;
  }

  private void aboutClass(OWLClassExpression one) {
    add("isSatisfiable", one, reasoner -> reasoner.isSatisfiable(one), null);
    add(
        "getEquivalentClasses",
        one,
        reasoner -> reasoner.getEquivalentClasses(one),
        other -> FACTORY.getOWLEquivalentClassesAxiom(one, (OWLClass) other));
    add(
        "getDisjointClasses",
        one,
        reasoner -> reasoner.getDisjointClasses(one),
        other -> FACTORY.getOWLSubClassOfAxiom((OWLClass) other, one.getObjectComplementOf()));
    for (boolean direct : List.of(true, false)) {
      String arguments = one + (direct ? ", direct" : "");
      add("getSuperClasses", arguments, reasoner -> reasoner.getSuperClasses(one, direct), null);
      add("getSubClasses", arguments, reasoner -> reasoner.getSubClasses(one, direct), null);
      add(
                  "getInstances",
                  arguments,
                  reasoner -> reasoner.getInstances(one, direct),
                  direct
                      ? null
                      : member ->
                          FACTORY.getOWLClassAssertionAxiom(one, (OWLNamedIndividual) member))
              .definition =
          reasoner -> Definitions.instances(reasoner, one, direct);
    }
  }

  private void aboutRole(OWLObjectPropertyExpression role) {
    add(
        "getEquivalentObjectProperties",
        role,
        reasoner -> reasoner.getEquivalentObjectProperties(role),
        null);
    add(
        "getInverseObjectProperties",
        role,
        reasoner -> reasoner.getInverseObjectProperties(role),
        null);
    add(
        "getDisjointObjectProperties",
        role,
        reasoner -> reasoner.getDisjointObjectProperties(role),
        other ->
            FACTORY.getOWLDisjointObjectPropertiesAxiom(role, (OWLObjectPropertyExpression) other));
    for (boolean direct : List.of(true, false)) {
      String arguments = role + (direct ? ", direct" : "");
      add(
          "getSuperObjectProperties",
          arguments,
          reasoner -> reasoner.getSuperObjectProperties(role, direct),
          null);
      add(
          "getSubObjectProperties",
          arguments,
          reasoner -> reasoner.getSubObjectProperties(role, direct),
          null);
      add(
                  "getObjectPropertyDomains",
                  arguments,
                  reasoner -> reasoner.getObjectPropertyDomains(role, direct),
                  direct
                      ? null
                      : domain -> FACTORY.getOWLObjectPropertyDomainAxiom(role, (OWLClass) domain))
              .definition =
          reasoner ->
              Definitions.including(
                  reasoner,
                  FACTORY.getOWLObjectSomeValuesFrom(role, FACTORY.getOWLThing()),
                  direct);
      add(
                  "getObjectPropertyRanges",
                  arguments,
                  reasoner -> reasoner.getObjectPropertyRanges(role, direct),
                  direct
                      ? null
                      : range -> FACTORY.getOWLObjectPropertyRangeAxiom(role, (OWLClass) range))
              .definition =
          reasoner ->
              Definitions.including(
                  reasoner,
                  FACTORY.getOWLObjectSomeValuesFrom(
                      Properties.simplified(role.getInverseProperty()), FACTORY.getOWLThing()),
                  direct);
    }
  }

  private void aboutAttribute(OWLDataProperty attribute) {
    add(
        "getEquivalentDataProperties",
        attribute,
        reasoner -> reasoner.getEquivalentDataProperties(attribute),
        null);
    add(
        "getDisjointDataProperties",
        attribute,
        reasoner -> reasoner.getDisjointDataProperties(attribute),
        other -> FACTORY.getOWLDisjointDataPropertiesAxiom(attribute, (OWLDataProperty) other));
    for (boolean direct : List.of(true, false)) {
      String arguments = attribute + (direct ? ", direct" : "");
      add(
          "getSuperDataProperties",
          arguments,
          reasoner -> reasoner.getSuperDataProperties(attribute, direct),
          null);
      add(
          "getSubDataProperties",
          arguments,
          reasoner -> reasoner.getSubDataProperties(attribute, direct),
          null);
      add(
                  "getDataPropertyDomains",
                  arguments,
                  reasoner -> reasoner.getDataPropertyDomains(attribute, direct),
                  direct
                      ? null
                      : domain ->
                          FACTORY.getOWLDataPropertyDomainAxiom(attribute, (OWLClass) domain))
              .definition =
          reasoner ->
              Definitions.including(
                  reasoner,
                  FACTORY.getOWLDataSomeValuesFrom(attribute, FACTORY.getTopDatatype()),
                  direct);
    }
  }

  private void aboutIndividual(
      OWLNamedIndividual one, List<OWLObjectProperty> roles, List<OWLDataProperty> attributes) {
    add("getTypes", one + ", direct", reasoner -> reasoner.getTypes(one, true), null).definition =
        reasoner -> Definitions.directTypes(reasoner, one);
    add(
        "getTypes",
        one,
        reasoner -> reasoner.getTypes(one, false),
        type -> FACTORY.getOWLClassAssertionAxiom((OWLClass) type, one));
    add(
        "getSameIndividuals",
        one,
        reasoner -> reasoner.getSameIndividuals(one),
        other -> FACTORY.getOWLSameIndividualAxiom(one, (OWLNamedIndividual) other));
    add(
        "getDifferentIndividuals",
        one,
        reasoner -> reasoner.getDifferentIndividuals(one),
        other -> FACTORY.getOWLDifferentIndividualsAxiom(one, (OWLNamedIndividual) other));
    for (OWLObjectProperty named : roles) {
      for (OWLObjectPropertyExpression role :
          List.of(named, Properties.simplified(named.getInverseProperty()))) {
        add(
            "getObjectPropertyValues",
            one + ", " + role,
            reasoner -> reasoner.getObjectPropertyValues(one, role),
            value ->
                FACTORY.getOWLObjectPropertyAssertionAxiom(role, one, (OWLNamedIndividual) value));
      }
    }
    for (OWLDataProperty attribute : attributes) {
      if (!attribute.isOWLTopDataProperty()) {
        add(
            "getDataPropertyValues",
            one + ", " + attribute,
            reasoner -> reasoner.getDataPropertyValues(one, attribute),
            value -> FACTORY.getOWLDataPropertyAssertionAxiom(attribute, one, (OWLLiteral) value));
      }
    }
  }

  private void aboutAxiom(OWLAxiom axiom) {
    add("isEntailed", axiom, reasoner -> reasoner.isEntailed(axiom), verdict -> axiom);
  }

  /** Axioms that may or may not follow. */
  private void guessAxioms(
      List<OWLClass> classes,
      List<OWLClassExpression> expressions,
      List<OWLObjectProperty> roles,
      List<OWLNamedIndividual> individuals) {
    for (OWLClassExpression expression : expressions) {
      aboutAxiom(FACTORY.getOWLSubClassOfAxiom(pick(classes), expression));
      aboutAxiom(FACTORY.getOWLSubClassOfAxiom(expression, pick(expressions)));
      if (!individuals.isEmpty()) {
        aboutAxiom(FACTORY.getOWLClassAssertionAxiom(expression, pick(individuals)));
      }
    }
    for (OWLObjectProperty role : roles) {
      if (!role.isBuiltIn()) {
        aboutAxiom(FACTORY.getOWLTransitiveObjectPropertyAxiom(role));
        aboutAxiom(FACTORY.getOWLSymmetricObjectPropertyAxiom(role));
        aboutAxiom(FACTORY.getOWLFunctionalObjectPropertyAxiom(role));
        aboutAxiom(FACTORY.getOWLIrreflexiveObjectPropertyAxiom(role));
        aboutAxiom(FACTORY.getOWLObjectPropertyRangeAxiom(role, pick(classes)));
      }
    }
  }

  private Question add(
      String method,
      Object arguments,
      Function<OWLReasoner, Object> call,
      Function<Object, OWLAxiom> claim) {
    Question question = new Question(method, arguments, call, claim);
    questions.add(question);
    return question;
  }

  @SafeVarargs
  private <T extends OWLObject> List<T> sample(Collection<? extends T> all, T... always) {
    List<T> chosen = new ArrayList<>(new TreeSet<T>(all));
    Collections.shuffle(chosen, random);
    chosen = new ArrayList<>(chosen.subList(0, Math.min(most, chosen.size())));
    for (T one : always) {
      if (!chosen.contains(one)) {
        chosen.add(one);
      }
    }
    return chosen;
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
