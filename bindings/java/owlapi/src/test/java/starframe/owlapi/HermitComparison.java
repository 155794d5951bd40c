package starframe.owlapi;

import java.nio.file.Paths;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.Timer;
import java.util.TimerTask;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.semanticweb.HermiT.ReasonerFactory;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLRuntimeException;
import org.semanticweb.owlapi.reasoner.OWLReasoner;
import org.semanticweb.owlapi.reasoner.SimpleConfiguration;
import org.semanticweb.owlapi.reasoner.TimeOutException;

/**
 * Puts the same questions to starframe and to HermiT. Where their answers differ, HermiT's plainer
 * methods decide: by the OWL API's definition of the answer, or by whether a counterexample is
 * consistent.
 *
 * <p>As a program, it takes the size of the samples, the seconds for each method, and files.
 */
final class HermitComparison {
  private final OWLOntology ontology;
  private final int most;
  private final Duration limit;
  private final Referee referee;
  private final List<String> unsettled = new ArrayList<>();
  private final Map<String, Integer> settled = new TreeMap<>();
  private OWLReasoner hermit;
  private int equal;
  private int unanswered;

  HermitComparison(OWLOntology ontology, int most, Duration limit) {
    this.ontology = ontology;
    this.most = most;
    this.limit = limit;
    referee = new Referee(ontology, limit);
  }

  public static void main(String[] arguments) {
    boolean agreed = true;
    for (String file : Arrays.copyOfRange(arguments, 2, arguments.length)) {
      HermitComparison comparison =
          new HermitComparison(
              Fixture.load(Paths.get(file)),
              Integer.parseInt(arguments[0]),
              Duration.ofSeconds(Long.parseLong(arguments[1])));
      comparison.run();
      System.out.println(Paths.get(file).getFileName() + ": " + comparison);
      comparison.unsettled.stream().limit(8).forEach(line -> System.out.println("    " + line));
      agreed &= comparison.unsettled.isEmpty();
    }
    System.exit(agreed ? 0 : 1);
  }

  /** HermiT's answer, or nothing if it fails or is not done by then. */
  static <T> Optional<T> within(
      long nanoseconds, OWLReasoner hermit, Function<OWLReasoner, T> question) {
    Timer timer = new Timer(true);
    TimerTask interruption =
        new TimerTask() {
          @Override
          public void run() {
            hermit.interrupt();
          }
        };
    // HermiT forgets an interruption between two of its tasks.
    timer.schedule(interruption, Math.max(1, TimeUnit.NANOSECONDS.toMillis(nanoseconds)), 1);
    try {
      return Optional.of(question.apply(hermit));
    } catch (RuntimeException | AssertionError failure) {
      return Optional.empty();
    } finally {
      timer.cancel();
    }
  }

  void run() {
    OWLReasoner starframe =
        new StarframeReasonerFactory()
            .createReasoner(ontology, new SimpleConfiguration(4 * limit.toMillis()));
    try {
      Optional<Boolean> consistent = askHermit(limit.toNanos(), OWLReasoner::isConsistent);
      if (consistent.isEmpty()) {
        ++unanswered;
      } else if (consistent.get() != starframe.isConsistent()) {
        unsettled.add("isConsistent()");
      } else {
        ++equal;
      }
      if (consistent.orElse(false)) {
        new Questions(ontology, most)
            .all().stream()
                .collect(
                    Collectors.groupingBy(
                        question -> question.method, LinkedHashMap::new, Collectors.toList()))
                .values()
                .forEach(questions -> compare(questions, starframe));
      }
    } finally {
      starframe.dispose();
    }
  }

  int equal() {
    return equal;
  }

  List<String> unsettled() {
    return unsettled;
  }

  @Override
  public String toString() {
    int proved = settled.values().stream().mapToInt(Integer::intValue).sum();
    return equal
        + " equal, "
        + proved
        + " settled for starframe, "
        + unsettled.size()
        + " unsettled, "
        + unanswered
        + " not answered by HermiT "
        + settled;
  }

  private void compare(List<Question> questions, OWLReasoner starframe) {
    long deadline = System.nanoTime() + limit.toNanos();
    for (Question question : questions) {
      long left = deadline - System.nanoTime();
      Optional<Set<Object>> theirs = left > 0 ? askHermit(left, question::ask) : Optional.empty();
      if (theirs.isEmpty()) {
        ++unanswered;
        continue;
      }
      try {
        judge(question, question.ask(starframe), theirs.get());
      } catch (OWLRuntimeException failure) {
        unsettled.add(question + ": " + failure);
        deadline = failure instanceof TimeOutException ? 0 : deadline;
      }
    }
  }

  private void judge(Question question, Set<Object> ours, Set<Object> theirs) {
    if (ours.equals(theirs)) {
      ++equal;
    } else if (isAsDefined(question, ours)
        || referee.upholds(question, ours, theirs)
        || referee.agreesGivenInverses(question, ours)) {
      settled.merge(question.method, 1, Integer::sum);
    } else {
      unsettled.add(
          question
              + ": only starframe "
              + Referee.without(ours, theirs)
              + ", only HermiT "
              + Referee.without(theirs, ours));
    }
  }

  private boolean isAsDefined(Question question, Set<Object> answer) {
    return question.definition != null
        && askHermit(limit.toNanos(), question::askByDefinition).equals(Optional.of(answer));
  }

  /** After a failure, HermiT's state cannot be trusted. */
  private <T> Optional<T> askHermit(long nanoseconds, Function<OWLReasoner, T> question) {
    if (hermit == null) {
      hermit = new ReasonerFactory().createReasoner(ontology);
    }
    Optional<T> answer = within(nanoseconds, hermit, question);
    if (answer.isEmpty()) {
      hermit.dispose();
      hermit = null;
    }
    return answer;
  }
}
