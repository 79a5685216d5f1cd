package org.drplanner.workbook.save;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.drplanner.workbook.file.CellText;
import org.drplanner.workbook.file.Xml;
import org.drplanner.workbook.style.Book;
import org.drplanner.workbook.style.Look;
import org.drplanner.workbook.style.Palette;
import org.w3c.dom.Element;

/**
 * A warning across the top of a result sheet, whose tab turns grey. It takes the place of the title
 * in row 1, so no cell moves under the user's references, and a second banner replaces the first.
 *
 * @param style an index among the user's cell formats
 */
record Banner(int style, String text) {
  private static final String OUT_OF_DATE = "OUT OF DATE: ";
  private static final String FOR_READING = "A COPY FOR READING: ";

  static Banner outOfDate(Graft graft, String explainedOn) throws IOException {
    return of(graft, Palette.RED, OUT_OF_DATE + "the last run gave no plan. See " + explainedOn);
  }

  static Banner forReading(Graft graft, Path workbook) throws IOException {
    return of(graft, Palette.NAVY, FOR_READING + "make your changes in " + workbook.getFileName());
  }

  static boolean isOne(String title) {
    return title.startsWith(OUT_OF_DATE + "the last run") || title.startsWith(FOR_READING);
  }

  private static Banner of(Graft graft, Palette fill, String text) throws IOException {
    Book looks = new Book();
    looks.addPage("Banner", fill);
    int look = looks.styleOf(Look.HEADING.ink(Palette.WHITE).fill(fill));
    return new Banner(graft.donor(looks).styles().cellStyle(look), CellText.escape(text + "."));
  }

  byte[] mark(byte[] sheet) throws IOException {
    Element root = Xml.parse(new ByteArrayInputStream(sheet));
    greyTab(root);
    Xml.items(root, "sheetViews").forEach(view -> view.removeAttribute("tabSelected"));
    unmergeFirstRow(root);
    Element rows = Xml.ensure(root, "sheetData", SheetFixtures.ORDER);
    Xml.child(rows, "row")
        .filter(first -> List.of("", "1").contains(first.getAttribute("r")))
        .ifPresent(Xml::remove);
    Element row = Xml.append(rows, "row");
    rows.insertBefore(row, Xml.children(rows).size() > 1 ? rows.getFirstChild() : null);
    write(row);
    return Xml.toBytes(root);
  }

  private void write(Element row) {
    row.setAttribute("r", "1");
    row.setAttribute("s", Integer.toString(style));
    row.setAttribute("customFormat", "1");
    row.setAttribute("ht", "32");
    row.setAttribute("customHeight", "1");
    Element cell = Xml.append(row, "c");
    cell.setAttribute("r", "A1");
    cell.setAttribute("s", Integer.toString(style));
    cell.setAttribute("t", "inlineStr");
    Xml.append(Xml.append(cell, "is"), "t").setTextContent(text);
  }

  private static void greyTab(Element root) {
    Element properties = Xml.ensure(root, "sheetPr", SheetFixtures.ORDER);
    Xml.child(properties, "tabColor").ifPresent(Xml::remove);
    Xml.ensure(properties, "tabColor", List.of("tabColor"))
        .setAttribute("rgb", "FF" + Palette.GREY.hex());
  }

  /** Text runs on past its cell only when that is not merged. */
  private static void unmergeFirstRow(Element root) {
    Xml.items(root, "mergeCells").stream()
        .filter(merge -> merge.getAttribute("ref").matches("[A-Z]+1:.*"))
        .forEach(Xml::remove);
    Xml.child(root, "mergeCells").ifPresent(merges -> merges.removeAttribute("count"));
    Xml.child(root, "mergeCells").filter(m -> Xml.children(m).isEmpty()).ifPresent(Xml::remove);
  }
}
