package org.drplanner.app;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** The HTML manual. It travels inside the jar, so it is there for someone who has nothing else. */
public final class Manual {
  private Manual() {}

  /** Unpacks it into the folder, over that of any other version, and shows it in the browser. */
  public static synchronized void open(Path folder) throws IOException {
    for (String name : new String(read("files.txt"), StandardCharsets.UTF_8).lines().toList()) {
      Path file = folder.resolve(name);
      Files.createDirectories(file.getParent());
      Files.write(file, read(name));
    }
    Path contents = folder.resolve("index.html").toAbsolutePath();
    try {
      SpreadsheetProgram.handToSystem(contents);
    } catch (IOException | UnsupportedOperationException e) {
      throw new IOException("No browser could be started. The manual is in " + contents, e);
    }
  }

  private static byte[] read(String name) throws IOException {
    try (InputStream in = Manual.class.getResourceAsStream("/manual/" + name)) {
      if (in == null) {
        throw new IOException("This copy of " + Product.NAME + " was built without its manual.");
      }
      return in.readAllBytes();
    }
  }
}
