package starframe.owlapi;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.semanticweb.HermiT.ReasonerFactory;
import org.semanticweb.owlapi.apibinding.OWLManager;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClassExpression;
import org.semanticweb.owlapi.model.OWLDataFactory;
import org.semanticweb.owlapi.model.OWLDataProperty;
import org.semanticweb.owlapi.model.OWLDifferentIndividualsAxiom;
import org.semanticweb.owlapi.model.OWLDisjointDataPropertiesAxiom;
import org.semanticweb.owlapi.model.OWLDisjointObjectPropertiesAxiom;
import org.semanticweb.owlapi.model.OWLIndividual;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLOntologyCreationException;
import org.semanticweb.owlapi.model.OWLSameIndividualAxiom;
import org.semanticweb.owlapi.model.OWLSubClassOfAxiom;
import org.semanticweb.owlapi.model.OWLSubClassOfAxiomShortCut;
import org.semanticweb.owlapi.reasoner.OWLReasoner;

/**
 * Settles a difference with the plainest test that HermiT has: whether a counterexample is
 * consistent.
 */
final class Referee {
  private static final OWLDataFactory FACTORY = Fixture.FACTORY;
  private static final OWLIndividual X = FACTORY.getOWLAnonymousIndividual();
  private static final OWLIndividual Y = FACTORY.getOWLNamedIndividual(IRI.create("urn:referee:y"));

  private final OWLOntology ontology;
  private final Duration limit;
  private final Map<OWLAxiom, Optional<Boolean>> verdicts = new HashMap<>();
  private OWLReasoner givenInverses;

  Referee(OWLOntology ontology, Duration limit) {
    this.ontology = ontology;
    this.limit = limit;
  }

  static Set<Object> without(Set<Object> these, Set<Object> those) {
    return these.stream().filter(one -> !those.contains(one)).collect(Collectors.toSet());
  }

  /** Whether all that only starframe claims follows, and nothing that only HermiT claims does. */
  boolean upholds(Question question, Set<Object> ours, Set<Object> theirs) {
    Set<Object> onlyOurs = without(flat(ours), flat(theirs));
    Set<Object> onlyTheirs = without(flat(theirs), flat(ours));
    if (question.claim == null || onlyOurs.isEmpty() && onlyTheirs.isEmpty()) {
      return false;
    }
    return onlyOurs.stream().allMatch(one -> follows(question.claim.apply(one)).orElse(false))
        && onlyTheirs.stream().noneMatch(one -> follows(question.claim.apply(one)).orElse(true));
  }

  /**
   * HermiT leaves inverses out of its hierarchy unless an axiom has one. So it is asked again, with
   * the tautology that an inverse lies below itself.
   */
  boolean agreesGivenInverses(Question question, Set<Object> ours) {
    if (!question.method.endsWith("ObjectProperties")) {
      return false;
    }
    if (givenInverses == null) {
      givenInverses =
          hermitWith(
              ontology.getObjectPropertiesInSignature().stream()
                  .filter(role -> !role.isBuiltIn())
                  .map(role -> role.getInverseProperty())
                  .map(inverse -> FACTORY.getOWLSubObjectPropertyOfAxiom(inverse, inverse))
                  .collect(Collectors.toList()));
    }
    Optional<Set<Object>> theirs =
        HermitComparison.within(limit.toNanos(), givenInverses, question::ask);
    givenInverses = theirs.isPresent() ? givenInverses : null;
    return theirs.equals(Optional.of(ours));
  }

  private OWLReasoner hermitWith(List<OWLAxiom> further) {
    Set<OWLAxiom> axioms = new HashSet<>(ontology.getAxioms());
    axioms.addAll(further);
    try {
      return new ReasonerFactory()
          .createReasoner(OWLManager.createOWLOntologyManager().createOntology(axioms));
    } catch (OWLOntologyCreationException failure) {
      throw new IllegalStateException(failure);
    }
  }

  private static Set<Object> flat(Set<Object> answer) {
    Set<Object> members = new HashSet<>();
    answer.forEach(one -> members.addAll(one instanceof Set ? (Set<?>) one : Set.of(one)));
    return members;
  }

  private Optional<Boolean> follows(OWLAxiom axiom) {
    return verdicts.computeIfAbsent(
        axiom,
        key -> {
          List<OWLAxiom> axioms = counterexample(axiom);
          if (axioms.isEmpty()) {
            return Optional.empty();
          }
          try {
            return HermitComparison.within(
                limit.toNanos(), hermitWith(axioms), reasoner -> !reasoner.isConsistent());
          } catch (IllegalArgumentException refusal) {
            return Optional.empty();
          }
        });
  }

  /**
   * Axioms that hold of fresh individuals just where the axiom fails; none if they are not known
   * here.
   */
  private static List<OWLAxiom> counterexample(OWLAxiom axiom) {
    if (axiom instanceof OWLDisjointObjectPropertiesAxiom) {
      return ((OWLDisjointObjectPropertiesAxiom) axiom)
          .getProperties().stream()
              .map(role -> member(X, FACTORY.getOWLObjectHasValue(role, Y)))
              .collect(Collectors.toList());
    }
    if (axiom instanceof OWLDisjointDataPropertiesAxiom) {
      OWLDataProperty both = FACTORY.getOWLDataProperty(IRI.create("urn:referee:both"));
      List<OWLAxiom> axioms =
          new ArrayList<>(List.of(member(X, FACTORY.getOWLDataMinCardinality(1, both))));
      ((OWLDisjointDataPropertiesAxiom) axiom)
          .getProperties()
          .forEach(one -> axioms.add(FACTORY.getOWLSubDataPropertyOfAxiom(both, one)));
      return axioms;
    }
    if (axiom instanceof OWLDifferentIndividualsAxiom) {
      return List.of(
          FACTORY.getOWLSameIndividualAxiom(
              ((OWLDifferentIndividualsAxiom) axiom).getIndividuals()));
    }
    if (axiom instanceof OWLSameIndividualAxiom) {
      return List.of(
          FACTORY.getOWLDifferentIndividualsAxiom(
              ((OWLSameIndividualAxiom) axiom).getIndividuals()));
    }
    if (axiom instanceof OWLSubClassOfAxiomShortCut) {
      return counterexample(((OWLSubClassOfAxiomShortCut) axiom).asOWLSubClassOfAxiom());
    }
    if (axiom instanceof OWLSubClassOfAxiom) {
      OWLSubClassOfAxiom inclusion = (OWLSubClassOfAxiom) axiom;
      return List.of(
          member(X, inclusion.getSubClass()),
          member(X, inclusion.getSuperClass().getObjectComplementOf()));
    }
    return List.of();
  }

  private static OWLAxiom member(OWLIndividual individual, OWLClassExpression type) {
    return FACTORY.getOWLClassAssertionAxiom(type, individual);
  }
}
