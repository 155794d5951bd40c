package starframe.owlapi;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.semanticweb.owlapi.apibinding.OWLManager;
import org.semanticweb.owlapi.formats.FunctionalSyntaxDocumentFormat;
import org.semanticweb.owlapi.formats.ManchesterSyntaxDocumentFormat;
import org.semanticweb.owlapi.formats.OWLXMLDocumentFormat;
import org.semanticweb.owlapi.formats.RDFXMLDocumentFormat;
import org.semanticweb.owlapi.formats.TurtleDocumentFormat;
import org.semanticweb.owlapi.io.StreamDocumentSource;
import org.semanticweb.owlapi.io.UnparsableOntologyException;
import org.semanticweb.owlapi.model.AxiomType;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLDocumentFormat;
import org.semanticweb.owlapi.model.OWLException;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLRuntimeException;
import org.semanticweb.owlapi.model.SWRLAtom;
import org.semanticweb.owlapi.model.SWRLRule;

/**
 * Passes an ontology between the program and the OWL API in each syntax: both must read what
 * starframe writes, and starframe what the OWL API writes, with the same axioms and annotations.
 *
 * <p>As a program, it takes files in any syntax.
 */
final class SyntaxComparison {
  private static final String FUNCTIONAL = "functional";
  private static final Map<String, OWLDocumentFormat> SYNTAXES =
      new TreeMap<>(
          Map.of(
              FUNCTIONAL,
              new FunctionalSyntaxDocumentFormat(),
              "manchester",
              new ManchesterSyntaxDocumentFormat(),
              "owlxml",
              new OWLXMLDocumentFormat(),
              "rdfxml",
              new RDFXMLDocumentFormat(),
              "turtle",
              new TurtleDocumentFormat()));

  private final byte[] text;
  private final OWLOntology ontology;
  private final Set<Object> content;
  private final List<String> differences = new ArrayList<>();

  private SyntaxComparison(Path file) throws IOException, OWLException {
    text = convert(file.toString(), new byte[0], FUNCTIONAL);
    ontology = parse(text, FUNCTIONAL);
    content = contentOf(ontology);
  }

  public static void main(String[] arguments) throws IOException, OWLException {
    boolean agreed = true;
    for (String file : arguments) {
      List<String> differences = differences(Paths.get(file));
      System.out.println(file + ": " + differences.size() + " differences");
      differences.forEach(line -> System.out.println("    " + line));
      agreed &= differences.isEmpty();
    }
    System.exit(agreed ? 0 : 1);
  }

  static List<String> differences(Path file) throws IOException, OWLException {
    SyntaxComparison comparison = new SyntaxComparison(file);
    for (String syntax : SYNTAXES.keySet()) {
      try {
        comparison.compareOurs(syntax);
        comparison.compareTheirs(syntax);
      } catch (IOException | OWLException | OWLRuntimeException failure) {
        comparison.differences.add(syntax + ": " + shortened(failure));
      }
    }
    return comparison.differences;
  }

  private void compareOurs(String syntax) throws IOException, OWLException {
    byte[] written = convert("-", text, syntax);
    expect("starframe reads its own " + syntax, content, readByStarframe(written));
    expect("the OWL API reads starframe's " + syntax, content, contentOf(parse(written, syntax)));
  }

  /** Where the OWL API's writer loses something, its own reader says what is left, if it can. */
  private void compareTheirs(String syntax) throws IOException, OWLException {
    ByteArrayOutputStream written = new ByteArrayOutputStream();
    ontology.getOWLOntologyManager().saveOntology(ontology, SYNTAXES.get(syntax), written);
    Set<Object> read = readByStarframe(written.toByteArray());
    Set<Object> expected = content;
    if (!read.equals(content)) {
      try {
        Set<Object> left = contentOf(parse(written.toByteArray(), syntax));
        expected = new HashSet<>(read);
        expected.removeIf(item -> !content.contains(item) && !left.contains(item));
        content.stream().filter(left::contains).forEach(expected::add);
      } catch (UnparsableOntologyException unreadable) {
        expected = content;
      }
    }
    expect("starframe reads the OWL API's " + syntax, expected, read);
  }

  private Set<Object> readByStarframe(byte[] document) throws IOException, OWLException {
    byte[] again = convert("-", document, FUNCTIONAL);
    return Arrays.equals(again, text) ? content : contentOf(parse(again, FUNCTIONAL));
  }

  private void expect(String what, Set<Object> expected, Set<Object> found) {
    report(what + ": lacks ", Referee.without(expected, found));
    report(what + ": gains ", Referee.without(found, expected));
  }

  private void report(String what, Set<Object> items) {
    if (!items.isEmpty()) {
      differences.add(what + items.size() + ", such as " + shortened(items.iterator().next()));
    }
  }

  private static String shortened(Object item) {
    return String.format("%.400s", item.toString().replaceAll("\\s+", " "));
  }

  /**
   * A writer may add bare declarations, a reader renames variables and anonymous individuals, and
   * RDF states an axiom's bare form with it.
   */
  private static Set<Object> contentOf(OWLOntology ontology) {
    Set<Object> content =
        ontology.getAnnotations().stream()
            .map(SyntaxComparison::withoutNodeNames)
            .collect(Collectors.toCollection(HashSet::new));
    if (!ontology.isAnonymous()) {
      content.add(ontology.getOntologyID());
    }
    for (OWLAxiom axiom : ontology.getAxioms()) {
      if (axiom instanceof SWRLRule) {
        SWRLRule rule = (SWRLRule) axiom;
        content.add(List.of(atomsOf(rule.getBody()), atomsOf(rule.getHead())));
        rule.getAnnotations().forEach(each -> content.add(List.of(each, atomsOf(rule.getHead()))));
      } else if (axiom.isAnnotated() || !axiom.isOfType(AxiomType.DECLARATION)) {
        for (OWLAxiom form : List.of(axiom, axiom.getAxiomWithoutAnnotations())) {
          content.add(form.getAnonymousIndividuals().isEmpty() ? form : withoutNodeNames(form));
        }
      }
    }
    return content;
  }

  private static Set<String> atomsOf(Set<SWRLAtom> atoms) {
    return atoms.stream()
        .map(atom -> atom.toString().replaceAll("Variable\\([^)]*[#/]", "Variable("))
        .collect(Collectors.toSet());
  }

  private static Object withoutNodeNames(Object item) {
    return item.toString().replaceAll("_:[^\\s)]+", "_");
  }

  private static OWLOntology parse(byte[] document, String syntax) throws OWLException {
    InputStream stream = new ByteArrayInputStream(document);
    return OWLManager.createOWLOntologyManager()
        .loadOntologyFromOntologyDocument(
            new StreamDocumentSource(stream, IRI.create("urn:input"), SYNTAXES.get(syntax), null));
  }

  /** The program merges the imports, so the OWL API never looks for one. */
  private static byte[] convert(String file, byte[] input, String syntax) throws IOException {
    String program = Fixture.inRepository("build/starframe").toString();
    Process process = new ProcessBuilder(program, "convert", file, "--to", syntax).start();
    try (OutputStream stream = process.getOutputStream()) {
      stream.write(input);
    }
    byte[] output = process.getInputStream().readAllBytes();
    byte[] messages = process.getErrorStream().readAllBytes();
    if (process.onExit().join().exitValue() != 0) {
      throw new IOException(new String(messages, StandardCharsets.UTF_8));
    }
    return output;
  }
}
