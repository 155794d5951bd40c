package starframe.owlapi;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.semanticweb.owlapi.model.EntityType;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClass;
import org.semanticweb.owlapi.model.OWLClassExpression;
import org.semanticweb.owlapi.model.OWLDataFactory;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.reasoner.AxiomNotInProfileException;
import org.semanticweb.owlapi.reasoner.InconsistentOntologyException;
import org.semanticweb.owlapi.reasoner.ReasonerProgressMonitor;

/** The library's reasoner for one list of axioms. It serves one thread at a time. */
final class Session implements AutoCloseable {
  private static final String PLACE_IN_ONTOLOGY = "<text>:(\\d{1,9})";

  // Such a piece of text stays in the processor's cache.
  private static final int BYTES_IN_A_PIECE = 1 << 15;

  private final List<OWLAxiom> axioms;
  private final OWLDataFactory factory;
  private final Vocabulary vocabulary;
  private final Supplier<Watcher> watcher;
  private final boolean ignoresUnsupported;
  private final Map<OWLAxiom, String> ignored = new LinkedHashMap<>();
  private long handle;
  private Boolean consistent;
  private Set<OWLEntity> signature;

  /** Loads the axioms. The supplier gives the watcher of the call that is running. */
  Session(
      List<OWLAxiom> axioms,
      OWLDataFactory factory,
      StarframeConfiguration settings,
      Supplier<Watcher> watcher) {
    this.axioms = axioms;
    this.factory = factory;
    this.watcher = watcher;
    ignoresUnsupported = settings.isIgnoringUnsupported();
    vocabulary = new Vocabulary(factory);
    handle = Native.open(settings.getThreads(), settings.getMaxMegabytes(), settings.isFinite());
    if (handle == 0) {
      throw new OutOfMemoryError("starframe has no room for a reasoner");
    }
    try {
      load();
    } catch (RuntimeException | Error failure) {
      close();
      throw failure;
    }
  }

  @Override
  public void close() {
    if (handle != 0) {
      Native.close(handle);
    }
    handle = 0;
  }

  boolean holds(List<OWLAxiom> these) {
    return axioms == these;
  }

  boolean isFresh(OWLEntity entity) {
    if (signature == null) {
      signature = new HashSet<>();
      axioms.forEach(axiom -> signature.addAll(axiom.getSignature()));
    }
    return !signature.contains(entity) && !entity.isBuiltIn();
  }

  AxiomWriter newDocument() {
    return new AxiomWriter(vocabulary, factory, new Text());
  }

  boolean isConsistent() {
    if (consistent == null) {
      consistent = aboutOntology(watching -> Native.check(handle, watching)).isYes();
    }
    return consistent;
  }

  void requireConsistent() {
    if (!isConsistent()) {
      throw new InconsistentOntologyException();
    }
  }

  Reply classify() {
    return survey(
        ReasonerProgressMonitor.CLASSIFYING, watching -> Native.classify(handle, watching));
  }

  Reply classifyProperties(boolean data) {
    String task = data ? "Classifying data properties" : "Classifying object properties";
    return survey(task, watching -> Native.classifyProperties(handle, watching, data));
  }

  Reply realize() {
    return survey(ReasonerProgressMonitor.REALIZING, watching -> Native.realize(handle, watching));
  }

  /** A property or an individual that is null stands for all. */
  Reply facts(Native.FactKind kind, OWLEntity property, OWLEntity individual) {
    requireConsistent();
    Text names = new Text();
    addName(property, names);
    addName(individual, names.add(' '));
    byte[] filter = names.toBytes();
    Supplier<Reply> work =
        () -> ask(watching -> Native.facts(handle, watching, kind.ordinal(), filter)).whole();
    return property == null && individual == null
        ? watcher.get().task("Inferring facts", work)
        : work.get();
  }

  boolean isSatisfiable(OWLClassExpression expression) {
    return about(expression, (watching, text) -> Native.satisfiable(handle, watching, text))
        .isYes();
  }

  Reply query(OWLClassExpression expression, int parts) {
    return about(expression, (watching, text) -> Native.query(handle, watching, text, parts))
        .whole();
  }

  boolean entails(List<OWLAxiom> conclusion) {
    requireConsistent();
    AxiomWriter document = newDocument();
    conclusion.forEach(document::add);
    byte[] text = document.finish();
    try {
      return ask(watching -> Native.entails(handle, watching, text)).isYes();
    } catch (Refusal refusal) {
      if (conclusion.size() == 1) {
        throw refusal.of(conclusion.get(0));
      }
      // Finds the axiom to blame, if one is refused by itself.
      conclusion.forEach(axiom -> entails(List.of(axiom)));
      throw refusal;
    }
  }

  List<Boolean> entailsEach(AxiomWriter conclusions) {
    requireConsistent();
    byte[] text = conclusions.finish();
    return ask(watching -> Native.entailsEach(handle, watching, text)).whole().list(Reply::answer);
  }

  /** Of the inconsistency, if the conclusion is null. */
  List<Set<OWLAxiom>> justifications(OWLAxiom conclusion, int most) {
    AxiomWriter document = newDocument();
    if (conclusion != null) {
      document.add(conclusion);
    }
    byte[] text = document.finish();
    // What the ontology is refused for must not be blamed on the conclusion.
    isConsistent();
    try {
      return ask(watching -> Native.explain(handle, watching, text, most)).list(this::axiomsOnLines);
    } catch (Refusal refusal) {
      throw conclusion == null ? refusal : refusal.of(conclusion);
    }
  }

  Set<OWLClass> rootCauses() {
    Reply reply = aboutOntology(watching -> Native.rootCauses(handle, watching)).whole();
    return new HashSet<>(reply.list(next -> next.entity(EntityType.CLASS)));
  }

  LoopReport loops(List<String> paths, String allowList, LoopReport.Cases cases) {
    StringBuilder joined = new StringBuilder();
    paths.forEach(path -> joined.append(path).append('\0'));
    byte[] text = joined.append(allowList).toString().getBytes(StandardCharsets.UTF_8);
    Reply reply =
        aboutOntology(
            watching -> Native.loops(handle, watching, text, paths.size(), cases.ordinal()));
    return new LoopReport(reply.whole().message(), reply.text(), reply.list(this::loop));
  }

  private LoopReport.Loop loop(Reply reply) {
    EntityType<?> type = reply.answer() ? EntityType.CLASS : EntityType.NAMED_INDIVIDUAL;
    return new LoopReport.Loop(
        reply.message(),
        reply.<OWLEntity>list(next -> next.entity(type)),
        axiomsOnLines(reply),
        reply.answer());
  }

  Map<OWLAxiom, String> ignored() {
    return new LinkedHashMap<>(ignored);
  }

  private Set<OWLAxiom> axiomsOnLines(Reply reply) {
    return Arrays.stream(reply.numbers())
        .mapToObj(line -> axioms.get(Native.axiomOnLine(handle, line)))
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  private void load() {
    Text text = new Text();
    AxiomWriter writer = new AxiomWriter(vocabulary, factory, text);
    for (int next = 0; next < axioms.size(); ) {
      watcher.get().check();
      next = writePiece(next, writer, text);
      text.moveTo(handle);
    }
    Reply dropped = aboutOntology(watching -> Native.load(handle, watching, ignoresUnsupported));
    for (int left = dropped.number(); left > 0; --left) {
      String cause = dropped.message();
      axiomsOnLines(dropped).forEach(axiom -> ignored.putIfAbsent(axiom, cause));
    }
  }

  /** Returns the position of the first axiom that it leaves for the next piece. */
  private int writePiece(int first, AxiomWriter writer, Text text) {
    int next = first;
    for (; next < axioms.size() && text.size() < BYTES_IN_A_PIECE; ++next) {
      int start = text.size();
      try {
        writer.add(axioms.get(next));
      } catch (AxiomNotInProfileException refusal) {
        if (!ignoresUnsupported) {
          throw refusal;
        }
        ignored.put(axioms.get(next), "a literal is malformed");
        // An empty line keeps the positions of the others.
        text.truncate(start);
        text.add('\n');
      }
      text.add(Native.END_OF_AXIOM);
    }
    return next;
  }

  private void addName(OWLEntity entityOrNull, Text text) {
    if (entityOrNull != null) {
      vocabulary.write(entityOrNull.getIRI(), text);
    }
  }

  /** A question whose answer also says whether the ontology is consistent. */
  private Reply survey(String task, Function<Watcher, byte[]> call) {
    if (Boolean.FALSE.equals(consistent)) {
      throw new InconsistentOntologyException();
    }
    Reply reply = watcher.get().task(task, () -> aboutOntology(call));
    consistent = reply.isYes();
    return reply.whole();
  }

  private Reply about(OWLClassExpression expression, BiFunction<Watcher, byte[], byte[]> call) {
    requireConsistent();
    try {
      Text text = new Text();
      new ExpressionWriter(vocabulary, text).type(expression);
      return ask(watching -> call.apply(watching, text.toBytes()));
    } catch (Refusal refusal) {
      throw refusal.of(expression);
    }
  }

  private Reply aboutOntology(Function<Watcher, byte[]> call) {
    try {
      return ask(call);
    } catch (Refusal refusal) {
      Matcher place = Pattern.compile(PLACE_IN_ONTOLOGY).matcher(refusal.getMessage());
      int position =
          place.find() ? Native.axiomOnLine(handle, Integer.parseInt(place.group(1))) : -1;
      throw position < 0 ? refusal : refusal.of(axioms.get(position));
    }
  }

  private Reply ask(Function<Watcher, byte[]> call) {
    Watcher watching = watcher.get();
    watching.check();
    return new Reply(call.apply(watching), vocabulary);
  }
}
