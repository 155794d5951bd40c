package starframe.owlapi;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.semanticweb.owlapi.model.OWLClassExpression;
import org.semanticweb.owlapi.model.OWLLiteral;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.reasoner.InferenceType;
import org.semanticweb.owlapi.reasoner.OWLReasoner;
import org.semanticweb.owlapi.reasoner.ReasonerInterruptedException;
import org.semanticweb.owlapi.reasoner.ReasonerProgressMonitor;
import org.semanticweb.owlapi.reasoner.SimpleConfiguration;
import org.semanticweb.owlapi.reasoner.TimeOutException;

/** Time-outs, interruption, progress, threads and memory. */
class ControlTest extends Fixture {
  private static final int SETTLING_MILLISECONDS = 100;

  /** Keeps what it is told, and runs an action when classification starts or advances. */
  private static final class Monitor implements ReasonerProgressMonitor {
    private static final long serialVersionUID = 1L;

    private final transient List<String> events = new ArrayList<>();
    private final transient List<String> shares = new ArrayList<>();
    private transient Runnable onClassifying = () -> {};
    private transient Runnable onProgress = () -> {};

    @Override
    public void reasonerTaskStarted(String task) {
      events.add(task);
      if (task.equals(CLASSIFYING)) {
        onClassifying.run();
      }
    }

    @Override
    public void reasonerTaskStopped() {
      events.add("stopped");
    }

    @Override
    public void reasonerTaskProgressChanged(int done, int total) {
      shares.add(done + "/" + total);
      onProgress.run();
    }

    @Override
    public void reasonerTaskBusy() {
      onProgress.run();
    }
  }

  private final Monitor monitor = new Monitor();

  @Test
  void aTimeOutLeavesTheReasonerUsable() {
    OWLReasoner reasoner = reasonerFor(pigeonholes(), new SimpleConfiguration(1000));
    assertThrows(TimeOutException.class, () -> reasoner.isSatisfiable(named("Crowded")));
    assertTrue(reasoner.isConsistent());
  }

  @Test
  void unknownIsAnException() {
    OWLReasoner reasoner =
        reasonerFor(pigeonholes(), new StarframeConfiguration(new SimpleConfiguration(), 1, 1));
    String message =
        assertThrows(UndecidedException.class, reasoner::getUnsatisfiableClasses).getMessage();
    assertTrue(message.contains("memory"), message);
  }

  @Test
  void anotherThreadCanEditAndInterrupt() throws InterruptedException {
    OWLOntology ontology = pigeonholes();
    OWLReasoner reasoner = reasonerFor(ontology, new SimpleConfiguration(monitor));
    CompletableFuture<?> question = startClassifying(reasoner);
    ontology.getOWLOntologyManager().addAxiom(ontology, axiom("SubClassOf(:A :B)"));
    assertEquals(1, reasoner.getPendingChanges().size());
    assertFalse(reasoner.isPrecomputed(InferenceType.CLASS_HIERARCHY));
    reasoner.interrupt();
    assertInstanceOf(
        ReasonerInterruptedException.class,
        assertThrows(ExecutionException.class, question::get).getCause());
    reasoner.interrupt();
    assertTrue(reasoner.isSatisfiable(named("in0_0")));
  }

  @Test
  void disposeEndsARunningQuestion() throws InterruptedException {
    OWLReasoner reasoner = reasonerFor(pigeonholes(), new SimpleConfiguration(monitor));
    CompletableFuture<?> question = startClassifying(reasoner);
    reasoner.dispose();
    assertInstanceOf(
        ReasonerInterruptedException.class,
        assertThrows(ExecutionException.class, question::get).getCause());
  }

  @Test
  void anInterruptedThreadStops() {
    OWLReasoner reasoner = reasonerFor(pigeonholes(), new SimpleConfiguration(monitor));
    monitor.onProgress = Thread.currentThread()::interrupt;
    assertThrows(ReasonerInterruptedException.class, reasoner::getUnsatisfiableClasses);
    assertTrue(Thread.interrupted());
  }

  @Test
  void theMonitorHearsOfEachTaskOnce() {
    OWLReasoner reasoner = reasonerFor(zoo(), new SimpleConfiguration(monitor));
    reasoner.getTypes(individual("leo"), true);
    reasoner.getInstances(named("Lion"), true);
    assertEquals(
        List.of(
            ReasonerProgressMonitor.LOADING,
            "stopped",
            ReasonerProgressMonitor.CLASSIFYING,
            "stopped",
            ReasonerProgressMonitor.REALIZING,
            "stopped"),
        monitor.events);
  }

  @Test
  void theMonitorHearsOfProgressOnlyInsideATask() {
    Watcher watcher = new Watcher(new SimpleConfiguration(monitor));
    watcher.tick(1, 9);
    watcher.task(
        "work",
        () -> {
          watcher.tick(1, 2);
          watcher.tick(0, 0);
          return null;
        });
    assertEquals(List.of("1/2"), monitor.shares);
  }

  @Test
  void theMonitorCannotPullTheReasonerFromUnderAQuestion() {
    OWLReasoner reasoner = reasonerFor(pigeonholes(), new SimpleConfiguration(monitor));
    monitor.onProgress = reasoner::isConsistent;
    assertThrows(IllegalStateException.class, reasoner::getUnsatisfiableClasses);
    assertEquals("stopped", monitor.events.get(monitor.events.size() - 1));

    OWLReasoner doomed = reasonerFor(reasoner.getRootOntology(), new SimpleConfiguration(monitor));
    monitor.onProgress = doomed::dispose;
    assertThrows(ReasonerInterruptedException.class, doomed::getUnsatisfiableClasses);
  }

  @Test
  void threadsThatShareAReasonerTakeTurns() {
    OWLReasoner reasoner = reasonerFor(zoo());
    OWLClassExpression hunter = expression("ObjectSomeValuesFrom(:hunts :Animal)");
    List<CompletableFuture<String>> answers =
        IntStream.range(0, 8)
            .mapToObj(
                i ->
                    CompletableFuture.supplyAsync(
                        () -> names(reasoner.getInstances(hunter, false)),
                        work -> new Thread(work).start()))
            .collect(Collectors.toList());
    answers.forEach(answer -> assertEquals("kiara|leo|simba", answer.join()));
  }

  @Test
  void disposeFreesTheMemory() throws IOException {
    OWLOntology ontology = ontologyOf("");
    OWLLiteral large = FACTORY.getOWLLiteral("x".repeat(4 << 20));
    ontology
        .getOWLOntologyManager()
        .addAxiom(
            ontology,
            FACTORY.getOWLDataPropertyAssertionAxiom(attribute("d"), individual("a"), large));
    List<OWLReasoner> reasoners =
        Stream.generate(() -> reasonerFor(ontology)).limit(12).collect(Collectors.toList());
    reasoners.forEach(OWLReasoner::precomputeInferences);
    long before = residentMegabytes();
    reasoners.forEach(OWLReasoner::dispose);
    long freed = before - residentMegabytes();
    assertTrue(freed >= 4 * reasoners.size() - 8, "freed " + freed + " MB");
  }

  private CompletableFuture<?> startClassifying(OWLReasoner reasoner) throws InterruptedException {
    CountDownLatch started = new CountDownLatch(1);
    monitor.onClassifying = started::countDown;
    CompletableFuture<?> question =
        CompletableFuture.supplyAsync(reasoner::getUnsatisfiableClasses);
    started.await();
    // Either order must work; this makes it likely that the library is at work.
    Thread.sleep(SETTLING_MILLISECONDS);
    return question;
  }

  private static long residentMegabytes() throws IOException {
    Matcher size =
        Pattern.compile("VmRSS:\\s*(\\d+) kB")
            .matcher(String.join("\n", Files.readAllLines(Paths.get("/proc/self/status"))));
    assertTrue(size.find());
    return Long.parseLong(size.group(1)) >> 10;
  }
}
