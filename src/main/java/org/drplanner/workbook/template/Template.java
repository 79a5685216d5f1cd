package org.drplanner.workbook.template;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.drplanner.model.Problem;
import org.drplanner.model.ProblemBuilder;
import org.drplanner.workbook.schema.Format;
import org.drplanner.workbook.schema.InputSheet;
import org.drplanner.workbook.style.Styles;

/**
 * Writes the template, blank or filled in. It overwrites nothing: a file that is already there
 * gives a {@link java.nio.file.FileAlreadyExistsException}.
 */
public final class Template {
  private Template() {}

  public static void writeBlank(Path file) throws IOException {
    write(new Contents(new ProblemBuilder().build(0, 0), null), file);
  }

  /**
   * Writes a workbook that reads back as this problem, without the sheets that it has no use for.
   */
  public static void write(Problem problem, Path file) throws IOException {
    write(new Contents(problem, null), file);
  }

  static void write(Contents contents, Path file) throws IOException {
    byte[] bytes = bytesOf(contents);
    OutputStream out = Files.newOutputStream(file, StandardOpenOption.CREATE_NEW);
    try (out) {
      out.write(bytes);
    } catch (IOException e) {
      Files.deleteIfExists(file);
      throw e;
    }
  }

  private static byte[] bytesOf(Contents contents) throws IOException {
    List<InputSheet> sheets =
        InputSheet.in(Format.PAPER).stream()
            .filter(sheet -> contents.blank() || isUsed(sheet, contents.problem()))
            .sorted(Comparator.comparing(SheetGroup::of))
            .toList();
    try (XSSFWorkbook workbook = new XSSFWorkbook()) {
      workbook.getProperties().getCoreProperties().setCreator("DRP Planner");
      // Without a date, the same contents always give the same parts.
      workbook.getProperties().getCoreProperties().setCreated(Optional.empty());
      Styles styles = new Styles(workbook);
      new StartSheet(workbook, styles).write(sheets, contents.story());
      for (InputSheet sheet : sheets) {
        TemplatePage page = new TemplatePage(workbook, styles, sheet, sheets);
        if (sheet == InputSheet.SETTINGS) {
          SettingsSheet.write(page, contents);
        } else {
          sheet
              .matrix()
              .ifPresentOrElse(
                  matrix -> new MatrixSheet(page, matrix, contents).write(),
                  () -> new ListSheet(page, sheet, contents).write());
        }
      }
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      workbook.write(bytes);
      return bytes.toByteArray();
    }
  }

  private static boolean isUsed(InputSheet sheet, Problem problem) {
    return switch (sheet) {
      case SETTINGS, EFFECTS, SUBPLANS, RESOURCES, SUBPLAN_EFFECT, RESOURCE_SUBPLAN -> true;
      case FUNCTIONS, DISASTERS, DISASTER_EFFECT, EFFECT_FUNCTION ->
          !problem.functions().isEmpty()
              || !problem.disasters().isEmpty()
              || problem.subplans().stream().anyMatch(subplan -> subplan.value() == null);
      case EXCLUSIONS -> !problem.exclusions().isEmpty();
      case VENDORS, VENDOR_CUSTOMERS -> !problem.vendors().isEmpty();
      case REGIONS -> !problem.regions().isEmpty();
      case FUNCTION_TARGET, DISASTER_TARGET -> !problem.targets().isEmpty();
      case SCALES, SCENARIOS, SUBPLAN_DISASTER -> false;
      case SUBPLAN_YEAR -> problem.years() > 0;
    };
  }
}
