package starframe.owlapi;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.semanticweb.owlapi.model.EntityType;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLLiteral;
import org.semanticweb.owlapi.model.OWLNamedIndividual;
import org.semanticweb.owlapi.reasoner.InconsistentOntologyException;
import org.semanticweb.owlapi.reasoner.ReasonerInternalException;

/** Reads a result of the library, in the layout of reply.hpp. */
final class Reply {
  private static final int YES = 0;
  private static final int UNKNOWN = 2;
  private static final int REFUSED = 3;
  private static final int FAULT = 4;

  private final ByteBuffer bytes;
  private final Vocabulary vocabulary;
  private final boolean yes;

  /** Throws unless the answer is yes or no. */
  Reply(byte[] reply, Vocabulary vocabulary) {
    bytes = ByteBuffer.wrap(reply).order(ByteOrder.nativeOrder());
    this.vocabulary = vocabulary;
    int status = number();
    String message = message();
    switch (status) {
      case UNKNOWN:
        throw new UndecidedException(message);
      case REFUSED:
        throw new Refusal(message);
      case FAULT:
        throw new ReasonerInternalException("a fault in starframe: " + message);
      default:
        yes = status == YES;
    }
  }

  boolean isYes() {
    return yes;
  }

  /** For results in which no means that the ontology is inconsistent. */
  Reply whole() {
    if (!yes) {
      throw new InconsistentOntologyException();
    }
    return this;
  }

  int number() {
    return bytes.getInt();
  }

  int[] numbers() {
    int[] numbers = new int[number()];
    bytes.asIntBuffer().get(numbers);
    bytes.position(bytes.position() + Integer.BYTES * numbers.length);
    return numbers;
  }

  byte[] bytes() {
    byte[] found = new byte[number()];
    bytes.get(found);
    return found;
  }

  <T> List<T> list(Function<Reply, T> item) {
    int size = number();
    List<T> items = new ArrayList<>(size);
    for (int i = 0; i < size; ++i) {
      items.add(item.apply(this));
    }
    return items;
  }

  boolean answer() {
    return number() == YES;
  }

  Vocabulary vocabulary() {
    return vocabulary;
  }

  /** An entity, under the name that the vocabulary has for it. */
  String name() {
    return text();
  }

  <E extends OWLEntity> E entity(EntityType<E> type) {
    return vocabulary.entity(type, name());
  }

  OWLNamedIndividual individual() {
    return entity(EntityType.NAMED_INDIVIDUAL);
  }

  OWLLiteral literal() {
    String lexical = text();
    String datatype = text();
    return vocabulary.literal(lexical, datatype, text());
  }

  /** A text for people. */
  String message() {
    return Vocabulary.unescape(text());
  }

  String text() {
    int size = number();
    String text = new String(bytes.array(), bytes.position(), size, StandardCharsets.UTF_8);
    bytes.position(bytes.position() + size);
    return text;
  }
}
