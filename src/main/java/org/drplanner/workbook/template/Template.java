package org.drplanner.workbook.template;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.drplanner.model.Problem;
import org.drplanner.model.Settings;
import org.drplanner.workbook.schema.Column;
import org.drplanner.workbook.schema.Format;
import org.drplanner.workbook.schema.Setting;

/**
 * The templates, in the order that they are offered. Writing one overwrites nothing: a file that is
 * already there gives a {@link java.nio.file.FileAlreadyExistsException}.
 */
public enum Template {
  LAYERED(
      "drp-layered.xlsx",
      "Layered plan",
      "Start here: measures that overlap, prevent and depend on each other",
      new LayeredDesign()),
  REGISTER(
      "drp-register.xlsx",
      "Risk register",
      "The quickest: risks, measures, one matrix and a budget",
      new RegisterDesign()),
  PAPER(
      "drp-template.xlsx",
      "The paper's model",
      "One subplan for each effect, which counts as total cover",
      new PaperDesign());

  private final String fileName;
  private final String title;
  private final String description;

  @SuppressWarnings("ImmutableEnumChecker") // A design has no state.
  private final Design design;

  Template(String fileName, String title, String description, Design design) {
    this.fileName = fileName;
    this.title = title;
    this.description = description;
    this.design = design;
  }

  /** Its name on the command line, such as {@code layered}. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String fileName() {
    return fileName;
  }

  public String title() {
    return title;
  }

  /** One short line, for a menu. */
  public String description() {
    return description;
  }

  Design design() {
    return design;
  }

  public void writeBlank(Path file) throws IOException {
    TemplateWriter.write(Contents.blank(this), file);
  }

  /**
   * Writes a workbook that reads back as this problem, without the sheets that it has no use for.
   * It is in the paper's format if that can state the problem.
   */
  public static void write(Problem problem, Path file) throws IOException {
    TemplateWriter.write(new Contents(fitsFormat1(problem) ? PAPER : LAYERED, problem), file);
  }

  private static boolean fitsFormat1(Problem problem) {
    Settings defaults = Settings.of(null, BigDecimal.ZERO);
    ListValues lists = new ListValues(problem, PAPER.design);
    return problem.settings().budget() != null
        && problem.subplans().stream()
            .allMatch(each -> each.shares().size() + each.prevents().size() == 0)
        && Stream.of(Setting.values())
            .filter(setting -> setting.since() > Format.PAPER)
            .allMatch(
                setting ->
                    Objects.equals(
                        setting.valueIn(problem.settings(), Format.PAPER),
                        setting.valueIn(defaults, Format.PAPER)))
        && Stream.of(Column.values())
            .filter(
                column -> column.since() > Format.PAPER && column.sheet().since() == Format.PAPER)
            .flatMap(column -> lists.of(column).stream())
            .allMatch(Objects::isNull);
  }
}
