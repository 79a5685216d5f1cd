package org.drplanner.workbook.save;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apache.poi.xddf.usermodel.chart.AxisPosition;
import org.apache.poi.xddf.usermodel.chart.BarDirection;
import org.apache.poi.xddf.usermodel.chart.ChartTypes;
import org.apache.poi.xddf.usermodel.chart.XDDFBarChartData;
import org.apache.poi.xddf.usermodel.chart.XDDFDataSourcesFactory;
import org.apache.poi.xssf.usermodel.XSSFChart;
import org.apache.poi.xssf.usermodel.XSSFClientAnchor;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.drplanner.testing.Workbooks;
import org.drplanner.workbook.file.PasswordSource;
import org.drplanner.workbook.file.SheetEntry;
import org.drplanner.workbook.file.SourceFile;
import org.drplanner.workbook.style.Book;
import org.drplanner.workbook.style.Entry;
import org.drplanner.workbook.style.Look;
import org.drplanner.workbook.style.Page;
import org.drplanner.workbook.style.Palette;
import org.drplanner.workbook.style.SheetMark;

/** Saves small stand-ins for a run's results. Each sheet has its value in B2, and a chart. */
final class Runs {
  static final String SUMMARY = "Result Summary";
  static final String PLAN = "Result Plan";
  static final String PROBLEMS = "Result Problems";
  static final String MONEY = "#,##0.00 \"kr\"";

  private Runs() {}

  static SourceFile open(Path file) throws IOException {
    return SourceFile.open(file, PasswordSource.NONE);
  }

  static SaveOutcome plan(Path file, int value) throws IOException {
    return plan(file, value, SUMMARY, PLAN);
  }

  static SaveOutcome plan(Path file, int value, String... sheets) throws IOException {
    try (SourceFile source = open(file)) {
      ResultSaver saver = ResultSaver.of(source, Optional.empty());
      return saver.savePlan(bytes(scratch(saver, value, sheets)), "value " + value, true);
    }
  }

  static SaveOutcome plan(SourceFile source, Optional<Path> output, int value) throws IOException {
    ResultSaver saver = ResultSaver.of(source, output);
    return saver.savePlan(bytes(scratch(saver, value, SUMMARY, PLAN)), "value " + value, true);
  }

  static SaveOutcome fail(Path file) throws IOException {
    try (SourceFile source = open(file)) {
      ResultSaver saver = ResultSaver.of(source, Optional.empty());
      return saver.saveFailure(bytes(scratch(saver, 0, PROBLEMS)));
    }
  }

  static Optional<String> lastMemo(Path file) throws IOException {
    try (SourceFile source = open(file)) {
      return ResultSaver.of(source, Optional.empty()).lastMemo();
    }
  }

  static Book scratch(ResultSaver saver, int value, String... sheets) throws IOException {
    Book book = new Book();
    for (String wanted : sheets) {
      addSheet(book, saver.sheetNames().apply(wanted), wanted, value);
    }
    return book;
  }

  static Page addSheet(Book book, String name, String title, int value) {
    Page page = book.addPage(name, Palette.NAVY);
    List.of(9.0, 20.0, 9.0).forEach(page::addColumn);
    page.span(0, 0, 2, Entry.of(title, Look.TITLE));
    page.put(1, 0, Entry.of("Value", Look.HEADER));
    page.put(1, 1, Entry.of(value, Look.CELL.fill(Palette.TEAL).format(MONEY)));
    page.freezeHeader(0);
    addChart(page.sheet());

    SheetMark.put(page);
    return page;
  }

  static void addChart(XSSFSheet sheet) {
    XSSFChart chart =
        sheet.createDrawingPatriarch().createChart(new XSSFClientAnchor(0, 0, 0, 0, 0, 3, 6, 15));
    var across = chart.createCategoryAxis(AxisPosition.BOTTOM);
    var up = chart.createValueAxis(AxisPosition.LEFT);
    XDDFBarChartData bars = (XDDFBarChartData) chart.createData(ChartTypes.BAR, across, up);
    bars.setBarDirection(BarDirection.COL);
    bars.addSeries(
            XDDFDataSourcesFactory.fromArray(
                new String[] {"Value"}, "'" + sheet.getSheetName() + "'!$A$2"),
            XDDFDataSourcesFactory.fromArray(
                new Integer[] {1}, "'" + sheet.getSheetName() + "'!$B$2"))
        .setTitle("Value", null);
    bars.getSeries(0).plot();
  }

  static List<String> sheets(Path file) throws IOException {
    try (SourceFile source = open(file)) {
      return source.sheets().stream().map(SheetEntry::name).toList();
    }
  }

  static double value(Path file, String sheet) throws IOException {
    try (XSSFWorkbook book = Workbooks.load(file)) {
      return book.getSheet(sheet).getRow(1).getCell(1).getNumericCellValue();
    }
  }

  static String title(Path file, String sheet) throws IOException {
    try (XSSFWorkbook book = Workbooks.load(file)) {
      return book.getSheet(sheet).getRow(0).getCell(0).getStringCellValue();
    }
  }

  static byte[] bytes(Book scratch) {
    return scratch.toBytes();
  }
}
