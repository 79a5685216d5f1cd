package org.drplanner.workbook.file;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;

/** Names of parts, written from the package's root without a leading slash. */
public final class PartNames {
  public static final String CONTENT_TYPES = "[Content_Types].xml";

  /** The package itself, as the source of relationships. */
  public static final String ROOT = "";

  private PartNames() {}

  /** The part that lists this part's relationships. */
  public static String relationshipsOf(String part) {
    String folder = folderOf(part);
    return folder + "_rels/" + part.substring(folder.length()) + ".rels";
  }

  /** With its closing slash; empty at the root. */
  public static String folderOf(String part) {
    return part.substring(0, part.lastIndexOf('/') + 1);
  }

  /** The part that a relationship's target names, seen from its source. */
  public static String resolve(String source, String target) {
    String path = target.replace('\\', '/');
    Deque<String> steps = new ArrayDeque<>();
    for (String step : (path.startsWith("/") ? path : folderOf(source) + path).split("/", -1)) {
      if (step.equals("..")) {
        steps.pollLast();
      } else if (!step.isEmpty() && !step.equals(".")) {
        steps.add(step);
      }
    }
    return String.join("/", steps);
  }

  /** The target by which a relationship of the source names this part. */
  public static String relative(String source, String part) {
    StringBuilder up = new StringBuilder();
    String folder = folderOf(source);
    while (!part.startsWith(folder)) {
      folder = folderOf(folder.substring(0, folder.length() - 1));
      up.append("../");
    }
    return up + part.substring(folder.length());
  }

  /** Equal for two spellings of one name: case and percent-encoding do not count. */
  public static String key(String part) {
    String name = resolve(ROOT, part);
    if (name.contains("%")) {
      String encoded = name.replace("+", "%2B").replaceAll("%(?!\\p{XDigit}{2})", "%25");
      name = URLDecoder.decode(encoded, StandardCharsets.UTF_8);
    }
    return name.toLowerCase(Locale.ROOT);
  }
}
