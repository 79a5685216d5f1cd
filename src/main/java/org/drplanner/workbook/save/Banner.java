package org.drplanner.workbook.save;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.poi.ss.util.CellReference;
import org.drplanner.workbook.cells.Area;
import org.drplanner.workbook.cells.Cell;
import org.drplanner.workbook.cells.Grid;
import org.drplanner.workbook.file.CellText;
import org.drplanner.workbook.file.Xml;
import org.drplanner.workbook.style.Book;
import org.drplanner.workbook.style.Look;
import org.drplanner.workbook.style.OutOfDate;
import org.drplanner.workbook.style.Palette;
import org.w3c.dom.Element;

/**
 * A warning across the top of a result sheet, whose tab turns grey. It takes the place of the title
 * in A1, so no cell moves under the user's references, and a second banner replaces the first.
 *
 * @param style an index among the user's cell formats
 * @param fades the condition on which a row below it fades, or empty
 * @param faded an index among the user's conditional formats
 */
record Banner(String text, int style, String fades, int faded) {
  private static final String NO_PLAN = OutOfDate.TITLE_START + ": the last run gave no plan. See ";
  private static final String FOR_READING = "A COPY FOR READING: make your changes in ";
  private static final String OLD =
      "OLD RESULTS, kept for your changes. They are no longer updated";
  private static final Pattern ANY =
      Pattern.compile(
          "(" + NO_PLAN + "Result Problems( \\(\\d+\\))?|" + FOR_READING + ".*|" + OLD + ")\\.");

  /** The column width that one character of a title takes. */
  private static final int WIDTH_PER_CHARACTER = 2;

  static Banner outOfDate(Graft graft, String explainedOn) throws IOException {
    return of(graft, Palette.RED, NO_PLAN + explainedOn, OutOfDate.CONDITION);
  }

  static Banner forReading(Graft graft, Path workbook) throws IOException {
    return of(graft, Palette.NAVY, FOR_READING + workbook.getFileName(), "");
  }

  /** Fades only the "Proven best" row, so that the user's own colours stay. */
  static Banner old(Graft graft) throws IOException {
    return of(graft, Palette.AMBER, OLD, "LEFT($A2,11)=\"Proven best\"");
  }

  static boolean isBanner(String title) {
    return ANY.matcher(title).matches();
  }

  /** The first column in view that covers nothing of what the user has in row 1. */
  static int freeColumn(Grid grid) {
    int column = 0;
    for (Cell cell : grid.row(0)) {
      column = cell.column();
      double room = Math.max(1, cell.text().length() * WIDTH_PER_CHARACTER);
      while (room > 0) {
        room -= Math.max(1, grid.width(column++));
      }
    }
    for (Area merge : grid.merges()) {
      column = merge.hasRow(0) ? Math.max(column, merge.lastColumn() + 1) : column;
    }
    while (grid.isColumnHidden(column)) {
      column++;
    }
    return column <= Area.SHEET.lastColumn() ? column : -1;
  }

  private static Banner of(Graft graft, Palette fill, String text, String fades)
      throws IOException {
    Book looks = new Book();
    looks.addPage("Banner", fill);
    int look = looks.styleOf(Look.HEADING.ink(Palette.WHITE).fill(fill));
    int faded = looks.differentialStyleOf(OutOfDate.FADED);
    StyleMerger styles = graft.donor(looks).styles();
    return new Banner(
        CellText.escape(text + "."),
        styles.cellStyle(look),
        fades,
        styles.differentialStyle(faded));
  }

  /** Puts this banner into that cell of a sheet's first row. */
  void putOn(PackageEdit edit, String part, int column) throws IOException {
    edit.put(part, mark(edit.read(part), column));
  }

  /** The sheet with this banner in that cell of its first row. */
  byte[] mark(byte[] sheet, int column) throws IOException {
    Element root = Xml.parse(new ByteArrayInputStream(sheet));
    greyTab(root);
    Xml.items(root, "sheetViews").forEach(view -> view.removeAttribute("tabSelected"));
    if (column == 0) {
      unmergeTitle(root);
    }
    Element rows = Xml.ensure(root, "sheetData", SheetSettings.ORDER);
    write(firstRow(rows), column);
    if (!fades.isEmpty()) {
      fade(root, rows);
    }
    return Xml.toBytes(root);
  }

  private static Element firstRow(Element rows) {
    return Xml.child(rows, "row")
        .filter(first -> Xml.number(first, "r", 1) == 1)
        .orElseGet(
            () -> (Element) rows.insertBefore(Xml.create(rows, "row"), rows.getFirstChild()));
  }

  private void write(Element row, int column) {
    row.removeAttribute("spans");
    Map.of("r", 1, "s", style, "customFormat", 1, "ht", 32, "customHeight", 1)
        .forEach((name, value) -> Xml.set(row, name, value));
    Element next = null;
    int at = -1;
    for (Element cell : Xml.children(row)) {
      at = cell.hasAttribute("r") ? new CellReference(cell.getAttribute("r")).getCol() : at + 1;
      Xml.set(cell, "r", new CellReference(0, at).formatAsString());
      // An empty cell with a format of its own would be a gap in the banner's colour.
      if (at == column || !cell.hasChildNodes()) {
        Xml.remove(cell);
      } else if (at > column && next == null) {
        next = cell;
      }
    }
    Element cell = (Element) row.insertBefore(Xml.create(row, "c"), next);
    Map.of("r", new CellReference(0, column).formatAsString(), "s", style, "t", "inlineStr")
        .forEach((name, value) -> Xml.set(cell, name, value));
    Xml.append(Xml.append(cell, "is"), "t").setTextContent(text);
  }

  /** Adds the fading rule, replacing any from an earlier banner or the out-of-date check. */
  private void fade(Element root, Element rows) {
    Xml.descendants(root, "conditionalFormatting").stream()
        .filter(
            format -> List.of(OutOfDate.CONDITION, fades).contains(format.getTextContent().strip()))
        .forEach(Xml::remove);
    int last = Math.max(2, Xml.largest(Xml.children(rows), "r"));
    Element format = Xml.insert(root, "conditionalFormatting", SheetSettings.ORDER);
    Element rule = Xml.append(Xml.set(format, "sqref", "A2:Z" + last), "cfRule");
    int priority = Xml.largest(Xml.descendants(root, "cfRule"), "priority") + 1;
    Map.of("type", "expression", "dxfId", faded, "priority", priority)
        .forEach((name, value) -> Xml.set(rule, name, value));
    Xml.append(rule, "formula").setTextContent(fades);
  }

  private static void greyTab(Element root) {
    Element properties = Xml.ensure(root, "sheetPr", SheetSettings.ORDER);
    Xml.child(properties, "tabColor").ifPresent(Xml::remove);
    Xml.ensure(properties, "tabColor", List.of("tabColor"))
        .setAttribute("rgb", "FF" + Palette.GREY.hex());
  }

  /** Text overflows its cell only if the cell is not merged. */
  private static void unmergeTitle(Element root) {
    Xml.items(root, "mergeCells").stream()
        .filter(merge -> merge.getAttribute("ref").startsWith("A1:"))
        .forEach(Xml::remove);
    Xml.child(root, "mergeCells").ifPresent(merges -> merges.removeAttribute("count"));
    Xml.child(root, "mergeCells").filter(m -> Xml.children(m).isEmpty()).ifPresent(Xml::remove);
  }
}
