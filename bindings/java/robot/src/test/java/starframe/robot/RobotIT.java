package starframe.robot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs the real ROBOT in a process of its own, which sees starframe only as the packaged plug-in.
 */
@Timeout(120)
class RobotIT {
  private static final Path ROOT = Paths.get(System.getProperty("starframe.root"));
  private static final String FAMILY =
      "Prefix(:=<http://example.org/f#>) Ontology(<http://example.org/f>"
          + " SubObjectPropertyOf(:hasParent :hasAncestor) TransitiveObjectProperty(:hasAncestor)"
          + " SubClassOf(:Human ObjectAllValuesFrom(:hasParent :Human))"
          + " SubClassOf(:Human ObjectSomeValuesFrom(:hasAncestor :Founder))"
          + " EquivalentClasses(:Child ObjectSomeValuesFrom(:hasParent owl:Thing))"
          + " EquivalentClasses(:Purebred ObjectAllValuesFrom(:hasAncestor :Human))"
          + " SubClassOf(:Stray ObjectIntersectionOf(ObjectAllValuesFrom(:hasParent :Wolf)"
          + " ObjectSomeValuesFrom(:hasAncestor :Founder)))"
          + " SubClassOf(:Prince :Human) SubClassOf(:Prince :Purebred))";

  @TempDir Path folder;
  private String log;

  @Test
  void reasonsWithClosureInAChain() throws Exception {
    Files.writeString(folder.resolve("in.ofn"), FAMILY);
    int status =
        robot(
            "merge -i in.ofn starframe:reason --threads 1 -o plain.ofn"
                + " starframe:reason --closure hasAncestor=hasParent -s false -o closed.ofn"
                + " starframe:materialize --term http://example.org/f#hasParent -o materialized.ofn"
                + " starframe:reduce annotate --version-iri http://example.org/f/2 -o out.ofn");
    assertEquals(0, status, log);
    assertFalse(holds("plain.ofn", "SubClassOf(:Human :Purebred)"));
    assertTrue(holds("closed.ofn", "SubClassOf(:Human :Purebred)"));
    assertTrue(holds("closed.ofn", "SubClassOf(:Human :Child)"));
    assertTrue(
        holds("materialized.ofn", "SubClassOf(:Stray ObjectSomeValuesFrom(:hasParent :Wolf))"));
    assertTrue(holds("materialized.ofn", "SubClassOf(:Prince :Purebred)"));
    assertFalse(holds("out.ofn", "SubClassOf(:Prince :Purebred)"));
    assertTrue(
        holds(
            "out.ofn",
            "AnnotationAssertion(<urn:starframe:transitiveClosureOf> :hasAncestor :hasParent)"));
  }

  @Test
  void failsOnALoopUntilItIsAllowed() throws Exception {
    Files.writeString(
        folder.resolve("in.ofn"),
        "Prefix(:=<http://example.org/f#>) Ontology(TransitiveObjectProperty(:partOf)"
            + " AnnotationAssertion(rdfs:label :A \"porch\")"
            + " SubClassOf(:A ObjectSomeValuesFrom(:partOf :B)) SubClassOf(:B :A))");
    assertEquals(1, robot("starframe:loops -i in.ofn -o out.ofn"), log);
    assertTrue(log.contains("through porch, B"), log);
    assertFalse(Files.exists(folder.resolve("out.ofn")));
    int status =
        robot(
            "starframe:loops -i in.ofn --write-allow known.txt"
                + " starframe:loops --property partOf --allow known.txt -o out.ofn"
                + " starframe:reason --well-founded partOf");
    assertEquals(1, status, log);
    assertTrue(Files.exists(folder.resolve("out.ofn")), log);
    assertTrue(log.contains("unsatisfiable"), log);
  }

  @Test
  void failsOnAnOntologyThatClosureMakesInconsistent() throws Exception {
    Files.copy(ROOT.resolve("examples/eva.ofn"), folder.resolve("eva.ofn"));
    int status =
        robot(
            "starframe:reason -i eva.ofn -o plain.ofn starframe:reason --closed hasAncestor -o"
                + " out.ofn");
    assertEquals(1, status, log);
    assertTrue(log.contains("inconsistent"), log);
    assertTrue(Files.exists(folder.resolve("plain.ofn")));
    assertFalse(Files.exists(folder.resolve("out.ofn")));
  }

  @Test
  void takesTheCommonOptionsWhoseLettersACommandHasTaken() throws Exception {
    Files.writeString(folder.resolve("in.ofn"), FAMILY);
    String prefix = " --prefix ex:\thttp://example.org/f# --xml-entities -p true";
    int status =
        robot(
            "starframe:reason"
                + prefix
                + " -i in.ofn --closure ex:hasAncestor=ex:hasParent starframe:reduce"
                + prefix
                + " -o out.ofn");
    assertEquals(0, status, log);
    assertTrue(holds("out.ofn", "SubClassOf(:Human :Child)"));
  }

  @Test
  void explainsWithClosureInEachMode() throws Exception {
    Files.copy(ROOT.resolve("examples/eva.ofn"), folder.resolve("eva.ofn"));
    String closure = " --closure hasAncestor=hasParent ";
    assertEquals(
        0,
        robot("starframe:explain -i eva.ofn" + closure + "-M inconsistency -e why.md -o why.ofn"),
        log);
    assertTrue(holds("why.md", "transitiveClosureOf"));
    assertEquals(1, run(List.of(ROOT.resolve("build/starframe").toString(), "check", "why.ofn")));

    Files.writeString(folder.resolve("in.ofn"), FAMILY);
    String axiom = "--axiom Human\tSubClassOf\tChild -e child.md";
    assertEquals(0, robot("starframe:explain -i in.ofn" + closure + axiom), log);
    assertTrue(holds("child.md", "Founder"));
    assertFalse(holds("child.md", "Wolf"));

    Files.writeString(
        folder.resolve("empty.ofn"),
        "Ontology(SubClassOf(<urn:t#A> owl:Nothing) SubClassOf(<urn:t#B> <urn:t#A>))");
    String mode = " starframe:explain -M unsatisfiability -u ";
    assertEquals(
        0, robot("merge -i empty.ofn" + mode + "all -e all.md" + mode + "root -e root.md"), log);
    assertTrue(holds("all.md", "## [B]"));
    assertTrue(holds("root.md", "## [A]"));
    assertFalse(holds("root.md", "[B]"));
  }

  @Test
  void listsTheAxiomsThatItIsToldToIgnore() throws Exception {
    String counted = "SubClassOf(:Twin ObjectExactCardinality(2 :hasAncestor :Founder))";
    Files.writeString(
        folder.resolve("in.ofn"), FAMILY.replace(" SubClassOf(:Stray", counted + "SubClassOf(:Stray"));
    assertEquals(1, robot("starframe:reason -i in.ofn"), log);
    String ignoring = " --ignore-unsupported ";
    int status =
        robot(
            "starframe:reason -i in.ofn --closure hasAncestor=hasParent"
                + ignoring
                + "starframe:materialize"
                + ignoring
                + "starframe:reduce"
                + ignoring
                + "-o out.ofn");
    assertEquals(0, status, log);
    assertTrue(log.contains("ignored SubClassOf(<http://example.org/f#Twin>"), log);
    assertTrue(holds("out.ofn", counted));
    assertTrue(holds("out.ofn", "SubClassOf(:Human :Child)"));
  }

  @Test
  void refusesAPropertyThatTheOntologyLacks() throws Exception {
    Files.writeString(folder.resolve("in.ofn"), FAMILY);
    assertEquals(1, robot("starframe:reason -i in.ofn --closure hasAncestor=hasMother"), log);
    assertTrue(log.contains("no object property is called 'hasMother'"), log);
  }

  @Test
  void theProgramReleasesWhatRobotDoesWithHermit() throws Exception {
    Files.copy(ROOT.resolve("examples/office.ofn"), folder.resolve("in.ofn"));
    String reason = "reason -i in.ofn -e asserted-only -t structural -a true -o ";
    List<String> command = new ArrayList<>(List.of(ROOT.resolve("build/starframe").toString()));
    command.addAll(List.of((reason + "ours.owl").split(" ")));
    assertEquals(0, run(command), log);
    assertEquals(0, robot(reason + "theirs.owl -r hermit"), log);
    assertEquals(0, robot("diff --left theirs.owl --right ours.owl"), log);
    assertTrue(log.contains("Ontologies are identical"), log);
  }

  @Test
  void theProgramRelaxesAndReducesAsRobotDoesWithElk() throws Exception {
    Files.writeString(
        folder.resolve("in.ofn"),
        "Prefix(:=<http://example.org/f#>) Ontology(<http://example.org/f>"
            + " EquivalentClasses(:A ObjectIntersectionOf(:B ObjectSomeValuesFrom(:p :C)))"
            + " EquivalentClasses(:D ObjectIntersectionOf(:B ObjectSomeValuesFrom(:p :E)))"
            + " SubClassOf(:E :C) SubClassOf(:D ObjectSomeValuesFrom(:p :C))"
            + " SubClassOf(ObjectIntersectionOf(:B :C) owl:Nothing))");
    String program = ROOT.resolve("build/starframe").toString();
    assertEquals(
        0, run(List.of(program, "reason", "in.ofn", "--relax", "--reduce", "-o", "ours.ofn")), log);
    assertEquals(0, robot("reason -i in.ofn relax reduce -o theirs.ofn"), log);
    assertEquals(0, robot("diff --left theirs.ofn --right ours.ofn"), log);
    assertTrue(log.contains("Ontologies are identical"), log);
  }

  private boolean holds(String file, String axiom) throws IOException {
    return Files.readString(folder.resolve(file))
        .replaceAll("<http://example.org/f#(\\w+)>", ":$1")
        .contains(axiom);
  }

  private int robot(String arguments) throws IOException, InterruptedException {
    String libraries =
        Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(
                entry ->
                    !Paths.get(entry).normalize().startsWith(ROOT.resolve("bindings").normalize()))
            .filter(entry -> !Paths.get(entry).getFileName().toString().startsWith("starframe"))
            .collect(Collectors.joining(File.pathSeparator));
    List<String> command =
        new ArrayList<>(
            List.of(
                Paths.get(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx1g",
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Duser.home=" + folder,
                "-cp",
                libraries,
                "org.obolibrary.robot.CommandLineInterface"));
    command.addAll(List.of(arguments.split(" ")));
    return run(command);
  }

  private int run(List<String> command) throws IOException, InterruptedException {
    File output = folder.resolve("log").toFile();
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder
        .environment()
        .put("ROBOT_PLUGINS_DIRECTORY", System.getProperty("starframe.target") + "/plugins");
    Process process = builder.redirectErrorStream(true).redirectOutput(output).start();
    try {
      int status = process.waitFor();
      log = Files.readString(output.toPath());
      return status;
    } finally {
      process.destroyForcibly();
    }
  }
}
