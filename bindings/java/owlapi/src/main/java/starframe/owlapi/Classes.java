package starframe.owlapi;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.semanticweb.owlapi.model.EntityType;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClass;
import org.semanticweb.owlapi.model.OWLClassExpression;
import org.semanticweb.owlapi.model.OWLNamedIndividual;
import org.semanticweb.owlapi.model.OWLSubClassOfAxiom;
import org.semanticweb.owlapi.reasoner.Node;
import org.semanticweb.owlapi.reasoner.NodeSet;
import org.semanticweb.owlapi.reasoner.impl.OWLClassNode;
import org.semanticweb.owlapi.reasoner.impl.OWLClassNodeSet;

/**
 * The answers about classes and their instances. The hierarchy and the types are asked for once.
 */
final class Classes {
  /** The reply to a query. */
  private static final class Matches {
    private final List<String> equivalents;
    private final List<List<String>> superclasses;
    private final List<List<String>> subclasses;
    private final List<OWLNamedIndividual> instances;

    Matches(Reply reply) {
      equivalents = reply.list(Reply::name);
      superclasses = reply.list(group -> group.list(Reply::name));
      subclasses = reply.list(group -> group.list(Reply::name));
      instances = reply.list(Reply::individual);
    }
  }

  private final Session session;
  private final Map<Integer, List<OWLNamedIndividual>> directInstances = new HashMap<>();
  private Taxonomy<OWLClass> taxonomy;
  private Map<OWLNamedIndividual, Set<Integer>> directTypes;

  Classes(Session session) {
    this.session = session;
  }

  Taxonomy<OWLClass> taxonomy() {
    if (taxonomy == null) {
      taxonomy =
          new Taxonomy<>(
              session.classify(),
              (names, name) -> names.entity(EntityType.CLASS, name),
              OWLClassNode::new,
              OWLClassNodeSet::new);
    }
    return taxonomy;
  }

  boolean isClassified() {
    return taxonomy != null;
  }

  boolean isRealized() {
    return directTypes != null;
  }

  void realize() {
    if (isRealized()) {
      return;
    }
    Taxonomy<OWLClass> classes = taxonomy();
    Reply reply = session.realize();
    Map<OWLNamedIndividual, Set<Integer>> types = new HashMap<>();
    for (int left = reply.number(); left > 0; --left) {
      OWLNamedIndividual individual = reply.individual();
      Set<Integer> nodes =
          reply.list(Reply::name).stream().map(classes::numberOf).collect(Collectors.toSet());
      types.put(individual, nodes.isEmpty() ? Set.of(Taxonomy.TOP) : nodes);
    }
    types.forEach(
        (individual, nodes) ->
            nodes.forEach(
                node ->
                    directInstances
                        .computeIfAbsent(node, key -> new ArrayList<>())
                        .add(individual)));
    directTypes = types;
  }

  boolean isSatisfiable(OWLClassExpression expression) {
    if (expression.isAnonymous() || !isClassified()) {
      return session.isSatisfiable(expression);
    }
    return taxonomy.numberOf(expression.asOWLClass()) != Taxonomy.BOTTOM;
  }

  /** Whether the axiom follows, if it is between named classes and the hierarchy is at hand. */
  Optional<Boolean> lookUp(OWLAxiom axiom) {
    if (!isClassified() || !(axiom instanceof OWLSubClassOfAxiom)) {
      return Optional.empty();
    }
    int lower = numberOf(((OWLSubClassOfAxiom) axiom).getSubClass());
    int upper = numberOf(((OWLSubClassOfAxiom) axiom).getSuperClass());
    if (lower < 0 || upper < 0) {
      return Optional.empty();
    }
    return Optional.of(
        lower == upper || lower == Taxonomy.BOTTOM || taxonomy.allAbove(lower).contains(upper));
  }

  Node<OWLClass> node(int number) {
    return taxonomy().node(number);
  }

  Node<OWLClass> equivalents(OWLClassExpression expression) {
    return taxonomy().node(locate(expression, 0));
  }

  NodeSet<OWLClass> superclasses(OWLClassExpression expression, boolean direct) {
    return taxonomy().nodes(taxonomy().above(locate(expression, Native.SUPERCLASSES), direct));
  }

  NodeSet<OWLClass> subclasses(OWLClassExpression expression, boolean direct) {
    return taxonomy().nodes(taxonomy().below(locate(expression, Native.SUBCLASSES), direct));
  }

  /** The classes that include the expression, strictly or not; if direct, the least of them. */
  NodeSet<OWLClass> including(OWLClassExpression expression, boolean direct) {
    Taxonomy.Place place = locate(expression, Native.SUPERCLASSES);
    return taxonomy.nodesWith(
        place, direct && place.isNamed() ? Set.of() : taxonomy.above(place, direct));
  }

  /** The classes that the expression includes, strictly or not. */
  NodeSet<OWLClass> includedIn(OWLClassExpression expression) {
    Taxonomy.Place place = locate(expression, Native.SUBCLASSES);
    return taxonomy.nodesWith(place, taxonomy.below(place, false));
  }

  NodeSet<OWLClass> types(OWLNamedIndividual individual, boolean direct) {
    realize();
    Set<Integer> specific = directTypes.getOrDefault(individual, Set.of(Taxonomy.TOP));
    Set<Integer> nodes = new HashSet<>(specific);
    if (!direct) {
      specific.forEach(node -> nodes.addAll(taxonomy.allAbove(node)));
    }
    return taxonomy.nodes(nodes);
  }

  Set<OWLNamedIndividual> instances(OWLClassExpression expression, boolean direct) {
    if (expression.isAnonymous()) {
      int parts = Native.INSTANCES | (direct ? Native.DIRECT : 0);
      return new HashSet<>(new Matches(session.query(expression, parts)).instances);
    }
    realize();
    Set<OWLNamedIndividual> found = new HashSet<>();
    int node = numberOf(expression);
    if (node >= 0) {
      Set<Integer> nodes = direct ? new HashSet<>() : taxonomy.allBelow(node);
      nodes.add(node);
      nodes.forEach(number -> found.addAll(directInstances.getOrDefault(number, List.of())));
    }
    return found;
  }

  /** The node of a class in the hierarchy, and -1 for any other expression. */
  private int numberOf(OWLClassExpression expression) {
    return expression.isAnonymous() ? -1 : taxonomy.numberOf(expression.asOWLClass());
  }

  /**
   * Of the neighbours of an anonymous expression, the place has only the part that is asked for.
   */
  private Taxonomy.Place locate(OWLClassExpression expression, int neighbours) {
    Taxonomy<OWLClass> classes = taxonomy();
    if (!expression.isAnonymous()) {
      return classes.placeOf(expression.asOWLClass());
    }
    Matches matches =
        new Matches(session.query(expression, Native.EQUIVALENTS | Native.DIRECT | neighbours));
    return matches.equivalents.isEmpty()
        ? classes.placeBetween(matches.superclasses, matches.subclasses)
        : classes.placeNamed(matches.equivalents.get(0));
  }
}
