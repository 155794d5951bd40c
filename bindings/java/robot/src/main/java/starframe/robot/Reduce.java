package starframe.robot;

import org.apache.commons.cli.CommandLine;
import org.obolibrary.robot.IOHelper;
import org.obolibrary.robot.ReduceCommand;
import org.obolibrary.robot.ReduceOperation;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.reasoner.OWLReasonerFactory;

/** The command starframe:reduce. */
public final class Reduce extends ReasoningCommand {
  public Reduce() {
    super(new ReduceCommand());
  }

  @Override
  OWLOntology apply(
      OWLOntology ontology, OWLReasonerFactory reasoners, CommandLine line, IOHelper io)
      throws Exception {
    ReduceOperation.reduce(
        ontology, reasoners, settings(ReduceOperation.getDefaultOptions(), line));
    return ontology;
  }
}
