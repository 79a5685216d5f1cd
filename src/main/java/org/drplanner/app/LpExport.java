package org.drplanner.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.drplanner.model.Problem;
import org.drplanner.model.Valuation;
import org.drplanner.solver.LpFormat;
import org.drplanner.workbook.file.Stamp;

/** Writes the model in LP format, over nothing but an earlier export that nobody has changed. */
final class LpExport {
  private static final String HEADING = "\\ DRP Planner: ";

  /** The first line ends in a checksum of the rest. */
  private static final String SEAL = HEADING + "checksum ";

  /** Earlier releases wrote no checksum. Their exports are known by the form of every line. */
  private static final Pattern UNSEALED_LINE =
      Pattern.compile(
          String.join(
              "|",
              "\\\\ DRP Planner: the [a-z ]+ within the rules\\. Limits include their tolerances\\.",
              "\\\\ ([ya] is .*\\.|\\w+ = \".*\")",
              "Maximize|Minimize|Subject To|Bounds|Generals|End",
              "( \\w+:|   )( 0 y1|( [+-] [\\d.E-]+ \\w+)+)( <= [\\d.E-]+)?",
              " 0 <= \\w+ <= [\\d.E-]+| \\w+"));

  private LpExport() {}

  static void write(Problem problem, Path file) throws IOException {
    if (WorkbookNames.isWorkbook(file)) {
      throw new IOException(file + " is a workbook's name. Give the LP file one like model.lp.");
    }
    if (Files.isRegularFile(file) && Files.size(file) > 0 && !isUnchangedExport(file)) {
      throw new IOException(
          file
              + " already exists and is no LP export, or has been edited, so it is left as it is."
              + " Choose another name.");
    }
    StringWriter model = new StringWriter();
    LpFormat.write(new Valuation(problem), model);
    Files.writeString(file, sealed(model.toString()));
  }

  private static String sealed(String model) {
    return SEAL + Stamp.of(model).code() + "\n" + model;
  }

  private static boolean isUnchangedExport(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      if (!new String(in.readNBytes(HEADING.length()), UTF_8).equals(HEADING)) {
        return false;
      }
      String text = HEADING + new String(in.readAllBytes(), UTF_8);
      return text.startsWith(SEAL)
          ? text.equals(sealed(StringUtils.substringAfter(text, '\n')))
          : text.endsWith("\nEnd\n") && text.lines().allMatch(UNSEALED_LINE.asMatchPredicate());
    }
  }
}
