package org.drplanner.workbook.sync;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import javax.xml.XMLConstants;
import org.apache.commons.io.function.IOConsumer;
import org.apache.commons.lang3.StringUtils;
import org.apache.poi.ss.util.CellReference;
import org.drplanner.workbook.file.CellText;
import org.drplanner.workbook.file.Parts;
import org.drplanner.workbook.file.SheetXml;
import org.drplanner.workbook.file.Xml;
import org.w3c.dom.Element;

/** One row of a sheet, with its cells by column. Rows and columns count from 0. */
final class SheetRow {
  private final Element row;
  private final int index;
  private final NavigableMap<Integer, Element> cells = new TreeMap<>();

  /** Gives the row and its cells the addresses that a writer may leave out. */
  SheetRow(Element row, int index) {
    this.row = Xml.set(row, "r", index + 1);
    this.index = index;
    int column = -1;
    for (Element cell : Xml.children(row)) {
      if (cell.getLocalName().equals("c")) {
        String address = cell.getAttribute("r");
        column = address.isEmpty() ? column + 1 : columnOf(address);
        cells.put(column, address.isEmpty() ? Xml.set(cell, "r", addressOf(column)) : cell);
      }
    }
  }

  /** Hands over a sheet's rows one by one, and returns the rest of the sheet. */
  static Element readAll(Parts parts, String part, IOConsumer<SheetRow> rows) throws IOException {
    AtomicInteger number = new AtomicInteger();
    try (InputStream in = parts.open(part)) {
      return SheetXml.read(
          in,
          row -> {
            number.set(Xml.number(row, "r", number.get() + 1));
            rows.accept(new SheetRow(row, number.get() - 1));
          });
    }
  }

  int index() {
    return index;
  }

  Element element() {
    return row;
  }

  NavigableMap<Integer, Element> cells() {
    return Collections.unmodifiableNavigableMap(cells);
  }

  /** Whether it has a value or a formula, even one that shows nothing. */
  static boolean isFilled(Element cell) {
    return Xml.children(cell).stream()
        .anyMatch(part -> part.getLocalName().equals("f") || part.hasChildNodes());
  }

  /** The cell, which is made if it is absent. */
  Element cell(int column) {
    Element cell = cells.get(column);
    if (cell == null) {
      cell = Xml.set(Xml.create(row, "c"), "r", addressOf(column));
      Map.Entry<Integer, Element> before = cells.lowerEntry(column);
      row.insertBefore(
          cell, before == null ? row.getFirstChild() : before.getValue().getNextSibling());
      row.removeAttribute("spans");
      cells.put(column, cell);
    }
    return cell;
  }

  void writeName(int column, String name) {
    Element cell = cell(column);
    if (isFilled(cell)) {
      throw new IllegalStateException("Sync was about to overwrite " + addressOf(column));
    }
    cell.setTextContent("");
    Element text = Xml.append(Xml.append(Xml.set(cell, "t", "inlineStr"), "is"), "t");
    text.setAttributeNS(XMLConstants.XML_NS_URI, "xml:space", "preserve");
    text.setTextContent(CellText.escape(name));
  }

  private String addressOf(int column) {
    return CellReference.convertNumToColString(column) + (index + 1);
  }

  private static int columnOf(String address) {
    return CellReference.convertColStringToIndex(StringUtils.stripEnd(address, "0123456789"));
  }
}
