package starframe.owlapi;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.semanticweb.owlapi.model.EntityType;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLLiteral;
import org.semanticweb.owlapi.model.OWLNamedIndividual;
import org.semanticweb.owlapi.model.OWLObject;

/**
 * The entailed facts of one kind: asked for all at once, or for a property or an individual at a
 * time.
 */
final class FactTable<V extends OWLObject> {
  private final Session session;
  private final Native.FactKind kind;
  private final Class<V> valueType;

  /** By property, then by subject. */
  private final Map<OWLEntity, Map<OWLNamedIndividual, Set<V>>> facts = new HashMap<>();

  private final Map<OWLEntity, Map<V, Set<OWLNamedIndividual>>> reversed = new HashMap<>();

  /** The properties and the subjects that have all their facts in the table. */
  private final Set<OWLEntity> complete = new HashSet<>();

  private boolean whole;

  FactTable(Session session, Native.FactKind kind, Class<V> valueType) {
    this.session = session;
    this.kind = kind;
    this.valueType = valueType;
  }

  boolean isWhole() {
    return whole;
  }

  void fill() {
    if (!whole) {
      read(session.facts(kind, null, null));
      whole = true;
    }
  }

  /** The values of one property. */
  Set<V> values(OWLNamedIndividual subject, OWLEntity property) {
    if (session.isFresh(subject)) {
      fetch(null, subject);
    } else {
      fetch(property, null);
    }
    return new HashSet<>(facts.getOrDefault(property, Map.of()).getOrDefault(subject, Set.of()));
  }

  /** The values of all properties. */
  Set<V> values(OWLNamedIndividual subject) {
    fetch(null, subject);
    Set<V> values = new HashSet<>();
    facts.values().forEach(edges -> values.addAll(edges.getOrDefault(subject, Set.of())));
    return values;
  }

  /** The ontology's individuals that have this value, which is not fresh. */
  Set<OWLNamedIndividual> subjects(OWLEntity property, V value) {
    fetch(property, null);
    return new HashSet<>(
        reversed.computeIfAbsent(property, this::reverse).getOrDefault(value, Set.of()));
  }

  private Map<V, Set<OWLNamedIndividual>> reverse(OWLEntity property) {
    Map<V, Set<OWLNamedIndividual>> subjects = new HashMap<>();
    facts
        .getOrDefault(property, Map.of())
        .forEach(
            (subject, values) -> {
              if (!session.isFresh(subject)) {
                values.forEach(
                    value -> subjects.computeIfAbsent(value, key -> new HashSet<>()).add(subject));
              }
            });
    return subjects;
  }

  /** One of the two is null. */
  private void fetch(OWLEntity property, OWLNamedIndividual subject) {
    OWLEntity key = property != null ? property : subject;
    if (complete.contains(key) || whole && !session.isFresh(key)) {
      return;
    }
    read(session.facts(kind, property, subject));
    complete.add(key);
  }

  private void read(Reply reply) {
    boolean data = kind == Native.FactKind.DATA;
    List<OWLNamedIndividual> individuals = reply.list(Reply::individual);
    List<OWLEntity> properties =
        reply.list(
            next ->
                data
                    ? next.entity(EntityType.DATA_PROPERTY)
                    : next.entity(EntityType.OBJECT_PROPERTY));
    List<OWLLiteral> literals = reply.list(Reply::literal);
    List<? extends OWLObject> values = data ? literals : individuals;
    for (int left = reply.number(); left > 0; --left) {
      OWLNamedIndividual subject = individuals.get(reply.number());
      OWLEntity property = properties.get(reply.number());
      V value = valueType.cast(values.get(reply.number()));
      facts
          .computeIfAbsent(property, key -> new HashMap<>())
          .computeIfAbsent(subject, key -> new HashSet<>())
          .add(value);
    }
  }
}
