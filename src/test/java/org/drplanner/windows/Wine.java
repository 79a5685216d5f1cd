package org.drplanner.windows;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.drplanner.testing.ExternalTool;
import org.drplanner.testing.Launch;
import org.drplanner.testing.Launch.Ended;

/** Runs Windows programs, with Western Europe's code page and no Java unless a test names one. */
final class Wine {
  private Wine() {}

  /** The home of a Java for Windows. */
  static Path javaHome() {
    return ExternalTool.WINDOWS_JAVA.locate().getParent().getParent();
  }

  /** A path as Windows programs see it. */
  static String name(Path path) {
    return "Z:" + path.toAbsolutePath().toString().replace('/', '\\');
  }

  static Launch start(Path folder, Map<String, String> settings, Object... command)
      throws IOException {
    Map<String, String> environment = new HashMap<>(settings);
    environment.put("LC_ALL", "C.UTF-8");
    environment.put("WINEDEBUG", "-all");
    // Or a first start would offer to download add-ons, and write into the user's menus.
    environment.put("WINEDLLOVERRIDES", "mscoree,mshtml,winemenubuilder.exe=");
    List<Object> line = new ArrayList<>(List.of("env"));
    if (!settings.containsKey("JAVA_HOME")) {
      line.add("--unset=JAVA_HOME");
    }
    line.add(ExternalTool.WINE.locate());
    for (Object word : command) {
      line.add(word instanceof Path path ? name(path) : word);
    }
    return new Launch(folder, environment, line.toArray());
  }

  static Ended run(Path folder, Map<String, String> settings, Object... command) throws Exception {
    try (Launch launch = start(folder, settings, command)) {
      launch.process().getOutputStream().close();
      return launch.end();
    }
  }

  /** Runs the jar as {@code java -jar} does, without our launcher. */
  static Ended jar(Path folder, Object... arguments) throws Exception {
    List<Object> command = new ArrayList<>(List.of(java(), "-jar", Launch.JAR));
    command.addAll(List.of(arguments));
    return run(folder, Map.of(), command.toArray());
  }

  static Path java() {
    return javaHome().resolve("bin/java.exe");
  }
}
