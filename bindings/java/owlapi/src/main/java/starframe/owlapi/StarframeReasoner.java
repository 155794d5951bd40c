package starframe.owlapi;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.semanticweb.owlapi.model.AxiomType;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClass;
import org.semanticweb.owlapi.model.OWLClassExpression;
import org.semanticweb.owlapi.model.OWLDataFactory;
import org.semanticweb.owlapi.model.OWLDataProperty;
import org.semanticweb.owlapi.model.OWLDataPropertyExpression;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLLiteral;
import org.semanticweb.owlapi.model.OWLNamedIndividual;
import org.semanticweb.owlapi.model.OWLObject;
import org.semanticweb.owlapi.model.OWLObjectPropertyExpression;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLOntologyChange;
import org.semanticweb.owlapi.reasoner.BufferingMode;
import org.semanticweb.owlapi.reasoner.FreshEntitiesException;
import org.semanticweb.owlapi.reasoner.FreshEntityPolicy;
import org.semanticweb.owlapi.reasoner.IndividualNodeSetPolicy;
import org.semanticweb.owlapi.reasoner.InferenceType;
import org.semanticweb.owlapi.reasoner.Node;
import org.semanticweb.owlapi.reasoner.NodeSet;
import org.semanticweb.owlapi.reasoner.OWLReasoner;
import org.semanticweb.owlapi.reasoner.UnsupportedEntailmentTypeException;
import org.semanticweb.owlapi.util.Version;

/** The OWL API's reasoner interface. Any thread may call it; questions take turns. */
final class StarframeReasoner implements OWLReasoner, Diagnosis {
  private final OWLOntology root;
  private final OWLDataFactory factory;
  private final StarframeConfiguration configuration;
  private final BufferingMode mode;
  private final AxiomBuffer buffer;
  private final Gate gate;

  StarframeReasoner(OWLOntology root, StarframeConfiguration configuration, BufferingMode mode) {
    this.root = root;
    this.configuration = configuration;
    this.mode = mode;
    factory = root.getOWLOntologyManager().getOWLDataFactory();
    buffer = new AxiomBuffer(root, mode);
    gate = new Gate(buffer, factory, configuration);
  }

  @Override
  public String getReasonerName() {
    return StarframeReasonerFactory.NAME;
  }

  @Override
  public Version getReasonerVersion() {
    int[] parts =
        Arrays.stream(Native.version().split("\\.")).mapToInt(Integer::parseInt).toArray();
    return new Version(parts[0], parts[1], parts[2], 0);
  }

  @Override
  public OWLOntology getRootOntology() {
    return root;
  }

  @Override
  public BufferingMode getBufferingMode() {
    return mode;
  }

  @Override
  public long getTimeOut() {
    return configuration.getTimeOut();
  }

  @Override
  public FreshEntityPolicy getFreshEntityPolicy() {
    return configuration.getFreshEntityPolicy();
  }

  @Override
  public IndividualNodeSetPolicy getIndividualNodeSetPolicy() {
    return configuration.getIndividualNodeSetPolicy();
  }

  @Override
  public void flush() {
    buffer.flush();
  }

  @Override
  public List<OWLOntologyChange> getPendingChanges() {
    return buffer.pendingChanges();
  }

  @Override
  public Set<OWLAxiom> getPendingAxiomAdditions() {
    return buffer.pendingAdditions();
  }

  @Override
  public Set<OWLAxiom> getPendingAxiomRemovals() {
    return buffer.pendingRemovals();
  }

  @Override
  public void interrupt() {
    gate.interrupt();
  }

  @Override
  public void dispose() {
    gate.close();
    buffer.close();
  }

  @Override
  public List<Set<OWLAxiom>> getJustifications(OWLAxiom entailment, int most) {
    return justifications(Objects.requireNonNull(entailment), most);
  }

  @Override
  public List<Set<OWLAxiom>> getJustificationsOfInconsistency(int most) {
    return justifications(null, most);
  }

  private List<Set<OWLAxiom>> justifications(OWLAxiom entailmentOrNull, int most) {
    if (most < 1) {
      throw new IllegalArgumentException("at least one justification must be asked for");
    }
    return gate.ask(known -> known.session.justifications(entailmentOrNull, most));
  }

  @Override
  public Set<OWLClass> getRootUnsatisfiableClasses() {
    return gate.ask(known -> known.session.rootCauses());
  }

  @Override
  public LoopReport getLoops(List<String> paths, String allowList, LoopReport.Cases cases) {
    return gate.ask(known -> known.session.loops(paths, allowList, cases));
  }

  @Override
  public Map<OWLAxiom, String> getIgnoredAxioms() {
    return gate.ask(known -> known.session.ignored());
  }

  @Override
  public void precomputeInferences(InferenceType... types) {
    gate.ask(
        known -> {
          Arrays.stream(types).sorted().forEach(known::precompute);
          return null;
        });
  }

  @Override
  public boolean isPrecomputed(InferenceType type) {
    return gate.isPrecomputed(type);
  }

  @Override
  public Set<InferenceType> getPrecomputableInferenceTypes() {
    return Inferences.precomputable();
  }

  @Override
  public boolean isConsistent() {
    return gate.ask(known -> known.session.isConsistent());
  }

  @Override
  public boolean isSatisfiable(OWLClassExpression expression) {
    return ask(expression, known -> known.classes.isSatisfiable(expression));
  }

  @Override
  public boolean isEntailed(OWLAxiom axiom) {
    return isEntailed(Set.of(axiom));
  }

  @Override
  public boolean isEntailed(Set<? extends OWLAxiom> axioms) {
    for (OWLAxiom axiom : axioms) {
      if (!isEntailmentCheckingSupported(axiom.getAxiomType())) {
        throw new UnsupportedEntailmentTypeException(axiom);
      }
    }
    return gate.ask(
        known -> {
          axioms.stream()
              .filter(OWLAxiom::isLogicalAxiom)
              .forEach(axiom -> applyFreshEntityPolicy(axiom, known));
          return known.entails(axioms);
        });
  }

  @Override
  public boolean isEntailmentCheckingSupported(AxiomType<?> type) {
    return !type.equals(AxiomType.SWRL_RULE);
  }

  @Override
  public Node<OWLClass> getTopClassNode() {
    return gate.ask(known -> known.classes.node(Taxonomy.TOP));
  }

  @Override
  public Node<OWLClass> getBottomClassNode() {
    return gate.ask(known -> known.classes.node(Taxonomy.BOTTOM));
  }

  @Override
  public Node<OWLClass> getUnsatisfiableClasses() {
    return getBottomClassNode();
  }

  @Override
  public NodeSet<OWLClass> getSubClasses(OWLClassExpression expression, boolean direct) {
    return ask(expression, known -> known.classes.subclasses(expression, direct));
  }

  @Override
  public NodeSet<OWLClass> getSuperClasses(OWLClassExpression expression, boolean direct) {
    return ask(expression, known -> known.classes.superclasses(expression, direct));
  }

  @Override
  public Node<OWLClass> getEquivalentClasses(OWLClassExpression expression) {
    return ask(expression, known -> known.classes.equivalents(expression));
  }

  @Override
  public NodeSet<OWLClass> getDisjointClasses(OWLClassExpression expression) {
    return ask(
        expression,
        known -> known.classes.includedIn(factory.getOWLObjectComplementOf(expression)));
  }

  @Override
  public Node<OWLObjectPropertyExpression> getTopObjectPropertyNode() {
    return gate.ask(known -> known.objectProperties.node(Taxonomy.TOP));
  }

  @Override
  public Node<OWLObjectPropertyExpression> getBottomObjectPropertyNode() {
    return gate.ask(known -> known.objectProperties.node(Taxonomy.BOTTOM));
  }

  @Override
  public NodeSet<OWLObjectPropertyExpression> getSubObjectProperties(
      OWLObjectPropertyExpression property, boolean direct) {
    return ask(
        property, known -> known.objectProperties.below(Properties.simplified(property), direct));
  }

  @Override
  public NodeSet<OWLObjectPropertyExpression> getSuperObjectProperties(
      OWLObjectPropertyExpression property, boolean direct) {
    return ask(
        property, known -> known.objectProperties.above(Properties.simplified(property), direct));
  }

  @Override
  public Node<OWLObjectPropertyExpression> getEquivalentObjectProperties(
      OWLObjectPropertyExpression property) {
    return ask(
        property, known -> known.objectProperties.equivalents(Properties.simplified(property)));
  }

  @Override
  public NodeSet<OWLObjectPropertyExpression> getDisjointObjectProperties(
      OWLObjectPropertyExpression property) {
    return ask(
        property, known -> known.objectProperties.disjointWith(Properties.simplified(property)));
  }

  @Override
  public Node<OWLObjectPropertyExpression> getInverseObjectProperties(
      OWLObjectPropertyExpression property) {
    return getEquivalentObjectProperties(property.getInverseProperty());
  }

  @Override
  public NodeSet<OWLClass> getObjectPropertyDomains(
      OWLObjectPropertyExpression property, boolean direct) {
    OWLClassExpression subjects =
        factory.getOWLObjectSomeValuesFrom(Properties.simplified(property), factory.getOWLThing());
    return ask(property, known -> known.classes.including(subjects, direct));
  }

  @Override
  public NodeSet<OWLClass> getObjectPropertyRanges(
      OWLObjectPropertyExpression property, boolean direct) {
    return getObjectPropertyDomains(property.getInverseProperty(), direct);
  }

  @Override
  public Node<OWLDataProperty> getTopDataPropertyNode() {
    return gate.ask(known -> known.dataProperties.node(Taxonomy.TOP));
  }

  @Override
  public Node<OWLDataProperty> getBottomDataPropertyNode() {
    return gate.ask(known -> known.dataProperties.node(Taxonomy.BOTTOM));
  }

  @Override
  public NodeSet<OWLDataProperty> getSubDataProperties(OWLDataProperty property, boolean direct) {
    return ask(property, known -> known.dataProperties.below(property, direct));
  }

  @Override
  public NodeSet<OWLDataProperty> getSuperDataProperties(OWLDataProperty property, boolean direct) {
    return ask(property, known -> known.dataProperties.above(property, direct));
  }

  @Override
  public Node<OWLDataProperty> getEquivalentDataProperties(OWLDataProperty property) {
    return ask(property, known -> known.dataProperties.equivalents(property));
  }

  @Override
  public NodeSet<OWLDataProperty> getDisjointDataProperties(OWLDataPropertyExpression property) {
    return ask(property, known -> known.dataProperties.disjointWith(property.asOWLDataProperty()));
  }

  @Override
  public NodeSet<OWLClass> getDataPropertyDomains(OWLDataProperty property, boolean direct) {
    OWLClassExpression subjects =
        factory.getOWLDataSomeValuesFrom(property, factory.getTopDatatype());
    return ask(property, known -> known.classes.including(subjects, direct));
  }

  @Override
  public NodeSet<OWLClass> getTypes(OWLNamedIndividual individual, boolean direct) {
    return ask(individual, known -> known.classes.types(individual, direct));
  }

  @Override
  public NodeSet<OWLNamedIndividual> getInstances(OWLClassExpression expression, boolean direct) {
    return ask(expression, known -> known.instances(expression, direct));
  }

  @Override
  public NodeSet<OWLNamedIndividual> getObjectPropertyValues(
      OWLNamedIndividual individual, OWLObjectPropertyExpression property) {
    return ask(
        individual,
        known -> {
          applyFreshEntityPolicy(property, known);
          return known.values(individual, Properties.simplified(property));
        });
  }

  @Override
  public Set<OWLLiteral> getDataPropertyValues(
      OWLNamedIndividual individual, OWLDataProperty property) {
    return ask(
        individual,
        known -> {
          applyFreshEntityPolicy(property, known);
          return known.values(individual, property);
        });
  }

  @Override
  public Node<OWLNamedIndividual> getSameIndividuals(OWLNamedIndividual individual) {
    return ask(individual, known -> known.sameAs(individual));
  }

  @Override
  public NodeSet<OWLNamedIndividual> getDifferentIndividuals(OWLNamedIndividual individual) {
    return ask(individual, known -> known.differentFrom(individual));
  }

  private <T> T ask(OWLObject subject, Function<Inferences, T> question) {
    return gate.ask(
        known -> {
          applyFreshEntityPolicy(subject, known);
          return question.apply(known);
        });
  }

  private void applyFreshEntityPolicy(OWLObject subject, Inferences known) {
    if (getFreshEntityPolicy() == FreshEntityPolicy.ALLOW) {
      return;
    }
    List<OWLEntity> fresh =
        subject.getSignature().stream()
            .filter(entity -> !entity.isOWLAnnotationProperty() && known.session.isFresh(entity))
            .collect(Collectors.toList());
    if (!fresh.isEmpty()) {
      throw new FreshEntitiesException(fresh);
    }
  }
}
