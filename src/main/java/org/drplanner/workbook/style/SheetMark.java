package org.drplanner.workbook.style;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.poi.xssf.usermodel.XSSFChart;
import org.apache.poi.xssf.usermodel.XSSFDrawing;
import org.drplanner.workbook.cells.Grid;
import org.drplanner.workbook.file.Stamp;
import org.drplanner.workbook.file.Xml;
import org.w3c.dom.Element;

/**
 * Checksums of what a result sheet held when it was written. They lie in a hidden cell of the
 * sheet, which outlasts hidden names, and show a later run whether the user has changed anything.
 * They are part of the saved format: were they computed otherwise, every saved sheet would count as
 * changed.
 *
 * @param sheet the name that it was given; a copy or a renamed sheet no longer has it
 * @param title of A1, which a banner may replace
 * @param body of all other cells but the {@link Takes}, each at its place, and of any link on A1
 * @param charts of each chart's words and of the cells that it draws
 */
public record SheetMark(String sheet, String title, String body, List<String> charts) {
  public static final String START = "Written by DRP Planner: ";

  private static final Pattern FORM =
      Pattern.compile(START + "([^/]+)/(\\w+) (\\w+)((?: \\w+){0,99})");

  private static final Pattern ONE_CELL = Pattern.compile("(\\$\\w+\\$\\d+):\\1$");

  /** Marks a page. Call this after everything else is on it. */
  public static void put(Page page) {
    XSSFDrawing drawing = page.sheet().getDrawingPatriarch();
    List<Element> charts =
        (drawing == null ? List.<XSSFChart>of() : drawing.getCharts())
            .stream().map(chart -> (Element) chart.getCTChart().getDomNode()).toList();
    SheetMark mark = of(page.sheet().getSheetName(), page.markedCells(), charts);
    String checksums = mark.title + " " + mark.body + " " + String.join(" ", mark.charts);
    page.addHiddenColumn(START + mark.sheet + "/" + checksums.strip(), List.of());
  }

  /** The mark that a sheet with these cells and charts would get. */
  public static SheetMark of(String sheet, List<MarkedCell> cells, List<Element> charts) {
    String title =
        cells.stream()
            .limit(1)
            .filter(MarkedCell::isTitle)
            .map(cell -> cell.content() + cell.highlight())
            .findAny()
            .orElse("");
    Takes takes = new Takes(sheet, cells);
    String body =
        cells.stream()
            .filter(cell -> !takes.has(cell))
            .filter(cell -> !FORM.matcher(cell.content().substring(1)).matches())
            .map(
                cell -> cell.isTitle() ? cell.link() : cell.describe(sheet.startsWith(Takes.SHEET)))
            .collect(Collectors.joining("\n"));
    return new SheetMark(
        sheet,
        Stamp.of(title).code(),
        Stamp.of(body).code(),
        charts.stream().flatMap(SheetMark::checksums).toList());
  }

  /** The mark that the sheet was given. */
  public static Optional<SheetMark> on(Grid grid) {
    return grid.cells()
        .map(cell -> FORM.matcher(cell.text()))
        .filter(Matcher::matches)
        .map(
            mark ->
                new SheetMark(
                    mark.group(1),
                    mark.group(2),
                    mark.group(3),
                    List.of(StringUtils.split(mark.group(4)))))
        .findFirst();
  }

  /**
   * The cells that a chart draws, without what LibreOffice makes up for the names of its series.
   */
  public static Stream<String> rangesOf(Element chart) {
    return Xml.descendants(chart, "f").stream()
        .filter(formula -> !"tx".equals(formula.getParentNode().getParentNode().getLocalName()))
        .map(formula -> ONE_CELL.matcher(textOf(formula)).replaceFirst("$1"))
        .distinct()
        .sorted();
  }

  /** The series' names get a separate checksum, since LibreOffice loses those names as it saves. */
  private static Stream<String> checksums(Element chart) {
    List<Element> labels = Xml.descendants(chart, "tx");
    String words = wordsOf(labels.stream().flatMap(label -> Xml.descendants(label, "t").stream()));
    String series = wordsOf(labels.stream().flatMap(label -> Xml.child(label, "v").stream()));
    int additions =
        Xml.descendants(chart, "trendline").size() + Xml.descendants(chart, "errBars").size();
    return Stream.of(rangesOf(chart).toList() + words + additions, series)
        .filter(content -> !content.isEmpty())
        .map(content -> Stamp.of(content).code());
  }

  private static String wordsOf(Stream<Element> texts) {
    return StringUtils.deleteWhitespace(texts.map(SheetMark::textOf).collect(Collectors.joining()));
  }

  // POI's own elements lack getTextContent.
  private static String textOf(Element element) {
    return element.hasChildNodes() ? element.getFirstChild().getNodeValue() : "";
  }
}
