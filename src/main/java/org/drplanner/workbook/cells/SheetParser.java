package org.drplanner.workbook.cells;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.drplanner.workbook.cells.Cell.Kind;
import org.drplanner.workbook.cells.Cell.Origin;
import org.jspecify.annotations.Nullable;

/** Streams one worksheet's XML into a grid. */
final class SheetParser {
  private final XMLStreamReader xml;
  private final Grid grid;
  private final Store store;
  private final BookFacts book;
  private final Map<String, Formula> sharedFormulas = new HashMap<>();
  private final StringBuilder content = new StringBuilder();
  private int row = -1;
  private int column;
  private int style;
  private Origin origin = Origin.TYPED;
  private @Nullable PackedRow packed;

  SheetParser(XMLStreamReader xml, Grid grid, Store store, BookFacts book) {
    this.xml = xml;
    this.grid = grid;
    this.store = store;
    this.book = book;
  }

  void parse() throws XMLStreamException, TooLargeException {
    xml.nextTag();
    while (Markup.nextChild(xml)) {
      while (Markup.nextChild(xml)) {
        switch (xml.getLocalName()) {
          case "row" -> readRow();
          case "col" -> readColumns();
          case "mergeCell" -> readMerge();
          default -> Markup.skip(xml);
        }
      }
    }
  }

  private void readColumns() throws XMLStreamException {
    if (isHidden("width")) {
      int last = Math.min(Markup.integer(xml, "max", 0), Area.MOST_COLUMNS);
      grid.hiddenColumns.set(Math.max(0, Math.min(Markup.integer(xml, "min", 1) - 1, last)), last);
    }
    Markup.skip(xml);
  }

  private void readMerge() throws XMLStreamException, TooLargeException {
    store.countObject();
    grid.merges.add(Area.parse(Markup.attribute(xml, "ref")));
    Markup.skip(xml);
  }

  private boolean isHidden(String size) {
    return Markup.isTrue(xml, "hidden") || Markup.attribute(xml, size).equals("0");
  }

  private void readRow() throws XMLStreamException, TooLargeException {
    // A row or a cell with no address follows the one before it.
    moveTo(Area.within(Markup.integer(xml, "r", row + 2) - 1, Area.MOST_ROWS));
    if (isHidden("ht")) {
      grid.hiddenRows.set(row);
    }
    column = -1;
    while (Markup.nextChild(xml)) {
      if (xml.getLocalName().equals("c")) {
        readCell();
      } else {
        Markup.skip(xml);
      }
    }
    if (packed != null) {
      packed.trim();
    }
  }

  private void moveTo(int next) {
    if (next != row) {
      row = next;
      packed = grid.rows.get(row);
    }
  }

  private void readCell() throws XMLStreamException, TooLargeException {
    String type = readAttributes();
    Formula formula = null;
    boolean hasValue = false;
    content.setLength(0);
    while (Markup.nextChild(xml)) {
      switch (xml.getLocalName()) {
        case "f" -> formula = readFormula();
        case "v", "is" -> {
          hasValue = true;
          readContent();
        }
        default -> Markup.skip(xml);
      }
    }
    origin = formula == null ? Origin.TYPED : formula.origin();
    boolean saved = !content.isEmpty() || (hasValue && type.equals("str"));
    if (formula != null && (!saved || isPlaceholder(type))) {
      put(Kind.UNCOMPUTED, store.add(formula));
    } else if (saved) {
      putValue(type);
    }
  }

  /** Takes the cell's place and style, and gives its type. */
  private String readAttributes() {
    String type = "n";
    int index = 0;
    column++;
    for (int i = xml.getAttributeCount() - 1; i >= 0; i--) {
      switch (xml.getAttributeLocalName(i)) {
        case "r" -> {
          String address = xml.getAttributeValue(i);
          column = Area.column(address);
          moveTo(Area.row(address));
        }
        case "s" -> index = Integer.parseInt(xml.getAttributeValue(i));
        case "t" -> type = xml.getAttributeValue(i);
        default -> {}
      }
    }
    style = store.styles().idFor(index);
    return type;
  }

  private void readContent() throws XMLStreamException {
    content.setLength(0);
    if (xml.getLocalName().equals("v")) {
      Markup.appendText(xml, content);
    } else {
      Markup.appendRuns(xml, content);
    }
  }

  private Formula readFormula() throws XMLStreamException, TooLargeException {
    String type = Markup.attribute(xml, "t");
    String sharedId = Markup.attribute(xml, "si");
    Area array = type.equals("array") ? Area.parse(Markup.attribute(xml, "ref")) : null;
    StringBuilder text = new StringBuilder();
    Markup.appendText(xml, text);
    Formula formula = Formula.of(Markup.unescape(text), row, column, array);
    if (!type.equals("shared")) {
      return formula;
    }
    if (!text.isEmpty()) {
      store.countObject();
      sharedFormulas.put(sharedId, formula);
    }
    return sharedFormulas.getOrDefault(sharedId, formula);
  }

  private boolean isPlaceholder(String type) {
    return book.zeroIsPlaceholder() && type.equals("n") && "0".contentEquals(content);
  }

  private void putValue(String type) throws TooLargeException {
    switch (type) {
      case "s" -> put(Kind.TEXT, store.await((int) number()));
      case "str", "inlineStr" -> put(Kind.TEXT, store.add(Markup.unescape(content)));
      case "e" -> put(Kind.ERROR, store.add(content.toString()));
      case "b" -> put(Kind.LOGICAL, content.toString().strip().matches("1|(?i)true") ? 1 : 0);
      case "d" -> putIsoDate(content.toString().strip());
      default -> put(Kind.NUMBER, number());
    }
  }

  private void putIsoDate(String date) throws TooLargeException {
    style = store.styles().get(style).date() ? style : StyleTable.ISO_DATE;
    boolean hasDay = date.matches("\\d{4}-\\d\\d-\\d\\d.*");
    LocalDate day = hasDay ? LocalDate.parse(date.substring(0, 10)) : book.dayZero();
    put(Kind.NUMBER, (double) ChronoUnit.DAYS.between(book.dayZero(), day));
  }

  private double number() {
    // Most cells are short whole numbers, which need no string.
    int whole = 0;
    for (int i = 0; i < content.length(); i++) {
      int digit = content.charAt(i) - '0';
      if (digit < 0 || digit > 9 || i == 9) {
        return Double.parseDouble(content.toString().replace("INF", "Infinity"));
      }
      whole = whole * 10 + digit;
    }
    return whole;
  }

  private void put(Kind kind, double value) throws TooLargeException {
    if (!Double.isFinite(value)) {
      put(Kind.ERROR, store.add("#NUM!"));
      return;
    }
    store.countCell();
    if (packed == null) {
      store.countObject();
      packed = new PackedRow();
      grid.rows.put(row, packed);
    }
    packed.put(Area.within(column, Area.MOST_COLUMNS), kind, origin, style, value);
  }
}
