package starframe.owlapi;

import java.nio.file.Paths;
import java.util.Locale;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.reasoner.InferenceType;
import org.semanticweb.owlapi.reasoner.OWLReasoner;
import org.semanticweb.owlapi.reasoner.OWLReasonerFactory;

/**
 * Takes the class of a reasoner factory and a file. Prints the seconds to load it, and then to
 * classify it.
 */
final class Timing {
  private Timing() {}

  public static void main(String[] arguments) throws ReflectiveOperationException {
    OWLReasonerFactory factory =
        (OWLReasonerFactory) Class.forName(arguments[0]).getConstructor().newInstance();
    long start = System.nanoTime();
    OWLOntology ontology = Fixture.load(Paths.get(arguments[1]));
    // The garbage of the loading belongs to the loading.
    System.gc();
    long loaded = System.nanoTime();
    OWLReasoner reasoner = factory.createReasoner(ontology);
    reasoner.precomputeInferences(InferenceType.CLASS_HIERARCHY);
    int roots = reasoner.getSubClasses(Fixture.FACTORY.getOWLThing(), true).getNodes().size();
    long classified = System.nanoTime();
    System.out.printf(
        Locale.ROOT, "%.3f %.3f %d%n", (loaded - start) / 1e9, (classified - loaded) / 1e9, roots);
    reasoner.dispose();
  }
}
