package starframe.robot;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.apache.commons.cli.CommandLine;
import org.obolibrary.robot.ExplainCommand;
import org.obolibrary.robot.ExplainOperation;
import org.obolibrary.robot.IOHelper;
import org.obolibrary.robot.QuotedEntityChecker;
import org.obolibrary.robot.providers.CURIEShortFormProvider;
import org.semanticweb.owl.explanation.api.Explanation;
import org.semanticweb.owlapi.manchestersyntax.parser.ManchesterOWLSyntaxInlineAxiomParser;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLAnnotationAssertionAxiom;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClass;
import org.semanticweb.owlapi.model.OWLDataFactory;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLObject;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLOntologyCreationException;
import org.semanticweb.owlapi.model.OWLOntologyManager;
import org.semanticweb.owlapi.reasoner.OWLReasoner;
import org.semanticweb.owlapi.reasoner.OWLReasonerFactory;
import org.semanticweb.owlapi.reasoner.structural.StructuralReasonerFactory;
import org.semanticweb.owlapi.util.SimpleShortFormProvider;
import starframe.owlapi.Diagnosis;

/**
 * The command starframe:explain. ROBOT's own search tries sets of logical axioms, and so would lose
 * the annotations that state closure. The justifications are starframe's, and the report ROBOT's.
 */
public final class Explain extends ReasoningCommand {
  private static final String RANDOM = "random:";

  public Explain() {
    super(new ExplainCommand());
  }

  @Override
  OWLOntology apply(
      OWLOntology ontology, OWLReasonerFactory reasoners, CommandLine line, IOHelper io)
      throws Exception {
    OWLDataFactory factory = ontology.getOWLOntologyManager().getOWLDataFactory();
    OWLReasoner reasoner = reasoners.createReasoner(ontology);
    Diagnosis diagnosis = (Diagnosis) reasoner;
    int most = Math.max(1, positive(line, "max"));
    String mode = line.getOptionValue("mode", "entailment");
    String which = line.getOptionValue("unsatisfiable", "all");
    List<Explanation<OWLAxiom>> found = new ArrayList<>();
    if (mode.equals("entailment")) {
      OWLAxiom axiom = axiomOf(line, ontology, io);
      add(axiom, diagnosis.getJustifications(axiom, most), found);
    } else if (mode.equals("inconsistency")) {
      add(
          factory.getOWLSubClassOfAxiom(factory.getOWLThing(), factory.getOWLNothing()),
          diagnosis.getJustificationsOfInconsistency(most),
          found);
    } else if (!mode.equals("unsatisfiability")) {
      throw new IllegalArgumentException(
          "--mode takes entailment, inconsistency or unsatisfiability, not '" + mode + "'");
    } else if (which.equals("list")) {
      CURIEShortFormProvider names = new CURIEShortFormProvider(io.getPrefixes());
      write(
          line,
          unsatisfiable("all", reasoner).stream()
              .map(empty -> names.getShortForm(empty) + "\n")
              .sorted()
              .collect(Collectors.joining()));
      return ontologyOf(found, ontology);
    } else {
      for (OWLClass empty : unsatisfiable(which, reasoner)) {
        OWLAxiom axiom = factory.getOWLSubClassOfAxiom(empty, factory.getOWLNothing());
        add(axiom, diagnosis.getJustifications(axiom, most), found);
      }
    }
    write(line, markdown(found, ontology));
    return ontologyOf(found, ontology);
  }

  private static void add(
      OWLAxiom entailment, List<Set<OWLAxiom>> justifications, List<Explanation<OWLAxiom>> found) {
    justifications.forEach(axioms -> found.add(new Explanation<>(entailment, axioms)));
  }

  private static OWLAxiom axiomOf(CommandLine line, OWLOntology ontology, IOHelper io) {
    if (!line.hasOption("axiom")) {
      throw new IllegalArgumentException("--mode entailment needs --axiom");
    }
    OWLDataFactory factory = ontology.getOWLOntologyManager().getOWLDataFactory();
    QuotedEntityChecker names = new QuotedEntityChecker();
    names.setIOHelper(io);
    names.addProvider(new SimpleShortFormProvider());
    names.addProperty(factory.getRDFSLabel());
    names.addAll(ontology);
    return new ManchesterOWLSyntaxInlineAxiomParser(factory, names)
        .parse(line.getOptionValue("axiom"));
  }

  private static List<OWLClass> unsatisfiable(String which, OWLReasoner reasoner) {
    OWLOntology ontology = reasoner.getRootOntology();
    Set<OWLClass> all = new TreeSet<>(reasoner.getUnsatisfiableClasses().getEntitiesMinusBottom());
    List<OWLClass> chosen = new ArrayList<>(all);
    if (which.equals("root")) {
      chosen.retainAll(((Diagnosis) reasoner).getRootUnsatisfiableClasses());
    } else if (which.equals("most_general")) {
      OWLReasoner told = new StructuralReasonerFactory().createReasoner(ontology);
      chosen.removeIf(
          empty -> !Collections.disjoint(all, told.getSuperClasses(empty, false).getFlattened()));
      told.dispose();
    } else if (which.matches(RANDOM + "[1-9]\\d{0,8}")) {
      int count = Integer.parseInt(which.substring(RANDOM.length()));
      return chosen.subList(0, Math.min(count, chosen.size()));
    } else if (!which.equals("all")) {
      throw new IllegalArgumentException(
          "--unsatisfiable takes all, root, most_general, list or random:N, not '" + which + "'");
    }
    return chosen;
  }

  private static String markdown(List<Explanation<OWLAxiom>> found, OWLOntology ontology) {
    if (found.isEmpty()) {
      return "No explanations found.";
    }
    OWLOntologyManager manager = ontology.getOWLOntologyManager();
    Map<OWLAxiom, Integer> uses = new HashMap<>();
    List<String> sections = new ArrayList<>();
    for (Explanation<OWLAxiom> explanation : found) {
      explanation.getAxioms().forEach(axiom -> uses.merge(axiom, 1, Integer::sum));
      sections.add(ExplainOperation.renderExplanationAsMarkdown(explanation, manager));
    }
    return String.join("\n\n\n", sections)
        + ExplainOperation.renderAxiomImpactSummary(uses, ontology, manager);
  }

  private static void write(CommandLine line, String text) throws IOException {
    if (line.hasOption("explanation")) {
      Files.writeString(Paths.get(line.getOptionValue("explanation")), text);
    }
  }

  /** The axioms, with the labels of their entities and the properties that closure speaks of. */
  private static OWLOntology ontologyOf(List<Explanation<OWLAxiom>> found, OWLOntology source)
      throws OWLOntologyCreationException {
    OWLOntologyManager manager = source.getOWLOntologyManager();
    OWLDataFactory factory = manager.getOWLDataFactory();
    Set<OWLAxiom> axioms = new HashSet<>();
    found.forEach(explanation -> axioms.addAll(explanation.getAxioms()));
    for (OWLAxiom axiom : List.copyOf(axioms)) {
      if (axiom instanceof OWLAnnotationAssertionAxiom) {
        OWLAnnotationAssertionAxiom closure = (OWLAnnotationAssertionAxiom) axiom;
        for (OWLObject name : List.<OWLObject>of(closure.getSubject(), closure.getValue())) {
          if (name instanceof IRI) {
            axioms.add(factory.getOWLDeclarationAxiom(factory.getOWLObjectProperty((IRI) name)));
          }
        }
      }
    }
    OWLOntology explained = manager.createOntology(axioms);
    for (OWLEntity entity : explained.getSignature()) {
      for (OWLOntology part : source.getImportsClosure()) {
        part.getAnnotationAssertionAxioms(entity.getIRI()).stream()
            .filter(annotation -> annotation.getProperty().isLabel())
            .forEach(label -> manager.addAxiom(explained, label));
      }
    }
    return explained;
  }
}
