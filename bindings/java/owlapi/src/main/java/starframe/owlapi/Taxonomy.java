package starframe.owlapi;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.semanticweb.owlapi.model.OWLObject;
import org.semanticweb.owlapi.reasoner.Node;
import org.semanticweb.owlapi.reasoner.NodeSet;
import org.semanticweb.owlapi.reasoner.impl.DefaultNode;

/**
 * A hierarchy that the library has computed. Nodes go by number, and the bottom node lies below
 * every leaf. The OWL API's nodes can be changed, so each answer gets new ones; until then,
 * entities are only names.
 */
final class Taxonomy<E extends OWLObject> {
  static final int TOP = 0;
  static final int BOTTOM = 1;

  private static final int[] ONLY_TOP = {TOP};
  private static final int[] ONLY_BOTTOM = {BOTTOM};

  /**
   * Where an entity or an expression lies: its equivalents, and the nodes directly above and below
   * it.
   */
  static final class Place {
    private final String[] members;
    private final int[] parents;
    private final int[] children;

    Place(String[] members, int[] parents, int[] children) {
      this.members = members;
      this.parents = parents;
      this.children = children;
    }

    boolean isNamed() {
      return members.length > 0;
    }
  }

  private final Vocabulary vocabulary;
  private final BiFunction<Vocabulary, String, E> entityNamed;
  private final Supplier<DefaultNode<E>> newNode;
  private final Function<Set<Node<E>>, NodeSet<E>> newNodeSet;
  private final NodeTable table;

  Taxonomy(
      Reply reply,
      BiFunction<Vocabulary, String, E> entityNamed,
      Supplier<DefaultNode<E>> newNode,
      Function<Set<Node<E>>, NodeSet<E>> newNodeSet) {
    vocabulary = reply.vocabulary();
    this.entityNamed = entityNamed;
    this.newNode = newNode;
    this.newNodeSet = newNodeSet;
    table = new NodeTable(reply);
  }

  /** The node of an entity, or -1 if it is fresh. */
  int numberOf(E entity) {
    return numberOf(vocabulary.nameOf(entity));
  }

  int numberOf(String name) {
    return table.find(name);
  }

  /** Nothing is known of a fresh entity, so it lies between the top and the bottom. */
  Place placeOf(E entity) {
    return placeNamed(vocabulary.nameOf(entity));
  }

  Place placeNamed(String name) {
    int number = numberOf(name);
    return number >= 0
        ? new Place(table.members(number), table.parents(number), table.children(number))
        : new Place(new String[] {name}, ONLY_TOP, ONLY_BOTTOM);
  }

  /**
   * The place of an expression that is equivalent to no entity, from the groups directly around it.
   */
  Place placeBetween(List<List<String>> above, List<List<String>> below) {
    return new Place(new String[0], numbersOf(above, ONLY_TOP), numbersOf(below, ONLY_BOTTOM));
  }

  E representative(int number) {
    return entityNamed.apply(vocabulary, table.members(number)[0]);
  }

  Node<E> node(int number) {
    return nodeOf(table.members(number));
  }

  Node<E> node(Place place) {
    return nodeOf(place.members);
  }

  NodeSet<E> nodes(Collection<Integer> wanted) {
    return newNodeSet.apply(setOf(wanted));
  }

  /** The nodes with that of the place itself, if it has members. */
  NodeSet<E> nodesWith(Place place, Collection<Integer> others) {
    Set<Node<E>> nodes = setOf(others);
    if (place.isNamed()) {
      nodes.add(node(place));
    }
    return newNodeSet.apply(nodes);
  }

  Set<Integer> allAbove(int number) {
    return reach(table.parents(number), false, table::parents);
  }

  Set<Integer> allBelow(int number) {
    return reach(table.children(number), false, table::children);
  }

  Set<Integer> above(Place place, boolean direct) {
    return reach(place.parents, direct, table::parents);
  }

  Set<Integer> below(Place place, boolean direct) {
    return reach(place.children, direct, table::children);
  }

  /**
   * The nodes that pass a test which the bottom node passes, and which a node can pass only if all
   * below it do. The test is given a batch of nodes at a time.
   */
  Set<Integer> searchUpwards(Function<List<Integer>, List<Boolean>> test) {
    Set<Integer> passed = new HashSet<>();
    int[] childrenLeft =
        IntStream.range(0, table.size()).map(node -> table.children(node).length).toArray();
    List<Integer> latest = List.of(BOTTOM);
    while (!latest.isEmpty()) {
      passed.addAll(latest);
      List<Integer> ready = new ArrayList<>();
      for (int child : latest) {
        for (int parent : table.parents(child)) {
          --childrenLeft[parent];
          if (childrenLeft[parent] == 0) {
            ready.add(parent);
          }
        }
      }
      List<Boolean> answers = ready.isEmpty() ? List.of() : test.apply(ready);
      latest =
          IntStream.range(0, ready.size())
              .filter(answers::get)
              .mapToObj(ready::get)
              .collect(Collectors.toList());
    }
    return passed;
  }

  /**
   * Leaves out an expression's own fresh entities, beyond which there is only the top or the
   * bottom.
   */
  private int[] numbersOf(List<List<String>> groups, int[] ifNone) {
    int[] known =
        groups.stream().mapToInt(group -> numberOf(group.get(0))).filter(n -> n >= 0).toArray();
    return known.length > 0 ? known : ifNone;
  }

  private Node<E> nodeOf(String[] names) {
    DefaultNode<E> entities = newNode.get();
    for (String name : names) {
      entities.add(entityNamed.apply(vocabulary, name));
    }
    return entities;
  }

  private Set<Node<E>> setOf(Collection<Integer> numbers) {
    Set<Node<E>> nodes = new HashSet<>();
    for (int number : numbers) {
      nodes.add(node(number));
    }
    return nodes;
  }

  private static Set<Integer> reach(int[] nearest, boolean direct, IntFunction<int[]> step) {
    Set<Integer> reached = new HashSet<>();
    Deque<int[]> work = new ArrayDeque<>();
    work.push(nearest);
    while (!work.isEmpty()) {
      for (int next : work.pop()) {
        boolean isNew = reached.add(next);
        if (isNew && !direct) {
          work.push(step.apply(next));
        }
      }
    }
    return reached;
  }
}
