package org.drplanner.workbook.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFChart;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.drplanner.analysis.Analyst;
import org.drplanner.analysis.Options;
import org.drplanner.analysis.Report;
import org.drplanner.model.Problem;
import org.drplanner.workbook.read.Diagnostic;
import org.drplanner.workbook.read.Reading;
import org.drplanner.workbook.wording.RunFacts;
import org.jspecify.annotations.Nullable;

/** Result sheets, saved and opened again, as a reader sees them. */
record Written(byte[] bytes, XSSFWorkbook workbook) {
  static final RunFacts FACTS =
      new RunFacts(
          ZonedDateTime.parse("2026-03-09T08:05:30+01:00"), "1.2.3", false, false, List.of());

  /** The column widths that LibreOffice shows on a screen 1,366 pixels wide. */
  static final double SCREEN = 163;

  static final String DOLLARS = "\"$\"#,##0";

  private static final DataFormatter FORMATTER = new DataFormatter(Locale.US);

  static Written of(Problem problem) {
    return of(Analyst.analyse(problem, Options.DEFAULT));
  }

  static Written of(Report report) {
    return of(reading(report.problem()), report, FACTS, name -> name);
  }

  static Written of(
      Reading reading, @Nullable Report report, RunFacts facts, UnaryOperator<String> realName) {
    byte[] built = ResultSheets.build(reading, report, facts, realName);
    try {
      return new Written(built, new XSSFWorkbook(new ByteArrayInputStream(built)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Reading reading(Problem problem, Diagnostic... warnings) {
    return new Reading(problem, List.of(warnings), false, Map.of(), List.of(), DOLLARS, Map.of());
  }

  List<String> sheetNames() {
    return IntStream.range(0, workbook.getNumberOfSheets())
        .mapToObj(workbook::getSheetName)
        .toList();
  }

  XSSFSheet sheet(String subject) {
    return Objects.requireNonNull(workbook.getSheet("Result " + subject), subject);
  }

  /** Each row's filled cells that are in view, parted by bars. */
  List<String> rows(String subject) {
    List<String> rows = new ArrayList<>();
    for (Row row : sheet(subject)) {
      List<String> cells = new ArrayList<>();
      for (Cell cell : row) {
        if (!row.getSheet().isColumnHidden(cell.getColumnIndex()) && !shown(cell).isEmpty()) {
          cells.add(shown(cell));
        }
      }
      if (!cells.isEmpty()) {
        rows.add(String.join(" | ", cells));
      }
    }
    return rows;
  }

  String text(String subject) {
    return String.join("\n", rows(subject));
  }

  /** Of the columns in view, up to the end of what is printed. */
  double width(String subject) {
    XSSFSheet sheet = sheet(subject);
    int last =
        sheet.getMergedRegions().stream()
            .mapToInt(CellRangeAddress::getLastColumn)
            .max()
            .orElseThrow();
    return IntStream.rangeClosed(0, last).map(sheet::getColumnWidth).sum() / 256.0;
  }

  /** The amount that fills a cell, for each column of data bars. */
  List<Double> bars(String subject) {
    return sheet(subject).getCTWorksheet().getConditionalFormattingList().stream()
        .map(format -> format.getCfRuleArray(0))
        .filter(rule -> rule.isSetDataBar())
        .map(rule -> Double.valueOf(rule.getDataBar().getCfvoArray(1).getVal()))
        .toList();
  }

  List<XSSFChart> charts(String subject) {
    XSSFSheet sheet = sheet(subject);
    return sheet.getDrawingPatriarch() == null
        ? List.of()
        : sheet.getDrawingPatriarch().getCharts();
  }

  /** The cached values of each reference in a chart, in order, each list parted by spaces. */
  List<String> chartData(String subject, int index) {
    String[] caches = markup(charts(subject).get(index).getPackagePart()).split("<c:ptCount");
    return Arrays.stream(caches)
        .skip(1)
        .map(
            cache ->
                cache.substring(
                    cache.indexOf('>') + 1, cache.indexOf("Cache>") + "Cache>".length()))
        .map(points -> points.replaceAll("(<[^>]*>)+", " ").replaceAll("\\.0\\b", "").strip())
        .toList();
  }

  static String markup(PackagePart part) {
    try (InputStream in = part.getInputStream()) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static String shown(Cell cell) {
    return FORMATTER.formatCellValue(cell);
  }
}
