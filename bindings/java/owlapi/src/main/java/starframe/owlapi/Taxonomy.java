package starframe.owlapi;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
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
    private final List<String> members;
    private final int[] parents;
    private final int[] children;

    Place(List<String> members, int[] parents, int[] children) {
      this.members = members;
      this.parents = parents;
      this.children = children;
    }
  }

  private final Vocabulary vocabulary;
  private final BiFunction<Vocabulary, String, E> entityNamed;
  private final Supplier<DefaultNode<E>> newNode;
  private final Function<Set<Node<E>>, NodeSet<E>> newNodeSet;
  private final List<Place> places;
  private final Map<String, Integer> numbers;

  Taxonomy(
      Reply reply,
      BiFunction<Vocabulary, String, E> entityNamed,
      Supplier<DefaultNode<E>> newNode,
      Function<Set<Node<E>>, NodeSet<E>> newNodeSet) {
    vocabulary = reply.vocabulary();
    this.entityNamed = entityNamed;
    this.newNode = newNode;
    this.newNodeSet = newNodeSet;
    places = reply.list(node -> new Place(node.list(Reply::name), node.numbers(), node.numbers()));
    numbers = new HashMap<>(2 * places.size());
    IntStream.Builder leaves = IntStream.builder();
    for (int number = 0; number < places.size(); ++number) {
      Place place = places.get(number);
      for (String name : place.members) {
        numbers.put(name, number);
      }
      if (place.children.length == 0 && number != BOTTOM) {
        places.set(number, new Place(place.members, place.parents, ONLY_BOTTOM));
        leaves.add(number);
      }
    }
    places.set(BOTTOM, new Place(places.get(BOTTOM).members, leaves.build().toArray(), new int[0]));
  }

  boolean contains(E entity) {
    return numbers.containsKey(vocabulary.nameOf(entity));
  }

  int numberOf(E entity) {
    return numberOf(vocabulary.nameOf(entity));
  }

  int numberOf(String name) {
    return numbers.get(name);
  }

  Place place(int number) {
    return places.get(number);
  }

  /** Nothing is known of a fresh entity, so it lies between the top and the bottom. */
  Place placeOf(E entity) {
    return placeNamed(vocabulary.nameOf(entity));
  }

  Place placeNamed(String name) {
    Integer number = numbers.get(name);
    return number != null ? places.get(number) : new Place(List.of(name), ONLY_TOP, ONLY_BOTTOM);
  }

  /**
   * The place of an expression that is equivalent to no entity, from the groups directly around it.
   */
  Place placeBetween(List<List<String>> above, List<List<String>> below) {
    return new Place(List.of(), numbersOf(above, ONLY_TOP), numbersOf(below, ONLY_BOTTOM));
  }

  E representative(int number) {
    return entityNamed.apply(vocabulary, places.get(number).members.get(0));
  }

  Node<E> node(Place place) {
    DefaultNode<E> entities = newNode.get();
    place.members.forEach(name -> entities.add(entityNamed.apply(vocabulary, name)));
    return entities;
  }

  NodeSet<E> nodes(Collection<Integer> wanted) {
    Set<Node<E>> nodes = new HashSet<>();
    wanted.forEach(number -> nodes.add(node(places.get(number))));
    return newNodeSet.apply(nodes);
  }

  /** The nodes with that of the place itself, if it has members. */
  NodeSet<E> nodesWith(Place place, Collection<Integer> others) {
    Set<Node<E>> nodes = new HashSet<>(nodes(others).getNodes());
    if (!place.members.isEmpty()) {
      nodes.add(node(place));
    }
    return newNodeSet.apply(nodes);
  }

  Set<Integer> above(Place place, boolean direct) {
    return reach(place, direct, next -> next.parents);
  }

  Set<Integer> below(Place place, boolean direct) {
    return reach(place, direct, next -> next.children);
  }

  /**
   * The nodes that pass a test which the bottom node passes, and which a node can pass only if all
   * below it do. The test is given a batch of nodes at a time.
   */
  Set<Integer> searchUpwards(Function<List<Integer>, List<Boolean>> test) {
    Set<Integer> passed = new HashSet<>();
    int[] passedChildren = new int[places.size()];
    List<Integer> latest = List.of(BOTTOM);
    while (!latest.isEmpty()) {
      passed.addAll(latest);
      List<Integer> ready = new ArrayList<>();
      for (int child : latest) {
        for (int parent : places.get(child).parents) {
          ++passedChildren[parent];
          if (passedChildren[parent] == places.get(parent).children.length) {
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
        groups.stream()
            .map(group -> group.get(0))
            .filter(numbers::containsKey)
            .mapToInt(numbers::get)
            .toArray();
    return known.length > 0 ? known : ifNone;
  }

  private Set<Integer> reach(Place start, boolean direct, Function<Place, int[]> step) {
    Set<Integer> reached = new HashSet<>();
    Deque<Place> work = new ArrayDeque<>();
    work.push(start);
    while (!work.isEmpty()) {
      for (int next : step.apply(work.pop())) {
        boolean isNew = reached.add(next);
        if (isNew && !direct) {
          work.push(places.get(next));
        }
      }
    }
    return reached;
  }
}
