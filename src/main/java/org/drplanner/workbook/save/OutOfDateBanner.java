package org.drplanner.workbook.save;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import org.drplanner.workbook.file.Xml;
import org.drplanner.workbook.style.Look;
import org.drplanner.workbook.style.Palette;
import org.w3c.dom.Element;

/**
 * Marks a result sheet as out of date. The banner takes the place of the title in row 1, so no cell
 * moves under the user's references, and marking twice is the same as marking once.
 *
 * @param style the index of {@link #LOOK} in the user's styles
 * @param explainedOn the sheet that tells why the last run failed
 */
record OutOfDateBanner(int style, String explainedOn) {
  static final Look LOOK = Look.HEADING.ink(Palette.WHITE).fill(Palette.RED);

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
    Xml.append(Xml.append(cell, "is"), "t")
        .setTextContent("OUT OF DATE: the last run gave no plan. See " + explainedOn + ".");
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
