package starframe.owlapi;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.reasoner.Node;
import org.semanticweb.owlapi.reasoner.NodeSet;
import org.semanticweb.owlapi.reasoner.OWLReasoner;

/** A call, and what its answer claims. */
final class Question {
  final String method;
  private final String arguments;
  private final Function<OWLReasoner, Object> call;

  /** The axiom that puts a member into the answer, where one axiom does; else null. */
  final Function<Object, OWLAxiom> claim;

  /** The answer as the OWL API defines it by other methods; null if it does not. */
  Function<OWLReasoner, Object> definition;

  Question(
      String method,
      Object arguments,
      Function<OWLReasoner, Object> call,
      Function<Object, OWLAxiom> claim) {
    this.method = method;
    this.arguments = arguments.toString();
    this.call = call;
    this.claim = claim;
  }

  /**
   * Nodes become sets, and node sets become sets of sets. A verdict becomes a set with a member or
   * none.
   */
  Set<Object> ask(OWLReasoner reasoner) {
    return plain(call.apply(reasoner));
  }

  Set<Object> askByDefinition(OWLReasoner reasoner) {
    return plain(definition.apply(reasoner));
  }

  private static Set<Object> plain(Object answer) {
    if (answer instanceof NodeSet) {
      return ((NodeSet<?>) answer)
          .getNodes().stream()
              .map(node -> new HashSet<>(node.getEntities()))
              .collect(Collectors.toSet());
    }
    if (answer instanceof Boolean) {
      return (Boolean) answer ? Set.of(true) : Set.of();
    }
    return new HashSet<>(
        answer instanceof Node ? ((Node<?>) answer).getEntities() : (Set<?>) answer);
  }

  @Override
  public String toString() {
    return method + "(" + arguments + ")";
  }
}
