import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor;
import java.net.URL;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.apache.commons.io.file.StandardDeleteOption;
import org.apache.commons.lang3.SystemUtils;

/**
 * Makes the application that needs no Java, in target/bundle/image, for the system that it runs on
 * and from the JDK that runs it. Its argument is the product's version.
 *
 * <p>The jar is linked into the runtime as one module. Java drops a class-data archive whose jar
 * has moved or has a new date, but one that names no jar holds wherever the bundle is unpacked.
 */
public final class MakeBundle {
  private static final String NAME = "DRP Planner";
  private static final String MODULE = "org.drplanner";
  private static final String MAIN = MODULE + "/org.drplanner.Main";
  private static final Path DIST = Path.of("src", "dist");
  private static final Path WORK = Path.of("target", "bundle");
  private static final Path JAR = WORK.resolve("drp-planner.jar");
  private static final Path RUNTIME = WORK.resolve("runtime");
  private static final Path IMAGE = WORK.resolve("image");
  private static final Path JDK_TOOLS = Path.of(System.getProperty("java.home"), "bin");

  /** Loaded by name, which jdeps cannot see: code pages, locales and screen readers' bridge. */
  private static final List<String> UNSEEN_MODULES =
      List.of("jdk.charsets", "jdk.localedata", "jdk.accessibility");

  /** On a few cores, the default collector's own threads take time from the solver. */
  private static final String JAVA_OPTIONS = "-XX:+UseSerialGC";

  private MakeBundle() {}

  public static void main(String[] arguments) throws Exception {
    if (Files.exists(WORK)) {
      PathUtils.deleteDirectory(WORK, StandardDeleteOption.OVERRIDE_READ_ONLY);
    }
    Files.createDirectories(WORK);
    Files.copy(Path.of("target", "drp-planner.jar"), JAR);
    makeJarAModule();
    linkRuntime(arguments[0]);
    archiveClasses();
    addWindowLauncher(arguments[0].replaceFirst("-.*", ""));
  }

  private static void makeJarAModule() throws Exception {
    Path source = WORK.resolve("module-info.java");
    List<String> lines = new ArrayList<>(List.of("open module " + MODULE + " {"));
    String needed =
        jdk("jdeps", "--print-module-deps", "--ignore-missing-deps", "--multi-release", 17, JAR);
    Stream.concat(Stream.of(needed.strip().split(",")), UNSEEN_MODULES.stream())
        .distinct()
        .forEach(module -> lines.add("requires " + module + ";"));
    try (FileSystem jar = FileSystems.newFileSystem(JAR)) {
      lines.addAll(services(jar));
    }
    lines.add("}");
    Files.write(source, lines);
    jdk("javac", "--patch-module", MODULE + "=" + JAR, "-d", WORK, source);
    jdk("jar", "--update", "--file", JAR, "-C", WORK, "module-info.class");
  }

  /** A module must declare what its libraries offer and ask for through ServiceLoader. */
  private static List<String> services(FileSystem jar) throws IOException {
    Set<String> lines = new TreeSet<>();
    Set<String> used = new TreeSet<>();
    for (Path file : list(jar.getPath("META-INF/services"))) {
      String service = file.getFileName().toString();
      List<String> providers =
          Files.readAllLines(file).stream()
              .map(line -> line.replaceFirst("#.*", "").strip())
              .filter(line -> !line.isEmpty())
              .toList();
      used.add(service);
      lines.add("provides " + service + " with " + String.join(", ", providers) + ";");
    }
    for (URL library : Collections.list(ClassLoader.getSystemResources("module-info.class"))) {
      try (InputStream in = library.openStream()) {
        used.addAll(ModuleDescriptor.read(in).uses());
      }
    }
    used.stream()
        .filter(service -> Files.exists(jar.getPath(service.replace('.', '/') + ".class")))
        .forEach(service -> lines.add("uses " + service + ";"));
    // Source code names a nested class with a dot.
    return lines.stream().map(line -> line.replace('$', '.')).toList();
  }

  private static void linkRuntime(String version) throws Exception {
    jdk(
        "jlink",
        "--module-path=" + JAR,
        "--add-modules=" + MODULE,
        "--add-options=" + JAVA_OPTIONS + " -Ddrp.version=" + version,
        "--no-header-files",
        "--no-man-pages",
        "--output=" + RUNTIME);
  }

  /**
   * Solves every sample with the new runtime, so the build fails if that lacks something, and makes
   * the classes that this loads its default archive.
   */
  private static void archiveClasses() throws Exception {
    Path java = RUNTIME.resolve("bin").resolve("java");
    Path samples = WORK.resolve("samples");
    Path classes = WORK.resolve("classes.txt");
    Files.createDirectories(samples);
    List<Object> solve = new ArrayList<>(List.of("-XX:DumpLoadedClassList=" + classes, "-m", MAIN));
    for (Path sample : list(Path.of("sample-workbooks"))) {
      if (sample.getFileName().toString().matches("[^~.].*\\.xlsx")) {
        solve.add(Files.copy(sample, samples.resolve(sample.getFileName())));
      }
    }
    // Each comes twice, since replacing earlier results takes classes of its own.
    solve.addAll(list(samples));
    run(java, solve.toArray());
    run(java, "-Xshare:dump", "-XX:SharedClassListFile=" + classes, "-m", MAIN);
  }

  /**
   * The terminal's launcher is the zip's script, added later. That of jpackage ignores JAVA_OPTS,
   * loses letters on Windows, and on Linux starts by searching the system's list of packages.
   */
  private static void addWindowLauncher(String version) throws Exception {
    Path made = WORK.resolve("jpackage");
    jdk(
        "jpackage",
        "--type",
        "app-image",
        "--name",
        NAME,
        "--app-version",
        version,
        "--vendor",
        NAME,
        "--icon",
        icon(),
        "--runtime-image",
        RUNTIME,
        "--module",
        MAIN,
        "--dest",
        made);
    Files.move(SystemUtils.IS_OS_MAC ? made : made.resolve(NAME), IMAGE);
  }

  /** The icon files of Windows and macOS may each be a header and one PNG of 256 pixels. */
  private static Path icon() throws IOException {
    Path picture = DIST.resolve("icon.png");
    byte[] png = Files.readAllBytes(picture);
    if (SystemUtils.IS_OS_WINDOWS) {
      ByteBuffer ico = ByteBuffer.allocate(22 + png.length).order(ByteOrder.LITTLE_ENDIAN);
      ico.put(new byte[] {0, 0, 1, 0, 1, 0, 0, 0, 0, 0, 1, 0, 32, 0});
      return Files.write(
          WORK.resolve("icon.ico"), ico.putInt(png.length).putInt(22).put(png).array());
    } else if (SystemUtils.IS_OS_MAC) {
      ByteBuffer icns = ByteBuffer.allocate(16 + png.length);
      icns.put("icns".getBytes(StandardCharsets.US_ASCII)).putInt(16 + png.length);
      icns.put("ic08".getBytes(StandardCharsets.US_ASCII)).putInt(8 + png.length);
      return Files.write(WORK.resolve("icon.icns"), icns.put(png).array());
    }
    return picture;
  }

  private static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    }
  }

  private static String jdk(String tool, Object... arguments) throws Exception {
    return run(JDK_TOOLS.resolve(tool), arguments);
  }

  /** Gives what the program printed on standard output. */
  private static String run(Path program, Object... arguments) throws Exception {
    List<String> command =
        Stream.concat(Stream.of(program), Stream.of(arguments)).map(String::valueOf).toList();
    Process process =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.waitFor() != 0) {
      throw new IOException(String.join(" ", command) + " failed:\n" + output);
    }
    return output;
  }
}
