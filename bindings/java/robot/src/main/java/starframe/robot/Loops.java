package starframe.robot;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.Options;
import org.obolibrary.robot.CommandLineHelper;
import org.obolibrary.robot.IOHelper;
import org.semanticweb.owlapi.manchestersyntax.renderer.ManchesterOWLSyntaxOWLObjectRendererImpl;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.reasoner.OWLReasonerFactory;
import org.semanticweb.owlapi.util.AnnotationValueShortFormProvider;
import starframe.owlapi.Diagnosis;
import starframe.owlapi.LoopReport;
import starframe.owlapi.LoopReport.Cases;
import starframe.owlapi.LoopReport.Loop;

/** The command starframe:loops. It hands the ontology on, unless it has a loop that is new. */
public final class Loops extends ReasoningCommand {
  public Loops() {
    super("loops", "fail on classes and individuals that are part of themselves", ownOptions());
  }

  private static Options ownOptions() {
    Options options = new Options();
    options.addOption("i", "input", true, "load the ontology from a file");
    options.addOption("I", "input-iri", true, "load the ontology from an IRI");
    options.addOption("o", "output", true, "save the ontology to a file");
    options.addOption(null, "property", true, "check this property, or a path such as 'p | q'");
    options.addOption(null, "allow", true, "do not fail on the loops in this list");
    options.addOption(null, "write-allow", true, "write a list that allows all present loops");
    options.addOption(null, "no-cases", false, "leave out the loops that follow only by cases");
    return options;
  }

  @Override
  OWLOntology apply(
      OWLOntology ontology, OWLReasonerFactory reasoners, CommandLine line, IOHelper io)
      throws IOException {
    boolean accepts = line.hasOption("write-allow");
    if (accepts && line.hasOption("allow")) {
      throw new IllegalArgumentException("--write-allow excludes --allow");
    }
    String allowed =
        line.hasOption("allow") ? Files.readString(Paths.get(line.getOptionValue("allow"))) : "";
    Cases byCases = accepts ? Cases.ALL : Cases.UNTIL_FAILURE;
    LoopReport report =
        ((Diagnosis) reasoners.createReasoner(ontology))
            .getLoops(
                CommandLineHelper.getOptionValues(line, "property"),
                allowed,
                line.hasOption("no-cases") ? Cases.NONE : byCases);
    List<Loop> found =
        report.getLoops().stream().filter(loop -> !loop.isAllowed()).collect(Collectors.toList());
    found.forEach(loop -> print(loop, ontology));
    if (!accepts && !found.isEmpty()) {
      throw new IllegalStateException("there is a loop that is not allowed");
    }
    if (!report.getGap().isEmpty()) {
      throw new IllegalStateException("the search for loops did not finish: " + report.getGap());
    }
    if (accepts) {
      write(report.getAllowList(), line);
    }
    return ontology;
  }

  private static void write(String allowList, CommandLine line) throws IOException {
    Path list = Paths.get(line.getOptionValue("write-allow"));
    String input = line.getOptionValue("input");
    if (input != null && Files.exists(list) && Files.isSameFile(list, Paths.get(input))) {
      throw new IllegalArgumentException("--write-allow would replace the input " + input);
    }
    Files.writeString(list, allowList);
  }

  private static void print(Loop loop, OWLOntology ontology) {
    ManchesterOWLSyntaxOWLObjectRendererImpl words = new ManchesterOWLSyntaxOWLObjectRendererImpl();
    words.setShortFormProvider(
        new AnnotationValueShortFormProvider(
            List.of(ontology.getOWLOntologyManager().getOWLDataFactory().getRDFSLabel()),
            Map.of(),
            ontology.getOWLOntologyManager()));
    String members =
        loop.getMembers().stream().map(words::render).collect(Collectors.joining(", "));
    printLine("Loop of " + loop.getProperty() + " through " + members);
    loop.getAxioms().forEach(axiom -> printLine("  " + words.render(axiom)));
  }

  /** A label must not steer the terminal. */
  private static void printLine(String text) {
    System.out.println(text.replaceAll("\\p{Cc}+ *", " "));
  }
}
