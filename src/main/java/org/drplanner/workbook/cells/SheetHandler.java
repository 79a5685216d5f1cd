package org.drplanner.workbook.cells;

import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.lang3.math.NumberUtils;
import org.apache.poi.xssf.eventusermodel.XSSFSheetXMLHandler;
import org.drplanner.workbook.file.Xml;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.AttributesImpl;

/**
 * POI's handler of a worksheet, and what it drops: hidden rows and columns, merges, a formula
 * beside its value, and the look of a text's runs. POI is given no styles and no cell types, so it
 * reports each value as it is stored and not as it is shown.
 */
final class SheetHandler extends XSSFSheetXMLHandler {
  private static final Attributes NONE = new AttributesImpl();

  private final CellPacker cells;
  private final Grid grid;
  private final Store store;
  private final int rows;
  private final Runs runs;
  private final StringBuilder formula = new StringBuilder();
  private @Nullable Attributes formulaAttributes;
  private String namespace = "";

  private SheetHandler(CellPacker cells, Runs runs, Grid grid, Store store, int rows) {
    super(null, null, cells, null, false);
    this.cells = cells;
    this.runs = runs;
    this.grid = grid;
    this.store = store;
    this.rows = rows;
  }

  /** Fills the grid with at most this many rows. */
  static void read(InputStream in, Grid grid, Store store, int rows) throws IOException {
    Runs runs = new Runs();
    CellPacker cells = new CellPacker(grid, store, runs);
    Xml.scan(in, new SheetHandler(cells, runs, grid, store, rows));
    cells.finish();
  }

  @Override
  public void startElement(String uri, String name, String tag, Attributes attributes)
      throws SAXException {
    if (name.equals("worksheet")) {
      namespace = uri;
    } else if (!uri.equals(namespace)) {
      return;
    }
    super.startElement(Xml.MAIN, name, tag, name.equals("c") ? NONE : attributes);
    switch (name) {
      case "c" -> cells.startCell(attributes);
      case "f" -> {
        formula.setLength(0);
        formulaAttributes = new AttributesImpl(attributes);
      }
      case "row" -> noteRow(attributes);
      case "col" -> noteColumns(attributes);
      case "mergeCell" -> {
        store.countObject();
        grid.merges.add(Area.parse(attributes.getValue("ref")));
      }
      case "sheetCalcPr" -> {
        if (Xml.isTrue(attributes.getValue("fullCalcOnLoad"))) {
          grid.formulas.values().forEach(CellFormula::markOutOfDate);
        }
      }
      default -> runs.start(name, attributes);
    }
  }

  private void noteRow(Attributes attributes) throws SAXException {
    if (cells.row() >= rows) {
      throw new Xml.Enough();
    }
    grid.hiddenRows.set(cells.row(), isHidden(attributes, "ht"));
  }

  private void noteColumns(Attributes attributes) {
    int end = Math.min(NumberUtils.toInt(attributes.getValue("max")), Area.MOST_COLUMNS);
    int first = Math.max(0, Math.min(NumberUtils.toInt(attributes.getValue("min")) - 1, end));
    grid.hiddenColumns.set(first, end, isHidden(attributes, "width"));
    if (attributes.getValue("width") != null) {
      grid.widths.putIfAbsent(end, Grid.DEFAULT_WIDTH);
      grid.widths.put(first, NumberUtils.toDouble(attributes.getValue("width")));
    }
  }

  private static boolean isHidden(Attributes attributes, String size) {
    return Xml.isTrue(attributes.getValue("hidden")) || "0".equals(attributes.getValue(size));
  }

  @Override
  public void characters(char[] text, int start, int length) throws SAXException {
    if (formulaAttributes != null) {
      formula.append(text, start, formula.length() > Runs.LONGEST_STORED ? 0 : length);
    } else if (runs.take(text, start, length)) {
      super.characters(text, start, length);
    }
  }

  @Override
  public void endElement(String uri, String name, String tag) throws SAXException {
    if (!uri.equals(namespace)) {
      return;
    }
    super.endElement(Xml.MAIN, name, tag);
    if (name.equals("c")) {
      cells.endCell();
    } else if (formulaAttributes != null) {
      cells.formula(formula.toString(), formulaAttributes);
      formulaAttributes = null;
    } else {
      runs.end(name);
    }
  }
}
