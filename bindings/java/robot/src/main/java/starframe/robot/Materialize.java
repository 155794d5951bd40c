package starframe.robot;

import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.cli.CommandLine;
import org.obolibrary.robot.CommandLineHelper;
import org.obolibrary.robot.IOHelper;
import org.obolibrary.robot.MaterializeCommand;
import org.obolibrary.robot.MaterializeOperation;
import org.semanticweb.owlapi.model.OWLDataFactory;
import org.semanticweb.owlapi.model.OWLObjectProperty;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.reasoner.OWLReasonerFactory;

/** The command starframe:materialize. */
public final class Materialize extends ReasoningCommand {
  public Materialize() {
    super(new MaterializeCommand());
  }

  @Override
  OWLOntology apply(
      OWLOntology ontology, OWLReasonerFactory reasoners, CommandLine line, IOHelper io)
      throws Exception {
    OWLDataFactory factory = ontology.getOWLOntologyManager().getOWLDataFactory();
    Set<OWLObjectProperty> properties =
        CommandLineHelper.getTerms(io, line, true).stream()
            .map(factory::getOWLObjectProperty)
            .collect(Collectors.toSet());
    MaterializeOperation.materialize(
        ontology, reasoners, properties, settings(MaterializeOperation.getDefaultOptions(), line));
    return ontology;
  }
}
