package starframe.protege;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.HashMap;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.Framework;
import org.w3c.dom.Element;

/**
 * Installs the packaged plug-in among Protégé's own bundles, and reasons with it there. No bundle
 * is started, so there is no window and no update check. The classes belong to the bundles, hence
 * the reflection.
 */
@Timeout(120)
class BundleIT {
  private static final Path TARGET = Paths.get(System.getProperty("starframe.target"));
  private static final String OWL = "org.semanticweb.owlapi.";

  @TempDir Path folder;

  @Test
  void theClassThatPluginXmlNamesReasonsWithClosure() throws Exception {
    Framework framework =
        new org.apache.felix.framework.FrameworkFactory()
            .newFramework(
                Map.of(
                    Constants.FRAMEWORK_STORAGE,
                    folder.resolve("cache").toString(),
                    Constants.FRAMEWORK_BOOTDELEGATION,
                    "sun.*,com.sun.*,javax.xml.*"));
    framework.start();
    try {
      Map<String, Bundle> bundles = new HashMap<>();
      for (File jar : TARGET.resolve("bundles").toFile().listFiles()) {
        if (!jar.getName().contains("felix")) {
          bundles.put(
              jar.getName(), framework.getBundleContext().installBundle(jar.toURI().toString()));
        }
      }
      Bundle plugin =
          framework
              .getBundleContext()
              .installBundle(TARGET.resolve("starframe-protege.jar").toUri().toString());
      Object factory =
          call(
              plugin.loadClass(declaredClass(plugin)).getConstructor().newInstance(),
              "getReasonerFactory");
      Bundle owl = bundles.get("owlapi-osgidistribution.jar");

      String eva =
          Files.readString(Paths.get(System.getProperty("starframe.root"), "examples", "eva.ofn"));
      String closure =
          "AnnotationAssertion(<urn:starframe:transitiveClosureOf> :hasAncestor :hasParent))";
      assertTrue(isConsistent(owl, factory, eva));
      assertFalse(isConsistent(owl, factory, eva.substring(0, eva.lastIndexOf(')')) + closure));
    } finally {
      framework.stop();
      framework.waitForStop(0);
    }
  }

  private static String declaredClass(Bundle plugin) throws Exception {
    try (InputStream xml = plugin.getEntry("plugin.xml").openStream()) {
      Element root =
          DocumentBuilderFactory.newDefaultInstance()
              .newDocumentBuilder()
              .parse(xml)
              .getDocumentElement();
      return ((Element) root.getElementsByTagName("class").item(0)).getAttribute("value");
    }
  }

  private boolean isConsistent(Bundle owl, Object factory, String text) throws Exception {
    File file = Files.writeString(folder.resolve("input.ofn"), text).toFile();
    Object manager =
        owl.loadClass(OWL + "apibinding.OWLManager")
            .getMethod("createOWLOntologyManager")
            .invoke(null);
    Object ontology =
        manager
            .getClass()
            .getMethod("loadOntologyFromOntologyDocument", File.class)
            .invoke(manager, file);
    Object reasoner =
        factory
            .getClass()
            .getMethod("createReasoner", owl.loadClass(OWL + "model.OWLOntology"))
            .invoke(factory, ontology);
    Class<?> type = owl.loadClass(OWL + "reasoner.OWLReasoner");
    try {
      return (Boolean) type.getMethod("isConsistent").invoke(reasoner);
    } finally {
      type.getMethod("dispose").invoke(reasoner);
    }
  }

  private static Object call(Object target, String method) throws ReflectiveOperationException {
    return target.getClass().getMethod(method).invoke(target);
  }
}
