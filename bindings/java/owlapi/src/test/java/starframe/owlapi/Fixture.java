package starframe.owlapi;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Timeout;
import org.semanticweb.owlapi.apibinding.OWLManager;
import org.semanticweb.owlapi.functional.parser.OWLFunctionalSyntaxOWLParserFactory;
import org.semanticweb.owlapi.io.StringDocumentSource;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClass;
import org.semanticweb.owlapi.model.OWLClassExpression;
import org.semanticweb.owlapi.model.OWLDataFactory;
import org.semanticweb.owlapi.model.OWLDataProperty;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLNamedIndividual;
import org.semanticweb.owlapi.model.OWLObject;
import org.semanticweb.owlapi.model.OWLObjectProperty;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLOntologyLoaderConfiguration;
import org.semanticweb.owlapi.model.OWLSubClassOfAxiom;
import org.semanticweb.owlapi.reasoner.Node;
import org.semanticweb.owlapi.reasoner.NodeSet;
import org.semanticweb.owlapi.reasoner.OWLReasoner;
import org.semanticweb.owlapi.reasoner.OWLReasonerConfiguration;
import org.semanticweb.owlapi.reasoner.SimpleConfiguration;

/** Ontologies and entities for the tests, and reasoners that are disposed of after each. */
@Timeout(180)
abstract class Fixture {
  static final OWLDataFactory FACTORY = OWLManager.getOWLDataFactory();
  static final String SPACE = "http://example.org/zoo#";

  private static final int HOLES = 40;

  private final List<OWLReasoner> reasoners = new ArrayList<>();

  static Path inRepository(String path) {
    return Paths.get(System.getProperty("starframe.root"), path);
  }

  /** The file is in functional syntax, may be gzipped, and has no imports. */
  static OWLOntology load(Path file) {
    try (InputStream raw = Files.newInputStream(file)) {
      InputStream content = file.toString().endsWith(".gz") ? new GZIPInputStream(raw) : raw;
      return parse(new String(content.readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  static OWLOntology zoo() {
    return load(inRepository("bindings/common/zoo.ofn"));
  }

  static OWLOntology ontologyOf(String axioms) {
    return parse("Prefix(:=<" + SPACE + ">) Ontology(" + axioms + ")");
  }

  static OWLAxiom axiom(String text) {
    return ontologyOf(text).getAxioms().iterator().next();
  }

  static OWLClassExpression expression(String text) {
    return ((OWLSubClassOfAxiom) axiom("SubClassOf(owl:Nothing " + text + ")")).getSuperClass();
  }

  /**
   * Crowded needs one pigeon more than there are holes, which takes a search exponential time to
   * refute.
   */
  static OWLOntology pigeonholes() {
    StringBuilder axioms = new StringBuilder();
    for (int pigeon = 0; pigeon <= HOLES; ++pigeon) {
      axioms
          .append("SubClassOf(:Crowded ObjectUnionOf(")
          .append(series(":in" + pigeon + "_%d", HOLES))
          .append("))");
    }
    for (int hole = 0; hole < HOLES; ++hole) {
      axioms.append("DisjointClasses(").append(series(":in%d_" + hole, HOLES + 1)).append(")");
    }
    return ontologyOf(axioms.toString());
  }

  static String series(String format, int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> String.format(Locale.ROOT, format, i, i + 1))
        .collect(Collectors.joining(" "));
  }

  static OWLClass named(String name) {
    return FACTORY.getOWLClass(IRI.create(SPACE + name));
  }

  static OWLObjectProperty role(String name) {
    return FACTORY.getOWLObjectProperty(IRI.create(SPACE + name));
  }

  static OWLDataProperty attribute(String name) {
    return FACTORY.getOWLDataProperty(IRI.create(SPACE + name));
  }

  static OWLNamedIndividual individual(String name) {
    return FACTORY.getOWLNamedIndividual(IRI.create(SPACE + name));
  }

  /** The local names in order, with a bar between nodes. */
  static String names(NodeSet<? extends OWLObject> nodes) {
    return nodes.getNodes().stream().map(Fixture::names).sorted().collect(Collectors.joining("|"));
  }

  static String names(Node<? extends OWLObject> node) {
    return node.getEntities().stream()
        .map(
            member ->
                (member instanceof OWLEntity ? "" : "^")
                    + member.getSignature().iterator().next().getIRI().getShortForm())
        .sorted()
        .collect(Collectors.joining(" "));
  }

  OWLReasoner reasonerFor(OWLOntology ontology) {
    return reasonerFor(ontology, new SimpleConfiguration());
  }

  OWLReasoner reasonerFor(OWLOntology ontology, OWLReasonerConfiguration configuration) {
    return kept(new StarframeReasonerFactory().createReasoner(ontology, configuration));
  }

  OWLReasoner kept(OWLReasoner reasoner) {
    reasoners.add(reasoner);
    return reasoner;
  }

  @AfterEach
  void disposeOfReasoners() {
    reasoners.forEach(OWLReasoner::dispose);
  }

  private static OWLOntology parse(String text) {
    try {
      OWLOntology ontology = OWLManager.createOWLOntologyManager().createOntology();
      new OWLFunctionalSyntaxOWLParserFactory()
          .createParser()
          .parse(new StringDocumentSource(text), ontology, new OWLOntologyLoaderConfiguration());
      return ontology;
    } catch (Exception failure) {
      throw new IllegalArgumentException(failure);
    }
  }
}
