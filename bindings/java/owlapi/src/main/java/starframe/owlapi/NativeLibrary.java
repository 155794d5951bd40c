package starframe.owlapi;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.Locale;
import org.semanticweb.owlapi.reasoner.ReasonerInternalException;

/** Loads the native library that the jar carries. */
final class NativeLibrary {
  private static final String PLATFORM =
      System.getProperty("os.name").toLowerCase(Locale.ROOT) + "-" + System.getProperty("os.arch");

  private static boolean loaded;

  private NativeLibrary() {}

  static synchronized void load() {
    if (loaded) {
      return;
    }
    try {
      unpackAndLoad();
    } catch (IOException | UnsatisfiedLinkError failure) {
      throw new ReasonerInternalException(
          "cannot load starframe's native library: " + failure.getMessage(), failure);
    }
    loaded = true;
  }

  /** The first file of the index is starframe, which finds the others beside it. */
  private static void unpackAndLoad() throws IOException {
    String[] names;
    try (InputStream index = open("index")) {
      names = new String(index.readAllBytes(), StandardCharsets.UTF_8).split("\n");
    }
    String parent = System.getProperty("starframe.tmpdir", System.getProperty("java.io.tmpdir"));
    Path folder = Files.createTempDirectory(Paths.get(parent).toAbsolutePath(), "starframe");
    try {
      for (String name : names) {
        try (InputStream library = open(name)) {
          Files.copy(library, folder.resolve(name));
        }
      }
      System.load(folder.resolve(names[0]).toString());
    } finally {
      for (String name : names) {
        Files.deleteIfExists(folder.resolve(name));
      }
      Files.delete(folder);
    }
  }

  private static InputStream open(String name) throws IOException {
    InputStream stream = NativeLibrary.class.getResourceAsStream(PLATFORM + "/" + name);
    if (stream == null) {
      throw new IOException("this jar was not built for " + PLATFORM);
    }
    return stream;
  }
}
