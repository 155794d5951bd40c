package starframe.robot;

import java.util.List;
import java.util.Map;
import org.apache.commons.cli.CommandLine;
import org.obolibrary.robot.IOHelper;
import org.obolibrary.robot.ReasonCommand;
import org.obolibrary.robot.ReasonOperation;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.reasoner.OWLReasonerFactory;

/** The command starframe:reason. */
public final class Reason extends ReasoningCommand {
  private static final List<String> EQUIVALENCES =
      List.of("all", "none", "asserted-only", "true", "false");

  public Reason() {
    super(new ReasonCommand());
  }

  @Override
  OWLOntology apply(
      OWLOntology ontology, OWLReasonerFactory reasoners, CommandLine line, IOHelper io)
      throws Exception {
    Map<String, String> settings = settings(ReasonOperation.getDefaultOptions(), line);
    if (!EQUIVALENCES.contains(settings.get("equivalent-classes-allowed"))) {
      throw new IllegalArgumentException(
          "--equivalent-classes-allowed takes one of " + EQUIVALENCES);
    }
    if (Boolean.parseBoolean(settings.get("create-new-ontology"))
        && Boolean.parseBoolean(settings.get("create-new-ontology-with-annotations"))) {
      throw new IllegalArgumentException(
          "--create-new-ontology and --create-new-ontology-with-annotations exclude each other");
    }
    ReasonOperation.reason(ontology, reasoners, settings);
    return ontology;
  }
}
