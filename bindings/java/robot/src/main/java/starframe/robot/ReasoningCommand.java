package starframe.robot;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.Option;
import org.apache.commons.cli.Options;
import org.obolibrary.robot.Command;
import org.obolibrary.robot.CommandLineHelper;
import org.obolibrary.robot.CommandState;
import org.obolibrary.robot.IOHelper;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLDataFactory;
import org.semanticweb.owlapi.model.OWLObjectProperty;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLOntologyManager;
import org.semanticweb.owlapi.model.parameters.Imports;
import org.semanticweb.owlapi.reasoner.OWLReasonerFactory;
import org.semanticweb.owlapi.reasoner.SimpleConfiguration;
import starframe.owlapi.Closures;
import starframe.owlapi.StarframeConfiguration;

/** A command, mostly one of ROBOT's with its options, that has starframe for its reasoner. */
abstract class ReasoningCommand implements Command {
  private static final int MILLISECONDS = 1000;

  private final String name;
  private final String description;
  private final Options options = new Options();

  ReasoningCommand(Command original) {
    this(original.getName(), original.getDescription() + " with starframe", original.getOptions());
  }

  ReasoningCommand(String name, String description, Options own) {
    this.name = name;
    this.description = description;
    // The list of a command lacks the common options whose letters it takes, such as --prefix.
    for (Object option : CommandLineHelper.getCommonOptions().getOptions()) {
      options.addOption((Option) option);
    }
    for (Object option : own.getOptions()) {
      if (!"reasoner".equals(((Option) option).getLongOpt())) {
        options.addOption((Option) option);
      }
    }
    options.addOption(null, "closure", true, "P=Q: make P the transitive closure of Q");
    options.addOption(
        null, "closed", true, "make a property the least that its property axioms allow");
    options.addOption(null, "finite", false, "count finite models only");
    options.addOption(null, "well-founded", true, "state that no path along a property is endless");
    options.addOption(null, "timeout", true, "seconds allowed for each question to the reasoner");
    options.addOption(
        null, "threads", true, "threads of the reasoner (default: one for each core)");
    options.addOption(
        null,
        "ignore-unsupported",
        false,
        "reason without the axioms outside the logic, and list them");
  }

  /** Returns the ontology that goes to the output, and on to the next command. */
  abstract OWLOntology apply(
      OWLOntology ontology, OWLReasonerFactory reasoners, CommandLine line, IOHelper io)
      throws Exception;

  /** The defaults of an operation, with the values that the command line gives. */
  static Map<String, String> settings(Map<String, String> defaults, CommandLine line) {
    Map<String, String> settings = new HashMap<>(defaults);
    settings.replaceAll((name, value) -> line.getOptionValue(name, value));
    return settings;
  }

  @Override
  public String getName() {
    return name;
  }

  @Override
  public String getDescription() {
    return description;
  }

  @Override
  public String getUsage() {
    return "robot starframe:" + getName() + " --input <file> [options] --output <file>";
  }

  @Override
  public Options getOptions() {
    return options;
  }

  @Override
  public void main(String[] arguments) {
    try {
      execute(null, arguments);
    } catch (Exception failure) {
      CommandLineHelper.handleException(failure);
    }
  }

  @Override
  public CommandState execute(CommandState previous, String[] arguments) throws Exception {
    CommandLine line = CommandLineHelper.getCommandLine(getUsage(), options, arguments);
    if (line == null) {
      return null;
    }
    IOHelper io = CommandLineHelper.getIOHelper(line);
    CommandState state =
        CommandLineHelper.updateInputOntology(
            io, previous == null ? new CommandState() : previous, line);
    OWLOntology ontology = state.getOntology();
    addClosures(ontology, line, io);
    try (Reasoners reasoners = new Reasoners(configuration(line))) {
      state.setOntology(apply(ontology, reasoners, line, io));
    }
    CommandLineHelper.maybeSaveOutput(line, state.getOntology());
    return state;
  }

  private static StarframeConfiguration configuration(CommandLine line) {
    int seconds = positive(line, "timeout");
    long timeOut = seconds > 0 ? (long) seconds * MILLISECONDS : Long.MAX_VALUE;
    StarframeConfiguration settings =
        new StarframeConfiguration(new SimpleConfiguration(timeOut), positive(line, "threads"), 0);
    if (line.hasOption("finite")) {
      settings = settings.finite();
    }
    return line.hasOption("ignore-unsupported") ? settings.ignoringUnsupported() : settings;
  }

  /** 0 if the option is not given. */
  static int positive(CommandLine line, String option) {
    String value = line.getOptionValue(option);
    if (value != null && !value.matches("[1-9]\\d{0,8}")) {
      throw new IllegalArgumentException(
          "--" + option + " takes a positive whole number, not '" + value + "'");
    }
    return value == null ? 0 : Integer.parseInt(value);
  }

  /** They stay in the ontology, since its inferences rest on them. */
  private static void addClosures(OWLOntology ontology, CommandLine line, IOHelper io) {
    OWLOntologyManager manager = ontology.getOWLOntologyManager();
    OWLDataFactory factory = manager.getOWLDataFactory();
    for (String pair : CommandLineHelper.getOptionValues(line, "closure")) {
      String[] names = pair.split("=", -1);
      if (names.length != 2) {
        throw new IllegalArgumentException("--closure takes P=Q, not '" + pair + "'");
      }
      manager.addAxiom(
          ontology,
          Closures.closureOf(
              factory, property(names[0], ontology, io), property(names[1], ontology, io)));
    }
    for (String name : CommandLineHelper.getOptionValues(line, "closed")) {
      manager.addAxiom(ontology, Closures.closed(factory, property(name, ontology, io)));
    }
    for (String name : CommandLineHelper.getOptionValues(line, "well-founded")) {
      manager.addAxiom(ontology, Closures.wellFounded(factory, property(name, ontology, io)));
    }
  }

  /** By IRI or CURIE, or by a local name that is unique. */
  private static OWLObjectProperty property(String name, OWLOntology ontology, IOHelper io) {
    IRI iri = name.contains(":") ? io.createIRI(name) : null;
    List<OWLObjectProperty> found =
        ontology.getObjectPropertiesInSignature(Imports.INCLUDED).stream()
            .filter(
                property ->
                    property.getIRI().equals(iri) || property.getIRI().getShortForm().equals(name))
            .collect(Collectors.toList());
    if (found.size() != 1) {
      String count = found.isEmpty() ? "no" : "more than one";
      throw new IllegalArgumentException(count + " object property is called '" + name + "'");
    }
    return found.get(0);
  }
}
