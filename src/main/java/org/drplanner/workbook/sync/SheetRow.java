package org.drplanner.workbook.sync;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.apache.poi.ss.util.CellReference;
import org.drplanner.workbook.style.CellText;

/** One row of a sheet, with its cells by column. Rows and columns count from 0. */
final class SheetRow {
  private final XmlNode row;
  private final int index;
  private final NavigableMap<Integer, XmlNode> cells = new TreeMap<>();

  /** Gives the row and its cells the addresses that a writer may leave out. */
  SheetRow(XmlNode row, int index) {
    this.row = row.set("r", index + 1);
    this.index = index;
    int column = -1;
    for (XmlNode cell : row.children()) {
      if (cell.is("c")) {
        String address = cell.get("r");
        column = address.isEmpty() ? column + 1 : columnOf(address);
        cells.put(column, address.isEmpty() ? cell.set("r", addressOf(column)) : cell);
      }
    }
  }

  int index() {
    return index;
  }

  XmlNode tag() {
    return row;
  }

  NavigableMap<Integer, XmlNode> cells() {
    return cells;
  }

  /** Whether it has a value or a formula, even one that shows nothing. */
  static boolean isFilled(XmlNode cell) {
    return cell.children().stream()
        .anyMatch(part -> part.is("f") || !part.text().isEmpty() || !part.children().isEmpty());
  }

  /** The cell, which is made if it is absent. */
  XmlNode cell(int column) {
    return cells.computeIfAbsent(
        column,
        absent -> {
          row.unset("spans");
          return row.make("c").set("r", addressOf(column));
        });
  }

  void writeName(int column, String name) {
    XmlNode cell = cell(column);
    if (isFilled(cell)) {
      throw new IllegalStateException("Sync was about to overwrite " + addressOf(column));
    }
    cell.children().clear();
    XmlNode text = cell.set("t", "inlineStr").add("is").add("t");
    text.set("xml:space", "preserve").setText(CellText.escape(name));
  }

  void write(Writer out) throws IOException {
    List<XmlNode> children = row.children();
    children.removeIf(child -> child.is("c"));
    children.addAll(0, cells.values());
    row.write(out);
  }

  private String addressOf(int column) {
    return CellReference.convertNumToColString(column) + (index + 1);
  }

  private static int columnOf(String address) {
    int digits = address.length();
    while (digits > 0 && Character.isDigit(address.charAt(digits - 1))) {
      digits--;
    }
    return CellReference.convertColStringToIndex(address.substring(0, digits));
  }
}
